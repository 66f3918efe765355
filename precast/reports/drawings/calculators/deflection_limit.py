"""A span, and how far it may sag or rise."""

from precast.calc.calculator import Calculation
from precast.calc.text import Text
from precast.calc.units import MM, M, Quantity
from precast.codes.nbr9062.deflection import Stage, deflection_limit
from precast.design.calculators.deflection_limit import DeflectionInputs
from precast.language import say
from precast.reports.drawings.picture import Picture
from precast.reports.drawings.sketch import Sketch
from precast.reports.style import ACCENT, MUTED, RED

UPWARDS = (Stage.RELEASE_CAMBER, Stage.ERECTION_CAMBER, Stage.CAMBER)


def draw(given: DeflectionInputs, calculation: Calculation) -> list[Picture]:
    span, limit = given.span_mm, deflection_limit(given.use, given.stage, given.span_mm)
    found, sense = abs(given.deflection_mm or 0), 1 if given.stage in UPWARDS else -1
    sketch = Sketch(Text("Deflection, exaggerated"), (span, max(limit, found)), (240, 36), stretch=True)
    sketch.line((0, 0), (span, 0), colour=MUTED, width=0.4)
    curves = [(limit, say("limit {figure}", figure=Quantity(limit, MM)), RED)]
    curves += [(found, say("given {figure}", figure=Quantity(found, MM)), ACCENT)] if found else []
    for size, words, colour in curves:
        points = [(span * step / 24, sense * size * step * (24 - step) / 144) for step in range(25)]
        sketch.line(*points, colour=colour, width=1.2, dashed=colour is RED)
        sketch.text(points[12], words, 0, sense * (8 if (colour is RED) == (limit >= found) else -8), colour=colour)
    for x in (0, span):
        sketch.support((x, 0))
    sketch.dimension((0, 0), (span, 0), -18 if sense > 0 else 10, Quantity(span, M))
    return [sketch.picture()]
