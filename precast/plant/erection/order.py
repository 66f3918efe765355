"""The order in which the site needs a project's pieces."""

from collections.abc import Sequence
from datetime import date
from math import inf
from typing import NamedTuple

from sqlalchemy import select

from precast.plant.pieces import with_design
from precast.plant.transaction import Transaction
from precast.store.models.erection import PlannedLift
from precast.store.models.pieces import Piece
from precast.store.models.projects import Project
from precast.workflow import ENDED


class Needed(NamedTuple):
    """`number` and `day` are its lift's, and None for a piece that no adopted plan holds."""

    piece: Piece
    number: int | None
    day: date | None


def lifts_of(tx: Transaction, project_id: int) -> Sequence[PlannedLift]:
    return tx.db.scalars(select(PlannedLift).filter_by(project_id=project_id).order_by(PlannedLift.number)).all()


def pieces_in_order(tx: Transaction, project: Project) -> list[Needed]:
    """Those of the adopted plan as it lifts them, and then the others by their dates."""
    lifts: dict[int | None, PlannedLift] = {lift.position_id: lift for lift in lifts_of(tx, project.id)}
    query = select(Piece).filter_by(project_id=project.id).where(Piece.state.not_in(ENDED))
    found = [
        Needed(piece, lift.number, lift.day) if (lift := lifts.get(piece.position_id)) else Needed(piece, None, None)
        for piece in tx.db.scalars(with_design(query))
    ]
    return sorted(found, key=lambda each: (each.number or inf, each.piece.due or date.max, each.piece.id))
