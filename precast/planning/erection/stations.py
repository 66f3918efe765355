"""Chooses the crane's stations by taking the finished building apart.

Taking a piece away only ever opens more ground, so a search that runs backwards cannot wall its crane in.
"""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import reduce
from graphlib import TopologicalSorter
from operator import or_
from typing import NamedTuple

import numpy as np

from precast.planning.erection.ground import Ground
from precast.planning.erection.plans import Station
from precast.planning.erection.precedence import Links
from precast.planning.erection.reach import Rig

# Where the pieces on top are all out of reach, this share of them is given up before trying again.
GIVEN_UP = 1 / 8


class Visit(NamedTuple):
    rig: int
    station: Station
    places: list[int]


@dataclass
class Route:
    visits: list[Visit] = field(default_factory=list)
    walled_in: list[int] = field(default_factory=list)


class Tactic(NamedTuple):
    """The search works through the building along `way`. With `scarcity`, pieces that few spots reach count more."""

    way: complex
    scarcity: float = 0


class Dismantler:
    """`reached[rig][place]` are the allowed spots from which that rig can lift that piece."""

    def __init__(
        self,
        ground: Ground,
        rigs: Sequence[Rig],
        reached: Sequence[Mapping[int, int]],
        after: Links,
        fixed: Sequence[int],
    ) -> None:
        self.ground, self.rigs, self.reached, self.after, self.fixed = ground, rigs, reached, after, fixed
        self.last_first = list(TopologicalSorter(after).static_order())
        self.anywhere = {key: reduce(or_, (spots[key] for spots in reached)) for key in after}

    def route(self, tactic: Tactic, report: Callable[[float], None]) -> Route:
        ground, left, route = self.ground, self.last_first, Route()
        along = {key: (ground.centres[ground.index[key]] / tactic.way).real for key in left}
        worth = {key: self.anywhere[key].bit_count() ** -tactic.scarcity for key in left}
        while left:
            report(1 - len(left) / len(self.last_first))
            standing = np.zeros(len(ground.centres), dtype=bool)
            standing[[ground.index[key] for key in (*left, *self.fixed)]] = True
            free = {room: ground.free(standing, room) for room in {rig.crane.clearance_mm for rig in self.rigs}}
            served = [
                self._served(left, reached, free[rig.crane.clearance_mm])
                for rig, reached in zip(self.rigs, self.reached, strict=True)
            ]
            if any(served):
                first = min((key for spots in served for key in spots), key=along.__getitem__)
                options = [
                    (*self._option(spots, first, worth), rig) for rig, spots in enumerate(served) if first in spots
                ]
                places, spot, rig = max(options, key=lambda option: sum(map(worth.__getitem__, option[0])))
                route.visits.insert(0, Visit(rig, ground.station(self.rigs[rig], spot, standing), places))
            else:
                places = self._hardest_on_top(left)
                route.walled_in += places
            gone = set(places)
            left = [key for key in left if key not in gone]
        return route

    def fewest(self, places: Sequence[int]) -> int:
        """No two of some pieces can be lifted from one spot, so each needs a station of its own."""
        taken = count = 0
        for spots in sorted(map(self.anywhere.__getitem__, places), key=int.bit_count):
            if not spots & taken:
                taken, count = taken | spots, count + 1
        return count

    def _served(self, left: Sequence[int], reached: Mapping[int, int], free: int) -> dict[int, int]:
        """The spots from which each piece could be taken away, together with all that must go before it."""
        found: dict[int, int] = {}
        for key in left:
            spots = reached[key] & free
            for other in self.after[key]:
                if not spots:
                    break
                spots &= found.get(other, spots)
            found[key] = spots
        return {key: spots for key, spots in found.items() if spots}

    def _option(self, served: Mapping[int, int], first: int, worth: Mapping[int, float]) -> tuple[list[int], int]:
        near = {key: spots for key, spots in served.items() if spots & served[first]}
        spot = self.ground.best(served[first], near, worth)
        return [key for key, spots in near.items() if spots >> spot & 1], spot

    def _hardest_on_top(self, left: Sequence[int]) -> list[int]:
        standing = set(left)
        on_top = [key for key in left if standing.isdisjoint(self.after[key])]
        return sorted(on_top, key=lambda key: self.anywhere[key].bit_count())[: max(int(GIVEN_UP * len(on_top)), 1)]
