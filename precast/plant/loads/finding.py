"""Which loads a project has, and which load a piece is on."""

from collections.abc import Iterable, Sequence

from sqlalchemy import select
from sqlalchemy.orm import contains_eager, joinedload, selectinload

from precast.calc.text import Text
from precast.plant.refusals import NotFound
from precast.plant.transaction import GREATEST_ID, Transaction
from precast.store.models.loads import Load, LoadPiece
from precast.store.models.pieces import Piece
from precast.store.models.projects import Project
from precast.workflow import Action


def loads_of(tx: Transaction, project: Project) -> Sequence[Load]:
    """By number, with their seats."""
    query = select(Load).filter_by(project_id=project.id).order_by(Load.number)
    return tx.db.scalars(query.options(joinedload(Load.vehicle), selectinload(Load.seats))).all()


def load_numbered(tx: Transaction, project: Project, number: int) -> Load:
    query = select(Load).filter_by(project_id=project.id, number=number)
    if 0 < number <= GREATEST_ID and (load := tx.db.scalar(query)):
        return load
    raise NotFound(Text("Project {name} has no load {number}", name=project.name, number=str(number)))


def seats_of(tx: Transaction, piece: Piece) -> Sequence[LoadPiece]:
    """On the loads that it left on, earliest first, and then on the one that it is planned for."""
    query = select(LoadPiece).join(Load).options(contains_eager(LoadPiece.load)).where(LoadPiece.piece_id == piece.id)
    return tx.db.scalars(query.order_by(Load.shipped_at.nulls_last())).all()


def shipped_seats(tx: Transaction, pieces: Iterable[Piece]) -> dict[int, LoadPiece]:
    """By piece id, its seat on the load that it last left on. A piece that was shipped by itself has none."""
    pieces = list(pieces)
    left_at = {
        piece.id: step.at for piece in pieces for step in piece.steps if step.action is Action.SHIP and not step.voided
    }
    query = select(LoadPiece).join(Load).options(contains_eager(LoadPiece.load)).order_by(Load.shipped_at)
    query = query.where(Load.project_id.in_({piece.project_id for piece in pieces}), Load.shipped_at.is_not(None))
    return {seat.piece_id: seat for seat in tx.db.scalars(query) if left_at.get(seat.piece_id) == seat.load.shipped_at}
