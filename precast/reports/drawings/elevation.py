"""A piece from the side and from above. A slender one is drawn deeper than it is, so that it can be read."""

from collections.abc import Sequence
from itertools import pairwise
from math import cos, hypot, pi, sin

from precast.calc.text import Text
from precast.calc.units import DEG, M
from precast.codes.nbr9062.lifting import Device
from precast.design.handling.seats import side_distance
from precast.design.handling.situations import Situation, rows_of
from precast.design.mark import Mark
from precast.design.parts.bearing import End
from precast.design.reinforcement import bars_of
from precast.design.shapes import BaseShape, StairFlight
from precast.language import say
from precast.reports.drawings.picture import Picture
from precast.reports.drawings.sketch import Point, Sketch, box
from precast.reports.style import ACCENT, FAINT, MUTED, STEEL, STRAND, TOPPING, WHITE

LENGTH_ON_PAPER = 290
SHALLOWEST, DEEPEST = 16, 110
MOST_STIRRUPS_DRAWN = 120
ROOM_FOR_A_FIGURE = 17
EYE = 2.6


def side_view(title: object, length: float, depth: float, width: float = LENGTH_ON_PAPER, least: float = 12) -> Sketch:
    return Sketch(title, (length, depth), (width, min(max(width * depth / length, least), DEEPEST)), stretch=True)


def elevation_picture(mark: Mark, loops: Sequence[float]) -> Picture | None:
    shape, length = mark.section or mark.envelope, mark.length_mm
    if shape is None or length is None:
        return None
    sketch = side_view(Text("Elevation (m)"), length, shape.depth, least=SHALLOWEST if mark.is_plate else 26)
    if mark.topping:
        sketch.polygon(box(0, shape.depth, length, shape.depth + mark.topping.h_mm), fill=TOPPING, width=0.4)
    draw_body(sketch, mark, shape, length)
    _draw_steel(sketch, mark, shape, length)
    _draw_openings(sketch, mark, shape)
    for x in loops:
        draw_device(sketch, mark, (x, shape.depth), mark.loop_embedment_mm)
    for corbel in mark.corbels:
        top = corbel.level_mm, shape.depth + corbel.length_mm
        sketch.text(top, say("{name} at {level}", name=corbel.name, level=corbel.level_mm / M), 0, 7, anchor="end")
    if mark.socket and (embedded := mark.socket.embedment_mm):
        sketch.polygon(box(0, 0, min(embedded, length), shape.depth), fill=None, width=0.4, hatched=True)
        sketch.dimension((0, shape.depth), (min(embedded, length), shape.depth), 8, unit=M)
    below = -max((corbel.length_mm for corbel in mark.corbels if corbel.faces > 1), default=0)
    dimension_along(sketch, [0, *loops, length], below, -10, overall=True)
    return sketch.picture()


def plan_picture(lifted: Situation, loops: Sequence[float]) -> Picture | None:
    """Of a plate, with its openings and its loops."""
    mark, length = lifted.piece.mark, lifted.piece.length
    if not mark.is_plate or mark.section is None:
        return None
    half = mark.section.width / 2
    sketch = Sketch(Text("Plan (m)"), (length, 2 * half), (LENGTH_ON_PAPER, DEEPEST))
    holes = [_opening(hole.start, hole.end, hole.offset_mm, hole.width_mm) for hole in mark.openings]
    sketch.polygon(box(0, -half, length, half), holes)
    first = side_distance(lifted.piece) - half
    rows = [first, -first][: rows_of(lifted.piece)]
    for x in loops:
        sketch.line((x, -half), (x, half), colour=ACCENT, width=0.4, dashed=True)
        for y in rows:
            sketch.dot((x, y), 6 / sketch.x_scale, fill=WHITE, colour=ACCENT)
    dimension_along(sketch, [0, *(x for hole in mark.openings for x in (hole.start, hole.end)), length], -half, -10)
    sketch.dimension((0, -half), (0, half), 10, unit=M)
    sketch.dimension((length, -half), (length, first), -10, unit=M)
    return sketch.picture()


def draw_body(sketch: Sketch, mark: Mark, shape: BaseShape, length: float) -> None:
    """The concrete, with its dapped ends, steps and corbels."""
    depth = shape.depth
    near = _end(mark, End.START, depth)
    far = [(length - x, y) for x, y in reversed(_end(mark, End.END, depth))]
    sketch.polygon([*near, *far, *_steps(shape, length)], dashed=mark.section is None)
    for corbel in mark.corbels:
        level, reach = corbel.level_mm, corbel.length_mm
        profile = [(level, 0), (level, reach), (level - corbel.outer_height, reach), (level - corbel.h_mm, 0)]
        sketch.polygon([(x, depth + out) for x, out in profile])
        if corbel.faces > 1:
            sketch.polygon([(x, -out) for x, out in profile])


def draw_device(sketch: Sketch, mark: Mark, place: Point, embedment: float | None = None) -> None:
    """`place` is on the top face."""
    if mark.loop is None:
        sketch.line(place, sketch.moved(place, 0, 7), colour=ACCENT, dashed=True)
    elif mark.loop.material is Device.HOLE:
        sketch.dot((place[0], place[1] - min(embedment or place[1], place[1] / 2)), fill=WHITE, colour=ACCENT)
    else:
        lean = 0 if mark.loop.material is Device.ANCHOR else pi / 2 - (mark.sling_angle_deg or 90) * DEG
        legs = min(embedment or 0, 0.9 * place[1] / cos(lean)) * sketch.y_scale
        draw_loop(sketch, place, legs, lean if 2 * place[0] <= (mark.length_mm or 0) else -lean)


def draw_loop(sketch: Sketch, place: Point, legs: float = 0, lean: float = 0) -> None:
    """`legs` is in points, and `lean` is to the right of upright."""
    arch = [(EYE * cos(pi * step / 10), EYE * (1.5 + sin(pi * step / 10))) for step in range(11)]
    path = [(EYE, -legs), *arch, (-EYE, -legs)]
    turned = [(x * cos(lean) + y * sin(lean), y * cos(lean) - x * sin(lean)) for x, y in path]
    sketch.line(*(sketch.moved(place, *offset) for offset in turned), colour=ACCENT, width=1.1)


def dimension_along(sketch: Sketch, places: Sequence[float], y: float, offset: float, overall: bool = False) -> None:
    """A chain in metres. An end's figure that has no room stands outside it."""
    stations = sorted(set(places))
    for start, end in pairwise(stations):
        cramped = (end - start) * sketch.x_scale < ROOM_FOR_A_FIGURE
        sketch.dimension((start, y), (end, y), offset, "" if cramped else None, M)
        if cramped and start == stations[0]:
            sketch.text((start, y), (end - start) / M, -4, offset, anchor="end")
        elif cramped and end == stations[-1]:
            sketch.text((end, y), (end - start) / M, 4, offset, anchor="start")
    if overall and len(stations) > 2:
        sketch.dimension((stations[0], y), (stations[-1], y), offset - 15, unit=M)


def _end(mark: Mark, end: End, depth: float) -> list[Point]:
    """From the top face down to the soffit, inwards from the end."""
    nibs = (bearing.dapped_end for bearing in mark.bearings if bearing.end in (end, End.BOTH))
    if (nib := next(nibs, None)) is None or nib.h_mm >= depth:
        return [(0, depth), (0, 0)]
    reach, seat = nib.length_mm or 2 * nib.a_mm, depth - nib.h_mm
    return [(0, depth), (0, seat), (reach, seat), (reach, 0)]


def _steps(shape: BaseShape, length: float) -> list[Point]:
    """From the far end back."""
    if not isinstance(shape, StairFlight):
        return []
    pitch = hypot(shape.riser_mm, shape.going_mm)
    nose, height = shape.riser_mm**2 / pitch, shape.depth + shape.riser_mm * shape.going_mm / pitch
    starts = [step * pitch for step in reversed(range(min(int(length / pitch), 60)))]
    return [corner for x in starts for corner in ((x + pitch, shape.depth), (x + nose, height))]


def _draw_steel(sketch: Sketch, mark: Mark, shape: BaseShape, length: float) -> None:
    cover = mark.cover_mm or 0

    def reach(y: float) -> Point:
        near, far = (_end(mark, end, shape.depth) for end in (End.START, End.END))
        return cover + near[-1][0] * (y < near[1][1]), length - cover - far[-1][0] * (y < far[1][1])

    if mark.stirrups and cover and mark.section:
        start, end = reach(0)
        count = int((end - start) / mark.stirrups.spacing_mm)
        for index in range(count + 1) if 0 < count <= MOST_STIRRUPS_DRAWN else ():
            x = start + (end - start) * index / count
            sketch.line((x, cover), (x, shape.depth - cover), colour=FAINT, width=0.4)
    for y in sorted({round(bar.y, 0) for bar in bars_of(mark)}):
        sketch.line(*((x, y) for x in reach(y)), colour=STEEL, width=0.7)
    for row in mark.prestress.rows if mark.prestress else ():
        sleeve, y = max((debonding.length_mm for debonding in row.debonded), default=0), row.y_mm
        sketch.line((sleeve, y), (length - sleeve, y), colour=STRAND)
        for start, end in ((0, sleeve), (length - sleeve, length)) if sleeve else ():
            sketch.line((start, y), (end, y), colour=STRAND, dashed=True)


def _draw_openings(sketch: Sketch, mark: Mark, shape: BaseShape) -> None:
    for hole in mark.openings:
        if mark.is_plate:
            sketch.polygon(box(hole.start, 0, hole.end, shape.depth), fill=None, colour=MUTED, dashed=True)
        else:
            sketch.polygon(_opening(hole.start, hole.end, shape.depth / 2 + hole.offset_mm, hole.width_mm), fill=WHITE)


def _opening(start: float, end: float, centre: float, width: float) -> list[Point]:
    return box(start, centre - width / 2, end, centre + width / 2)
