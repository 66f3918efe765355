"""Brings a survey onto the design's axes: a turn and a shift, by least squares, and never a change of scale."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from math import atan2, cos, hypot, sin
from statistics import fmean
from typing import NamedTuple

from precast.calc.checks import Check, Criterion, Phase, Status
from precast.calc.text import Text
from precast.calc.units import MM
from precast.design.survey.points import Point, folded

GREATEST_RESIDUAL = 5
RESIDUAL = Criterion("Residual at a control point", "control_residual", "NBR 9062 11.1", MM)


class Residual(NamedTuple):
    name: str
    dx: float
    dy: float
    dz: float | None

    @property
    def size(self) -> float:
        return round(max(hypot(self.dx, self.dy), abs(self.dz or 0)), 1)

    @property
    def check(self) -> Check:
        check = RESIDUAL.compare(Phase.ERECTION, self.size, GREATEST_RESIDUAL, Text("{name}", name=self.name))
        if check.status is Status.PASS:
            return check
        return check.advising(Text("Check the control point's name and coordinates, or measure it again"))


@dataclass(frozen=True, slots=True)
class Fit:
    """With no control points it moves nothing. A total station is levelled, so heights only shift."""

    rotation: float = 0
    shift_x: float = 0
    shift_y: float = 0
    shift_z: float = 0
    residuals: tuple[Residual, ...] = ()
    in_plan: bool = False
    in_height: bool = False

    def __call__(self, point: Point) -> Point:
        c, s = cos(self.rotation), sin(self.rotation)
        x, y = c * point.x - s * point.y + self.shift_x, s * point.x + c * point.y + self.shift_y
        return Point(point.name, x, y, None if point.z is None else point.z + self.shift_z)

    @property
    def checks(self) -> list[Check]:
        return [residual.check for residual in self.residuals]

    @property
    def is_sound(self) -> bool:
        return all(check.status is Status.PASS for check in self.checks)


def fit(measured: Sequence[Point], control: Sequence[Point]) -> Fit:
    """Every sighting of a control point counts. One point cannot turn a survey, so it only checks the set-up."""
    known = {folded(point.name): point for point in control}
    pairs = [(point, known[folded(point.name)]) for point in measured if folded(point.name) in known]
    in_plan = len({(design.x, design.y) for _, design in pairs}) > 1
    rises = [design.z - seen.z for seen, design in pairs if seen.z is not None and design.z is not None]
    rotation, shift_x, shift_y = _turn_and_shift(pairs) if in_plan else (0, 0, 0)
    move = Fit(rotation, shift_x, shift_y, fmean(rises) if rises else 0, (), in_plan, bool(rises))
    return replace(move, residuals=tuple(_residual(move(seen), design) for seen, design in pairs))


def _turn_and_shift(pairs: Sequence[tuple[Point, Point]]) -> tuple[float, float, float]:
    """As complex numbers, the best turn is the argument of Σ design · conjugate(seen), about their centres."""
    seen, design = ([complex(pair[side].x, pair[side].y) for pair in pairs] for side in (0, 1))
    seen_centre, design_centre = sum(seen) / len(seen), sum(design) / len(design)
    turn = sum((to - design_centre) * (at - seen_centre).conjugate() for at, to in zip(seen, design, strict=True))
    angle = atan2(turn.imag, turn.real)
    shift = design_centre - seen_centre * complex(cos(angle), sin(angle))
    return angle, shift.real, shift.imag


def _residual(seen: Point, design: Point) -> Residual:
    dz = None if seen.z is None or design.z is None else seen.z - design.z
    return Residual(design.name, seen.x - design.x, seen.y - design.y, dz)
