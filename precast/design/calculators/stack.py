"""`precast calc stack`"""

from typing import Annotated, Self

from pydantic import model_validator

from precast.calc.calculator import Calculation, Calculator, Value
from precast.calc.checks import Phase
from precast.calc.schema import entry
from precast.calc.text import label
from precast.calc.units import CM, KN
from precast.design.calculators._advice import advising
from precast.design.parts.fields import LONGEST, MOST_FORCE, together
from precast.design.parts.sheet import Sheet
from precast.design.parts.stack import Stack, Stacked, check_stack


class StackInputs(Stack):
    contact_mm: Annotated[float, entry("Length of batten under the piece", CM, ge=10, le=LONGEST)]
    weight_kn: Annotated[float, entry("Weight of one piece", gt=0, le=MOST_FORCE)]
    fcj_mpa: Annotated[float, entry("Concrete's strength when stacked", gt=0, le=90)]
    width_mm: Annotated[float | None, entry("Width of the piece's underside", CM, ge=10, le=LONGEST)] = None
    height_mm: Annotated[float | None, entry("Height of one piece", CM, ge=10, le=LONGEST)] = None

    @model_validator(mode="after")
    def _has_both_sides(self) -> Self:
        together(self, "width_mm", "height_mm")
        return self


@advising
def calculate(given: StackInputs) -> Calculation:
    sheet = Sheet(given, phase=Phase.STORAGE)
    piece = Stacked(given.weight_kn * KN, given.contact_mm, given.width_mm, given.height_mm, given.fcj_mpa)
    found = check_stack(sheet, given, piece)
    return sheet.calculation(
        Value("Contact stress", "contact_mpa", found.contact),
        Value("Pressure on the soil", "soil_pressure_kpa", found.soil),
        Value("Safety against toppling", "fs_toppling", found.toppling),
    )


CALCULATOR = Calculator(
    label("Stack"),
    label("Contact stress, pressure on the soil and toppling of pieces stacked in the yard."),
    "NBR 9062 10.2",
    StackInputs,
    calculate,
    {
        "pieces": 5, "weight_kn": 28, "batten_mm": 100, "contact_mm": 1200, "fcj_mpa": 21, "width_mm": 1200,
        "height_mm": 200, "base_m2": 0.6, "soil_kpa": 150,
    },
)  # fmt: skip
