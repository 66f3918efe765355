"""Cuts the erection sequence into truckloads, each as long as a vehicle takes."""

from bisect import bisect_right
from collections import deque
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from datetime import date
from itertools import groupby

from precast.calc.text import Text
from precast.planning.loads.fleet import Fleet
from precast.planning.loads.job import Cargo, Job, Trip

# Of pieces that may come in any order, how many are looked through for one that fills a truck.
LOOKED_THROUGH = 400
MOST_MISSES = 12
MOST_ON_A_TRUCK = 200


@dataclass(frozen=True)
class Plan:
    """`left_out` gives the reason for each piece that is on no trip."""

    trips: Sequence[Trip]
    left_out: dict[str, Text]


def plan(job: Job, cuts: Iterable[int] = ()) -> Plan:
    """No trip spans one of the turns in `cuts`, at which loads that are already fixed come in."""
    fleet = Fleet(job.vehicles, job.rules)
    left_out = {piece.id: why for piece in job.pieces if (why := piece.barred or fleet.why_not(piece.body))}
    queue, turns = in_turn(piece for piece in job.pieces if piece.id not in left_out), sorted(cuts)
    trips = []
    for _, run in groupby(queue, key=lambda piece: bisect_right(turns, piece.turn)):
        waiting = deque(run)
        while waiting:
            trips.append(_next_trip(waiting, fleet, job.rules.early_days))
    return Plan(trips, left_out)


def day_of(piece: Cargo) -> date:
    """When it should leave or, if it is too young then, when it can."""
    return max(piece.due or date.max, piece.ready or date.min)


def in_turn(pieces: Iterable[Cargo]) -> list[Cargo]:
    """Where the order leaves a choice, the heavy go first and the like stay together."""
    return sorted(pieces, key=lambda piece: (day_of(piece), piece.turn, -piece.body.mass, -piece.body.span))


def may_join(first: Cargo, piece: Cargo, early_days: int) -> bool:
    day = day_of(first)
    return (day_of(piece) - day).days <= early_days and (piece.ready or day) <= day


def _next_trip(waiting: deque[Cargo], fleet: Fleet, early_days: int) -> Trip:
    """Tries the longest run first, since a run may balance where a shorter one does not."""
    first = waiting[0]
    day = day_of(first) if first.due else None
    run = [waiting.popleft()]
    mass = first.body.mass
    while waiting and len(run) < MOST_ON_A_TRUCK and may_join(first, waiting[0], early_days):
        if (mass := mass + waiting[0].body.mass) > fleet.lawful_payload:
            break
        run.append(waiting.popleft())
    while (trip := fleet.trip(run, day)) is None:
        waiting.appendleft(run.pop())
    return _topped_up(run, waiting, fleet, day) or trip if waiting and may_join(first, waiting[0], early_days) else trip


def _topped_up(run: list[Cargo], waiting: deque[Cargo], fleet: Fleet, day: date | None) -> Trip | None:
    """Adds what fits of the pieces that share the next one's turn."""
    turn, trip = (day_of(waiting[0]), waiting[0].turn), None
    room, misses = fleet.lawful_payload - sum(piece.body.mass for piece in run), {waiting[0].body}
    passed: list[Cargo] = []
    while waiting and len(passed) < LOOKED_THROUGH and len(misses) < MOST_MISSES and len(run) < MOST_ON_A_TRUCK:
        if (day_of(waiting[0]), waiting[0].turn) != turn:
            break
        piece = waiting.popleft()
        if piece.body.mass <= room and piece.body not in misses and not (day and piece.ready and piece.ready > day):
            if fuller := fleet.trip([*run, piece], day):
                trip, room = fuller, room - piece.body.mass
                run.append(piece)
                continue
            misses.add(piece.body)
        passed.append(piece)
    waiting.extendleft(reversed(passed))
    return trip
