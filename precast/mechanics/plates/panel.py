"""A rectangular panel and its edges. x runs from west to east, and y from south to north."""

from collections.abc import Iterator, Sequence
from math import sqrt
from typing import NamedTuple

from precast.calc.text import Choice, label

Place = tuple[float, float]


class Support(Choice):
    SIMPLE = "simple", label("Simply supported##edge")
    FIXED = "fixed", label("Fixed##edge")
    FREE = "free", label("Free##edge")


class Side(Choice):
    WEST = "west", label("West edge")
    EAST = "east", label("East edge")
    SOUTH = "south", label("South edge")
    NORTH = "north", label("North edge")

    @property
    def axis(self) -> int:
        """That of the span which ends here: 0 for x, and 1 for y."""
        return 0 if self in (Side.WEST, Side.EAST) else 1

    @property
    def end(self) -> int:
        return 0 if self in (Side.WEST, Side.SOUTH) else 1

    @property
    def opposite(self) -> "Side":
        return ENDS[self.axis][1 - self.end]


ENDS = (Side.WEST, Side.EAST), (Side.SOUTH, Side.NORTH)
# Lines at 45° between like edges, and at 60° from a fixed edge beside a simple one.
_REACH = {Support.SIMPLE: 1.0, Support.FIXED: sqrt(3)}


class Panel(NamedTuple):
    """`edges` are in the order west, east, south, north."""

    spans: tuple[float, float]
    edges: tuple[Support, ...]

    def support(self, side: Side) -> Support:
        return self.edges[2 * side.axis + side.end]

    def ends(self, axis: int) -> tuple[Support, ...]:
        return self.edges[2 * axis : 2 * axis + 2]

    def length(self, side: Side) -> float:
        return self.spans[1 - side.axis]

    @property
    def held(self) -> list[Side]:
        return [side for side in Side if self.support(side) is not Support.FREE]

    @property
    def stands(self) -> bool:
        return Support.FIXED in self.edges or len(self.held) > 1

    def nearest(self, place: Place) -> Side:
        """The edge that takes a load at this place."""
        return min(self.held, key=lambda side: self._remoteness(side, place))

    def region(self, side: Side) -> list[Place]:
        """The outline of all the places whose load this edge takes."""
        lx, ly = self.spans
        outline: list[Place] = [(0, 0), (lx, 0), (lx, ly), (0, ly)]
        for other in self.held:
            outline = list(_cut(outline, [self._remoteness(other, at) - self._remoteness(side, at) for at in outline]))
        return outline

    def area(self, side: Side) -> float:
        outline = self.region(side)
        return sum(a[0] * b[1] - b[0] * a[1] for a, b in zip(outline, outline[1:] + outline[:1], strict=True)) / 2

    def _remoteness(self, side: Side, place: Place) -> float:
        distance = self.spans[side.axis] - place[side.axis] if side.end else place[side.axis]
        return distance / _REACH[self.support(side)]


def _cut(outline: Sequence[Place], heights: Sequence[float]) -> Iterator[Place]:
    """The part of a convex outline over which a plane, of these heights at its corners, is not negative."""
    for index, ((x, y), height) in enumerate(zip(outline, heights, strict=True)):
        (x0, y0), before = outline[index - 1], heights[index - 1]
        if before * height < 0:
            share = before / (before - height)
            yield x0 + share * (x - x0), y0 + share * (y - y0)
        if height >= 0:
            yield x, y
