"""A lot of concrete: whether its samples show the design's strength, and whether it keeps within its limits."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass
from datetime import date

from precast.calc.checks import Check, Phase, Status, status_of
from precast.calc.errors import OutOfRange, positive
from precast.calc.text import Text
from precast.calc.units import MPA, Quantity
from precast.codes.nbr9062 import concrete_control as control
from precast.codes.nbr9062.concrete_control import Duty
from precast.codes.nbr12655 import acceptance
from precast.codes.nbr12655.acceptance import ACCEPTANCE, Condition

STRONGEST_RESULT = 200


@dataclass(frozen=True, slots=True)
class LotVerdict:
    """`estimate` is fck,est. Too few samples give none, and at most an `indication`, which accepts nothing."""

    estimate: float | None
    checks: Sequence[Check]
    assumptions: Sequence[Text] = ()
    indication: float | None = None

    @property
    def status(self) -> Status:
        return status_of(self.checks)


def require_plausible(results: Sequence[float]) -> None:
    """Refuses what no concrete gives, such as a load typed in place of a stress."""
    for result in results:
        if not 0 < result <= STRONGEST_RESULT:
            most = Quantity(STRONGEST_RESULT, MPA)
            raise OutOfRange(
                Text("A strength must be above zero and at most {most}, not {value}", most=most, value=result)
            )


def judge_lot(
    results: Sequence[float],
    f_ck: float,
    *,
    condition: Condition = Condition.A,
    volume: float | None = None,
    every_batch: bool = False,
) -> LotVerdict:
    """Judges a lot at its design age from one strength a sample."""
    positive(f_ck=f_ck)
    require_plausible(results)
    if volume is not None:
        positive(volume=volume)
    small = volume is not None and volume < control.SMALL_LOT
    if len(results) < (needed := 1 if small or every_batch else acceptance.least_samples(f_ck)):
        return _too_few(results, needed, condition, volume)
    if every_batch:
        estimate = acceptance.total_estimate(results)
        assumption = Text("Every batch was sampled, so each stands on its own sample and the lowest judges the lot.")
    elif small:
        estimate = acceptance.total_estimate(results)
        assumption = Text("Under 8 m³ every batch is taken as sampled, and fck,est is the lowest sample.")
    else:
        estimate = acceptance.partial_estimate(results, condition)
        assumption = Text("Partial sampling, in preparation condition {condition}.", condition=condition.value)
    check = ACCEPTANCE.compare(Phase.SERVICE, f_ck, estimate)
    if check.status is Status.FAIL:
        advice = Text(
            "Test cores (NBR 7680-1), or have the designer reassess the pieces at {found}.",
            found=Quantity(estimate, MPA),
        )
        check = check.advising(advice)
    return LotVerdict(estimate, [check], [assumption])


def _too_few(results: Sequence[float], needed: int, condition: Condition, volume: float | None) -> LotVerdict:
    indication, assumptions = None, []
    if len(results) >= 6:
        indication = acceptance.partial_estimate(results, condition)
        assumptions.append(Text("Above C50 a lot needs twelve samples: the estimate is for information only."))
    elif len(results) >= 2 and (volume is None or volume <= acceptance.EXCEPTIONAL_LOT):
        indication = acceptance.exceptional_estimate(results, condition)
        assumptions.append(
            Text(
                "NBR 9062 does not offer the exceptional rule for lots up to 10 m³: its figure is for information only."
            )
        )
    advice = Text("Test {count} more sample.|Test {count} more samples.", count=needed - len(results))
    check = ACCEPTANCE.unverified(Phase.SERVICE, "results_mpa").advising(advice)
    return LotVerdict(None, [check], assumptions, indication)


def check_volume(volume: float | None, duty: Duty) -> Check:
    if volume is None:
        unknown = control.LOT_VOLUME.unverified(Phase.DEMOULDING, "volume_m3")
        return unknown.advising(Text("The volume of some of its pieces is not known."))
    check = control.LOT_VOLUME.compare(Phase.DEMOULDING, volume, control.greatest_lot(duty))
    return _advising_a_new_lot(check)


def check_limits(
    volume: float | None, duty: Duty, days: Collection[date], classes: Collection[float], *, one_bed: bool = False
) -> list[Check]:
    """`days` are those of casting, and `classes` the fck of the pieces. One bed is a lot whatever its volume."""
    span = (max(days) - min(days)).days + 1 if days else 0
    return [
        *([] if one_bed else [check_volume(volume, duty)]),
        _advising_a_new_lot(control.LOT_DURATION.compare(Phase.DEMOULDING, span, control.LONGEST_LOT_DAYS)),
        _advising_a_new_lot(control.LOT_ONE_CLASS.require(Phase.DEMOULDING, len(set(classes)) <= 1)),
    ]


def _advising_a_new_lot(check: Check) -> Check:
    return check.advising(Text("Divide the concrete into more lots.")) if check.status is Status.FAIL else check
