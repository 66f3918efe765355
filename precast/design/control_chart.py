"""How steady a mix is: a chart of its samples in order, and its standard deviation against the factory's limit."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from statistics import fmean, median, stdev

from precast.calc.checks import Check, Phase, Status
from precast.calc.text import Choice, Text, label
from precast.codes.nbr9062.concrete_control import FACTORY_DEVIATION, UNIFORMITY
from precast.codes.nbr12655.acceptance import standard_deviation

WINDOW = 20
FEWEST_FOR_LIMITS = 6
RUN = 8
# The mean range of two normal draws, in standard deviations.
D_2 = 1.128

ASSUMPTIONS = (
    Text("The standard deviation for factory status is that of the mix's latest 20 samples at the design age."),
    Text("Control limits lie three deviations from the median, the deviation being the mean moving range over 1.128."),
)


class Signal(Choice):
    UNDER_FCK = "under_fck", label("Under fck")
    OUT_OF_LIMITS = "out_of_limits", label("Outside the control limits")
    DRIFT = "drift", label("Eight in a row on one side of the median")


@dataclass(frozen=True, slots=True)
class ControlChart:
    """`signals` and `deviations` go with `results`. Each deviation is that of the twenty samples up to its own."""

    results: Sequence[float]
    f_ck: float
    mean: float | None
    limits: tuple[float, float] | None
    signals: Sequence[Signal | None]
    deviations: Sequence[float | None]

    @property
    def deviation(self) -> float | None:
        return self.deviations[-1] if self.deviations else None


def control_chart(results: Sequence[float], f_ck: float) -> ControlChart:
    """`results` are the samples of one mix at the design age, oldest first."""
    mean = fmean(results) if results else None
    limits = None
    if len(results) >= FEWEST_FOR_LIMITS:
        reach = 3 * fmean(abs(later - earlier) for earlier, later in pairwise(results)) / D_2
        limits = median(results) - reach, median(results) + reach
    ends = range(1, len(results) + 1)
    signals = [_signal(results[max(end - RUN, 0) : end], f_ck, limits) for end in ends]
    deviations = [stdev(results[end - WINDOW : end]) if end >= WINDOW else None for end in ends]
    return ControlChart(results, f_ck, mean, limits, signals, deviations)


def _signal(latest: Sequence[float], f_ck: float, limits: tuple[float, float] | None) -> Signal | None:
    if latest[-1] < f_ck:
        return Signal.UNDER_FCK
    if limits is None:
        return None
    if not limits[0] <= latest[-1] <= limits[1]:
        return Signal.OUT_OF_LIMITS
    centre = fmean(limits)
    return Signal.DRIFT if len(latest) == RUN and not min(latest) <= centre <= max(latest) else None


def check_uniformity(results: Sequence[float]) -> Check:
    """It does not apply to a mix of zero slump."""
    if (lacking := WINDOW - len(results)) > 0:
        advice = Text("Test {count} more sample.|Test {count} more samples.", count=lacking)
        return UNIFORMITY.unverified(Phase.SERVICE, "results_mpa").advising(advice)
    check = UNIFORMITY.compare(Phase.SERVICE, standard_deviation(results[-WINDOW:]), FACTORY_DEVIATION)
    if check.status is Status.FAIL:
        return check.advising(Text("Until the mix is steadier, design its pieces as site-precast."))
    return check
