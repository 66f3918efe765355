"""Which pieces one rests on, told from their boxes alone."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import product
from math import hypot
from typing import Generic, TypeVar

from precast.design.mark import Kind
from precast.design.survey.points import Vector

Thing = TypeVar("Thing")

TOUCHING = 150
LEAST_SEAT = 10
LEAST_LEDGE = 50
CELL = 4000
_TIERS = {Kind.PILE: 0, Kind.FOOTING: 1, Kind.COLUMN: 2, Kind.BEAM: 3, Kind.PANEL: 3, Kind.PURLIN: 4}
_TOP_TIER = 5


def may_rest_on(kind: Kind, support: Kind) -> bool:
    """Going by kind alone, so never on its own kind."""
    return _TIERS.get(kind, _TOP_TIER) > _TIERS.get(support, _TOP_TIER)


@dataclass(frozen=True)
class Bounds:
    """A box, as its centre and the three vectors from there to the middles of its faces, the first along it."""

    centre: Vector
    arms: tuple[Vector, ...]

    @classmethod
    def of(cls, centre: Vector, size: Vector, axes: tuple[Vector, Vector, Vector]) -> "Bounds":
        return cls(centre, tuple((x * s / 2, y * s / 2, z * s / 2) for (x, y, z), s in zip(axes, size, strict=True)))

    @cached_property
    def spans(self) -> list[tuple[float, float]]:
        reaches = (sum(abs(arm[axis]) for arm in self.arms) for axis in range(3))
        return [(middle - reach, middle + reach) for middle, reach in zip(self.centre, reaches, strict=True)]

    @cached_property
    def bottom(self) -> float:
        return self.spans[2][0]

    @cached_property
    def top(self) -> float:
        return self.spans[2][1]

    @cached_property
    def heading(self) -> complex:
        """The way that it runs in plan, as a unit vector that never points west."""
        x, y, _ = max(self.arms, key=lambda arm: hypot(arm[0], arm[1])) if self._is_upright else self.arms[0]
        way = complex(x, y) / (hypot(x, y) or 1) or 1
        return way if (round(way.real, 6), way.imag) > (0, 0) else -way

    @cached_property
    def ends(self) -> tuple["Bounds", ...]:
        """The middle of each end face, clear of whatever runs along its sides."""
        along, *others = self.arms
        shares = (max(1 - (TOUCHING + LEAST_LEDGE) / (hypot(*arm) or 1), 0.01) for arm in others)
        arms = tuple((x * share, y * share, z * share) for (x, y, z), share in zip(others, shares, strict=True))
        (x, y, z), (dx, dy, dz) = self.centre, along
        sliver = dx / 1000, dy / 1000, dz / 1000
        return tuple(Bounds((x + way * dx, y + way * dy, z + way * dz), (sliver, *arms)) for way in (-1, 1))

    def meets_in_plan(self, other: "Bounds", gap: float) -> bool:
        """Two convex outlines are apart only if a line along an edge of one of them parts them."""
        arms = [(x, y) for x, y, _ in (*self.arms, *other.arms) if x or y]
        dx, dy = other.centre[0] - self.centre[0], other.centre[1] - self.centre[1]
        return all(
            abs(dy * x - dx * y) <= sum(abs(v * x - u * y) for u, v in arms) + gap * hypot(x, y) for x, y in arms
        )

    @property
    def _is_upright(self) -> bool:
        x, y, z = self.arms[0]
        return abs(z) > 10 * hypot(x, y)


def bears_on(kind: Kind, box: Bounds, other_kind: Kind, other: Bounds) -> bool:
    """It sits on top, or in a socket or on a ledge, or its end meets a corbel, or it is a panel fixed to a column."""
    if kind is Kind.PILE or box.bottom > other.top + TOUCHING:
        return False
    if kind is Kind.PANEL and other_kind is Kind.COLUMN and other.bottom < box.top - TOUCHING:
        return box.meets_in_plan(other, TOUCHING)
    if box.bottom <= other.bottom + min(LEAST_LEDGE, (other.top - other.bottom) / 2):
        return False
    on_top = box.bottom >= max(other.top - TOUCHING, other.centre[2])
    crosses = other_kind in (Kind.BEAM, Kind.PANEL) and abs((box.heading / other.heading).imag) > 0.5
    hangs = may_rest_on(kind, other_kind) or (kind is Kind.BEAM and crosses)
    if (on_top or hangs) and box.meets_in_plan(other, -LEAST_SEAT):
        return True
    spans = kind not in (Kind.FOOTING, Kind.COLUMN)
    return hangs and spans and any(end.meets_in_plan(other, TOUCHING) for end in box.ends)


class Footprints(Generic[Thing]):
    def __init__(self, things: Iterable[tuple[Kind, Bounds, Thing]]) -> None:
        self._things = list(things)
        self._cells: dict[tuple[int, ...], list[int]] = defaultdict(list)
        for index, (_, bounds, _) in enumerate(self._things):
            for cell in _cells(bounds):
                self._cells[cell].append(index)

    def beneath(self, kind: Kind, bounds: Bounds) -> list[Thing]:
        near = sorted({index for cell in _cells(bounds) for index in self._cells.get(cell, ())})
        return [
            thing
            for its_kind, its_bounds, thing in map(self._things.__getitem__, near)
            if _are_close(bounds, its_bounds) and bears_on(kind, bounds, its_kind, its_bounds)
        ]


def _are_close(one: Bounds, other: Bounds) -> bool:
    (west, east), (south, north), _ = one.spans
    (its_west, its_east), (its_south, its_north), _ = other.spans
    return max(west - its_east, its_west - east, south - its_north, its_south - north) <= 2 * TOUCHING


def _cells(bounds: Bounds) -> Iterator[tuple[int, ...]]:
    spans = bounds.spans
    return product(*(range(int((low - TOUCHING) // CELL), int((high + TOUCHING) // CELL) + 1) for low, high in spans))
