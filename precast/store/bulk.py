"""Inserts many rows by each database's quickest way: SQLAlchemy's work for each row would cost more than theirs."""

from collections.abc import Callable, Sequence
from typing import Any

from sqlalchemy import Connection, Table

from precast.store.chain import canonical

Rows = Sequence[Sequence[object]]
ROWS_IN_A_DOCUMENT = 20_000


def insert_rows(connection: Connection, table: Table, rows: Rows) -> None:
    """Each row has a value for every column, in the table's order."""
    quoted = connection.dialect.identifier_preparer.quote
    names = ", ".join(quoted(column.name) for column in table.columns)
    into = f"INSERT INTO {quoted(table.name)} ({names})"
    if connection.dialect.name == "sqlite":
        places = ", ".join("?" * len(table.columns))
        connection.exec_driver_sql(f"{into} VALUES ({places})", _as_stored(connection, table, rows))
        return
    keys, records = table.columns.keys(), f"json_populate_recordset(NULL::{quoted(table.name)}, %s::json)"
    for start in range(0, len(rows), ROWS_IN_A_DOCUMENT):
        document = canonical([dict(zip(keys, row, strict=True)) for row in rows[start : start + ROWS_IN_A_DOCUMENT]])
        connection.exec_driver_sql(f"{into} SELECT {names} FROM {records}", (document,))


def _as_stored(connection: Connection, table: Table, rows: Rows) -> list[tuple[object, ...]]:
    dialect = connection.dialect
    converters = (column.type.dialect_impl(dialect).bind_processor(dialect) for column in table.columns)
    columns = [
        _converted(values, convert) if convert else values
        for convert, values in zip(converters, zip(*rows, strict=True), strict=True)
    ]
    return list(zip(*columns, strict=True))


def _converted(values: Sequence[object], convert: Callable[[Any], object]) -> list[object]:
    """A column mostly repeats a few objects, and each is converted once."""
    distinct = {id(value): value for value in values}
    converted = {key: convert(value) for key, value in distinct.items()}
    return [converted[id(value)] for value in values]
