"""Names a place by the grid lines nearest to it: “3/A” for a column, “3-4/A” for a beam."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from typing import NamedTuple

import ifcopenshell
import numpy as np
from ifcopenshell import entity_instance as Entity

from precast.exchange.ifc.boxes import Box
from precast.exchange.ifc.solids import Array, Shapes, Unusual, curve_points
from precast.exchange.words import tidy


class Lines(NamedTuple):
    """One direction of a grid, in plan and in mm."""

    tags: Sequence[str]
    starts: Array
    spans: Array

    def distances(self, point: Array) -> Array:
        offset = point - self.starts
        share = ((offset * self.spans).sum(axis=1) / (self.spans**2).sum(axis=1)).clip(0, 1)
        return np.asarray(np.linalg.norm(offset - share[:, None] * self.spans, axis=1))


class Grids:
    def __init__(self, model: ifcopenshell.file, shapes: Shapes) -> None:
        found = {}
        for grid in model.by_type("IfcGrid"):
            with suppress(Unusual):
                directions = [_lines(axes, grid, shapes) for axes in (grid.UAxes, grid.VAxes)]
                found[repr(directions)] = directions  # each level repeats the grid
        self.grids = list(found.values())

    def name(self, box: Box) -> str | None:
        if not self.grids:
            return None
        grid = min(self.grids, key=lambda grid: sum(lines.distances(box.centre[:2]).min() for lines in grid))
        ends = [(box.centre + side * box.axes[0] * box.size[0] / 2)[:2] for side in (-1, 1)]
        nearest = [sorted({int(lines.distances(end).argmin()) for end in ends}) for lines in grid]
        tags = (
            sorted((lines.tags[at] for at in each), key=_natural) for lines, each in zip(grid, nearest, strict=True)
        )
        return "/".join(("…" if "-" in "".join(pair) else "-").join(pair) for pair in tags)


def _natural(tag: str) -> tuple[int, str]:
    return len(tag), tag


def _lines(axes: Sequence[Entity], grid: Entity, shapes: Shapes) -> Lines:
    placement = shapes.placement(grid.ObjectPlacement)
    straight = dict(_straight(axes))
    if not straight:
        raise Unusual
    ends = (np.array(list(straight.values())) @ placement[:2, :2].T + placement[:2, 3]) * shapes.millimetres
    return Lines(list(straight), ends[:, 0], ends[:, 1] - ends[:, 0])


def _straight(axes: Sequence[Entity]) -> Iterator[tuple[str, Array]]:
    for axis in axes or ():
        with suppress(Unusual):
            ends = curve_points(axis.AxisCurve)[[0, -1]]
            if tidy(axis.AxisTag or "") and (ends[0] != ends[1]).any():
                yield tidy(axis.AxisTag), ends
