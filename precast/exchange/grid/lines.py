"""A building's grid lines and levels, and where on them each mark's pieces go. In mm."""

import re
from collections.abc import Iterator, Sequence
from functools import cached_property
from itertools import product
from typing import Annotated, NamedTuple, Self

from pydantic import model_validator

from precast.calc.errors import BadInput, Problem
from precast.calc.schema import Schema, entry
from precast.calc.text import Choice, Text, label, shortened
from precast.calc.units import M
from precast.exchange.tables.sheets import column_letters
from precast.exchange.words import fold

FARTHEST = 1e10
MOST_LINES = 600
NAMES_LISTED = 30


class Measured(Choice):
    X = "x", label("Line at X")
    Y = "y", label("Line at Y")
    LEVEL = "level", label("Level##of a building")


class Run(Choice):
    X = "x", label("Along X")
    Y = "y", label("Along Y")


class Line(NamedTuple):
    name: str
    at: float


class Lines(Schema):
    """One line or level, or several evenly spaced, whose names count on from the first: 1, 2, 3 or A, B, C."""

    name: Annotated[str, entry("Name", min_length=1, max_length=40)]
    measured: Annotated[Measured, entry("Direction")]
    at_mm: Annotated[float, entry("Coordinate", M, ge=-FARTHEST, le=FARTHEST)]
    count: Annotated[int | None, entry("How many, if repeated", ge=1, le=MOST_LINES)] = None
    spacing_mm: Annotated[float | None, entry("Spacing", M, ge=-1e6, le=1e6)] = None

    @model_validator(mode="after")
    def _can_be_repeated(self) -> Self:
        if (self.count or 1) > 1 and not self.spacing_mm:
            raise BadInput(Problem(Text("is required"), "spacing_mm"))
        if (self.count or 1) > 1 and not _COUNTED.fullmatch(self.name):
            raise BadInput(Problem(Text("must end in a number or be one letter, to be counted on from"), "name"))
        return self

    def each(self) -> Iterator[Line]:
        yield Line(self.name, self.at_mm)
        for step in range(1, self.count or 1):
            yield Line(_counted_on(self.name, step), self.at_mm + step * (self.spacing_mm or 0))


class Placement(Schema):
    """A mark's pieces over the rectangle between two crossings, with their undersides on a level."""

    mark: Annotated[str, entry("Mark", min_length=1, max_length=80)]
    start: Annotated[str, entry("From crossing", min_length=1, max_length=90)]
    end: Annotated[str | None, entry("To crossing", max_length=90)] = None
    level: Annotated[str, entry("Level##of a building", min_length=1, max_length=40)]
    run: Annotated[Run | None, entry("Runs")] = None
    per_bay: Annotated[int | None, entry("Side by side in each bay", ge=1, le=200)] = None
    dx_mm: Annotated[float | None, entry("Offset along X", M, ge=-1e6, le=1e6)] = None
    dy_mm: Annotated[float | None, entry("Offset along Y", M, ge=-1e6, le=1e6)] = None
    dz_mm: Annotated[float | None, entry("Underside above the level", M, ge=-1e6, le=1e6)] = None


class Grid(Schema):
    lines: Annotated[tuple[Lines, ...], entry("Grid lines and levels", max_length=MOST_LINES)] = ()
    placements: Annotated[tuple[Placement, ...], entry("Where each mark goes", max_length=20_000)] = ()

    @model_validator(mode="after")
    def _names_one_thing_each(self) -> Self:
        if sum(row.count or 1 for row in self.lines) > MOST_LINES:
            raise BadInput(Text("A grid has at most {limit} lines and levels", limit=MOST_LINES))
        seen = set()
        for index, row in enumerate(self.lines):
            for line in row.each():
                if (key := (row.measured is Measured.LEVEL, _plain(line.name))) in seen:
                    raise BadInput(Problem(Text("“{name}” is given twice", name=line.name), f"lines.{index}.name"))
                seen.add(key)
        return self

    def of(self, measured: Measured) -> list[Line]:
        """In rising order."""
        return self._in_order[measured]

    def crossing(self, name: str) -> tuple[Line, Line]:
        """As people write it: A1, 1A, A/1 or 1-A."""
        found = self._crossings.get(_plain(name), [])
        if len(found) > 1:
            found = [(x, y) for x, y in found if fold(name) in (fold(f"{x.name} {y.name}"), fold(f"{y.name} {x.name}"))]
        if len(found) != 1:
            names = {side.value: _listed(self.of(side)) for side in (Measured.X, Measured.Y)}
            raise BadInput(Text("“{name}” is no crossing of one line of {x} with one of {y}", name=name, **names))
        return found[0]

    def level(self, name: str) -> Line:
        levels = self.of(Measured.LEVEL)
        for level in levels:
            if _plain(level.name) == _plain(name):
                return level
        raise BadInput(Text("“{name}” is none of the levels: {levels}", name=name, levels=_listed(levels)))

    @cached_property
    def _in_order(self) -> dict[Measured, list[Line]]:
        return {
            side: sorted((line for row in self.lines if row.measured is side for line in row.each()), key=_coordinate)
            for side in Measured
        }

    @cached_property
    def _crossings(self) -> dict[str, list[tuple[Line, Line]]]:
        found: dict[str, list[tuple[Line, Line]]] = {}
        for x, y in product(self.of(Measured.X), self.of(Measured.Y)):
            for written in {_plain(x.name + y.name), _plain(y.name + x.name)}:
                found.setdefault(written, []).append((x, y))
        return found


_COUNTED = re.compile(r"(.*?)([0-9]+)|([A-Za-z])")


def _counted_on(name: str, step: int) -> str:
    stem, digits, letter = next(_COUNTED.finditer(name)).groups()
    if digits:
        return f"{stem}{int(digits) + step:0{len(digits)}}"
    return column_letters(ord(letter.upper()) - ord("A") + step)


def _plain(name: str) -> str:
    """Line A′ is not line A, and level −1 is not level 1."""
    marked = re.sub(r"^[-−]|(?<=\s)[-−](?=\d)", "minus", re.sub("['′’]", "prime", name))
    return fold(marked).replace(" ", "")


def _coordinate(line: Line) -> float:
    return line.at


def _listed(lines: Sequence[Line]) -> object:
    return shortened([line.name for line in lines], NAMES_LISTED) or None
