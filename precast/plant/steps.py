"""Moves pieces through their gates: all or none."""

from collections.abc import Sequence

from sqlalchemy import select

from precast.calc.errors import BadInput
from precast.calc.text import Text
from precast.plant.gates import gate
from precast.plant.lab.lots import lot_gate, pour_into
from precast.plant.lateness import dated_after
from precast.plant.moulds import put_in_mould
from precast.plant.pieces import pieces_named
from precast.plant.refusals import Lack, refuse_if
from precast.plant.transaction import Transaction
from precast.plant.yard import leave_yard
from precast.store.models.pieces import Piece, Step
from precast.store.models.projects import Position
from precast.workflow import STANDING, Action, Role

_IN_THE_PLANT = (Role.INSPECTOR, Role.PLANNER)
ROLES: dict[Action, Sequence[Role]] = {
    Action.CAST: _IN_THE_PLANT,
    Action.DEMOULD: _IN_THE_PLANT,
    Action.STORE: _IN_THE_PLANT,
    Action.SHIP: _IN_THE_PLANT,
    Action.RECEIVE: (Role.SITE,),
    Action.ERECT: (Role.SITE,),
    Action.ACCEPT: (Role.SITE, Role.INSPECTOR, Role.ENGINEER),
}


def step(
    tx: Transaction,
    action: Action,
    serials: Sequence[str],
    *,
    lot: str | None = None,
    mould: str | None = None,
    place: Position | None = None,
) -> list[Piece]:
    """`lot` and `mould` are those of a casting. `place` is where one piece is erected, if not where it was planned."""
    tx.require(*ROLES[action])
    pieces = pieces_named(tx, serials)
    if lot and action is not Action.CAST:
        raise BadInput(Text("A lot is named only when pieces are cast"))
    if mould and action is not Action.CAST:
        raise BadInput(Text("A mould is named only when pieces are cast"))
    if place and (action is not Action.ERECT or len(pieces) > 1):
        raise BadInput(Text("A place is named only when one piece is erected"))
    if place and pieces[0].state is action.before:
        _take_place(tx, pieces[0], place)
    lacks = [lack for piece in pieces for lack in gate(tx, piece, action)]
    refuse_if([*lacks, *(lot_gate(tx, lot, pieces) if action is Action.CAST else ())])

    if lot:
        pour_into(tx, lot, pieces)
        put_in_mould(tx, pieces, mould)
    if action is Action.SHIP:
        leave_yard(tx, pieces)
    for piece in pieces:
        piece.state = action.after
        late = dated_after(piece, action, tx.at)
        tx.add(Step(piece=piece, action=action, by=tx.actor.name, at=tx.at, dated_after=late))
    tx.record(f"piece.{action.after}", _summary(action, pieces), pieces=pieces)
    return pieces


def _take_place(tx: Transaction, piece: Piece, place: Position) -> None:
    """Any piece of a mark may take any of its places. The piece planned there gets this one's place and date."""
    planned = tx.db.scalar(select(Piece).filter_by(position_id=place.id))
    if place.mark_id != piece.mark_id or place.removed:
        refuse_if([Lack(Text("{place} is not a place of its mark", place=place.name), subject=piece.serial)])
    if planned and planned.state in STANDING:
        taken = Text("{serial} already stands at {place}", serial=planned.serial, place=place.name)
        refuse_if([Lack(taken, subject=piece.serial)])
    if planned is piece:
        return
    vacated, piece.position = piece.position, None
    tx.db.flush()
    if planned:
        planned.position = vacated
        planned.due, piece.due = piece.due, planned.due
        tx.db.flush()
    piece.position = place
    tx.db.flush()


def _summary(action: Action, pieces: Sequence[Piece]) -> Text:
    first = pieces[0]
    if action is Action.CAST and first.lot:
        return Text("Cast in lot {lot}", lot=first.lot.name)
    if action is Action.ERECT and len(pieces) == 1 and first.position:
        return Text("Erected at {place}", place=first.position.name)
    return Text(action.after.label)
