"""A schema's values in words, as a report or a page lists them."""

from collections.abc import Collection

from precast.calc.schema import Schema
from precast.calc.text import Text
from precast.calc.units import CM, Quantity
from precast.design.description.rigging import Loop
from precast.design.description.steel import Bars, SpacedBars, Stirrups
from precast.design.shapes import Corner, Rectangle
from precast.exchange.notation import show_bars, show_loop, show_stirrups
from precast.language import say, show, voice
from precast.reports.structure import Flag, Holds, Number, Part, Several, Slot, slots_of, tag_of, variant_title

DIGITS = 6


def described(given: Schema, keys: Collection[str] | None = None, but: Collection[str] = ()) -> list[tuple[Text, str]]:
    """Each field's title and value, but for those that say nothing. A list of parts has one to a line."""
    slots = [slot for slot in slots_of(type(given)) if (keys is None or slot.key in keys) and slot.key not in but]
    values = [(slot, getattr(given, slot.key)) for slot in slots]
    return [(slot.title, _worded(value, slot.holds)) for slot, value in values if _is_told(slot, value)]


def differences(before: Schema, after: Schema) -> list[tuple[Text, str, str]]:
    """The title of each field that changed, with its old and new values."""
    values = [(slot, getattr(before, slot.key), getattr(after, slot.key)) for slot in slots_of(type(after))]
    return [(slot.title, _worded(old, slot.holds), _worded(new, slot.holds)) for slot, old, new in values if old != new]


def phrase(part: Schema) -> str:
    """In the trade's shorthand where there is one. A part inside it has a line of its own."""
    match part:
        case Bars():
            return show_bars([part])
        case Stirrups():
            return show_stirrups(part)
        case SpacedBars():
            return show_stirrups(Stirrups(**dict(part)))
        case Loop(rated_load_kn=None):
            return show_loop(part)
        case Rectangle():
            return f"{show(part.b_mm / CM)} × {show(Quantity(part.h_mm, CM))}"
        case Corner():
            return f"({show(part.x_mm / CM)}; {show(part.y_mm / CM)})\N{NO-BREAK SPACE}cm"
    heading = [show(variant_title(type(part)))] if tag_of(type(part)) else []
    told = [slot for slot in slots_of(type(part)) if _is_told(slot, getattr(part, slot.key))]
    clauses = {slot.key: _clause(slot, getattr(part, slot.key)) for slot in told}
    inner = [clauses.pop(slot.key) for slot in told if _holds_parts(slot.holds)]
    return "\n".join(filter(None, ["; ".join([*heading, *clauses.values()]), *inner])) or show(True)


def _holds_parts(holds: Holds) -> bool:
    return isinstance(holds.item if isinstance(holds, Several) else holds, Part)


def _is_told(slot: Slot, value: object) -> bool:
    return not (value is None or (value is False and slot.default is False) or (value == () and not slot.nullable))


def _clause(slot: Slot, value: object) -> str:
    if isinstance(slot.holds, Flag) and value:
        return show(slot.title)
    words = _worded(value, slot.holds).replace("\n", " | ")
    return f"{show(slot.title)} [{words}]" if _holds_parts(slot.holds) else f"{show(slot.title)}: {words}"


def _worded(value: object, holds: Holds) -> str:
    match value, holds:
        case Schema() as part, _:
            return phrase(part)
        case int() | float() as figure, Number(unit, shown):
            number = voice().number(figure * unit / shown, DIGITS)
            return show(Quantity(1 * shown, shown)).replace("1", number, 1)
        case tuple() | list() as items, Several(item):
            first = next(iter(items), None)
            joint = " + " if isinstance(first, Bars) else " " if isinstance(first, Corner) else "; "
            joint = "\n" if joint == "; " and isinstance(first, Schema) else joint
            return joint.join(_worded(one, item) for one in items) or say("none")
    return show(value)
