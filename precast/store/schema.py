"""Creates a new database, migrates an older one, and refuses a newer one."""

import sqlite3
from contextlib import closing
from pathlib import Path
from typing import TYPE_CHECKING

from sqlalchemy import Column, Connection, MetaData, PrimaryKeyConstraint, String, Table, insert, inspect, select

import precast.store.models  # noqa: F401
from precast.calc.errors import BadInput
from precast.calc.text import Text
from precast.store.base import Base

if TYPE_CHECKING:
    from alembic.config import Config

# The last migration's number, kept here because importing Alembic would slow every command.
VERSION = "0001"

_versions = Table(
    "alembic_version",
    MetaData(),
    Column("version_num", String(32), nullable=False),
    PrimaryKeyConstraint("version_num", name="alembic_version_pkc"),
)


def is_current(connection: Connection) -> bool:
    return _version(connection) == VERSION


def bring_up_to_date(connection: Connection) -> None:
    found = _version(connection)
    if found is None:
        _create(connection)
    elif found > VERSION:
        raise BadInput(Text("The database is of format {found}, newer than this program: upgrade precast", found=found))
    elif found < VERSION:
        _migrate(connection, found)


def alembic_config(connection: Connection) -> "Config":
    from alembic.config import Config

    config = Config(attributes={"connection": connection})
    config.set_main_option("script_location", "precast.migrations:")
    return config


def _version(connection: Connection) -> str | None:
    return connection.scalar(select(_versions)) if inspect(connection).has_table(_versions.name) else None


def _create(connection: Connection) -> None:
    if inspect(connection).get_table_names():
        raise BadInput(Text("The database holds another program's tables: give precast one of its own"))
    Base.metadata.create_all(connection, checkfirst=False)
    _versions.create(connection)
    connection.execute(insert(_versions).values(version_num=VERSION))


def _migrate(connection: Connection, found: str) -> None:
    from alembic.command import upgrade

    if connection.dialect.name == "sqlite":
        _copy_aside(Path(str(connection.engine.url.database)), found)
    else:
        _copy_to_a_schema(connection, f"format_{found}")
    upgrade(alembic_config(connection), "head")


def _copy_aside(file: Path, version: str) -> None:
    copy = file.with_name(f"{file.name}.format-{version}")
    with closing(sqlite3.connect(file)) as source, closing(sqlite3.connect(copy)) as target:
        source.backup(target)


def _copy_to_a_schema(connection: Connection, name: str) -> None:
    quoted = connection.dialect.identifier_preparer.quote
    tables = inspect(connection).get_table_names()
    connection.exec_driver_sql(f"CREATE SCHEMA {quoted(name)}")
    for table in map(quoted, tables):
        connection.exec_driver_sql(f"CREATE TABLE {quoted(name)}.{table} AS TABLE {table}")
