"""A revision's checks and figures as they were computed, in rows that can be queried. All in N, mm and MPa."""

from sqlalchemy import ForeignKey
from sqlalchemy.orm import Mapped, mapped_column

from precast.calc.checks import Phase, Status
from precast.calc.text import Text
from precast.store.base import Recorded


class RevisionRow(Recorded):
    __abstract__ = True

    revision_id: Mapped[int] = mapped_column(ForeignKey("revision.id"), index=True)


class StoredCheck(RevisionRow):
    """`unit` is the key of the unit that people see its figures in."""

    __tablename__ = "revision_check"

    # With dozens of rows a mark, a foreign key would be most of what PostgreSQL does in an import. The audit guards it.
    revision_id: Mapped[int] = mapped_column(index=True)
    key: Mapped[str]
    title: Mapped[Text]
    clause: Mapped[str]
    phase: Mapped[Phase]
    status: Mapped[Status]
    demand: Mapped[float | None]
    limit: Mapped[float | None]
    unit: Mapped[str]
    utilisation: Mapped[float | None]
    detailing: Mapped[bool]
    missing: Mapped[list[str] | None]
    advice: Mapped[Text | None]


class Tolerance(RevisionRow):
    __tablename__ = "tolerance"

    measure: Mapped[str]
    lower: Mapped[float]
    upper: Mapped[float]
    clause: Mapped[str]


class LiftingInsert(RevisionRow):
    __tablename__ = "lifting_insert"

    phase: Mapped[Phase]
    position: Mapped[float]
    device: Mapped[str]
    beta_a: Mapped[float]
    design_force: Mapped[float]
    resistance: Mapped[float | None]


class Connection(RevisionRow):
    __tablename__ = "connection"

    end: Mapped[str]
    support: Mapped[str | None]
    typology: Mapped[int]
    secant_stiffness: Mapped[float | None]
    fixity: Mapped[float | None]
    classification: Mapped[str | None]
    moment_limit: Mapped[float | None]


class BearingPad(RevisionRow):
    __tablename__ = "bearing_pad"

    end: Mapped[str]
    support: Mapped[str | None]
    a: Mapped[float]
    b: Mapped[float]
    thickness: Mapped[float]
    layers: Mapped[int]
    shape_factor: Mapped[float]
    pressure: Mapped[float | None]


class DeflectionLimit(RevisionRow):
    __tablename__ = "deflection_limit"

    phase: Mapped[Phase]
    stage: Mapped[str]
    limit: Mapped[float]
    deflection: Mapped[float | None]
