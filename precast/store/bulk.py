"""Inserts many rows through the driver: SQLAlchemy's work for each row would cost more than the database's."""

from collections.abc import Callable, Sequence
from typing import Any

from sqlalchemy import Connection, Table


def insert_rows(connection: Connection, table: Table, rows: Sequence[Sequence[object]]) -> None:
    """Each row has a value for every column, in the table's order."""
    dialect = connection.dialect
    converters = (column.type.dialect_impl(dialect).bind_processor(dialect) for column in table.columns)
    columns = [
        _converted(values, convert) if convert else values
        for convert, values in zip(converters, zip(*rows, strict=True), strict=True)
    ]
    quoted = dialect.identifier_preparer.quote
    names = ", ".join(quoted(column.name) for column in table.columns)
    places = ", ".join(["?" if dialect.paramstyle == "qmark" else "%s"] * len(columns))
    statement = f"INSERT INTO {quoted(table.name)} ({names}) VALUES ({places})"
    connection.exec_driver_sql(statement, list(zip(*columns, strict=True)))


def _converted(values: Sequence[object], convert: Callable[[Any], object]) -> list[object]:
    """A column mostly repeats a few objects, and each is converted once."""
    distinct = {id(value): value for value in values}
    converted = {key: convert(value) for key, value in distinct.items()}
    return [converted[id(value)] for value in values]
