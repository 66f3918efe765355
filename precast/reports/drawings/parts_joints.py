"""Pads, contact joints and moment connections, and the frame that sways on them."""

from precast.calc.text import Text
from precast.calc.units import KNM, MM, Quantity
from precast.design.parts.connection import Connection
from precast.design.parts.contact import Contact, Filling
from precast.design.parts.fields import Forces
from precast.design.parts.pad import Pad
from precast.reports.drawings.parts_pens import axis, in_cm, in_mm, legend, main_bar, seat_arrows, steel
from precast.reports.drawings.picture import Picture
from precast.reports.drawings.sketch import Sketch, box
from precast.reports.style import ACCENT, INK, MUTED, STEEL, TOPPING, WHITE


def pad_picture(title: object, pad: Pad) -> Picture:
    """The plan, and under it a cut along the span whose thickness is drawn larger."""
    a, b, cover = pad.a_mm, pad.b_mm, pad.side_cover_mm or 0
    sketch = Sketch(in_mm(title), (a, b), (130, 100))
    sketch.polygon(box(0, 0, a, b), fill=MUTED)
    if pad.laminated:
        sketch.polygon(box(cover, cover, a - cover, b - cover), fill=None, colour=WHITE, width=0.5, dashed=True)
    sketch.dimension((0, b), (a, b), 10, Text("a = {size}", size=a))
    sketch.dimension((0, 0), (0, b), 10, Text("b = {size}", size=b))
    top = sketch.moved((0, 0), 0, -14)[1]
    bottom = sketch.moved((0, top), 0, -min(8 + 7 * pad.layers, 70))[1]
    sketch.polygon(box(0, bottom, a, top), fill=MUTED)
    sketch.leader((a, b / 2), Text("Shore A {shore}", shore=pad.shore), 12)
    layers = Text("{count} layer of {size}|{count} layers of {size}", count=pad.layers, size=pad.layer_mm)
    notes = [((a, top), layers)]
    if pad.laminated:
        for index in range(pad.layers + 1):
            y = bottom + (top - bottom) * (index + 0.35) / (pad.layers + 0.7)
            sketch.line((cover, y), (a - cover, y), colour=WHITE, width=1.6)
        if pad.plate_mm:
            notes.append(
                ((a, (top + bottom) / 2), Text("{count} plates of {size}", count=pad.layers + 1, size=pad.plate_mm))
            )
        notes.append(((a, bottom), Text("Side cover of {size}", size=cover)))
    sketch.dimension((0, bottom), (0, top), 10, pad.elastomer + (pad.layers + 1) * (pad.plate_mm or 0), MM)
    legend(sketch, a, top, notes)
    return sketch.picture()


def contact_picture(title: object, contact: Contact, forces: Forces | None = None) -> Picture:
    a = contact.a_mm
    gap = 0 if contact.joint is Filling.DRY else a / 10
    sketch = Sketch(in_cm(title), (2.4 * a, 1.7 * a), (160, 110))
    sketch.polygon(box(-0.4 * a, -0.8 * a, 1.1 * a if gap else a, 0))
    sketch.polygon(box(-0.1 * a if gap else 0, gap, 2 * a, 0.8 * a))
    if gap:
        sketch.polygon(box(0, 0, a, gap), fill=TOPPING, hatched=True)
    else:
        sketch.line((0, 0), (a, 0), width=1.8)
    seat_arrows(sketch, (a / 2, 0.8 * a), forces)
    sketch.dimension((0, 0), (a, 0), -16, Text("a = {size}", size=a / 10))
    words = Text("{title}, {width} wide", title=contact.joint, width=contact.b_mm / 10)
    sketch.leader((a, gap / 2), words, 22, -18)
    return sketch.picture()


def connection_picture(title: object, connection: Connection) -> Picture:
    """The origin is the beam's soffit at the column's face."""
    d, L_a = connection.d_mm, connection.la_mm
    h, side, seat = 1.1 * d, 0.7 * d, max(1.6 * L_a, 0.4 * d)
    far, gap = seat + 0.9 * d, d / 20
    sketch = Sketch(in_cm(title), (side + far, 2.1 * d), (190, 150))
    corbel = [(0, -gap), (seat, -gap), (seat, -0.3 * d), (0, -0.55 * d)]
    sketch.polygon([(-side, 1.4 * d), (0, 1.4 * d), *corbel, (0, -0.7 * d), (-side, -0.7 * d)])
    sketch.polygon(box(gap, 0, far, h))
    sketch.polygon(box(0, 0, gap, h), fill=TOPPING)
    sketch.polygon(box(max(L_a - seat / 4, gap), -gap, L_a + seat / 4, 0), fill=INK)
    main_bar(sketch, (-0.95 * side, d), (0.97 * far, d))
    sketch.dot((L_a, 0), d / 14, fill=WHITE, colour=ACCENT)
    axis(sketch, (L_a, 0), (L_a, -0.7 * d))
    sketch.dimension((0, -0.7 * d), (L_a, -0.7 * d), -10, Text("La = {size}", size=L_a / 10))
    sketch.dimension((far, 0), (far, d), -10, Text("d = {size}", size=d / 10))
    sketch.leader((0.15 * far, d), steel(Text("Continuity steel"), connection.as_mm2), 8, 18, colour=STEEL)
    sketch.leader((L_a, 0), Text("Centre of rotation"), (seat - L_a) * sketch.x_scale + 8, -16)
    sketch.text((-side, -0.7 * d), connection.typology, 0, -32, anchor="start", colour=MUTED)
    return sketch.picture()


def sway_picture(M_1: float, Delta_M: float) -> Picture:
    sketch = Sketch(Text("First-order moment, and what the sway adds"), (8, 9), (130, 130))
    sways = (0, 0.35, 0.9, 1.3)
    for shift, colour, dashed in ((0, MUTED, True), (1, INK, False)):
        for x in (0, 6):
            sketch.line(
                *((x + shift * sway, 3 * floor) for floor, sway in enumerate(sways)), colour=colour, dashed=dashed
            )
    for floor, sway in enumerate(sways[1:], 1):
        sketch.line((sway, 3 * floor), (6 + sway, 3 * floor))
        sketch.arrow((0, 3 * floor), 0, "Hd", length=18)
        sketch.arrow((3 + sway, 3 * floor), -90, "Pd", length=16)
    sketch.polygon(box(-1, -0.4, 7, 0), hatched=True)
    for row, (symbol, moment) in enumerate((("M1,tot,d = Σ Hd·z", M_1), ("ΔMtot,d = Σ Pd·δ", Delta_M))):
        words = Text("{symbol} = {value}", symbol=symbol, value=Quantity(moment, KNM))
        sketch.text((3, 0), words, 0, -16 - 12 * row)
    return sketch.picture()
