"""Lots of concrete and their strength tests."""

from datetime import date, datetime

from sqlalchemy import ForeignKey
from sqlalchemy.orm import Mapped, mapped_column, relationship

from precast.calc.checks import Status
from precast.store.base import Recorded
from precast.store.models.pieces import Piece
from precast.workflow import Purpose


class Lot(Recorded):
    """`status` and `estimate` (fck,est) are its verdict at the design age."""

    __tablename__ = "lot"

    name: Mapped[str] = mapped_column(unique=True)
    status: Mapped[Status] = mapped_column(default=Status.UNVERIFIED, index=True)
    estimate: Mapped[float | None]

    pieces: Mapped[list[Piece]] = relationship(order_by=Piece.id, back_populates="lot")
    tests: Mapped[list["StrengthTest"]] = relationship(order_by="StrengthTest.id", back_populates="lot")


class StrengthTest(Recorded):
    """One figure a sample, in MPa. A release test speaks only for the pieces cast on `cast_on`."""

    __tablename__ = "strength_test"

    lot_id: Mapped[int] = mapped_column(ForeignKey("lot.id"), index=True)
    purpose: Mapped[Purpose]
    results: Mapped[list[float]]
    cast_on: Mapped[date | None]
    by: Mapped[str]
    at: Mapped[datetime]

    lot: Mapped[Lot] = relationship(back_populates="tests")
