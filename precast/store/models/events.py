"""The event log."""

from datetime import datetime

from sqlalchemy import ForeignKey, Index, text
from sqlalchemy.orm import Mapped, mapped_column

from precast.calc.text import Choice, Text, label
from precast.store.base import Base, Json, Recorded, index_of_the_few

# More than a day after it happened. A query must say it in the index's own words.
RECORDED_LATE = {
    "sqlite": text("julianday(recorded_at) - julianday(happened_at) > 1"),
    "postgresql": text("recorded_at - happened_at > interval '1 day'"),
}


class Channel(Choice):
    WEB = "web", label("Web")
    PHONE = "phone", label("Site phone")
    COMMAND_LINE = "command_line", label("Command line")
    API = "api", label("API")


class Event(Base):
    """`changes` is the JSON of every row that it wrote. `hash` seals its content and the event before it."""

    __tablename__ = "event"
    __table_args__ = (
        Index(None, "project_id", "id"),
        Index(None, "actor", "id"),
        Index(
            "ix_event_late", "id", sqlite_where=RECORDED_LATE["sqlite"], postgresql_where=RECORDED_LATE["postgresql"]
        ),
        index_of_the_few("ix_event_corrections", "corrects_id IS NOT NULL"),
    )

    id: Mapped[int] = mapped_column(primary_key=True, autoincrement=False)
    kind: Mapped[str] = mapped_column(index=True)
    summary: Mapped[Text]
    details: Mapped[Json]
    actor: Mapped[str]
    channel: Mapped[Channel]
    happened_at: Mapped[datetime]
    recorded_at: Mapped[datetime]
    project_id: Mapped[int | None]
    corrects_id: Mapped[int | None]
    changes: Mapped[str] = mapped_column(deferred=True)
    hash: Mapped[str]


class EventPiece(Recorded):
    __tablename__ = "event_piece"

    event_id: Mapped[int] = mapped_column(index=True)
    piece_id: Mapped[int] = mapped_column(ForeignKey("piece.id"), index=True)
