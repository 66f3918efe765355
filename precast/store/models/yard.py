"""Where pieces lie in the yard."""

from sqlalchemy import ForeignKey, UniqueConstraint
from sqlalchemy.orm import Mapped, mapped_column, relationship

from precast.store.base import Recorded
from precast.store.models.pieces import Piece


class YardSpot(Recorded):
    """A piece in a stack, with the lowest `level` on the ground. It goes when the piece leaves."""

    __tablename__ = "yard_spot"
    __table_args__ = (UniqueConstraint("place", "stack", "level"),)

    piece_id: Mapped[int] = mapped_column(ForeignKey("piece.id"), unique=True)
    place: Mapped[str]
    stack: Mapped[str]
    level: Mapped[int]

    piece: Mapped[Piece] = relationship()
