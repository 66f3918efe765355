"""One core's share of the plant, laid out in the tables of the compiled loop and read back from them."""

from collections.abc import Sequence
from itertools import pairwise
from random import Random

import numpy as np
from numpy.typing import NDArray

from precast.planning.production.annealing.records import NEVER, State, layout
from precast.planning.production.shop import NONE, Group, Lot, Shop

SPARE_POURS = 1.3


class Share:
    """Lines are numbered within the share. Pour n is the head of line n, and the tails follow the heads."""

    def __init__(self, shop: Shop, group: Group, lots: Sequence[Lot], horizon: int, seed: int) -> None:
        self.shop, self.group, self.horizon = shop, group, horizon
        self.lines, self.families = sorted(group.lines), sorted(group.families)
        self.orders = [order for family in self.families for order in shop.by_family[family]]
        self.cycles = sorted({0, *(shop.cycles[family] for family in self.families)})
        self._line_number = {line: number for number, line in enumerate(self.lines)}
        self._family_number = {family: number for number, family in enumerate(self.families)}
        own = [lot for lot in lots if lot.line in group.lines]
        self.state = np.zeros(1, layout(State))
        self.set(horizon=horizon, line_count=len(self.lines), random=Random(seed).randrange(1, 1 << 62))
        self.set(piece_count=len(self.orders), pour_count=2 * len(self.lines) + round(SPARE_POURS * len(own)) + 10)
        self.pieces = self._table("pieces", len(self.orders))
        self.pours = self._table("pours", self.state["pour_count"][0])
        self.days = self._table("days", horizon)
        self._lay_pieces()
        self._lay_pours(own)
        self._lay_families(own)
        self._lay_lines()
        self._lay_days(own)

    def set(self, **figures: float) -> None:
        for name, figure in figures.items():
            self.state[name] = figure

    def _table(self, name: str, *shape: int) -> NDArray[np.void]:
        table: NDArray[np.void] = self.state[name][0]
        return table[tuple(map(slice, shape))]

    def note_trouble(self, pieces: NDArray[np.intp]) -> None:
        self._table("troubled", len(pieces))[:] = pieces
        self.set(troubled_count=len(pieces))

    def lots(self) -> list[Lot]:
        members: dict[int, list[int]] = {}
        for piece, pour in enumerate(self.pieces["pour"].tolist()):
            members.setdefault(pour, []).append(piece)
        line, day, pinned = (self.pours[field].tolist() for field in ("line", "day", "pinned"))
        return [
            Lot(self.lines[line[pour]], day[pour], [self.orders[piece] for piece in pieces], bool(pinned[pour]))
            for pour, pieces in members.items()
        ]

    def _lay_pieces(self) -> None:
        table, orders = self.pieces, self.orders
        homes = [self.shop.homes.get(order.id, (NONE, NONE)) for order in orders]
        table["volume"] = [order.volume for order in orders]
        table["family"] = [self._family_number[order.family] for order in orders]
        table["size"] = [order.size for order in orders]
        table["last_date"] = [order.last_date - self.shop.dates[0] for order in orders]
        table["deadline"] = [min(order.deadline, self.horizon - 1) for order in orders]
        table["release"] = [order.release for order in orders]
        table["home_line"] = [self._line_number.get(line, NONE) for line, _ in homes]
        table["home_day"] = [day for _, day in homes]

    def _lay_pours(self, lots: Sequence[Lot]) -> None:
        table, ends = self.pours, 2 * len(self.lines)
        for field in ("before", "after", "family", "first", "held"):
            table[field] = NONE
        table["deadline"] = NEVER
        chains = [[head] for head in range(len(self.lines))]
        number = {order.id: index for index, order in enumerate(self.orders)}
        for index, lot in enumerate(sorted(lots, key=lambda lot: lot.day), ends):
            chains[self._line_number[lot.line]].append(index)
            self._write(table[index], index, lot, [number[order.id] for order in lot.orders])
        for head, (line, chain) in enumerate(zip(self.lines, chains, strict=True)):
            set_up, free = self.shop.opening(line)
            chain.append(tail := head + len(self.lines))
            table["line"][chain], table["before"][chain[1:]], table["after"][chain[:-1]] = head, chain[:-1], chain[1:]
            table["family"][head] = self._family_number.get(set_up, NONE if set_up == NONE else len(self.families))
            table["day"][[head, tail]] = min(free, self.horizon), self.horizon

    def _write(self, pour: np.void, index: int, lot: Lot, pieces: list[int]) -> None:
        for piece, following in pairwise([*pieces, NONE]):
            self.pieces["pour"][piece], self.pieces["next"][piece] = index, following
        at_home = self.shop.homes.get(lot.orders[0].id) == (lot.line, lot.day)
        pour["day"], pour["pinned"], pour["held"] = lot.day, lot.pinned, lot.day if lot.pinned or at_home else NONE
        pour["family"], pour["cycle"] = self._family_number[lot.family], self.cycles.index(self.shop.cycles[lot.family])
        pour["first"], pour["count"], pour["size"] = pieces[0], len(pieces), sum(order.size for order in lot.orders)
        pour["pushed"] = 1

    def _lay_families(self, lots: Sequence[Lot]) -> None:
        table = self._table("families", len(self.families))
        table["count"] = [len(self.shop.by_family[family]) for family in self.families]
        table["first"] = np.cumsum(table["count"]) - table["count"]
        table["reach"] = 2 + 1.5 * table["count"] / np.bincount([self._family_number[lot.family] for lot in lots])
        table["lines"] = [len(self.shop.rooms[family]) for family in self.families]
        fits = self._table("fits", len(self.families), len(self.lines))
        for row, family in zip(fits, self.families, strict=True):
            rooms = self.shop.rooms[family]
            lines = [self._line_number[line] for line in rooms]
            row["size"][lines], row["pieces"][lines] = zip(*rooms.values(), strict=True)
            row["choice"][: len(lines)] = lines

    def _lay_lines(self) -> None:
        table = self._table("lines", len(self.lines))
        table["changeover"] = [self.shop.problem.lines[line].changeover_days for line in self.lines]
        table["changeover_done"] = [self.shop.changeover_done(line) for line in self.lines]

    def _lay_days(self, lots: Sequence[Lot]) -> None:
        """The day after the horizon belongs to the tails, which leave the whole horizon free."""
        self.days["date"] = dates = np.array(self.shop.dates[: self.horizon]) - self.shop.dates[0]
        self.days["poured"] = np.bincount([lot.day for lot in lots], [lot.volume for lot in lots], self.horizon)
        table = self._table("turns", len(self.cycles), self.horizon + 1)
        for row, cycle in zip(table, self.cycles, strict=True):
            row["free"] = [*np.searchsorted(dates, dates + cycle), self.horizon]
            row["latest"] = [*np.searchsorted(dates, dates - cycle, "right") - 1, self.horizon - 1]
