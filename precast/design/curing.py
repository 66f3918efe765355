"""A temperature log, judged against the limits of steam curing."""

from bisect import bisect_right
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

from precast.calc.checks import Check, Criterion, Phase, Status
from precast.calc.errors import BadInput, within
from precast.calc.text import Text
from precast.calc.units import HOURS, MINUTES
from precast.codes.nbr9062 import curing

COLDEST_READING, HOTTEST_READING = -20, 120
WINDOW = 30 * MINUTES
LONGEST_GAP = 61 * MINUTES
WARMEST_START = 40

ASSUMPTIONS = (
    Text("A rate is the greatest change in any 30 minutes, so that the logger's noise is not taken for one."),
    Text("A gap of over an hour between readings leaves unverified whatever has not already failed."),
    Text(
        "A log that starts above 40 °C has missed the heating; one that ends over 30 °C above its start, the cooling."
    ),
)


@dataclass(frozen=True)
class Trace:
    """One probe's temperatures, at `times` counted in days from the start of the log."""

    times: Sequence[float]
    temperatures: Sequence[float]

    def __post_init__(self) -> None:
        if len(self.times) < 2 or len(self.times) != len(self.temperatures):
            raise BadInput(Text("A temperature log needs at least two readings of each probe"))
        if not all(earlier < later for earlier, later in pairwise(self.times)):
            raise BadInput(Text("The readings of a temperature log must follow one another in time"))
        for temperature in self.temperatures:
            within(COLDEST_READING, HOTTEST_READING, T=temperature)

    def at(self, time: float) -> float:
        after = min(max(bisect_right(self.times, time), 1), len(self.times) - 1)
        share = (time - self.times[after - 1]) / (self.times[after] - self.times[after - 1])
        return self.temperatures[after - 1] + share * (self.temperatures[after] - self.temperatures[after - 1])

    @cached_property
    def changes(self) -> list[float]:
        """The change over each window that starts or ends on a reading: the greatest is among those."""
        first, last = self.times[0], max(self.times[-1] - WINDOW, self.times[0])
        starts = {min(max(start, first), last) for time in self.times for start in (time, time - WINDOW)}
        return [self.at(min(start + WINDOW, self.times[-1])) - self.at(start) for start in starts]

    @property
    def has_gaps(self) -> bool:
        return any(later - earlier > LONGEST_GAP for earlier, later in pairwise(self.times))


def judge_curing(probes: Mapping[str, Trace]) -> list[Check]:
    """Heating, peak and cooling, each at the probe that does worst."""
    named = len(probes) > 1
    judged = (_judge(trace, Text("{name}", name=name) if named else None) for name, trace in probes.items())
    return [max(checks, key=_badness) for checks in zip(*judged, strict=True)]


def _badness(check: Check) -> tuple[int, float]:
    return list(Status).index(check.status), check.demand or 0


def _judge(trace: Trace, where: Text | None) -> list[Check]:
    def judged(criterion: Criterion, demand: float, limit: float, seen: bool, advice: Text) -> Check:
        check = criterion.compare(Phase.DEMOULDING, demand, limit, where)
        if check.status is Status.FAIL:
            return check.advising(advice)
        if seen and whole:
            return check
        unseen = criterion.unverified(Phase.DEMOULDING, "readings", where=where)
        return unseen.advising(Text("Import the log of the whole cycle, with no gaps."))

    def rate(change: float) -> float:
        return curing.temperature_rate(max(change, 0), WINDOW / HOURS)

    whole = not trace.has_gaps and trace.times[-1] - trace.times[0] >= 1 * HOURS
    first, last = trace.temperatures[0], trace.temperatures[-1]
    began_cool = first <= WARMEST_START
    ended_cool = last <= min(first, WARMEST_START) + curing.FASTEST_COOLING
    return [
        judged(
            curing.HEATING,
            rate(max(trace.changes)),
            curing.FASTEST_HEATING,
            began_cool,
            Text("Let the steam in more slowly."),
        ),
        judged(
            curing.PEAK,
            max(trace.temperatures),
            curing.HOTTEST,
            began_cool and ended_cool,
            Text("Lower the steam's set point."),
        ),
        judged(
            curing.COOLING,
            rate(-min(trace.changes)),
            curing.FASTEST_COOLING,
            ended_cool,
            Text("Keep the covers on for longer."),
        ),
    ]
