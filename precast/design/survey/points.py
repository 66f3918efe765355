"""The points that the design gives a place, and the points that a total station measures."""

import re
from dataclasses import dataclass
from math import hypot
from typing import NamedTuple
from unicodedata import combining, normalize

from precast.design.mark import Kind

Vector = tuple[float, float, float]

BASE, TOP, FOUNDATION, FIRST_END, SECOND_END = "B", "T", "F", "1", "2"
REACH = 500
"""A point further than this from the design is a wrong name or a wrong set-up, not a deviation."""


class Point(NamedTuple):
    name: str
    x: float
    y: float
    z: float | None = None

    def distance_to(self, other: "Point") -> float:
        """In plan."""
        return hypot(self.x - other.x, self.y - other.y)


@dataclass(frozen=True, slots=True)
class Stand:
    """A place in the building, as a surveyor sees it: a line from `start` to `end`.

    That is a column's axis, or the middle of any other piece's upper face. `aliases` are its other names.
    """

    name: str
    kind: Kind
    start: Vector
    end: Vector
    aliases: tuple[str, ...] = ()
    runway: bool = False

    @classmethod
    def in_box(
        cls, name: str, kind: Kind, centre: Vector, size: Vector, axes: tuple[Vector, Vector, Vector]
    ) -> "Stand":
        upright = max(range(3), key=lambda axis: abs(axes[axis][2]))
        rise = size[upright] / 2 if axes[upright][2] > 0 else -size[upright] / 2
        top = _along(centre, axes[upright], rise)
        if kind is Kind.COLUMN:
            return cls(name, kind, _along(centre, axes[upright], -rise), top)
        if kind in (Kind.FOOTING, Kind.PILE):
            return cls(name, kind, top, top)
        long = max((axis for axis in range(3) if axis != upright), key=lambda axis: size[axis])
        start, end = sorted(_along(top, axes[long], side * size[long] / 2) for side in (-1, 1))
        return cls(name, kind, start, end)

    @property
    def is_column(self) -> bool:
        return self.kind is Kind.COLUMN

    @property
    def roles(self) -> tuple[str, ...]:
        """The points to set out. A column may also be measured at its foundation, and at numbered floors."""
        if self.is_column:
            return BASE, TOP
        return (TOP,) if self.start == self.end else (FIRST_END, SECOND_END)

    def has_role(self, role: str) -> bool:
        return role in self.roles or (self.is_column and (role == FOUNDATION or role.isdecimal()))

    def point(self, role: str, z: float | None = None) -> Point:
        """With `z`, a column's point is taken on its axis at that height."""
        x, y, level = self.start if role in (BASE, FOUNDATION, FIRST_END) else self.end
        if self.is_column and z is not None and self.end[2] > self.start[2]:
            share = min(max((z - self.start[2]) / (self.end[2] - self.start[2]), 0), 1)
            x, y, _ = (low + share * (high - low) for low, high in zip(self.start, self.end, strict=True))
        return Point(f"{self.name}.{role}", x, y, level)


class Sighting(NamedTuple):
    """How far a point is from the design. `z` is where it was seen; `dz` is None if that says nothing."""

    stand: Stand
    role: str
    dx: float
    dy: float
    dz: float | None
    z: float | None = None

    @property
    def design(self) -> Point:
        return self.stand.point(self.role, self.z)


def folded(name: str) -> str:
    """Names as instruments mangle them: one case, no accents, any separator, and no leading zeros."""
    letters = "".join(each for each in normalize("NFKD", name.upper()) if not combining(each))
    return re.sub(r"[\W_]+", ".", letters).rstrip(".").lstrip("0.")


def _along(point: Vector, direction: Vector, distance: float) -> Vector:
    x, y, z = (round(start + distance * step, 1) for start, step in zip(point, direction, strict=True))
    return x, y, z
