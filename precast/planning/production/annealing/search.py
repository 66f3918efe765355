"""The search: several coolings, from which each group of lines keeps its best."""

from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from itertools import count
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from precast.planning.production.annealing.compiler import Loop
from precast.planning.production.annealing.cooling import Cooling
from precast.planning.production.annealing.share import Share
from precast.planning.production.effort import Effort
from precast.planning.production.shop import Group, Lot, Shop, merged
from precast.planning.production.timetable import settled

CORES = 2
SPARE_DAYS = 20
# Beyond this a small problem has nothing left to give, and its answer need not wait for the clock.
MOST_MOVES_A_PIECE = 100_000
# What it takes to lay a plan out for the loop, read it back and check it, with a margin.
SECONDS_A_PIECE = 2e-5


class Attempt(NamedTuple):
    """A share of the effort that is left. An attempt that `mends` is given to the groups with late pieces, if any."""

    effort: float
    mends: bool


ATTEMPTS = (Attempt(0.35, False), Attempt(0.45, False), Attempt(0.3, True), Attempt(0.5, True), Attempt(1, True))


class Search:
    def __init__(self, shop: Shop, start: Sequence[Lot], loop: Loop, effort: Effort) -> None:
        self.shop, self.start, self.best, self.loop, self.effort = shop, start, list(start), loop, effort
        last = max(max(lot.day, *(order.deadline for order in lot.orders)) for lot in start)
        self.horizon = min(last + SPARE_DAYS, len(shop.dates))
        self.seeds = count(effort.seed * 100)

    def run(self) -> list[Lot]:
        moves = self.effort.moves or MOST_MOVES_A_PIECE * (len(self.shop.orders) + 10)
        overhead = SECONDS_A_PIECE * len(self.shop.orders)
        with ThreadPoolExecutor(CORES) as cores:
            for attempt in ATTEMPTS:
                if self.effort.seconds_left < 3 * overhead:
                    break
                late = self._late_groups() if attempt.mends else []
                polishing = attempt.mends and not late
                groups = late or self.shop.groups
                lots = self.best if polishing else self.start
                shares = [Share(self.shop, half, lots, self.horizon, next(self.seeds)) for half in self._halves(groups)]
                heat = self._heat() * (0.5 if polishing else 1)
                seconds = (self.effort.seconds_left - 2 * overhead) * attempt.effort
                tries = round(moves * attempt.effort)
                concrete = self.shop.concrete - self._poured(_outside(self.best, merged(groups)))
                Cooling(self.loop, shares, concrete, heat, tries // CORES, seconds).run(cores, self.effort)
                moves -= tries
                rivals = [[share] for share in shares] if len(groups) == 1 else [shares]
                for found in rivals:
                    self._keep_the_best([lot for share in found for lot in share.lots()], groups)
        return self.best

    def _heat(self) -> float:
        """A fraction of the dearest thing that one move can save; less for a plan that should mostly stay."""
        price, shop = self.shop.problem.costs, self.shop
        week_in_stock = 7 * price.stock_m3_day * sum(lot.volume for lot in self.start) / len(self.start)
        heat = 0.4 * max(price.pour, price.changeover / 2, week_in_stock) or price.late_piece_day / 10
        staying = sum(piece in shop.homes for piece in shop.orders) / len(shop.orders) if price.moved_piece else 0
        return max(heat * (1 - staying), min(heat, price.moved_piece / 2))

    def _late_groups(self) -> list[Group]:
        late = {lot.family for lot in self.best for order in lot.orders if order.release <= order.deadline < lot.day}
        return [group for group in self.shop.groups if group.families & late]

    def _halves(self, groups: Sequence[Group]) -> list[Group]:
        """Two halves of about the same size; or, as one group cannot be divided, that group twice."""
        if len(groups) == 1:
            return [groups[0]] * CORES
        size = {group: sum(4 + len(lot.orders) for lot in _inside(self.start, group)) for group in groups}
        halves: list[list[Group]] = [[] for _ in range(CORES)]
        for group in sorted(groups, key=size.__getitem__, reverse=True):
            min(halves, key=lambda half: sum(map(size.__getitem__, half))).append(group)
        return [merged(half) for half in halves]

    def _keep_the_best(self, found: Sequence[Lot], groups: Sequence[Group]) -> None:
        """Takes the better plan, and then each group from the other where it is better and the concrete allows."""
        rival = settled(self.shop, [*_outside(self.best, merged(groups)), *found])
        rival = [lot for lot in rival if lot.day < self.horizon]
        self.best, other = sorted((self.best, rival), key=self.shop.score)
        for group in groups:
            theirs = _inside(other, group)
            if self.shop.score(theirs) < self.shop.score(_inside(self.best, group)):
                mixed = [*_outside(self.best, group), *theirs]
                if self._poured(mixed).max() <= self.shop.concrete:
                    self.best = mixed

    def _poured(self, lots: Sequence[Lot]) -> NDArray[np.float64]:
        poured = np.zeros(self.horizon)
        np.add.at(poured, [lot.day for lot in lots], [lot.volume for lot in lots])
        return poured


def _inside(lots: Sequence[Lot], group: Group) -> list[Lot]:
    return [lot for lot in lots if lot.line in group.lines]


def _outside(lots: Sequence[Lot], group: Group) -> list[Lot]:
    return [lot for lot in lots if lot.line not in group.lines]
