"""The boxes that a grid's placements stand for."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import islice, pairwise, product
from typing import NamedTuple, TypeVar

from precast.calc.errors import BadInput, Problem
from precast.calc.text import Text
from precast.design.description.rigging import Posture
from precast.design.mark import Kind, Mark
from precast.exchange.grid.lines import Grid, Line, Measured, Placement, Run
from precast.exchange.job import Place, Vector

Found = TypeVar("Found")

MOST_PLACES = 100_000
UP = (0.0, 0.0, 1.0)
# Along a run, and to its left.
_IN_PLAN = {Run.X: ((1.0, 0.0, 0.0), (0.0, 1.0, 0.0)), Run.Y: ((0.0, 1.0, 0.0), (-1.0, 0.0, 0.0))}


class Spot(NamedTuple):
    """Where a piece's middle falls in one direction. `number` tells apart those that share a bay."""

    name: str
    at: float
    number: int | None = None


def places_on(grid: Grid, marks: Mapping[str, Mark]) -> dict[str, list[Place]]:
    """By mark. Each problem's field is the path of the placement's own, as in `placements.3.level`."""
    placed: dict[tuple[str, Vector], Place] = {}
    problems: list[Problem] = []
    for index, row in enumerate(grid.placements):
        try:
            for place in islice(_places(grid, row, marks), MOST_PLACES + 1):
                if placed.setdefault((row.mark, place.centre), place) is not place:
                    raise BadInput(Problem(Text("puts a second piece at {place}", place=place.name), "start"))
        except BadInput as error:
            where = Text("Placement {number} ({mark})", number=index + 1, mark=row.mark)
            problems += (Problem(each.cause, f"placements.{index}.{each.field}", where) for each in error.problems)
        if len(placed) > MOST_PLACES:
            raise BadInput(Text("The grid gives more than the limit of {limit} places", limit=MOST_PLACES))
    if problems:
        raise BadInput(*problems)
    return _named_apart(placed)


def _places(grid: Grid, row: Placement, marks: Mapping[str, Mark]) -> Iterator[Place]:
    if (mark := marks.get(row.mark)) is None:
        raise BadInput(Problem(Text("is no mark of this project"), "mark"))
    size = _size(mark)
    start, end = _sought("start", grid.crossing, row.start), _sought("end", grid.crossing, row.end or row.start)
    level = _sought("level", grid.level, row.level)
    lines = {run: _between(grid.of(Measured(run.value)), start[at], end[at]) for at, run in enumerate(Run)}
    posture = mark.posture or (Posture.ON_EDGE if mark.kind is Kind.PANEL else mark.final_posture)
    if posture is Posture.ON_END or mark.kind is Kind.FOOTING:
        run = row.run or (Run.Y if row.per_bay and len(lines[Run.X]) == 1 else Run.X)
        spots = {side: _spots(lines[side], row.per_bay if side is run else None) for side in Run}
    else:
        run = row.run or _best_run(lines, size[0])
        spots = {
            side: _spans(lines[side], size[0]) if side is run else _spots(lines[side], row.per_bay) for side in Run
        }
    if not all(spots.values()):
        raise BadInput(Problem(Text("must be on another grid line, for the pieces to have a bay to fill"), "end"))
    axes = _axes(posture, run)
    z = level.at + (row.dz_mm or 0) + size[axes.index(UP)] / 2
    for x, y in product(spots[Run.X], spots[Run.Y]):
        name = "/".join(map(str, filter(None, (x.name, y.name, x.number or y.number))))
        yield Place((x.at + (row.dx_mm or 0), y.at + (row.dy_mm or 0), z), size, axes, name, level.name)


def _size(mark: Mark) -> Vector:
    shape = mark.section or mark.envelope
    if not (mark.length_mm and shape):
        raise BadInput(Problem(Text("needs a length and a section before it can be placed"), "mark"))
    return mark.length_mm, shape.width, shape.depth


def _sought(field: str, find: Callable[[str], Found], name: str) -> Found:
    try:
        return find(name)
    except BadInput as error:
        raise BadInput(Problem(error.problems[0].cause, field)) from None


def _between(lines: Sequence[Line], one: Line, other: Line) -> Sequence[Line]:
    first, last = sorted((lines.index(one), lines.index(other)))
    return lines[first : last + 1]


def _best_run(lines: Mapping[Run, Sequence[Line]], length: float) -> Run:
    """The direction whose first span is nearer to the piece's length."""
    misfits = {
        run: min(abs(line.at - along[0].at - length) for line in along[1:]) for run, along in lines.items() if along[1:]
    }
    if len(misfits) > 1 and len(set(misfits.values())) == 1:
        raise BadInput(Problem(Text("is required where the piece fits the bays both ways"), "run"))
    return min(misfits, key=misfits.__getitem__, default=Run.X)


def _spans(lines: Sequence[Line], length: float) -> list[Spot]:
    """Each reaches the line that suits its length best, so that a long beam passes a secondary line."""
    spans = []
    while len(lines) > 1:
        start = lines[0]
        end = min(lines[1:], key=lambda line: abs(line.at - start.at - length))
        spans.append(Spot(_bay(start, end), (start.at + end.at) / 2))
        lines = lines[lines.index(end) :]
    return spans


def _spots(lines: Sequence[Line], per_bay: int | None) -> list[Spot]:
    if not per_bay:
        return [Spot(*line) for line in lines]
    return [
        Spot(_bay(start, end), start.at + (end.at - start.at) * (number - 0.5) / per_bay, number)
        for start, end in pairwise(lines)
        for number in range(1, per_bay + 1)
    ]


def _bay(start: Line, end: Line) -> str:
    return f"{start.name}-{end.name}"


def _axes(posture: Posture, run: Run) -> tuple[Vector, Vector, Vector]:
    along, left = _IN_PLAN[run]
    if posture is Posture.ON_END:
        return UP, along, left
    right = 0 - left[0], 0 - left[1], 0.0
    return (along, UP, right) if posture is Posture.ON_EDGE else (along, left, UP)


def _named_apart(placed: Mapping[tuple[str, Vector], Place]) -> dict[str, list[Place]]:
    """Those above the lowest of one name end in “/n2”, “/n3”: a bare number would read as a survey's point."""
    uses: Counter[str | None] = Counter()
    names = {}
    for key, place in sorted(placed.items(), key=lambda item: item[1].centre[2]):
        uses[place.name] += 1
        names[key] = place.name if uses[place.name] == 1 else f"{place.name}/n{uses[place.name]}"
    by_mark = defaultdict(list)
    for key, place in placed.items():
        by_mark[key[0]].append(replace(place, name=names[key]))
    return dict(by_mark)
