"""A production problem, and the pours that answer it."""

from collections import Counter
from collections.abc import Collection, Iterable, Iterator, Mapping
from datetime import date
from typing import Annotated, Self

from pydantic import Field, StringConstraints, model_validator

from precast.calc import errors
from precast.calc.schema import Schema, entry
from precast.calc.text import Text
from precast.calc.units import CM, M

MOST_PIECES = 200_000
MOST_FAMILIES = 2000
MOST_LINES = 1000
LONGEST_WAIT = 365
MOST_FAULTS = 20
FIRST_DAY, LAST_DAY = date(2000, 1, 1), date(2100, 1, 1)

Name = Annotated[str, StringConstraints(strip_whitespace=False, min_length=1, max_length=200)]
Day = Annotated[date, Field(ge=FIRST_DAY, le=LAST_DAY)]
Price = Annotated[float, Field(ge=0, le=1e9)]


class Costs(Schema):
    late_piece_day: Annotated[Price, entry("One piece, one day late")] = 0
    pour: Annotated[Price, entry("One pour")] = 0
    changeover: Annotated[Price, entry("One changeover")] = 0
    stock_m3_day: Annotated[Price, entry("One m³, one day in stock")] = 0
    moved_piece: Annotated[Price, entry("One piece moved from the last plan")] = 0


class Family(Schema):
    """Pieces that can share a pour. Cycle and cure are calendar days."""

    name: Annotated[Name, entry("Name")]
    gap_mm: Annotated[float, entry("Gap between pieces", CM, ge=0, le=100_000)]
    cycle_days: Annotated[int, entry("Cycle: from one pour to the next", ge=0, le=LONGEST_WAIT)]
    cure_days: Annotated[int, entry("Cure: from the pour to delivery", ge=0, le=LONGEST_WAIT)]


class Line(Schema):
    """A mould or a long bed. `set_up_for` and `free_on` are how its last pour before the start left it."""

    name: Annotated[Name, entry("Name")]
    families: tuple[Name, ...]
    length_mm: Annotated[float, entry("Length", M, ge=1, le=1_000_000)]
    max_pieces: Annotated[int | None, entry("Most pieces in a pour", ge=1, le=1_000_000)] = None
    changeover_days: Annotated[int, entry("Working days to change family", ge=0, le=LONGEST_WAIT)]
    set_up_for: Name | None = None
    free_on: Day | None = None


class Piece(Schema):
    id: Name
    family: Name
    length_mm: Annotated[float, Field(gt=0, le=10_000_000)]
    volume_m3: Annotated[float, Field(gt=0, le=1_000_000)]
    due: Day
    earliest: Day | None = None


class Pour(Schema):
    line: Name
    date: date
    pieces: tuple[Name, ...]


class Problem(Schema):
    """`pinned` pours stay as they are. `previous` is the last plan: each piece that leaves it costs `moved_piece`."""

    start: Day
    weekdays: Annotated[tuple[Annotated[int, Field(ge=1, le=7)], ...], Field(min_length=1)]
    holidays: tuple[date, ...] = ()
    concrete_m3_per_day: Annotated[float, Field(gt=0)]
    costs: Costs
    families: Annotated[tuple[Family, ...], Field(max_length=MOST_FAMILIES)]
    lines: Annotated[tuple[Line, ...], Field(max_length=MOST_LINES)]
    pieces: Annotated[tuple[Piece, ...], Field(max_length=MOST_PIECES)]
    pinned: tuple[Pour, ...] = ()
    previous: tuple[Pour, ...] = ()

    @classmethod
    def read(cls, given: Mapping[str, object]) -> Self:
        """A file may carry a `reference_cost` to compare plans with; it is dropped unread."""
        try:
            return super().read({key: given[key] for key in given if key != "reference_cost"})
        except errors.BadInput as error:
            raise errors.BadInput(*error.problems[:MOST_FAULTS]) from None

    def unpinning(self, pours: Collection[Pour]) -> Self:
        return self.model_copy(update={"pinned": tuple(pour for pour in self.pinned if pour not in pours)})

    @model_validator(mode="after")
    def _names_agree(self) -> Self:
        if faults := [*self._repeated_names(), *self._unknown_names()]:
            raise errors.BadInput(*faults)
        return self

    def _repeated_names(self) -> Iterator[errors.Problem]:
        for field, names in (
            ("families", (family.name for family in self.families)),
            ("lines", (line.name for line in self.lines)),
            ("pieces", (piece.id for piece in self.pieces)),
            ("pinned", (piece for pour in self.pinned for piece in pour.pieces)),
            ("previous", (piece for pour in self.previous for piece in pour.pieces)),
        ):
            for name in (name for name, times in Counter(names).items() if times > 1):
                yield errors.Problem(Text("“{name}” appears more than once", name=name), field)

    def _unknown_names(self) -> Iterator[errors.Problem]:
        families = {family.name for family in self.families}
        for index, line in enumerate(self.lines):
            yield from _unknown(line.families, families, "families", f"lines.{index}.families")
            yield from _unknown(filter(None, [line.set_up_for]), families, "families", f"lines.{index}.set_up_for")
        for index, piece in enumerate(self.pieces):
            yield from _unknown([piece.family], families, "families", f"pieces.{index}.family")
        lines, pieces = {line.name for line in self.lines}, {piece.id for piece in self.pieces}
        for index, pour in enumerate(self.pinned):
            yield from _unknown([pour.line], lines, "lines", f"pinned.{index}.line")
            yield from _unknown(pour.pieces, pieces, "pieces", f"pinned.{index}.pieces")


def _unknown(names: Iterable[str], known: set[str], among: str, field: str) -> Iterator[errors.Problem]:
    for name in names:
        if name not in known:
            yield errors.Problem(Text("“{name}” is not listed in {among}", name=name, among=among), field)
