"""Where non-conformities come from, and how many pieces get through with none."""

from collections import Counter, defaultdict
from datetime import date, datetime, time, timedelta
from typing import NamedTuple, TypeVar

from sqlalchemy import ColumnElement, Select, func, select

from precast.plant.transaction import Transaction
from precast.store.models.inspections import NonConformity
from precast.store.models.pieces import Piece
from precast.store.models.projects import Project
from precast.workflow import Cause

Name = TypeVar("Name")


class WeekYield(NamedTuple):
    monday: date
    cast: int
    faultless: int

    @property
    def share(self) -> float:
        return self.faultless / self.cast


def faults_by_cause(tx: Transaction, project: Project | None, since: date) -> Counter[Cause]:
    query = _faults(select(NonConformity.cause, func.count()), tx, project, since)
    return Counter(dict(tx.db.execute(query.group_by(NonConformity.cause)).all()))


def first_pass_yield(tx: Transaction, project: Project | None, since: date) -> list[WeekYield]:
    """By the week of casting: the pieces that have never had a non-conformity."""
    faultless = func.count().filter(~Piece.non_conformities.any())
    by_day = select(Piece.cast_on, func.count(), faultless).where(Piece.cast_on >= since, ~Piece.taken_over)
    weeks: dict[date, Counter[str]] = defaultdict(Counter)
    for day, cast, good in tx.db.execute(by_day.where(*_within(tx, project)).group_by(Piece.cast_on)):
        if day:
            weeks[day - timedelta(day.weekday())].update(cast=cast, faultless=good)
    return [WeekYield(monday, week["cast"], week["faultless"]) for monday, week in sorted(weeks.items())]


def _faults(query: Select[Name, int], tx: Transaction, project: Project | None, since: date) -> Select[Name, int]:
    start = datetime.combine(since, time(), tx.zone)
    theirs = query.join_from(NonConformity, Piece).where(*_within(tx, project))
    return theirs.where(NonConformity.opened_at >= start)


def _within(tx: Transaction, project: Project | None) -> list[ColumnElement[bool]]:
    return [tx.visible(Piece.project_id), *([Piece.project_id == project.id] if project else [])]
