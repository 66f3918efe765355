"""A file's cells, before any is understood. The format is told by the content, since endings are often wrong."""

import csv
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import date, time, timedelta
from io import BytesIO, StringIO
from itertools import islice
from typing import TYPE_CHECKING

from precast.calc.errors import BadInput
from precast.calc.text import Text
from precast.exchange import limits
from precast.exchange.limits import bad_file, damaged
from precast.exchange.tables.appearance import Appearance, appearances
from precast.exchange.words import tidy

if TYPE_CHECKING:
    from python_calamine import CalamineSheet

Cell = str | float | date | time | timedelta
SEPARATORS = (";", "\t", ",", "|")
SPACES = " "
_END = "\x01"
# What keeps a spreadsheet from running a cell as a formula, or from dropping its zeros.
_GUARD = re.compile(r"""^'(?='*[=+\-@])|^="([^"]*)"$""")
_FILLED_CELL = re.compile(rb'<(?:\w+:)?c [^>]*?\br="([A-Z]+)(\d+)"[^>]*(?<!/)>')


@dataclass(frozen=True, slots=True)
class Sheet:
    """Row n of the file is `rows[n - 1]`, and an empty cell is "". Only a text file has a separator."""

    name: str
    rows: Sequence[Sequence[Cell]]
    separator: str | None = None


def is_workbook(content: bytes) -> bool:
    return content.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0"))


def split_text(text: str, separator: str) -> Iterator[list[str]]:
    if separator == SPACES:
        text = re.sub(r"(?m)^ +| +$", "", text.replace("\t", " "))
    for row in csv.reader(StringIO(text), delimiter=separator, skipinitialspace=True):
        yield [_GUARD.sub(r"\1", tidy(cell)) for cell in row]


def text_sheet(name: str, text: str, separator: str) -> Sheet:
    try:
        rows = list(islice(split_text(f"{text}\n{_END}", separator), limits.ROWS + 3))
    except csv.Error:
        raise bad_file(name, Text("has a quotation mark that is never closed")) from None
    _check_extent(name, len(rows) - 2, 1)
    if rows.pop() != [_END]:
        raise bad_file(name, Text("row {row} has a quotation mark that is never closed", row=str(len(rows) + 1)))
    return Sheet("", rows, separator)


def workbook_sheets(name: str, content: bytes) -> list[Sheet]:
    """The visible sheets of an XLSX, XLS or ODS file."""
    from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

    members = _unpacked(name, content) if content.startswith(b"PK") else {}
    try:
        seen = appearances(content, members)
        book = CalamineWorkbook.from_filelike(BytesIO(content))
        return [
            Sheet(about.name, _cells(name, book.get_sheet_by_name(about.name), seen.get(about.name, Appearance())))
            for about in book.sheets_metadata
            if about.typ == SheetTypeEnum.WorkSheet and about.visible == SheetVisibleEnum.Visible
        ]
    except (BadInput, KeyboardInterrupt, SystemExit):
        raise
    except BaseException:  # a panic in the native reader is no Exception
        raise damaged(name) from None


def _unpacked(name: str, content: bytes) -> dict[str, bytes]:
    """Refuses a vast sheet first: the reader lays it out whole, so one stray cell would take all the memory."""
    archive = limits.open_archive(name, content, limits.UNPACKED_TABLE_BYTES)
    members = {member: limits.unpack(name, archive, member) for member in archive.namelist()}
    for member, xml in members.items():
        if "worksheets/" in member and (cells := _FILLED_CELL.findall(xml)):
            columns = max(map(_column_number, {letters for letters, _ in cells}))
            _check_extent(name, max(int(row[:12]) for _, row in cells), columns)
    return members


def _check_extent(name: str, rows: int, columns: int) -> None:
    if rows > limits.ROWS:
        raise bad_file(name, Text("has more than the limit of {limit} rows", limit=limits.ROWS))
    if rows * columns > limits.CELLS:
        raise bad_file(name, Text("has more than the limit of {limit} cells", limit=limits.CELLS))


def _column_number(letters: bytes) -> int:
    return sum((letter - ord("A") + 1) * 26**power for power, letter in enumerate(reversed(letters[:4])))


def column_letters(index: int) -> str:
    return (column_letters(index // 26 - 1) if index >= 26 else "") + chr(ord("A") + index % 26)


def _cells(name: str, sheet: "CalamineSheet", appearance: Appearance) -> list[list[Cell]]:
    last_row, last_column = sheet.end or (0, 0)
    _check_extent(name, last_row + 1, last_column + 1)
    rows: list[list[Cell]] = [
        [tidy(cell) if isinstance(cell, str) else cell for cell in row] for row in sheet.to_python(False)
    ]
    for (number, position), shown in appearance.shown.items():
        if number <= last_row and position <= last_column:
            rows[number][position] = shown
    for (top, left), (bottom, _) in sheet.merged_cell_ranges or appearance.merged:
        for row in rows[top + 1 : bottom + 1]:
            if left < len(row) and any(cell != "" for cell in row):
                row[left] = rows[top][left]
    return rows
