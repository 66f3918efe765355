"""The limit of camber or deflection at one stage."""

from typing import Annotated

from precast.calc.calculator import Calculation, Calculator, Value
from precast.calc.errors import BadInput, OutOfRange, Problem
from precast.calc.schema import Schema, entry
from precast.calc.text import label
from precast.calc.units import M
from precast.codes.nbr9062.deflection import Stage, Use, deflection_limit


class DeflectionInputs(Schema):
    use: Annotated[Use, entry("Use")]
    stage: Annotated[Stage, entry("Stage")]
    span_mm: Annotated[float, entry("Span", M, gt=0, le=100_000)]
    deflection_mm: Annotated[float | None, entry("Deflection or camber", ge=-10_000, le=10_000)] = None


def calculate(given: DeflectionInputs) -> Calculation:
    stage, found = given.stage, given.deflection_mm
    try:
        limit = deflection_limit(given.use, stage, given.span_mm)
    except OutOfRange as error:
        raise BadInput(Problem(error.problems[0].cause, "stage")) from None
    checks = [] if found is None else [stage.criterion.compare(stage.phase, abs(found), limit)]
    return Calculation([Value("Limit of deflection or camber", "limit_mm", limit)], checks)


CALCULATOR = Calculator(
    title=label("Deflection limit"),
    summary=label("The limit of camber or deflection of a floor or roof member at each stage of its life."),
    clause="NBR 9062 5.4.3",
    inputs=DeflectionInputs,
    calculate=calculate,
    example={"use": "floor", "stage": "final_deflection", "span_mm": 7500, "deflection_mm": 21},
)
