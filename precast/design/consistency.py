"""The consistency test that goes with each sample of concrete."""

from precast.calc.checks import Check, Phase
from precast.codes.nbr9062.concrete_control import CONSISTENCY, Consistency


def check_consistency(
    kind: Consistency,
    target: float | None,
    tolerance: float,
    *,
    slump: float | None,
    spread: float | None,
    j_ring: float | None,
) -> Check | None:
    """The slump, or the spread of self-compacting concrete, against the mix's own target. A dry mix has no test."""
    if kind is Consistency.ZERO_SLUMP:
        return None
    readings = {"slump_mm": slump} if kind is Consistency.SLUMP else {"spread_mm": spread, "j_ring_mm": j_ring}
    missing = [key for key, reading in (readings | {"target_mm": target}).items() if reading is None]
    found = slump if kind is Consistency.SLUMP else spread
    if found is None or target is None or (missing and abs(found - target) <= tolerance):
        return CONSISTENCY.unverified(Phase.DEMOULDING, *missing)
    return CONSISTENCY.compare(Phase.DEMOULDING, abs(found - target), tolerance)
