"""Finds the table in a file: its separator or sheet, its header row, and which column is which."""

import csv
import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from itertools import islice

from precast.calc.errors import BadInput
from precast.calc.text import Text
from precast.exchange import limits
from precast.exchange.tables.cells import as_text
from precast.exchange.tables.columns import Match, Matcher
from precast.exchange.tables.sheets import (
    SEPARATORS,
    SPACES,
    Cell,
    Sheet,
    column_letters,
    is_workbook,
    split_text,
    text_sheet,
    workbook_sheets,
)
from precast.exchange.tables.unit_names import unit_named
from precast.exchange.words import decode

ROWS_SEARCHED = 60
_MARKUP = re.compile(r"\s*<(!doctype|\?xml|html|head|meta|style|table)\b", re.IGNORECASE)


@dataclass(slots=True)
class Layout:
    """`matches` and `rivals` are by position; a rival is a second header with as good a claim to a column."""

    file: str
    sheet: Sheet
    header_row: int
    first_row: int
    headers: list[str]
    matches: dict[int, Match] = field(default_factory=dict)
    rivals: dict[int, Match] = field(default_factory=dict)

    @property
    def score(self) -> tuple[int, int]:
        return sum(match.column.required for match in self.matches.values()), len(self.matches)

    def header(self, position: int) -> str:
        return (self.headers[position] if position < len(self.headers) else "") or column_letters(position)

    def header_of(self, key: str) -> str | None:
        return next((self.header(at) for at, match in self.matches.items() if match.column.key == key), None)

    def place(self, row: int, header: str | None = None) -> Text:
        file = Text("{file}, sheet “{sheet}”", file=self.file, sheet=self.sheet.name) if self.sheet.name else self.file
        if header is None:
            return Text("{file}, row {row}", file=file, row=str(row))
        return Text("{file}, row {row}, column “{column}”", file=file, row=str(row), column=header)


def find_layouts(name: str, content: bytes, matcher: Matcher, order: Sequence[str]) -> list[Layout]:
    """One for each sheet that holds anything. `order` stands in for the header of a file that has none."""
    limits.check_size(name, content, limits.TABLE_BYTES)
    if is_workbook(content):
        sheets = workbook_sheets(name, content)
    elif _MARKUP.match(text := decode(name, content)):
        raise limits.bad_file(
            name, Text("is a web page or XML, not a table: open it in a spreadsheet and save as XLSX")
        )
    else:
        sheets = [_parted(name, text, matcher, order)]
    filled = [sheet for sheet in sheets if any(cell != "" for row in sheet.rows for cell in row)]
    if not filled:
        raise limits.bad_file(name, Text("is empty"))
    return [_layout(name, _spread(name, sheet, matcher, order), matcher, order) for sheet in filled]


def _parted(name: str, text: str, matcher: Matcher, order: Sequence[str]) -> Sheet:
    return text_sheet(name, text, max((*SEPARATORS, SPACES), key=lambda each: _fit(text, each, matcher, order)))


def _spread(name: str, sheet: Sheet, matcher: Matcher, order: Sequence[str]) -> Sheet:
    """A spreadsheet that opens a file with another separator puts each whole line in column A, and saves it so."""
    if any(cell != "" for row in sheet.rows for cell in row[1:]):
        return sheet
    text = "".join(f"{as_text(row[0]) if row else ''}\n" for row in sheet.rows)
    with suppress(BadInput):
        if (spread := _parted(name, text, matcher, order)).separator != SPACES:
            return replace(spread, name=sheet.name)
    return sheet


def _fit(text: str, separator: str, matcher: Matcher, order: Sequence[str]) -> tuple[int, ...]:
    with suppress(csv.Error):
        if rows := list(islice(split_text(text[:50_000], separator), ROWS_SEARCHED)):
            layout = _layout("", Sheet("", rows, separator), matcher, order)
            if order:
                return (sum(len(row) >= max(layout.score[0], 2) for row in rows),)
            (required, known), parted = layout.score, separator != SPACES and len(layout.headers) > 1
            is_whole = required >= sum(column.required for column in matcher.columns)
            # Spaces come last, since they would also part “Date and time” into two known headers.
            return parted or is_whole, required, parted and known > 0, known
    return ()


def _layout(name: str, sheet: Sheet, matcher: Matcher, order: Sequence[str]) -> Layout:
    if order:
        return _matched(Layout(name, sheet, 0, 1, list(order)), matcher)
    candidates = [_matched(layout, matcher) for layout in _header_rows(name, sheet, matcher)]
    if not candidates:
        return Layout(name, sheet, 1, 2, [])
    best = max(candidates, key=lambda layout: layout.score)
    if len(best.matches) > 1:
        return best
    return max(candidates, key=lambda layout: (sum(map(bool, layout.headers)), layout.score, -layout.first_row))


def _header_rows(name: str, sheet: Sheet, matcher: Matcher) -> Iterator[Layout]:
    filled = ((number, row) for number, row in enumerate(sheet.rows, 1) if any(cell != "" for cell in row))
    for number, row in islice(filled, ROWS_SEARCHED):
        headers = [as_text(cell) for cell in row]
        below = sheet.rows[number] if number < len(sheet.rows) else ()
        if with_units := _with_units(headers, below, matcher):
            yield Layout(name, sheet, number, number + 2, with_units)
        else:
            yield Layout(name, sheet, number, number + 1, headers)
        if number > 1 and "" in headers and len(above := sheet.rows[number - 2]) == len(row):
            yield Layout(name, sheet, number, number + 1, list(_under(above, headers, matcher)))


def _under(above: Sequence[Cell], headers: Sequence[str], matcher: Matcher) -> Iterator[str]:
    """A header of two rows, in which a word such as “Armadura” may stand over several columns."""
    group = ""
    for upper, own in zip(map(as_text, above), headers, strict=True):
        group = upper or group
        joined = f"{group} {own}"
        yield joined if own and not matcher.match(own) and matcher.match(joined) else own or upper


def _with_units(headers: list[str], below: Sequence[Cell], matcher: Matcher) -> list[str] | None:
    """The headers joined to the row below them, where that row holds their units."""
    joined, units = list(headers), 0
    for position, (header, cell) in enumerate(zip(headers, map(as_text, below), strict=False)):
        if cell in ("", "-", header):
            continue
        match = matcher.match(header)
        if match and (unit := unit_named(cell, match.column.unit)):
            with_unit = f"{header} ({cell.strip('()[]')})"
            if matcher.match(with_unit):
                joined[position] = with_unit
            elif unit is not match.unit:
                return None
            units += 1
        elif cell[0].isdigit() or (match and match.column.parse is as_text):
            return None
    return joined if units else None


def _matched(layout: Layout, matcher: Matcher) -> Layout:
    found = [(position, match) for position, header in enumerate(layout.headers) if (match := matcher.match(header))]
    ranks: dict[str, int] = {}
    for position, match in sorted(found, key=lambda each: each[1].rank):
        if match.column.key not in ranks:
            ranks[match.column.key] = match.rank
            layout.matches[position] = match
        elif ranks[match.column.key] == match.rank:
            layout.rivals[position] = match
    layout.matches = dict(sorted(layout.matches.items()))
    return layout
