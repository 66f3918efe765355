"""`precast calc column-head`"""

from typing import Annotated, Self

from pydantic import model_validator

from precast.calc.calculator import Calculation, Calculator, Value
from precast.calc.schema import Schema, entry
from precast.calc.text import label
from precast.calc.units import CM, CM2
from precast.design.calculators._advice import advising
from precast.design.parts.fields import LONGEST, SeatLoad, StatedMaterials, at_most
from precast.design.parts.head import HeadSteel, check_head
from precast.design.parts.sheet import Sheet


class _Sizes(Schema):
    h_mm: Annotated[float, entry("Column's side h", CM, ge=10, le=LONGEST)]
    b_mm: Annotated[float, entry("Column's side b", CM, ge=10, le=LONGEST)]
    a0_mm: Annotated[float, entry("Loaded length, along h", CM, ge=10, le=LONGEST)]
    b0_mm: Annotated[float, entry("Loaded width, along b", CM, ge=10, le=LONGEST)]

    @model_validator(mode="after")
    def _holds_the_load(self) -> Self:
        at_most(self, "a0_mm", "h_mm")
        at_most(self, "b0_mm", "b_mm")
        return self


class ColumnHeadInputs(HeadSteel, StatedMaterials, _Sizes, SeatLoad):
    pass


@advising
def calculate(given: ColumnHeadInputs) -> Calculation:
    sheet, face = Sheet(given), (given.h_mm, given.b_mm)
    needs = check_head(sheet, given, given.forces(), (given.a0_mm, given.b0_mm), face, given.materials())
    return sheet.calculation(
        Value("Cross steel in the head", "splitting_mm2", needs.steel, CM2),
        Value("Of which in the top third", "top_third_mm2", needs.top_third, CM2),
        Value("Height that holds this steel", "height_mm", min(face), CM),
        Value("Resistance to local pressure", "frd_kn", needs.resistance),
    )


CALCULATOR = Calculator(
    label("Column head"),
    label("Local pressure and splitting steel at the top of a column."),
    "NBR 9062 6.2.3",
    ColumnHeadInputs,
    calculate,
    {
        "fd_kn": 400, "bearing": "elastomer", "h_mm": 400, "b_mm": 400, "a0_mm": 200, "b0_mm": 250, "fck_mpa": 40,
        "steel_mm2": 400, "top_steel_mm2": 200,
    },
)  # fmt: skip
