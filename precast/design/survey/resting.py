"""Which pieces one rests on, told from their boxes alone."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import product
from math import hypot
from typing import Generic, TypeVar

from precast.design.mark import Kind
from precast.design.survey.points import Vector

Thing = TypeVar("Thing")

TOUCHING = 150
CELL = 6000
_TIERS = {Kind.PILE: 0, Kind.FOOTING: 1, Kind.COLUMN: 2, Kind.BEAM: 3, Kind.PANEL: 3}
_TOP_TIER = 4


def may_rest_on(kind: Kind, support: Kind) -> bool:
    """Going by kind alone, so never on its own kind."""
    return _TIERS.get(kind, _TOP_TIER) > _TIERS.get(support, _TOP_TIER)


@dataclass(frozen=True, slots=True)
class Bounds:
    """A box, as its centre and the three vectors from there to the middles of its faces."""

    centre: Vector
    arms: tuple[Vector, ...]

    @classmethod
    def of(cls, centre: Vector, size: Vector, axes: tuple[Vector, Vector, Vector]) -> "Bounds":
        return cls(centre, tuple((x * s / 2, y * s / 2, z * s / 2) for (x, y, z), s in zip(axes, size, strict=True)))

    def span(self, axis: int) -> tuple[float, float]:
        reach = sum(abs(arm[axis]) for arm in self.arms)
        return self.centre[axis] - reach, self.centre[axis] + reach

    def rests_on(self, other: "Bounds") -> bool:
        (bottom, _), (its_bottom, its_top) = self.span(2), other.span(2)
        rises = bottom > its_bottom + min(TOUCHING, (its_top - its_bottom) / 2)
        return rises and bottom <= its_top + TOUCHING and self._meets_in_plan(other)

    def _meets_in_plan(self, other: "Bounds") -> bool:
        """Two convex outlines are apart only if a line along an edge of one of them parts them."""
        arms = (*self.arms, *other.arms)
        dx, dy = other.centre[0] - self.centre[0], other.centre[1] - self.centre[1]
        return all(
            abs(dy * x - dx * y) <= sum(abs(arm[1] * x - arm[0] * y) for arm in arms) + TOUCHING * hypot(x, y)
            for x, y, _ in arms
        )


class Footprints(Generic[Thing]):
    def __init__(self, things: Iterable[tuple[Bounds, Thing]]) -> None:
        self._things = list(things)
        self._cells: dict[tuple[int, ...], list[int]] = defaultdict(list)
        for index, (bounds, _) in enumerate(self._things):
            for cell in _cells(bounds):
                self._cells[cell].append(index)

    def beneath(self, bounds: Bounds) -> list[Thing]:
        near = sorted({index for cell in _cells(bounds) for index in self._cells.get(cell, ())})
        return [self._things[index][1] for index in near if bounds.rests_on(self._things[index][0])]


def _cells(bounds: Bounds) -> Iterator[tuple[int, ...]]:
    spans = (bounds.span(axis) for axis in (0, 1))
    return product(*(range(int((low - TOUCHING) // CELL), int((high + TOUCHING) // CELL) + 1) for low, high in spans))
