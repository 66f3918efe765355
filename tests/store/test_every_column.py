"""Whatever is changed straight in the database, the audit names it. New tables and columns join by themselves.

One audit takes an edit in every table at once, so there are as many audits as the widest table has columns.
"""

from contextlib import contextmanager
from datetime import UTC, date, datetime, timedelta
from itertools import zip_longest

import pytest
from sqlalchemy import JSON, Boolean, Date, Enum, Float, Integer, String, delete, insert, select, update

from precast.calc.text import Text
from precast.plant import auditing
from precast.plant.transaction import Actor
from precast.store.audit import recorded_tables
from precast.store.base import Base, StoredText, UtcTime
from precast.store.models.events import Event
from precast.store.models.files import Attachment, Content

pytestmark = pytest.mark.demo


def other_than(value, column):
    """A value that the column could well have held."""
    match column.type:
        case Enum():
            return next(choice for choice in column.type.enum_class if choice != value)
        case Boolean():
            return not value
        case Integer():
            return (value or 0) + 1_000_000
        case Float():
            return (value or 0) + 0.001
        case UtcTime():
            return (value or datetime(2025, 3, 3, tzinfo=UTC)) + timedelta(seconds=1)
        case Date():
            return (value or date(2025, 3, 3)) + timedelta(days=1)
        case StoredText():
            return Text("{reason}", reason=f"not {value}")
        case JSON():
            return [value]
        case String():
            return f"{value} "
    raise TypeError(f"this test cannot yet edit {column}")


@pytest.fixture
def tx(plant):
    """The demo, with a row in any table that it leaves empty. It is never committed, so keys need not match."""
    with plant.writing(Actor.at_the_command_line("auditor")) as opened:
        connection = opened.db.connection()
        lenient = (
            "PRAGMA defer_foreign_keys = ON" if plant.database.is_sqlite else "SET session_replication_role = replica"
        )
        connection.exec_driver_sql(lenient)
        connection.exec_driver_sql("SAVEPOINT untouched")
        models = {mapper.local_table: mapper.class_ for mapper in Base.registry.mappers}
        for table in recorded_tables():
            if last_row(opened, table) is None:
                opened.journal.insert_many(models[table], [{c.name: other_than(None, c) for c in but_the_id(table)}])
        opened.record("noted", Text("Saved"))
        yield opened
        connection.exec_driver_sql("ROLLBACK TO untouched")


@contextmanager
def tampering(tx):
    """Gives the connection, and a list that is filled with the audit's findings before the edits are undone."""
    connection, findings = tx.db.connection(), []
    connection.exec_driver_sql("SAVEPOINT honest")
    yield connection, findings
    findings += map(str, auditing.verify(tx).findings)
    connection.exec_driver_sql("ROLLBACK TO honest")


def but_the_id(table):
    return [column for column in table.columns if column.name != "id"]


def last_row(tx, table):
    return tx.db.connection().execute(select(table).order_by(table.c.id.desc()).limit(1)).mappings().first()


def name_of(table, row):
    return f"{table.name} {row.get('serial') or row.get('name') or row['id']}"


def test_an_edit_to_any_column_is_named_with_its_row(tx):
    rows = {table: last_row(tx, table) for table in recorded_tables()}
    for columns in zip_longest(*map(but_the_id, rows)):
        edited = [column for column in columns if column is not None]
        with tampering(tx) as (connection, findings):
            for column in edited:
                row, table = rows[column.table], column.table
                connection.execute(
                    update(table).filter_by(id=row["id"]).values({column: other_than(row[column], column)})
                )
        named = {finding.partition(" is ")[0] for finding in findings if "but was recorded as" in finding}
        assert named == {f"{name_of(column.table, rows[column.table])}: {column.name}" for column in edited}


def test_a_row_deleted_from_any_table_or_put_into_one_is_named(tx):
    rows = {table: last_row(tx, table) for table in recorded_tables()}
    forged = {table: {**row, "id": row["id"] + 1} for table, row in rows.items()}
    with tampering(tx) as (connection, findings):
        for table, row in rows.items():
            connection.execute(delete(table).filter_by(id=row["id"]))
            connection.execute(insert(table).values(forged[table]))
    assert set(findings) == {
        *(f"{name_of(table, row)} was deleted" for table, row in rows.items()),
        *(f"{name_of(table, row)} was added with no event" for table, row in forged.items()),
    }


def test_an_edit_to_any_column_of_an_event_is_named(tx):
    events, columns = Event.__table__, but_the_id(Event.__table__)
    numbers = range(10, 10 + 2 * len(columns), 2)
    with tampering(tx) as (connection, findings):
        for number, column in zip(numbers, columns, strict=True):
            value = connection.scalar(select(column).filter_by(id=number))
            connection.execute(update(events).filter_by(id=number).values({column: other_than(value, column)}))
    assert set(findings) >= {f"Event {number} was altered after it was recorded" for number in numbers}


def test_an_event_removed_or_forged_is_named(tx):
    last = last_row(tx, Event.__table__)
    with tampering(tx) as (connection, findings):
        connection.execute(delete(Event).filter_by(id=20))
        connection.execute(insert(Event).values({**last, "id": last["id"] + 1, "changes": "[]"}))
    assert {"Event 20 is missing", f"Event {last['id'] + 1} was altered after it was recorded"} <= set(findings)


def test_an_attachment_with_one_more_byte_or_none_is_named(tx):
    altered, removed = tx.db.scalars(select(Attachment).where(Attachment.name.like("L-%.csv")).limit(2))
    with tampering(tx) as (connection, findings):
        data = connection.scalar(select(Content.data).filter_by(sha256=altered.sha256))
        connection.execute(update(Content).filter_by(sha256=altered.sha256).values(data=data + b"\n"))
        connection.execute(delete(Content).filter_by(sha256=removed.sha256))
    assert set(findings) == {f"The file {file.name} is missing or was altered" for file in (altered, removed)}
