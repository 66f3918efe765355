"""A piece's volume and weight."""

from precast.calc.units import KN, KN_PER_M3, M3
from precast.design.mark import Mark
from precast.design.settings import DEFAULT_SETTINGS, DesignSettings


def volume_of(mark: Mark) -> float | None:
    """As stated, or else from the section. An envelope says nothing of what it holds."""
    if mark.volume_m3 is not None:
        return mark.volume_m3 * M3
    if mark.section is None or mark.length_mm is None:
        return None
    return mark.section.b_mm * mark.section.h_mm * mark.length_mm


def weight_of(mark: Mark, settings: DesignSettings = DEFAULT_SETTINGS) -> float | None:
    if mark.weight_kn is not None:
        return mark.weight_kn * KN
    volume = volume_of(mark)
    return None if volume is None else volume * (settings.unit_weight_kn_per_m3 * KN_PER_M3)
