"""Small buildings that are designed member by member."""

from sqlalchemy import ForeignKey, UniqueConstraint
from sqlalchemy.orm import Mapped, mapped_column, relationship

from precast.store.base import Json, Recorded
from precast.store.models.projects import Project


class ProjectHouse(Recorded):
    """Only the description is kept: the design is worked from it when it is asked for."""

    __tablename__ = "house"
    __table_args__ = (UniqueConstraint("project_id", "name"),)

    project_id: Mapped[int] = mapped_column(ForeignKey("project.id"))
    name: Mapped[str]
    inputs: Mapped[Json]
    version: Mapped[int]
    changed_by: Mapped[str]

    project: Mapped[Project] = relationship()
