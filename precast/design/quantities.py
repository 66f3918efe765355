"""A piece's volume and weight, and where along it the weight lies."""

from precast.calc.units import KN, KN_PER_M3, M3
from precast.design.description.body import Opening
from precast.design.mark import Mark
from precast.design.settings import DEFAULT_SETTINGS, DesignSettings
from precast.design.shapes import BaseShape
from precast.mechanics.beams import Loading, Point, Spread


def volume_of(mark: Mark) -> float | None:
    """As stated, or else from the section. An envelope says nothing of what it holds."""
    return _drawn_volume(mark) if mark.volume_m3 is None else mark.volume_m3 * M3


def weight_of(mark: Mark, settings: DesignSettings = DEFAULT_SETTINGS) -> float | None:
    if mark.weight_kn is not None:
        return mark.weight_kn * KN
    volume = volume_of(mark)
    return None if volume is None else volume * (settings.unit_weight_kn_per_m3 * KN_PER_M3)


def design_weight(mark: Mark, settings: DesignSettings) -> float | None:
    """What the checks take: a stated weight or volume never makes a piece lighter than its section."""
    drawn = _drawn_volume(mark)
    stated = weight_of(mark, settings)
    if drawn is None or stated is None:
        return stated
    return max(stated, drawn * (settings.unit_weight_kn_per_m3 * KN_PER_M3))


def own_weight(mark: Mark, length: float, weight: float) -> Loading:
    """`weight`, shared along the piece as its concrete is."""
    if mark.section is not None and _is_uneven(mark):
        concrete = _concrete(mark, mark.section, length)
        return concrete.scaled(weight / concrete.total)
    return Loading.uniform(length, weight)


def sideways_centre(mark: Mark, shape: BaseShape, length: float) -> float:
    """The centre of gravity, from the middle of the width."""
    whole = shape.mean_area * length
    holes = [
        (_lost_area(mark, shape, hole) * hole.length_mm, hole.offset_mm) for hole in mark.openings if mark.is_plate
    ]
    moment = whole * shape.outline.properties.x - sum(volume * x for volume, x in holes)
    return moment / (whole - sum(volume for volume, _ in holes))


def _is_uneven(mark: Mark) -> bool:
    return bool(mark.openings or mark.blocks or mark.corbels)


def _drawn_volume(mark: Mark) -> float | None:
    if mark.section is None or mark.length_mm is None:
        return None
    if _is_uneven(mark):
        return _concrete(mark, mark.section, mark.length_mm).total
    return mark.section.mean_area * mark.length_mm


def _concrete(mark: Mark, shape: BaseShape, length: float) -> Loading:
    """A loading whose loads are volumes."""
    holes = [Spread(hole.start, hole.end, -_lost_area(mark, shape, hole)) for hole in mark.openings]
    blocks = [Point(block.position_mm, block.volume_m3 * M3) for block in mark.blocks]
    corbels = [Point(corbel.centroid, corbel.volume) for corbel in mark.corbels]
    return Loading(length, (Spread(0, length, shape.mean_area), *holes), (*blocks, *corbels))


def _lost_area(mark: Mark, shape: BaseShape, opening: Opening) -> float:
    thickness = shape.mean_area / shape.width if mark.is_plate else min(shape.web_width, shape.mean_area / shape.depth)
    return opening.width_mm * thickness
