"""Signed checklists, and what was found wrong."""

from datetime import datetime

from sqlalchemy import ForeignKey
from sqlalchemy.orm import Mapped, mapped_column, relationship

from precast.calc.text import Text
from precast.store.base import Json, Recorded
from precast.store.models.pieces import Piece
from precast.workflow import Cause, Decision, Stage, State


class Inspection(Recorded):
    """`answers` maps each item's key to whether it conforms."""

    __tablename__ = "inspection"

    piece_id: Mapped[int] = mapped_column(ForeignKey("piece.id"), index=True)
    stage: Mapped[Stage]
    answers: Mapped[Json]
    passed: Mapped[bool]
    note: Mapped[str | None]
    by: Mapped[str]
    at: Mapped[datetime]
    voided: Mapped[bool] = mapped_column(default=False)

    piece: Mapped[Piece] = relationship(back_populates="inspections")


class ChecklistItem(Recorded):
    """An item that the plant adds to the standard's. A retired one stays, since inspections name it."""

    __tablename__ = "checklist_item"

    stage: Mapped[Stage]
    words: Mapped[str]
    retired: Mapped[bool] = mapped_column(default=False)

    @property
    def key(self) -> str:
        return f"own_{self.id}"


class NonConformity(Recorded):
    """It holds its piece until it is settled. A repair then waits to be reinspected.

    `measure` is set where a reading found it. It is settled with no `decision` where its ground has gone: a piece
    adjusted back into tolerance, a lot cleared by cores, or an entry corrected, which leaves it `mistaken`.
    """

    __tablename__ = "non_conformity"

    piece_id: Mapped[int] = mapped_column(ForeignKey("piece.id"), index=True)
    cause: Mapped[Cause]
    description: Mapped[Text]
    measure: Mapped[str | None]
    found_in: Mapped[State]
    opened_by: Mapped[str]
    opened_at: Mapped[datetime] = mapped_column(index=True)
    decision: Mapped[Decision | None]
    settlement: Mapped[Text | None]
    approval: Mapped[str | None]
    settled_by: Mapped[str | None]
    settled_at: Mapped[datetime | None]
    reinspected_at: Mapped[datetime | None]
    mistaken: Mapped[bool] = mapped_column(default=False)

    piece: Mapped[Piece] = relationship(back_populates="non_conformities")

    @property
    def is_open(self) -> bool:
        return self.settled_at is None

    @property
    def awaits_reinspection(self) -> bool:
        return self.decision is Decision.REPAIR and self.reinspected_at is None
