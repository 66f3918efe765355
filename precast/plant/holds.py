"""Non-conformities: each holds its piece until someone decides what becomes of it."""

from collections.abc import Collection, Iterable, Iterator, Sequence

from sqlalchemy import select

from precast.calc.text import Text
from precast.plant.attachments import attach
from precast.plant.files import File
from precast.plant.names import optional, required
from precast.plant.pieces import pieces_named
from precast.plant.refusals import Lack, Where, refuse_if
from precast.plant.supply import supply
from precast.plant.transaction import Transaction
from precast.plant.yard import leave_yard
from precast.store.models.inspections import NonConformity
from precast.store.models.pieces import Piece
from precast.store.models.site import Joint, SurveyedPoint
from precast.workflow import ENDED, STANDING, Cause, Decision, Role, Stage, State

HOLDERS = (Role.INSPECTOR, Role.ENGINEER, Role.SITE)
SETTLERS = (Role.ENGINEER,)
MOVERS = (Role.INSPECTOR, Role.PLANNER, Role.SITE)
AWAY = (State.SHIPPED, State.RECEIVED, *STANDING)


def hold(
    tx: Transaction, serials: Sequence[str], reason: str, cause: Cause = Cause.OTHER, photos: Sequence[File] = ()
) -> list[Piece]:
    tx.require(*HOLDERS)
    description = Text("{reason}", reason=required(reason, Text("A reason")))
    pieces = pieces_named(tx, serials)
    refuse_if(_ended(pieces))
    for opened in open_holds(tx, pieces, cause, description):
        for photo in photos:
            attach(tx, opened, photo, opened.piece.project_id)
    tx.record("piece.held", Text("Put on hold: {reason}", reason=description), pieces=pieces, cause=cause)
    return pieces


def open_holds(
    tx: Transaction, pieces: Iterable[Piece], cause: Cause, description: Text, *, measure: str | None = None
) -> list[NonConformity]:
    """Part of a use case."""
    opened = []
    for piece in pieces:
        piece.on_hold = True
        found = NonConformity(
            piece=piece,
            cause=cause,
            description=description,
            measure=measure,
            found_in=piece.state,
            opened_by=tx.actor.name,
            opened_at=tx.at,
        )
        opened.append(tx.add(found))
    return opened


def close_holds(
    tx: Transaction, closing: Iterable[NonConformity], settlement: Text, decision: Decision | None = None
) -> None:
    """Part of a use case. With no decision, the ground for the hold has gone."""
    for found in closing:
        found.decision, found.settlement = decision, settlement
        found.settled_by, found.settled_at = tx.actor.name, tx.at
        found.piece.on_hold = any(other.is_open for other in found.piece.non_conformities)
        found.piece.quarantined &= found.piece.on_hold


def close_as_mistaken(tx: Transaction, closing: Collection[NonConformity], correction: Text) -> None:
    """Part of a use case. The entry that opened them was wrong, so they were never faults."""
    close_holds(tx, closing, correction)
    for found in closing:
        found.mistaken = True


def reinspected(tx: Transaction, pieces: Iterable[Piece], measure: str | None = None) -> None:
    """Part of a use case. What a reading found takes a conforming reading; anything else takes a checklist."""
    for piece in pieces:
        for found in piece.non_conformities:
            if found.awaits_reinspection and found.measure == measure:
                found.reinspected_at = tx.at


def settle(
    tx: Transaction,
    serials: Sequence[str],
    decision: Decision,
    *,
    approval: str | None = None,
    note: str | None = None,
    files: Sequence[File] = (),
) -> list[Piece]:
    """Ends every open non-conformity of the pieces. Gives the replacements that scrapping them orders."""
    tx.require(*SETTLERS)
    pieces = pieces_named(tx, serials)
    approval = optional(approval, Text("The approval's reference")) or next((file.name for file in files), None)
    refuse_if(lack for piece in pieces for lack in _settle_gate(piece, decision, approved=bool(approval)))
    summary = Text(decision.label)
    if decision is Decision.USE:
        summary = Text("Use as is, on approval {approval}", approval=approval)
    if note := optional(note, Text("The note")):
        summary = Text("{where}: {cause}", where=summary, cause=note)

    closing = [found for piece in pieces for found in piece.non_conformities if found.is_open]
    close_holds(tx, closing, summary, decision)
    for found in closing:
        found.approval = approval
        for file in files:
            attach(tx, found, file, found.piece.project_id)
    replacements = _scrap(tx, pieces) if decision is Decision.SCRAP else []
    tx.record("piece.settled", summary, pieces=pieces, decision=decision)
    return _announce(tx, pieces, replacements)


def quarantine(tx: Transaction, serials: Sequence[str]) -> list[Piece]:
    """Records that held pieces were taken out of the way."""
    tx.require(*MOVERS)
    pieces = pieces_named(tx, serials)
    refuse_if(_not_held(piece) for piece in pieces if not piece.on_hold)
    for piece in pieces:
        piece.quarantined = True
    tx.record("piece.quarantined", Text("Taken to quarantine"), pieces=pieces)
    return pieces


def return_to_plant(tx: Transaction, serials: Sequence[str]) -> list[Piece]:
    """They are in stock again, and need new transport and erection checklists. Only a held piece comes down."""
    tx.require(*MOVERS)
    pieces = pieces_named(tx, serials)
    refuse_if(Lack(Text("it has not left the plant"), subject=p.serial) for p in pieces if p.state not in AWAY)
    refuse_if(_not_held(piece) for piece in pieces if piece.state in STANDING and not piece.on_hold)
    for piece in pieces:
        _take_down(tx, piece)
        piece.state = State.STORED
        for inspection in piece.inspections:
            inspection.voided |= inspection.stage in (Stage.TRANSPORT, Stage.ERECTION)
    tx.record("piece.returned", Text("Returned to the plant"), pieces=pieces)
    return pieces


def _take_down(tx: Transaction, piece: Piece) -> None:
    """Its joints and how it stood say nothing of its next erection, and no reading in the yard can clear them."""
    for joint in tx.db.scalars(select(Joint).filter_by(piece_id=piece.id)):
        joint.voided = True
    for point in tx.db.scalars(select(SurveyedPoint).filter_by(project_id=piece.project_id, piece_id=piece.id)):
        tx.db.delete(point)
    for row in (row for row in piece.measurements if row.measure.is_erection):
        row.voided = True
        if row.hold and (row.hold.is_open or row.hold.awaits_reinspection):
            row.hold.measure = None


def _settle_gate(piece: Piece, decision: Decision, *, approved: bool) -> Iterator[Lack]:
    if not piece.on_hold:
        yield _not_held(piece)
    elif decision is Decision.USE and not approved:
        if any(found.is_open and found.found_in in STANDING for found in piece.non_conformities):
            needed = Text("a fault found after erection is used as it is only on the designer's approval: name it")
        else:
            needed = Text("it is used as it is only on the parties' approval (NBR 9062 12.1.9): name it")
        yield Lack(needed, Where("hold", piece.serial), piece.serial)


def _scrap(tx: Transaction, pieces: Sequence[Piece]) -> list[Piece]:
    for piece in pieces:
        piece.state, piece.position, piece.superseded = State.SCRAPPED, None, False
    leave_yard(tx, pieces)
    return supply(tx, {piece.mark: piece.mark.quantity for piece in pieces})


def _announce(tx: Transaction, scrapped: Sequence[Piece], replacements: list[Piece]) -> list[Piece]:
    waiting = list(scrapped)
    for new in replacements:
        old = next(piece for piece in waiting if piece.mark_id == new.mark_id)
        waiting.remove(old)
        new.replaces_id, new.due = old.id, old.due
        tx.record("piece.replaced", Text("{new} replaces {old}", new=new.serial, old=old.serial), pieces=[old, new])
    return replacements


def _ended(pieces: Iterable[Piece]) -> Iterator[Lack]:
    for piece in pieces:
        if piece.state in ENDED:
            yield Lack(Text("its state is {state}", state=piece.state), subject=piece.serial)


def _not_held(piece: Piece) -> Lack:
    return Lack(Text("it is not on hold"), subject=piece.serial)
