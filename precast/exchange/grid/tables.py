"""A grid as two tables, one of lines and levels and one of placements: two sheets of a workbook, or two files."""

from collections.abc import Sequence
from functools import cache, partial
from typing import TypeVar

from precast.calc.errors import BadInput, Problem
from precast.calc.schema import Schema
from precast.calc.text import Text, label
from precast.calc.units import M
from precast.exchange.grid.lines import Grid, Lines, Measured, Placement, Run
from precast.exchange.job import ReadingOptions
from precast.exchange.tables.cells import as_choice, as_number, as_whole
from precast.exchange.tables.columns import Column
from precast.exchange.tables.questions import EVERY_SHEET
from precast.exchange.tables.reader import BadTable, Table, read_table
from precast.exchange.tables.writer import Tabulation, write_xlsx
from precast.exchange.words import spellings

Row = TypeVar("Row", bound=Schema)

_measured = cache(partial(spellings, Measured, {Measured.LEVEL: "z,cota,pavimento,piso,floor,storey"}))
_length = partial(Column, parse=as_number, shown=M)
LINE_COLUMNS = (
    Column("name", label("Name"), also="eixo,linha,line,axis", required=True),
    Column("measured", label("Direction"), as_choice(_measured), "tipo,kind", True),
    _length("at_mm", label("Coordinate"), also="posicao,cota,distancia,position,distance", required=True),
    Column("count", label("How many, if repeated"), as_whole, "quantidade,qtd,quantity"),
    _length("spacing_mm", label("Spacing"), also="vao,modulo,bay"),
)
PLACEMENT_COLUMNS = (
    Column("mark", label("Mark"), also="peca,piece", required=True),
    Column("start", label("From crossing"), also="de,from,inicio,cruzamento,crossing", required=True),
    Column("end", label("To crossing"), also="ate,to,fim"),
    Column("level", label("Level##of a building"), also="pavimento,piso,floor,storey", required=True),
    Column("run", label("Runs"), as_choice(cache(partial(spellings, Run))), "direcao,direction,along"),
    Column("per_bay", label("Side by side in each bay"), as_whole, "por vao"),
    _length("dx_mm", label("Offset along X")),
    _length("dy_mm", label("Offset along Y")),
    _length("dz_mm", label("Underside above the level")),
)


def read_grid(files: Sequence[tuple[str, bytes]], current: Grid, decimal_mark: str | None = None) -> Grid:
    """A table that none of the files holds stays as it is in `current`."""
    lines: list[Lines] = []
    placements: list[Placement] = []
    for name, content in files:
        tables = [_table(name, content, columns, decimal_mark) for columns in (LINE_COLUMNS, PLACEMENT_COLUMNS)]
        if not any(tables):
            cause = Text(
                "has neither the columns of grid lines ({lines}) nor those of placements ({placements})",
                lines=[column.heading for column in LINE_COLUMNS if column.required],
                placements=[column.heading for column in PLACEMENT_COLUMNS if column.required],
            )
            raise BadInput(Problem(cause, place=Text("{file}", file=name)))
        lines += _rows(tables[0], Lines)
        placements += _rows(tables[1], Placement)
    return Grid.read({"lines": lines or current.lines, "placements": placements or current.placements})


def write_grid(grid: Grid) -> bytes:
    """A workbook that reads back as it."""
    return write_xlsx(
        _tabulation(Text("Grid lines and levels"), LINE_COLUMNS, grid.lines),
        _tabulation(Text("Where each mark goes"), PLACEMENT_COLUMNS, grid.placements),
    )


def _table(name: str, content: bytes, columns: Sequence[Column], decimal_mark: str | None) -> Table | None:
    """Nothing for a file that holds some other table, or only this one's header."""
    try:
        return read_table(name, content, columns, ReadingOptions(sheet=EVERY_SHEET, decimal_mark=decimal_mark))
    except BadTable as error:
        required = {column.key for column in columns if column.required}
        lacking = required & {problem.field for problem in error.problems}
        if len(lacking) > 1 or not any(header.example for header in error.headers):
            return None
        raise


def _rows(table: Table | None, schema: type[Row]) -> list[Row]:
    found = []
    for row in table.rows if table else ():
        try:
            found.append(schema.read({key: value for key, value in row.values.items() if value is not None}))
        except BadInput as error:
            row.blame(error)
    if table:
        table.check()
    return found


def _tabulation(title: Text, columns: Sequence[Column], rows: Sequence[Schema]) -> Tabulation:
    def cell(row: Schema, column: Column) -> object:
        value = getattr(row, column.key)
        return value / column.shown if column.shown and value is not None else value

    return Tabulation(title, [each.heading for each in columns], [[cell(row, c) for c in columns] for row in rows])
