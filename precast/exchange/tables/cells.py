"""What a cell holds. Each `as_…` function reads one kind, and refuses by name what it would have to guess."""

import re
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from datetime import date, datetime, time
from typing import TypeVar

from precast.calc.errors import BadInput
from precast.calc.text import Choice, Text
from precast.calc.units import ONE, Unit
from precast.exchange.tables.sheets import Cell
from precast.exchange.tables.unit_names import converted, unit_named
from precast.exchange.words import fold

Chosen = TypeVar("Chosen", bound=Choice)

BEYOND_ANY_FIGURE, ROUNDING_NOISE = 1e15, 1e-12
_FIGURE_AND_UNIT = re.compile(r"([+-]?(?:[.,]?\d)(?:[.,]?\d|[ '’]\d{3}(?!\d))*[.,]?(?:[eE][+-]?\d{1,3})?) ?(\D.*)?")
_EITHER_WAY = re.compile(r"[+-]?[1-9]\d{0,2}[.,]\d{3}")
_WRITTEN_WITH = {
    decimal: re.compile(rf"[+-]?([1-9]\d?\d?([{thousands} '’])\d{{3}}(\2\d{{3}})*|\d*)([{decimal}]\d*)?([eE][+-]?\d+)?")
    for decimal, thousands in (".,", ",.")
}
_COUNTED = {"un", "und", "unid", "unidade", "unidades", "pc", "pcs", "peca", "pecas", "piece", "pieces", "x"}


class UnitUnknown(BadInput):
    """Neither the cell nor its header says the unit."""

    def __init__(self) -> None:
        super().__init__(Text("has no unit"))


class DecimalMarkUnknown(BadInput):
    def __init__(self, typed: str) -> None:
        cause = Text(
            "“{value}” can be read two ways, and the other figures do not settle it: say which is the decimal mark, "
            "or write it with no thousands separator and with more or fewer than three decimals",
            value=typed,
        )
        super().__init__(cause)


@dataclass(frozen=True, slots=True)
class Spelling:
    """How a column's figures are written: `unit` is its header's, and `wanted` the one that its key ends in."""

    unit: Unit | None = ONE
    wanted: Unit = ONE
    decimal_mark: str | None = None


Parser = Callable[[Cell, Spelling], object]


def as_text(cell: Cell, _: Spelling | None = None) -> str:
    match cell:
        case float():
            return f"{cell:.15g}"
        case datetime() if cell.time() == time():
            return cell.date().isoformat()
    return str(cell)


def as_number(cell: Cell, spelling: Spelling) -> float:
    """In the unit of the column's key. A unit typed in the cell overrules the header's."""
    figure, ending = (cell, None) if type(cell) in (int, float) else _figure_and_unit(cell)
    unit = spelling.unit
    if ending and not (spelling.wanted is ONE and fold(ending) in _COUNTED):
        unit = unit_named(ending, spelling.wanted)
        if unit is None:
            raise _not_a_number(cell)
    if unit is None:
        raise UnitUnknown
    number = figure if isinstance(figure, int | float) else read_figure(str(figure), spelling.decimal_mark)
    number = converted(float(number), unit, spelling.wanted)
    if not abs(number) < BEYOND_ANY_FIGURE:
        raise _not_a_number(cell)
    return 0.0 if abs(number) < ROUNDING_NOISE else number


def as_whole(cell: Cell, spelling: Spelling) -> int:
    number = as_number(cell, spelling)
    if not number.is_integer():
        raise BadInput(Text("must be a whole number, not “{value}”", value=excerpt(cell)))
    return int(number)


def as_choice(words: Callable[[], Mapping[str, Chosen]]) -> Callable[[Cell, Spelling], Chosen]:
    """`words` gives the choices by their folded spellings, as `precast.exchange.words.spellings` does."""

    def read(cell: Cell, _: Spelling) -> Chosen:
        known = words()
        if (choice := known.get(fold(as_text(cell)))) is None:
            choices = list(dict.fromkeys(known.values()))
            raise BadInput(Text("must be one of {choices}, not “{value}”", choices=choices, value=excerpt(cell)))
        return choice

    return read


def read_figure(figure: str, decimal_mark: str | None) -> float:
    """`7,5` and `1.234,5` speak for themselves; only a figure like `2.788` needs the file's decimal mark."""
    if _EITHER_WAY.fullmatch(figure):
        if decimal_mark is None:
            raise DecimalMarkUnknown(figure)
        mark = decimal_mark
    elif marks := _possible_marks(figure):
        mark = marks[0]
    else:
        raise _not_a_number(figure)
    return float(re.sub(rf"[^\d{mark}eE+-]", "", figure).replace(",", "."))


def decimal_marks_in(cells: Iterable[Cell]) -> set[str]:
    """The decimal marks that these cells prove."""
    figures = (_FIGURE_AND_UNIT.fullmatch(cell) for cell in set(cells) if isinstance(cell, str))
    return {marks[0] for figure in figures if figure and len(marks := _possible_marks(figure[1])) == 1}


def excerpt(cell: Cell) -> str:
    text = as_text(cell)
    return text if len(text) <= 60 else f"{text[:59]}…"


def _possible_marks(figure: str) -> list[str]:
    return [mark for mark, pattern in _WRITTEN_WITH.items() if pattern.fullmatch(figure)]


def _figure_and_unit(cell: Cell) -> tuple[str, str | None]:
    if isinstance(cell, date):
        raise BadInput(Text("must be a number, but the spreadsheet turned it into the date {date}", date=cell))
    found = _FIGURE_AND_UNIT.fullmatch(as_text(cell).replace("−", "-").removeprefix("'"))
    if found is None:
        raise _not_a_number(cell)
    return found[1], found[2]


def _not_a_number(cell: Cell) -> BadInput:
    return BadInput(Text("must be a number, not “{value}”", value=excerpt(cell)))
