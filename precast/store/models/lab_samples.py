"""Samples of fresh concrete, and the specimens moulded from them."""

from datetime import date, datetime

from sqlalchemy import ForeignKey, UniqueConstraint
from sqlalchemy.orm import Mapped, mapped_column, relationship

from precast.codes.nbr9062.concrete_control import DESIGN_AGE
from precast.store.base import Recorded
from precast.store.models.lab_instruments import Instrument
from precast.store.models.lots import Lot
from precast.workflow import Purpose


class Sample(Recorded):
    """Concrete from one batch, with its consistency test in mm. `cast_on` is by the plant's calendar."""

    __tablename__ = "sample"
    __table_args__ = (UniqueConstraint("lot_id", "number"),)

    lot_id: Mapped[int] = mapped_column(ForeignKey("lot.id"))
    number: Mapped[int]
    batch: Mapped[str | None]
    slump: Mapped[float | None]
    spread: Mapped[float | None]
    j_ring: Mapped[float | None]
    cast_on: Mapped[date]
    by: Mapped[str]
    at: Mapped[datetime]
    event_id: Mapped[int]

    lot: Mapped[Lot] = relationship(back_populates="samples")
    specimens: Mapped[list["Specimen"]] = relationship(order_by="Specimen.id", back_populates="sample", lazy="selectin")


class Specimen(Recorded):
    """Its id is the number written on the cylinder. `age` is the one planned, in days.

    It waits until it has a `strength` or is `discarded`. `remark` is why it was discarded or its result corrected.
    """

    __tablename__ = "specimen"

    sample_id: Mapped[int] = mapped_column(ForeignKey("sample.id"), index=True)
    age: Mapped[float]
    due_on: Mapped[date]
    strength: Mapped[float | None] = mapped_column(index=True)
    discarded: Mapped[bool] = mapped_column(default=False)
    remark: Mapped[str | None]
    instrument_id: Mapped[int | None] = mapped_column(ForeignKey("instrument.id"), index=True)
    by: Mapped[str | None]
    broken_at: Mapped[datetime | None]
    event_id: Mapped[int | None]

    sample: Mapped[Sample] = relationship(back_populates="specimens")
    instrument: Mapped[Instrument | None] = relationship()

    @property
    def purpose(self) -> Purpose:
        return Purpose.DESIGN if self.age >= DESIGN_AGE else Purpose.RELEASE

    @property
    def is_waiting(self) -> bool:
        return self.strength is None and not self.discarded
