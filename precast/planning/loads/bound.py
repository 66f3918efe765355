"""The fewest trucks that any plan could use, among plans that take a permit only for a piece that needs it."""

from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from itertools import accumulate
from math import ceil

from precast.planning.loads.deck import Permit
from precast.planning.loads.fleet import Fleet
from precast.planning.loads.job import Job

ROUNDING = 1e-9


def lower_bound(job: Job) -> int:
    """By mass and by room on the deck. It knows nothing of order, dates or axles, so it is seldom reached."""
    fleet = Fleet(job.vehicles, job.rules)
    permits = [(piece.body, fleet.permit_for(piece.body)) for piece in job.pieces if not piece.barred]
    alone = sum(permit is Permit.MASS for _, permit in permits)
    bodies = [body for body, permit in permits if permit in (Permit.NONE, Permit.SIZE)]
    if not bodies:
        return alone
    decks = fleet.decks[max(permit for _, permit in permits if permit in (Permit.NONE, Permit.SIZE))]
    narrowest = min(deck.vehicle.deck_width_mm for deck in decks)
    floor = sum(body.length * min(body.width, narrowest) / body.tiers for body in bodies)
    by_floor = ceil(floor / max(deck.reach * deck.vehicle.deck_width_mm for deck in decks) - ROUNDING)
    return alone + max(by_floor, _by_mass([body.mass for body in bodies], fleet.lawful_payload))


def _by_mass(masses: Sequence[float], payload: float) -> int:
    """Martello and Toth's L2, and the count of pieces of which only so many go on a truck."""
    masses = sorted(masses)
    sums = list(accumulate(masses, initial=0.0))
    best, over_half = ceil(sums[-1] / payload - ROUNDING), len(masses) - bisect_right(masses, payload / 2)
    for least in set(masses):
        start = bisect_left(masses, least)
        best = max(best, ceil((len(masses) - start) / int(payload / least + ROUNDING)))
        if least <= payload / 2:
            end = bisect_right(masses, payload - least)
            shared = ceil((sums[end] - sums[start]) / payload - ROUNDING)
            best = max(best, len(masses) - end + shared)
    return max(best, over_half)
