"""What happens on a bed: the tensioning of its strands, and its curing."""

from datetime import datetime, timedelta

from sqlalchemy import ForeignKey
from sqlalchemy.orm import Mapped, mapped_column, relationship

from precast.calc.checks import Status
from precast.codes.nbr6118.concrete import Cement
from precast.design.curing import Trace
from precast.design.tensioning import Tensioning
from precast.store.base import Json, Recorded
from precast.store.models.lab_entries import Withdrawable
from precast.store.models.lab_instruments import Instrument
from precast.store.models.lots import Lot
from precast.store.models.pieces import Piece

SECONDS_IN_A_DAY = timedelta(days=1).total_seconds()


class BedRecord(Withdrawable):
    """`at` is when the readings were taken, or began."""

    __abstract__ = True

    bed: Mapped[str]
    status: Mapped[Status]
    instrument_id: Mapped[int | None] = mapped_column(ForeignKey("instrument.id"), index=True)
    by: Mapped[str]
    at: Mapped[datetime]


class CuringLog(BedRecord):
    """`readings` maps each probe to its seconds from `at` and its temperatures."""

    __tablename__ = "curing_log"

    lot_id: Mapped[int] = mapped_column(ForeignKey("lot.id"), index=True)
    cement: Mapped[Cement | None]
    peak: Mapped[float]
    readings: Mapped[Json] = mapped_column(deferred=True)

    lot: Mapped[Lot] = relationship()
    instrument: Mapped[Instrument | None] = relationship(lazy="selectin")
    links: Mapped[list["CuredPiece"]] = relationship(order_by="CuredPiece.piece_id", back_populates="record")

    @property
    def pieces(self) -> list[Piece]:
        return [link.piece for link in self.links]

    @property
    def probes(self) -> dict[str, Trace]:
        return {
            name: Trace([second / SECONDS_IN_A_DAY for second in seconds], temperatures)
            for name, (seconds, temperatures) in self.readings.items()
        }


class CuredPiece(Recorded):
    __tablename__ = "cured_piece"

    record_id: Mapped[int] = mapped_column(ForeignKey("curing_log.id"), index=True)
    piece_id: Mapped[int] = mapped_column(ForeignKey("piece.id"), index=True)

    record: Mapped[CuringLog] = relationship(back_populates="links")
    piece: Mapped[Piece] = relationship(lazy="selectin")


class TensioningRecord(BedRecord):
    __tablename__ = "tensioning"

    inputs: Mapped[Json]

    instrument: Mapped[Instrument | None] = relationship(lazy="selectin")
    links: Mapped[list["TensionedPiece"]] = relationship(order_by="TensionedPiece.piece_id", back_populates="record")

    @property
    def pieces(self) -> list[Piece]:
        return [link.piece for link in self.links]

    @property
    def readings(self) -> Tensioning:
        return Tensioning.read(self.inputs)


class TensionedPiece(Recorded):
    __tablename__ = "tensioned_piece"

    record_id: Mapped[int] = mapped_column(ForeignKey("tensioning.id"), index=True)
    piece_id: Mapped[int] = mapped_column(ForeignKey("piece.id"), index=True)

    record: Mapped[TensioningRecord] = relationship(back_populates="links")
    piece: Mapped[Piece] = relationship(lazy="selectin")
