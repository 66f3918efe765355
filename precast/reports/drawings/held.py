"""A piece on its slings or supports, over its moment diagram."""

from collections import defaultdict
from collections.abc import Sequence
from math import cos, degrees, radians, sin

from precast.calc.checks import Phase
from precast.calc.text import Text
from precast.calc.units import DEG, KNM, Quantity
from precast.design.handling.situations import Hold, Situation
from precast.design.mark import Mark
from precast.mechanics.beams import Diagram, Loading
from precast.reports.drawings.elevation import dimension_along, draw_body, draw_device, draw_loop, side_view
from precast.reports.drawings.picture import Picture
from precast.reports.drawings.sketch import Sketch, box
from precast.reports.style import ACCENT, ACCENT_TINT, INK, MUTED, WHITE

LENGTH_ON_PAPER = 215
DIAGRAM_DEPTH = 34
UNKNOWN_DEPTH = 1 / 20


def held_pictures(mark: Mark, situations: Sequence[Situation], moments: bool) -> list[Picture]:
    """Phases that hold the piece alike share one picture."""
    alike: dict[tuple[Hold, tuple[float, ...]], list[Situation]] = defaultdict(list)
    for situation in situations:
        alike[situation.hold, situation.diagram.supports].append(situation)
    return [_held(mark, same[0], [situation.phase for situation in same], moments) for same in alike.values()]


def service_picture(mark: Mark, diagram: Diagram) -> Picture:
    """`diagram` covers the span, which lies in the middle of the piece."""
    length = mark.length_mm or diagram.loading.length
    sketch, depth = _with_body(Text("Service: every load, characteristic"), mark, length)
    overhang = (length - diagram.loading.length) / 2
    draw_load(sketch, overhang, length - overhang, depth)
    for x in diagram.supports:
        sketch.support((x + overhang, 0))
    draw_moments(sketch, diagram, 0, start=overhang)
    return sketch.picture()


def two_point_picture(
    title: Text, length: float, overhang: float, weight: float | None, slung: bool = False
) -> Picture:
    """A uniform piece of which little else is known."""
    depth, points = UNKNOWN_DEPTH * length, (overhang, length - overhang)
    sketch = side_view(title, length, depth, LENGTH_ON_PAPER)
    sketch.polygon(box(0, 0, length, depth))
    for x in points:
        if slung:
            draw_loop(sketch, (x, depth))
            draw_slings(sketch, [x], depth, None)
        else:
            sketch.support((x, 0))
    if weight:
        draw_moments(sketch, Diagram(Loading.uniform(length, weight), points[:1], points[1:]), 0)
    else:
        dimension_along(sketch, [0, *points, length], 0, -14)
    return sketch.picture()


def draw_load(sketch: Sketch, start: float, end: float, level: float) -> None:
    for index in range(13):
        sketch.arrow((start + (end - start) * index / 12, level), -90, length=11, colour=MUTED)
    sketch.line(sketch.moved((start, level), 0, 11), sketch.moved((end, level), 0, 11), colour=MUTED)


def draw_slings(sketch: Sketch, places: Sequence[float], level: float, angle: float | None) -> None:
    """At their true angle, leaning towards the hook."""
    middle, slope = (min(places) + max(places)) / 2, 90 if angle is None else degrees(angle)
    for x in places:
        way = slope if x <= middle else 180 - slope
        sketch.pull(sketch.moved((x, level), 6 * cos(radians(way)), 6 * sin(radians(way))), way)
    if angle is not None:
        sketch.text((min(places), level), Quantity(angle, DEG), 14, 7, anchor="start", colour=ACCENT)


def draw_moments(sketch: Sketch, diagram: Diagram, below: float, factor: float = 1, start: float = 0) -> None:
    """Under the piece and a chain of dimensions, on the side that is stretched."""
    length, sag, hog = diagram.loading.length, diagram.sagging, diagram.hogging
    dimension_along(sketch, [0, *(start + x for x in diagram.supports), length + 2 * start], below, -14)
    scale = DIAGRAM_DEPTH / sketch.y_scale / max(sag.size + hog.size, 1e-9)
    axis = sketch.moved((0, below), 0, -43 if hog.size else -32)[1] - hog.size * scale
    curve = [(start + x, axis - moment * scale) for x, moment in diagram.moments()]
    sketch.polygon([(start, axis), *curve, (start + length, axis)], fill=ACCENT_TINT, colour=ACCENT, width=0.7)
    for (x, size), side in ((sag, -1), (hog, 1)):
        if size:
            peak = Quantity(-side * factor * size, KNM)
            sketch.text((start + x, axis + side * size * scale), peak, 0, 7 * side, colour=ACCENT, bold=True)


def _held(mark: Mark, situation: Situation, phases: Sequence[Phase], moments: bool) -> Picture:
    diagram, hold = situation.diagram, situation.hold
    title = Text("{phase}: {hold}", phase=list(dict.fromkeys(phases)), hold=situation.where or hold)
    title = Text("{held}, own weight", held=title) if moments else Text("{held} (m)", held=title)
    sketch, depth = _with_body(title, mark, diagram.loading.length, on_edge=hold is Hold.ON_EDGE)
    lifted = diagram.supports[1:] if hold is Hold.STANDING else () if hold is Hold.SUPPORTS else diagram.supports
    below = -max((corbel.length_mm for corbel in mark.corbels if corbel.faces > 1), default=0)
    for x in diagram.supports:
        if x not in lifted:
            sketch.support((x, 0))
        elif situation.is_slung:
            draw_device(sketch, mark, (x, depth))
    if lifted:
        draw_slings(sketch, lifted, depth, situation.sling_angle)
    draw_centre_of_gravity(sketch, diagram.loading.centre, depth / 2)
    if moments:
        draw_moments(sketch, diagram, below)
    else:
        dimension_along(sketch, [0, *diagram.supports, diagram.loading.length], below, -14)
    return sketch.picture()


def _with_body(title: Text, mark: Mark, length: float, on_edge: bool = False) -> tuple[Sketch, float]:
    shape = mark.section or mark.envelope
    depth = UNKNOWN_DEPTH * length if shape is None else shape.width if on_edge else shape.depth
    sketch = side_view(title, length, depth, LENGTH_ON_PAPER)
    if shape is None or on_edge:
        sketch.polygon(box(0, 0, length, depth), dashed=shape is None)
    else:
        draw_body(sketch, mark, shape, length)
    for hole in mark.openings if on_edge == mark.is_plate else ():
        middle = depth / 2 + hole.offset_mm
        sketch.polygon(box(hole.start, middle - hole.width_mm / 2, hole.end, middle + hole.width_mm / 2), fill=WHITE)
    return sketch, depth


def draw_centre_of_gravity(sketch: Sketch, x: float, y: float) -> None:
    sketch.dot((x, y), 6 / sketch.x_scale, fill=WHITE, colour=INK)
    for dx, dy in ((3, 0), (0, 3)):
        sketch.line(sketch.moved((x, y), -dx, -dy), sketch.moved((x, y), dx, dy), width=0.5)
