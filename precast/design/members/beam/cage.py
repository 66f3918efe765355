"""What every section of a beam shares: its cover and stirrups, and how bars lie in layers inside them."""

from dataclasses import dataclass, replace
from functools import cached_property
from math import ceil
from typing import NamedTuple

from precast.calc.errors import BadInput, Problem
from precast.calc.rules import recited
from precast.calc.text import Text
from precast.calc.units import DEG
from precast.codes.editions import Edition, Profile, Reinforced, Truss
from precast.codes.editions.edition import Twist
from precast.codes.nbr6118.bond import THICKEST_LAPPED, Bond
from precast.codes.nbr6118.cracking import REACH_IN_DIAMETERS
from precast.codes.nbr6118.steel import bar_area
from precast.codes.nbr6118.torsion import Tube, equivalent_tube
from precast.design.members.beam.forces import Forces
from precast.design.reinforced.bent import LUMPED_WITHIN

THINNEST_MAIN_BAR = 8
SMALLEST_CORE = 30
#: How far inside the stirrups the bars' centroid is guessed to lie, before they are chosen.
GUESSED_CENTROID = 25


class Layers(NamedTuple):
    """Bars of one size. Levels are measured in from the face that they lie along."""

    number: int
    phi: float
    per_layer: int
    first: float
    pitch: float

    @property
    def area(self) -> float:
        return self.number * bar_area(self.phi)

    @property
    def rows(self) -> list[tuple[int, float]]:
        """Each layer's number of bars, and its level."""
        starts = range(0, self.number, self.per_layer)
        return [(min(self.number - at, self.per_layer), self.first + row * self.pitch) for row, at in enumerate(starts)]

    @property
    def centroid(self) -> float:
        return sum(number * level for number, level in self.rows) / self.number

    def of(self, number: int) -> "Layers":
        return self._replace(number=number)


@dataclass(frozen=True)
class Cage:
    forces: Forces
    stirrup: float
    legs: int = 2

    @property
    def rules(self) -> Edition:
        return self.forces.rules

    @cached_property
    def web_rules(self) -> Edition:
        return replace(self.rules, fyk=self.forces.beam.stirrup_fyk_mpa or self.rules.fyk)

    @cached_property
    def cover(self) -> float:
        beam = self.forces.beam
        return beam.cover_mm or max(
            self.rules.cover(beam.exposure_class, self.stirrup), ceil(beam.aggregate_size_mm / 1.2)
        )

    @property
    def inset(self) -> float:
        return self.cover + self.stirrup

    @property
    def core(self) -> float:
        """The width inside the stirrups."""
        return self.forces.whole.b - 2 * self.inset

    @property
    def has_room(self) -> bool:
        return min(self.core, self.forces.whole.h / 2 - self.inset) >= SMALLEST_CORE

    def require_room(self) -> None:
        if not self.has_room:
            field = "b_mm" if self.core < SMALLEST_CORE else "h_mm"
            raise BadInput(Problem(Text("leaves no room for bars inside the cover"), field))

    def sizes(self, thinnest: float = THINNEST_MAIN_BAR) -> list[float]:
        """Those that can be lapped, that the cover protects, and of which two fit."""
        listed = [phi for phi in self.rules.bars if phi >= thinnest]
        return [phi for phi in listed if phi <= min(THICKEST_LAPPED, self.inset) and self._across(phi) >= 2] or listed[
            :1
        ]

    def layers(self, phi: float, number: int = 0) -> Layers:
        """At least a bar for each leg of the stirrups."""
        between = self.rules.clear_gaps(phi, self.forces.beam.aggregate_size_mm)[1]
        return Layers(max(number, self.legs), phi, max(self._across(phi), 2), self.inset + phi / 2, phi + between)

    def fits(self, layers: Layers) -> bool:
        """Close enough together to be lumped at their centroid."""
        h, centroid, last = self.forces.whole.h, layers.centroid, layers.rows[-1][1]
        return max(centroid - layers.first, last - centroid) < LUMPED_WITHIN * h and last + layers.pitch / 2 < h / 2

    def filled(self, phi: float, area: float) -> Layers:
        """With that area, or as much of it as fits."""
        layers = self.layers(phi, min(ceil(area / bar_area(phi) - 1e-9), 12 * max(self._across(phi), 2)))
        while layers.number > self.legs and not self.fits(layers):
            layers = layers.of(layers.number - 1)
        return layers

    def gap(self, layers: Layers) -> float:
        across = layers.rows[0][0]
        return (self.core - across * layers.phi) / (across - 1)

    def bond(self, layers: Layers, on_top: bool) -> Bond:
        h = self.forces.whole.h
        return self.rules.bond_at(h - layers.first if on_top else layers.rows[-1][1], h)

    def reinforced(self, profile: Profile, layers: Layers, other: Layers | None = None) -> Reinforced:
        reach = REACH_IN_DIAMETERS * layers.phi
        around = min(profile.b, 2 * reach * layers.rows[0][0]) * min(layers.rows[-1][1] + reach, profile.h)
        compressed = (other.area, other.centroid) if other else (0, 0)
        return Reinforced(
            profile, layers.area, profile.h - layers.centroid, layers.phi, self.inset, around, *compressed
        )

    def truss(self, d: float, V_d: float) -> Truss:
        return self.web_rules.truss(self.forces.whole.b, d, V_d, self.forces.beam.theta_deg * DEG)

    def twist(self, span: int) -> tuple[Tube, Twist] | None:
        """The web alone takes the torque, with the weaker of the two steels."""
        if not (torque := self.forces.torque(span)):
            return None
        with recited(self.rules.clauses):
            corner = self.inset + min(self.sizes()[-1], self.core / 3) / 2
            tube = equivalent_tube(self.forces.whole.b, self.forces.whole.h, corner)
        weaker = min(self.rules, self.web_rules, key=lambda rules: rules.fyk)
        return tube, weaker.twist(tube, torque, self.forces.beam.theta_deg * DEG)

    def torsion_steel(self, span: int) -> float:
        """What the top needs for torsion, and the bottom too."""
        twisted = self.twist(span)
        return twisted[0].width * twisted[1].bars if twisted else 0

    def _across(self, phi: float) -> int:
        gap = self.rules.clear_gaps(phi, self.forces.beam.aggregate_size_mm)[0]
        return int((self.core + gap + 1e-6) // (phi + gap))
