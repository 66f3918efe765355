"""Every check of a mark, phase by phase."""

from collections.abc import Sequence

from precast.calc.checks import Phase
from precast.codes.nbr9062.handling import BENDING, LEAST_STRENGTH, least_strength
from precast.design.mark import Mark
from precast.design.quantities import volume_of, weight_of
from precast.design.results import Assessment
from precast.design.settings import DEFAULT_SETTINGS, DesignSettings


def assess(
    mark: Mark, settings: DesignSettings = DEFAULT_SETTINGS, carried: Sequence[Mark] = (), *, advise: bool = True
) -> Assessment:
    """`carried` are the other marks that bear on this one."""
    phase, strength = Phase.DEMOULDING, mark.release_strength_mpa
    released = (
        LEAST_STRENGTH.compare(phase, least_strength(prestressed=False), strength)
        if strength
        else LEAST_STRENGTH.unverified(phase, "release_strength_mpa")
    )
    return Assessment([released, BENDING.unverified(phase)], volume_of(mark), weight_of(mark, settings))
