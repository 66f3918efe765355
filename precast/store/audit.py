"""Proves the record whole: follows the chain of events, replays them, and compares the result with the live tables."""

import json
from collections.abc import Iterator
from contextlib import closing, suppress
from dataclasses import dataclass
from datetime import UTC, date, datetime
from hashlib import sha256
from itertools import islice
from typing import Any

from sqlalchemy import JSON, Column, Connection, Date, Table, column, select, table

from precast.calc.checks import Status
from precast.calc.text import Text
from precast.store.base import Base, Json, Recorded, StoredText, UtcTime
from precast.store.chain import Chain, Checkpoint, plain
from precast.store.models.files import Attachment, Content
from precast.store.replay import Replay, differences

MOST_FINDINGS = 200


@dataclass(frozen=True)
class Audit:
    checkpoint: Checkpoint
    findings: list[Text]

    @property
    def status(self) -> Status:
        return Status.FAIL if self.findings else Status.PASS


def verify(connection: Connection, checkpoint: Checkpoint | None = None) -> Audit:
    """`checkpoint`, from an earlier dossier, must still be part of the chain."""
    with closing(Replay()) as replay:
        chain = Chain(checkpoint)
        findings = first_findings(_follow(connection, chain, replay))
        findings += first_findings(
            finding for live in recorded_tables() for finding in _compare(connection, live, replay)
        )
    findings += first_findings(_check_files(connection))
    return Audit(chain.last, findings)


def recorded_tables() -> list[Table]:
    names = {mapper.class_.__tablename__ for mapper in Base.registry.mappers if issubclass(mapper.class_, Recorded)}
    return [Base.metadata.tables[name] for name in sorted(names)]


def stored_rows(connection: Connection, live: Table, at_a_time: int = 1000) -> Iterator[Json]:
    """Rows in the form that events hold them. They are read raw, so that a damaged value is named and not raised."""
    raw = select(table(live.name, *map(column, live.columns.keys()))).order_by(column("id"))
    parse_json = connection.dialect.name == "sqlite"
    readers = {each.name: reader for each in live.columns if (reader := _reader(each, parse_json))}
    for found in connection.execute(raw, execution_options={"yield_per": at_a_time}).mappings():
        row = dict(found)
        for name, reader in readers.items():
            if row[name] is not None:
                with suppress(ValueError, TypeError):
                    row[name] = reader(row[name])
        yield row


def stored_events(connection: Connection) -> Iterator[Json]:
    return stored_rows(connection, Base.metadata.tables["event"], at_a_time=10)


def _follow(connection: Connection, chain: Chain, replay: Replay) -> Iterator[Text]:
    for event in stored_events(connection):
        yield from chain.follow(event)
        yield from replay.apply(event)
    yield from chain.end()


def first_findings(findings: Iterator[Text]) -> list[Text]:
    kept = list(islice(findings, MOST_FINDINGS))
    more = sum(1 for _ in findings)
    return [*kept, Text("and {count} more", count=more)] if more else kept


def _compare(connection: Connection, live: Table, replay: Replay) -> Iterator[Text]:
    yield from differences(live.name, replay.rows(live.name), stored_rows(connection, live))


def _check_files(connection: Connection) -> Iterator[Text]:
    files = select(Attachment.name, Attachment.sha256, Content.data).outerjoin(
        Content, Content.sha256 == Attachment.sha256
    )
    for name, recorded, data in connection.execute(files, execution_options={"yield_per": 1}):
        if not isinstance(data, bytes) or sha256(data).hexdigest() != recorded:
            yield Text("The file {name} is missing or was altered", name=name)


def _reader(stored: Column[Any], parse_json: bool) -> Any:
    match stored.type:
        case UtcTime():
            return lambda raw: plain(datetime.fromisoformat(str(raw)).replace(tzinfo=UTC))
        case Date():
            return lambda raw: plain(date.fromisoformat(str(raw)))
        case JSON() | StoredText() if parse_json:
            return json.loads
    return None
