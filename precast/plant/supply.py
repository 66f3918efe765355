"""Keeps as many pieces in being as a mark needs, each with a place where the mark has one free."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence

from sqlalchemy import select

from precast.plant.transaction import Transaction
from precast.store.base import Json
from precast.store.models.pieces import Piece
from precast.store.models.projects import Position, ProjectMark
from precast.workflow import ENDED, STANDING, UNCAST, State


def supply(tx: Transaction, quantities: Mapping[ProjectMark, int]) -> list[Piece]:
    """Part of a use case. Gives the pieces that it added, withdrew or found to be surplus."""
    theirs = [mark.id for mark in quantities]
    pieces, positions = defaultdict(list), defaultdict(list)
    live = select(Piece).where(Piece.mark_id.in_(theirs), Piece.state.not_in(ENDED)).order_by(Piece.id)
    for piece in tx.db.scalars(live):
        pieces[piece.mark_id].append(piece)
    for position in tx.db.scalars(select(Position).where(Position.mark_id.in_(theirs)).order_by(Position.id)):
        positions[position.mark_id].append(position)

    reached = []
    for mark, quantity in quantities.items():
        reached += _trim(pieces[mark.id], quantity, flag_surplus=quantity < mark.quantity)
        mark.quantity = quantity
    tx.db.flush()  # a place must be free in the database before another piece takes it
    added: list[Json] = []
    for mark in quantities:
        kept = [piece for piece in pieces[mark.id] if piece.state is not State.WITHDRAWN]
        added += _new_pieces(mark, mark.quantity - len(kept), _give_places(kept, positions[mark.id]))
    tx.journal.insert_many(Piece, added)
    return [*reached, *tx.db.scalars(select(Piece).order_by(Piece.id.desc()).limit(len(added))).all()[::-1]]


def _trim(pieces: Sequence[Piece], quantity: int, *, flag_surplus: bool) -> list[Piece]:
    for piece in pieces:
        if piece.position and piece.position.removed and piece.state not in STANDING:
            piece.position = None
    least_needed_first = sorted(pieces, key=lambda piece: (piece.state not in UNCAST, bool(piece.position), -piece.id))
    reached = []
    for piece in least_needed_first[: max(len(pieces) - quantity, 0)]:
        if piece.state in UNCAST:
            piece.state, piece.position = State.WITHDRAWN, None
        elif flag_surplus:
            piece.superseded = True
        else:
            continue
        reached.append(piece)
    return reached


def _new_pieces(mark: ProjectMark, count: int, free: Iterator[Position]) -> list[Json]:
    project, revision = mark.project, mark.revision
    numbers = range(project.serials_issued + 1, project.serials_issued + 1 + count)
    project.serials_issued += len(numbers)
    state = State.RELEASED if revision.released_at else State.DESIGNED
    alike = {"project_id": project.id, "mark_id": mark.id, "revision_id": revision.id, "state": state, "due": mark.due}
    places = (position.id for position in free)
    return [alike | {"serial": f"{project.code}-{number:04}", "position_id": next(places, None)} for number in numbers]


def _give_places(pieces: Sequence[Piece], positions: Sequence[Position]) -> Iterator[Position]:
    """Gives the places that are still free."""
    taken = {piece.position_id for piece in pieces}
    free = (position for position in positions if not position.removed and position.id not in taken)
    for piece, position in zip((piece for piece in pieces if piece.position_id is None), free, strict=False):
        piece.position = position
    return free
