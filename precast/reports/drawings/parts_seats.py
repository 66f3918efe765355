"""Corbels, beams' ends, columns' heads and sockets, in elevation with their steel."""

from math import ceil

from precast.calc.text import Text
from precast.calc.units import KNM, Quantity
from precast.codes.nbr9062.sockets import THINNEST_BASE, THINNEST_WALL, Faces
from precast.design.parts.bracket import Bracket
from precast.design.parts.corbel import CorbelDesign
from precast.design.parts.ends import DappedEnd, PlainEnd
from precast.design.parts.fields import Forces
from precast.design.parts.head import HeadSteel
from precast.design.parts.socket import Foot, SocketDesign
from precast.reports.drawings.parts_pens import (
    INSET,
    axis,
    bars,
    force,
    in_cm,
    legend,
    main_bar,
    seat_arrows,
    spaced_bars,
    spread,
    steel,
    stirrup,
)
from precast.reports.drawings.picture import Picture
from precast.reports.drawings.sketch import Point, Sketch, box
from precast.reports.style import ACCENT, INK, MUTED, TOPPING, WHITE


def _with_width(title: object, b: float) -> Text:
    return in_cm(Text("{title}, {width} wide", title=title, width=b / 10))


def _stitching_levels(bracket: Bracket) -> list[float]:
    """Depths below the tie."""
    zone = 2 * bracket.d_mm / 3
    count = max(ceil(zone / bracket.stitching_spacing_mm), 1) if bracket.stitching_spacing_mm else 3
    return spread(zone / count, zone, count)


def _bracket_notes(bracket: Bracket, tie: Point, stitching: Point) -> list[tuple[Point, object]]:
    return [
        (tie, bars(Text("Tie"), bracket.tie_bars, bracket.tie_bar_mm)),
        (stitching, spaced_bars(Text("Stitching"), bracket.stitching_bar_mm, bracket.stitching_spacing_mm)),
    ]


def corbel_picture(title: object, corbel: CorbelDesign, forces: Forces | None = None) -> Picture:
    """The origin is the top of the root."""
    a, h, outer, tie = corbel.a_mm, corbel.h_mm, corbel.outer_height, corbel.d_mm - corbel.h_mm
    length, back = corbel.length_mm or a + max(a, h) / 2, 0.7 * h
    inset, top, bottom = min(INSET, length / 8), 0.55 * h, -1.3 * h
    sketch = Sketch(_with_width(title, corbel.b_mm), (back + length, top - bottom), (170, 170))
    outline = [(-back, top), (0, top), (0, 0), (length, 0), (length, -outer), (0, -h), (0, bottom), (-back, bottom)]
    sketch.polygon(outline)

    def reach(y: float) -> float:
        return max((length if -y <= outer else length * (h + y) / (h - outer)) - 1.5 * inset, 0)

    levels = [max(tie - depth, inset - h) for depth in _stitching_levels(corbel)]
    for y in levels:
        stirrup(sketch, (inset - back, y), (reach(y), y))
    uprights = spread(0.2 * length, 0.7 * length, 3)
    for x in uprights:
        stirrup(sketch, (x, tie), (x, min(-h + (h - outer) * x / length + inset, tie)))
    main_bar(sketch, (inset - back, bottom + 2 * inset), (inset - back, tie), (length - inset, tie))
    sketch.dot((length - inset, tie), 1.5 * (corbel.tie_bar_mm or 0))
    seat_arrows(sketch, (a, 0), forces)
    axis(sketch, (a, 0), (a, bottom))
    sketch.dimension((0, bottom), (a, bottom), -10, Text("a = {size}", size=a / 10))
    if corbel.length_mm:
        sketch.dimension((0, bottom), (length, bottom), -26)
    sketch.dimension((-back, -h), (-back, tie), 10, Text("d = {size}", size=corbel.d_mm / 10))
    sketch.dimension((-back, -h), (-back, 0), 26, Text("h = {size}", size=h / 10))
    if corbel.outer_h_mm:
        sketch.dimension((length, -outer), (length, 0), -8)
    notes = _bracket_notes(corbel, (0.85 * length - inset, tie), (0.9 * reach(levels[-1]), levels[-1]))
    foot = -h + (h - outer) * uprights[0] / length + inset
    notes.append(((uprights[0], min(foot, tie)), steel(Text("Stirrups"), corbel.stirrups_mm2)))
    legend(sketch, length, -max(outer, 0.8 * h) - 0.1 * h, notes, 8)
    return sketch.picture()


def dapped_picture(title: object, nib: DappedEnd, depth: float | None, forces: Forces | None = None) -> Picture:
    """The origin is the foot of the nib at the notch; `depth` is the beam's."""
    a, h, tie = nib.a_mm, nib.h_mm, nib.h_mm - nib.d_mm
    soffit = h - max(depth or (nib.beam_d_mm + tie if nib.beam_d_mm else 2 * h), 1.1 * h)
    zone = min(nib.hanger_zone_mm or (h - soffit) / 6, a)
    inset = min(INSET, h / 10, a / 4)
    hangers = inset + zone / 2
    load = hangers - a
    tip, far = -max(nib.length_mm or 0, -load * (1 if nib.length_mm else 1.7)), 1.1 * (h - soffit)
    sketch = Sketch(_with_width(title, nib.b_mm), (far - tip, h - soffit), (170, 140))
    sketch.polygon([(tip, 0), (0, 0), (0, soffit), (far, soffit), (far, h), (tip, h)])
    levels = [min(tie + rise, h - inset) for rise in _stitching_levels(nib)]
    for y in levels:
        stirrup(sketch, (tip + inset, y), (0.7 * far, y))
    for x in spread(inset, inset + zone, 4):
        sketch.line((x, soffit + inset), (x, h - inset), colour=ACCENT, width=1.1)
    main_bar(sketch, (tip + inset, tie), (far - inset, tie))
    seat_arrows(sketch, (load, 0), forces, upwards=True)
    axis(sketch, (load, 0), (load, h))
    sketch.dimension((load, h), (hangers, h), 10, Text("a = {size}", size=a / 10))
    sketch.dimension((tip, tie), (tip, h), 10, Text("d = {size}", size=nib.d_mm / 10))
    sketch.dimension((tip, 0), (tip, h), 26, Text("h = {size}", size=h / 10))
    if nib.hanger_zone_mm:
        sketch.dimension((inset, soffit), (inset + zone, soffit), -10, nib.hanger_zone_mm / 10)
    notes = _bracket_notes(nib, (0.9 * far, tie), (0.7 * far, levels[-1]))[::-1]
    notes.append(((inset + zone, soffit / 2), steel(Text("Hangers"), nib.hanger_provided_mm2)))
    legend(sketch, far, 0.5 * h, notes, 8)
    return sketch.picture()


def plain_end_picture(title: object, end: PlainEnd, forces: Forces | None = None) -> Picture:
    """Not to scale: the rule has no sizes."""
    sketch = Sketch(title, (800, 500), (150, 110))
    sketch.polygon(box(0, 0, 800, 500))
    for y in (120, 200, 280):
        stirrup(sketch, (INSET, y), (550, y))
    for x in (60, 130, 200, 270):
        stirrup(sketch, (x, INSET), (x, 500 - INSET))
    main_bar(sketch, (INSET, 90), (INSET, 45), (760, 45))
    sketch.polygon(box(70, -18, 230, 0), fill=INK)
    seat_arrows(sketch, (150, -18), forces, upwards=True)
    notes = [
        ((270, 400), steel(Text("Vertical stitching"), end.vertical_mm2)),
        ((550, 200), steel(Text("Horizontal stitching"), end.horizontal_mm2)),
        ((740, 45), steel(Text("Tie"), end.tie_provided_mm2)),
    ]
    legend(sketch, 800, 270, notes, 8)
    return sketch.picture()


def head_picture(head: HeadSteel, h: float, b: float, a_0: float | None, forces: Forces | None = None) -> Picture:
    zone, inset = min(h, b), min(INSET, h / 10, b / 10)
    sketch = Sketch(_with_width(Text("Column head"), b), (h, 1.4 * zone), (120, 130))
    sketch.polygon(box(0, -1.4 * zone, h, 0))
    for y in (*spread(-inset, -zone / 3, 4), -2 * zone / 3, -zone):
        stirrup(sketch, (inset, y), (h - inset, y))
    for x in (inset, h - inset):
        main_bar(sketch, (x, -inset), (x, -1.4 * zone))
    left, right = (h / 2 + side * (a_0 or h / 2) / 2 for side in (-1, 1))
    top = sketch.moved((0, 0), 0, 3)[1]
    sketch.polygon(box(left, 0, right, top), fill=INK)
    seat_arrows(sketch, (h / 2, top), forces)
    if a_0:
        for x in (left, right):
            axis(sketch, (x, 0), (x, -1.4 * zone))
        sketch.dimension((left, -1.4 * zone), (right, -1.4 * zone), -10)
    sketch.dimension((0, -1.4 * zone), (h, -1.4 * zone), -26 if a_0 else -10)
    sketch.dimension((0, -zone / 3), (0, 0), 10)
    sketch.dimension((0, -zone), (0, 0), 26)
    notes = [
        ((h - 2 * inset, -zone / 3), steel(Text("Top third"), head.top_steel_mm2)),
        ((h - 2 * inset, -zone), steel(Text("In all"), head.steel_mm2)),
    ]
    legend(sketch, h, -zone / 2, notes)
    return sketch.picture()


def socket_picture(socket: SocketDesign, h: float, embedment: float | None, foot: Foot | None = None) -> Picture:
    """The origin is the middle of the column's foot. What is not given is drawn at its least size, with no figure."""
    depth, wall, base = embedment or 2 * h, socket.wall_mm or THINNEST_WALL, socket.base_mm or THINNEST_BASE
    inner = max(((socket.dc_mm or 0) - wall) / 2, h / 2 + 20) if socket.dc_mm else h / 2 + 50
    outer, top, mid = inner + wall, depth + 0.6 * h, inner + wall / 2
    toe = outer + wall
    sketch = Sketch(in_cm(Text("Socket")), (2 * toe, top + base), (170, 160))
    half = [(inner, 0), (inner, depth), (outer, depth), (outer, 0), (toe, 0), (toe, -base)]
    sketch.polygon(box(-inner, 0, inner, depth), fill=TOPPING, colour=None, hatched=True)
    sketch.polygon([*half, *((-x, y) for x, y in reversed(half))])
    sketch.polygon(_column_outline(h, depth, top, socket.interface), fill=WHITE)
    for side in (-1, 1):
        main_bar(sketch, (side * mid, depth - INSET), (side * mid, INSET - base))
        for y in spread(2 * depth / 3, depth - INSET, 4):
            stirrup(sketch, (side * (inner + INSET / 2), y), (side * (outer - INSET / 2), y))
    sketch.arrow((0, top), -90, force("Nd", foot.N_d if foot else None))
    sketch.arrow((-h / 2, (depth + top) / 2), 0, force("Vd", foot.V_d if foot else None))
    moment = Text("{symbol} = {value}", symbol="Md", value=Quantity(foot.M_d, KNM)) if foot else "Md"
    sketch.text((h / 2, top), moment, 5, -5, anchor="start", colour=ACCENT)
    sketch.dimension((-toe, 0), (-toe, depth), 10, None if embedment else "Lemb")
    sketch.dimension((-h / 2, depth / 3), (h / 2, depth / 3), 0)
    if socket.base_mm:
        sketch.dimension((-toe, -base), (-toe, 0), 10)
    if socket.dc_mm:
        sketch.dimension((-mid, -base), (mid, -base), -10, Text("dc = {size}", size=socket.dc_mm / 10))
    if socket.wall_mm:
        sketch.dimension((inner, depth), (outer, depth), 5)
    notes = [
        ((outer - INSET, 2 * depth / 3), steel(Text("Horizontal##steel"), socket.horizontal_mm2)),
        ((mid, depth / 3), steel(Text("Upright##steel"), socket.upright_mm2)),
    ]
    legend(sketch, outer, depth / 2, notes)
    sketch.text((0, -base), socket.interface, 0, -32 if socket.dc_mm else -10, colour=MUTED)
    return sketch.picture()


def _column_outline(h: float, depth: float, top: float, faces: Faces) -> list[Point]:
    teeth, bite = {Faces.SMOOTH: (1, 0), Faces.ROUGH: (24, h / 50), Faces.KEYED: (12, h / 18)}[faces]
    side = [(h / 2 - bite * (index % 2), depth * index / teeth) for index in range(teeth + 1)] + [(h / 2, top)]
    return [*side, *((-x, y) for x, y in reversed(side))]
