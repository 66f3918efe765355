"""Plans of the building with each deviation drawn where it was read, far larger than life."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from math import atan2, degrees, hypot
from typing import NamedTuple

from reportlab.lib.colors import Color

from precast.calc.checks import Status
from precast.calc.text import Text
from precast.design.mark import Kind
from precast.design.measures import UPRIGHT, Measure
from precast.design.readings import Direction
from precast.design.survey.points import FIRST_END, SECOND_END, Stand
from precast.plant.measuring import is_approved
from precast.plant.site.as_built import AsBuilt
from precast.plant.site.building import Location
from precast.reports.drawings.picture import Picture
from precast.reports.drawings.sketch import Point, Sketch, box
from precast.reports.site.wording import signed
from precast.reports.style import AMBER, GREEN, INK, MUTED, RED, RULE, WHITE
from precast.store.models.measurements import Measurement

MARGIN = 10_000
POINTS_PER_MM = 1.5
SHORTEST_ARROW, LONGEST_ARROW = 7, 50
MOST_LABELS = 60
SMALL = 6.5
POSITIONS = (Measure.COLUMN_POSITION, Measure.FOOTING_POSITION)


class Marker(NamedTuple):
    """`offset` is None for a figure that has no direction in plan."""

    at: Point
    offset: Point | None
    figure: str
    colour: Color


def deviation_plans(locations: Iterable[Location], built: Sequence[AsBuilt], size: Point) -> list[Picture]:
    """For each storey that has such readings: the tops of columns, their bases, and levels."""
    readings = {each.piece.id: each.readings for each in built}
    storeys: dict[str | None, list[Location]] = defaultdict(list)
    for location in locations:
        storeys[location.position.storey].append(location)
    everywhere = [location for found in storeys.values() for location in found]
    views: list[tuple[Text, Callable[[Stand, Sequence[Measurement]], Iterator[Marker]]]] = [
        (Text("Plumb: where each top is from its base (mm)"), _tops),
        (Text("Position: where each base is from the design (mm)"), _bases),
        (Text("Levels, above or below the design (mm)"), _levels),
    ]
    pictures = []
    for title, markers_of in views:
        for storey, here in storeys.items():
            markers = [
                m for each in here if each.piece for m in markers_of(each.stand, readings.get(each.piece.id, ()))
            ]
            if markers:
                named = Text("{title} · {storey}", title=title, storey=storey) if storey and len(storeys) > 1 else title
                pictures.append(_plan(named, _around(markers, everywhere), storey, markers, size))
    return pictures


def _tops(stand: Stand, readings: Sequence[Measurement]) -> Iterator[Marker]:
    """Of a column read at several floors, the worst."""
    by_height: dict[float | None, list[Measurement]] = defaultdict(list)
    for row in readings:
        if row.measure in UPRIGHT:
            by_height[row.height].append(row)
    if by_height:
        yield _in_plan(stand, max(by_height.values(), key=lambda rows: max(map(_share_of_limit, rows))))


def _bases(stand: Stand, readings: Sequence[Measurement]) -> Iterator[Marker]:
    if rows := [row for row in readings if row.measure in POSITIONS and row.direction is not Direction.Z]:
        yield _in_plan(stand, rows)


def _levels(stand: Stand, readings: Sequence[Measurement]) -> Iterator[Marker]:
    for row in readings:
        if row.measure is Measure.LEVEL or (row.measure in POSITIONS and row.direction is Direction.Z):
            share = {FIRST_END: 0.2, SECOND_END: 0.8}.get(row.spot, 0.5)
            yield Marker(_along(stand, share), None, signed(row.deviation), _colour([row]))


def _in_plan(stand: Stand, rows: Sequence[Measurement]) -> Marker:
    found = {row.direction: row.deviation for row in rows}
    if None in found:
        return Marker(_along(stand, 0.5), None, signed(found[None]), _colour(rows))
    dx, dy = found.get(Direction.X), found.get(Direction.Y)
    return Marker(_along(stand, 0.5), (dx or 0, dy or 0), f"{signed(dx)}; {signed(dy)}", _colour(rows))


def _along(stand: Stand, share: float) -> Point:
    x, y, _ = (start + share * (end - start) for start, end in zip(stand.start, stand.end, strict=True))
    return x, y


def _share_of_limit(row: Measurement) -> float:
    return abs(row.deviation) / (row.limit or 1)


def _colour(rows: Sequence[Measurement]) -> Color:
    if any(row.status is Status.FAIL and not is_approved(row) for row in rows):
        return RED
    return GREEN if all(row.status is Status.PASS for row in rows) else AMBER


def _around(markers: Sequence[Marker], locations: Sequence[Location]) -> list[Location]:
    """The part of the building that was measured, so that an early stage is not lost on a plan of the whole."""
    xs, ys = zip(*(marker.at for marker in markers), strict=True)
    west, east, south, north = min(xs) - MARGIN, max(xs) + MARGIN, min(ys) - MARGIN, max(ys) + MARGIN
    middles = ((each, *_along(each.stand, 0.5)) for each in locations)
    return [each for each, x, y in middles if west <= x <= east and south <= y <= north]


def _plan(
    title: Text, locations: Sequence[Location], storey: str | None, markers: Sequence[Marker], size: Point
) -> Picture:
    xs, ys = ([end[axis] for each in locations for end in (each.stand.start, each.stand.end)] for axis in (0, 1))
    sketch = Sketch(title, (max(max(xs) - min(xs), 1000), max(max(ys) - min(ys), 1000)), size)
    columns = {(each.stand.start[0], each.stand.start[1]): each for each in locations if each.stand.is_column}
    lines = {
        (each.stand.start[:2], each.stand.end[:2])
        for each in locations
        if each.position.storey == storey or each.stand.kind is Kind.BEAM
    }
    sketch.lines(sorted(lines), colour=RULE, width=0.6)
    for at, column in columns.items():
        outline = box(*sketch.moved(at, -2, -2), *sketch.moved(at, 2, 2))
        sketch.polygon(outline, fill=INK if column.standing else WHITE, colour=MUTED, width=0.4)
        if len(columns) <= MOST_LABELS:
            sketch.text(at, column.stand.name, -5, 7, anchor="end", colour=MUTED, size=SMALL)
    for marker in sorted(markers, key=lambda marker: marker.colour is RED):
        _draw(sketch, marker, labelled=len(markers) <= MOST_LABELS or marker.colour is not GREEN)
    _key(sketch, (min(xs), min(ys)), arrows=any(marker.offset for marker in markers))
    return sketch.picture()


def _draw(sketch: Sketch, marker: Marker, *, labelled: bool) -> None:
    dx, dy = marker.offset or (0, 0)
    length = min(hypot(dx, dy) * POINTS_PER_MM, LONGEST_ARROW)
    if length < SHORTEST_ARROW:
        sketch.dot(marker.at, 4.5 / sketch.x_scale, fill=marker.colour)
    else:
        tip = sketch.moved(marker.at, *(length * part / hypot(dx, dy) for part in (dx, dy)))
        sketch.arrow(tip, degrees(atan2(dy, dx)), length=length, colour=marker.colour)
    if labelled:
        below = min(length * dy / (hypot(dx, dy) or 1), 0)
        sketch.text(marker.at, marker.figure, 0, below - 8, colour=marker.colour, size=SMALL, bold=marker.colour is RED)


def _key(sketch: Sketch, corner: Point, *, arrows: bool) -> None:
    origin = sketch.moved(corner, 0, -56)
    for name, dx, dy, angle in (("X", 20, 0, 0), ("Y", 0, 20, 90)):
        sketch.arrow(sketch.moved(origin, dx, dy), angle, length=20, colour=MUTED)
        sketch.text(origin, name, 1.3 * dx, 1.3 * dy, colour=MUTED, size=SMALL)
    if arrows:
        tip = sketch.moved(origin, 55 + 20 * POINTS_PER_MM, 0)
        sketch.arrow(tip, 0, length=20 * POINTS_PER_MM, colour=INK)
        sketch.text(tip, "20 mm", 4, 0, anchor="start", size=SMALL)
