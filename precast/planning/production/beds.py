"""Packs a family into the fewest beds, by column generation (Gilmore and Gomory) and diving."""

from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from math import ceil, gcd

import numpy as np
from numpy.typing import NDArray
from ortools.linear_solver import pywraplp

from precast.planning.production.shop import Order, Room

# How many pieces of each size a bed holds, as sorted indices into the sizes.
Pattern = tuple[int, ...]

TOLERANCE = 1e-6
MOST_CELLS = 30_000_000
PATTERNS_A_ROUND = 25
LONGEST_SOLVE_MS = 500


@dataclass(frozen=True)
class Packing:
    """`least` beds are needed by any packing. `beds` is None where none better than the one known was found."""

    least: int
    beds: list[list[Order]] | None


def pack(orders: Sequence[Order], room: Room, known: Sequence[Sequence[Order]], go_on: Callable[[], bool]) -> Packing:
    """Improves on the `known` beds until none can be saved or `go_on` says no."""
    master = _Master(orders, room, known, go_on)
    if master.cells > MOST_CELLS:
        return Packing(0, None)
    least = master.relax(master.demand)
    detours = 0
    while len(master.best) > least and detours <= len(known) and go_on():
        master.dive(master.demand, [], least, detours)
        detours += 1
    return Packing(least, master.beds(orders) if len(master.best) < len(known) else None)


class _Master:
    def __init__(
        self, orders: Sequence[Order], room: Room, known: Sequence[Sequence[Order]], go_on: Callable[[], bool]
    ) -> None:
        counts = Counter(order.size for order in orders)
        self.go_on, self.solved = go_on, False
        self.sizes = sorted(counts, reverse=True)
        self.demand = np.array([counts[size] for size in self.sizes])
        unit = gcd(*self.sizes)
        self.units, self.space = np.array(self.sizes) // unit, room.size // unit
        self.most = room.pieces if room.pieces < self.space // self.units[-1] else 0
        self.cells = int(np.minimum(self.demand, self.space // self.units).sum()) * self.space * (self.most + 1)
        self.index = {size: index for index, size in enumerate(self.sizes)}
        self.best = [tuple(sorted(self.index[order.size] for order in bed)) for bed in known]
        self.solver = pywraplp.Solver.CreateSolver("GLOP")
        self.solver.SetSolverSpecificParametersAsString("use_preprocessing: false")
        self.solver.SetTimeLimit(LONGEST_SOLVE_MS)
        self.rows = [self.solver.Constraint(0, self.solver.infinity()) for _ in self.sizes]
        self.columns: dict[Pattern, pywraplp.Variable] = {}
        for pattern in (*self.best, *((index,) for index in self.index.values())):
            self._add(pattern)

    def relax(self, demand: NDArray[np.int64]) -> int:
        """Solves the linear relaxation far enough to know its ceiling. Farley's bound holds wherever it stops."""
        for row, wanted in zip(self.rows, demand.tolist(), strict=True):
            row.SetLb(wanted)
        least, self.solved = ceil(float(demand @ self.units) / self.space), False
        while self.go_on() and self.solver.Solve() == pywraplp.Solver.OPTIMAL:
            if ceil(self.solver.Objective().Value() - TOLERANCE) <= least:
                self.solved = True
                break
            prices = np.array([row.dual_value() for row in self.rows]).clip(0)
            worth, patterns = self._best_patterns(prices, demand)
            least = max(least, ceil(float(prices @ demand) / max(worth, 1) - TOLERANCE))
            fresh = [pattern for pattern in patterns if pattern not in self.columns]
            if not fresh:
                self.solved = True
                break
            for pattern in fresh:
                self._add(pattern)
        return least

    def dive(self, demand: NDArray[np.int64], chosen: list[Pattern], target: int, detours: int) -> None:
        """Fixes the patterns that the relaxation favours, taking its second choice at most `detours` times."""
        while demand.any():
            if len(chosen) + self.relax(demand) >= len(self.best) or not self.solved:
                return
            used = [(x, p) for p, column in self.columns.items() if (x := column.solution_value()) > TOLERANCE]
            used = sorted(((x, p) for x, p in used if demand[list(p)].any()), reverse=True)
            if not used:
                return
            whole = [pattern for x, pattern in used for _ in range(int(x + TOLERANCE))]
            left, taken = _take(demand, whole or [used[0][1]])
            if detours and not whole:
                self.dive(left, chosen + taken, target, detours - 1)
                if len(self.best) <= target:
                    return
                left, taken = _take(demand, [used[min(detours, len(used) - 1)][1]])
            demand, chosen = left, chosen + taken
        if len(chosen) < len(self.best):
            self.best = chosen

    def beds(self, orders: Sequence[Order]) -> list[list[Order]]:
        waiting: list[list[Order]] = [[] for _ in self.sizes]
        for order in reversed(orders):
            waiting[self.index[order.size]].append(order)
        return [[waiting[index].pop() for index in pattern] for pattern in self.best]

    def _add(self, pattern: Pattern) -> None:
        if pattern not in self.columns:
            column = self.columns[pattern] = self.solver.NumVar(0, self.solver.infinity(), "")
            self.solver.Objective().SetCoefficient(column, 1)
            for index, times in Counter(pattern).items():
                self.rows[index].SetCoefficient(column, times)

    def _best_patterns(self, prices: NDArray[np.float64], demand: NDArray[np.int64]) -> tuple[float, list[Pattern]]:
        """A knapsack by pieces and space. Besides the best bed, it gives the best that ends with each size."""
        copies = np.minimum(demand, self.space // self.units).clip(max=self.most or None) * (prices > TOLERANCE)
        items = np.repeat(np.arange(len(prices)), copies).tolist()
        step = 1 if self.most else 0
        worth = np.zeros((self.most + 1, self.space + 1))
        taken = np.zeros((len(items), *worth.shape), bool)
        ending_with = []
        for place, item in enumerate(items):
            size = self.units[item]
            with_it = worth[: len(worth) - step, : self.space + 1 - size] + prices[item]
            ending_with.append((with_it[-1, -1], place))
            np.greater(with_it, worth[step:, size:], out=taken[place, step:, size:])
            np.maximum(with_it, worth[step:, size:], out=worth[step:, size:])
        best = [place for value, place in sorted(ending_with, reverse=True)[:PATTERNS_A_ROUND] if value > 1 + TOLERANCE]
        return float(worth[-1, -1]), [self._trace(items, taken, place) for place in best]

    def _trace(self, items: list[int], taken: NDArray[np.bool_], place: int) -> Pattern:
        pattern, pieces, space = [], self.most, self.space
        while True:
            pattern.append(items[place])
            pieces, space = pieces - (self.most > 0), space - self.units[items[place]]
            earlier = np.flatnonzero(taken[:place, pieces, space])
            if not len(earlier):
                return tuple(sorted(pattern))
            place = earlier[-1]


def _take(demand: NDArray[np.int64], patterns: Sequence[Pattern]) -> tuple[NDArray[np.int64], list[Pattern]]:
    """What is left to pack after these patterns, and the patterns less any piece that was no longer wanted."""
    left, taken = demand.copy(), []
    for pattern in patterns:
        wanted = []
        for index in pattern:
            if left[index]:
                left[index] -= 1
                wanted.append(index)
        if wanted:
            taken.append(tuple(wanted))
    return left, taken
