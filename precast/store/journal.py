"""Notes every change to a recorded row, and seals the changes into the next event."""

import json
from collections.abc import Iterable, Sequence
from typing import Any

from sqlalchemy import Connection, event, func, inspect, select
from sqlalchemy.orm import Mapper, ORMExecuteState, Session, object_session

from precast.store.base import Base, Json, Recorded
from precast.store.bulk import insert_rows
from precast.store.chain import GENESIS, SEALED, Checkpoint, canonical, digest, link
from precast.store.models.events import Event, EventPiece


class Unrecorded(RuntimeError):
    """A use case changed the record without saying so in an event."""


class Journal(Session):
    """A session that can write to the record. Only one is open at a time, which is what lets it give out ids."""

    def __init__(self, connection: Connection) -> None:
        super().__init__(connection, expire_on_commit=False)
        self._changes: list[Json] = []
        self._last_ids: dict[type[Recorded], int] = {}

    def new_id(self, model: type[Recorded]) -> int:
        if model not in self._last_ids:
            self._last_ids[model] = self.connection().scalar(select(func.max(model.id))) or 0
        self._last_ids[model] += 1
        return self._last_ids[model]

    def insert_many(self, model: type[Recorded], rows: Iterable[Json]) -> None:
        """For thousands of rows that no one needs as objects. A column that a row leaves out takes its default."""
        table = Base.metadata.tables[model.__tablename__]
        blank = {column.name: getattr(column.default, "arg", None) for column in table.columns}
        if values := [tuple({**blank, **row, "id": self.new_id(model)}.values()) for row in rows]:
            self.flush()
            insert_rows(self.connection(), table, values)
            self._note(model, "insert", list(blank), *values)

    def seal(self, entry: Event, piece_ids: Iterable[int]) -> Event:
        """Appends the event, with every change made since the one before."""
        last = checkpoint(self)
        entry.id = last.events + 1
        self.insert_many(EventPiece, ({"event_id": entry.id, "piece_id": piece_id} for piece_id in piece_ids))
        self.flush()
        entry.changes, self._changes = canonical(self._changes), []
        entry.hash = link(last.hash, entry.project_id, digest({name: getattr(entry, name) for name in SEALED}))
        self.add(entry)
        self.flush()
        return entry

    def finish(self) -> None:
        self.flush()
        if self._changes:
            raise Unrecorded(", ".join({change["table"] for change in self._changes}))

    def _note(self, model: type[Recorded], operation: str, columns: Sequence[str], *rows: Sequence[object]) -> None:
        heading = {"table": model.__tablename__, "operation": operation, "columns": list(columns)}
        if not self._changes or any(self._changes[-1][key] != value for key, value in heading.items()):
            self._changes.append(heading | {"rows": []})
        self._changes[-1]["rows"].extend(rows)


def checkpoint(db: Session) -> Checkpoint:
    last = db.execute(select(Event.id, Event.hash).order_by(Event.id.desc()).limit(1)).first()
    return Checkpoint(*last) if last else Checkpoint(0, GENESIS)


def ids_inserted_by(entry: Event, model: type[Recorded]) -> set[int]:
    changes = (change for change in json.loads(entry.changes) if change["table"] == model.__tablename__)
    inserts = (change for change in changes if change["operation"] == "insert")
    return {row[change["columns"].index("id")] for change in inserts for row in change["rows"]}


def _journal_of(row: Recorded) -> Journal:
    session = object_session(row)
    if not isinstance(session, Journal):
        raise Unrecorded(f"{row.__tablename__} was changed while reading")
    return session


@event.listens_for(Journal, "transient_to_pending")
def _give_id(journal: Journal, row: object) -> None:
    if isinstance(row, Recorded):
        row.id = journal.new_id(type(row))


@event.listens_for(Journal, "do_orm_execute")
def _forbid_going_round(state: ORMExecuteState) -> None:
    mapper = state.bind_mapper
    if not state.is_select and mapper and issubclass(mapper.class_, Recorded | Event):
        raise Unrecorded(f"{mapper.class_.__name__} is written through its objects, or with insert_many")


@event.listens_for(Recorded, "after_insert", propagate=True)
def _note_insert(mapper: Mapper[Any], connection: Connection, row: Recorded) -> None:
    columns = mapper.columns.keys()
    _journal_of(row)._note(type(row), "insert", columns, [vars(row).get(name) for name in columns])


@event.listens_for(Recorded, "before_update", propagate=True)
def _note_update(mapper: Mapper[Any], connection: Connection, row: Recorded) -> None:
    """The old value goes in too, or the next honest change would hide an edit made straight in the database."""
    state = inspect(row)
    changed = {
        name: [history.deleted[0] if history.deleted else None, history.added[0]]
        for name in sorted(state.committed_state.keys() & mapper.columns.keys())
        if (history := state.attrs[name].history).added
    }
    if changed:
        _journal_of(row)._note(type(row), "update", ["id", *changed], [row.id, *changed.values()])


@event.listens_for(Recorded, "after_delete", propagate=True)
def _note_delete(mapper: Mapper[Any], connection: Connection, row: Recorded) -> None:
    _journal_of(row)._note(type(row), "delete", ["id"], [row.id])
