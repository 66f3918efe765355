"""A cost that no valid plan can beat: the least pours and changeovers, and the least stock and lateness, each alone."""

from collections.abc import Mapping, Sequence
from math import ceil

import numpy as np
from numpy.typing import NDArray

from precast.planning.production.shop import Group, Order, Shop

MOST_CELLS = 1_000_000
STEPS = 40


class Bound:
    """Works from the lengths as given, as the planner's whole millimetres are rounded against it."""

    def __init__(self, shop: Shop) -> None:
        self.shop = shop
        self._lengths = {piece.id: piece.length_mm for piece in shop.problem.pieces}
        self._shares = {family: self._shares_of_a_pour(family) for family in shop.by_family}

    def least_pours(self, family: int) -> int:
        return ceil(float(self._shares[family].sum()) - 1e-9)

    def is_exact(self, family: int) -> bool:
        """Whether what is proved about the planner's sizes holds for the pieces themselves."""
        lengths = (self._lengths[order.id] for order in self.shop.by_family[family])
        return all(float(size).is_integer() for size in (self.shop.problem.families[family].gap_mm, *lengths))

    def cost(self, proved_pours: Mapping[int, int]) -> float:
        shop, price = self.shop, self.shop.problem.costs
        pours = sum(max(self.least_pours(family), proved_pours.get(family, 0)) for family in shop.by_family)
        changeovers = sum(map(self._least_changeovers, shop.groups))
        return price.pour * pours + price.changeover * changeovers + sum(map(self._least_timing_cost, shop.groups))

    def _shares_of_a_pour(self, family: int) -> NDArray[np.float64]:
        """A weight for each piece such that no pour weighs more than 1: the best of several ways to weigh."""
        shop, orders = self.shop, self.shop.by_family[family]
        lines, gap = [shop.problem.lines[line] for line in shop.rooms[family]], shop.problem.families[family].gap_mm
        by_length = np.array([self._lengths[order.id] + gap for order in orders])
        by_length /= max(line.length_mm for line in lines) + gap
        most = min(max(room.pieces for room in shop.rooms[family].values()), int(1 / by_length.min() + 1e-9))
        by_volume = np.array([order.volume for order in orders]) / (shop.concrete + 1e-6)
        alone = np.where(by_length + by_length.min() > 1 + 1e-9, 1, 1 / most)
        return max(by_length, by_volume, alone, (by_length > 0.5 + 1e-9).astype(np.float64), key=np.sum)

    def _least_changeovers(self, group: Group) -> int:
        """Each line casts one family for nothing: the one that it is set up for, or any if it is new."""
        lines = [self.shop.problem.lines[line] for line in group.lines]
        set_up = {self.shop.family_number[line.set_up_for] for line in lines if line.set_up_for}
        return max(len(group.families - set_up) - sum(not line.set_up_for for line in lines), 0)

    def _least_timing_cost(self, group: Group) -> float:
        """Lets each piece choose its day, at a rent that rises on days wanted for more pours than there are lines.

        This is a Lagrangian relaxation, so it is a bound at any rents. The last day stands for all later ones.
        """
        shop = self.shop
        orders = [order for family in group.families for order in shop.by_family[family]]
        shares = np.concatenate([self._shares[family] for family in group.families])
        last = max(max(order.deadline, order.release) for order in orders)
        days = min(last + 2 + ceil(shares.sum() / len(group.lines) / 2), len(shop.dates))
        unlimited = any(not shop.problem.families[family].cycle_days for family in group.families)
        if len(orders) * days > MOST_CELLS or unlimited:
            nearest = np.array([[max(order.deadline + later, order.release) for later in (0, 1)] for order in orders])
            return float(self._timing_costs(orders, nearest.clip(max=len(shop.dates) - 1)).min(axis=1).sum())
        costs = self._timing_costs(orders, np.arange(days)[None, :])
        rents, best, step = np.zeros(days), 0.0, 0.0
        for _ in range(STEPS):
            priced = costs + shares[:, None] * rents
            chosen = priced.argmin(axis=1)
            value = priced[np.arange(len(orders)), chosen].sum() - len(group.lines) * rents.sum()
            excess = np.bincount(chosen, shares, days) / len(group.lines) - 1
            step = step * (1.1 if value > best else 0.7) or 2 * self._daily_stock(orders, shares)
            best = max(best, float(value))
            rents[:-1] = (rents + step * excess.clip(-1, 1))[:-1].clip(0)
            if not step:
                break
        return best

    def _daily_stock(self, orders: Sequence[Order], shares: NDArray[np.float64]) -> float:
        return float(self.shop.problem.costs.stock_m3_day * sum(order.volume for order in orders) / shares.sum())

    def _timing_costs(self, orders: Sequence[Order], days: NDArray[np.int64]) -> NDArray[np.float64]:
        price = self.shop.problem.costs
        last_date, volume, release = np.array([(o.last_date, o.volume, o.release) for o in orders]).T[:, :, None]
        spare = last_date - np.array(self.shop.dates)[days]
        costs = np.where(spare > 0, spare * volume * price.stock_m3_day, -spare * price.late_piece_day)
        return np.where(days < release, np.inf, costs)
