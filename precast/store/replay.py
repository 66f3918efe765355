"""Rebuilds the recorded tables from events alone, in a temporary file, so that memory does not grow with the record."""

import json
import sqlite3
from collections.abc import Iterator
from heapq import merge
from itertools import groupby
from typing import Any

from precast.calc.text import Text

Row = dict[str, Any]


class Replay:
    def __init__(self) -> None:
        self._db = sqlite3.connect("")
        self._db.execute("CREATE TABLE row (name, id, content, PRIMARY KEY (name, id)) WITHOUT ROWID")

    def close(self) -> None:
        self._db.close()

    def apply(self, event: Row) -> Iterator[Text]:
        try:
            for change in json.loads(event["changes"]):
                yield from self._apply(change, event["id"])
        except (ValueError, TypeError, LookupError, sqlite3.Error):
            yield Text("Event {number} cannot be read", number=event["id"])

    def rows(self, table: str) -> Iterator[Row]:
        for (content,) in self._db.execute("SELECT content FROM row WHERE name = ? ORDER BY id", (table,)):
            yield json.loads(content)

    def _apply(self, change: Row, number: int) -> Iterator[Text]:
        table = change["table"]
        rows = (dict(zip(change["columns"], values, strict=True)) for values in change["rows"])
        match change["operation"]:
            case "insert":
                self._put(table, rows)
            case "delete":
                self._db.executemany("DELETE FROM row WHERE name = ? AND id = ?", ((table, row["id"]) for row in rows))
            case "update":
                for row in rows:
                    yield from self._update(table, row.pop("id"), row, number)

    def _update(self, table: str, row_id: int, changed: Row, number: int) -> Iterator[Text]:
        found = self._db.execute("SELECT content FROM row WHERE name = ? AND id = ?", (table, row_id)).fetchone()
        if found is None:
            yield Text("Event {number} changes {row}, which no event made", number=number, row=f"{table} {row_id}")
            return
        row = json.loads(found[0])
        for name, (old, new) in changed.items():
            if row.get(name) != old:
                edit = _edit(table, row, name, old)
                yield Text("{finding} (as found by event {number})", finding=edit, number=number)
            row[name] = new
        self._put(table, iter([row]))

    def _put(self, table: str, rows: Iterator[Row]) -> None:
        stored = ((table, row["id"], json.dumps(row)) for row in rows)
        self._db.executemany("INSERT OR REPLACE INTO row VALUES (?, ?, ?)", stored)


def differences(table: str, recorded: Iterator[Row], live: Iterator[Row]) -> Iterator[Text]:
    """Both come in order of id."""
    sides = ((row["id"], 0, row) for row in recorded), ((row["id"], 1, row) for row in live)
    for _, together in groupby(merge(*sides), key=lambda entry: entry[0]):
        match list(together):
            case [(_, 0, row)]:
                yield Text("{row} was deleted", row=_name(table, row))
            case [(_, 1, row)]:
                yield Text("{row} was added with no event", row=_name(table, row))
            case [(_, _, row), (_, _, found)] if row != found:
                yield from (_edit(table, row, name, value) for name, value in found.items() if value != row.get(name))


def _edit(table: str, row: Row, column: str, found: object) -> Text:
    return Text(
        "{row}: {column} is {found}, but was recorded as {recorded}",
        row=_name(table, row),
        column=column,
        found=_brief(found),
        recorded=_brief(row.get(column)),
    )


def _name(table: str, row: Row) -> str:
    return f"{table} {row.get('serial') or row.get('name') or row['id']}"


def _brief(value: object) -> str:
    written = json.dumps(value, ensure_ascii=False, default=repr)
    return written if len(written) <= 80 else f"{written[:79]}…"
