"""A cross-section with its steel."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from reportlab.lib.colors import Color

from precast.calc.text import Text
from precast.design.description.layout import Bar
from precast.design.mark import Mark
from precast.design.prestress.strands import Strand
from precast.design.reinforcement import bars_of
from precast.design.shapes import BaseShape, Pile, Topping
from precast.language import say, show
from precast.mechanics.sections.outline import Outline, oval
from precast.reports.drawings.picture import Picture
from precast.reports.drawings.sketch import Point, Sketch, box
from precast.reports.inputs import phrase
from precast.reports.style import INK, MUTED, STEEL, STRAND, TOPPING, WHITE

ROOM = (230, 110)
MOST_LEVELS_NAMED = 6
LINE_OF_TEXT = 11


class Callout(NamedTuple):
    place: Point
    words: str
    colour: Color = INK


def section_picture(mark: Mark) -> Picture | None:
    if mark.section is None:
        return _envelope(mark.envelope) if mark.envelope else None
    shape, bars = mark.section, bars_of(mark)
    strands = mark.prestress.strands_in(shape) if mark.prestress else ()
    sketch = section_sketch(shape, mark.topping)
    callouts = [*draw_bars(sketch, bars, by_level=not isinstance(shape, Pile)), *draw_strands(sketch, strands)]
    if mark.stirrups and mark.cover_mm:
        hoops = list(_stirrups(shape, mark.cover_mm + mark.stirrups.diameter_mm / 2))
        for hoop in hoops:
            sketch.polygon(hoop, fill=None, colour=STEEL, width=0.7)
        beside = max((x for hoop in hoops[:1] for x, _ in hoop), default=shape.width / 2)
        callouts.append(Callout((beside, shape.depth / 2), phrase(mark.stirrups)))
    if mark.topping:
        place = shape.top_flange_width / 2, shape.depth + mark.topping.h_mm / 2
        callouts.append(Callout(place, say("topping"), MUTED))
    call_out(sketch, callouts, max(shape.width, (mark.topping and mark.topping.b_mm) or 0) / 2)
    return sketch.picture()


def section_sketch(shape: BaseShape, topping: Topping | None = None) -> Sketch:
    """The concrete and its dimensions."""
    cap = topping.outline_on(shape) if topping else shape.outline
    left, half = min(cap.left, shape.outline.left), shape.width / 2
    sketch = Sketch(Text("Section (cm)"), (-2 * left, cap.top), ROOM)
    sketch.polygon(shape.outline.rings[0], shape.outline.rings[1:])
    sketch.dimension((-half, 0), (half, 0), -10)
    sketch.dimension((left, 0), (left, shape.depth), 10)
    if topping:
        sketch.polygon(cap.rings[0], fill=TOPPING, width=0.5, hatched=True)
        sketch.dimension((left, shape.depth), (left, cap.top), 10)
    webs = shape.outline.spans(shape.depth / 2)
    if not isinstance(shape, Pile) and len(shape.outline.rings) == 1 and webs[0][1] - webs[0][0] < 0.95 * shape.width:
        sketch.dimension((webs[0][0], cap.top), (webs[0][1], cap.top), 8)
    return sketch


def draw_bars(sketch: Sketch, bars: Sequence[Bar], by_level: bool = True) -> list[Callout]:
    levels: dict[int, list[Bar]] = defaultdict(list)
    for bar in bars:
        sketch.dot((bar.x, bar.y), bar.diameter)
        levels[round(bar.y)].append(bar)
    groups = levels.values() if len(levels) <= (MOST_LEVELS_NAMED if by_level else 0) else [bars]
    return [Callout(max(group)[:2], _counted([bar.diameter for bar in group])) for group in groups]


def call_out(sketch: Sketch, callouts: Sequence[Callout], edge: float) -> None:
    """Down the right-hand side, moved up where they would overlap."""
    free = float("-inf")
    for (x, y), words, colour in sorted(callouts, key=lambda callout: callout.place[1]):
        level = max(y * sketch.y_scale, free)
        sketch.leader((x, y), words, (edge - x) * sketch.x_scale + 9, level - y * sketch.y_scale, colour=colour)
        free = level + LINE_OF_TEXT


def draw_strands(sketch: Sketch, strands: Sequence[Strand]) -> Iterator[Callout]:
    """A sleeved strand is an open ring."""
    rows: dict[int, list[Strand]] = defaultdict(list)
    for strand in strands:
        sketch.dot((strand.x, strand.y), strand.diameter, fill=WHITE if strand.debonded else STRAND, colour=STRAND)
        rows[strand.row].append(strand)
    for row in rows.values():
        words = say("{count} strand Ø{size}|{count} strands Ø{size}", count=len(row), size=row[0].diameter)
        if sleeved := sum(1 for strand in row if strand.debonded):
            words = say("{strands} ({count} sleeved)", strands=words, count=sleeved)
        yield Callout(max(row)[:2], words, STRAND)


def _counted(diameters: Sequence[float]) -> str:
    return " + ".join(f"{count}Ø{show(size)}" for size, count in sorted(Counter(diameters).items(), reverse=True))


def _stirrups(shape: BaseShape, inset: float) -> Iterator[Sequence[Point]]:
    """One hoop to a web, the right-hand one first. A mark gives no bending schedule, so these are only a sketch."""
    if isinstance(shape, Pile):
        yield oval((0, shape.depth / 2), shape.depth - 2 * inset, shape.depth - 2 * inset)
        return
    solid, depth = Outline(shape.outline.rings[0]), shape.depth
    for below, above in reversed(list(zip(solid.spans(0.49 * depth), solid.spans(0.51 * depth), strict=False))):

        def face(side: int, y: float, below: Point = below, above: Point = above) -> Point:
            x = below[side] + (above[side] - below[side]) * (y / depth - 0.49) / 0.02
            return x + (-inset if side else inset), y

        hoop = [face(0, inset), face(1, inset), face(1, depth - inset), face(0, depth - inset)]
        if hoop[0][0] < hoop[1][0] and all(solid.clearance(corner) > inset / 2 for corner in hoop):
            yield hoop
    yield from _flange_hoops(solid, inset)


def _flange_hoops(solid: Outline, inset: float) -> Iterator[Sequence[Point]]:
    levels = sorted({y for _, y in solid.rings[0]})
    for low, high in {(levels[0], levels[1]), (levels[-2], levels[-1])} if len(levels) > 2 else ():
        for left, right in solid.spans((low + high) / 2):
            hoop = box(left + inset, low + inset, right - inset, high - inset)
            is_flange = right - left > solid.width_at(solid.top / 2) + inset and high - low > 2.5 * inset
            if is_flange and all(solid.clearance(corner) > inset / 2 for corner in hoop):
                yield hoop


def _envelope(envelope: BaseShape) -> Picture:
    sketch = Sketch(Text("Overall size (cm)"), (envelope.width, envelope.depth), ROOM)
    sketch.polygon(box(0, 0, envelope.width, envelope.depth), fill=None, colour=MUTED, dashed=True)
    sketch.dimension((0, 0), (envelope.width, 0), -10)
    sketch.dimension((0, 0), (0, envelope.depth), 10)
    return sketch.picture()
