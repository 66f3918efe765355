"""A pad footing on plan, and in section over the soil's pressure."""

from collections.abc import Sequence

from precast.calc.text import Text
from precast.calc.units import KPA, Quantity
from precast.design.members.footing import FootingDesign
from precast.reports.drawings.members import callout
from precast.reports.drawings.picture import Picture
from precast.reports.drawings.sketch import Sketch, box
from precast.reports.style import ACCENT, ACCENT_TINT, FAINT, STEEL, STRAND

PRESSURE_HEIGHT, PRESSURE_POINTS = 26, 24


def draw(design: FootingDesign) -> Sequence[Picture]:
    return [_plan(design), _section(design)]


def _plan(design: FootingDesign) -> Picture:
    footing, (a, b) = design.given, (side / 2 for side in design.sides)
    (x, y), (u, v), cover = footing.offsets, (side / 2 for side in footing.column), footing.cover
    sketch = Sketch(Text("Plan (cm)"), design.sides, (170, 170))
    sketch.polygon(box(-a, -b, a, b))
    sketch.polygon(box(x - u, y - v, x + u, y + v), fill=FAINT, hatched=True)
    sketch.line((cover - a, -0.7 * b), (a - cover, -0.7 * b), colour=STEEL, width=1.3)
    sketch.line((0.7 * a, cover - b), (0.7 * a, b - cover), colour=STEEL, width=1.3)
    sketch.text((0, -b), callout(design, design.bars[0]), 0, -9)
    sketch.text((a, 0), callout(design, design.bars[1]), 9, angle=90)
    sketch.dimension((-a, b), (a, b), 10)
    sketch.dimension((-a, -b), (-a, b), 10)
    return sketch.picture()


def _section(design: FootingDesign) -> Picture:
    footing, h, a = design.given, design.depth, design.sides[0] / 2
    along, across, starters = design.bars
    x, u, cover = footing.offset_x_mm, footing.column_x_mm / 2, footing.cover
    top = cover + starters.legs[1]
    sketch = Sketch(Text("Section along x, and the soil's mean pressure (cm)"), (2 * a, top), (180, 130))
    sketch.polygon([(-a, 0), (a, 0), (a, h), (x + u, h), (x + u, top), (x - u, top), (x - u, h), (-a, h)])
    hook = cover + along.legs[0]
    sketch.line((cover - a, hook), (cover - a, cover), (a - cover, cover), (a - cover, hook), colour=STEEL, width=1.3)
    for index in range(across.number):
        sketch.dot(((2 * (index + 0.5) / across.number - 1) * (a - cover), cover + 15))
    for way in (-1, 1):
        at = x + way * (u - min(40, u / 2))
        toe = min(max(at + way * starters.legs[0], cover - a), a - cover)
        sketch.line((toe, cover + 35), (at, cover + 35), (at, top), colour=STRAND, width=1.2)
    sketch.text((x, top), callout(design, starters), 0, 8, colour=STRAND)
    sketch.dimension((a, 0), (a, h), -12)
    places = [a * (2 * index / PRESSURE_POINTS - 1) for index in range(PRESSURE_POINTS + 1)]
    pressures = [design.pressure.across(0, place) for place in places]
    if design.pressure.contact:
        below = [
            sketch.moved((at, 0), 0, -PRESSURE_HEIGHT * p / max(pressures))
            for at, p in zip(places, pressures, strict=True)
        ]
        sketch.polygon([(-a, 0), *below, (a, 0)], fill=ACCENT_TINT, colour=ACCENT, width=0.5)
        for end in (0, -1):
            sketch.text(
                (places[end], 0), Quantity(round(pressures[end], 3), KPA), 0, -PRESSURE_HEIGHT - 8, colour=ACCENT
            )
    return sketch.picture()
