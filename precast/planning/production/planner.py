"""The planner: a problem in; a checked plan out, with what it costs and what it could not do."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from itertools import count
from math import floor
from time import monotonic

from precast.calc.text import Text
from precast.planning.production import shortfalls
from precast.planning.production.annealing.compiler import Compiler
from precast.planning.production.annealing.search import SECONDS_A_PIECE, Search
from precast.planning.production.beds import pack
from precast.planning.production.bound import Bound
from precast.planning.production.due_date import due_date_plan
from precast.planning.production.effort import Effort, Stage
from precast.planning.production.plans import Plan
from precast.planning.production.problem import Pour, Problem
from precast.planning.production.shop import Lot, Order, Shop
from precast.planning.production.timetable import Timetable
from precast.planning.production.validator import Validator

PATIENCES = (8, 20, 3)
PACKING_STEPS = 20_000
LONGEST_COMPILATION = 180
# Tight packing mixes dates, which only suits a family whose pieces are all due within so many working days.
SAME_WEEK = 5


def plan(problem: Problem, effort: Effort) -> Plan:
    """The best plan found within the effort. `Effort(moves=0)` gives the due-date plan, and compiles nothing."""
    compiler = Compiler() if effort.moves != 0 else None
    if compiler:
        compiler.start()
    return _Planner(problem, effort).plan(compiler)


class _Planner:
    def __init__(self, problem: Problem, effort: Effort) -> None:
        self.shop, self.effort = Shop(problem), effort
        self.bound = Bound(self.shop)
        self.proved_pours: dict[int, int] = {}
        self.let_go: list[Pour] = []
        self.notes: list[Text] = []

    def plan(self, compiler: Compiler | None) -> Plan:
        shop, effort = self.shop, self.effort
        kept = self._kept()
        tried = (patience for patience in PATIENCES if effort.within(Stage.STARTING, 0.1) or patience == PATIENCES[0])
        lots = min((due_date_plan(shop, kept, patience) for patience in tried), key=shop.score)
        if compiler and (batches := self._packed(lots, kept)):
            lots = min(lots, *(due_date_plan(shop, kept, each, batches) for each in PATIENCES), key=shop.score)
        lower_bound = self.bound.cost(self.proved_pours)
        missing, cost = shop.score(lots)
        if compiler and not missing and cost > lower_bound + 1e-6:
            lots = self._searched(lots, compiler)
        return self._checked(lots, 0 if missing else floor(10 * lower_bound + 1e-6) / 10)

    def _kept(self) -> list[Lot]:
        """The pinned pours, and those of the last plan: each on its day if it can be, and otherwise soon after."""
        shop, timetable = self.shop, Timetable(self.shop)
        for pour in sorted(shop.problem.pinned, key=lambda pour: pour.date):
            lot = self._lot(pour, set())
            if lot and len(lot.orders) == len(pour.pieces) and self._can_stay(lot, pour, timetable):
                timetable.book(lot._replace(pinned=True))
            else:
                self.let_go.append(pour)
                note = Text(
                    "The pour pinned to {day} on {line} cannot stay, and was let go", day=pour.date, line=pour.line
                )
                self.notes.append(note)
        placed = {order.id for lot in timetable.lots for order in lot.orders}
        displaced = []
        for pour in sorted(shop.problem.previous, key=lambda pour: pour.date):
            if lot := self._lot(pour, placed):
                if self._can_stay(lot, pour, timetable):
                    timetable.book(lot)
                else:
                    displaced.append(lot)
        for lot in displaced:
            timetable.book_from(lot)
        return timetable.lots

    def _lot(self, pour: Pour, placed: set[str]) -> Lot | None:
        """What is left of a pour, if its line can still cast that."""
        shop, line = self.shop, self.shop.line_number.get(pour.line)
        orders = [shop.orders[piece] for piece in pour.pieces if piece in shop.orders and piece not in placed]
        if line is None or len({order.family for order in orders}) != 1:
            return None
        lot, room = Lot(line, shop.day_from(pour.date.toordinal()), orders), shop.rooms[orders[0].family].get(line)
        return (
            lot if room and room.holds(orders) and lot.volume <= shop.concrete and lot.day < len(shop.dates) else None
        )

    def _can_stay(self, lot: Lot, pour: Pour, timetable: Timetable) -> bool:
        return (
            self.shop.dates[lot.day] == pour.date.toordinal()
            and all(order.release <= lot.day for order in lot.orders)
            and timetable.first_day(lot.line, lot.family, lot.volume, lot.day) == lot.day
        )

    def _packed(self, lots: Sequence[Lot], kept: Sequence[Lot]) -> dict[int, list[list[Order]]]:
        """Tighter pours for the families where only the number of pours matters."""
        shop, steps, beds, batches = self.shop, count(), defaultdict(list), {}
        for lot in lots:
            beds[lot.family].append(lot.orders)
        untouched = beds.keys() - {lot.family for lot in kept}
        families = [
            f for f in sorted(untouched) if len(beds[f]) > self.bound.least_pours(f) and self._only_pours_matter(f)
        ]
        until = 0.9 if len(shop.by_family) == 1 and not shop.problem.costs.stock_m3_day else 0.4

        def go_on(share: float) -> bool:
            return self.effort.within(Stage.PACKING, share) and next(steps) < PACKING_STEPS

        for number, family in enumerate(families, 1):
            rooms = shop.rooms[family].values()
            room = max(rooms)
            packing = pack(shop.by_family[family], room, beds[family], partial(go_on, until * number / len(families)))
            if self.bound.is_exact(family) and all(other.pieces <= room.pieces for other in rooms):
                self.proved_pours[family] = packing.least
            if packing.beds and all(sum(order.volume for order in bed) <= shop.concrete for bed in packing.beds):
                batches[family] = packing.beds
        return batches

    def _only_pours_matter(self, family: int) -> bool:
        orders = self.shop.by_family[family]
        return not self.shop.problem.costs.stock_m3_day or orders[-1].deadline - orders[0].deadline <= SAME_WEEK

    def _searched(self, lots: list[Lot], compiler: Compiler) -> list[Lot]:
        effort, reserve = self.effort, SECONDS_A_PIECE * len(self.shop.orders) + 0.3
        is_first_run, last_moment = not compiler.ready, monotonic() + LONGEST_COMPILATION

        def go_on() -> bool:
            effort.report(Stage.COMPILING, effort.spent)
            return monotonic() < last_moment and (effort.least_search > 0 or effort.seconds_left > reserve)

        if effort.seconds_left < reserve + 0.5 and not (is_first_run and effort.least_search):
            self.notes.append(Text("There was no time to search: this is the plan by due date"))
        elif loop := compiler.wait(go_on):
            if is_first_run:
                self.notes.append(Text("The search had to be compiled first. From now on it has all of its time"))
                effort = replace(effort, seconds=effort.seconds + max(effort.least_search - effort.seconds_left, 0))
            return Search(self.shop, lots, loop, effort).run()
        elif compiler.failed:
            self.notes.append(Text("The search could not be compiled on this computer: this is the plan by due date"))
        else:
            self.notes.append(Text("The search is still being compiled: this is the plan by due date. Plan again soon"))
        return lots

    def _checked(self, lots: Sequence[Lot], lower_bound: float) -> Plan:
        shop = self.shop
        pours, left_out = shop.pours(lots), shortfalls.left_out(shop, lots)
        validator = Validator(shop.problem.unpinning(self.let_go))
        if breaches := validator.breaches(pours, [piece for each in left_out for piece in each.pieces]):
            raise AssertionError(f"the planner broke a rule: {breaches[0].text}")
        figures, late = validator.figures(pours), shortfalls.late(shop, lots)
        return Plan(shop.problem.start, pours, figures, lower_bound, left_out, late, (*self.let_go,), (*self.notes,))
