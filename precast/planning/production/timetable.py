"""A plan being written, one pour at a time, that is never allowed to break a rule."""

from bisect import bisect_right, insort
from collections import defaultdict
from collections.abc import Iterable

from precast.planning.production.shop import NONE, Lot, Shop


class Timetable:
    def __init__(self, shop: Shop, lots: Iterable[Lot] = ()) -> None:
        self.shop = shop
        self.lots: list[Lot] = []
        self.poured: dict[int, float] = defaultdict(float)
        self._booked: list[list[tuple[int, int]]] = [[] for _ in shop.problem.lines]
        self._openings = [(*shop.opening(line), shop.changeover_done(line)) for line in range(len(self._booked))]
        for lot in lots:
            self.book(lot)

    def book(self, lot: Lot) -> None:
        self.lots.append(lot)
        self.poured[lot.day] += lot.volume
        insort(self._booked[lot.line], (lot.day, lot.family))

    def book_from(self, lot: Lot) -> Lot | None:
        """Books a lot on its day or, failing that, as soon after as the rules allow."""
        day = self.first_day(lot.line, lot.family, lot.volume, max(lot.day, *(order.release for order in lot.orders)))
        if day is None:
            return None
        self.book(placed := lot._replace(day=day))
        return placed

    def family_before(self, line: int, day: int) -> int:
        booked = self._booked[line]
        place = bisect_right(booked, (day, NONE))
        return booked[place - 1][1] if place else self._openings[line][0]

    def first_day(self, line: int, family: int, volume: float, day: int) -> int | None:
        """The first day from `day` on with room for such a pour, or None beyond the horizon."""
        booked = self._booked[line]
        while day < len(self.shop.dates):
            place = bisect_right(booked, (day + 1, NONE))
            free = self._free(line, *booked[place - 1], family) if place else self._first_free(line, family)
            if place < len(booked) and self._free(line, day, family, booked[place][1]) > booked[place][0]:
                day = booked[place][0]
            elif free > day:
                day = min(free, booked[place][0]) if place < len(booked) else free
            elif self.poured[day] + volume > self.shop.concrete:
                day += 1
            else:
                return day
        return None

    def _free(self, line: int, day: int, family: int, next_family: int) -> int:
        shop = self.shop
        changeover = shop.problem.lines[line].changeover_days if family != next_family else 0
        return shop.day_from(shop.dates[day] + shop.cycles[family]) + changeover

    def _first_free(self, line: int, family: int) -> int:
        set_up, free, done = self._openings[line]
        return free if set_up in (NONE, family) else free + self.shop.problem.lines[line].changeover_days - done


def settled(shop: Shop, lots: Iterable[Lot]) -> list[Lot]:
    """The same pours, each delayed if the rules demand it. Pinned pours go first, and must be sound."""
    timetable = Timetable(shop)
    for lot in sorted(lots, key=lambda lot: (not lot.pinned, lot.day)):
        if lot.pinned:
            timetable.book(lot)
        else:
            timetable.book_from(lot)
    return timetable.lots
