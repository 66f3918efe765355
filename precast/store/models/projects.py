"""Project → mark → revision, and the places in the building."""

from datetime import date, datetime
from functools import cached_property

from sqlalchemy import ForeignKey, UniqueConstraint
from sqlalchemy.orm import Mapped, mapped_column, relationship

from precast.calc.checks import Status
from precast.calc.text import Choice, Text, label
from precast.design.mark import Kind, Mark
from precast.design.settings import DesignSettings
from precast.store.base import Json, Recorded, index_of_the_few


class Setting(Recorded):
    __tablename__ = "setting"

    key: Mapped[str] = mapped_column(unique=True)
    value: Mapped[Json]


class Project(Recorded):
    """`code` starts each of its serials. `tolerances` maps a measure to the project's own [lower, upper] in mm."""

    __tablename__ = "project"

    name: Mapped[str] = mapped_column(unique=True)
    code: Mapped[str] = mapped_column(unique=True)
    serials_issued: Mapped[int] = mapped_column(default=0)
    client: Mapped[str | None]
    address: Mapped[str | None]
    engineer: Mapped[str | None]
    crea: Mapped[str | None]
    art: Mapped[str | None]
    erection_engineer: Mapped[str | None]
    structure_length: Mapped[float | None]
    fire_rating_min: Mapped[float | None]
    tolerances: Mapped[Json] = mapped_column(default=dict)


class Origin(Choice):
    LIST = "list", label("Piece list")
    MODEL = "model", label("Model")
    FORM = "form", label("Form")


class ProjectMark(Recorded):
    """`modelled` is what the last model said of it, so that the next one changes only what the model changed."""

    __tablename__ = "mark"
    __table_args__ = (UniqueConstraint("project_id", "name"),)

    project_id: Mapped[int] = mapped_column(ForeignKey("project.id"))
    name: Mapped[str]
    origin: Mapped[Origin]
    revision_number: Mapped[int]
    quantity: Mapped[int]
    due: Mapped[date | None]
    other_columns: Mapped[Json] = mapped_column(default=dict)
    modelled: Mapped[Json | None]

    project: Mapped[Project] = relationship()
    revisions: Mapped[list["Revision"]] = relationship(order_by="Revision.number", viewonly=True)
    revision: Mapped["Revision"] = relationship(
        primaryjoin="and_(Revision.mark_id == ProjectMark.id, Revision.number == ProjectMark.revision_number)",
        viewonly=True,
    )


class Revision(Recorded):
    """A design with everything that its checks were computed from. Only its release is ever added to it.

    `designer` is the name given for it; `designers` is everyone who has had a hand in the mark.
    """

    __tablename__ = "revision"
    __table_args__ = (
        UniqueConstraint("mark_id", "number"),
        index_of_the_few("ix_revision_on_a_document", "verified_elsewhere IS NOT NULL OR approval IS NOT NULL"),
    )

    mark_id: Mapped[int] = mapped_column(ForeignKey("mark.id"))
    number: Mapped[int]
    kind: Mapped[Kind]
    inputs: Mapped[Json]
    settings_inputs: Mapped[Json]
    carried_inputs: Mapped[list[Json]]
    editions: Mapped[list[str]]
    status: Mapped[Status]
    utilisation: Mapped[float | None]
    volume: Mapped[float | None]
    weight: Mapped[float | None]
    designer: Mapped[str | None]
    designers: Mapped[list[str]]
    reason: Mapped[Text]
    created_by: Mapped[str]
    created_at: Mapped[datetime]
    released_by: Mapped[str | None]
    released_at: Mapped[datetime | None]
    verified_elsewhere: Mapped[str | None]
    approval: Mapped[str | None]

    mark: Mapped[ProjectMark] = relationship()

    @cached_property
    def design(self) -> Mark:
        return Mark.read(self.inputs)

    @cached_property
    def settings(self) -> DesignSettings:
        return DesignSettings.read(self.settings_inputs)

    @cached_property
    def carried(self) -> list[Mark]:
        return [Mark.read(inputs) for inputs in self.carried_inputs]


class Position(Recorded):
    """A place in the building for one piece of a mark: a box in mm, with z upward.

    `axes` holds the unit vectors along its length, width and depth, one after another.
    """

    __tablename__ = "position"

    project_id: Mapped[int] = mapped_column(ForeignKey("project.id"), index=True)
    mark_id: Mapped[int] = mapped_column(ForeignKey("mark.id"), index=True)
    name: Mapped[str]
    storey: Mapped[str | None]
    guid: Mapped[str | None]
    x: Mapped[float]
    y: Mapped[float]
    z: Mapped[float]
    length: Mapped[float]
    width: Mapped[float]
    depth: Mapped[float]
    axes: Mapped[list[float]]
    removed: Mapped[bool] = mapped_column(default=False)

    mark: Mapped[ProjectMark] = relationship()
