"""The fabrication tolerance on one measure of a piece."""

from typing import Annotated

from precast.calc.calculator import Calculation, Calculator, Value
from precast.calc.schema import Schema, entry
from precast.calc.text import label
from precast.calc.units import CM, M
from precast.codes.nbr9062.fabrication_tolerances import TABLE_2, Group
from precast.design.limits import Allowance, FabricationMeasure, Measure, Sizes


class Inputs(Schema):
    group: Annotated[Group, entry("Group of pieces")]
    measure: Annotated[FabricationMeasure, entry("Measure")]
    length_mm: Annotated[float, entry("Length", M, gt=0, le=100_000)]
    width_mm: Annotated[float | None, entry("Width", CM, gt=0, le=20_000)] = None
    thickness_mm: Annotated[float | None, entry("Thickness", gt=0, le=20_000)] = None
    section_mm: Annotated[float | None, entry("Side or diameter of the section", CM, gt=0, le=20_000)] = None
    deviation_mm: Annotated[float | None, entry("Deviation measured", ge=-100_000, le=100_000)] = None


def calculate(given: Inputs) -> Calculation:
    sizes = Sizes(given.length_mm, given.width_mm, given.thickness_mm, given.section_mm)
    allowance = Allowance.of(Measure(given.measure), sizes, given.group)
    lower, upper = allowance.limits or (None, None)
    values = [Value("Least deviation", "lower_mm", lower), Value("Greatest deviation", "upper_mm", upper)]
    return Calculation(values, allowance.checks(given.deviation_mm))


CALCULATOR = Calculator(
    title=label("Fabrication tolerance"),
    summary=label("How far a piece may come out of its mould from the design."),
    clause=TABLE_2,
    inputs=Inputs,
    calculate=calculate,
    example={"group": "linear", "measure": "length", "length_mm": 7500, "deviation_mm": 12},
)
