"""A strip of a slab that spans one way."""

from collections.abc import Sequence
from math import sqrt
from typing import NamedTuple

from precast.mechanics.plates.panel import Support


class Factors(NamedTuple):
    """For a total load W: moments over W·l, deflection over W·l³/EI, and reactions over W."""

    sagging: float
    hogging: float
    sag: float
    at_fixed_end: float
    at_simple_end: float


# Under an even load, and under a force at midspan or at a cantilever's tip.
_FACTORS = {
    frozenset({Support.SIMPLE}): (Factors(1 / 8, 0, 5 / 384, 0, 1 / 2), Factors(1 / 4, 0, 1 / 48, 0, 1 / 2)),
    frozenset({Support.SIMPLE, Support.FIXED}): (
        Factors(9 / 128, 1 / 8, 1 / 184.6, 5 / 8, 3 / 8),
        Factors(5 / 32, 3 / 16, 1 / (48 * sqrt(5)), 11 / 16, 5 / 16),
    ),
    frozenset({Support.FIXED}): (Factors(1 / 24, 1 / 12, 1 / 384, 1 / 2, 0), Factors(1 / 8, 1 / 8, 1 / 192, 1 / 2, 0)),
    frozenset({Support.FIXED, Support.FREE}): (Factors(0, 1 / 2, 1 / 8, 1, 0), Factors(0, 1, 1 / 3, 1, 0)),
}


def strip_factors(ends: Sequence[Support]) -> tuple[Factors, Factors]:
    """For an even load, and for a point load."""
    return _FACTORS[frozenset(ends)]
