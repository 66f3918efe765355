"""Ways to change one part, each a list of steps from the least change to the greatest."""

from collections.abc import Callable, Mapping
from itertools import product
from math import ceil, floor, inf, log
from typing import NamedTuple

from precast.calc.checks import ROUNDING, Check
from precast.calc.schema import Schema
from precast.calc.text import Text
from precast.calc.units import CM, MM, Quantity, split_key
from precast.codes.nbr6118.steel import bar_area
from precast.codes.nbr9062 import bearings
from precast.codes.nbr9062.sockets import Faces
from precast.design.parts.bonded_bar import BondedBar
from precast.design.parts.bracket import Bracket
from precast.design.parts.interface import InterfaceDesign
from precast.design.parts.pad import PRESSURE, Pad
from precast.design.shapes import HollowColumn, Rectangle

TIE_BARS = (8, 10, 12.5, 16, 20, 25)
STIRRUP_BARS = (5, 6.3, 8, 10, 12.5, 16)
PAD_SIDES = (50, 75, 100, 125, 150, 175, 200, 250, 300, 350, 400, 450, 500, 600)
PAD_SHEETS = (6, 10, 12.5, 15, 20, 25)
LAMINA = 10
MOST_PADS = 300


class PadSize(NamedTuple):
    a_mm: float
    b_mm: float
    layer_mm: float
    layers: int


class Change(NamedTuple):
    fields: dict[str, object]
    text: Text


Way = Callable[[Schema, Check], list[Change]]


def stepped(key: str, step: float, steps: int = 30) -> Way:
    def way(part: Schema, check: Check) -> list[Change]:
        if (now := getattr(part, key, None)) is None:
            return []
        values = (round(now + step * number, 6) for number in range(1, steps + 1))
        return [_set(part, key, value) for value in values if value > 0]

    return way


def up_to_demand(key: str, step: float) -> Way:
    """For a check whose limit is the field itself."""
    return lambda part, check: _near(part, key, check.demand, step)


def down_to_limit(key: str, step: float) -> Way:
    """For a check whose demand is the field itself."""
    return lambda part, check: _near(part, key, check.limit, -step)


def _near(part: Schema, key: str, figure: float | None, step: float) -> list[Change]:
    if figure is None or getattr(part, key, None) is None:
        return []
    first = ceil(figure / split_key(key)[1] / step - ROUNDING)
    return [_set(part, key, step * number) for number in range(first, first + 3)]


def _set(part: Schema, key: str, value: float) -> Change:
    title = Text(type(part).model_fields[key].title or key)
    shown = Quantity(value * split_key(key)[1], part.shown_unit(key))
    return Change({key: value}, Text("Change “{field}” to {value}", field=title, value=shown))


def other_pads(pad: Schema, check: Check) -> list[Change]:
    """Plain if it is plain, and laminated if it is laminated."""
    if not isinstance(pad, Pad):
        return []
    if pad.laminated:
        return [_pad(size, {}) for size in _pad_sizes(pad, check, [(pad.layer_mm, count) for count in range(1, 9)])]
    sheets = [(thickness, 1) for thickness in {pad.layer_mm, *PAD_SHEETS}]
    return [_pad(size, {}) for size in _pad_sizes(pad, check, sheets, bearings.PLAIN_PRESSURE)]


def laminated_instead(pad: Schema, check: Check) -> list[Change]:
    if not isinstance(pad, Pad) or pad.laminated:
        return []
    steel = {
        "side_cover_mm": bearings.THINNEST_SIDE_COVER,
        "plate_mm": bearings.THINNEST_PLATE,
        "outer_cover_mm": bearings.THINNEST_OUTER_COVER,
    }
    return [_pad(size, steel) for size in _pad_sizes(pad, check, [(LAMINA, count) for count in range(1, 5)])]


def _pad_sizes(pad: Pad, check: Check, builds: list[tuple[float, int]], pressure: float = inf) -> list[PadSize]:
    """The most alike first, leaving out those that are unstable, or too small for a load that is known."""
    load = (check.demand or 0) * pad.a_mm * pad.b_mm if check.criterion is PRESSURE else 0
    sides = product({pad.a_mm, *PAD_SIDES}, {pad.b_mm, *PAD_SIDES}, builds)
    sizes = (
        PadSize(a, b, layer, layers)
        for a, b, (layer, layers) in sides
        if layer * layers < a / 5 and load <= a * b * pressure
    )

    def unlikeness(size: PadSize) -> tuple[float, PadSize]:
        ratios = size.a_mm / pad.a_mm, size.b_mm / pad.b_mm, size.layer_mm * size.layers / (pad.layer_mm * pad.layers)
        return sum(abs(log(ratio)) for ratio in ratios), size

    return sorted(sizes, key=unlikeness)[:MOST_PADS]


def _pad(size: PadSize, steel: Mapping[str, float]) -> Change:
    words = {"a": size.a_mm, "b": size.b_mm, "count": size.layers, "layer": Quantity(size.layer_mm, MM)}
    text = Text(
        "Use a pad of {a}×{b} mm, {layer} thick|Use a pad of {a}×{b} mm, with {count} layers of {layer}", **words
    )
    if steel:
        text = Text("{change}, laminated with the least plates and covers", change=text)
    return Change({**size._asdict(), **steel}, text)


def other_ties(bracket: Schema, check: Check) -> list[Change]:
    """No less steel than there is, the least first."""
    if not isinstance(bracket, Bracket) or bracket.tie is None:
        return []
    ties = sorted((count * bar_area(phi), count, phi) for count, phi in product(range(2, 13), TIE_BARS))
    return [
        Change({"tie_bars": count, "tie_bar_mm": phi}, Text("Use a tie of {count}Ø{bar}", count=count, bar=phi))
        for area, count, phi in ties
        if area >= bracket.tie
    ]


def other_stitching(bracket: Schema, check: Check) -> list[Change]:
    if not isinstance(bracket, Bracket):
        return []
    return [
        Change(
            {"stitching_bar_mm": phi, "stitching_spacing_mm": spacing},
            Text("Use stitching of Ø{bar} every {spacing}", bar=phi, spacing=Quantity(spacing, CM)),
        )
        for phi, spacing in _lightest_first(range(30, 101, 10))
    ]


def other_crossing_steel(interface: Schema, check: Check) -> list[Change]:
    if not isinstance(interface, InterfaceDesign):
        return []
    return [
        Change(
            {"as_mm2": floor(2 * bar_area(phi)), "s_mm": spacing},
            Text("Cross the interface with two legs of Ø{bar} every {spacing}", bar=phi, spacing=Quantity(spacing, CM)),
        )
        for phi, spacing in _lightest_first(range(50, 301, 25))
    ]


def _lightest_first(spacings: range) -> list[tuple[float, int]]:
    return sorted(product(STIRRUP_BARS, spacings), key=lambda bars: bar_area(bars[0]) / bars[1])


def deeper_bracket(bracket: Schema, check: Check) -> list[Change]:
    if not isinstance(bracket, Bracket):
        return []
    outer = getattr(bracket, "outer_h_mm", None)
    return [
        Change(
            {"h_mm": bracket.h_mm + more, "d_mm": bracket.d_mm + more}
            | ({"outer_h_mm": outer + more} if outer else {}),
            Text("Make it {depth} deep at the root", depth=Quantity(bracket.h_mm + more, CM)),
        )
        for more in range(10, 601, 10)
    ]


def roughened(socket: Schema, check: Check) -> list[Change]:
    return [Change({"interface": Faces.ROUGH}, Text("Roughen the faces of the column and the socket"))]


def wider_apart(bar: Schema, check: Check) -> list[Change]:
    if not isinstance(bar, BondedBar):
        return []
    return [
        Change(
            {key: [max(near, least) for near in getattr(bar, key)] for key in ("edges_mm", "spacings_mm")},
            Text("Keep the bar {distance} from edges and other bars", distance=Quantity(least, CM)),
        )
        for least in (diameters * bar.bar_mm for diameters in range(4, 16))
    ]


def thicker_bar(bar: Schema, check: Check) -> list[Change]:
    """Its hole and depth grow with it."""
    if not isinstance(bar, BondedBar):
        return []
    sizes = {key: size for key in ("hole_mm", "depth_mm") if (size := getattr(bar, key))}
    return [
        Change(
            {"bar_mm": phi} | {key: round(size * phi / bar.bar_mm) for key, size in sizes.items()},
            Text("Use a bar of Ø{bar}, with its hole and depth in proportion", bar=phi),
        )
        for phi in (*TIE_BARS, 32)
        if phi > bar.bar_mm
    ]


def thicker_panel(section: Schema, check: Check) -> list[Change]:
    if not isinstance(section, Rectangle):
        return []
    return _near(section, "h_mm" if section.h_mm <= section.b_mm else "b_mm", check.demand, 5)


def smaller_core(section: Schema, check: Check) -> list[Change]:
    if not isinstance(section, HollowColumn) or check.demand is None:
        return []
    return _near(section, "core_mm", min(section.b_mm, section.h_mm) - 2 * check.demand, -5)
