"""The daily erection log: what the record shows for a day, and the notes that the site adds to it."""

from collections import defaultdict
from collections.abc import Sequence
from datetime import date, datetime, time, timedelta
from typing import Annotated, NamedTuple

from sqlalchemy import ColumnElement, and_, func, or_, select

from precast.calc.errors import BadInput
from precast.calc.schema import Schema, entry
from precast.calc.text import Text
from precast.plant.names import optional
from precast.plant.transaction import EARLIEST_YEAR, Transaction
from precast.store.models.events import Channel, Event, EventPiece
from precast.store.models.pieces import Piece, Step
from precast.store.models.projects import Project
from precast.store.models.site import LogNote
from precast.workflow import Action, Role

DIARISTS = (Role.SITE, Role.ENGINEER)
_TOTALS = {
    "piece.received": Text("Pieces received"),
    "piece.erected": Text("Pieces erected"),
    "piece.measured": Text("Pieces measured"),
    "piece.accepted": Text("Pieces accepted"),
}
_OF_THE_WHOLE_SITE = (
    "site.surveyed",
    "site.foundation_surveyed",
    "site.foundations_accepted",
    "site.grout_tested",
    "site.entry_discarded",
)
_IN_THE_PLANT = (
    "piece.cast", "piece.demoulded", "piece.stored", "piece.put_in_yard", "piece.shipped", "piece.rescheduled",
)  # fmt: skip
_OF_A_PIECE = or_(
    and_(Event.kind.startswith("piece."), Event.kind.not_in(_IN_THE_PLANT)),
    Event.kind.in_(("site.handed_over", "entry.withdrawn")),
)


class Note(Schema):
    weather: Annotated[str | None, entry("Weather and wind", max_length=200)] = None
    crew: Annotated[int | None, entry("People on site", ge=0, le=10_000)] = None
    equipment: Annotated[str | None, entry("Cranes and equipment", max_length=500)] = None
    note: Annotated[str | None, entry("Stoppages and remarks", max_length=2000)] = None


class Line(NamedTuple):
    at: datetime
    kind: str
    summary: Text
    by: str
    serials: list[str]


class Day(NamedTuple):
    day: date
    notes: Sequence[LogNote]
    lines: Sequence[Line]

    @property
    def totals(self) -> list[tuple[Text, int]]:
        return [
            (title, len({serial for line in self.lines if line.kind == kind for serial in line.serials}))
            for kind, title in _TOTALS.items()
        ]


def add_note(tx: Transaction, project: Project, note: Note, day: date | None = None) -> None:
    """Notes add to one another; none is ever replaced."""
    tx.require(*DIARISTS)
    day = _past(tx, day or tx.day_of(tx.at))
    words = {key: optional(getattr(note, key), Text("The note")) for key in ("weather", "equipment", "note")}
    if not any(words.values()) and note.crew is None:
        raise BadInput(Text("The note is empty"))
    tx.add(LogNote(project_id=project.id, day=day, crew=note.crew, by=tx.actor.name, at=tx.at, **words))
    tx.record("site.noted", Text("Note in the erection log of {day}", day=day), project=project)


def facts_of(note: LogNote) -> list[tuple[Text, object]]:
    given = ((field.title or key, getattr(note, key)) for key, field in Note.model_fields.items())
    return [(Text(title), value) for title, value in given if value is not None]


def day_on_site(tx: Transaction, project: Project, day: date) -> Day:
    start, end = (datetime.combine(_past(tx, day) + timedelta(days), time(), tx.zone) for days in (0, 1))
    that_day = and_(Event.happened_at >= start, Event.happened_at < end)
    serials = defaultdict(list)
    named = (
        select(Event.id, Piece.serial).select_from(EventPiece).join(Event, Event.id == EventPiece.event_id).join(Piece)
    )
    for event_id, serial in tx.db.execute(named.where(that_day, _while_on_site(project)).order_by(Piece.id)):
        serials[event_id].append(serial)
    query = select(Event).where(that_day, or_(Event.id.in_(serials), _of_the_whole_site(project)))
    events = tx.db.scalars(query.order_by(Event.happened_at, Event.id))
    notes = tx.db.scalars(select(LogNote).filter_by(project_id=project.id, day=day).order_by(LogNote.id)).all()
    lines: dict[tuple[object, ...], Line] = {}
    for event in events:  # what one person did to many pieces in one minute is one line
        alike = event.happened_at.replace(second=0, microsecond=0), event.actor, str(event.summary)
        line = lines.setdefault(alike, Line(event.happened_at, event.kind, event.summary, event.actor, []))
        line.serials.extend(serials[event.id])
    return Day(day, notes, list(lines.values()))


def days_worked(tx: Transaction, project: Project) -> list[date]:
    """Latest first."""
    of_pieces = (
        select(Event.happened_at).select_from(EventPiece).join(Event, Event.id == EventPiece.event_id).join(Piece)
    )
    queries = of_pieces.where(_while_on_site(project)), select(Event.happened_at).where(_of_the_whole_site(project))
    days = {tx.day_of(moment) for query in queries for moment in tx.db.scalars(query.distinct())}
    return sorted(days.union(tx.db.scalars(select(LogNote.day).filter_by(project_id=project.id))), reverse=True)


def _while_on_site(project: Project) -> ColumnElement[bool]:
    """All that befalls a piece from when it is received, and damage found before it could be."""
    received = select(func.min(Step.at)).where(Step.piece_id == Piece.id, Step.action == Action.RECEIVE, ~Step.voided)
    since = Event.happened_at >= received.scalar_subquery()
    return and_(Piece.project_id == project.id, or_(and_(since, _OF_A_PIECE), Event.channel == Channel.PHONE))


def _of_the_whole_site(project: Project) -> ColumnElement[bool]:
    return and_(Event.project_id == project.id, Event.kind.in_(_OF_THE_WHOLE_SITE))


def _past(tx: Transaction, day: date) -> date:
    if day > tx.today:
        raise BadInput(Text("{time} is in the future", time=day))
    if day.year < EARLIEST_YEAR:
        raise BadInput(Text("{time} is too long ago to be right", time=day))
    return day
