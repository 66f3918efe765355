"""A wrong entry is never erased. A new event withdraws it, names it, and gives the reason."""

from collections.abc import Callable, Iterator, Sequence

from precast.calc.text import Text
from precast.plant.checklists import signature_of
from precast.plant.gates import CHECKLISTS
from precast.plant.holds import close_as_mistaken, open_holds
from precast.plant.measuring import withdraw_readings
from precast.plant.names import required
from precast.plant.pieces import history_of, pieces_named
from precast.plant.refusals import Lack, NotFound, Refused, refuse_if
from precast.plant.site.joints import joints_on
from precast.plant.transaction import Transaction
from precast.plant.yard import leave_yard
from precast.store.journal import ids_inserted_by
from precast.store.models.events import Event
from precast.store.models.inspections import Inspection, NonConformity
from precast.store.models.pieces import Piece, Step
from precast.store.models.site import Joint
from precast.workflow import ENDED, JOURNEY, Action, Cause, Role, State

CORRECTORS = (Role.ENGINEER, Role.INSPECTOR)
MOVED_ON = Text("it has moved on since: withdraw its later steps first")
TOO_LATE_TO_UNCAST = Text("its lot has been tested or its design has changed since: put it on hold")


def correct(tx: Transaction, event_id: int, serials: Sequence[str], reason: str) -> list[Piece]:
    """Withdraws what the event recorded of these pieces. The right entry is then made in the usual way."""
    tx.require(*CORRECTORS)
    reason = required(reason, Text("A reason"))
    pieces = pieces_named(tx, serials)
    event = tx.db.get(Event, event_id)
    if event is None:
        raise NotFound(Text("There is no such record"))
    if event.kind not in WITHDRAWALS:
        raise Refused(Text("This kind of entry cannot be withdrawn: {entry}", entry=event.summary))
    summary = Text("Withdrew entry {number} ({entry}): {reason}", number=event.id, entry=event.summary, reason=reason)
    refuse_if(lack for piece in pieces for lack in WITHDRAWALS[event.kind](tx, event, piece, summary))
    tx.record("entry.withdrawn", summary, pieces=pieces, corrects=event)
    return pieces


def _inspection(tx: Transaction, event: Event, piece: Piece, summary: Text) -> Iterator[Lack]:
    made = ids_inserted_by(event, Inspection)
    inspection = next((found for found in piece.inspections if found.id in made and not found.voided), None)
    if inspection is None:
        yield _not_standing(piece)
        return
    inspection.voided = True
    close_as_mistaken(tx, _opened_by(event, piece), summary)
    passed = JOURNEY[: JOURNEY.index(piece.state) + 1] if piece.state not in ENDED else ()
    relied_on = any(inspection.stage in CHECKLISTS[action] for action in Action if action.after in passed)
    if relied_on and not signature_of(piece, inspection.stage):
        gone_on = Text("It went on under a {stage} checklist that was then withdrawn", stage=inspection.stage)
        open_holds(tx, [piece], Cause.OTHER, gone_on)


def _hold(tx: Transaction, event: Event, piece: Piece, summary: Text) -> Iterator[Lack]:
    tx.require(Role.ENGINEER)
    if not (opened := _opened_by(event, piece)):
        yield _not_standing(piece)
    close_as_mistaken(tx, opened, summary)


def _joint(tx: Transaction, event: Event, piece: Piece, summary: Text) -> Iterator[Lack]:
    made = ids_inserted_by(event, Joint)
    joint = next((found for found in joints_on(tx, piece) if found.id in made), None)
    if joint is None:
        yield _not_standing(piece)
        return
    if opened := _opened_by(event, piece):
        tx.require(Role.ENGINEER)
    joint.voided = True
    close_as_mistaken(tx, opened, summary)


def _step(tx: Transaction, event: Event, piece: Piece, summary: Text) -> Iterator[Lack]:
    made = ids_inserted_by(event, Step)
    step = next((found for found in piece.steps if found.id in made and not found.voided), None)
    if step is None:
        yield _not_standing(piece)
    elif piece.state is not step.action.after or any(later.id > step.id and not later.voided for later in piece.steps):
        yield Lack(MOVED_ON, subject=piece.serial)
    elif step.action is Action.CAST and not _can_be_uncast(piece):
        yield Lack(TOO_LATE_TO_UNCAST, subject=piece.serial)
    else:
        step.voided, piece.state = True, step.action.before
        if step.action is Action.DEMOULD:
            leave_yard(tx, [piece])
        if step.action is Action.CAST:
            piece.lot = piece.cast_on = piece.mould = None


def _taking_over(tx: Transaction, event: Event, piece: Piece, summary: Text) -> Iterator[Lack]:
    """Whatever was signed of it since no longer counts, as it has yet to be cast."""
    tx.require(Role.ENGINEER)
    takings = [each for each in history_of(tx, piece) if each.kind == event.kind]
    if not piece.taken_over or takings[-1:] != [event]:
        yield _not_standing(piece)
    elif piece.state in ENDED or any(not step.voided for step in piece.steps):
        yield Lack(MOVED_ON, subject=piece.serial)
    elif not _can_be_uncast(piece):
        yield Lack(TOO_LATE_TO_UNCAST, subject=piece.serial)
    else:
        piece.state, piece.taken_over = State.RELEASED, False
        piece.lot = piece.cast_on = piece.former_serial = None
        leave_yard(tx, [piece])
        for inspection in piece.inspections:
            inspection.voided = True
        for measurement in piece.measurements:
            measurement.voided = True


def _can_be_uncast(piece: Piece) -> bool:
    """Taking a piece out of a tested lot would change what the lot's results speak for."""
    return piece.revision is piece.mark.revision and not piece.superseded and not (piece.lot and piece.lot.tests)


def _opened_by(event: Event, piece: Piece) -> list[NonConformity]:
    made = ids_inserted_by(event, NonConformity)
    return [found for found in piece.non_conformities if found.id in made and found.is_open]


def _not_standing(piece: Piece) -> Lack:
    return Lack(Text("that entry is not in force for it"), subject=piece.serial)


WITHDRAWALS: dict[str, Callable[[Transaction, Event, Piece, Text], Iterator[Lack]]] = {
    "piece.inspected": _inspection,
    "piece.held": _hold,
    "piece.jointed": _joint,
    "piece.taken_over": _taking_over,
    "piece.measured": withdraw_readings,
    **{f"piece.{action.after}": _step for action in Action},
}
