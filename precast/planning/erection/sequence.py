"""The order of the lifts at a station, their stages and days, and the temporary supports that they need."""

from bisect import bisect_right
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from datetime import date, timedelta
from graphlib import TopologicalSorter
from heapq import heappop, heappush
from math import ceil

from precast.codes.cranes import UNTIED_FLOORS, UNTIED_HEIGHT
from precast.design.mark import Kind
from precast.planning.erection.precedence import Links
from precast.planning.erection.problem import TWISTING_KINDS, UPRIGHT_KINDS, Job, Member

_DECKS = (Kind.SLAB, Kind.TILE, Kind.STAIR)
# On each floor. Walls wait for the frame of the floor above, unless that bears on them.
KINDS_IN_TURN = (Kind.PANEL, Kind.PILE, Kind.FOOTING, Kind.BEAM, Kind.PURLIN, *_DECKS, Kind.OTHER, Kind.COLUMN)
STRIP = 300


def in_order(job: Job, places: Sequence[int], before: Links) -> Iterator[int]:
    """Floor by floor. Slabs go in strips across the bays, which loads each beam from its two sides in turn."""
    here = set(places)
    sorter = TopologicalSorter({key: here.intersection(before[key]) for key in places})
    sorter.prepare()
    ready: list[tuple[tuple[float, ...], int]] = []
    while sorter.is_active():
        for key in sorter.get_ready():
            heappush(ready, (_turn_of(job, job.members[key]), key))
        yield (key := heappop(ready)[1])
        sorter.done(key)


def _turn_of(job: Job, member: Member) -> tuple[float, ...]:
    box, is_wall = member.box, member.kind is Kind.PANEL
    place = complex(*box.centre[:2]) / box.heading
    floor = bisect_right(job.floors, box.bottom) + 2 * is_wall
    heading = round(box.heading.imag, 1)
    return floor, KINDS_IN_TURN.index(member.kind), heading, round(place.imag / STRIP), place.real, box.bottom


class Stages:
    """Ties all that stands whenever the next piece would go too far above what is tied."""

    def __init__(self, job: Job) -> None:
        self.job, self.number = job, 1
        self._bases: dict[int, float] = {}
        self._tied_to: dict[int, float] = {}
        self._once_tied: dict[int, float] = {}
        for member in sorted(job.members.values(), key=lambda member: member.box.bottom):
            if member.standing:
                self._stand(member)
        self._tie()

    def add(self, member: Member) -> bool:
        """True if it needs bracing, being too high even above a frame that is tied."""
        bases = (self._bases[key] if key in self._bases else self._tied_to[key] for key in member.supports)
        base = self._base(member, bases)
        if not self._fits(member, base):
            tied_base = self._base(member, map(self._once_tied.__getitem__, member.supports))
            if self._fits(member, tied_base):
                self._tie()
                self.number, base = self.number + 1, tied_base
        self._bases[member.id] = base
        self._stand(member)
        return not self._fits(member, base)

    def _base(self, member: Member, beneath: Iterable[float]) -> float:
        return max(min(beneath, default=self.job.ground), self.job.ground)

    def _fits(self, member: Member, base: float) -> bool:
        floors = bisect_right(self.job.floors, member.box.bottom) - bisect_right(self.job.floors, base)
        return floors + (member.kind in UPRIGHT_KINDS) <= UNTIED_FLOORS and member.box.top - base <= UNTIED_HEIGHT

    def _stand(self, member: Member) -> None:
        for key in (member.id, *(() if member.kind is Kind.PANEL else member.supports)):
            own = self._once_tied.get(key, self.job.members[key].box.bottom)
            self._once_tied[key] = max(own, member.box.bottom)

    def _tie(self) -> None:
        self._tied_to, self._bases = dict(self._once_tied), {}


class Clock:
    """Counts working days from the start, and the minutes spent in the last of them."""

    def __init__(self, job: Job) -> None:
        self.job, self.day, self._spent = job, 0, 0.0
        self._dates: list[date] = []

    @property
    def date(self) -> date:
        while len(self._dates) <= self.day:
            day = self._dates[-1] + timedelta(1) if self._dates else self.job.start
            while not self.job.works(day):
                day += timedelta(1)
            self._dates.append(day)
        return self._dates[self.day]

    def wait_for_joints_of(self, day: int) -> None:
        if (ready := day + self.job.method.joint_days) > self.day:
            self.day, self._spent = ready, 0

    def spend(self, minutes: float) -> None:
        """Work that does not fit into what is left of a day starts the next."""
        whole_day = self.job.method.day_hours * 60
        if self._spent and self._spent + minutes > whole_day:
            self.day, self._spent = self.day + 1, 0
        more_days = max(ceil(minutes / whole_day) - 1, 0)
        self.day, self._spent = self.day + more_days, self._spent + minutes - more_days * whole_day


def beams_to_prop(job: Job, order: Sequence[int]) -> set[int]:
    """Those that are loaded on one side only, or on one side by more than a piece's weight beyond the other."""
    loads: dict[int, list[float]] = defaultdict(list)
    standing = [member.id for member in job.members.values() if member.standing]
    for member in map(job.members.__getitem__, (*standing, *order)):
        for beam in map(job.members.__getitem__, member.supports if member.kind in TWISTING_KINDS else ()):
            aside = ((complex(*member.box.centre[:2]) - complex(*beam.box.centre[:2])) / beam.box.heading).imag
            if beam.kind is Kind.BEAM and abs(aside) > STRIP:
                loads[beam.id].append((member.mass or 0) * (1 if aside > 0 else -1))
    return {key for key, placed in loads.items() if _is_lopsided(placed)}


def _is_lopsided(loads: Sequence[float]) -> bool:
    balance, allowed = 0.0, max(map(abs, loads)) + 1e-6
    return min(loads) >= 0 or max(loads) <= 0 or any(abs(balance := balance + load) > allowed for load in loads)
