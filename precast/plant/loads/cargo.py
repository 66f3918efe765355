"""A project's pieces as cargo: in what order, by when, from when, and why some may not go."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from datetime import date, timedelta
from math import inf

from sqlalchemy import Select, select
from sqlalchemy.orm import selectinload

from precast.calc.checks import Phase
from precast.calc.text import Choice, Text, label
from precast.planning.loads.bodies import Body, body_of
from precast.planning.loads.job import Cargo
from precast.planning.loads.vehicles import Arrival, LoadRules
from precast.planning.production.problem import FIRST_DAY, LAST_DAY
from precast.plant.erection.order import Needed, pieces_in_order
from precast.plant.lab.gates import strong_enough
from precast.plant.production.calendar import Calendar
from precast.plant.production.families import Families
from precast.plant.production.outlook import GONE, ready_dates
from precast.plant.refusals import Lack, Where
from precast.plant.transaction import Transaction
from precast.store.models.lots import Lot
from precast.store.models.pieces import Piece
from precast.store.models.projects import Project, Revision
from precast.workflow import UNCAST, State

LONGEST_STOP = 60


class Basis(Choice):
    """When a piece that cannot leave today is counted on."""

    AHEAD = "ahead", label("Even before they are cast")
    CASTING_PLAN = "casting-plan", label("By the casting plan as it stands")
    READY = "ready", label("Only pieces that can leave today")


class Bodies(dict[Revision, Body | None]):
    def __init__(self, rules: LoadRules) -> None:
        self.rules = rules

    def __missing__(self, revision: Revision) -> Body | None:
        return self.setdefault(revision, body_of(revision.design, revision.settings, self.rules))


class Consignment:
    """Every piece that has not left the plant, cast or not. `pieces`, `lacks` and `cargo` go by serial."""

    def __init__(self, tx: Transaction, project: Project, rules: LoadRules) -> None:
        self.tx, self.rules, self._calendar = tx, rules, Calendar(tx)
        self.first_day = self._working_day(tx.today)
        self._lots = tx.db.scalars(_lots_in_stock(project).options(selectinload(Lot.tests))).all()
        here = [needed for needed in pieces_in_order(tx, project) if needed.piece.state not in GONE]
        self.pieces = {needed.piece.serial: needed.piece for needed in here}
        self._families = Families(tx, (piece.revision_id for piece in self.pieces.values())).by_revision
        self._cured_on = ready_dates(tx, project)
        self.lacks: dict[str, Lack] = {}
        self.cargo: dict[str, Cargo] = {}
        bodies = Bodies(rules)
        for piece, rank, due in _ranked(here):
            body = bodies[piece.revision]
            if lack := _barred(piece, body):
                self.lacks[piece.serial] = lack
            if body:
                leaves = due and self._working_day(min(max(due, FIRST_DAY), LAST_DAY) - timedelta(rules.lead_days), -1)
                batch = (leaves or date.max).toordinal() if rules.arrival is Arrival.DAILY else None
                barred = lack.what if lack else None
                self.cargo[piece.serial] = Cargo(piece.serial, body, rank, leaves, self._ready(piece), barred, batch)

    def counted_on(self, basis: Basis) -> list[Cargo]:
        """`cargo` is by the casting plan."""
        if basis is Basis.CASTING_PLAN:
            return list(self.cargo.values())
        change = self._ahead if basis is Basis.AHEAD else self._today
        return [change(cargo, self.pieces[serial]) for serial, cargo in self.cargo.items()]

    def immaturity(self, piece: Piece) -> Lack | None:
        """Why it could not leave today, leaving aside the checklist that is signed on the truck."""
        if piece.state is not State.STORED:
            return Lack(Text("its state is {state}", state=piece.state), subject=piece.serial)
        weak = next(strong_enough(Phase.TRANSPORT)(self.tx, piece), None)
        return weak and Lack(Text("it is too young: {cause}", cause=weak.what), weak.where, piece.serial)

    def _ahead(self, cargo: Cargo, piece: Piece) -> Cargo:
        if piece.state not in UNCAST or cargo.ready is None:
            return cargo
        return replace(cargo, ready=min(cargo.ready, self._working_day(self._cured_if_cast_next(piece))))

    def _today(self, cargo: Cargo, piece: Piece) -> Cargo:
        lack = self.immaturity(piece)
        return replace(cargo, barred=cargo.barred or lack.what) if lack else cargo

    def _ready(self, piece: Piece) -> date:
        """A test that shows its strength counts for more than its family's curing time."""
        if not self.immaturity(piece):
            return self.first_day
        expected = self._cured_on.get(piece.id) or self._cured_if_cast_next(piece)
        return self._working_day(max(expected, self.first_day + timedelta(1)))

    def _cured_if_cast_next(self, piece: Piece) -> date:
        cast_on = self._working_day(self.tx.today + timedelta(1)) if piece.state in UNCAST else self.tx.today
        return cast_on + timedelta(self._families[piece.revision_id].rules.cure_days)

    def _working_day(self, day: date, way: int = 1) -> date:
        days = (day + timedelta(way * number) for number in range(LONGEST_STOP))
        return next(filter(self._calendar.works, days), day)


def _lots_in_stock(project: Project) -> Select[Lot]:
    return select(Lot).where(Lot.id.in_(select(Piece.lot_id).filter_by(project_id=project.id, state=State.STORED)))


def _barred(piece: Piece, body: Body | None) -> Lack | None:
    if body is None:
        unknown = Text("the weight or the size of mark {name} is not known", name=piece.mark.name)
        return Lack(unknown, Where("mark", piece.mark_id), piece.serial)
    return Lack(Text("it is on hold"), Where("hold", piece.serial), piece.serial) if piece.on_hold else None


def _ranked(needed: Sequence[Needed]) -> Iterator[tuple[Piece, int, date | None]]:
    """A piece of the erection plan is due no later than those lifted after it. Others fit in by their dates."""
    turns: dict[Piece, tuple[date, float]] = {}
    soonest = date.max
    for each in reversed(needed):
        due = each.piece.due or each.day or date.max
        if each.number is not None:
            due = soonest = min(soonest, due)
        turns[each.piece] = due, inf if each.number is None else each.number
    ranks = {turn: rank for rank, turn in enumerate(sorted(set(turns.values())))}
    for piece, turn in reversed(turns.items()):
        yield piece, ranks[turn], None if turn[0] == date.max else turn[0]
