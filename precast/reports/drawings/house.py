"""A building's plans, with each member named, and coloured if it does not pass."""

from collections.abc import Mapping, Sequence
from itertools import pairwise

from reportlab.lib.colors import Color

from precast.calc.checks import Status
from precast.calc.text import Text
from precast.calc.units import CM, M
from precast.design.house.description import Area, House, PlanBeam, PlanStair
from precast.design.house.design import base_of
from precast.design.house.layout import footing_name, lift_name
from precast.design.house.result import HouseDesign
from precast.reports.drawings.picture import Picture
from precast.reports.drawings.sketch import Point, Sketch, box
from precast.reports.style import ACCENT, CONCRETE, INK, MUTED, STATUS_COLOUR, STATUS_TINT, STEEL, TINT, TOPPING

SIZE = 430, 300
SMALL = 6.5
Statuses = Mapping[str, Status]


def house_plans(design: HouseDesign) -> list[Picture]:
    """In the order of the design's groups: from the roof down to the footings."""
    statuses = {member.name: member.status for member in design.members}
    return [*storey_plans(design.given, statuses), _foundations(design)]


def storey_plans(house: House, statuses: Statuses) -> list[Picture]:
    """They need no design, and so show a draft whose members do not yet meet."""
    return [_storey(house, level, statuses) for level in reversed(range(len(house.storeys)))]


def _sketch(title: object, house: House) -> Sketch:
    """With the columns' lines dimensioned in metres."""
    corners = [column.place for column in house.columns]
    for storey in house.storeys:
        corners += [corner for area in (*storey.slabs, *storey.stairs) for corner in _outline(area)]
        corners += [corner for beam in storey.beams for corner in _beam_outline(beam)]
    xs, ys = zip(*(corners or [(0, 0)]), strict=True)
    sketch = Sketch(title, (max(max(xs) - min(xs), 1 * M), max(max(ys) - min(ys), 1 * M)), SIZE)
    for axis, edge, offset in ((0, max(ys), 42), (1, min(xs), 42)):
        lines = sorted({column.place[axis] for column in house.columns})
        for near, far in pairwise(lines):
            ends = [(edge, at) if axis else (at, edge) for at in (near, far)]
            sketch.dimension(ends[0], ends[1], offset, unit=M)
    return sketch


def _outline(area: Area) -> list[Point]:
    return box(area.west_mm, area.south_mm, area.east_mm, area.north_mm)


def _beam_outline(beam: PlanBeam) -> list[Point]:
    corners = box(beam.from_mm, beam.at_mm - beam.b_mm / 2, beam.to_mm, beam.at_mm + beam.b_mm / 2)
    return [(y, x) for x, y in corners] if beam.along.number else corners


def _middle(outline: Sequence[Point]) -> Point:
    return (outline[0][0] + outline[2][0]) / 2, (outline[0][1] + outline[2][1]) / 2


def _paint(status: Status | None, usual: Color, bad: Mapping[Status, Color] = STATUS_TINT) -> Color:
    return usual if status in (None, Status.PASS) else bad[status]


def _storey(house: House, level: int, statuses: Statuses) -> Picture:
    storey = house.storeys[level]
    sketch = _sketch(storey.name, house)
    for slab in storey.slabs:
        sketch.polygon(_outline(slab), fill=_paint(statuses.get(slab.name), TINT), colour=MUTED, width=0.4)
        sketch.text(_middle(_outline(slab)), f"{slab.name}  h={slab.h_mm / CM:g}", 0, -2, bold=True, size=7.5)
    for stair in storey.stairs:
        _flight(sketch, stair, _paint(statuses.get(stair.name), TOPPING))
    for beam in storey.beams:
        sketch.polygon(_beam_outline(beam), fill=_paint(statuses.get(beam.name), CONCRETE, STATUS_COLOUR), width=0.5)
    for beam in storey.beams:
        words, colour = (
            f"{beam.name} {beam.b_mm / CM:g}×{beam.h_mm / CM:g}",
            _paint(statuses.get(beam.name), ACCENT, STATUS_COLOUR),
        )
        if beam.along.number:
            start = beam.at_mm - beam.b_mm / 2, beam.from_mm
            sketch.text(start, words, -5, 22, anchor="start", angle=90, size=SMALL, colour=colour)
        else:
            sketch.text(
                (beam.from_mm, beam.at_mm + beam.b_mm / 2), words, 26, 5, anchor="start", size=SMALL, colour=colour
            )
    for column in filter(lambda column: column.reaches(level), house.columns):
        (x, y), u, v = column.place, column.hx_mm / 2, column.hy_mm / 2
        colour = _paint(statuses.get(lift_name(column, level)), STEEL, STATUS_COLOUR)
        sketch.polygon(box(x - u, y - v, x + u, y + v), fill=colour, colour=colour)
        sketch.text((x + u, y + v), column.name, 1, 5, anchor="start", size=SMALL, bold=True, colour=colour)
    return sketch.picture()


def _flight(sketch: Sketch, stair: PlanStair, fill: Color) -> None:
    axis, way = stair.head.axis, 1 if stair.head.end else -1
    sketch.polygon(_outline(stair), fill=fill, colour=MUTED, width=0.4)
    first, count = stair.line(stair.head.opposite) + way * stair.lower_landing_mm, round(stair.flight / stair.going_mm)
    for step in range(count + 1):
        at = first + way * stair.flight * step / count
        sketch.line(*((edge, at) if axis else (at, edge) for edge in stair.range(1 - axis)), colour=MUTED, width=0.3)
    along, across = first + way * stair.flight / 2, sum(stair.range(1 - axis)) / 2
    arrow = "←→↓↑"[2 * axis + stair.head.end]
    sketch.text((across, along) if axis else (along, across), f"{stair.name} {arrow}", size=SMALL, bold=True)


def _foundations(design: HouseDesign) -> Picture:
    sketch = _sketch(Text("Footings"), design.given)
    for column, footing in zip(design.given.columns, design.footings, strict=True):
        (west, east), (south, north) = base_of(column, footing)
        (x, y), u, v = column.place, column.hx_mm / 2, column.hy_mm / 2
        sketch.polygon(box(west, south, east, north), fill=_paint(footing.status, CONCRETE), width=0.5)
        sketch.polygon(box(x - u, y - v, x + u, y + v), fill=STEEL, colour=INK)
        sizes = "×".join(f"{size / CM:g}" for size in (*footing.sides, footing.depth))
        sketch.text(((west + east) / 2, south), footing_name(column), 0, -6, size=SMALL, bold=True)
        sketch.text(((west + east) / 2, south), sizes, 0, -14, size=SMALL)
    return sketch.picture()
