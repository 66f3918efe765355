"""A piece: one casting of a mark, and the steps that it has taken."""

from datetime import date, datetime
from typing import TYPE_CHECKING

from sqlalchemy import ForeignKey, Index
from sqlalchemy.orm import Mapped, mapped_column, relationship

from precast.calc.text import Text
from precast.store.base import Recorded, index_of_the_few, index_of_the_flagged
from precast.store.models.projects import Position, Project, ProjectMark, Revision
from precast.workflow import Action, State

if TYPE_CHECKING:
    from precast.store.models.inspections import Inspection, NonConformity
    from precast.store.models.lots import Lot
    from precast.store.models.measurements import Measurement


class Piece(Recorded):
    """`position` is planned until the piece is erected. `cast_on` is by the plant's calendar.

    `superseded` marks one that was cast before its mark changed or was removed, until an engineer decides on it.
    """

    __tablename__ = "piece"
    __table_args__ = (
        Index(None, "project_id", "state"),
        Index(None, "state", "project_id"),
        *(index_of_the_flagged("piece", flag) for flag in ("on_hold", "superseded", "taken_over")),
    )

    serial: Mapped[str] = mapped_column(unique=True)
    project_id: Mapped[int] = mapped_column(ForeignKey("project.id"))
    mark_id: Mapped[int] = mapped_column(ForeignKey("mark.id"), index=True)
    revision_id: Mapped[int] = mapped_column(ForeignKey("revision.id"), index=True)
    state: Mapped[State] = mapped_column()
    on_hold: Mapped[bool] = mapped_column(default=False)
    quarantined: Mapped[bool] = mapped_column(default=False)
    superseded: Mapped[bool] = mapped_column(default=False)
    taken_over: Mapped[bool] = mapped_column(default=False)
    former_serial: Mapped[str | None]
    due: Mapped[date | None]
    cast_on: Mapped[date | None] = mapped_column(index=True)
    mould: Mapped[str | None]
    lot_id: Mapped[int | None] = mapped_column(ForeignKey("lot.id"), index=True)
    position_id: Mapped[int | None] = mapped_column(ForeignKey("position.id"), unique=True)
    replaces_id: Mapped[int | None] = mapped_column(ForeignKey("piece.id"), index=True)

    project: Mapped[Project] = relationship()
    mark: Mapped[ProjectMark] = relationship()
    revision: Mapped[Revision] = relationship()
    lot: Mapped["Lot | None"] = relationship(back_populates="pieces")
    position: Mapped[Position | None] = relationship()
    steps: Mapped[list["Step"]] = relationship(order_by="Step.id", back_populates="piece")
    inspections: Mapped[list["Inspection"]] = relationship(order_by="Inspection.id", back_populates="piece")
    measurements: Mapped[list["Measurement"]] = relationship(order_by="Measurement.id", back_populates="piece")
    non_conformities: Mapped[list["NonConformity"]] = relationship(order_by="NonConformity.id", back_populates="piece")

    # Every update is a compare-and-set on the state.
    __mapper_args__ = {"version_id_col": state, "version_id_generator": False}  # noqa: RUF012


class Step(Recorded):
    """`dated_after` names the records that allowed it, but bear a later time than it does."""

    __tablename__ = "step"
    __table_args__ = (index_of_the_few("ix_step_out_of_order", "dated_after IS NOT NULL"),)

    piece_id: Mapped[int] = mapped_column(ForeignKey("piece.id"), index=True)
    action: Mapped[Action]
    by: Mapped[str]
    at: Mapped[datetime]
    dated_after: Mapped[Text | None]
    voided: Mapped[bool] = mapped_column(default=False)

    piece: Mapped[Piece] = relationship(back_populates="steps")
