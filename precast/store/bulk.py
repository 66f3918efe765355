"""Inserts many rows by each database's quickest way: SQLAlchemy's work for each row would cost more than theirs."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import Any

from sqlalchemy import Connection, Table
from sqlalchemy.dialects import sqlite
from sqlalchemy.exc import DBAPIError

from precast.store.chain import canonical

Row = Sequence[object]

# SQLite stores only numbers and text, in forms that PostgreSQL's COPY reads too.
_PLAIN = sqlite.dialect(json_serializer=canonical)


def insert_rows(connection: Connection, table: Table, rows: Sequence[Row]) -> None:
    """Each row has a value for every column, in the table's order."""
    quoted = connection.dialect.identifier_preparer.quote
    target = f"{quoted(table.name)} ({', '.join(quoted(column.name) for column in table.columns)})"
    if connection.dialect.name == "sqlite":
        places = ", ".join("?" * len(table.columns))
        connection.exec_driver_sql(f"INSERT INTO {target} VALUES ({places})", list(_plain(table, rows)))
    else:
        _copy(connection, f"COPY {target} FROM STDIN", _plain(table, rows))


def _copy(connection: Connection, statement: str, rows: Iterable[Row]) -> None:
    driver: Any = connection.connection
    driver_error = connection.dialect.loaded_dbapi.Error
    try:
        with driver.cursor() as cursor, cursor.copy(statement) as stream:
            for row in rows:
                stream.write_row(row)
    except driver_error as error:
        if driver.broken:
            connection.invalidate()
        raise DBAPIError.instance(statement, None, error, driver_error) from error


def _plain(table: Table, rows: Sequence[Row]) -> Iterator[tuple[object, ...]]:
    converters = (column.type.dialect_impl(_PLAIN).bind_processor(_PLAIN) for column in table.columns)
    columns = [
        _converted(values, convert) if convert else values
        for convert, values in zip(converters, zip(*rows, strict=True), strict=True)
    ]
    return zip(*columns, strict=True)


def _converted(values: Sequence[object], convert: Callable[[Any], object]) -> list[object]:
    """A column mostly repeats a few objects, and each is converted once."""
    distinct = {id(value): value for value in values}
    converted = {key: convert(value) for key, value in distinct.items()}
    return [converted[id(value)] for value in values]
