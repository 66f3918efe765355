"""The box around a piece, and which of its sides are the length, the width and the depth."""

from typing import NamedTuple

import numpy as np
import shapely

from precast.design.mark import Kind
from precast.exchange.ifc.solids import Array

PLATES = (Kind.SLAB, Kind.PANEL, Kind.TILE)
WORTH_TURNING = 0.95


class Box(NamedTuple):
    """`axes` holds a unit vector in each row, and `size` the extent along each."""

    centre: Array
    size: Array
    axes: Array

    @property
    def volume(self) -> float:
        return float(self.size.prod())

    @property
    def upright(self) -> int:
        """The axis nearest to the vertical."""
        return int(np.abs(self.axes[:, 2]).argmax())

    def local(self, points: Array) -> Array:
        return (points - self.centre) @ self.axes.T


def box_around(points: Array, axes: Array, volume: float) -> Box:
    """In the axes that the piece was drawn in, unless turning them gives a clearly smaller box."""
    box = _box(points, axes)
    for _ in range(2):  # once in plan, and once more for a slope
        if volume >= WORTH_TURNING * box.volume:
            break
        turned = min((_turned(points, box, axis) for axis in range(3)), key=lambda each: each.volume)
        if turned.volume >= WORTH_TURNING * box.volume:
            break
        box = turned
    return box


def in_order(box: Box, kind: Kind) -> Box:
    """Length, width, depth. A plate's depth is its thickness, as it lies in the mould; a beam's is upright."""
    length, middle, least = (int(axis) for axis in np.argsort(-box.size.round(), kind="stable"))
    if kind is Kind.FOOTING and box.upright == length:
        order = [middle, least, length]
    elif kind in (Kind.COLUMN, Kind.PILE):
        order = [length, least, middle]
    elif kind in PLATES or abs(box.axes[least, 2]) >= abs(box.axes[middle, 2]) - 1e-6:
        order = [length, middle, least]
    else:
        order = [length, least, middle]
    along, _, up = (axis * np.sign(axis @ (1e-2, 1e-4, 1) or 1) for axis in box.axes[order])
    return Box(box.centre, box.size[order], np.array([along, np.cross(up, along), up]))


def _box(points: Array, axes: Array) -> Box:
    local = points @ axes.T
    low, high = local.min(axis=0), local.max(axis=0)
    return Box((low + high) / 2 @ axes, high - low, axes)


def _turned(points: Array, box: Box, about: int) -> Box:
    plane = np.delete(box.axes, about, axis=0)
    rectangle = shapely.oriented_envelope(shapely.linestrings(np.tile((points - box.centre) @ plane.T, (2, 1))))
    if not shapely.area(rectangle):
        return box
    first, second = shapely.get_coordinates(rectangle)[:2]
    side = (second - first) @ plane / np.linalg.norm(second - first)
    return _box(points, np.array([side, np.cross(box.axes[about], side), box.axes[about]]))
