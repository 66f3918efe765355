"""Moulds and beds, families, the calendar's exceptions, and the pours of the adopted plan."""

from datetime import date

from sqlalchemy import ForeignKey
from sqlalchemy.orm import Mapped, mapped_column, relationship

from precast.store.base import Recorded
from precast.store.models.pieces import Piece
from precast.store.models.projects import ProjectMark


class CastingLine(Recorded):
    """A mould or a long bed. It takes every family of its `kinds`, and those whose keys are in `families`."""

    __tablename__ = "casting_line"

    name: Mapped[str] = mapped_column(unique=True)
    length: Mapped[float]
    max_pieces: Mapped[int | None]
    changeover_days: Mapped[int]
    kinds: Mapped[list[str]]
    families: Mapped[list[str]]
    in_use: Mapped[bool] = mapped_column(default=True)


class FamilyRules(Recorded):
    """What the plant has said of a family. One with no row has the usual figures for its kind."""

    __tablename__ = "family_rules"

    key: Mapped[str] = mapped_column(unique=True)
    name: Mapped[str]
    gap: Mapped[float]
    cycle_days: Mapped[int]
    cure_days: Mapped[int]


class MarkFamily(Recorded):
    """A mark that was put in a family other than the one that its design gives it."""

    __tablename__ = "mark_family"

    mark_id: Mapped[int] = mapped_column(ForeignKey("mark.id"), unique=True)
    key: Mapped[str]

    mark: Mapped[ProjectMark] = relationship()


class CalendarDay(Recorded):
    """A day that is lost, or a holiday that is worked."""

    __tablename__ = "calendar_day"

    day: Mapped[date] = mapped_column(unique=True)
    worked: Mapped[bool]
    reason: Mapped[str]


class Pour(Recorded):
    """`day` is the planned one; the pieces themselves say when they were cast."""

    __tablename__ = "pour"

    line_id: Mapped[int] = mapped_column(ForeignKey("casting_line.id"), index=True)
    day: Mapped[date] = mapped_column(index=True)
    pinned: Mapped[bool] = mapped_column(default=False)

    line: Mapped[CastingLine] = relationship()


class PourPiece(Recorded):
    __tablename__ = "pour_piece"

    piece_id: Mapped[int] = mapped_column(ForeignKey("piece.id"), unique=True)
    pour_id: Mapped[int] = mapped_column(ForeignKey("pour.id"), index=True)

    piece: Mapped[Piece] = relationship()
    pour: Mapped[Pour] = relationship()
