"""A bed with its pieces, and a project's curves."""

from datetime import date, timedelta

from reportlab.lib.colors import Color

from precast.calc.text import Text
from precast.calc.units import M
from precast.plant.production.outlook import Curve, Outlook
from precast.plant.production.schedule import Slot
from precast.reports.drawings.charts import Axis, Series, line_chart
from precast.reports.drawings.picture import Picture
from precast.reports.drawings.sketch import Sketch, box
from precast.reports.style import ACCENT, AMBER, GREEN, INK, MUTED, RULE

LEAST_ROOM_FOR_A_NUMBER, LEAST_ROOM_FOR_A_LENGTH = 10, 22
DATES_ON_THE_AXIS = 4


def bed_picture(slot: Slot, width: float = 400) -> Picture:
    """Lengths are to scale; the pieces are numbered from the start of the bed."""
    length = max(slot.line.length, slot.used)
    sketch = Sketch(Text("The pieces along the line, in metres"), (length, 1), (width, 20), stretch=True)
    sketch.polygon(box(0, -0.2, slot.line.length, 0), fill=RULE, colour=MUTED)
    for number, (item, start) in enumerate(slot.laid_out, 1):
        end = start + (item.length or 0)
        sketch.polygon(box(start, 0, end, 0.8))
        if (end - start) * sketch.x_scale > LEAST_ROOM_FOR_A_NUMBER:
            sketch.text(((start + end) / 2, 0.4), number)
        if (end - start) * sketch.x_scale > LEAST_ROOM_FOR_A_LENGTH:
            sketch.text(((start + end) / 2, 0.8), (end - start) / M, dy=7, colour=MUTED)
    sketch.dimension((0, -0.2), (slot.line.length, -0.2), offset=-14, unit=M)
    return sketch.picture()


def curves_picture(outlook: Outlook) -> Picture:
    curves: list[tuple[Curve, Text, Color, bool]] = [
        (outlook.needed, Text("Needed on site"), INK, False),
        (outlook.planned, Text("Ready, as planned"), ACCENT, True),
        (_until(outlook.ready, outlook.today), Text("Ready, in fact"), GREEN, False),
        (_until(outlook.shipped, outlook.today), Text("Shipped##pieces"), AMBER, False),
    ]
    series = [
        Series(_steps(curve, outlook.today), name, colour, dashed=dashed)
        for curve, name, colour, dashed in curves
        if curve
    ]
    most = max((count for curve, *_ in curves for _, count in curve), default=1)
    series.append(Series([(0, 0), (0, most)], Text("Today"), MUTED, dashed=True))
    days = [day for each in series for day, _ in each.points]
    first, span = min(days), max(max(days) - min(days), DATES_ON_THE_AXIS)
    ticks = [first + round(span * step / (DATES_ON_THE_AXIS - 1)) for step in range(DATES_ON_THE_AXIS)]
    dates = Axis(ticks=ticks, label=lambda days: outlook.today + timedelta(days))
    pieces = Axis(Text("Pieces"), holds=[0, 5])
    return line_chart(Text("Pieces needed and ready, by date"), series, dates, pieces)


def _until(curve: Curve, day: date) -> Curve:
    return [*curve, (day, curve[-1][1])] if curve else []


def _steps(curve: Curve, today: date) -> list[tuple[float, float]]:
    before = [0, *(count for _, count in curve)]
    return [
        ((day - today).days, height)
        for (day, count), was in zip(curve, before, strict=False)
        for height in (was, count)
    ]
