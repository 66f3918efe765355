"""The interface with a topping, bonded bars, pieces in fire, stacks and clearances."""

from precast.calc.text import Text
from precast.calc.units import KN, MM
from precast.design.parts.bonded_bar import BondedBar
from precast.design.parts.clearance import Clearance
from precast.design.parts.interface import InterfaceDesign
from precast.design.parts.stack import Stack
from precast.reports.drawings.parts_pens import axis, force, in_cm, in_mm, main_bar, spread, steel
from precast.reports.drawings.picture import Picture
from precast.reports.drawings.sketch import Sketch, box
from precast.reports.style import ACCENT, ACCENT_TINT, AMBER, INK, RED, STRAND, TOPPING, WHITE


def interface_picture(interface: InterfaceDesign, b: float, topping: float | None) -> Picture:
    """A length of the piece, from the side."""
    pitch, top = interface.s_mm or 200, topping or 50
    length, depth = 4 * pitch, max(2.5 * top, pitch)
    title = Text("{title}, {width} wide", title=Text("Interface with the topping"), width=b / 10)
    sketch = Sketch(in_cm(title), (length, depth + top), (220, 100))
    bite = depth / 30 if interface.rough else 0
    face = [(length * index / 40, -bite * (index % 2)) for index in range(41)]
    sketch.polygon([*face, (length, top), (0, top)], fill=TOPPING)
    sketch.polygon([*face, (length, -depth), (0, -depth)])
    if interface.as_mm2:
        rows = spread(pitch / 2, length - pitch / 2, 4)
        for x in rows:
            main_bar(sketch, (x, -0.9 * depth), (x, 0.6 * top), (x + pitch / 6, 0.6 * top))
        sketch.dimension((rows[0], -depth), (rows[1], -depth), -10)
        sketch.leader((rows[2], -0.9 * depth), steel(Text("Each row"), interface.as_mm2), 8, -20)
    if topping:
        sketch.dimension((length, 0), (length, top), -10)
    sketch.arrow((0, top / 2), 0, "Fmd")
    return sketch.picture()


def bonded_bar_picture(title: object, bar: BondedBar) -> Picture:
    phi = bar.bar_mm
    depth, hole = bar.depth_mm or 10 * phi, bar.hole_mm or 1.25 * phi
    edge, spacing = min(bar.edges_mm, default=None), min(bar.spacings_mm, default=None)
    left, right, bottom = -(edge or 8 * phi), (spacing or 3 * phi) + 5 * phi, -depth - 3 * phi
    sketch = Sketch(in_mm(title), (right - left, 4 * phi - bottom), (180, 130))
    sketch.polygon(box(left, bottom, right, 0))
    for x in (0, spacing) if spacing else (0,):
        sketch.polygon(box(x - hole / 2, -depth, x + hole / 2, 0), fill=AMBER, width=0.4)
        main_bar(sketch, (x, -depth), (x, 3 * phi))
        axis(sketch, (x, -depth), (x, bottom))
    tip = sketch.moved((0, 3 * phi), 0, 22)
    sketch.arrow(tip, 90, length=20)
    sketch.text(tip, force("Fd", bar.fd_kn and bar.fd_kn * KN), 0, 7, colour=ACCENT)
    if bar.depth_mm:
        sketch.dimension((left, -depth), (left, 0), 10, unit=MM)
    if edge:
        sketch.dimension((left, bottom), (0, bottom), -10, unit=MM)
    if spacing:
        sketch.dimension((0, bottom), (spacing, bottom), -10, unit=MM)
    words = Text("Ø{bar} in a hole of {hole}", bar=phi, hole=bar.hole_mm) if bar.hole_mm else Text("Ø{bar}", bar=phi)
    sketch.leader((spacing or 0, 2 * phi), words, 14, 4)
    return sketch.picture()


def _flames(sketch: Sketch, width: float, rating: float) -> None:
    for x in spread(0.1 * width, 0.9 * width, 5):
        sketch.arrow(sketch.moved((x, 0), 0, -3), 90, length=14, colour=RED)
    sketch.text((width / 2, 0), Text("{minutes} minutes of fire", minutes=rating), 0, -25, colour=RED)


def fire_panel_picture(rating: float, thickness: float) -> Picture:
    sketch = Sketch(in_mm(Text("Panel in fire")), (4 * thickness, thickness), (200, 80))
    sketch.polygon(box(0, 0, 4 * thickness, thickness))
    sketch.dimension((0, 0), (0, thickness), 10, unit=MM)
    _flames(sketch, 4 * thickness, rating)
    return sketch.picture()


def fire_slab_picture(rating: float, depth: float, strands: float) -> Picture:
    """The cores are a sketch: the tables do not depend on them."""
    width = 3.2 * depth
    sketch = Sketch(in_mm(Text("Hollow-core slab in fire")), (width, depth), (210, 90))
    sketch.polygon(box(0, 0, width, depth))
    for x in spread(width / 8, 7 * width / 8, 4):
        sketch.dot((x, depth / 2), 0.6 * depth, fill=WHITE, colour=INK)
    for x in spread(width / 4, 3 * width / 4, 3):
        sketch.dot((x, strands), depth / 18, fill=STRAND)
    axis(sketch, (0.75 * width, strands), (width, strands))
    sketch.dimension((0, 0), (0, depth), 10, unit=MM)
    sketch.dimension((width, 0), (width, strands), -10, unit=MM)
    _flames(sketch, width, rating)
    return sketch.picture()


def stack_picture(stack: Stack, width: float, height: float | None) -> Picture:
    """From the end."""
    piece = height or width / 4
    tier = piece + stack.batten_height_mm
    total = stack.pieces * tier
    title = Text("Stack of {count} piece|Stack of {count} pieces", count=stack.pieces)
    sketch = Sketch(in_cm(title), (1.5 * width, total), (170, 150))
    sketch.polygon(
        [
            (-0.25 * width, 0),
            (1.25 * width, 0),
            sketch.moved((1.25 * width, 0), 0, -6),
            sketch.moved((-0.25 * width, 0), 0, -6),
        ],
        fill=None,
        colour=None,
        hatched=True,
    )
    sketch.line((-0.25 * width, 0), (1.25 * width, 0))
    for level in range(stack.pieces):
        sketch.polygon(
            box(-0.06 * width, level * tier, 1.06 * width, (level + 1) * tier - piece), fill=AMBER, width=0.4
        )
        sketch.polygon(box(0, (level + 1) * tier - piece, width, (level + 1) * tier))
    sketch.dimension((0, total), (width, total), 10)
    if height:
        sketch.dimension((-0.06 * width, 0), (-0.06 * width, total), 14)
    battens = Text("{count} lines of battens, {width} wide", count=stack.supports, width=stack.batten_mm / 10)
    sketch.leader((1.06 * width, (tier - piece) / 2), battens, 14, 14)
    return sketch.picture()


def clearance_picture(gap: Clearance, least: float | None) -> Picture:
    width = max(gap.clearance_mm or 0, least or 0, 1)
    given = width if gap.clearance_mm is None else gap.clearance_mm
    sketch = Sketch(in_mm(Text("Clearance")), (5 * width, 2.4 * width), (190, 90))
    sketch.polygon(box(-2 * width, 0, 0, 2.4 * width))
    if least:
        sketch.polygon(box(0, 0, least, 2.4 * width), fill=ACCENT_TINT, colour=None, hatched=True)
        sketch.dimension((0, 0), (least, 0), -10, Text("at least {size}", size=least))
    sketch.polygon(box(given, 0.4 * width, 3 * width, 2.4 * width))
    if gap.clearance_mm:
        sketch.dimension((0, 2.4 * width), (given, 2.4 * width), 10, unit=MM)
    return sketch.picture()
