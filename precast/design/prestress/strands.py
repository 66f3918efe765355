"""Straight pretensioned strands, and where each lies in a section."""

from collections.abc import Iterator
from functools import lru_cache
from itertools import pairwise
from typing import Annotated, NamedTuple, Self

from pydantic import Field, model_validator

from precast.calc.errors import BadInput, Problem
from precast.calc.schema import Schema, entry
from precast.calc.text import Text
from precast.calc.units import CM, GPA, MM2, M
from precast.codes.nbr6118.concrete import Cement
from precast.codes.nbr6118.creep import Slump
from precast.codes.nbr6118.steel import bar_area
from precast.codes.nbr6118.strands import E_P, Grade
from precast.codes.nbr9062.lifting import STRAND_AREAS
from precast.design.shapes import BaseShape, HollowCore

JackStress = Annotated[float, Field(ge=300, le=1900)]
Across = Annotated[float, Field(ge=-10_000, le=10_000)]
PITCH_IN_DIAMETERS = 3.5


class Debonding(Schema):
    count: Annotated[int, entry("Strands sleeved", ge=1, le=100)]
    length_mm: Annotated[float, entry("Sleeved length, from each end", M, gt=0, le=50_000)]


class Row(Schema):
    """Steel at one height. Unless placed, it is spread evenly over the concrete there."""

    count: Annotated[int, entry("Number in the row", ge=1, le=100)]
    diameter_mm: Annotated[float, entry("Diameter", ge=3, le=50)]
    y_mm: Annotated[float, entry("Height of the axis above the soffit", CM, gt=0, le=20_000)]
    x_mm: Annotated[tuple[Across, ...] | None, entry("Place of each, from the middle of the width", CM)] = None

    def places_in(self, shape: BaseShape) -> list[float]:
        if self.x_mm:
            return list(self.x_mm)
        if isinstance(shape, HollowCore):
            return _under_webs(self, shape)
        webs = shape.outline.share_out(self.y_mm, self.count)
        return [left + (right - left) * (i + 1) / (count + 1) for left, right, count in webs for i in range(count)]

    def is_inside(self, shape: BaseShape) -> bool:
        return _is_inside(self, shape)

    @model_validator(mode="after")
    def _places_each(self) -> Self:
        if self.x_mm and len(self.x_mm) != self.count:
            raise BadInput(
                Problem(Text("must have {count} figure|must have {count} figures", count=self.count), "x_mm")
            )
        return self


class RowOfStrands(Row):
    diameter_mm: Annotated[float, entry("Diameter", ge=5, le=18)]
    area_mm2: Annotated[float | None, entry("Area of one strand", MM2, ge=10, le=250)] = None

    @property
    def strand_area(self) -> float:
        return self.area_mm2 or STRAND_AREAS[self.diameter_mm]

    @model_validator(mode="after")
    def _has_an_area(self) -> Self:
        if self.area_mm2 is None and self.diameter_mm not in STRAND_AREAS:
            cause = Text("is required for a strand that is not one of {sizes} mm", sizes=list(STRAND_AREAS))
            raise BadInput(Problem(cause, "area_mm2"))
        if self.strand_area > bar_area(self.diameter_mm):
            raise BadInput(Problem(Text("is more than a strand of this diameter can hold"), "area_mm2"))
        return self


class StrandRow(RowOfStrands):
    """A row as it is laid on the bed."""

    jack_stress_mpa: Annotated[JackStress | None, entry("Stress at the jack, if not the others'")] = None
    debonded: Annotated[tuple[Debonding, ...], entry("Debonding", max_length=6)] = ()

    @property
    def groups(self) -> list[tuple[int, float]]:
        """How many strands take hold at each distance from the end."""
        sleeved = [(debonding.count, debonding.length_mm) for debonding in self.debonded]
        bonded = self.count - sum(count for count, _ in sleeved)
        return [*sleeved, (bonded, 0)] if bonded else sleeved

    @model_validator(mode="after")
    def _has_enough_to_sleeve(self) -> Self:
        if sum(debonding.count for debonding in self.debonded) > self.count:
            raise BadInput(Problem(Text("sleeves more strands than the row has"), "debonded"))
        return self


class Strand(NamedTuple):
    """`debonded` is the sleeved length at each end, and `row` the index of its row."""

    x: float
    y: float
    diameter: float
    debonded: float
    row: int


class Prestress(Schema):
    rows: Annotated[tuple[StrandRow, ...], entry("Rows of strands", min_length=1, max_length=20)]
    bed_length_mm: Annotated[float, entry("Length of the bed, between anchors", M, ge=1000, le=300_000)]
    jack_stress_mpa: Annotated[JackStress, entry("Stress at the jack")] = 1400
    grade: Annotated[Grade, entry("Strand")] = Grade.CP190_RB
    modulus_mpa: Annotated[float, entry("Modulus of the strand", GPA, ge=150_000, le=220_000)] = E_P
    seating_mm: Annotated[float, entry("Seating of the wedges", ge=0, le=50)] = 6
    release_age_days: Annotated[float, entry("Age at transfer", ge=0.25, le=28)] = 1
    transport_age_days: Annotated[float | None, entry("Earliest age at transport", ge=0.25, le=365)] = None
    gradual_release: Annotated[bool, entry("The strands are released gradually")] = True
    slip_formed: Annotated[bool, entry("Slip-formed, so that bond is poor")] = False
    curing_rise_celsius: Annotated[float, entry("Rise of temperature in steam curing", ge=0, le=70)] = 0
    cement: Annotated[Cement, entry("Cement")] = Cement.CP_V
    slump: Annotated[Slump, entry("Slump without superplasticiser")] = Slump.PLASTIC
    humidity_percent: Annotated[float, entry("Mean humidity of the air", ge=40, le=90)] = 70
    creep_coefficient: Annotated[float | None, entry("Final creep coefficient, if tested", ge=0.2, le=8)] = None

    def jack_stress(self, row: StrandRow) -> float:
        return row.jack_stress_mpa or self.jack_stress_mpa

    def strands_in(self, shape: BaseShape) -> tuple[Strand, ...]:
        return _laid_out(self.rows, shape)

    def misfits(self, shape: BaseShape | None, length: float | None) -> Iterator[Problem]:
        """What makes these strands impossible in such a piece, by their paths from a mark."""
        if length is not None and self.bed_length_mm < length:
            yield Problem(Text("is shorter than the piece"), "prestress.bed_length_mm")
        for index, row in enumerate(self.rows):
            if length is not None and any(2 * debonding.length_mm >= length for debonding in row.debonded):
                yield Problem(Text("leaves no bonded length"), f"prestress.rows.{index}.debonded")
            if shape is not None and not row.is_inside(shape):
                yield Problem(Text("puts a strand outside the concrete"), f"prestress.rows.{index}")

    @model_validator(mode="after")
    def _is_in_order(self) -> Self:
        if self.transport_age_days is not None and self.transport_age_days < self.release_age_days:
            raise BadInput(Problem(Text("must not be less than the age at transfer"), "transport_age_days"))
        if self.modulus_mpa * self.seating_mm / self.bed_length_mm >= min(map(self.jack_stress, self.rows)) / 2:
            raise BadInput(Problem(Text("loses half of the prestress or more, on so short a bed"), "seating_mm"))
        return self


@lru_cache(maxsize=256)
def _laid_out(rows: tuple[StrandRow, ...], shape: BaseShape) -> tuple[Strand, ...]:
    """The sleeves go on the strands nearest the middle."""
    strands = []
    for index, row in enumerate(rows):
        sleeves = [length for count, length in row.groups for _ in range(count)]
        places = zip(sorted(row.places_in(shape), key=lambda x: round(abs(x), 3)), sleeves, strict=False)
        strands += [Strand(x, row.y_mm, row.diameter_mm, sleeve, index) for x, sleeve in sorted(places)]
    return tuple(strands)


@lru_cache(maxsize=256)
def _is_inside(row: Row, shape: BaseShape) -> bool:
    places = row.places_in(shape)
    return bool(places) and all(shape.outline.clearance((x, row.y_mm)) > row.diameter_mm / 2 for x in places)


def _under_webs(row: Row, slab: HollowCore) -> list[float]:
    """The inner webs fill first; each edge then takes one strand, as far from the side as from the nearer face."""
    inner, edge = slab.web_axes[1:-1], slab.b_mm / 2 - min(row.y_mm, slab.h_mm - row.y_mm)
    if not inner:
        return [edge * (2 * index / (row.count - 1) - 1) for index in range(row.count)] if row.count > 1 else [0]
    places = [-edge, edge] if row.count > len(inner) else []
    totals = [round(index * (row.count - len(places)) / len(inner)) for index in range(len(inner) + 1)]
    for axis, (before, after) in zip(inner, pairwise(totals), strict=True):
        count, pitch = after - before, PITCH_IN_DIAMETERS * row.diameter_mm
        places += [axis + pitch * (index - (count - 1) / 2) for index in range(count)]
    return places
