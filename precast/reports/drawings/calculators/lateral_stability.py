"""A slender beam between its loops, and the section that may tip."""

from precast.calc.calculator import Calculation
from precast.calc.text import Text
from precast.calc.units import KN
from precast.design.calculators.lateral_stability import StabilityInputs
from precast.reports.drawings.held import two_point_picture
from precast.reports.drawings.picture import Picture
from precast.reports.drawings.sketch import Sketch, box


def draw(given: StabilityInputs, calculation: Calculation) -> list[Picture]:
    width, depth = given.flange_width_mm, given.h_mm
    section = Sketch(Text("Overall size (cm)"), (width, depth), (90, 95))
    section.polygon(box(0, 0, width, depth), fill=None, dashed=True, width=0.5)
    section.polygon(box(0, 0.85 * depth, width, depth))
    section.dimension((0, depth), (width, depth), 10)
    section.dimension((0, 0), (0, depth), 10)
    length = given.length_mm or given.span_mm
    weight = given.weight_kn * KN if given.weight_kn and given.length_mm else None
    title = Text("Moments of own weight") if weight else Text("Elevation (m)")
    return [section.picture(), two_point_picture(title, length, (length - given.span_mm) / 2, weight, slung=True)]
