"""`precast calc fire-slab`"""

from typing import Annotated, Self

from pydantic import model_validator

from precast.calc.calculator import Calculation, Calculator, Value
from precast.calc.schema import Schema, entry
from precast.calc.text import label
from precast.design.calculators._advice import advising
from precast.design.parts.fields import at_most
from precast.design.parts.fire import SlabInFire, check_slab
from precast.design.parts.sheet import Sheet


class _Slab(Schema):
    rating_min: Annotated[float, entry("Fire rating", ge=1, le=180)]
    depth_mm: Annotated[float, entry("Depth, topping included", ge=10, le=2000)]
    axis_mm: Annotated[float | None, entry("From the soffit to the strands' axis, c1", gt=0, le=2000)] = None

    @model_validator(mode="after")
    def _holds_its_strands(self) -> Self:
        at_most(self, "axis_mm", "depth_mm")
        return self


class FireSlabInputs(SlabInFire, _Slab):
    pass


@advising
def calculate(given: FireSlabInputs) -> Calculation:
    sheet = Sheet(given)
    needs = check_slab(sheet, given, given.rating_min, given.depth_mm, given.axis_mm)
    return sheet.calculation(
        Value("Least depth, topping included", "depth_min_mm", needs.depth),
        Value("Least distance from the heated face to the strands' axis", "axis_min_mm", needs.axis),
        Value("Share of the shear resistance kept in fire", "shear_kept_percent", needs.shear_kept),
    )


CALCULATOR = Calculator(
    label("Hollow-core slab in fire"),
    label("The least depth and axis distance of a hollow-core slab for a fire rating, and the shear that it keeps."),
    "NBR 9062 5.3.1.5",
    FireSlabInputs,
    calculate,
    {"rating_min": 90, "depth_mm": 250, "axis_mm": 40, "moment_percent": 55},
)
