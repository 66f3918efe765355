"""What a person sees in a workbook and the fast reader passes over: `007`, `#REF!`, and an ODS file's merged cells."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from io import BytesIO
from xml.etree.ElementTree import Element, fromstring

_TABLE = "{urn:oasis:names:tc:opendocument:xmlns:table:1.0}"
_PADDED = re.compile(r"0\d+")
Position = tuple[int, int]


@dataclass(slots=True)
class Appearance:
    """By row and column, from zero. A merged range is its first and last cells."""

    shown: dict[Position, str] = field(default_factory=dict)
    merged: list[tuple[Position, Position]] = field(default_factory=list)


def appearances(content: bytes, members: Mapping[str, bytes]) -> dict[str, Appearance]:
    """By sheet. The slow reading is done only where a quick search finds something to read."""
    if re.search(rb"number-rows-spanned|<text:p>0\d+<", members.get("content.xml", b"")):
        tables = fromstring(members["content.xml"]).iter(f"{_TABLE}table")
        return {table.get(f"{_TABLE}name", ""): _of_ods(table) for table in tables}
    has_errors = any(b' t="e"' in xml for name, xml in members.items() if "worksheets/" in name)
    if has_errors or re.search(rb'formatCode="00+"', members.get("xl/styles.xml", b"")):
        return _of_xlsx(content)
    return {}


def _of_xlsx(content: bytes) -> dict[str, Appearance]:
    from openpyxl import load_workbook

    found: dict[str, Appearance] = {}
    for sheet in load_workbook(BytesIO(content), read_only=True, data_only=True):
        shown = found.setdefault(sheet.title, Appearance()).shown
        sheet.reset_dimensions()
        for row, cells in enumerate(sheet.iter_rows()):
            for column, cell in enumerate(cells):
                if cell.data_type == "e":
                    shown[row, column] = str(cell.value)
                elif isinstance(cell.value, int) and re.fullmatch("00+", cell.number_format):
                    shown[row, column] = str(cell.value).zfill(len(cell.number_format))
    return found


def _of_ods(table: Element) -> Appearance:
    appearance = Appearance()
    for row, line in _numbered(table.iter(f"{_TABLE}table-row"), "rows"):
        for column, cell in _numbered(iter(line), "columns"):
            if (rows := int(cell.get(f"{_TABLE}number-rows-spanned", 1))) > 1:
                appearance.merged.append(((row, column), (row + rows - 1, column)))
            if _PADDED.fullmatch(text := "".join(cell.itertext())):
                appearance.shown[row, column] = text
    return appearance


def _numbered(elements: Iterator[Element], what: str) -> Iterator[tuple[int, Element]]:
    number = 0
    for element in elements:
        yield number, element
        number += int(element.get(f"{_TABLE}number-{what}-repeated", 1))
