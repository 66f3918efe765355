"""The due-date plan: the most urgent family goes next, on the line that suits it best, in well-filled pours."""

from collections.abc import Mapping, Sequence
from heapq import heapify, heappop, heappush
from itertools import islice

from precast.planning.production.shop import NONE, Lot, Order, Room, Shop
from precast.planning.production.timetable import Timetable

Batches = Mapping[int, Sequence[Sequence[Order]]]

LOOK_AHEAD = 60
GOOD_FILL = 0.997


def due_date_plan(shop: Shop, kept: Sequence[Lot], patience: int, batches: Batches | None = None) -> list[Lot]:
    """Plans every order that is not in `kept`.

    A line stays with a family for the pieces due within `patience` working days of the most urgent. A family in
    `batches` is cast in those pours.
    """
    return _Dispatcher(shop, kept, batches or {}).dispatch(patience)


class _Dispatcher:
    def __init__(self, shop: Shop, kept: Sequence[Lot], batches: Batches) -> None:
        self.shop = shop
        self.timetable = Timetable(shop, kept)
        self.reached = [0] * len(shop.problem.lines)
        self.batch_of = {order.id: batch for family in batches.values() for batch in family for order in batch}
        placed = {order.id for lot in kept for order in lot.orders}
        self.waiting = {
            family: [order for order in orders if order.id not in placed] for family, orders in shop.by_family.items()
        }

    def dispatch(self, patience: int) -> list[Lot]:
        urgent = [(orders[0].deadline, family) for family, orders in self.waiting.items() if orders]
        heapify(urgent)
        while urgent:
            deadline, family = heappop(urgent)
            orders = self.waiting[family]
            while orders and orders[0].deadline <= deadline + patience:
                self._pour(orders)
            if orders:
                heappush(urgent, (orders[0].deadline, family))
        return self.timetable.lots

    def _pour(self, orders: list[Order]) -> None:
        """Casts the most urgent order, with whatever can join it."""
        first = orders[0]
        batch = self.batch_of.get(first.id, [first])
        if place := self._best_place(batch):
            line, day = place
            if first.id not in self.batch_of:
                ready = (order for order in islice(orders, 1, None) if order.release <= day)
                room = self.shop.rooms[first.family][line]
                reach = LOOK_AHEAD + 2 * room.size // first.size
                batch = fill([first, *islice(ready, reach)], room, self.shop.concrete - self.timetable.poured[day])
            self.timetable.book(Lot(line, day, batch))
            self.reached[line] = day
        for order in batch:
            orders.remove(order)

    def _best_place(self, batch: Sequence[Order]) -> tuple[int, int] | None:
        """Least late, then with no changeover, then soonest."""
        first, places = batch[0], []
        volume, release = sum(order.volume for order in batch), max(order.release for order in batch)
        for line, room in self.shop.rooms[first.family].items():
            if not room.holds(batch):
                continue
            day = self.timetable.first_day(line, first.family, volume, max(release, self.reached[line]))
            if day is not None:
                before = self.timetable.family_before(line, day)
                change = 0 if before == first.family else 1 if before == NONE else 2
                places.append((max(day - first.deadline, 0), change, day, line))
        if not places:
            return None
        *_, day, line = min(places)
        return line, day


def fill(orders: Sequence[Order], room: Room, concrete: float) -> list[Order]:
    """The first order and those that best fill the line with it, the earlier in the list the better."""
    in_turn = _first_fit(orders, room, concrete)
    if len(in_turn) in (room.pieces, len(orders)):
        return in_turn
    tight = [orders[0], *_subset_sum(orders[1 : 2 * len(in_turn) + 8], room.size - orders[0].size, room.size)]
    fuller = sum(order.size for order in tight) >= min(sum(order.size for order in in_turn), GOOD_FILL * room.size)
    return tight if fuller and room.holds(tight) and sum(order.volume for order in tight) <= concrete else in_turn


def _first_fit(orders: Sequence[Order], room: Room, concrete: float) -> list[Order]:
    taken, left = [orders[0]], room.size - orders[0].size
    concrete -= orders[0].volume
    for order in islice(orders, 1, None):
        if len(taken) == room.pieces:
            break
        if order.size <= left and order.volume <= concrete:
            taken.append(order)
            left, concrete = left - order.size, concrete - order.volume
    return taken


def _subset_sum(orders: Sequence[Order], space: int, whole: int) -> list[Order]:
    """Bit n of `sums[k]` is set when some of the first k orders add up to n millimetres."""
    sums, within = [1], (2 << space) - 1
    for order in orders:
        sums.append((sums[-1] | sums[-1] << order.size) & within)
        if space - sums[-1].bit_length() < (1 - GOOD_FILL) * whole:
            break
    total, taken = sums[-1].bit_length() - 1, []
    for index in reversed(range(len(sums) - 1)):
        if not sums[index] >> total & 1:
            taken.append(orders[index])
            total -= orders[index].size
    return taken[::-1]
