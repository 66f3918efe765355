"""What is recorded on site: surveys, foundations, joints, the daily log and the hand-over. Lengths are in mm."""

from datetime import date, datetime

from sqlalchemy import ForeignKey, UniqueConstraint
from sqlalchemy.orm import Mapped, mapped_column, relationship

from precast.calc.checks import Status
from precast.calc.text import Choice, Text, label
from precast.calc.units import MM, Quantity
from precast.design.survey.fit import Residual
from precast.store.base import Base, Json, Recorded
from precast.store.models.pieces import Piece
from precast.store.models.projects import Position


class OnSite(Recorded):
    __abstract__ = True

    project_id: Mapped[int] = mapped_column(ForeignKey("project.id"), index=True)


class Signed(OnSite):
    __abstract__ = True

    by: Mapped[str]
    at: Mapped[datetime]


class StoredSiteRules(OnSite):
    __tablename__ = "site_rules"
    __table_args__ = (UniqueConstraint("project_id"),)

    inputs: Mapped[Json]


class StoredGrid(OnSite):
    __tablename__ = "grid"
    __table_args__ = (UniqueConstraint("project_id"),)

    inputs: Mapped[Json]


class ControlPoint(OnSite):
    """On the design's axes."""

    __tablename__ = "control_point"

    name: Mapped[str]
    x: Mapped[float]
    y: Mapped[float]
    z: Mapped[float | None]


class Survey(Signed):
    """`residuals` holds name, dx, dy and dz for each sighting of a control point. Its file is attached."""

    __tablename__ = "survey"

    file_name: Mapped[str]
    sha256: Mapped[str]
    points: Mapped[int]
    residuals: Mapped[list[Json]]
    status: Mapped[Status]

    @property
    def greatest_residual(self) -> Quantity | None:
        return max((Quantity(Residual(**each).size, MM) for each in self.residuals), default=None)


class SurveyedPoint(OnSite):
    """How far from the design one point of a standing piece was found."""

    __tablename__ = "surveyed_point"

    survey_id: Mapped[int] = mapped_column(ForeignKey("survey.id"))
    position_id: Mapped[int] = mapped_column(ForeignKey("position.id"))
    piece_id: Mapped[int] = mapped_column(ForeignKey("piece.id"))
    role: Mapped[str]
    dx: Mapped[float]
    dy: Mapped[float]
    dz: Mapped[float | None]
    z: Mapped[float | None]


class Foundation(Signed):
    """One survey of the foundation of a place. The latest is the one that counts."""

    __tablename__ = "foundation"

    position_id: Mapped[int] = mapped_column(ForeignKey("position.id"), index=True)
    dx: Mapped[float]
    dy: Mapped[float]
    dz: Mapped[float | None]
    embedment: Mapped[float | None]
    status: Mapped[Status]
    remark: Mapped[Text | None]
    accepted_by: Mapped[str | None]
    accepted_at: Mapped[datetime | None] = mapped_column(index=True)
    approval: Mapped[str | None]

    position: Mapped[Position] = relationship()


class JointKind(Choice):
    GROUT = "grout", label("Grout")
    WELD = "weld", label("Weld")
    BONDED_BAR = "bonded_bar", label("Bonded bar")


class Joint(Signed):
    """`batch` is the grout's, which its tests name. `inputs` is all that was entered.

    It is `voided` when its entry is withdrawn or its piece comes down.
    """

    __tablename__ = "joint"

    piece_id: Mapped[int] = mapped_column(ForeignKey("piece.id"), index=True)
    kind: Mapped[JointKind]
    spot: Mapped[str]
    batch: Mapped[str | None]
    inputs: Mapped[Json]
    description: Mapped[Text]
    status: Mapped[Status]
    voided: Mapped[bool] = mapped_column(default=False)

    piece: Mapped[Piece] = relationship()


class GroutTest(Signed):
    """One figure a sample, in MPa."""

    __tablename__ = "grout_test"

    batch: Mapped[str]
    results: Mapped[list[float]]


class LogNote(Signed):
    """What the record cannot know of a day on site."""

    __tablename__ = "log_note"

    day: Mapped[date]
    weather: Mapped[str | None]
    crew: Mapped[int | None]
    equipment: Mapped[str | None]
    note: Mapped[str | None]


class HandOver(Signed):
    """`outstanding` counts the pieces that had still to be handed over after this one."""

    __tablename__ = "hand_over"

    received_by: Mapped[str]
    note: Mapped[str | None]
    piece_ids: Mapped[list[int]]
    outstanding: Mapped[int]


class SentEntry(Base):
    """An entry from a phone that was recorded, kept so that sending it again records nothing."""

    __tablename__ = "sent_entry"

    key: Mapped[str] = mapped_column(primary_key=True)
    status: Mapped[Status]
