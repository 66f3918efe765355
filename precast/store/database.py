"""Opens SQLite or PostgreSQL, and gives one writer at a time."""

import json
import sqlite3
from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from typing import Any

from sqlalchemy import URL, Connection, Engine, create_engine, event, make_url
from sqlalchemy.exc import ArgumentError, DBAPIError, IntegrityError, ProgrammingError
from sqlalchemy.orm import Session

from precast.calc.errors import BadInput
from precast.calc.text import Text
from precast.store import schema
from precast.store.journal import Journal

SECONDS_TO_WAIT_FOR_A_WRITER = 120
WRITERS_LOCK = 9062
QUICK_COMPRESSION_IF_ANY = """
    SELECT set_config(name, 'lz4', false) FROM pg_settings
    WHERE name = 'default_toast_compression' AND 'lz4' = ANY(enumvals)
"""


class Unavailable(BadInput):
    """The database cannot be reached or written to. Nothing was stored."""


class Database:
    def __init__(self, location: str | Path) -> None:
        self.url = _url(str(location))
        self.is_sqlite = self.url.get_backend_name() == "sqlite"
        self.engine = _sqlite(self.url) if self.is_sqlite else _postgresql(self.url)
        with self.connection(writing=False) as connection:
            current = schema.is_current(connection)
        if not current:
            with self.connection(writing=True) as connection:
                schema.bring_up_to_date(connection)

    def close(self) -> None:
        self.engine.dispose()

    @contextmanager
    def reading(self) -> Iterator[Session]:
        """Sees the database as it stood at one moment, and can change nothing."""
        with self.connection(writing=False) as connection, Session(connection, autoflush=False) as db:
            yield db

    @contextmanager
    def writing(self) -> Iterator[Journal]:
        """All of it commits, or none. Writers queue, so a gate's answer cannot change before its step is stored."""
        with self.connection(writing=True) as connection, Journal(connection) as db:
            yield db
            db.finish()

    @contextmanager
    def connection(self, *, writing: bool) -> Iterator[Connection]:
        try:
            with self.engine.connect() as connection:
                connection.exec_driver_sql(self._opening(writing))
                yield connection
                if writing:
                    connection.commit()
        except (IntegrityError, ProgrammingError):
            raise
        except DBAPIError as error:
            name = self.url.database if self.is_sqlite else self.url.render_as_string(hide_password=True)
            reason = str(error.orig).strip().partition("\n")[0]
            raise Unavailable(Text("The database {name} cannot be used: {reason}", name=name, reason=reason)) from error

    def _opening(self, writing: bool) -> str:
        if self.is_sqlite:
            return "BEGIN IMMEDIATE" if writing else "BEGIN"
        if writing:
            return f"SELECT pg_advisory_xact_lock({WRITERS_LOCK})"
        return "SET TRANSACTION ISOLATION LEVEL REPEATABLE READ, READ ONLY"


def _url(location: str) -> URL:
    try:
        url = make_url(location) if "://" in location else URL.create("sqlite", database=location)
    except (ArgumentError, ValueError):
        raise BadInput(Text("The database's address cannot be read")) from None
    if url.get_backend_name() in ("postgres", "postgresql"):
        return url.set(drivername="postgresql+psycopg")
    if url.get_backend_name() != "sqlite" or url.database in (None, "", ":memory:"):
        raise BadInput(Text("The database must be a SQLite file or a postgresql:// address"))
    return url.set(database=str(Path(str(url.database)).expanduser().absolute()))


_engine = partial(create_engine, json_serializer=json.JSONEncoder(separators=(",", ":"), allow_nan=False).encode)


def _sqlite(url: URL) -> Engine:
    Path(str(url.database)).parent.mkdir(parents=True, exist_ok=True)
    arguments = {"timeout": SECONDS_TO_WAIT_FOR_A_WRITER, "isolation_level": None}
    engine = _engine(url, connect_args=arguments, max_overflow=-1)

    @event.listens_for(engine, "connect")
    def configure(connection: sqlite3.Connection, _: object) -> None:
        connection.executescript("PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL; PRAGMA foreign_keys = ON")

    return engine


def _postgresql(url: URL) -> Engine:
    try:
        engine = _engine(url, pool_pre_ping=True, max_overflow=35, connect_args={"connect_timeout": 10})
    except ImportError:
        raise BadInput(Text("PostgreSQL needs its driver: install precast with the extra “postgres”")) from None

    @event.listens_for(engine, "connect")
    def configure(connection: Any, _: object) -> None:
        # Our queries fetch a few recent rows by index: compiling them, or scanning years of others, costs far more.
        connection.execute("SET jit = off; SET random_page_cost = 1.1")
        connection.execute(QUICK_COMPRESSION_IF_ANY)
        connection.commit()

    return engine
