"""A slab on plan: its bars, and the forces that they are for."""

from collections.abc import Sequence

from precast.calc.rules import worked
from precast.calc.text import Text
from precast.calc.units import CM, KN_PER_M, KNM_PER_M, Quantity
from precast.design.members.slab.description import Slab
from precast.design.members.slab.design import SlabDesign
from precast.mechanics.plates.panel import ENDS, Side, Support
from precast.reports.drawings.members import callout
from precast.reports.drawings.picture import Picture
from precast.reports.drawings.sketch import Point, Sketch, box
from precast.reports.style import ACCENT, FAINT, MUTED, STEEL, STRAND, WHITE

SIZE = 215, 190
LONGEST_DRAWN = 2.2


def draw(design: SlabDesign) -> Sequence[Picture]:
    return [_bars(design), _forces(design)]


def _at(axis: int, along: float, across: float) -> Point:
    return (across, along) if axis else (along, across)


def _sketch(title: Text, slab: Slab) -> Sketch:
    """A long narrow slab is drawn wider than it is, to hold its labels."""
    l_x, l_y = slab.clear.spans
    shape = min(max(l_x / l_y, 1 / LONGEST_DRAWN), LONGEST_DRAWN)
    width = min(SIZE[0] * max(shape / 1.6, 1), SIZE[1] * shape)
    sketch = Sketch(title, (l_x, l_y), (width, width / shape), stretch=True)
    west, east, south, north = (slab.edge(side).bearing for side in Side)
    sketch.polygon(box(-west, -south, l_x + east, l_y + north))
    sketch.polygon(box(0, 0, l_x, l_y), fill=WHITE, width=0.5)
    for side in slab.clear.held:
        if slab.edge(side).support is Support.FIXED:
            face, way = side.end * slab.clear.spans[side.axis], 1 if side.end else -1
            far = _at(side.axis, face + way * slab.edge(side).width_mm, slab.clear.length(side))
            sketch.polygon(box(*_at(side.axis, face, 0), *far), fill=FAINT, hatched=True, width=0.5)
    for load in slab.concentrated:
        u, v = load.side_x_mm / 2, load.side_y_mm / 2
        sketch.polygon(
            box(load.x_mm - u, load.y_mm - v, load.x_mm + u, load.y_mm + v), fill=None, colour=MUTED, dashed=True
        )
    return sketch


def _bars(design: SlabDesign) -> Picture:
    slab, spans = design.given, design.given.clear.spans
    sketch = _sketch(Text("Bars: bottom in full lines, top dashed (cm)"), slab)
    for axis, bar in enumerate(design.bottom):
        near, far = (slab.edge(side).bearing - slab.cover for side in ENDS[axis])
        across = (0.16, 0.86)[axis] * spans[1 - axis]
        sketch.line(_at(axis, -near, across), _at(axis, spans[axis] + far, across), colour=STEEL, width=1.3)
        middle = _at(axis, (0.44, 0.58)[axis] * spans[axis], across)
        sketch.text(middle, callout(design, bar), -6 * axis, 6 * (1 - axis), angle=90 * axis, size=7)
    for side in slab.clear.held:
        stretches = [steel for steel in design.top if steel.side is side]
        way, face = 1 if side.end else -1, side.end * spans[side.axis]
        axis_of_support = face + way * slab.edge(side).width_mm / 2
        for index, steel in enumerate(stretches):
            across = (0.3 + 0.4 * (index + 0.5) / len(stretches)) * spans[1 - side.axis]
            inward, outward = steel.reach[0], min(steel.reach[1], 0.12 * spans[side.axis] + 100)
            ends = (_at(side.axis, axis_of_support + way * reach, across) for reach in (-inward, outward))
            sketch.line(*ends, colour=STRAND, width=1.3, dashed=True)
            words = (
                callout(design, steel.bar)
                if steel.is_billed
                else Text("see {name}", name=steel.neighbour and steel.neighbour.name)
            )
            furthest = max(min(each.reach[1], 0.12 * spans[side.axis] + 100) for each in stretches)
            beyond = _at(side.axis, axis_of_support + way * furthest, spans[1 - side.axis] / 2)
            sketch.text(
                beyond,
                words,
                *_at(side.axis, way * (9 + 9 * index), 0),
                angle=90 * (1 - side.axis),
                colour=STRAND,
                size=7,
            )
    drawn = [*design.bottom, *(steel.bar for steel in design.top)]
    for index, bar in enumerate(bar for bar in design.bars if bar not in drawn):
        words = Text("{where}: {cause}", where=bar.role, cause=callout(design, bar))
        sketch.text((spans[0] / 2, 0), words, 0, -52 - 9 * index, colour=STRAND, size=7)
    return sketch.picture()


def _forces(design: SlabDesign) -> Picture:
    slab, forces, spans = design.given, design.forces, design.given.clear.spans
    sketch = _sketch(Text("Moments and reactions under g + q; fixed edges hatched"), slab)
    for side in slab.clear.held:
        if region := slab.clear.region(side):
            sketch.polygon(region, fill=None, colour=FAINT, width=0.4)
        with worked(False):
            figures = [Quantity(round(forces.shear(side), 2), KN_PER_M)]
        if moment := max(steel.moment for steel in design.top if steel.side is side):
            figures.append(Quantity(-round(moment, -1), KNM_PER_M))
        way = 1 if side.end else -1
        middle = _at(side.axis, side.end * spans[side.axis] + way * slab.edge(side).width_mm, spans[1 - side.axis] / 2)
        for index, figure in enumerate(figures):
            offset = _at(side.axis, way * (7 + 9 * index), 0)
            sketch.text(middle, figure, *offset, angle=90 * (1 - side.axis), size=7, colour=(ACCENT, STRAND)[index])
    centre, values = (spans[0] / 2, spans[1] / 2), {value.key: value.figure for value in design.values}
    sketch.text(centre, Text("{name}, h = {h}", name=slab.name, h=Quantity(slab.h_mm, CM)), 0, 17, bold=True)
    sketch.text(centre, Text("{hx} × {hy}", hx=spans[0] / CM, hy=Quantity(spans[1], CM)), 0, 6, size=7)
    for index, key in enumerate(("mx", "my")):
        moment_shown = Quantity(round(float(values[f"{key}_knm_per_m"] or 0), -1), KNM_PER_M)
        sketch.text(centre, Text("{name} = {value}", name=key, value=moment_shown), 0, -5 - 10 * index, size=7)
    return sketch.picture()
