"""Mixes, lots of concrete, their strength tests, and how a lot that failed was settled."""

from datetime import date, datetime
from typing import TYPE_CHECKING

from sqlalchemy import ForeignKey
from sqlalchemy.orm import Mapped, mapped_column, relationship

from precast.calc.checks import Status
from precast.calc.text import Choice, label
from precast.codes.nbr6118.concrete import Cement
from precast.codes.nbr9062.concrete_control import Consistency
from precast.codes.nbr12655.acceptance import Condition
from precast.store.base import Json, Recorded
from precast.store.models.lab_entries import Withdrawable
from precast.store.models.lab_instruments import Instrument
from precast.store.models.pieces import Piece
from precast.workflow import Purpose

if TYPE_CHECKING:
    from precast.store.models.lab_samples import Sample


class Mix(Recorded):
    """`target` and `tolerance` are those of its slump or its spread, in mm."""

    __tablename__ = "mix"

    name: Mapped[str] = mapped_column(unique=True)
    fck: Mapped[float]
    cement: Mapped[Cement]
    water_cement: Mapped[float | None]
    condition: Mapped[Condition]
    consistency: Mapped[Consistency]
    target: Mapped[float | None]
    tolerance: Mapped[float]
    recipe: Mapped[str | None]


class Lot(Recorded):
    """`status` and `estimate` (fck,est) are its samples' verdict at the design age.

    `cored` is the strength that its cores gave. `settled_for` lists the revisions whose pieces cores or a reassessment
    have accepted in spite of that verdict.
    """

    __tablename__ = "lot"

    name: Mapped[str] = mapped_column(unique=True)
    status: Mapped[Status] = mapped_column(default=Status.UNVERIFIED, index=True)
    estimate: Mapped[float | None]
    mix_id: Mapped[int | None] = mapped_column(ForeignKey("mix.id"), index=True)
    one_bed: Mapped[bool] = mapped_column(default=False)
    every_batch: Mapped[bool] = mapped_column(default=False)
    cored: Mapped[float | None]
    settled_for: Mapped[list[int] | None]

    mix: Mapped[Mix | None] = relationship()
    pieces: Mapped[list[Piece]] = relationship(order_by=Piece.id, back_populates="lot")
    tests: Mapped[list["StrengthTest"]] = relationship(order_by="StrengthTest.id", back_populates="lot")
    samples: Mapped[list["Sample"]] = relationship(order_by="Sample.number", back_populates="lot")
    settlements: Mapped[list["LotSettlement"]] = relationship(order_by="LotSettlement.id", back_populates="lot")

    @property
    def strength(self) -> float | None:
        """What is known of its concrete at the design age. Cores overrule the samples."""
        return self.cored or self.estimate

    def accepts(self, piece: Piece) -> bool:
        return piece.revision_id in (self.settled_for or ()) or (self.status is Status.PASS and self.cored is None)


class LotEvent(Recorded):
    """An event in a lot's own history."""

    __tablename__ = "lot_event"

    lot_id: Mapped[int] = mapped_column(ForeignKey("lot.id"), index=True)
    event_id: Mapped[int]


class StrengthTest(Recorded):
    """One figure a sample, in MPa. A release test speaks only for the pieces cast on `cast_on`.

    One that has an `age` is kept in step with the specimens of that day and age; one with none was typed as it stands.
    """

    __tablename__ = "strength_test"

    lot_id: Mapped[int] = mapped_column(ForeignKey("lot.id"), index=True)
    purpose: Mapped[Purpose]
    results: Mapped[list[float]]
    cast_on: Mapped[date | None]
    age: Mapped[float | None]
    instrument_id: Mapped[int | None] = mapped_column(ForeignKey("instrument.id"), index=True)
    by: Mapped[str]
    at: Mapped[datetime]
    event_id: Mapped[int]
    correction: Mapped[str | None]

    lot: Mapped[Lot] = relationship(back_populates="tests")
    instrument: Mapped[Instrument | None] = relationship()


class Basis(Choice):
    CORES = "cores", label("Cores")
    REASSESSMENT = "reassessment", label("Designer's reassessment")


class LotSettlement(Withdrawable):
    """`marks` holds each revision's id, name, status and utilisation, as checked again at `strength`."""

    __tablename__ = "lot_settlement"

    lot_id: Mapped[int] = mapped_column(ForeignKey("lot.id"), index=True)
    basis: Mapped[Basis]
    cores: Mapped[list[float] | None]
    strength: Mapped[float]
    reference: Mapped[str]
    marks: Mapped[list[Json]]
    by: Mapped[str]
    at: Mapped[datetime]

    lot: Mapped[Lot] = relationship(back_populates="settlements")
