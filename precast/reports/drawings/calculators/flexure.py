"""A section in bending: its compressed zone, its steel and its neutral axis."""

from precast.calc.calculator import Calculation
from precast.calc.text import Text
from precast.calc.units import CM, CM2, Quantity
from precast.design.calculators.flexure import FlexureInputs
from precast.language import show
from precast.reports.drawings.picture import Picture
from precast.reports.drawings.section import Callout, call_out
from precast.reports.drawings.sketch import Point, Sketch
from precast.reports.style import ACCENT, ACCENT_TINT, RED, STEEL


def draw(given: FlexureInputs, calculation: Calculation) -> list[Picture]:
    figures = {value.key: value.figure for value in calculation.values if isinstance(value.figure, int | float)}
    rules, h, d, half = given.code.rules(given.fck_mpa), given.h_mm, given.d_mm, given.b_mm / 2
    wing, neck = (given.bf_mm or given.b_mm) / 2, h - (given.hf_mm or 0)

    def above(level: float) -> list[Point]:
        side = [(wing, level)] if level >= neck else [(half, level), (half, neck), (wing, neck)]
        return [*side, (wing, h), (-wing, h), *((-x, y) for x, y in reversed(side))]

    sketch = Sketch(Text("Section (cm)"), (2 * wing, h), (200, 130))
    sketch.polygon(above(0))
    sketch.dimension((-half, 0), (half, 0), -10)
    sketch.dimension((-wing, 0), (-wing, h), 10)
    limit = rules.ductility_limit(given.delta) * d
    levels = [(limit, Text("limit of x"), RED)]
    if x := figures.get("x_over_d", 0) * d:
        sketch.polygon(above(h - rules.block_depth * x), fill=ACCENT_TINT, colour=ACCENT)
        levels.append((x, Text("x = {x}", x=Quantity(round(x), CM)), ACCENT))
    callouts = []
    for depth, words, colour in levels:
        sketch.line((-wing, h - depth), (wing, h - depth), colour=colour, dashed=True)
        callouts.append(Callout((wing, h - depth), show(words), colour))
    areas = (given.as_mm2, given.as2_mm2) if given.as_mm2 else (figures.get("as_mm2"), figures.get("as2_mm2"))
    for area, depth in zip(areas, (d, given.d_2), strict=True):
        if area:
            sketch.line((-0.7 * half, h - depth), (0.7 * half, h - depth), colour=STEEL, width=3)
            callouts.append(Callout((0.7 * half, h - depth), show(Quantity(area, CM2))))
    call_out(sketch, callouts, wing)
    return [sketch.picture()]
