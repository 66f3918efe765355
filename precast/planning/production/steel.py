"""The steel that a pour takes: an estimate for buying, with no laps, offcuts, loops or local reinforcement."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from math import floor
from typing import NamedTuple

from precast.calc.units import M3
from precast.codes.nbr6118.steel import DENSITY_KG_PER_M3, bar_area
from precast.design.mark import Mark

HOOKS_IN_DIAMETERS = 20


class Steel(NamedTuple):
    is_strand: bool
    diameter: float


def states_its_steel(mark: Mark) -> bool:
    return bool(mark.length_mm and (mark.bottom_bars or mark.top_bars or mark.placed_bars or mark.prestress))


def kilograms_in(marks: Sequence[Mark], bed_length: float) -> dict[Steel, float]:
    """`marks` has an entry for each piece. Strands run once along the whole bed, however full it is."""
    volumes: dict[Steel, float] = defaultdict(float)
    for mark in marks:
        for diameter, length in _bars(mark):
            volumes[Steel(False, diameter)] += length * bar_area(diameter)
    patterns = [mark.prestress.rows for mark in marks if mark.prestress]
    for row in max(patterns, key=lambda rows: sum(row.count * row.strand_area for row in rows), default=()):
        volumes[Steel(True, row.diameter_mm)] += row.count * row.strand_area * bed_length
    return {steel: volume / M3 * DENSITY_KG_PER_M3 for steel, volume in volumes.items()}


def _bars(mark: Mark) -> Iterator[tuple[float, float]]:
    """Each diameter, and the length of it. A stirrup is taken as a closed hoop within the section's outer sizes."""
    if mark.length_mm is None:
        return
    covers = 2 * (mark.cover_mm or 0)
    length = mark.length_mm - covers
    for bars in (*(mark.bottom_bars or ()), *(mark.top_bars or ())):
        yield bars.diameter_mm, bars.count * length
    for bar in mark.placed_bars:
        yield bar.diameter_mm, length
    if (shape := mark.section or mark.envelope) is None:
        return
    width, depth = shape.width - covers, shape.depth - covers
    if hoop := mark.stirrups:
        each = 2 * width + hoop.legs * depth + HOOKS_IN_DIAMETERS * hoop.diameter_mm
        yield hoop.diameter_mm, (floor(length / hoop.spacing_mm) + 1) * each
    if across := mark.cross_bars:
        yield across.diameter_mm, 2 * (floor(length / across.spacing_mm) + 1) * width
