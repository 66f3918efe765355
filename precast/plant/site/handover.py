"""Handing the erected structure over to the client, whole or in parts (NBR 9062 11.2.2)."""

from collections.abc import Sequence
from typing import NamedTuple

from sqlalchemy import select

from precast.calc.text import Text
from precast.plant.attachments import attach
from precast.plant.files import File
from precast.plant.names import LONGEST_NAME, optional, required
from precast.plant.pieces import pieces_of
from precast.plant.refusals import Refused
from precast.plant.transaction import Transaction
from precast.store.models.pieces import Piece
from precast.store.models.projects import Project
from precast.store.models.site import HandOver
from precast.workflow import ENDED, Role, State

HANDERS = (Role.ENGINEER, Role.SITE)


class Remaining(NamedTuple):
    """Of the pieces not yet handed over: those accepted and free of holds, and the rest."""

    ready: list[Piece]
    not_ready: list[Piece]


def remaining(tx: Transaction, project: Project) -> Remaining:
    handed = {piece_id for earlier in hand_overs_of(tx, project) for piece_id in earlier.piece_ids}
    found = Remaining([], [])
    for piece in pieces_of(tx, project):
        if piece.id not in handed and piece.state not in ENDED:
            sound = piece.state is State.ACCEPTED and not piece.on_hold and not _awaits_reinspection(piece)
            (found.ready if sound else found.not_ready).append(piece)
    return found


def hand_over(
    tx: Transaction,
    project: Project,
    received_by: str,
    *,
    storey: str | None = None,
    note: str | None = None,
    files: Sequence[File] = (),
) -> HandOver:
    """Of every piece that is ready, or of those of one storey."""
    tx.require(*HANDERS)
    received_by = required(received_by, Text("Who receives it for the client"), LONGEST_NAME)
    ready, not_ready = remaining(tx, project)
    pieces = [piece for piece in ready if not storey or (piece.position and piece.position.storey == storey)]
    if not pieces:
        raise Refused(Text("No piece is ready to hand over: each has to be accepted, and free of holds"))
    row = HandOver(
        project_id=project.id,
        received_by=received_by,
        note=optional(note, Text("The note")),
        piece_ids=[piece.id for piece in pieces],
        outstanding=len(ready) + len(not_ready) - len(pieces),
        by=tx.actor.name,
        at=tx.at,
    )
    tx.add(row)
    for file in files:
        attach(tx, row, file, project.id)
    tx.record("site.handed_over", Text("Handed over to {name}", name=received_by), pieces=pieces)
    return row


def hand_overs_of(tx: Transaction, project: Project) -> Sequence[HandOver]:
    return tx.db.scalars(select(HandOver).filter_by(project_id=project.id).order_by(HandOver.id)).all()


def _awaits_reinspection(piece: Piece) -> bool:
    return any(found.awaits_reinspection for found in piece.non_conformities)
