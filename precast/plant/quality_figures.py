"""Where non-conformities come from, and how many pieces get through with none."""

from collections import Counter, defaultdict
from datetime import date, datetime, time, timedelta
from typing import NamedTuple

from sqlalchemy import ColumnElement, func, select

from precast.calc.text import Choice, label
from precast.plant.transaction import EARLIEST_YEAR, Transaction
from precast.store.models.inspections import NonConformity
from precast.store.models.lots import Lot, Mix
from precast.store.models.pieces import Piece
from precast.store.models.projects import Project

USUAL_PERIOD = timedelta(weeks=13)


class Source(Choice):
    CAUSE = "cause", label("By cause")
    MOULD = "mould", label("By mould")
    MIX = "mix", label("By mix")


class Rank(NamedTuple):
    """`name` is None where the record names no mould or mix."""

    name: str | None
    faults: int


class WeekYield(NamedTuple):
    monday: date
    cast: int
    faultless: int

    @property
    def share(self) -> float:
        return self.faultless / self.cast


def period_from(tx: Transaction, since: date | None) -> date:
    return max(since or tx.today - USUAL_PERIOD, date(EARLIEST_YEAR, 1, 1))


def pareto(tx: Transaction, source: Source, project: Project | None, since: date) -> list[Rank]:
    """The non-conformities opened since that day, commonest first. One that was entered by mistake does not count."""
    key = {Source.CAUSE: NonConformity.cause, Source.MOULD: Piece.mould, Source.MIX: Mix.name}[source]
    query = select(key, func.count()).join_from(NonConformity, Piece).outerjoin(Piece.lot).outerjoin(Lot.mix)
    recent = NonConformity.opened_at >= datetime.combine(since, time(), tx.zone)
    found = tx.db.execute(query.where(recent, ~NonConformity.mistaken, *_within(tx, project)).group_by(key))
    return sorted((Rank(*row) for row in found), key=lambda rank: (rank.name is None, -rank.faults, rank.name))


def first_pass_yield(tx: Transaction, project: Project | None, since: date) -> list[WeekYield]:
    """By whole weeks of casting: the pieces that have never had a non-conformity."""
    faultless = func.count().filter(~Piece.non_conformities.any(~NonConformity.mistaken))
    by_day = select(Piece.cast_on, func.count(), faultless).where(Piece.cast_on >= _monday(since), ~Piece.taken_over)
    weeks: dict[date, Counter[str]] = defaultdict(Counter)
    for day, cast, good in tx.db.execute(by_day.where(*_within(tx, project)).group_by(Piece.cast_on)):
        if day:
            weeks[_monday(day)].update(cast=cast, faultless=good)
    return [WeekYield(monday, week["cast"], week["faultless"]) for monday, week in sorted(weeks.items())]


def _monday(day: date) -> date:
    return day - timedelta(day.weekday())


def _within(tx: Transaction, project: Project | None) -> list[ColumnElement[bool]]:
    return [tx.visible(Piece.project_id), *([Piece.project_id == project.id] if project else [])]
