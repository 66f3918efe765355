"""How events are sealed. It needs no database, so an exported record is checked by the same code."""

import json
from collections.abc import Mapping
from datetime import UTC, date, datetime
from hashlib import sha256
from typing import NamedTuple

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
    return json.dumps(value, default=plain, sort_keys=True, separators=(",", ":"), allow_nan=False)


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
    """Of one event's content. An export gives this alone for another project's event, and the chain still closes."""
    return sha256(canonical([event[name] for name in SEALED]).encode()).hexdigest()


def link(previous_hash: str, event_digest: str) -> str:
    return sha256(f"{previous_hash}{event_digest}".encode()).hexdigest()
