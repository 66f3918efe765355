"""A deviation read on a piece: its verdict, which way to move the piece, and which later readings replace it."""

from collections.abc import Iterable
from typing import NamedTuple

from precast.calc.checks import Check, Status
from precast.calc.errors import BadInput, Problem, within
from precast.calc.text import Choice, Text, label
from precast.calc.units import MM, M, Quantity
from precast.design.mark import Mark
from precast.design.measures import AS_THE_STANDARD, GREATEST_HEIGHT, UPRIGHT, Measure, Tightened, judge

SAME_FLOOR = 1000
LEVELS = (Measure.LEVEL, Measure.LEVEL_CUMULATIVE, Measure.LEVEL_RUNWAY)


class Direction(Choice):
    """The design's own axes."""

    X = "x", "X"
    Y = "y", "Y"
    Z = "z", label("height")


AXES: dict[Measure, tuple[Direction | None, ...]] = {
    Measure.SECTION: (Direction.X, Direction.Y),
    Measure.PLUMB: (Direction.X, Direction.Y),
    Measure.LEAN: (Direction.X, Direction.Y),
    Measure.COLUMN_POSITION: (Direction.X, Direction.Y, Direction.Z),
    Measure.FOOTING_POSITION: (Direction.X, Direction.Y),
}
"""The measures that a form takes along more than one axis. A section's X is its width, and its Y its depth."""


class Reading(NamedTuple):
    """`spot` tells apart readings of one measure: the number of an end or a floor, or the neighbour's name."""

    measure: Measure
    deviation: float
    direction: Direction | None = None
    spot: str = ""
    height: float | None = None
    structure_length: float | None = None

    @classmethod
    def named(cls, name: str, deviation: float, height: float | None = None) -> "Reading":
        """`name` is a measure, perhaps with an axis: `plumb` or `plumb.x`. Only plumb and lean heed `height`."""
        measure, dot, axis = name.lower().partition(".")
        if dot and axis not in list(Direction):
            axes = [direction.value for direction in Direction]
            raise BadInput(Problem(Text("must be one of {choices}, not “{value}”", choices=axes, value=axis), measure))
        if height is not None:
            within(1, GREATEST_HEIGHT, height_mm=height)
        found = Measure.named(measure)
        return cls(found, deviation, Direction(axis) if dot else None, "", height if found in UPRIGHT else None)

    @property
    def axis(self) -> Direction | None:
        return Direction.Z if self.measure in LEVELS else self.direction

    @property
    def where(self) -> Text | None:
        if self.measure is Measure.SECTION and self.direction:
            return Text("Width") if self.direction is Direction.X else Text("Depth")
        parts: list[object] = [self.direction] if self.direction and self.measure not in LEVELS else []
        if self.measure is Measure.LEAN and self.height:
            parts.append(Text("at {height}", height=Quantity(self.height, M)))
        elif self.spot.isdecimal():
            parts.append(Text("end {number}", number=self.spot))
        elif self.spot:
            parts.append(Text("against {name}", name=self.spot))
        return Text("{name}", name=parts) if parts else None

    @property
    def title(self) -> Text:
        where = self.where
        return Text("{title} ({where})", title=self.measure, where=where) if where else Text(self.measure.label)

    def judged(self, mark: Mark, tightened: Tightened = AS_THE_STANDARD) -> list[Check]:
        checks = judge(
            mark,
            self.measure,
            self.deviation,
            height=self.height,
            structure_length=self.structure_length,
            tightened=tightened,
            where=self.where,
        )
        limit = governing_limit(checks)
        return [
            check.advising(self.correction(limit)) if check.status is Status.FAIL and limit is not None else check
            for check in checks
        ]

    def correction(self, limit: float) -> Text:
        least = Quantity(round(abs(self.deviation) - limit, 1), MM)
        if not self.measure.is_erection:
            return Text("It is {excess} beyond the limit: repair it, scrap it or have it approved", excess=least)
        return Text(
            "{move} by at least {least}; {whole} brings it to the design",
            move=way_back(self.measure, self.axis, self.deviation),
            least=least,
            whole=Quantity(abs(self.deviation), MM),
        )

    def is_replaced_by(self, later: Iterable["Reading"]) -> bool:
        """One with no direction speaks for both, so it takes readings along both axes to replace it."""
        covered = {reading.axis for reading in later if reading._speaks_of(self)}
        return None in covered or covered >= ({self.axis} if self.axis else {Direction.X, Direction.Y})

    def _speaks_of(self, other: "Reading") -> bool:
        if self.measure is not other.measure:
            return False
        if self.measure is Measure.LEAN and self.height and other.height:
            return abs(self.height - other.height) <= SAME_FLOOR
        return self.spot == other.spot or not (self.spot and other.spot)


def governing_limit(checks: Iterable[Check]) -> float | None:
    return min((check.limit for check in checks if check.limit is not None), default=None)


def way_back(measure: Measure, axis: Direction | None, deviation: float) -> Text:
    if axis is Direction.Z:
        return Text("Lower it") if deviation > 0 else Text("Raise it")
    if axis is None:
        return Text("Move the top back") if measure in UPRIGHT else Text("Move it back")
    towards = ("−" if deviation > 0 else "+") + axis.label
    if measure in UPRIGHT:
        return Text("Move the top towards {axis}", axis=towards)
    return Text("Move it towards {axis}", axis=towards)
