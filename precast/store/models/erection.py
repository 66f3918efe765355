"""Cranes, what a project says of its erection, and the adopted sequence."""

from datetime import date, datetime

from sqlalchemy import ForeignKey, UniqueConstraint
from sqlalchemy.orm import Mapped, mapped_column

from precast.store.base import Json, Recorded


class StoredCrane(Recorded):
    """`inputs` holds the machine with its load charts."""

    __tablename__ = "crane"

    name: Mapped[str] = mapped_column(unique=True)
    inputs: Mapped[Json]


class ErectionSetup(Recorded):
    """`inputs` is how the job is to be done, and `arrangements` the words that its printed plan needs."""

    __tablename__ = "erection_setup"

    project_id: Mapped[int] = mapped_column(ForeignKey("project.id"), unique=True)
    crane_ids: Mapped[list[int]]
    inputs: Mapped[Json]
    arrangements: Mapped[Json]


class SupportEdit(Recorded):
    """Overrules what the boxes say of whether one place `bears` on another."""

    __tablename__ = "support_edit"
    __table_args__ = (UniqueConstraint("position_id", "support_id"),)

    project_id: Mapped[int] = mapped_column(ForeignKey("project.id"), index=True)
    position_id: Mapped[int] = mapped_column(ForeignKey("position.id"))
    support_id: Mapped[int] = mapped_column(ForeignKey("position.id"))
    bears: Mapped[bool]


class ErectionPlan(Recorded):
    """A project's adopted plan. `outline` is all of it but the lifts, and `basis` a digest of its inputs."""

    __tablename__ = "erection_plan"

    project_id: Mapped[int] = mapped_column(ForeignKey("project.id"), unique=True)
    number: Mapped[int]
    outline: Mapped[Json]
    basis: Mapped[str]
    adopted_by: Mapped[str]
    adopted_at: Mapped[datetime]


class PlannedLift(Recorded):
    """`number`, `stage` and `station` count from 1."""

    __tablename__ = "planned_lift"

    project_id: Mapped[int] = mapped_column(ForeignKey("project.id"), index=True)
    position_id: Mapped[int] = mapped_column(ForeignKey("position.id"), unique=True)
    number: Mapped[int]
    day: Mapped[date]
    stage: Mapped[int]
    station: Mapped[int]
    boom: Mapped[float | None]
    braced: Mapped[bool] = mapped_column(default=False)
    propped: Mapped[bool] = mapped_column(default=False)
    threaded: Mapped[bool] = mapped_column(default=False)
