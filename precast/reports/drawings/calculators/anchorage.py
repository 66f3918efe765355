"""A bar's anchorage and its lap, to one scale."""

from precast.calc.calculator import Calculation
from precast.calc.text import Text
from precast.design.calculators.anchorage import AnchorageInputs
from precast.reports.drawings.picture import Picture
from precast.reports.drawings.sketch import Sketch, box
from precast.reports.style import ACCENT, STRAND


def draw(given: AnchorageInputs, calculation: Calculation) -> list[Picture]:
    figures = {value.key: value.figure for value in calculation.values if isinstance(value.figure, int | float)}
    needed, lap = figures["lb_nec_mm"], figures.get("lap_mm")
    room = given.available_mm or 1.15 * needed
    longest = max(needed, lap or 0, room)
    sketch = Sketch(Text("Anchorage and lap (cm)"), (1.5 * longest, 100), (260, 100), stretch=True)
    sketch.polygon(box(0, 55, room, 100))
    sketch.line((-longest / 4, 85), (needed, 85), *[(needed, 97)] * given.hooked, colour=ACCENT, width=2)
    sketch.dimension((0, 85), (needed, 85), -10)
    sketch.pull((-longest / 4, 85), 180, 14)
    if lap:
        sketch.line((-longest / 4, 28), (lap, 28), colour=ACCENT, width=2)
        sketch.line((0, 24), (lap + longest / 4, 24), colour=STRAND, width=2)
        sketch.dimension((0, 24), (lap, 24), -10)
    return [sketch.picture()]
