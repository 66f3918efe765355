"""A column's section, its elevation, and its resistance round the moments that it must take."""

from collections.abc import Sequence
from math import pi

from precast.calc.checks import Status
from precast.calc.text import Text
from precast.calc.units import KN, KNM, Quantity
from precast.design.members.column.design import ColumnDesign
from precast.mechanics.sections.ultimate import resistance_towards
from precast.reports.drawings.members import callout
from precast.reports.drawings.picture import Picture
from precast.reports.drawings.sketch import Sketch, box
from precast.reports.style import ACCENT, ACCENT_TINT, MUTED, STATUS_COLOUR, STEEL, STRAND

CONTOUR_POINTS = 10


def draw(design: ColumnDesign) -> Sequence[Picture]:
    return [_section(design), _elevation(design), *_resistance(design)]


def _section(design: ColumnDesign) -> Picture:
    cage = design.cage
    x, y = (side / 2 for side in cage.sides)
    sketch = Sketch(Text("Section (cm)"), cage.sides, (110, 110))
    sketch.polygon(box(-x, -y, x, y))
    u, v = x - cage.cover, y - cage.cover
    sketch.polygon(box(-u, -v, u, v), fill=None, colour=STRAND, width=1)
    for at in cage.unheld(0):
        sketch.line((at, -v), (at, v), colour=STRAND, width=1)
    for at in cage.unheld(1):
        sketch.line((-u, at), (u, at), colour=STRAND, width=1)
    for place in cage.places():
        sketch.dot(place, cage.diameter)
    sketch.dimension((-x, y), (x, y), 10)
    sketch.dimension((-x, -y), (-x, y), 10)
    for index, bar in enumerate(design.bars):
        sketch.text((0, -y), callout(design, bar), 0, -12 - 11 * index, colour=STRAND if index else STEEL)
    return sketch.picture()


def _elevation(design: ColumnDesign) -> Picture:
    column, cage = design.given, design.cage
    x, height = column.hx_mm / 2, column.height_mm
    sketch = Sketch(Text("Elevation (cm)"), (2 * x, height + design.lap), (34, 170), stretch=True)
    sketch.polygon(box(-x, 0, x, height))
    ties = design.bars[1].number
    for index in range(ties):
        level = (index + 0.5) * height / ties
        sketch.line((cage.cover - x, level), (x - cage.cover, level), colour=STRAND, width=0.5)
    for at in cage.stations(0):
        sketch.line((at, 0), (at, height + design.lap), colour=STEEL, width=1.1)
    sketch.dimension((x, 0), (x, height), -12)
    sketch.dimension((x, height), (x, height + design.lap), -12)
    return sketch.picture()


def _resistance(design: ColumnDesign) -> list[Picture]:
    use, section = design.use, design.cage.section(design.given.rules)
    if use.resistances is None:
        return []
    turns = (pi / 2 * index / CONTOUR_POINTS for index in range(1, CONTOUR_POINTS))
    between = (resistance_towards(section, use.case.axial, turn) for turn in turns)
    contour = [(use.resistances[0], 0), *((at[0], at[1]) for at in between if at), (0, use.resistances[1])]
    reach = [1.1 * max(use.resistances[axis], *(case[2:][axis] for case in design.cases)) for axis in range(2)]
    title = Text("Resistance at Nd = {force} (kN·m)", force=Quantity(round(use.case.axial, -3), KN))
    sketch = Sketch(title, (reach[0], reach[1]), (140, 130), stretch=True)
    sketch.polygon([(0, 0), *contour], fill=ACCENT_TINT, colour=ACCENT)
    sketch.line((0, reach[1]), (0, 0), (reach[0], 0), colour=MUTED)
    sketch.text((reach[0], 0), "Mx", 10)
    sketch.text((0, reach[1]), "My", 0, 8)
    sketch.text(contour[0], round(use.resistances[0] / KNM, 1), 0, -8)
    sketch.text(contour[-1], round(use.resistances[1] / KNM, 1), -4, anchor="end")
    for case in design.cases:
        sketch.dot(case[2:], fill=MUTED)
    colour = STATUS_COLOUR[Status.PASS if use.share <= 1 else Status.FAIL]
    sketch.dot(use.case[2:], 6 / sketch.x_scale, fill=colour)
    sketch.text((reach[0] / 2, 0), use.case.where, 0, -20, colour=colour)
    return [sketch.picture()]
