"""A project's plane frames."""

from datetime import datetime

from sqlalchemy import ForeignKey, UniqueConstraint
from sqlalchemy.orm import Mapped, mapped_column, relationship

from precast.calc.checks import Status
from precast.store.base import Json, Recorded
from precast.store.models.projects import Project


class StoredFrame(Recorded):
    """A frame with all that it was analysed from. `number` counts the times that it was saved.

    `gives` is what that analysis has for the marks, or null where its forces do not hold; `sent` is what they last got.
    """

    __tablename__ = "frame"
    __table_args__ = (UniqueConstraint("project_id", "name"),)

    project_id: Mapped[int] = mapped_column(ForeignKey("project.id"))
    name: Mapped[str]
    number: Mapped[int]
    inputs: Mapped[Json]
    mark_inputs: Mapped[list[Json]]
    settings_inputs: Mapped[Json]
    status: Mapped[Status]
    gamma_z: Mapped[float | None]
    gives: Mapped[list[Json] | None]
    sent: Mapped[list[Json]]
    saved_by: Mapped[str]
    saved_at: Mapped[datetime]

    project: Mapped[Project] = relationship()
