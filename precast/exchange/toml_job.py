"""A job as TOML: one `[[mark]]` table for each mark, which holds all that a mark can be."""

import re
import tomllib
from collections.abc import Iterable
from datetime import date
from typing import Annotated, Any

import tomli_w
from pydantic import BeforeValidator

from precast.calc.errors import BadInput, Problem
from precast.calc.schema import Schema, entry
from precast.calc.text import Text
from precast.calc.units import split_key
from precast.design.mark import Mark
from precast.exchange import limits
from precast.exchange.job import Job, ListedMark
from precast.exchange.limits import bad_file
from precast.exchange.list_columns import COLUMNS
from precast.exchange.tables.cells import Spelling
from precast.exchange.tables.dates import as_date
from precast.exchange.words import decode

# Where a table or a choice is expected, a string is read as a piece list's cell would be.
_SHORTHAND = {
    column.stem: column
    for column in COLUMNS
    if column.stem in ("kind", "regime", "exposure_class", "section", "bottom_bars", "top_bars", "stirrups", "loop")
}


class _Order(Schema):
    quantity: Annotated[int, entry("Quantity", ge=1, le=limits.PIECES_IN_A_ROW)] = 1
    designer: Annotated[str | None, entry("Designer", max_length=120)] = None
    due: Annotated[date | None, entry("Due##delivery date"), BeforeValidator(lambda day: as_date(day))] = None
    other_columns: dict[str, str] | None = None


def read_toml(name: str, content: bytes) -> Job:
    marks: dict[str, ListedMark] = {}
    problems: list[Problem] = []
    for number, table in enumerate(_mark_tables(name, content), 1):
        where = Text("{file}, mark {mark}", file=name, mark=str(table.get("name") or number)[:80])
        try:
            listed = _listed_mark(table)
            if marks.setdefault(listed.mark.name, listed) is not listed:
                raise BadInput(Text("is given twice"))
        except BadInput as error:
            problems += [Problem(problem.text, problem.field, where) for problem in error.problems]
    if problems:
        raise BadInput(*problems)
    return Job(list(marks.values()))


def write_toml(marks: Iterable[ListedMark]) -> bytes:
    return "\n".join(map(_written, marks)).encode()


def _written(listed: ListedMark) -> str:
    other = dict(listed.other_columns)
    order = {"quantity": listed.quantity, "designer": listed.designer, "due": listed.due, "other_columns": other}
    table = {"name": listed.mark.name} | {key: value for key, value in order.items() if value} | listed.mark.to_json()
    usual = Mark.read({"name": listed.mark.name, "kind": listed.mark.kind}).to_json()
    table = {key: value for key, value in table.items() if key in ("name", "kind") or usual.get(key) != value}
    return "[[mark]]\n" + re.sub(r"(?m)^(\[+)", r"\1mark.", tomli_w.dumps(table))


def read_document(name: str, content: bytes) -> dict[str, Any]:
    """Any TOML file, in whatever encoding it was saved, with its keys in lower case."""
    limits.check_size(name, content, limits.TABLE_BYTES)
    try:
        document = tomllib.loads(decode(name, content).replace("\N{NO-BREAK SPACE}", " "))
    except (tomllib.TOMLDecodeError, RecursionError) as error:
        raise bad_file(name, Text("is not valid TOML: {reason}", reason=str(error))) from None
    return dict(_lower_keys(document))


def _mark_tables(name: str, content: bytes) -> list[dict[str, Any]]:
    document = read_document(name, content)
    tables = [document] if "name" in document else document.pop("mark", None) or document.pop("marks", None)
    tables = [tables] if isinstance(tables, dict) else tables
    if not isinstance(tables, list) or not all(isinstance(table, dict) for table in tables):
        raise bad_file(name, Text("must have a [[mark]] table for each mark"))
    if strays := [] if "name" in document else list(document):
        raise bad_file(name, Text("has keys outside any [[mark]] table: {keys}", keys=strays))
    return tables


def _lower_keys(value: Any) -> Any:
    if isinstance(value, list):
        return [_lower_keys(item) for item in value]
    if isinstance(value, dict):
        table = {key.lower(): item if key == "other_columns" else _lower_keys(item) for key, item in value.items()}
        return table | {"shape": table["shape"].lower()} if isinstance(table.get("shape"), str) else table
    return value


def _listed_mark(table: dict[str, Any]) -> ListedMark:
    fields: dict[str, object] = {}
    problems: list[Problem] = []
    for key, value in table.items():
        try:
            fields |= {} if key in _Order.model_fields else spelled_out(key, value)
        except BadInput as error:
            problems += [Problem(problem.cause, key) for problem in error.problems]
    try:
        order = _Order.read({key: value for key, value in table.items() if key in _Order.model_fields})
    except BadInput as error:
        problems += error.problems
    try:
        mark = Mark.read(fields)
    except BadInput as error:
        problems += [problem for problem in error.problems if problem.field not in {each.field for each in problems}]
    if problems:
        raise BadInput(*problems)
    # A TOML mark is whole: a part that it leaves out is a part that the mark no longer has.
    whole = Mark.model_construct(set(Mark.model_fields), **dict(mark))
    return ListedMark(whole, order.quantity, order.designer, order.due, order.other_columns or {})


def spelled_out(key: str, value: object) -> dict[str, object]:
    stem, unit = split_key(key)
    if stem not in _SHORTHAND or not isinstance(value, str):
        return {key: value}
    column = _SHORTHAND[stem]
    return {stem: column.parse(value, Spelling(unit if unit.kind == column.unit.kind else None, column.unit, "."))}
