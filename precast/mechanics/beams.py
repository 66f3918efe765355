"""A straight piece on supports: its loads, reactions, shears and moments. Sagging is positive."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

from precast.calc.errors import OutOfRange
from precast.calc.rules import rule
from precast.calc.text import Text
from precast.calc.units import Force, Moment, Span

NEGLIGIBLE = 1e-9


@rule("Moment at midspan under own weight", "NBR 9062 5.3.2", "M_g")
def sagging_between(G_k: Force, L: Span, a: Span) -> Moment:
    return max(G_k * (L - 4 * a) / 8, 0)


@rule("Moment over a support under own weight", "NBR 9062 5.3.2", "M_g")
def hogging_over(G_k: Force, L: Span, a: Span) -> Moment:
    return G_k * a**2 / (2 * L)


class Spread(NamedTuple):
    start: float
    end: float
    intensity: float


class Point(NamedTuple):
    position: float
    force: float


class Peak(NamedTuple):
    position: float
    size: float


@dataclass(frozen=True)
class Loading:
    """Downward loads along a piece, measured from its near end."""

    length: float
    spread: tuple[Spread, ...]
    points: tuple[Point, ...] = ()

    @classmethod
    def uniform(cls, length: float, total: float) -> "Loading":
        return cls(length, (Spread(0, length, total / length),))

    @cached_property
    def total(self) -> float:
        return sum(w * (end - start) for start, end, w in self.spread) + sum(force for _, force in self.points)

    @cached_property
    def centre(self) -> float:
        about_end = sum(w * (end**2 - start**2) / 2 for start, end, w in self.spread)
        return (about_end + sum(x * force for x, force in self.points)) / self.total

    @property
    def is_uniform(self) -> bool:
        return not self.points and [load[:2] for load in self.spread] == [(0, self.length)]

    def scaled(self, factor: float) -> "Loading":
        spread = tuple(Spread(start, end, w * factor) for start, end, w in self.spread)
        return Loading(self.length, spread, tuple(Point(x, force * factor) for x, force in self.points))


class Diagram:
    """A loading held by two groups of supports, each of which shares its reaction equally.

    `sagging`, `hogging` and `shear` are the greatest of each, as sizes, with where they occur.
    """

    def __init__(self, loading: Loading, near: Sequence[float], far: Sequence[float]) -> None:
        first, second = sum(near) / len(near), sum(far) / len(far)
        if not first < second or not first <= loading.centre <= second:
            raise OutOfRange(Text("The centre of gravity must lie between the supports"))
        on_far = loading.total * (loading.centre - first) / (second - first)
        self.loading = loading
        self.reactions = (
            *(Point(x, (loading.total - on_far) / len(near)) for x in near),
            *(Point(x, on_far / len(far)) for x in far),
        )
        self._upward = (*self.reactions, *(Point(x, -force) for x, force in loading.points))
        self._stations = sorted(
            {0, loading.length, *(x for x, _ in self._upward), *(x for load in loading.spread for x in load[:2])}
        )
        self.sagging, self.hogging, self.shear = self._peaks()

    @property
    def supports(self) -> tuple[float, ...]:
        return tuple(x for x, _ in self.reactions)

    def moment_at(self, x: float) -> float:
        moment = sum(force * (x - at) for at, force in self._upward if at < x)
        for start, end, w in self.loading.spread:
            if start < x:
                loaded = min(x, end) - start
                moment -= w * loaded * (x - start - loaded / 2)
        return moment

    def moments(self, intervals: int = 48) -> list[tuple[float, float]]:
        """(position, moment) along the piece, with every kink and peak."""
        even = (self.loading.length * step / intervals for step in range(intervals + 1))
        return [(x, self.moment_at(x)) for x in sorted({*even, *self._stations, self.sagging.position})]

    def _peaks(self) -> tuple[Peak, Peak, Peak]:
        moment = shear = 0.0
        moments, shears = [(0.0, 0.0)], [(0.0, 0.0)]
        for start, end in pairwise(self._stations):
            run = end - start
            shear += sum([force for at, force in self._upward if at == start])
            w = sum([load.intensity for load in self.loading.spread if load.start <= start < load.end])
            after = shear - w * run
            if shear * after < 0:
                moments.append((moment + shear**2 / (2 * w), start + shear / w))
            moment += (shear + after) / 2 * run
            moments.append((moment, end))
            shears += (abs(shear), start), (abs(after), end)
            shear = after
        noise = NEGLIGIBLE * self.loading.total * self.loading.length
        (sag, sag_at), (hog, hog_at), (most, most_at) = max(moments), min(moments), max(shears)
        return Peak(sag_at, sag if sag > noise else 0), Peak(hog_at, -hog if -hog > noise else 0), Peak(most_at, most)
