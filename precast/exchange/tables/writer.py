"""Tables for spreadsheets, in the current language. Users' text stays text, even where it looks like a formula."""

import csv
import re
from collections.abc import Iterable, Sequence
from datetime import date, datetime
from io import BytesIO, StringIO
from typing import NamedTuple

from precast.calc.text import Text
from precast.calc.units import Quantity
from precast.exchange.limits import bad_file
from precast.language import show, voice

Plain = str | int | float | date | None
_RUNS_AS_FORMULA = re.compile(r"'*[=+\-@\t\r]")
_CONTROL_CHARACTERS = re.compile("[\0-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")


class Tabulation(NamedTuple):
    """A cell is a string, Text, Choice, number, Quantity (in its shown unit), date, datetime, bool or None."""

    title: str | Text
    headers: Sequence[str | Text]
    rows: Iterable[Sequence[object]]


def write_table(name: str, table: Tabulation) -> bytes:
    """CSV or XLSX, by the ending of the file's name."""
    match name.lower().rpartition(".")[2]:
        case "csv":
            return write_csv(table)
        case "xlsx":
            return write_xlsx(table)
    raise bad_file(name, Text("must end in {endings}", endings=[".csv", ".xlsx"]))


def write_csv(table: Tabulation) -> bytes:
    output = StringIO()
    writer = csv.writer(output, delimiter=";" if voice().decimal_mark == "," else ",")
    for row in (table.headers, *table.rows):
        writer.writerow(_written(_plain(value)) for value in row)
    text = output.getvalue()
    return text.encode("utf-8" if text.isascii() else "utf-8-sig")  # without the mark, Excel garbles accents


def write_xlsx(*tables: Tabulation) -> bytes:
    """One sheet for each table."""
    from openpyxl import Workbook
    from openpyxl.cell import Cell, WriteOnlyCell
    from openpyxl.styles import Font
    from openpyxl.utils import get_column_letter

    def cell(value: Plain, font: Font | None = None) -> Cell:
        made = WriteOnlyCell(sheet)
        made.value = value
        if isinstance(value, str):
            made.data_type, made.number_format = "s", "@"
        elif isinstance(value, date):
            made.number_format = day + (" hh:mm" if isinstance(value, datetime) else "")
        if font:
            made.font = font
        return made

    day = voice().date_format.replace("%d", "dd").replace("%m", "mm").replace("%Y", "yyyy")
    book, output = Workbook(write_only=True), BytesIO()
    for table in tables:
        sheet = book.create_sheet(re.sub(r"[\\/?*:\[\]']", " ", str(_plain(table.title)))[:31])
        headers, *rows = [[_plain(value) for value in row] for row in (table.headers, *table.rows)]
        for index, column in enumerate(zip(headers, *rows[:200], strict=False), 1):
            width = max(len(_written(value)) for value in column)
            sheet.column_dimensions[get_column_letter(index)].width = min(width + 3, 70)
        sheet.freeze_panes = "A2"
        sheet.append([cell(header, Font(bold=True)) for header in headers])
        for row in rows:
            sheet.append([cell(value) for value in row])
    book.save(output)
    return output.getvalue()


def _plain(value: object) -> Plain:
    match value:
        case Quantity():
            return value.shown
        case datetime():
            return value.replace(tzinfo=None)
        case None | int() | float() | date() if not isinstance(value, bool):
            return value
    return _CONTROL_CHARACTERS.sub("", show(value))


def _written(value: Plain) -> str:
    match value:
        case None:
            return ""
        case str():
            return f"'{value}" if _RUNS_AS_FORMULA.match(value) else value
        case int() | float():
            figure = f"{value:.12g}"
            # A fourth decimal keeps 2.788 from being read as thousands.
            return re.sub(r"^(-?[1-9]\d{0,2}\.\d{3})$", r"\g<1>0", figure).replace(".", voice().decimal_mark)
    return show(value)
