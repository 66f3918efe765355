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
from precast.plant.loads.finding import shipped_seats
from precast.plant.names import optional
from precast.plant.transaction import Transaction
from precast.store.models.loads import Load
from precast.store.models.pieces import Piece
from precast.workflow import Action, State


class Truck(NamedTuple):
    """`papers` are what it is known by at the gate: its plate and its invoice."""

    name: Text
    papers: list[Text]
    pieces: list[Piece]


def trucks_of(tx: Transaction, pieces: Iterable[Piece]) -> list[Truck]:
    """Those not yet received, earliest first: by load in the order of unloading, or else as they left together."""
    shipped = [piece for piece in pieces if piece.state is State.SHIPPED]
    seats = shipped_seats(tx, shipped)
    together: dict[tuple[datetime, Load | None], list[Piece]] = defaultdict(list)
    for piece in sorted(shipped, key=lambda piece: seats[piece.id].turn if piece.id in seats else 0):
        left = max((step.at for step in piece.steps if step.action is Action.SHIP and not step.voided), default=tx.now)
        together[left, seats[piece.id].load if piece.id in seats else None].append(piece)
    in_order = sorted(together, key=lambda key: (key[0], key[1].number if key[1] else 0))
    return [_truck(at.astimezone(tx.zone), load, together[at, load]) for at, load in in_order]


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


def _truck(at: datetime, load: Load | None, pieces: list[Piece]) -> Truck:
    left = Text("Left on {time}", time=at)
    if load is None:
        return Truck(left, [], pieces)
    plate = [Text("{name}", name=load.plate)] if load.plate else []
    invoice = [Text("Invoice {number}", number=load.invoice)] if load.invoice else []
    return Truck(load.title, [*plate, *invoice, left], pieces)
