"""Mast's analysis of a beam that rolls sideways, hanging from its loops or seated on springy supports."""

from typing import NamedTuple

from precast.calc.text import Text
from precast.codes.nbr9062 import stability

BY_WIDTH, BY_DEPTH = Text("L/bf"), Text("L·h/bf²")
TOO_STRAIGHT = Text("no beam is perfectly straight and centred: give a bow or a sideways error")
AS_TYPED = Text("Weight and moments are taken as typed, with no βa and no wind.")
CRACKING, FAILURE, ROLLOVER = Text("against cracking"), Text("against failure"), Text("against rollover")


class Girder(NamedTuple):
    """`span` lies between the supports, `sweep` is the sideways bow, and `offset` the supports' sideways error."""

    length: float
    span: float
    weight: float
    modulus: float
    inertia: float
    camber: float
    sweep: float
    offset: float

    @property
    def bow_share(self) -> float:
        return stability.bow_share(self.span, self.length)

    @property
    def eccentricity(self) -> float:
        return stability.initial_eccentricity(self.bow_share, self.sweep, self.offset)

    @property
    def shift(self) -> float:
        overhang = (self.length - self.span) / 2
        return stability.sideways_shift(self.weight, self.modulus, self.inertia, self.length, self.span, overhang)


class Hanging(NamedTuple):
    """`y_top` runs from the centroid up to the roll axis."""

    girder: Girder
    y_top: float

    def against_cracking(self, tilt: float) -> float:
        girder = self.girder
        return stability.hanging_safety_against_cracking(self._height(), tilt, girder.shift, girder.eccentricity)

    def against_failure(self) -> float:
        shift, eccentricity = self.girder.shift, self.girder.eccentricity
        tilt = stability.failure_tilt(eccentricity, shift)
        return stability.hanging_safety_against_failure(self._height(), tilt, shift, eccentricity)

    def _height(self) -> float:
        return stability.roll_height(self.y_top, self.girder.bow_share, self.girder.camber)


class Seated(NamedTuple):
    """`y_centroid` is over the roll centre, before camber; `roll_centre` is over the road."""

    girder: Girder
    stiffness: float
    slope: float
    y_centroid: float
    half_track: float
    roll_centre: float

    @property
    def height(self) -> float:
        return stability.hauled_height(self.y_centroid, self.girder.bow_share, self.girder.camber)

    def against_cracking(self, tilt: float) -> float:
        return stability.seated_safety_against_cracking(self._radius(), tilt, *self._lean())

    def against_failure(self) -> float:
        return stability.seated_safety(self._radius(), stability.seated_failure_tilt(*self._lean()), *self._lean())

    def against_rollover(self) -> float:
        tilt = stability.rollover_tilt(self.slope, self.half_track, self.roll_centre, self._radius())
        return stability.seated_safety(self._radius(), tilt, *self._lean())

    def _radius(self) -> float:
        return stability.stability_radius(self.stiffness, self.girder.weight)

    def _lean(self) -> tuple[float, float, float, float]:
        return self.slope, self.girder.shift, self.height, self.girder.eccentricity
