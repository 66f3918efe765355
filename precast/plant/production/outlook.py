"""Will the site have its pieces on time?"""

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from datetime import date
from itertools import accumulate

from sqlalchemy import func, select

from precast.calc.checks import Status
from precast.plant.production.calendar import Calendar
from precast.plant.production.schedule import Item, items_where
from precast.plant.transaction import Transaction
from precast.store.models.pieces import Piece, Step
from precast.store.models.production import Pour, PourPiece
from precast.store.models.projects import Project
from precast.workflow import ENDED, JOURNEY, Action, State

Curve = list[tuple[date, int]]
GONE = JOURNEY[JOURNEY.index(State.SHIPPED) :]


@dataclass(frozen=True)
class Outlook:
    """The curves count pieces up to each day. The lists hold only pieces that have not left the plant."""

    today: date
    needed: Curve
    planned: Curve
    ready: Curve
    shipped: Curve
    late: Sequence[tuple[Item, int]]
    unplanned: Sequence[Item]
    undated: Sequence[Item]
    held: Sequence[Item]
    unreleased: Sequence[Item]

    @property
    def status(self) -> Status:
        if self.late:
            return Status.FAIL
        return Status.UNVERIFIED if self.unplanned or self.undated or self.held else Status.PASS


def outlook_of(tx: Transaction, project: Project) -> Outlook:
    """A piece is ready when its family's cure has run from the day that it was cast, or is planned to be."""
    items, planned_on = _planned(tx, project)
    ready_on = _ready_on(tx, items, planned_on)
    here = [item for item in items if item.state not in GONE]
    soonest = {item.id: max(ready_on.get(item.id) or _ready_if_cast_now(tx, item), tx.today) for item in here}
    late = [(item, days) for item in here if item.needed and (days := (soonest[item.id] - item.needed).days) > 0]
    shipped = select(func.max(Step.at)).join(Piece).where(Piece.project_id == project.id, Piece.state.in_(GONE))
    shipped = shipped.where(Step.action == Action.SHIP, ~Step.voided).group_by(Step.piece_id)
    cast = [item.ready_on(item.cast_on) for item in items if item.cast_on]
    return Outlook(
        tx.today,
        needed=_curve(item.needed for item in items if item.needed),
        planned=_curve(item.ready_on(day) for item in items if (day := planned_on.get(item.id) or item.cast_on)),
        ready=_curve(day for day in cast if day <= tx.today),
        shipped=_curve(map(tx.day_of, tx.db.scalars(shipped))),
        late=sorted(late, key=lambda found: -found[1]),
        unplanned=[item for item in here if not item.is_cast and item.id not in ready_on],
        undated=[item for item in here if not item.needed],
        held=[item for item in here if item.on_hold],
        unreleased=[item for item in here if item.state is State.DESIGNED],
    )


def ready_dates(tx: Transaction, project: Project) -> dict[int, date]:
    """By piece id, the day on which each is cured, for those that are cast or have a pour ahead."""
    return _ready_on(tx, *_planned(tx, project))


def _planned(tx: Transaction, project: Project) -> tuple[list[Item], dict[int, date]]:
    own = (Piece.project_id == project.id) & Piece.state.not_in(ENDED)
    days = select(PourPiece.piece_id, Pour.day).join(Pour).join(Piece).where(own)
    return items_where(tx, own)[0], dict(tx.db.execute(days).all())


def _ready_on(tx: Transaction, items: Sequence[Item], planned_on: dict[int, date]) -> dict[int, date]:
    calendar = Calendar(tx)
    ahead = {piece: day for piece, day in planned_on.items() if day >= tx.today and calendar.works(day)}
    return {item.id: item.ready_on(day) for item in items if (day := item.cast_on or ahead.get(item.id))}


def _ready_if_cast_now(tx: Transaction, item: Item) -> date:
    return tx.today if item.is_cast else item.ready_on(tx.today)


def _curve(days: Iterable[date]) -> Curve:
    counted = sorted(Counter(days).items())
    return list(zip((day for day, _ in counted), accumulate(count for _, count in counted), strict=True))
