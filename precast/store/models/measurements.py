"""Deviations from the design, as measured and judged."""

from datetime import datetime

from sqlalchemy import ForeignKey
from sqlalchemy.orm import Mapped, mapped_column, relationship

from precast.calc.checks import Status
from precast.design.measures import Measure
from precast.design.readings import Direction, Reading
from precast.store.base import Json, Recorded
from precast.store.models.inspections import NonConformity
from precast.store.models.pieces import Piece


class Measurement(Recorded):
    """In mm. `checks` are those that judged it, as scripts get them, and `limit` is the strictest of theirs."""

    __tablename__ = "measurement"

    piece_id: Mapped[int] = mapped_column(ForeignKey("piece.id"), index=True)
    measure: Mapped[Measure]
    deviation: Mapped[float]
    direction: Mapped[Direction | None]
    spot: Mapped[str] = mapped_column(default="")
    height: Mapped[float | None]
    limit: Mapped[float | None]
    status: Mapped[Status]
    checks: Mapped[list[Json]]
    hold_id: Mapped[int | None] = mapped_column(ForeignKey("non_conformity.id"))
    survey_id: Mapped[int | None] = mapped_column(ForeignKey("survey.id"), index=True)
    by: Mapped[str]
    at: Mapped[datetime]
    voided: Mapped[bool] = mapped_column(default=False)

    piece: Mapped[Piece] = relationship(back_populates="measurements")
    hold: Mapped[NonConformity | None] = relationship()

    @property
    def reading(self) -> Reading:
        return Reading(self.measure, self.deviation, self.direction, self.spot or "", self.height)
