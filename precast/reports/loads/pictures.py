"""A loaded vehicle from the side, from above and from behind. Pieces are numbered as they come off."""

from collections.abc import Sequence

from reportlab.lib.colors import HexColor

from precast.calc.text import Text
from precast.calc.units import TONNE, M, Quantity
from precast.planning.loads.validator import Loaded, Placed
from precast.planning.loads.vehicles import Axles, Vehicle
from precast.plant.loads.dispatch import CheckedLoad
from precast.reports.drawings.picture import Picture
from precast.reports.drawings.sketch import Sketch, box
from precast.reports.style import ACCENT, ACCENT_TINT, AMBER, FAINT, MUTED, RED, STEEL, TINT

TIMBER = HexColor("#b9803c")
WHEEL, CHASSIS, CAB_LENGTH, CAB_HEIGHT = 1000, 220, 2000, 2900
# Where each axle lies, from the centre of its group.
WHEELS = {
    Axles.STEERING: (0,),
    Axles.SINGLE: (0,),
    Axles.TWO_STEERING: (-800, 800),
    Axles.TANDEM: (-625, 625),
    Axles.TRIPLE: (-1250, 0, 1250),
    Axles.TWO_SPACED: (-1250, 1250),
    Axles.THREE_SPACED: (-2500, 0, 2500),
}
LETTERS = 7.0


def side_view(loaded: Loaded, width: float = 350) -> Picture:
    """With the mass on each group of axles."""
    vehicle = loaded.vehicle
    length = vehicle.length_mm + loaded.overhang
    sketch = Sketch(Text("From the side"), (length, loaded.rules.road.height_mm), (width, 150))
    _draw_side(sketch, loaded)
    for group, figure in zip(vehicle.axles, loaded.axle_figures, strict=True):
        colour = RED if figure.is_overloaded else AMBER if figure.needs_permit else ACCENT
        sketch.text((group.position_mm, 0), in_tonnes(figure.value), dy=-8, colour=colour, bold=True)
    nose = vehicle.deck_length_mm - vehicle.length_mm
    sketch.dimension((nose, 0), (nose + length, 0), offset=-20, words=in_metres(length))
    return sketch.picture()


def thumbnail(loaded: Loaded, longest: float) -> Picture:
    """To one scale for all vehicles up to `longest`."""
    sketch = Sketch(loaded.vehicle.name, (longest, 1), (170, 1e9))
    _draw_side(sketch, loaded, pen=0.4)
    return sketch.picture()


def top_view(loaded: Loaded) -> Picture:
    """Widths are drawn larger than lengths, so that each stack has room to list its pieces, from the top down."""
    vehicle, half = loaded.vehicle, loaded.vehicle.deck_width_mm / 2
    sketch = Sketch(
        Text("From above, with widths enlarged"),
        (vehicle.deck_length_mm + loaded.overhang, 2 * half),
        (470, 125),
        stretch=True,
    )
    sketch.polygon(box(0, -half, vehicle.deck_length_mm, half), fill=TINT, colour=MUTED)
    sketch.text((0, 0), Text("Front##of a truck"), dx=-7, angle=90, colour=MUTED, size=LETTERS)
    turns = {each.cargo.id: turn for turn, each in enumerate(loaded.placed, 1)}
    for stack in loaded.stacks.values():
        for seat, cargo, _ in stack:
            body = cargo.body
            outline = box(seat.x, seat.y - body.width / 2, seat.x + body.length, seat.y + body.width / 2)
            sketch.polygon(outline, colour=MUTED, width=0.5)
        lowest = stack[0]
        for x in lowest.supports:
            reach = max(each.body.width for each in stack) / 2
            sketch.line((x, lowest.seat.y - reach), (x, lowest.seat.y + reach), colour=TIMBER, width=2)
    for stack in loaded.stacks.values():
        numbers = [turns[each.cargo.id] for each in reversed(stack)]
        sketch.text((_middle(stack[0]), stack[0].seat.y), numbers, size=LETTERS, bold=True)
    written = -float("inf")
    for x in sorted(x for stack in loaded.stacks.values() for x in stack[0].supports):
        if (x - written) * sketch.x_scale > 22:
            sketch.line((x, -half), sketch.moved((x, -half), 0, -5), colour=MUTED, width=0.4)
            sketch.text((x, -half), round(x / M, 2), dy=-10, colour=MUTED, size=LETTERS)
            written = x
    return sketch.picture()


def rear_view(load: CheckedLoad) -> Picture:
    loaded, shapes = load.loaded, {piece.serial: piece.revision.design.section for piece in load.pieces}
    half, deck = loaded.vehicle.deck_width_mm / 2, loaded.vehicle.deck_height_mm
    top = deck + max((each.z + each.body.height for each in loaded.placed), default=0)
    sketch = Sketch(Text("From behind"), (2 * half, top), (80, 95))
    for side in (-1, 1):
        sketch.polygon(box(side * (half - 650), 0, side * (half - 50), min(WHEEL, deck)), fill=STEEL, colour=None)
    sketch.polygon(box(-half, deck - CHASSIS, half, deck), fill=ACCENT_TINT, colour=MUTED)
    for each in sorted(loaded.placed, key=lambda each: each.seat.x):
        y, z, body = each.seat.y, deck + each.z, each.body
        sketch.polygon(box(y - body.foot / 2, z - body.batten, y + body.foot / 2, z), fill=TIMBER, colour=None)
        shape = shapes[each.cargo.id]
        if shape is None or shape.width < body.width:
            sketch.polygon(box(y - body.width / 2, z, y + body.width / 2, z + body.height), fill=TINT, width=0.4)
        if shape:
            outer, *voids = ([(y + u, z + v) for u, v in ring] for ring in shape.outline.rings)
            sketch.polygon(outer, voids, width=0.5)
    sketch.dimension((half, 0), (half, top), offset=-12, words=in_metres(top))
    return sketch.picture()


def views_of(load: CheckedLoad) -> Sequence[Picture]:
    return side_view(load.loaded), rear_view(load), top_view(load.loaded)


def in_tonnes(mass: float) -> Quantity:
    return Quantity(round(mass, -1), TONNE)


def in_metres(length: float) -> Quantity:
    return Quantity(round(length, -1), M)


def _draw_side(sketch: Sketch, loaded: Loaded, pen: float = 0.7) -> None:
    deck = loaded.vehicle.deck_height_mm
    _draw_vehicle(sketch, loaded.vehicle, pen)
    for each in sorted(loaded.placed, key=lambda each: -each.seat.y):
        x, z, body = each.seat.x, deck + each.z, each.body
        sketch.polygon(box(x, z, x + body.length, z + body.height), width=pen)
        for line in each.supports:
            sketch.polygon(box(line - 90, z - body.batten, line + 90, z), fill=TIMBER, colour=None)


def _draw_vehicle(sketch: Sketch, vehicle: Vehicle, pen: float) -> None:
    deck, nose = vehicle.deck_height_mm, vehicle.deck_length_mm - vehicle.length_mm
    wheel, back = min(WHEEL, deck), min(nose + CAB_LENGTH, -100)
    sketch.line((nose, 0), (vehicle.deck_length_mm, 0), colour=FAINT, width=pen)
    sketch.polygon(box(nose, 0.55 * wheel, vehicle.axles[1].position_mm + wheel, 0.85 * wheel), fill=FAINT, colour=None)
    if back > nose:
        cab = [(nose, 0.55 * wheel), (back, 0.55 * wheel), (back, CAB_HEIGHT), (nose + 300, CAB_HEIGHT), (nose, 1800)]
        sketch.polygon(cab, fill=ACCENT_TINT, colour=MUTED, width=pen)
    sketch.polygon(box(0, deck - CHASSIS, vehicle.deck_length_mm, deck), fill=ACCENT_TINT, colour=MUTED, width=pen)
    for group in vehicle.axles:
        for offset in WHEELS[group.kind]:
            sketch.dot((group.position_mm + offset, wheel / 2), wheel, fill=STEEL)


def _middle(each: Placed) -> float:
    return each.seat.x + each.body.length / 2
