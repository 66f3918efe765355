"""Where the bars of a piece list lie in the section: in layers from each face, as many to a layer as fit."""

from collections.abc import Sequence
from math import cos, dist, pi, sin
from typing import NamedTuple

from precast.calc.errors import BadInput, Problem
from precast.calc.text import Text
from precast.calc.units import MM, Quantity
from precast.codes.nbr6118.bending import clear_gaps
from precast.design.description.steel import Bars, PlacedBar
from precast.design.shapes import BaseShape, Pile, Rectangle


class Bar(NamedTuple):
    """x runs from the middle of the width, and y up from the bottom face."""

    x: float
    y: float
    diameter: float


def lay_out(shape: BaseShape, inset: float, bottom: Sequence[Bars], top: Sequence[Bars], stone: float) -> list[Bar]:
    """`inset` is the cover plus the stirrup, and `stone` the aggregate's size."""
    if isinstance(shape, Pile):
        return _round_a_circle(shape, inset, [*bottom, *top], stone)
    lower = _layers(shape, inset, bottom, stone, "bottom_bars")
    upper = _layers(shape, inset, top, stone, "top_bars")
    if lower and upper and max(y + size / 2 for _, y, size in lower) > min(y - size / 2 for _, y, size in upper):
        raise BadInput(Problem(Text("the top bars and the bottom bars run into each other"), "top_bars"))
    return lower + upper


def place(shape: BaseShape, placed: Sequence[PlacedBar], others: Sequence[Bar]) -> list[Bar]:
    bars, problems = list(others), []
    for index, given in enumerate(placed):
        bar, field = Bar(given.x_mm, given.y_mm, given.diameter_mm), f"placed_bars.{index}"
        if shape.outline.clearance(bar[:2]) < bar.diameter / 2:
            problems.append(Problem(Text("the bar lies outside the concrete"), field))
        elif any(dist(bar[:2], other[:2]) < (bar.diameter + other.diameter) / 2 - 1e-6 for other in bars):
            problems.append(Problem(Text("the bar overlaps another"), field))
        bars.append(bar)
    if problems:
        raise BadInput(*problems)
    return bars


def _layers(shape: BaseShape, inset: float, groups: Sequence[Bars], stone: float, field: str) -> list[Bar]:
    left = sorted((group.diameter_mm for group in groups for _ in range(group.count)), reverse=True)
    bars: list[Bar] = []
    reached = inset
    while left:
        size = left[0]
        across, between = clear_gaps(size, stone)
        y = reached + size / 2 if field == "bottom_bars" else shape.depth - reached - size / 2
        row = _row(shape, y, inset + size / 2, size + across, len(left))
        furthest = shape.depth / 2 if bars else shape.depth
        if not row or reached + size > furthest or not _inside(shape, row, y, size):
            raise _no_room(groups, inset, field)
        middle = sum(row) / len(row)
        row.sort(key=lambda x: -abs(x - middle))  # the thickest bars go to the corners
        bars += map(Bar, row, [y] * len(row), left)
        left = left[len(row) :]
        reached += size + between
    return bars


def _row(shape: BaseShape, y: float, inset: float, pitch: float, wanted: int) -> list[float]:
    rooms = [right - left - 2 * inset + 1e-6 for left, right in shape.outline.spans(y)]
    capacity = sum(int(room // pitch) + 1 for room in rooms if room >= 0)
    return shape.outline.spread(y, min(wanted, capacity), inset)


def _inside(shape: BaseShape, row: Sequence[float], y: float, size: float) -> bool:
    return isinstance(shape, Rectangle) or all(shape.outline.clearance((x, y)) >= size / 2 for x in row)


def _round_a_circle(shape: Pile, inset: float, groups: Sequence[Bars], stone: float) -> list[Bar]:
    sizes = [group.diameter_mm for group in groups for _ in range(group.count)]
    if not sizes:
        return []
    size, turn = max(sizes), 2 * pi / len(sizes)
    radius = shape.depth / 2 - inset - size / 2
    if radius < ((shape.core_mm or 0) + size) / 2 or radius * turn < size + clear_gaps(size, stone)[0]:
        raise _no_room(groups, inset, "bottom_bars")
    return [Bar(radius * sin(turn * i), shape.depth / 2 - radius * cos(turn * i), each) for i, each in enumerate(sizes)]


def _no_room(groups: Sequence[Bars], inset: float, field: str) -> BadInput:
    bars, inside = " + ".join(map(str, groups)), Quantity(inset, MM)
    return BadInput(
        Problem(Text("{bars} do not fit inside {inset} of cover and stirrup", bars=bars, inset=inside), field)
    )
