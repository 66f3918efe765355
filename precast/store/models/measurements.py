"""Deviations from the design, as measured and judged."""

from datetime import datetime

from sqlalchemy import ForeignKey
from sqlalchemy.orm import Mapped, mapped_column, relationship

from precast.calc.checks import Status
from precast.design.measures import Measure
from precast.store.base import Json, Recorded
from precast.store.models.pieces import Piece


class Measurement(Recorded):
    """In mm. `checks` are those that judged it, as scripts get them."""

    __tablename__ = "measurement"

    piece_id: Mapped[int] = mapped_column(ForeignKey("piece.id"), index=True)
    measure: Mapped[Measure]
    deviation: Mapped[float]
    height: Mapped[float | None]
    status: Mapped[Status]
    checks: Mapped[list[Json]]
    by: Mapped[str]
    at: Mapped[datetime]

    piece: Mapped[Piece] = relationship(back_populates="measurements")
