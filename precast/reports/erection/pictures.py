"""The site with the crane's stations, a crane's charts, and a piece on its rigging."""

from collections.abc import Mapping, Sequence
from math import cos, radians, sin, tan

import shapely
from reportlab.lib.colors import Color, HexColor

from precast.calc.checks import Status
from precast.calc.text import Text
from precast.calc.units import DEG, TONNE, M, Quantity
from precast.design.handling.situations import Hold
from precast.design.survey.resting import Bounds
from precast.planning.erection.cranes import Crane
from precast.planning.erection.problem import ForbiddenArea
from precast.planning.erection.rigging import SHORTEST_SLING, USUAL_ANGLE, Hanging
from precast.planning.erection.validator import outline_of
from precast.plant.erection.review import Review
from precast.reports.drawings.charts import Axis, Series, line_chart, round_ticks
from precast.reports.drawings.elevation import dimension_along
from precast.reports.drawings.picture import Picture
from precast.reports.drawings.sketch import Point, Sketch, box
from precast.reports.style import ACCENT, ACCENT_TINT, FAINT, INK, MUTED, RED, RULE, SERIES_COLOURS, STATUS_TINT, WHITE

STATION_COLOURS = (*SERIES_COLOURS[:4], HexColor("#0f8b8d"), HexColor("#a8447c"), HexColor("#8c6d46"))
SITE_MARGIN = 15 * M
MOST_DRAWN = 1500
SMALL = 6.5


def site_picture(review: Review, size: Point = (470, 330)) -> Picture:
    """Each piece has the colour of the station that lifts it."""
    colours = {lift.place: _colour_of(lift.station) for lift in review.plan.lifts}
    colours |= {place: RED for omission in review.plan.omissions for place in omission.places}
    boxes, rooms = review.site.frame.boxes, {crane.name: crane.clearance_mm for crane in review.job.cranes}
    spots = [(station.x_mm, station.y_mm) for station in review.plan.stations]
    sketch = _site(
        Text("Crane stations, and the pieces lifted from each"),
        boxes,
        colours,
        review.job.method.forbidden,
        spots,
        size,
    )
    for number, station, _ in review.shifts:
        at, colour, room = (station.x_mm, station.y_mm), _colour_of(number), rooms.get(station.crane, 0)
        sketch.dot(at, 2 * room, fill=None, colour=colour)
        length, heading = max(room * sketch.x_scale, 7) + 12, radians(station.exit_deg)
        tip = sketch.moved(at, length * cos(heading), length * sin(heading))
        sketch.arrow(tip, station.exit_deg, length=length, colour=colour)
        sketch.dot(at, 14 / sketch.x_scale, fill=colour, colour=WHITE)
        sketch.text(at, number, colour=WHITE, bold=True)
    return sketch.picture()


def areas_picture(boxes: Mapping[int, Bounds], areas: Sequence[ForbiddenArea]) -> Picture:
    return _site(Text("The building, and where no crane may stand"), boxes, {}, areas, (), (300, 240)).picture()


def supports_picture(own: Bounds, supports: Sequence[Bounds], others: Sequence[Bounds]) -> Picture:
    """From the side, looking across the piece."""

    def seen(bounds: Bounds) -> list[Point]:
        middle = (complex(*bounds.centre[:2]) / own.heading).real
        half = sum(abs((complex(x, y) / own.heading).real) for x, y, _ in bounds.arms)
        return box(middle - half, bounds.bottom, middle + half, bounds.top)

    xs, ys = zip(*(corner for each in (own, *supports, *others) for corner in seen(each)), strict=True)
    sketch = Sketch(Text("The piece and its supports"), (max(xs) - min(xs), max(ys) - min(ys)), (300, 200))
    for bounds in others:
        sketch.polygon(seen(bounds), fill=None, colour=RULE)
    for bounds in supports:
        sketch.polygon(seen(bounds))
    sketch.polygon(seen(own), fill=ACCENT_TINT, colour=ACCENT, width=1.2)
    return sketch.picture()


def chart_pictures(crane: Crane) -> list[Picture]:
    """In steps, as they are read: between two rows, the lesser figure holds."""
    pictures = []
    for setup in dict.fromkeys(chart.setup for chart in crane.charts):
        series: list[Series] = []
        for chart in (chart for chart in crane.charts if chart.setup == setup):
            steps = [
                (row.radius_mm / M, min(near.capacity_kg, far.capacity_kg) / TONNE)
                for near, far in zip(chart.rows, chart.rows[1:] or chart.rows, strict=False)
                for row in (near, far)
            ]
            colour = _colour_of(len(series) + 1)
            series.append(Series(steps, Quantity(chart.boom_mm, M) if chart.boom_mm else None, colour))
        title = Text("{where}: {cause}", where=crane.name, cause=setup) if setup else crane.name
        pictures.append(line_chart(title, series, Axis(Text("Radius (m)"), [0]), Axis(Text("Capacity (t)"), [0])))
    return pictures


def hanging_picture(hanging: Hanging, bounds: Bounds) -> Picture:
    on_end, tall = hanging.hold is Hold.STANDING, bounds.top - bounds.bottom
    wide = 2 * max(abs(complex(x, y)) for x, y, _ in bounds.arms) if on_end else hanging.length
    title = Text("Assumed rigging (m)") if hanging.assumed else Text("Rigging (m)")
    sketch = Sketch(title, (wide, tall + hanging.height), (190, 150))
    sketch.polygon(box(0, 0, wide, tall))
    ends = [(wide / 2, min(hanging.points[0], tall))] if on_end else [(x, tall) for x in hanging.points]
    hook = (ends[0][0] + ends[-1][0]) / 2, tall + hanging.height
    for end in ends:
        sketch.line(
            end, (end[0], tall + SHORTEST_SLING) if hanging.spreader else hook, colour=ACCENT, dashed=hanging.assumed
        )
        sketch.dot(end, fill=ACCENT)
    if hanging.spreader:
        level, half = tall + SHORTEST_SLING, (hook[1] - tall - SHORTEST_SLING) / tan(USUAL_ANGLE)
        half = min(half, hook[0] - ends[0][0])
        sketch.line((hook[0] - half, level), hook, (hook[0] + half, level), colour=ACCENT)
        sketch.line((ends[0][0], level), (ends[-1][0], level), width=2.5)
    elif not on_end:
        sketch.text(ends[0], Quantity(hanging.angle, DEG), -3, 8, anchor="end", colour=ACCENT)
    sketch.line(hook, sketch.moved(hook, 0, 10))
    sketch.dot(hook, 6 / sketch.x_scale, fill=WHITE, colour=INK)
    for low, high in ((0, tall), (tall, hook[1])):
        if (high - low) * sketch.y_scale > 14:
            sketch.dimension((wide, low), (wide, high), -14, round((high - low) / M, 2))
    if not on_end:
        dimension_along(sketch, [0, *(round(x, -1) for x in hanging.points), round(wide, -1)], 0, -12)
    return sketch.picture()


def _colour_of(number: int) -> Color:
    return STATION_COLOURS[(number - 1) % len(STATION_COLOURS)]


def _site(
    title: Text,
    boxes: Mapping[int, Bounds],
    colours: Mapping[int, Color],
    areas: Sequence[ForbiddenArea],
    spots: Sequence[Point],
    size: Point,
) -> Sketch:
    xs, ys = (
        [*(end for bounds in boxes.values() for end in bounds.spans[axis]), *(spot[axis] for spot in spots)] or [0.0]
        for axis in (0, 1)
    )
    margin = SITE_MARGIN if areas else SITE_MARGIN / 2
    west, south, east, north = min(xs) - margin, min(ys) - margin, max(xs) + margin, max(ys) + margin
    sketch = Sketch(title, (east - west, north - south), size)
    _draw_axes(sketch, west, south, east, north)
    for area in areas:
        shown = shapely.Polygon(area.outline).intersection(shapely.box(west, south, east, north))
        if shown.area:
            sketch.polygon(_corners(shown), fill=STATUS_TINT[Status.FAIL], colour=RED, width=0.5, dashed=True)
            left, low, right, high = shown.bounds
            middle, angle = (shown.centroid.x, shown.centroid.y), 90 if high - low > 2 * (right - left) else 0
            sketch.text(middle, area.name[:40], colour=RED, size=SMALL, angle=angle)
    # Floors repeat one another in plan, so the highest of those that coincide is enough.
    lowest_first = sorted(boxes, key=lambda key: (colours.get(key) is RED, boxes[key].top))
    distinct = {tuple(round(end, -2) for span in boxes[key].spans[:2] for end in span): key for key in lowest_first}
    for key in distinct.values():
        colour = colours.get(key, FAINT)
        sketch.polygon(
            _corners(outline_of(boxes[key])), fill=None, colour=colour, width=0.3 if len(distinct) > MOST_DRAWN else 0.6
        )
    return sketch


def _draw_axes(sketch: Sketch, west: float, south: float, east: float, north: float) -> None:
    sketch.polygon(box(west, south, east, north), fill=None, colour=RULE, width=0.5)
    for x in (x for x in round_ticks([west, east]) if west <= x <= east):
        sketch.line((x, south), sketch.moved((x, south), 0, -3), colour=MUTED, width=0.4)
        sketch.text((x, south), round(x / M), 0, -9, colour=MUTED, size=SMALL)
    for y in (y for y in round_ticks([south, north]) if south <= y <= north):
        sketch.line((west, y), sketch.moved((west, y), -3), colour=MUTED, width=0.4)
        sketch.text((west, y), round(y / M), -5, anchor="end", colour=MUTED, size=SMALL)
    sketch.text((east, south), "X (m)", 0, -19, anchor="end", colour=MUTED, size=SMALL)
    sketch.text((west, north), "Y (m)", 0, 7, anchor="start", colour=MUTED, size=SMALL)


def _corners(shape: shapely.Geometry) -> list[Point]:
    return [(x, y) for x, y in shapely.get_coordinates(shape).tolist()]
