"""A project as it is now, in the erection planner's terms."""

from collections import defaultdict
from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace
from datetime import date, timedelta
from functools import cached_property

from sqlalchemy import select

from precast.calc.text import Text
from precast.design.quantities import design_weight
from precast.planning.erection.cranes import Crane
from precast.planning.erection.problem import Job, Member
from precast.planning.erection.rigging import Hanging, hanging_of
from precast.plant.erection.setup import Setup, setup_of
from precast.plant.erection.supports import Frame, name_of
from precast.plant.production.calendar import Calendar
from precast.plant.refusals import Lack, Where
from precast.plant.site.rules import site_rules
from precast.plant.transaction import Transaction
from precast.store.models.pieces import Piece
from precast.store.models.projects import Position, Project, Revision
from precast.workflow import JOURNEY, STANDING

USUAL_NOTICE, FURTHEST_START = timedelta(days=45), timedelta(days=3650)


class Worksite:
    def __init__(self, tx: Transaction, project: Project) -> None:
        self.tx, self.project = tx, project
        self.setup: Setup = setup_of(tx, project)
        self.frame = Frame(tx, project.id)
        self.rules = site_rules(tx, project.id)
        live = select(Piece).filter_by(project_id=project.id).where(Piece.state.in_(JOURNEY))
        self.live = tx.db.scalars(live).all()
        self.pieces = {piece.position_id: piece for piece in self.live if piece.position_id in self.frame.positions}
        self.standing = {key for key, piece in self.pieces.items() if key and piece.state in STANDING}

    @property
    def unplaced(self) -> list[Piece]:
        return [piece for piece in self.live if piece.position_id not in self.pieces and piece.state not in STANDING]

    @property
    def lacks(self) -> Iterator[Lack]:
        """What must be there before anything can be planned."""
        if not self.frame.positions:
            words = Text("The pieces have no places yet: import a model, or give grid lines and levels")
            yield Lack(words, Where("grid", self.project.id))
        elif self.standing == self.frame.positions.keys():
            yield Lack(Text("Every piece is already erected"))
        if not self.setup.cranes:
            yield Lack(Text("No crane has been chosen for this job"), Where("erection_method", self.project.id))

    @cached_property
    def calendar(self) -> Calendar:
        return Calendar(self.tx)

    @property
    def start(self) -> date:
        """As stated; else once the first piece has come, or far enough off to cast it; and never in the past."""
        method, today = self.setup.method, self.tx.today
        due = min((piece.due for piece in self.live if piece.due and piece.state not in STANDING), default=None)
        usual = (
            self._worked(min(max(due, today - USUAL_NOTICE), today + FURTHEST_START), method.lead_days)
            if due
            else today + USUAL_NOTICE
        )
        return max(method.start or usual, today)

    def due_for(self, day: date) -> date:
        """When a piece that is lifted on that day must be on site."""
        return self._worked(day, -self.setup.method.lead_days)

    def pieces_for(self, order: Sequence[int]) -> dict[int, Piece]:
        """By place. Of a mark's like pieces, those that are furthest along go to the places that are filled first."""
        places = defaultdict(list)
        for key in order:
            if key in self.pieces and key not in self.standing:
                places[self.pieces[key].revision_id].append(key)
        found = dict(self.pieces)
        for keys in places.values():
            found |= zip(keys, sorted(map(self.pieces.__getitem__, keys), key=_readiness), strict=True)
        return found

    @cached_property
    def hangings(self) -> dict[int, Hanging]:
        """By mark. Any of a mark's pieces may take any of its places, so each counts as the heaviest of them."""
        found: dict[int, Hanging] = {}
        for key, position in self.frame.positions.items():
            if position.mark_id not in found:
                revision = position.mark.revision
                found[position.mark_id] = hanging_of(revision.design, revision.settings, self.frame.boxes[key])
        current = {position.mark.revision.id for position in self.frame.positions.values()}
        for key in {piece.revision_id for piece in self.live if piece.state not in STANDING} - current:
            older = self.tx.get(Revision, key)
            if (hanging := found.get(older.mark_id)) and hanging.weight:
                weight = design_weight(older.design, older.settings)
                found[older.mark_id] = replace(hanging, weight=weight and max(weight, hanging.weight))
        return found

    def job(self, still_to_lift: Collection[int] = ()) -> Job:
        """A plan that is under way is checked with its own places `still_to_lift`, as they were when it was made."""
        calendar, standing = self.calendar, self.standing.difference(still_to_lift)
        return Job(
            {key: self._member(position, key in standing) for key, position in self.frame.positions.items()},
            [Crane.read(row.inputs) for row in self.setup.cranes],
            self.setup.method,
            self.start,
            calendar.weekdays,
            frozenset(calendar.closed),
            frozenset(row.kind for row in self.rules.joint_strengths),
        )

    def _worked(self, day: date, days: int) -> date:
        """So many working days later, or earlier."""
        step = timedelta(1 if days > 0 else -1)
        for _ in range(abs(days)):
            day += step
            while not self.calendar.works(day):
                day += step
        return day

    def _member(self, position: Position, standing: bool) -> Member:
        hanging = self.hangings[position.mark_id]
        return Member(
            position.id,
            name_of(position),
            position.mark.revision.kind,
            self.frame.boxes[position.id],
            hanging.mass,
            [support.id for support in self.frame.beneath(position)],
            hanging.rigging_mass(self.setup.method),
            hanging.height,
            standing,
        )


def _readiness(piece: Piece) -> tuple[bool, int, date]:
    """Keeping the order of their dates keeps their pours and loads."""
    return piece.on_hold, -JOURNEY.index(piece.state), piece.due or date.max
