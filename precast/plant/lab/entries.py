"""What the laboratory's use cases share: naming the event that an entry came from, and the holds that it caused."""

from collections.abc import Collection, Iterable

from sqlalchemy import select

from precast.calc.text import Text
from precast.plant.holds import SETTLERS, close_as_mistaken, open_holds
from precast.plant.names import required
from precast.plant.refusals import Refused
from precast.plant.transaction import Transaction
from precast.store.base import Recorded
from precast.store.journal import checkpoint
from precast.store.models.events import Event
from precast.store.models.inspections import NonConformity
from precast.store.models.lab_entries import HoldGround, Withdrawable
from precast.store.models.lots import Lot, LotEvent
from precast.store.models.pieces import Piece
from precast.workflow import ENDED, Cause, Role

TESTERS = (Role.INSPECTOR,)
KEEPERS = (Role.INSPECTOR, Role.ENGINEER)


def coming_event(tx: Transaction) -> int:
    """The id that the use case's event will have. Writers queue, so no other can take it."""
    with tx.db.no_autoflush:
        return checkpoint(tx.db).events + 1


def record_of_lot(
    tx: Transaction,
    lot: Lot,
    kind: str,
    summary: Text,
    *,
    pieces: Iterable[Piece] = (),
    corrects: Event | None = None,
    **details: object,
) -> Event:
    """Seals an event that joins the lot's history, and that of each of `pieces`."""
    tx.add(LotEvent(lot_id=lot.id, event_id=coming_event(tx)))
    return tx.record(kind, summary, pieces=pieces, project=None, corrects=corrects, lot=lot.name, **details)


def event_numbered(tx: Transaction, number: int | None) -> Event | None:
    return tx.db.get(Event, number) if number else None


def reason_given(typed: str) -> str:
    return required(typed, Text("A reason"))


def hold_for(tx: Transaction, ground: Recorded, pieces: Iterable[Piece], cause: Cause, why: Text) -> None:
    for opened in open_holds(tx, (piece for piece in pieces if piece.state not in ENDED), cause, why):
        tx.add(HoldGround(non_conformity=opened, owner=ground.__tablename__, owner_id=ground.id))


def held_for(tx: Transaction, ground: Recorded, pieces: Collection[Piece]) -> list[NonConformity]:
    """The holds on these pieces that it caused, and that are still open."""
    grounds = tx.db.scalars(select(HoldGround).filter_by(owner=ground.__tablename__, owner_id=ground.id))
    ids = {piece.id for piece in pieces}
    return [found for each in grounds if (found := each.non_conformity).is_open and found.piece_id in ids]


def lift_on_correction(tx: Transaction, holds: Collection[NonConformity], reason: str) -> None:
    """Whoever may not settle a hold may not correct it away either."""
    if holds:
        tx.require(*SETTLERS)
    close_as_mistaken(tx, holds, Text("Corrected: {reason}", reason=reason))


def mark_withdrawn(entry: Withdrawable, reason: str) -> str:
    if entry.withdrawn:
        raise Refused(Text("That entry is already withdrawn"))
    entry.withdrawn = reason_given(reason)
    return entry.withdrawn
