"""The plant's moulds and long beds."""

from collections.abc import Sequence
from math import ceil
from typing import Annotated

from sqlalchemy import select

from precast.calc.errors import BadInput, Problem
from precast.calc.schema import Schema, entry
from precast.calc.text import Text
from precast.calc.units import M
from precast.design.mark import Kind
from precast.language import say
from precast.planning.production.problem import LONGEST_WAIT
from precast.plant.names import LONGEST_NAME, required
from precast.plant.production.calendar import PLANNERS
from precast.plant.production.families import Families
from precast.plant.transaction import Transaction
from precast.store.models.production import CastingLine

# Length and most pieces of a usual line, for the kinds that are not cast one to a mould.
USUAL_LINES = {
    Kind.COLUMN: (24 * M, 2),
    Kind.BEAM: (50 * M, None),
    Kind.PURLIN: (60 * M, None),
    Kind.SLAB: (100 * M, None),
    Kind.TILE: (100 * M, None),
    Kind.PILE: (50 * M, None),
}


class LineSize(Schema):
    name: Annotated[str, entry("Name", min_length=1, max_length=LONGEST_NAME)]
    length_mm: Annotated[float, entry("Usable length", M, ge=100, le=1_000_000)]
    max_pieces: Annotated[int | None, entry("Most pieces in a pour", ge=1, le=10_000)] = None
    changeover_days: Annotated[int, entry("Idle working days to change family", ge=0, le=LONGEST_WAIT)] = 1
    in_use: Annotated[bool, entry("In use")] = True

    @classmethod
    def of(cls, line: CastingLine) -> "LineSize":
        sizes = {"length_mm": line.length, "max_pieces": line.max_pieces, "changeover_days": line.changeover_days}
        return cls.read({"name": line.name, "in_use": line.in_use} | sizes)


def lines_of(tx: Transaction) -> Sequence[CastingLine]:
    return tx.db.scalars(select(CastingLine).order_by(CastingLine.id)).all()


def save_line(
    tx: Transaction,
    size: LineSize,
    kinds: Sequence[Kind],
    families: Sequence[str] = (),
    line: CastingLine | None = None,
) -> CastingLine:
    """Adds a line, or changes `line`. It takes every family of `kinds`, and those whose keys are in `families`."""
    tx.require(*PLANNERS)
    name = required(size.name, Text("The name"), LONGEST_NAME)
    if any(other.name == name and other is not line for other in lines_of(tx)):
        raise BadInput(Problem(Text("“{name}” is already in use", name=name), "name"))
    if not kinds and not families:
        raise BadInput(Text("Choose at least one kind of piece or family for it to cast"))
    line = line or tx.add(CastingLine())
    line.name, line.length, line.max_pieces = name, size.length_mm, size.max_pieces
    line.changeover_days, line.in_use = size.changeover_days, size.in_use
    line.kinds, line.families = [kind.value for kind in kinds], list(families)
    tx.record("production.line", Text("Line {name} saved", name=name))
    return line


def add_usual_lines(tx: Transaction) -> list[CastingLine]:
    """One line for each kind that waits to be cast and has none, as a start for the plant to correct."""
    tx.require(*PLANNERS)
    lines, longest = lines_of(tx), dict[Kind, float]()
    for family in Families.to_cast(tx).by_key.values():
        if not any(map(family.goes_on, lines)):
            lengths = (mark.revision.design.length_mm or 0 for mark in family.marks)
            longest[family.kind] = max(longest.get(family.kind, 0), *lengths)
    added, names = [], {line.name for line in lines}
    for kind, needed in longest.items():
        length, most = USUAL_LINES.get(kind, (1 * M, 1))
        tried = (say("{kind}, line {number}", kind=kind, number=number) for number in range(1, len(names) + 2))
        name = next(name for name in tried if name not in names)
        size = LineSize(name=name, length_mm=max(length, ceil(needed / M) * M), max_pieces=most)
        added.append(save_line(tx, size, [kind]))
    return added
