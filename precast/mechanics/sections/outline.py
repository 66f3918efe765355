"""The concrete of a cross-section: a polygon with voids, and its exact geometric properties."""

from collections.abc import Iterator, Sequence
from functools import cached_property
from itertools import pairwise
from math import cos, dist, hypot, pi, sin, sqrt
from typing import NamedTuple

Point = tuple[float, float]
Ring = tuple[Point, ...]
CIRCLE_SIDES = 24


class Properties(NamedTuple):
    """Area, centroid, and second moments about the centroid. `i_x` resists sagging, and `i_y` sideways bending."""

    area: float
    x: float
    y: float
    i_x: float
    i_y: float
    i_xy: float

    def stress(self, y: float, axial: float, moment: float) -> float:
        """At a height, under a force at the centroid and a moment about the horizontal axis."""
        return axial / self.area + moment * (y - self.y) / self.i_x


class Band(NamedTuple):
    """The edges that run between the same two heights, summed, so that a void's band has a negative width.

    With t from 0 at `low` to 1 at `high`, the width is b0 + b1·t and its first moment about x = 0 is q0 + q1·t + q2·t².
    """

    low: float
    high: float
    b0: float
    b1: float
    q0: float
    q1: float
    q2: float


class Outline:
    """`rings` holds the boundary, anticlockwise, and then each void, clockwise."""

    def __init__(self, boundary: Sequence[Point], voids: Sequence[Sequence[Point]] = ()) -> None:
        self.rings = (_wound(boundary, anticlockwise=True), *(_wound(void, anticlockwise=False) for void in voids))
        xs, ys = zip(*boundary, strict=True)
        self.left: float = min(xs)
        self.right: float = max(xs)
        self.bottom: float = min(ys)
        self.top: float = max(ys)

    @property
    def edges(self) -> Iterator[tuple[Point, Point]]:
        return (edge for ring in self.rings for edge in edges_of(ring))

    @cached_property
    def properties(self) -> Properties:
        area = s_x = s_y = i_x = i_y = i_xy = 0.0
        for (x0, y0), (x1, y1) in self.edges:
            twice = x0 * y1 - x1 * y0
            area += twice / 2
            s_x += twice * (y0 + y1) / 6
            s_y += twice * (x0 + x1) / 6
            i_x += twice * (y0 * y0 + y0 * y1 + y1 * y1) / 12
            i_y += twice * (x0 * x0 + x0 * x1 + x1 * x1) / 12
            i_xy += twice * (x0 * (2 * y0 + y1) + x1 * (y0 + 2 * y1)) / 24
        x, y = s_y / area, s_x / area
        return Properties(area, x, y, i_x - area * y * y, i_y - area * x * x, i_xy - area * x * y)

    @cached_property
    def perimeter(self) -> float:
        """Of the boundary alone."""
        return sum(dist(*edge) for edge in edges_of(self.rings[0]))

    @cached_property
    def bands(self) -> tuple[Band, ...]:
        """By Green's theorem, the integral of any function of height is a sum over these. The highest come first."""
        sums: dict[tuple[float, float], tuple[float, ...]] = {}
        for (x0, y0), (x1, y1) in self.edges:
            if y0 != y1:
                heights, sign, x, run = ((y0, y1), 1, x0, x1 - x0) if y0 < y1 else ((y1, y0), -1, x1, x0 - x1)
                terms = (sign * x, sign * run, sign * x * x / 2, sign * x * run, sign * run * run / 2)
                sums[heights] = tuple(map(sum, zip(sums[heights], terms, strict=True))) if heights in sums else terms
        return tuple(sorted((Band(*heights, *terms) for heights, terms in sums.items()), key=lambda band: -band.high))

    @cached_property
    def inverted(self) -> "Outline":
        """Turned by half a circle about the origin."""
        boundary, *voids = ([(-x, -y) for x, y in ring] for ring in self.rings)
        return Outline(boundary, voids)

    def turned(self, angle: float) -> "Outline":
        """Turned anticlockwise about the origin."""
        c, s = cos(angle), sin(angle)
        boundary, *voids = ([(x * c - y * s, x * s + y * c) for x, y in ring] for ring in self.rings)
        return Outline(boundary, voids)

    def above(self, level: float) -> tuple[float, float, float]:
        """Area, first moment and second moment, about a level, of what lies above it."""
        area = first = second = 0.0
        for low, high, b0, b1, _, _, _ in self.bands:
            if high <= level:
                break
            upper = b0 + b1
            lower = b0 if low >= level else b0 + b1 * (level - low) / (high - low)
            near, far = max(low - level, 0), high - level
            height = far - near
            area += height * (lower + upper) / 2
            first += height * (lower * (2 * near + far) + upper * (near + 2 * far)) / 6
            middle = (near + far) ** 2
            second += height * (lower * (middle + 2 * near * near) + upper * (middle + 2 * far * far)) / 12
        return area, first, second

    def spans(self, level: float) -> list[tuple[float, float]]:
        """The stretches of concrete, left to right, that a line just above a level passes through."""
        crossings = sorted(
            x0 + (x1 - x0) * (level - y0) / (y1 - y0)
            for (x0, y0), (x1, y1) in self.edges
            if (y0 <= level) != (y1 <= level)
        )
        return list(zip(crossings[::2], crossings[1::2], strict=True))

    def width_at(self, level: float) -> float:
        """Of concrete, just above a level."""
        return sum(
            b0 + b1 * (level - low) / (high - low) for low, high, b0, b1, *_ in self.bands if low <= level < high
        )

    def least_width(self, low: float, high: float) -> float:
        hair = (high - low) * 1e-12
        corners = {y for band in self.bands for y in band[:2] if low < y < high}
        return min(self.width_at(y) for y in (low, high - hair, *corners, *(y - hair for y in corners)))

    def clearance(self, point: Point) -> float:
        """The distance from a point to the nearest face, a void's included; negative outside the concrete."""
        nearest = min(_distance(point, *edge) for edge in self.edges)
        return nearest if any(left < point[0] < right for left, right in self.spans(point[1])) else -nearest

    def share_out(self, level: float, count: int) -> list[tuple[float, float, int]]:
        """Each stretch of concrete at a level, with its share, by width, of a row of bars."""
        spans = self.spans(level)
        shares = [0] * len(spans)
        for _ in range(count if spans else 0):
            shares[max(range(len(spans)), key=lambda i: round((spans[i][1] - spans[i][0]) / (shares[i] + 0.5), 6))] += 1
        return [(left, right, share) for (left, right), share in zip(spans, shares, strict=True)]

    def spread(self, level: float, count: int, inset: float) -> list[float]:
        """Where a row of bars goes, the outermost of each web `inset` from its faces."""
        places = []
        for left, right, share in self.share_out(level, count):
            pitch = max(right - left - 2 * inset, 0) / (share - 1) if share > 1 else 0
            places += [(left + right) / 2 + pitch * (index - (share - 1) / 2) for index in range(share)]
        return places


def edges_of(ring: Sequence[Point]) -> Iterator[tuple[Point, Point]]:
    return pairwise((*ring, ring[0]))


def signed_area(ring: Sequence[Point]) -> float:
    return sum(x0 * y1 - x1 * y0 for (x0, y0), (x1, y1) in edges_of(ring)) / 2


def box(width: float, depth: float, bottom: float = 0, middle: float = 0) -> Ring:
    left, right, top = middle - width / 2, middle + width / 2, bottom + depth
    return (left, bottom), (right, bottom), (right, top), (left, top)


def mirrored(right_half: Sequence[Point]) -> Ring:
    """A ring that is symmetric about x = 0, from its right half, bottom to top."""
    return tuple(dict.fromkeys([*right_half, *((-x, y) for x, y in reversed(right_half))]))


def oval(centre: Point, width: float, height: float) -> Ring:
    """Two half circles joined by upright sides, as a polygon that keeps the circle's area."""
    step, quarter = 2 * pi / CIRCLE_SIDES, CIRCLE_SIDES // 4
    radius, straight = width / 2 * sqrt(step / sin(step)), (height - width) / 2
    upper = [(radius * cos((i + 0.5) * step), radius * sin((i + 0.5) * step) + straight) for i in range(quarter)]
    half = [*((x, -y) for x, y in reversed(upper)), *upper]
    return tuple((centre[0] + x, centre[1] + y) for x, y in mirrored(half))


def _wound(ring: Sequence[Point], *, anticlockwise: bool) -> Ring:
    return tuple(ring if (signed_area(ring) > 0) == anticlockwise else reversed(ring))


def _distance(point: Point, start: Point, end: Point) -> float:
    run, rise, x, y = end[0] - start[0], end[1] - start[1], point[0] - start[0], point[1] - start[1]
    along = min(max((x * run + y * rise) / (run * run + rise * rise), 0), 1)
    return hypot(x - along * run, y - along * rise)
