"""Trucks on their way to the site, and photographs of pieces."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from datetime import datetime
from typing import NamedTuple

from precast.calc.errors import BadInput
from precast.calc.text import Text
from precast.plant.attachments import attach
from precast.plant.files import File
from precast.plant.holds import HOLDERS
from precast.plant.names import optional
from precast.plant.transaction import Transaction
from precast.store.models.pieces import Piece
from precast.workflow import Action, State


class Truck(NamedTuple):
    name: Text
    pieces: list[Piece]


def trucks_of(tx: Transaction, pieces: Iterable[Piece]) -> list[Truck]:
    """The pieces that were shipped together and are not yet received, earliest first."""
    together: dict[datetime, list[Piece]] = defaultdict(list)
    for piece in pieces:
        if piece.state is State.SHIPPED:
            together[max((step.at for step in piece.steps if step.action is Action.SHIP), default=tx.now)].append(piece)
    return [Truck(Text("Left on {time}", time=at.astimezone(tx.zone)), together[at]) for at in sorted(together)]


def photograph(tx: Transaction, piece: Piece, photos: Sequence[File], note: str | None = None) -> None:
    tx.require(*HOLDERS)
    if not photos:
        raise BadInput(Text("Take at least one photo"))
    for photo in photos:
        attach(tx, piece, photo, piece.project_id)
    summary = Text("{count} photo|{count} photos", count=len(photos))
    if note := optional(note, Text("The note")):
        summary = Text("{where}: {cause}", where=summary, cause=note)
    tx.record("piece.photographed", summary, pieces=[piece])
