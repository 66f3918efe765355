"""One use case is one transaction, by one person, with its event."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from datetime import UTC, date, datetime, timedelta
from functools import cached_property
from pathlib import Path
from typing import TypeVar
from zoneinfo import ZoneInfo

from sqlalchemy import ColumnElement, select, true
from sqlalchemy.orm import InstrumentedAttribute, Session

from precast.calc.errors import BadInput
from precast.calc.schema import Schema
from precast.calc.text import Text
from precast.plant.profile import PlantProfile
from precast.plant.refusals import Forbidden, NotFound
from precast.store.base import Recorded
from precast.store.database import Database
from precast.store.journal import Journal
from precast.store.models.events import Channel, Event
from precast.store.models.pieces import Piece
from precast.store.models.projects import Project, Setting
from precast.workflow import Role

Row = TypeVar("Row", bound=Recorded)
Settings = TypeVar("Settings", bound=Schema)

CLOCK_DRIFT = timedelta(minutes=2)
EARLIEST_YEAR = 1990
GREATEST_ID = 2**31 - 1


@dataclass(frozen=True)
class Actor:
    """`project_ids` is None for someone who sees every project."""

    name: str
    roles: frozenset[Role]
    channel: Channel
    project_ids: frozenset[int] | None = None

    @classmethod
    def at_the_command_line(cls, name: str) -> "Actor":
        """Whoever runs a command holds the database, and so has every role."""
        return cls(name, frozenset(Role), Channel.COMMAND_LINE)


NOBODY = Actor("", frozenset(), Channel.WEB, frozenset())


class Transaction:
    """`at` is when the thing being recorded happened, and `now` is when it is recorded."""

    def __init__(self, db: Session, actor: Actor, at: datetime | None = None) -> None:
        self.db = db
        self.actor = actor
        self.now = datetime.now(UTC)
        self.at = self.now if at is None else self.past(at)

    @cached_property
    def profile(self) -> PlantProfile:
        return self.setting("plant", PlantProfile)

    @cached_property
    def zone(self) -> ZoneInfo:
        return ZoneInfo(self.profile.time_zone)

    @property
    def today(self) -> date:
        return self.day_of(self.now)

    @property
    def journal(self) -> Journal:
        if not isinstance(self.db, Journal):
            raise TypeError("this transaction only reads")
        return self.db

    def day_of(self, moment: datetime) -> date:
        return moment.astimezone(self.zone).date()

    def past(self, moment: datetime) -> datetime:
        """A time as someone gave it: in the plant's zone unless it names one, and never in the future."""
        zoned = moment if moment.tzinfo else moment.replace(tzinfo=self.zone)
        if moment.year < EARLIEST_YEAR:
            raise BadInput(Text("{time} is too long ago to be right", time=zoned))
        if moment.year > self.now.year + 1 or zoned > self.now + CLOCK_DRIFT:
            raise BadInput(Text("{time} is in the future", time=zoned))
        return min(zoned.astimezone(UTC), self.now)

    def may(self, *roles: Role) -> bool:
        return not self.actor.roles.isdisjoint(roles)

    def require(self, *roles: Role) -> None:
        if not self.may(*roles):
            raise Forbidden(Text("This needs one of these roles: {roles}", roles=roles))

    def sees(self, project_id: int | None) -> bool:
        return project_id is None or self.actor.project_ids is None or project_id in self.actor.project_ids

    def visible(
        self, project_id: InstrumentedAttribute[int] | InstrumentedAttribute[int | None]
    ) -> ColumnElement[bool]:
        """A query's condition that keeps to this person's projects."""
        return true() if self.actor.project_ids is None else project_id.in_(self.actor.project_ids)

    def get(self, model: type[Row], row_id: int) -> Row:
        """A row by its id, unless it belongs to a project that this person does not see."""
        row = self.db.get(model, row_id) if 0 < row_id <= GREATEST_ID else None
        if row is None or not self.sees(row.id if isinstance(row, Project) else getattr(row, "project_id", None)):
            raise NotFound(Text("There is no such record"))
        return row

    def add(self, row: Row) -> Row:
        """The row has its id at once."""
        self.journal.add(row)
        return row

    def setting(self, key: str, schema: type[Settings]) -> Settings:
        return schema.read(self.db.scalar(select(Setting.value).filter_by(key=key)) or {})

    def save_setting(self, key: str, value: Schema) -> None:
        row = self.db.scalar(select(Setting).filter_by(key=key)) or self.add(Setting(key=key))
        row.value = value.to_json()

    def record(
        self,
        kind: str,
        summary: Text,
        /,
        *,
        pieces: Iterable[Piece] = (),
        project: Project | None = None,
        corrects: Event | None = None,
        **details: object,
    ) -> Event:
        """Seals every change made so far into an event, which joins the history of each of `pieces`."""
        self.db.flush()
        concerned = {piece.id: piece.project_id for piece in pieces}
        project_ids = {project.id} if project else set(concerned.values())
        event = Event(
            kind=kind,
            summary=summary,
            details=details,
            actor=self.actor.name,
            channel=self.actor.channel,
            happened_at=self.at,
            recorded_at=self.now,
            project_id=project_ids.pop() if len(project_ids) == 1 else None,
            corrects_id=corrects and corrects.id,
        )
        return self.journal.seal(event, concerned)


class Plant:
    """A plant's database, at a SQLite file's path or a PostgreSQL URL. A new one is created on first use."""

    def __init__(self, location: str | Path) -> None:
        self.database = Database(location)

    def close(self) -> None:
        self.database.close()

    @contextmanager
    def reading(self, actor: Actor) -> Iterator[Transaction]:
        with self.database.reading() as db:
            yield Transaction(db, actor)

    @contextmanager
    def writing(self, actor: Actor, at: datetime | None = None) -> Iterator[Transaction]:
        with self.database.writing() as db:
            yield Transaction(db, actor, at)
