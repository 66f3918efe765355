"""The mould or bed that a piece is cast in, so that a fault can be traced to it."""

from collections.abc import Sequence

from sqlalchemy import select

from precast.calc.text import Text
from precast.plant.names import LONGEST_NAME, folded, optional
from precast.plant.transaction import Transaction
from precast.store.models.pieces import Piece
from precast.store.models.production import CastingLine, Pour, PourPiece


def known_moulds(tx: Transaction) -> list[str]:
    """The plant's lines, and any other that a casting has named."""
    lines = tx.db.scalars(select(CastingLine.name).filter_by(in_use=True))
    return sorted({*lines, *filter(None, tx.db.scalars(select(Piece.mould).distinct()))})


def put_in_mould(tx: Transaction, pieces: Sequence[Piece], typed: str | None) -> None:
    """Part of casting. With no name, each is in the line of its planned pour, if it has one."""
    if name := optional(typed, Text("The mould's name"), LONGEST_NAME):
        name = next((known for known in known_moulds(tx) if folded(known) == folded(name)), name)
    ids = [piece.id for piece in pieces]
    lines = select(PourPiece.piece_id, CastingLine.name).join(PourPiece.pour).join(Pour.line)
    planned = dict(tx.db.execute(lines.where(PourPiece.piece_id.between(min(ids), max(ids)))).all())
    for piece in pieces:
        piece.mould = name or planned.get(piece.id)
