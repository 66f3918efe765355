"""A flight in section, with its bars."""

from collections.abc import Sequence
from math import cos, tan

from precast.calc.rules import worked
from precast.calc.text import Text
from precast.calc.units import CM, Quantity
from precast.design.members.stair import StairDesign
from precast.reports.drawings.members import callout
from precast.reports.drawings.picture import Picture
from precast.reports.drawings.sketch import Point, Sketch
from precast.reports.style import STEEL, STRAND


def draw(design: StairDesign) -> Sequence[Picture]:
    stair = design.given
    with worked(False):
        slope = stair.slope
    h, span, foot, head = stair.waist_mm, stair.span, stair.lower_landing_mm, stair.span - stair.upper_landing_mm
    rise, upright = stair.flight_mm * tan(slope), h / cos(slope)
    count = max(round(stair.flight_mm / stair.going_mm), 1)
    going, riser = stair.flight_mm / count, rise / count
    sketch = Sketch(Text("Section along the flight (cm)"), (span, rise + upright), (320, 190))

    def under(x: float, inside: float = 0) -> Point:
        """On the soffit, or so far inside it."""
        sloping = (x - foot) * tan(slope) - upright + inside / cos(slope)
        lowest = inside - h if foot else sloping
        return x, min(max(sloping, lowest), rise - h + inside if head < span else rise)

    shift = (upright - h) / tan(slope)
    stations = sorted({0, min(foot + shift, span), min(head + shift, span), span})
    treads = [(foot + going * (step + across), riser * (step + 1)) for step in range(count) for across in (0, 1)]
    sketch.polygon([(0, 0), (foot, 0), *treads, (span, rise), *(under(x) for x in reversed(stations))])
    inside, onward = stair.cover + design.main.diameter / 2, design.main.anchorage(stair)
    along = [under(x, inside) for x in (stations[:-1] if head < span else stations)]
    bars = iter(design.bars)
    sketch.leader(under((foot + head) / 2, inside), callout(design, next(bars)), 22, -26)
    if head < span:
        x, y = corner = along[-1]
        reach = min(onward * cos(slope), (h - 2 * inside) / tan(slope))
        along += [(x + reach, y + reach * tan(slope)), (min(x + onward, span), y + reach * tan(slope))]
        sketch.line((x - min(onward, upright / tan(slope)), y), (span, y), colour=STEEL, width=1.3)
        sketch.leader(((corner[0] + span) / 2, y), callout(design, next(bars)), 8, -20)
    sketch.line(*along, colour=STEEL, width=1.3)
    across = next(bars)
    for index in range(across.number):
        sketch.dot(under((index + 0.5) * span / across.number, inside + 12))
    sketch.leader(under(0.5 * span / across.number, inside + 12), callout(design, across), 30, -22)
    top = next(bars)
    for start, end in ((0, top.legs[1]), (span - top.legs[1], span)):
        sketch.line(under(start, h - inside), under(end, h - inside), colour=STRAND, width=1.3, dashed=True)
    sketch.leader(under(span - top.legs[1] / 2, h - inside), callout(design, top), -20, 18, colour=STRAND)
    for x in (0, span):
        sketch.support(under(x))
    for start, end in ((0, foot), (foot, head), (head, span)):
        sketch.dimension((start, -upright), (end, -upright), -36)
    sizes = {
        "h": Quantity(h, CM),
        "riser": stair.riser_mm / CM,
        "going": stair.going_mm / CM,
        "width": stair.width_mm / CM,
    }
    sketch.text((0, rise), Text("h = {h}; steps {riser} × {going}; width {width}", **sizes), 0, 34, anchor="start")
    return [sketch.picture()]
