"""The problem as the planner counts it: whole millimetres, numbered lines and families, and numbered working days."""

from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from datetime import date
from functools import cached_property
from math import ceil, floor
from typing import NamedTuple

from precast.planning.production.problem import MOST_PIECES, Piece, Pour, Problem

HORIZON_DAYS = 30 * 365
NONE = -1
# Sums of decimals must be able to land on the limit of the day's concrete.
ROUNDING_M3 = 1e-7
# Lateness counts for more than its price, so that a late piece is never the way to save a changeover.
LATENESS_WEIGHT = 20


class Order(NamedTuple):
    """A piece to cast. `size` includes one gap; `last_date` is the ordinal of the last date that is on time."""

    id: str
    family: int
    size: int
    volume: float
    last_date: int
    deadline: int
    release: int


class Lot(NamedTuple):
    """A pour, on a working day."""

    line: int
    day: int
    orders: Sequence[Order]
    pinned: bool = False

    @property
    def family(self) -> int:
        return self.orders[0].family

    @property
    def volume(self) -> float:
        return sum(order.volume for order in self.orders)


class Room(NamedTuple):
    """What a line holds of a family. `size` includes one gap, as the last piece needs none."""

    size: int
    pieces: int

    def holds(self, orders: Sequence[Order]) -> bool:
        return len(orders) <= self.pieces and sum(order.size for order in orders) <= self.size


@dataclass(frozen=True)
class Group:
    """Lines and the families that they cast, which meet the rest of the plant only at the mixer."""

    lines: frozenset[int]
    families: frozenset[int]


class Shop:
    def __init__(self, problem: Problem) -> None:
        self.problem = problem
        self.dates = _working_dates(problem)
        self.concrete = problem.concrete_m3_per_day + ROUNDING_M3
        self.family_number = {family.name: number for number, family in enumerate(problem.families)}
        self.line_number = {line.name: number for number, line in enumerate(problem.lines)}
        self.cycles = [max(family.cycle_days, 1) for family in problem.families]
        self.rooms: list[dict[int, Room]] = [{} for _ in problem.families]
        for number, line in enumerate(problem.lines):
            for family in map(self.family_number.__getitem__, line.families):
                size = floor(line.length_mm) + ceil(problem.families[family].gap_mm)
                self.rooms[family][number] = Room(size, line.max_pieces or MOST_PIECES)
        self.orders = {piece.id: order for piece in problem.pieces if self._can_cast(order := self._order(piece))}

    def day_from(self, ordinal: int) -> int:
        """The first working day on or after a date."""
        return bisect_left(self.dates, ordinal)

    def day_until(self, ordinal: int) -> int:
        """The last working day on or before a date, or NONE."""
        return bisect_right(self.dates, ordinal) - 1

    def opening(self, line: int) -> tuple[int, int]:
        """The family that a line is set up for at the start, and the first day on which it can cast that family."""
        given = self.problem.lines[line]
        family = self.family_number[given.set_up_for] if given.set_up_for else NONE
        return family, self.day_from(given.free_on.toordinal()) if given.free_on else 0

    def changeover_done(self, line: int) -> int:
        """Working days that a line has stood idle before the start, which count towards its first changeover."""
        given, problem = self.problem.lines[line], self.problem
        since = (given.free_on or problem.start).toordinal()
        return min(len(_working_between(problem, since, problem.start.toordinal())), given.changeover_days)

    @cached_property
    def by_family(self) -> dict[int, list[Order]]:
        """Most urgent first."""
        grouped = defaultdict(list)
        for order in sorted(self.orders.values(), key=lambda order: (order.last_date, -order.size)):
            grouped[order.family].append(order)
        return dict(grouped)

    @cached_property
    def groups(self) -> list[Group]:
        groups: list[Group] = []
        for family in self.by_family:
            lines = frozenset(self.rooms[family])
            met = [group for group in groups if group.lines & lines]
            groups = [group for group in groups if group not in met]
            groups.append(merged([Group(lines, frozenset([family])), *met]))
        return groups

    @cached_property
    def homes(self) -> dict[str, tuple[int, int]]:
        """The line and day of each piece in the last plan, where it could stay there."""
        return {
            piece: (self.line_number[pour.line], day)
            for pour in self.problem.previous
            if pour.line in self.line_number
            and self.dates[(day := self.day_until(pour.date.toordinal()))] == pour.date.toordinal()
            for piece in pour.pieces
        }

    def pours(self, lots: Iterable[Lot]) -> tuple[Pour, ...]:
        return tuple(
            Pour(
                line=self.problem.lines[lot.line].name,
                date=date.fromordinal(self.dates[lot.day]),
                pieces=tuple(order.id for order in lot.orders),
            )
            for lot in sorted(lots, key=lambda lot: (lot.day, lot.line))
        )

    def score(self, lots: Sequence[Lot]) -> tuple[int, float]:
        """Lower is better: the pieces left out, then the cost with lateness weighted."""
        price, homes = self.problem.costs, self.homes
        set_up = [self.opening(line)[0] for line in range(len(self.problem.lines))]
        cost = price.pour * len(lots)
        for lot in sorted(lots, key=lambda lot: lot.day):
            cost += price.changeover * (set_up[lot.line] not in (NONE, lot.family))
            set_up[lot.line], cast_on, place = lot.family, self.dates[lot.day], (lot.line, lot.day)
            for order in lot.orders:
                spare = order.last_date - cast_on
                cost += spare * (
                    price.stock_m3_day * order.volume if spare > 0 else -LATENESS_WEIGHT * price.late_piece_day
                )
                cost += price.moved_piece * (homes.get(order.id, place) != place)
        return len(self.orders) - sum(len(lot.orders) for lot in lots), cost

    def _order(self, piece: Piece) -> Order:
        number = self.family_number[piece.family]
        family = self.problem.families[number]
        last_date = piece.due.toordinal() - family.cure_days
        release = self.day_from(piece.earliest.toordinal()) if piece.earliest else 0
        size = ceil(piece.length_mm) + ceil(family.gap_mm)
        return Order(piece.id, number, size, piece.volume_m3, last_date, self.day_until(last_date), release)

    def _can_cast(self, order: Order) -> bool:
        fits = any(order.size <= room.size for room in self.rooms[order.family].values())
        return fits and order.volume <= self.concrete and order.release < len(self.dates)


def merged(groups: Sequence[Group]) -> Group:
    return Group(
        frozenset(line for group in groups for line in group.lines),
        frozenset(family for group in groups for family in group.families),
    )


def _working_dates(problem: Problem) -> list[int]:
    first = problem.start.toordinal()
    return _working_between(problem, first, first + HORIZON_DAYS + 7 * len(problem.holidays))[:HORIZON_DAYS]


def _working_between(problem: Problem, first: int, end: int) -> list[int]:
    closed = {day.toordinal() for day in problem.holidays}
    return [day for day in range(first, end) if (day - 1) % 7 + 1 in problem.weekdays and day not in closed]
