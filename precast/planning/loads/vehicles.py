"""Vehicles, the limits of the road, and the plant's own rules for loading."""

from itertools import pairwise
from typing import Annotated, Self

from pydantic import model_validator

from precast.calc.errors import BadInput, Problem
from precast.calc.schema import Schema, entry
from precast.calc.text import Choice, Text, label
from precast.calc.units import CM, TONNE, M


class Axles(Choice):
    STEERING = "steering", label("Steering axle")
    TWO_STEERING = "two_steering", label("Two steering axles")
    SINGLE = "single", label("Single axle")
    TANDEM = "tandem", label("Tandem axles")
    TRIPLE = "triple", label("Triple axles")
    TWO_SPACED = "two_spaced", label("Two spaced axles")
    THREE_SPACED = "three_spaced", label("Three spaced axles")


class AxleGroup(Schema):
    kind: Annotated[Axles, entry("Axles")]
    position_mm: Annotated[float, entry("Centre, behind the deck's front (negative if ahead)", M, ge=-2e4, le=1e5)]
    tare_kg: Annotated[float, entry("Tare on it", TONNE, gt=0, le=100_000)]
    rating_kg: Annotated[float | None, entry("Maker's rating, with the tare", TONNE, gt=0, le=500_000)] = None

    @model_validator(mode="after")
    def _carries_its_tare(self) -> Self:
        if self.rating_kg is not None and self.rating_kg <= self.tare_kg:
            raise BadInput(Problem(Text("must be more than the tare"), "rating_kg"))
        return self


class Vehicle(Schema):
    """A rigid truck has two groups of axles. A tractor with its semi-trailer has three, and a kingpin."""

    name: Annotated[str, entry("Name", min_length=1, max_length=120)]
    payload_kg: Annotated[float, entry("Payload, by the maker's rating", TONNE, ge=100, le=500_000)]
    length_mm: Annotated[float, entry("Overall length, empty", M, ge=2000, le=100_000)]
    deck_length_mm: Annotated[float, entry("Deck's length", M, ge=1000, le=100_000)]
    deck_width_mm: Annotated[float, entry("Deck's width", M, ge=1000, le=10_000)]
    deck_height_mm: Annotated[float, entry("Deck's height over the road", M, ge=100, le=3000)]
    overhang_mm: Annotated[float, entry("Most that a piece may overhang the rear", M, ge=0, le=20_000)] = 0
    kingpin_mm: Annotated[float | None, entry("Kingpin, behind the deck's front", M, ge=-1e4, le=1e4)] = None
    axles: Annotated[tuple[AxleGroup, ...], entry("Groups of axles, from the front", min_length=2, max_length=3)]

    @model_validator(mode="after")
    def _can_be_built(self) -> Self:
        places = [group.position_mm for group in self.axles]
        problems = []
        if self.deck_length_mm > self.length_mm:
            problems.append(Problem(Text("must not be longer than the vehicle"), "deck_length_mm"))
        if any(front >= rear for front, rear in pairwise(places)) or not 0 < places[-1] <= self.deck_length_mm:
            problems.append(Problem(Text("must go from front to rear, and end under the deck"), "axles"))
        elif (self.kingpin_mm is None) != (len(places) == 2):
            problems.append(Problem(Text("goes with three groups of axles, and only with three"), "kingpin_mm"))
        elif self.kingpin_mm is not None and not places[0] < self.kingpin_mm <= places[1]:
            problems.append(Problem(Text("must lie between the tractor's two groups of axles"), "kingpin_mm"))
        if problems:
            raise BadInput(*problems)
        return self

    @property
    def tare(self) -> float:
        return sum(group.tare_kg for group in self.axles)


class Road(Schema):
    """CONTRAN Resolution 882/2021, at second hand, so a plant may change them. Beyond any, a load needs a permit."""

    width_mm: Annotated[float, entry("Width", M, ge=1000, le=10_000)] = 2600
    height_mm: Annotated[float, entry("Height", M, ge=1000, le=10_000)] = 4400
    rigid_length_mm: Annotated[float, entry("Length of a rigid truck", M, ge=2000, le=100_000)] = 14_000
    articulated_length_mm: Annotated[float, entry("Length with a semi-trailer", M, ge=2000, le=100_000)] = 19_300
    steering_kg: Annotated[float, entry("Steering axle", TONNE, ge=1000, le=100_000)] = 6000
    single_kg: Annotated[float, entry("Single axle", TONNE, ge=1000, le=100_000)] = 10_000
    tandem_kg: Annotated[float, entry("Tandem axles", TONNE, ge=1000, le=100_000)] = 17_000
    triple_kg: Annotated[float, entry("Triple axles", TONNE, ge=1000, le=100_000)] = 25_500
    rigid_kg: Annotated[float, entry("Gross mass of a rigid truck", TONNE, ge=1000, le=500_000)] = 29_000
    articulated_kg: Annotated[float, entry("Gross mass with a semi-trailer", TONNE, ge=1000, le=500_000)] = 53_000
    short_kg: Annotated[float, entry("Gross mass of a short vehicle", TONNE, ge=1000, le=500_000)] = 45_000
    short_mm: Annotated[float, entry("A vehicle is short under", M, ge=0, le=100_000)] = 16_000

    def on_axles(self, kind: Axles) -> float:
        return {
            Axles.STEERING: self.steering_kg,
            Axles.TWO_STEERING: 2 * self.steering_kg,
            Axles.SINGLE: self.single_kg,
            Axles.TANDEM: self.tandem_kg,
            Axles.TRIPLE: self.triple_kg,
            Axles.TWO_SPACED: 2 * self.single_kg,
            Axles.THREE_SPACED: 3 * self.single_kg,
        }[kind]

    def length_of(self, vehicle: Vehicle) -> float:
        return self.rigid_length_mm if vehicle.kingpin_mm is None else self.articulated_length_mm

    def gross_of(self, vehicle: Vehicle) -> float:
        of_its_kind = self.rigid_kg if vehicle.kingpin_mm is None else self.articulated_kg
        most = min(of_its_kind, sum(self.on_axles(group.kind) for group in vehicle.axles))
        return min(most, self.short_kg) if vehicle.length_mm < self.short_mm else most


class Arrival(Choice):
    STRICT = "strict", label("Strictly in erection order, to be erected from the truck")
    DAILY = "daily", label("A day's pieces on any of its trucks, which takes fewer")


class LoadRules(Schema):
    """The plant's assumptions. A mark's own stack, where its design gives one, comes before them."""

    arrival: Annotated[Arrival, entry("Pieces arrive")] = Arrival.STRICT
    lead_days: Annotated[int, entry("A load leaves ahead of its first piece's date by", ge=0, le=60)] = 0
    early_days: Annotated[int, entry("A piece may go early, to fill a truck, by", ge=0, le=365)] = 7
    linear_tiers: Annotated[int, entry("Most beams, columns, purlins or piles in a stack", ge=1, le=20)] = 3
    plate_tiers: Annotated[int, entry("Most slabs, panels or tiles in a stack", ge=1, le=20)] = 6
    batten_mm: Annotated[float, entry("Width of a batten", CM, ge=10, le=1000)] = 100
    batten_height_mm: Annotated[float, entry("Height of a batten", CM, ge=0, le=1000)] = 100
    out_of_line_mm: Annotated[float, entry("Most that a stack's battens may be out of line", CM, ge=0, le=500)] = 50
    gap_mm: Annotated[float, entry("Gap between stacks", CM, ge=0, le=1000)] = 50
    off_axis_mm: Annotated[float, entry("Most that the load's centre may be off the axis", CM, ge=10, le=1000)] = 200
    road: Annotated[Road, entry("Limits of the road, beyond which an AET is needed")] = Road()
