"""Ten weeks of the demo plant's work: pours, tests, loads and erection, with a few things gone wrong."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from datetime import datetime, time, timedelta
from functools import partial
from itertools import groupby
from math import ceil
from random import Random

from precast.demo import faults, lab
from precast.demo.people import ENGINEER, INSPECTOR, PLANNER, SITE, Entry
from precast.demo.production import LINES
from precast.design.measures import Measure
from precast.plant.checklists import inspect
from precast.plant.due_dates import reschedule
from precast.plant.gates import CHECKLISTS
from precast.plant.holds import hold, settle
from precast.plant.measuring import measure
from precast.plant.pieces import piece_named, pieces_named, pieces_of
from precast.plant.steps import step
from precast.plant.transaction import Plant, Transaction
from precast.plant.yard import put_in_yard
from precast.store.models.projects import Project
from precast.workflow import JOURNEY, STANDING, Action, Cause, Decision, State

# Each share of the pieces, in the order of erection, with the age in days of its first and last pours.
PROGRESS = (
    (State.ACCEPTED, 0.14, 62, 46),
    (State.ERECTED, 0.12, 44, 34),
    (State.RECEIVED, 0.03, 26, 26),
    (State.SHIPPED, 0.03, 22, 22),
    (State.STORED, 0.16, 31, 5),
    (State.DEMOULDED, 0.03, 2, 2),
    (State.CAST, 0.03, 1, 1),
)
# Days from casting to each step.
PACE = dict(zip(Action, (0, 0.8, 1.1, 19, 19.2, 21, 29), strict=True))
DAYS_TO_ERECT_IT_ALL = 110
FEWEST_IN_A_POUR, MOST_IN_A_POUR = 8, 30


@dataclass(frozen=True)
class Pour:
    lot: str
    serials: Sequence[str]
    cast_at: datetime
    reaches: State
    is_weak: bool

    def after(self, days: float) -> datetime:
        return self.cast_at + timedelta(days)


def add_to(plant: Plant, project_id: int, order: Sequence[str | None], started: datetime) -> None:
    """`order` names the places in the order of erection."""
    with plant.writing(PLANNER, started) as tx:
        rank = {name: index for index, name in enumerate(order)}
        placed = {rank[p.position.name]: p for p in pieces_of(tx, tx.get(Project, project_id)) if p.position}
        pieces = [placed[index] for index in sorted(placed)]
        first_due = tx.today + timedelta(28)
        reschedule(
            tx, {p: first_due + timedelta(DAYS_TO_ERECT_IT_ALL * i // len(pieces)) for i, p in enumerate(pieces)}
        )
        released = [piece.serial for piece in pieces if piece.state is State.RELEASED]
        morning = datetime.combine(datetime.now(tx.zone).date(), time(9), tx.zone)
    pours, chance = list(_pours(released, morning)), Random(9062)
    entries = [*lab.routine(started), *(entry for pour in pours for entry in _life_of(pour, chance)), *_mishaps(pours)]
    in_stock = (pour for pour in pours if pour.reaches not in (State.CAST, State.DEMOULDED) and pour.serials[2:])
    entries += faults.among([(pour.serials[1], pour.after(1.2)) for pour in in_stock if pour.after(6) < morning])
    for at, actor, record in sorted(entries, key=lambda entry: entry[0]):
        with plant.writing(actor, at) as tx:
            record(tx)


def _pours(serials: Sequence[str], today: datetime) -> Iterator[Pour]:
    size = min(max(len(serials) // 35, FEWEST_IN_A_POUR), MOST_IN_A_POUR)
    taken = number = 0
    for state, share, oldest, newest in PROGRESS:
        own = serials[taken : (taken := taken + ceil(share * len(serials)))]
        count = ceil(len(own) / size)
        for index in range(count):
            age = round(oldest - (oldest - newest) * index / max(count - 1, 1))
            some = own[index * len(own) // count : (index + 1) * len(own) // count]
            is_weak = state is State.STORED and index == 0
            yield Pour(f"L-{(number := number + 1):03}", some, today - timedelta(age), state, is_weak)


def _life_of(pour: Pour, chance: Random) -> Iterator[Entry]:
    for action in Action:
        if JOURNEY.index(action.after) > JOURNEY.index(pour.reaches):
            break
        actor = SITE if action in (Action.RECEIVE, Action.ERECT, Action.ACCEPT) else INSPECTOR
        for stage in CHECKLISTS[action]:
            yield pour.after(PACE[action] - 0.03), actor, partial(inspect, stage=stage, serials=pour.serials)
        move = partial(_cast, lot=pour.lot) if action is Action.CAST else partial(step, action=action)
        yield pour.after(PACE[action]), actor, partial(move, serials=pour.serials)
    released = pour.reaches is not State.CAST
    yield from lab.of_a_pour(pour.lot, pour.serials, pour.cast_at, chance, released=released, is_weak=pour.is_weak)
    if pour.reaches is State.STORED:
        yield pour.after(1.15), INSPECTOR, partial(_stack, serials=pour.serials, lot=pour.lot)
    if pour.reaches not in (State.CAST, State.DEMOULDED):
        yield pour.after(1), INSPECTOR, _reading(pour.serials[0], Measure.LENGTH, round(chance.uniform(-8, 8)))


def _mishaps(pours: Sequence[Pour]) -> Iterator[Entry]:
    by_state = {pour.reaches: pour for pour in pours}
    if accepted := by_state.get(State.ACCEPTED):
        long = accepted.serials[-1:]
        yield accepted.after(3), INSPECTOR, _reading(long[0], Measure.LENGTH, 23)
        yield (
            accepted.after(5),
            ENGINEER,
            partial(settle, serials=long, decision=Decision.USE, approval="AP-003 (fictícia)"),
        )
    if erected := by_state.get(State.ERECTED):
        chipped = erected.serials[-1:]
        yield erected.after(2), INSPECTOR, partial(hold, serials=chipped, reason="Canto lascado", cause=Cause.DAMAGE)
        yield erected.after(3), ENGINEER, partial(settle, serials=chipped, decision=Decision.REPAIR)
        standing = [serial for state in STANDING for pour in pours if pour.reaches is state for serial in pour.serials]
        yield erected.after(23), SITE, partial(_lean_a_column, serials=standing)
    if (stored := by_state.get(State.STORED)) and not stored.is_weak:
        porous = stored.serials[-1:]
        reason = "Ninho de concretagem junto ao apoio"
        yield stored.after(2), INSPECTOR, partial(hold, serials=porous, reason=reason, cause=Cause.HONEYCOMBING)
        yield stored.after(3), ENGINEER, partial(settle, serials=porous, decision=Decision.SCRAP)


def _cast(tx: Transaction, serials: Sequence[str], lot: str) -> None:
    pieces = pieces_named(tx, serials)
    for name, *_, kind in LINES:
        if own := [piece.serial for piece in pieces if piece.revision.kind is kind]:
            step(tx, Action.CAST, own, lot=lot, mould=f"{name} 1")


def _reading(serial: str, name: Measure, deviation: float) -> Callable[[Transaction], object]:
    return lambda tx: measure(tx, piece_named(tx, serial), {name: deviation})


def _stack(tx: Transaction, serials: Sequence[str], lot: str) -> None:
    """Two high, and each mark by itself."""
    pieces = sorted(pieces_named(tx, serials), key=lambda piece: piece.mark_id)
    alike = [[piece.serial for piece in same] for _, same in groupby(pieces, key=lambda piece: piece.mark_id)]
    stacks = (same[start : start + 2] for same in alike for start in range(0, len(same), 2))
    for number, stack in enumerate(stacks, 1):
        put_in_yard(tx, stack, f"Rua {int(lot[2:]) % 3 + 1}", f"{lot[2:]}.{number}")


def _lean_a_column(tx: Transaction, serials: Sequence[str]) -> None:
    columns = [piece for piece in pieces_named(tx, serials) if piece.revision.kind == "column"]
    for column in columns[:1]:
        measure(tx, column, {Measure.PLUMB: 31})
