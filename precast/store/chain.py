"""How events are sealed. It needs no database, so an exported record is checked by the same code."""

import json
from collections.abc import Iterator, Mapping
from datetime import UTC, date, datetime
from hashlib import sha256
from typing import Any, NamedTuple

from precast.calc.errors import BadInput
from precast.calc.text import Text

GENESIS = "0" * 64
SEALED = (
    "id", "kind", "summary", "details", "actor", "channel", "happened_at", "recorded_at", "project_id", "corrects_id",
    "changes",
)  # fmt: skip


class Checkpoint(NamedTuple):
    """The number of events so far and the hash of the last. Kept elsewhere, it exposes a chain cut short or rebuilt."""

    events: int
    hash: str

    def __str__(self) -> str:
        return f"{self.events}:{self.hash}"

    @classmethod
    def read(cls, written: str) -> "Checkpoint":
        events, _, hashed = "".join(written.split()).lower().partition(":")
        if not events.isdecimal() or len(hashed) != len(GENESIS):
            raise BadInput(Text("A checkpoint is a count, a colon and a hash of 64 characters, as a dossier prints it"))
        return cls(int(events), hashed)


def canonical(value: object) -> str:
    seen: dict[int, object] = {}  # an import's checks share a few titles

    def once(item: object) -> object:
        return seen.get(id(item)) or seen.setdefault(id(item), plain(item))

    return json.dumps(value, default=once, sort_keys=True, separators=(",", ":"), allow_nan=False)


def plain(value: object) -> object:
    match value:
        case Text():
            return value.to_json()
        case datetime():
            return value.astimezone(UTC).isoformat()
        case date():
            return value.isoformat()
    raise TypeError(f"{value!r} cannot be recorded")


def digest(event: Mapping[str, object]) -> str:
    return sha256(canonical([event[name] for name in SEALED]).encode()).hexdigest()


def link(previous_hash: str, project_id: int | None, event_digest: str) -> str:
    """An export gives only these two for another project's event: the chain closes, and shows that none is hidden."""
    return sha256(f"{previous_hash}:{project_id}:{event_digest}".encode()).hexdigest()


def is_sealed(event: Mapping[str, Any], previous_hash: str) -> bool:
    try:
        content = digest(event) if "changes" in event else event["digest"]
        return bool(event["hash"] == link(previous_hash, event["project_id"], content))
    except (TypeError, ValueError, KeyError):
        return False


class Chain:
    """Follows events in order, and names each break. `expected` must be met on the way."""

    def __init__(self, expected: Checkpoint | None = None) -> None:
        self.last = Checkpoint(0, GENESIS)
        self._awaited = None if expected == self.last else expected

    def follow(self, event: Mapping[str, Any]) -> Iterator[Text]:
        if event["id"] != self.last.events + 1:
            yield Text("Event {number} is missing", number=self.last.events + 1)
        elif not is_sealed(event, self.last.hash):
            yield Text("Event {number} was altered after it was recorded", number=event["id"])
        self.last = Checkpoint(event["id"], event["hash"])
        if self.last == self._awaited:
            self._awaited = None

    def end(self) -> Iterator[Text]:
        if self._awaited:
            yield Text("The checkpoint is not in this record: the chain was cut short or rebuilt")
