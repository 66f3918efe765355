"""Measuring instruments and their calibrations."""

from datetime import date

from sqlalchemy import ForeignKey
from sqlalchemy.orm import Mapped, mapped_column, relationship

from precast.calc.text import Choice, label
from precast.store.base import Recorded
from precast.store.models.lab_entries import Withdrawable


class InstrumentKind(Choice):
    PRESS = "press", label("Compression press")
    JACK = "jack", label("Jack and gauge")
    THERMOMETER = "thermometer", label("Temperature logger")
    SCALE = "scale", label("Weighing scale")
    OTHER = "other", label("Other")


class Instrument(Recorded):
    __tablename__ = "instrument"

    name: Mapped[str] = mapped_column(unique=True)
    kind: Mapped[InstrumentKind]
    retired: Mapped[bool] = mapped_column(default=False)

    calibrations: Mapped[list["Calibration"]] = relationship(
        order_by="Calibration.id", back_populates="instrument", lazy="selectin"
    )

    @property
    def valid_until(self) -> date | None:
        return max((each.valid_until for each in self.calibrations if not each.withdrawn), default=None)

    def is_calibrated_on(self, day: date) -> bool:
        return any(each.done_on <= day <= each.valid_until for each in self.calibrations if not each.withdrawn)


class Calibration(Withdrawable):
    __tablename__ = "calibration"

    instrument_id: Mapped[int] = mapped_column(ForeignKey("instrument.id"), index=True)
    done_on: Mapped[date]
    valid_until: Mapped[date]
    certificate: Mapped[str | None]

    instrument: Mapped[Instrument] = relationship(back_populates="calibrations")
