"""The acceptance of a lot of concrete from its samples."""

from typing import Annotated

from pydantic import Field, field_validator

from precast.calc.calculator import Calculation, Calculator, Value
from precast.calc.schema import Schema, entry
from precast.calc.text import label
from precast.calc.units import M3
from precast.codes.nbr9062.concrete_control import Duty
from precast.codes.nbr12655.acceptance import Condition
from precast.design.lots import STRONGEST_RESULT, check_volume, judge_lot

Result = Annotated[float, Field(gt=0, le=STRONGEST_RESULT)]


class LotInputs(Schema):
    results_mpa: Annotated[tuple[Result, ...], entry("Strength of each sample", min_length=1, max_length=1000)]
    fck_mpa: Annotated[float, entry("fck", ge=10, le=100)]
    condition: Annotated[Condition, entry("Preparation condition")] = Condition.A
    volume_m3: Annotated[float | None, entry("Volume of the lot", gt=0, le=10_000)] = None
    duty: Annotated[Duty, entry("Pieces in the lot")] = Duty.BENT
    one_bed: Annotated[bool, entry("The lot is one bed")] = False
    every_batch: Annotated[bool, entry("Every batch was sampled")] = False

    @field_validator("condition", mode="before")
    @classmethod
    def _in_either_case(cls, given: object) -> object:
        return given.strip().upper() if isinstance(given, str) else given


def calculate(given: LotInputs) -> Calculation:
    volume = None if given.volume_m3 is None else given.volume_m3 * M3
    verdict = judge_lot(
        given.results_mpa, given.fck_mpa, condition=given.condition, volume=volume, every_batch=given.every_batch
    )
    if verdict.indication is None:
        estimate = Value("Estimated characteristic strength", "fck_est_mpa", verdict.estimate)
    else:
        estimate = Value("Estimate, for information only", "fck_est_mpa", verdict.indication)
    limits = [] if volume is None or given.one_bed else [check_volume(volume, given.duty)]
    return Calculation([estimate], [*verdict.checks, *limits], verdict.assumptions)


CALCULATOR = Calculator(
    title=label("Lot of concrete"),
    summary=label("Estimates a lot's characteristic strength from its samples, and compares it with fck."),
    clause="NBR 12655 6.2.3.1",
    inputs=LotInputs,
    calculate=calculate,
    example={"results_mpa": [44.1, 46.3, 45.2, 47.8, 43.6, 48.5], "fck_mpa": 40, "volume_m3": 32},
)
