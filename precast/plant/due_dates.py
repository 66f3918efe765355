"""When the site needs each piece."""

from collections.abc import Mapping
from datetime import date

from sqlalchemy import select

from precast.calc.text import Text
from precast.plant.transaction import Transaction
from precast.store.models.pieces import Piece
from precast.store.models.projects import ProjectMark
from precast.workflow import ENDED, Role


def reschedule(tx: Transaction, dates: Mapping[Piece, date]) -> None:
    tx.require(Role.PLANNER, Role.ENGINEER)
    if moved := [piece for piece, due in dates.items() if piece.due != due]:
        for piece in moved:
            piece.due = dates[piece]
        tx.record("piece.rescheduled", Text("The date due on site was changed"), pieces=moved)


def set_due(tx: Transaction, mark: ProjectMark, due: date | None) -> None:
    """Part of a use case: one date for all of a mark's pieces."""
    mark.due = due
    if mark.quantity:
        for piece in tx.db.scalars(select(Piece).filter_by(mark_id=mark.id).where(Piece.state.not_in(ENDED))):
            piece.due = due
