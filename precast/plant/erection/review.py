"""A plan, proposed or adopted, checked against the project as it is now."""

from collections.abc import Iterator, Sequence
from datetime import date
from functools import cached_property
from math import ceil
from typing import NamedTuple

from precast.calc.checks import Status, worst
from precast.calc.text import Text, shortened
from precast.calc.units import M, Quantity
from precast.design.mark import Kind
from precast.planning.erection.cranes import Crane
from precast.planning.erection.lifts import Checked
from precast.planning.erection.plans import Lift, Plan, Station
from precast.planning.erection.problem import LOWEST_STOREY
from precast.planning.erection.validator import Validator
from precast.plant.erection.adopted import adopted_plan, basis_of, plan_of
from precast.plant.erection.supports import name_of
from precast.plant.erection.worksite import Worksite
from precast.plant.refusals import Lack, Refused, Where
from precast.plant.transaction import Transaction
from precast.store.models.erection import ErectionPlan
from precast.store.models.pieces import Piece
from precast.store.models.projects import Position, Project

MOST_NAMED = 6
_last_verdicts: dict[int, tuple[object, bool]] = {}


class Precaution(NamedTuple):
    word: Text
    reason: Text


# By the flags of a lift.
PRECAUTIONS = {
    "propped": Precaution(Text("prop"), Text("Prop: loaded from one side")),
    "braced": Precaution(Text("brace"), Text("Brace: too high above what is tied")),
    "threaded": Precaution(Text("under cover"), Text("Needs a method: it goes in under other pieces")),
}


class Entry(NamedTuple):
    number: int
    lift: Lift
    position: Position
    piece: Piece | None
    checked: Checked | None

    @property
    def status(self) -> Status:
        return self.checked.status if self.checked else Status.UNVERIFIED

    @property
    def utilisation(self) -> float | None:
        """Rounded up to a whole per cent."""
        share = self.checked.load.utilisation if self.checked else None
        return share and ceil(100 * share - 1e-7) / 100

    @property
    def precautions(self) -> list[Text]:
        return [precaution.word for key, precaution in PRECAUTIONS.items() if getattr(self.lift, key)]


class Shift(NamedTuple):
    """The work of one station."""

    number: int
    station: Station
    entries: Sequence[Entry]

    @property
    def hardest(self) -> Entry:
        return max(self.entries, key=lambda entry: entry.utilisation or 2)

    @property
    def reach(self) -> float:
        return max((entry.checked.radius for entry in self.entries if entry.checked), default=0)


class Review:
    """`adopted` is None for a proposal."""

    def __init__(self, site: Worksite, plan: Plan, adopted: ErectionPlan | None = None) -> None:
        self.site, self.plan, self.adopted = site, plan, adopted
        self.job = site.job([lift.place for lift in plan.lifts] if adopted else ())
        self.validator = Validator(self.job, plan)

    @cached_property
    def entries(self) -> list[Entry]:
        positions, checked = self.site.frame.positions, self.validator.checked
        pieces = self.site.pieces if self.adopted else self.site.pieces_for([lift.place for lift in self.plan.lifts])
        return [
            Entry(number, lift, positions[lift.place], pieces.get(lift.place), checked.get(lift.place))
            for number, lift in enumerate(self.plan.lifts, 1)
            if lift.place in positions
        ]

    @cached_property
    def shifts(self) -> list[Shift]:
        shifts = [(number, station, list[Entry]()) for number, station in enumerate(self.plan.stations, 1)]
        for entry in self.entries:
            shifts[entry.lift.station - 1][2].append(entry)
        return [Shift(*shift) for shift in shifts if shift[2]]

    @property
    def cranes(self) -> list[Crane]:
        return [crane for crane in self.job.cranes if any(s.crane == crane.name for s in self.plan.stations)]

    @property
    def status(self) -> Status:
        """Nothing that rests on made-up figures passes."""
        made_up = any(crane.made_up for crane in self.cranes)
        return worst([self.validator.status, Status.UNVERIFIED if made_up else Status.PASS])

    @property
    def redated(self) -> dict[Piece, date]:
        """The pieces that it needs on site on another day than they are due."""
        dates = {entry.piece: self.site.due_for(entry.lift.day) for entry in self.entries if entry.piece}
        return {piece: due for piece, due in dates.items() if piece.due != due}

    @property
    def left_out(self) -> list[Text]:
        return [
            Text("{where}: {cause}", where=self._names(places), cause=reason) for reason, places in self.plan.omissions
        ]

    @property
    def breaches(self) -> list[Text]:
        return shortened([breach.text for breach in self.validator.breaches], MOST_NAMED)

    @property
    def cautions(self) -> Iterator[Text]:
        for crane in self.cranes:
            if crane.made_up:
                yield Text("{crane} is made up: no real lift may rest on its figures", crane=crane.name)
        if unsure := [entry.lift.place for entry in self.entries if entry.checked and entry.checked.height.missing]:
            yield Text("{places}: the chart gives no boom or hook height to check", places=self._names(unsure))
        if floating := [key for key in self.job.members if self._floats(key)]:
            words = Text("{places}: no precast piece is beneath, so whatever carries them must be ready first")
            yield words.given(places=self._names(floating))
        if serials := [piece.serial for piece in self.site.unplaced]:
            yield Text("{pieces}: with no place, they are not planned", pieces=shortened(serials, MOST_NAMED))
        if self.job.method.ground_mm is None and self.job.ground:
            yield Text("The ground is assumed to be at level {level}", level=Quantity(self.job.ground, M))

    def _floats(self, key: int) -> bool:
        member = self.job.members[key]
        is_high = member.box.bottom > self.job.ground + LOWEST_STOREY / 2 and member.kind is not Kind.PILE
        return is_high and not member.supports and not member.standing

    def _names(self, places: Sequence[int]) -> list[str | Text]:
        positions = self.site.frame.positions
        return shortened([name_of(positions[key]) for key in places if key in positions], MOST_NAMED)


def find_review(tx: Transaction, project: Project) -> Review | None:
    adopted = adopted_plan(tx, project.id)
    return Review(Worksite(tx, project), plan_of(tx, adopted), adopted) if adopted else None


def is_broken(tx: Transaction, project: Project, adopted: ErectionPlan) -> bool:
    """Whether the adopted plan now breaks a rule. It is played through once each time that its inputs change."""
    if (basis := basis_of(tx, project)) == adopted.basis:
        return False
    inputs = adopted.number, adopted.adopted_at, basis
    known = _last_verdicts.get(project.id)
    if known is None or known[0] != inputs:
        known = _last_verdicts[project.id] = inputs, bool(review_of(tx, project).breaches)
    return known[1]


def review_of(tx: Transaction, project: Project) -> Review:
    if review := find_review(tx, project):
        return review
    raise Refused(Lack(Text("No erection plan has been adopted yet"), Where("erection", project.id)))
