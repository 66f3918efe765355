"""Answers: one JSON document for scripts, or tables for people."""

import json
import sys
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

import typer

from precast.calc.checks import Check, Status
from precast.calc.errors import BadInput
from precast.calc.text import Text, cited
from precast.language import show, speaking

if TYPE_CHECKING:
    from rich.console import Console
    from rich.text import Text as Cell

COLOURS = {Status.PASS: "green", Status.UNVERIFIED: "yellow", Status.FAIL: "bold red"}
LANGUAGE_CODES = {"en": "en", "pt": "pt_BR"}
WIDTH_IN_A_PIPE = 200

_as_json: ContextVar[bool] = ContextVar("as_json", default=False)
_language: ContextVar[str] = ContextVar("language", default="en")


class Table(NamedTuple):
    """Cells are anything that `show` takes. Rows are read only if a person is to see them."""

    headers: Sequence[object]
    rows: Iterable[Sequence[object]]


@contextmanager
def wanting_json(wanted: bool) -> Iterator[None]:
    token = _as_json.set(wanted)
    try:
        yield
    finally:
        _as_json.reset(token)
        _language.set("en")


def choose_language(typed: str) -> None:
    if (code := LANGUAGE_CODES.get(typed.lower()[:2])) is None:
        raise BadInput(Text("The language must be en or pt, not “{value}”", value=typed))
    _language.set(code)


@contextmanager
def in_chosen_language() -> Iterator[None]:
    with speaking(_language.get()):
        yield


def answer(document: object, *for_people: object, status: Status = Status.PASS) -> None:
    """Prints the document or the words and tables, and ends with 1 unless the status is a pass."""
    if _as_json.get():
        print(json.dumps(document, allow_nan=False, default=str))
    else:
        tell(*for_people)
    if status is not Status.PASS:
        raise typer.Exit(1)


def tell(*for_people: object) -> None:
    """Words for a person, which under --json go to standard error."""
    console = _console(stderr=_as_json.get())
    with in_chosen_language():
        for part in for_people:
            if isinstance(part, Table):
                _print_table(console, part)
            else:
                console.print(_cell(part), soft_wrap=True)


def complain(*reasons: Text) -> None:
    if _as_json.get():
        print(json.dumps({"error": "\n".join(map(str, reasons))}))
        return
    with in_chosen_language():
        for reason in reasons:
            _console(stderr=True).print(_cell(reason), soft_wrap=True)


def checks_table(checks: Iterable[Check]) -> Table:
    def rows() -> Iterator[Sequence[object]]:
        from precast.reports.wording import comparison, remark

        for check in checks:
            yield check.status, check.phase, check.title, cited(check.clause), comparison(check), remark(check)

    return Table((Text("Verdict"), Text("Phase"), Text("Check"), Text("Clause"), Text("Figures"), ""), rows())


@contextmanager
def working(words: Text) -> Iterator[None]:
    """A moving bar with the time so far, where a person is watching."""
    if not sys.stderr.isatty():
        yield
        return
    from rich.progress import BarColumn, Progress, TextColumn, TimeElapsedColumn

    columns = TextColumn("{task.description}", markup=False), BarColumn(), TimeElapsedColumn()
    with Progress(*columns, console=_console(stderr=True), transient=True) as progress:
        with in_chosen_language():
            progress.add_task(show(words), total=None)
        yield


def save(path: Path, content: bytes) -> Text:
    path.write_bytes(content)
    return Text("Wrote {file}", file=str(path))


def _console(*, stderr: bool) -> "Console":
    from rich.console import Console

    stream = sys.stderr if stderr else sys.stdout
    if hasattr(stream, "reconfigure"):
        stream.reconfigure(errors="replace")  # a Windows pipe has no βa
    return Console(file=stream, highlight=False, width=None if stream.isatty() else WIDTH_IN_A_PIPE)


def _cell(value: object) -> "Cell":
    from rich.text import Text as Cell

    words = "".join(letter for letter in show(value) if letter >= " " or letter == "\n")
    return Cell(words, style=COLOURS[value] if isinstance(value, Status) else "")


def _print_table(console: "Console", table: Table) -> None:
    from rich import box
    from rich.table import Table as Grid

    grid = Grid(box=box.SIMPLE_HEAD, pad_edge=False)
    for header in table.headers:
        grid.add_column(_cell(header), overflow="fold")
    for row in table.rows:
        grid.add_row(*map(_cell, row))
    if grid.row_count:
        console.print(grid)
