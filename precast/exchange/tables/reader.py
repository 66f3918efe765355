"""The one reader of tables. It gathers every problem, so that a file is mended in one go."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any

from precast.calc.errors import BadInput, Problem
from precast.calc.text import Text
from precast.exchange.job import NO_ANSWERS, Header, ReadingOptions
from precast.exchange.tables.cells import (
    DecimalMarkUnknown,
    Spelling,
    UnitUnknown,
    as_text,
    decimal_marks_in,
    excerpt,
)
from precast.exchange.tables.columns import Column, Match, Matcher
from precast.exchange.tables.layout import Layout, find_layouts
from precast.exchange.tables.questions import EVERY_SHEET, ColumnQuestion, DecimalQuestion, SheetQuestion
from precast.exchange.tables.rows import data_rows
from precast.exchange.tables.sheets import Cell
from precast.exchange.tables.unit_names import usual_units

PROBLEMS_LISTED = 1000
_NOTHING = {"-", "--", "---", "–", "—", "n/a", "n/d", "#n/a", "#n/d", "null"}


class BadTable(BadInput):
    """Carries the file's headers too, so that a preview can offer to map them."""

    def __init__(self, problems: Sequence[Problem], headers: Sequence[Header]) -> None:
        listed: list[Problem | Text] = list(problems[:PROBLEMS_LISTED])
        if len(problems) > len(listed):
            listed.append(Text("and {count} more problem|and {count} more problems", count=len(problems) - len(listed)))
        super().__init__(*listed)
        self.headers = headers


@dataclass(slots=True)
class Row:
    """`values` has a key for each of our columns that the file has: None where the cell is blank or bad."""

    number: int
    layout: Layout
    values: dict[str, Any] = field(default_factory=dict)
    other: dict[str, str] = field(default_factory=dict)
    problems: list[Problem] = field(default_factory=list)

    def place(self, key: str = "") -> Text:
        return self.layout.place(self.number, self.layout.header_of(key))

    def refuse(self, key: str, cause: Text) -> None:
        self.problems.append(Problem(cause, key, self.place(key)))

    def blame(self, error: BadInput) -> None:
        """Puts a schema's problems in this row, each in the column that its field is named after."""
        named = {problem.field for problem in self.problems}
        keys = {match.column.stem: match.column.key for match in self.layout.matches.values()}
        for problem in error.problems:
            field = problem.field.partition(".")[0]
            if (key := keys.get(field, field)) not in named:
                self.refuse(key, problem.cause)


@dataclass(slots=True)
class Table:
    """`rows` holds the bad rows too, so that a reader can find what else is wrong with them before `check`."""

    rows: list[Row] = field(default_factory=list)
    headers: list[Header] = field(default_factory=list)
    notes: list[Text] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)

    def check(self) -> None:
        """Raises every problem, and a question about a whole column only once."""
        problems = [*self.problems, *(problem for row in self.rows for problem in row.problems)]
        if problems:
            raise BadTable(list({str(problem.text): problem for problem in problems}.values()), self.headers)


def read_table(
    name: str,
    content: bytes,
    columns: Sequence[Column],
    options: ReadingOptions = NO_ANSWERS,
    order: Sequence[str] = (),
) -> Table:
    """Call `check()` on the result once your own problems are added.

    `order` names the columns of a file that has no header, as keys with their units ("" for one to pass over).
    """
    layouts = _chosen(name, find_layouts(name, content, Matcher(columns, options.columns), order), options.sheet)
    table = Table()
    for layout in layouts:
        table.headers += [header for header in _headers(layout) if header.text not in {h.text for h in table.headers}]
        table.problems += _header_problems(layout, columns)
    table.check()
    for layout in layouts:
        _SheetReader(table, layout, options.decimal_mark).read()
    if not table.rows:
        table.problems.append(Problem(Text("has no rows below its header"), place=Text("{file}", file=name)))
        table.check()
    return table


def _chosen(name: str, layouts: list[Layout], answer: str | None) -> list[Layout]:
    if named := [layout for layout in layouts if answer and layout.sheet.name.casefold() == answer.casefold()]:
        return named
    best = max(layouts, key=lambda layout: layout.score)
    alike = [each for each in layouts if each.score[0] == best.score[0] and (each.matches or not best.matches)]
    if not answer and len(alike) > 1:
        alike = [layout for layout in alike if any(data_rows(layout, []))] or alike
    if answer == EVERY_SHEET or (len(alike) == 1 and not (answer and best.sheet.name)):
        return alike
    sheets = [layout.sheet.name for layout in (layouts if answer else alike)]
    cause = Text("say which sheet to read: {sheets}, or * for all; or save that sheet alone", sheets=sheets)
    raise BadTable([SheetQuestion(cause, place=Text("{file}", file=name), sheets=sheets)], ())


def _headers(layout: Layout) -> Iterator[Header]:
    below = layout.sheet.rows[layout.first_row - 1 : layout.first_row + 20]
    for position, text in enumerate(layout.headers):
        if text:
            example = next((excerpt(row[position]) for row in below if position < len(row) and row[position] != ""), "")
            match = layout.matches.get(position) or layout.rivals.get(position)
            yield Header(text, match.key, example, match.unit is None) if match else Header(text, None, example)


def _header_problems(layout: Layout, columns: Sequence[Column]) -> Iterator[Problem]:
    for column in columns:
        if column.required and layout.header_of(column.key) is None:
            cause = Text("no column is headed “{title}”", title=column.heading)
            yield ColumnQuestion(cause, column.key, layout.place(layout.header_row))
    for position, rival in layout.rivals.items():
        cause = Text("says the same as column “{other}”; keep one of them", other=layout.header_of(rival.column.key))
        yield ColumnQuestion(cause, rival.column.key, layout.place(layout.header_row, layout.header(position)))


class _SheetReader:
    def __init__(self, table: Table, layout: Layout, decimal_mark: str | None) -> None:
        self.table = table
        self.layout = layout
        self.data = list(data_rows(layout, table.notes))
        mark = decimal_mark or self._decimal_mark()
        self.spellings = {at: Spelling(match.unit, match.column.unit, mark) for at, match in layout.matches.items()}

    def read(self) -> None:
        layout = self.layout
        for number, cells in self.data:
            row = Row(number, layout)
            self.table.rows.append(row)
            for position, match in layout.matches.items():
                cell = cells[position] if position < len(cells) else ""
                row.values[match.column.key] = self._value(row, position, match, cell)
            for position, cell in enumerate(cells):
                if cell != "" and position not in layout.matches:
                    header = layout.header(position)
                    row.other[f"{header} ({position + 1})" if header in row.other else header] = as_text(cell)
            if layout.sheet.separator and layout.header_row and any(cells[len(layout.headers) :]):
                row.problems.clear()
                row.refuse("", Text("has more cells than the header: a separator inside a cell needs quotation marks"))
        if self._is_cut_short() and not row.problems:
            row.refuse("", Text("stops in the middle: the file seems cut short"))

    def _is_cut_short(self) -> bool:
        """A program writes every cell of every row, and ends the last with a line break."""
        sheet, widths = self.layout.sheet, [len(cells) for _, cells in self.data]
        if not sheet.separator or len(widths) < 3 or self.data[-1][0] < len(sheet.rows):
            return False
        return widths[-1] < min(widths[:-1]) == len(self.layout.headers)

    def _decimal_mark(self) -> str | None:
        matches = self.layout.matches
        numeric = [position for position, match in matches.items() if match.column.is_figure]
        proven = decimal_marks_in(cells[at] for _, cells in self.data for at in numeric if at < len(cells))
        if proven:
            return proven.pop() if len(proven) == 1 else None
        # Commas between cells and our own keys as headers: a program wrote it, and programs do not group thousands.
        keyed = all(re.fullmatch(r"[a-z0-9_]+", self.layout.header(position)) for position in matches)
        grouped = any("," in str(cells[at]) for _, cells in self.data for at in numeric if at < len(cells))
        return "." if self.layout.sheet.separator == "," and keyed and not grouped else None

    def _value(self, row: Row, position: int, match: Match, cell: Cell) -> object:
        column = match.column
        if cell == "" or (column.parse is not as_text and isinstance(cell, str) and cell.lower() in _NOTHING):
            if column.required:
                row.refuse(column.key, Text("is required"))
            return None
        try:
            return column.parse(cell, self.spellings[position])
        except UnitUnknown:
            row.problems.append(self._unit_question(column, self.layout.header(position)))
        except DecimalMarkUnknown as error:
            row.problems.append(DecimalQuestion(error.problems[0].cause, column.key, row.place(column.key)))
        except BadInput as error:
            for problem in error.problems:
                row.refuse(column.key, problem.cause)
        return None

    def _unit_question(self, column: Column, header: str) -> Problem:
        name = re.split(r"[(\[]", header)[0].strip()
        cause = Text(
            "does not say its unit: write {units} in the header, as in “{example}”",
            units=[unit.symbol for unit in usual_units(column.unit)],
            example=f"{name} ({(column.shown or column.unit).symbol})",
        )
        return ColumnQuestion(cause, column.key, self.layout.place(self.layout.header_row, header))
