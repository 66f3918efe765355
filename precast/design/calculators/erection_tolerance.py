"""The erection tolerance on one measure."""

from typing import Annotated

from precast.calc.calculator import Calculation, Calculator, Value
from precast.calc.schema import Schema, entry
from precast.calc.text import Text, label
from precast.calc.units import M
from precast.design.limits import Allowance, ErectionMeasure, Measure, Sizes


class Inputs(Schema):
    measure: Annotated[ErectionMeasure, entry("Measure")]
    height_mm: Annotated[float | None, entry("Height from the base", M, gt=0, le=500_000)] = None
    structure_length_mm: Annotated[float | None, entry("Length of the structure", M, gt=0, le=5_000_000)] = None
    deviation_mm: Annotated[float | None, entry("Deviation measured", ge=-100_000, le=100_000)] = None


def calculate(given: Inputs) -> Calculation:
    measure = Measure(given.measure)
    allowance = Allowance.of(measure, Sizes(height=given.height_mm, structure_length=given.structure_length_mm))
    limit = Value("Limit, either way", "limit_mm", allowance.limits.upper if allowance.limits else None)
    notes = [Text("A column also has to meet the limit on lean, H/400.")] if measure is Measure.PLUMB else []
    return Calculation([limit], allowance.checks(given.deviation_mm), notes)


CALCULATOR = Calculator(
    title=label("Erection tolerance"),
    summary=label("How far a piece may stand from where the design puts it."),
    clause="NBR 9062 5.2.2.6",
    inputs=Inputs,
    calculate=calculate,
    example={"measure": "plumb", "height_mm": 6000, "deviation_mm": 12},
)
