"""The adopted plan and the pieces that wait for one, as they stand, read in a fixed number of queries."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date, timedelta
from functools import cached_property
from itertools import accumulate

from sqlalchemy import ColumnElement, func, select, union

from precast.calc.text import Text
from precast.calc.units import M3
from precast.planning.production.problem import FIRST_DAY
from precast.plant.production.calendar import Calendar
from precast.plant.production.families import CastingFamily, Families
from precast.plant.production.lines import lines_of
from precast.plant.refusals import Lack, Where
from precast.plant.transaction import Transaction
from precast.store.models.loads import Load, LoadPiece
from precast.store.models.pieces import Piece
from precast.store.models.production import CastingLine, Pour, PourPiece
from precast.store.models.projects import Revision
from precast.workflow import ENDED, UNCAST, UNFINISHED, State

# A line that has stood idle for longer is taken as set up for nothing.
MEMORY = timedelta(days=45)


@dataclass(frozen=True, slots=True)
class Item:
    """A piece, as production sees it. The site needs it on `needed`, and its load leaves on `leaves`."""

    id: int
    serial: str
    state: State
    on_hold: bool
    needed: date | None
    leaves: date | None
    cast_on: date | None
    pour_id: int | None
    revision: Revision
    family: CastingFamily

    @property
    def due(self) -> date | None:
        """Production follows the loads; a load that is itself late excuses nothing."""
        return min(self.needed, self.leaves) if self.needed and self.leaves else self.needed or self.leaves

    @property
    def is_cast(self) -> bool:
        return self.state not in UNCAST

    @property
    def length(self) -> float | None:
        return self.revision.design.length_mm

    @property
    def volume_m3(self) -> float | None:
        return self.revision.volume and self.revision.volume / M3

    @property
    def blocked(self) -> Lack | None:
        """Why it cannot be cast yet, leaving aside the checklists that are signed on the day."""
        if self.on_hold and not self.is_cast:
            return Lack(Text("it is on hold"), Where("hold", self.serial), self.serial)
        if self.state is State.DESIGNED:
            unreleased = Text("mark {name} is not released", name=self.revision.mark.name)
            return Lack(unreleased, Where("mark", self.revision.mark_id), self.serial)
        return None

    @property
    def unplannable(self) -> Lack | None:
        if self.length and self.volume_m3:
            return None
        unknown = Text("the length or volume of mark {name} is not known", name=self.revision.mark.name)
        return Lack(unknown, Where("mark", self.revision.mark_id), self.serial)

    def ready_on(self, cast_on: date) -> date:
        return cast_on + timedelta(self.family.rules.cure_days)

    def days_late(self, cast_on: date) -> int:
        return max((self.ready_on(self.cast_on or cast_on) - self.due).days, 0) if self.due else 0


@dataclass(frozen=True)
class Slot:
    """A pour with its pieces; one that is only proposed has no id. Once cast, its day is the day that it was cast."""

    id: int | None
    line: CastingLine
    day: date
    pinned: bool
    items: Sequence[Item]

    @property
    def family(self) -> CastingFamily:
        return self.items[0].family

    @cached_property
    def is_cast(self) -> bool:
        return any(item.is_cast for item in self.items)

    @property
    def volume_m3(self) -> float:
        return sum(item.volume_m3 or 0 for item in self.items)

    @property
    def fck(self) -> float | None:
        """The highest that any of its pieces needs."""
        return max((fck for item in self.items if (fck := item.revision.design.fck_mpa)), default=None)

    @property
    def laid_out(self) -> list[tuple[Item, float]]:
        """Each piece, and where along the line it starts."""
        starts = accumulate(((item.length or 0) + self.family.rules.gap_mm for item in self.items), initial=0.0)
        return list(zip(self.items, starts, strict=False))

    @property
    def used(self) -> float:
        last, start = self.laid_out[-1]
        return start + (last.length or 0)

    @property
    def marks(self) -> list[str]:
        return list(dict.fromkeys(item.revision.mark.name for item in self.items))

    @property
    def free_on(self) -> date:
        return self.day + timedelta(self.family.rules.cycle_days)

    @property
    def serials(self) -> list[str]:
        return [item.serial for item in self.items if item.state not in ENDED]

    @property
    def blocks(self) -> list[Lack]:
        return [lack for item in self.items if (lack := item.blocked)]

    @property
    def late(self) -> list[Item]:
        return [item for item in self.items if not item.is_cast and item.days_late(self.day)]


def items_where(tx: Transaction, condition: ColumnElement[bool]) -> tuple[list[Item], Families]:
    """`condition` may ask about the piece and its pour."""
    its_load = (
        select(func.min(Load.due)).join(LoadPiece).where(LoadPiece.piece_id == Piece.id, Load.shipped_at.is_(None))
    )
    dates = Piece.due, its_load.scalar_subquery(), Piece.cast_on
    columns = Piece.id, Piece.serial, Piece.state, Piece.on_hold, *dates, PourPiece.pour_id
    query = select(*columns, Piece.revision_id).outerjoin(PourPiece, PourPiece.piece_id == Piece.id).outerjoin(Pour)
    never_made = Piece.cast_on.is_(None) & Piece.state.in_(ENDED)
    rows = tx.db.execute(query.where(condition, ~never_made).order_by(Piece.id)).all()
    families = Families(tx, (row.revision_id for row in rows))
    return [Item(*row[:8], families.revisions[row[8]], families.by_revision[row[8]]) for row in rows], families


class Schedule:
    """Holds every piece to cast, and the pours from some weeks before `since`, or before today."""

    def __init__(self, tx: Transaction, since: date | None = None) -> None:
        self.today = tx.today
        self.calendar, self.lines = Calendar(tx), lines_of(tx)
        since = min(max(since or tx.today, FIRST_DAY), tx.today) - MEMORY
        # Unions, not `OR`, so that each part has its index and finished work is never read.
        waiting = Piece.state.in_(UNCAST)
        in_hand = select(PourPiece.pour_id).join(Piece).where(Piece.state.in_(UNFINISHED))
        recent = union(in_hand.where(waiting | (Piece.cast_on >= since)), select(Pour.id).where(Pour.day >= since))
        wanted = union(select(Piece.id).where(waiting), select(PourPiece.piece_id).where(PourPiece.pour_id.in_(recent)))
        self.items, self.families = items_where(tx, Piece.id.in_(wanted))
        members = defaultdict(list)
        for item in self.items:
            members[item.pour_id].append(item)
        pours = tx.db.scalars(select(Pour).where(Pour.id.in_(recent)))
        slots = (_slot(pour, members[pour.id]) for pour in pours if members[pour.id])
        self.slots = sorted(slots, key=lambda slot: (slot.day, slot.line.id))

    @property
    def to_cast(self) -> list[Item]:
        return [item for item in self.items if not item.is_cast]

    @property
    def ahead(self) -> list[Slot]:
        return [slot for slot in self.slots if slot.day >= self.today]

    @cached_property
    def unplanned(self) -> list[Item]:
        """In no pour, or in one whose day has gone by without them."""
        planned = {item.id for slot in self.ahead for item in slot.items}
        return [item for item in self.to_cast if item.id not in planned]


def slot_of(tx: Transaction, pour: Pour) -> Slot | None:
    """None if every one of its pieces has been withdrawn."""
    items, _ = items_where(tx, Pour.id == pour.id)
    return _slot(pour, items) if items else None


def pour_of(tx: Transaction, piece: Piece) -> Pour | None:
    return tx.db.scalar(select(Pour).join(PourPiece).where(PourPiece.piece_id == piece.id))


def _slot(pour: Pour, items: Sequence[Item]) -> Slot:
    day = min((item.cast_on for item in items if item.cast_on), default=pour.day)
    return Slot(pour.id, pour.line, day, pour.pinned, items)
