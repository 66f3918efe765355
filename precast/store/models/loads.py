"""The plant's vehicles, and the loads that take pieces to a site."""

from datetime import date, datetime

from sqlalchemy import ForeignKey, UniqueConstraint
from sqlalchemy.orm import Mapped, mapped_column, relationship

from precast.calc.text import Text
from precast.store.base import Json, Recorded
from precast.store.models.pieces import Piece
from precast.store.models.projects import Project


class FleetVehicle(Recorded):
    """A kind of vehicle that the plant owns or can hire, as often as it likes."""

    __tablename__ = "vehicle"

    name: Mapped[str] = mapped_column(unique=True)
    inputs: Mapped[Json]
    in_use: Mapped[bool] = mapped_column(default=True)


class Load(Recorded):
    """One trip to one site, where it is needed on `due`. `invoice` is the number of its nota fiscal.

    `as_shipped` keeps the vehicle and the rules of the day that it left, so that its manifest never changes.
    """

    __tablename__ = "load"
    __table_args__ = (UniqueConstraint("project_id", "number"),)

    project_id: Mapped[int] = mapped_column(ForeignKey("project.id"))
    number: Mapped[int]
    vehicle_id: Mapped[int] = mapped_column(ForeignKey("vehicle.id"), index=True)
    due: Mapped[date | None]
    pinned: Mapped[bool] = mapped_column(default=False)
    invoice: Mapped[str | None]
    permit: Mapped[str | None]
    carrier: Mapped[str | None]
    driver: Mapped[str | None]
    plate: Mapped[str | None]
    shipped_by: Mapped[str | None]
    shipped_at: Mapped[datetime | None]
    as_shipped: Mapped[Json | None]

    project: Mapped[Project] = relationship()
    vehicle: Mapped[FleetVehicle] = relationship()
    seats: Mapped[list["LoadPiece"]] = relationship(order_by="LoadPiece.turn", viewonly=True)

    @property
    def code(self) -> str:
        """Its manifest's, which no other project's load has."""
        return f"{self.project.code}-R{self.number}"

    @property
    def title(self) -> Text:
        return Text("Load {number}", number=str(self.number))


class LoadPiece(Recorded):
    """A piece on a load; `turn` 1 comes off first. One that came back to the plant may be on a later load too.

    Its front end is `x` behind the deck's, and its axis `y` to the right of the deck's, in mm. `level` 1 is the lowest.
    """

    __tablename__ = "load_piece"
    __table_args__ = (UniqueConstraint("load_id", "piece_id"),)

    load_id: Mapped[int] = mapped_column(ForeignKey("load.id"))
    piece_id: Mapped[int] = mapped_column(ForeignKey("piece.id"), index=True)
    turn: Mapped[int]
    stack: Mapped[int]
    level: Mapped[int]
    x: Mapped[float]
    y: Mapped[float]

    load: Mapped[Load] = relationship()
    piece: Mapped[Piece] = relationship()
