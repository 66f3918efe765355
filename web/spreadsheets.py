"""Any table of any page as XLSX: `?xlsx=` and the table's title.

The page's own view is rendered, a batch of rows at a time, and the table is read back from it, so a spreadsheet has
the page's columns, filter and permissions. Figures and dates are printed as placeholders meanwhile, to keep their type:
all else is text, whatever it looks like.
"""

import re
import secrets
from collections.abc import Sequence
from contextlib import suppress
from contextvars import ContextVar
from dataclasses import dataclass, field
from datetime import date
from html.parser import HTMLParser
from typing import TypeVar
from urllib.parse import urlencode

from flask import Flask, current_app, request
from werkzeug import Response
from werkzeug.datastructures import ImmutableMultiDict

from precast.calc.errors import BadInput
from precast.calc.text import Text
from precast.calc.units import Quantity
from precast.exchange.tables.writer import Tabulation, write_xlsx
from precast.language import read_number, show
from precast.plant.refusals import NotFound

from .responses import download

Item = TypeVar("Item")

ROWS_AT_A_TIME = 2000
MOST_ROWS = 250_000
CONTROLS = ("button", "select", "textarea", "summary", "svg")
LINES = ("br", "div", "li", "p")


@dataclass
class Export:
    """`batch` is the page of rows being rendered, and `total` is set by whatever pages them."""

    batch: int = 1
    total: int = 0
    values: list[object] = field(default_factory=list)
    seal: str = field(default_factory=lambda: secrets.token_hex(8))

    def placeholder(self, value: object) -> str:
        self.values.append(value)
        return f"[{self.seal}:{len(self.values) - 1}]"

    def cell(self, written: str, *, is_number: bool) -> object:
        placeholder = rf"\[{self.seal}:(\d+)\]"
        if alone := re.fullmatch(placeholder, written):
            return self.values[int(alone[1])]
        words = re.sub(placeholder, lambda found: show(self.values[int(found[1])]), written)
        if is_number:
            with suppress(BadInput):
                return "" if words == show(None) else read_number(words)
        return words


_export: ContextVar[Export | None] = ContextVar("export", default=None)
exporting = _export.get


def install(app: Flask) -> None:
    app.before_request(_answer)
    app.jinja_env.globals["xlsx_url"] = _url
    app.jinja_env.filters["at_most"] = at_most


def placeholder(value: object) -> str | None:
    """What a template prints for a figure or a date while it is being exported."""
    export = exporting()
    is_typed = export and isinstance(value, Quantity | date | int | float) and not isinstance(value, bool)
    return export.placeholder(value) if export and is_typed else None


def at_most(items: Sequence[Item], most: int) -> Sequence[Item]:
    """The first of a list that is too long to show, and all of it for its spreadsheet."""
    return items if exporting() else items[:most]


def require_room_for(rows: int) -> None:
    if rows > MOST_ROWS:
        words = Text("The list has {rows} rows, and a spreadsheet takes {most}: narrow it with a filter")
        raise BadInput(words.given(rows=rows, most=MOST_ROWS))


def _url(title: object) -> str | None:
    """Nothing for a page that answers a form, which could not be asked for again."""
    if request.method != "GET":
        return None
    kept = [(key, value) for key, value in request.args.items(multi=True) if key != "page"]
    return f"{request.script_root}{request.path}?{urlencode([*kept, ('xlsx', show(title))])}"


def _answer() -> Response | None:
    if request.method != "GET" or "xlsx" not in request.args or request.endpoint in (None, "static"):
        return None
    title, export = request.args["xlsx"], Export()
    # Some pages read their whole address as a form.
    request.args = ImmutableMultiDict([pair for pair in request.args.items(multi=True) if pair[0] != "xlsx"])
    tables: list[_Table] = []
    while export.batch == 1 or (export.batch - 1) * ROWS_AT_A_TIME < export.total:
        page = _rendered(export)
        if page.status_code != 200 or page.mimetype != "text/html":
            return page
        found = _Reader(title, export).read(page.get_data(as_text=True))
        if not (found or tables):
            raise NotFound(Text("This page has no list “{title}”", title=title[:80]))
        if tables and (not found or found[0].rows == tables[0].rows):
            break  # it is another list of the page that goes on
        if tables:
            tables[0].rows += found[0].rows
        tables = tables or found
        export.batch += 1
    return download(f"{title[:80]}.xlsx", write_xlsx(*(table.tabulation(title) for table in tables)))


def _rendered(export: Export) -> Response:
    export.values.clear()
    token = _export.set(export)
    try:
        return current_app.make_response(current_app.dispatch_request())
    finally:
        _export.reset(token)


@dataclass
class _Table:
    headers: list[str] = field(default_factory=list)
    rows: list[list[object]] = field(default_factory=list)

    def tabulation(self, title: str) -> Tabulation:
        """A unit that a whole column shares goes in its header. A column with no header and no words goes."""
        headers, columns = [], []
        for index, header in enumerate(self.headers):
            column = [row[index] if index < len(row) and row[index] != "" else None for row in self.rows]
            units = {cell.unit.symbol for cell in column if isinstance(cell, Quantity)}
            if len(units) > 1:
                column = [cell and show(cell) for cell in column]
            elif any(units):
                header = f"{header} ({units.pop()})"
            if header or any(column):
                headers.append(header)
                columns.append(column)
        return Tabulation(title, headers, zip(*columns, strict=True))


class _Reader(HTMLParser):
    """Reads the tables that `ui.table` made under one title, without their tick boxes and other controls."""

    def __init__(self, title: str, export: Export) -> None:
        super().__init__()
        self.title, self.export = title, export
        self.tables: list[_Table] = []
        self.depth = self.controls = 0
        self.row: list[tuple[dict[str, str | None], list[str]]] = []
        self.ticks: set[int] | None = None

    def read(self, page: str) -> list[_Table]:
        self.feed(page)
        return self.tables

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        if tag == "table" and not self.depth and dict(attrs).get("data-list") == self.title:
            self.tables.append(_Table())
            self.depth, self.ticks = 1, None
        elif self.depth == 1 and tag in ("td", "th"):
            self.row.append((dict(attrs), []))
        elif self.depth:
            self.depth += tag == "table"
            self.controls += tag in CONTROLS
            self.handle_data(" " if tag in LINES else "")

    def handle_data(self, data: str) -> None:
        if self.depth and self.row and not self.controls:
            self.row[-1][1].append(data)

    def handle_endtag(self, tag: str) -> None:
        if self.depth == 1 and tag == "tr":
            self._end_row()
        elif self.depth:
            self.depth -= tag == "table"
            self.controls -= tag in CONTROLS

    def _end_row(self) -> None:
        cells: list[object] = []
        is_header = self.ticks is None
        ticks = self.ticks = set() if self.ticks is None else self.ticks
        for attributes, parts in self.row:
            classes = (attributes.get("class") or "").split()
            if is_header and "ticks" in classes:
                ticks.add(len(cells))
            cells.append(
                self.export.cell(" ".join("".join(parts).split()), is_number="number" in classes and not is_header)
            )
            cells += [""] * (int(str(self.export.cell(attributes.get("colspan") or "1", is_number=False))) - 1)
        kept = [cell for index, cell in enumerate(cells) if index not in ticks]
        if is_header:
            self.tables[-1].headers = [*map(show, kept)]
        else:
            self.tables[-1].rows.append(kept)
        self.row = []
