"""Elastic properties, uncracked and cracked, in terms of the piece's own concrete."""

from typing import NamedTuple

from precast.mechanics.roots import root
from precast.mechanics.sections.outline import Properties
from precast.mechanics.sections.section import Section

PRECISION = 1e-10
FAR = 1e4


class Cracked(NamedTuple):
    """`depth` runs from the top to the neutral axis at the height `axis`, about which `inertia` is taken."""

    depth: float
    axis: float
    inertia: float
    gradient: float = 0

    def stress(self, y: float, modular_ratio: float = 1) -> float:
        """Under the forces that it was found for; negative in a stretched bar, and leaving out any prestress."""
        return modular_ratio * self.gradient * (y - self.axis)


def transformed(section: Section) -> Properties:
    """Uncracked, with every part and bar counted by its modulus. With no bars it is the gross composite section."""
    modulus = section.parts[0].concrete.modulus
    pieces = [(concrete.modulus / modulus, outline.properties) for outline, concrete in section.parts]
    pieces += [(bar.steel.modulus / modulus, Properties(bar.area, bar.x, bar.y, 0, 0, 0)) for bar in section.bars]
    area = s_x = s_y = i_x = i_y = i_xy = 0.0
    for ratio, (own_area, x, y, own_x, own_y, own_xy) in pieces:
        share = ratio * own_area
        area += share
        s_x += share * y
        s_y += share * x
        i_x += ratio * own_x + share * y * y
        i_y += ratio * own_y + share * x * x
        i_xy += ratio * own_xy + share * x * y
    x, y = s_y / area, s_x / area
    return Properties(area, x, y, i_x - area * y * y, i_y - area * x * x, i_xy - area * x * y)


def cracked(section: Section, moment: float = 0, axial: float = 0) -> Cracked | None:
    """With no tension in the concrete, under a sagging moment, a force at the piece's centroid, and the prestress.

    None where those forces have no such state: there is no steel to hold the cracks, or the section hogs.
    """
    centroid, top = section.parts[0].outline.properties.y, section.top
    height = top - section.bottom
    for _, y, area, steel, prestrain in section.bars:
        pull = area * steel.modulus * prestrain
        axial, moment = axial + pull, moment + pull * (y - centroid)
    if not section.bars and axial <= 0:
        return None

    def imbalance(axis: float) -> float:
        first, second = _moments_about(section, axis)
        return axial * second - (moment + axial * (centroid - axis)) * first

    axis = root(lambda level: _moments_about(section, level)[0], top - height, top, PRECISION * height)
    if axis is not None and axial:
        way = -height if axial > 0 else height  # compression lowers the axis, and tension raises it
        axis = root(imbalance, axis - way / FAR, top + way * FAR, PRECISION * height)
    if axis is None:
        return None
    inertia = _moments_about(section, axis)[1]
    gradient = (moment + axial * (centroid - axis)) / inertia
    return Cracked(top - axis, axis, inertia, gradient) if gradient >= 0 else None


def _moments_about(section: Section, axis: float) -> tuple[float, float]:
    modulus = section.parts[0].concrete.modulus
    first = second = 0.0
    for outline, concrete in section.parts:
        _, own_first, own_second = outline.above(axis)
        first += concrete.modulus * own_first
        second += concrete.modulus * own_second
    for _, y, area, steel, _ in section.bars:
        share = steel.modulus * area * (y - axis)
        first += share
        second += share * (y - axis)
    return first / modulus, second / modulus
