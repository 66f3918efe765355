"""A stack of pieces in the yard."""

from typing import Annotated, NamedTuple, Self

from pydantic import model_validator

from precast.calc.checks import Criterion
from precast.calc.schema import Schema, entry
from precast.calc.text import Text
from precast.calc.units import CM, KN_PER_M2, KPA, M2, MPA
from precast.codes.nbr9062 import stacks
from precast.design.parts.fields import LONGEST, together
from precast.design.parts.sheet import Sheet

CONTACT = Criterion("Contact stress in the stack", "stack_contact", "NBR 9062 10.2.4.1", MPA)
SOIL = Criterion("Pressure of the stack on the soil", "stack_soil", "NBR 9062 10.2.4.2", KN_PER_M2)
TOPPLING = Criterion("Safety of the stack against toppling", "stack_toppling", "NBR 9062 10.2")


class Stack(Schema):
    pieces: Annotated[int, entry("Pieces in the stack", ge=1, le=50)]
    batten_mm: Annotated[float, entry("Width of a batten", CM, ge=10, le=2000)]
    batten_height_mm: Annotated[float, entry("Height of a batten", CM, ge=0, le=2000)] = 100
    contact_mm: Annotated[float | None, entry("Length of batten under the piece", CM, ge=10, le=LONGEST)] = None
    supports: Annotated[int, entry("Lines of support", ge=2, le=8)] = 2
    designed_base: Annotated[bool, entry("On a designed base")] = False
    base_m2: Annotated[float | None, entry("Area on the soil under each support", ge=0.001, le=100)] = None
    soil_kpa: Annotated[float | None, entry("Allowable pressure on the soil", gt=0, le=1e5)] = None

    @model_validator(mode="after")
    def _has_both_base_and_soil(self) -> Self:
        together(self, "base_m2", "soil_kpa")
        return self


class Stacked(NamedTuple):
    """One piece of the stack: `contact` is the length of batten that it bears on."""

    weight: float
    contact: float
    width: float | None
    height: float | None
    f_cj: float


class StackStresses(NamedTuple):
    contact: float
    soil: float | None
    toppling: float | None


def check_stack(sheet: Sheet, stack: Stack, piece: Stacked) -> StackStresses:
    R = stacks.support_load(stack.pieces, piece.weight, stack.supports)
    contact = stacks.batten_stress(R, stack.batten_mm, piece.contact)
    sheet.check(CONTACT, contact, stacks.batten_limit(0.4 if stack.designed_base else 0.3, piece.f_cj))
    soil = stack.base_m2 and stacks.soil_pressure(R, stack.base_m2 * M2)
    sheet.check(SOIL, soil, stack.soil_kpa and stack.soil_kpa * KPA, "base_m2", "soil_kpa")
    safety = None
    if piece.width and piece.height:
        safety = stacks.toppling_safety(piece.width, stack.pieces, piece.height + stack.batten_height_mm)
        sheet.assume(
            Text("A stack must stand 1.5 times a sideways push of a tenth of its weight; wind is not counted.")
        )
    sheet.check(TOPPLING, stacks.SAFETY_AGAINST_TOPPLING, safety, "section")
    sheet.assume(Text("A stack's battens are in vertical lines, and share its weight equally."))
    return StackStresses(contact, soil, safety)
