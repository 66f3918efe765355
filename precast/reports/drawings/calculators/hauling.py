"""A beam on a truck, from the side and on the road's cross slope."""

from math import cos, sin

from precast.calc.calculator import Calculation
from precast.calc.text import Text
from precast.calc.units import KN, PERCENT, Quantity
from precast.design.calculators.hauling import HaulingInputs
from precast.language import say
from precast.reports.drawings.held import draw_centre_of_gravity, two_point_picture
from precast.reports.drawings.picture import Picture
from precast.reports.drawings.sketch import Point, Sketch, box
from precast.reports.style import ACCENT, MUTED, STEEL, WHITE


def draw(given: HaulingInputs, calculation: Calculation) -> list[Picture]:
    overhang, weight = (given.length_mm - given.span_mm) / 2, given.weight_kn * KN
    return [two_point_picture(Text("Moments of own weight"), given.length_mm, overhang, weight), _from_behind(given)]


def _from_behind(given: HaulingInputs) -> Picture:
    track, roll, centre = given.half_track_mm, given.roll_centre_mm, given.roll_centre_mm + given.y_cg_mm
    deck = roll + 0.6 * given.y_cg_mm

    def tilted(x: float, y: float) -> Point:
        c, s = cos(given.slope_rad), sin(given.slope_rad)
        return x * c + y * s, y * c - x * s

    sketch = Sketch(Text("On the road (cm)"), (3 * track, 2 * centre - deck), (130, 130))
    sketch.line(tilted(-1.5 * track, 0), tilted(1.5 * track, 0))
    sketch.text(tilted(1.5 * track, 0), Quantity(given.slope_rad, PERCENT), 3, anchor="start", colour=MUTED)
    for side in (-track, track):
        sketch.polygon([tilted(*at) for at in box(0.85 * side, 0, 1.15 * side, 0.9 * deck)], fill=MUTED, colour=None)
    sketch.polygon([tilted(*at) for at in box(-1.2 * track, 0.92 * deck, 1.2 * track, deck)], fill=STEEL)
    sketch.polygon([tilted(*at) for at in box(-track / 4, deck, track / 4, 2 * centre - deck)])
    sketch.dot(tilted(0, roll), 5 / sketch.x_scale, fill=WHITE, colour=ACCENT)
    sketch.leader(tilted(0, roll), say("roll centre"), 1.3 * track * sketch.x_scale, colour=ACCENT)
    draw_centre_of_gravity(sketch, *tilted(0, centre))
    sketch.dimension(tilted(-1.2 * track, roll), tilted(-1.2 * track, centre), 10)
    sketch.dimension(tilted(0, 0), tilted(track, 0), -10)
    return sketch.picture()
