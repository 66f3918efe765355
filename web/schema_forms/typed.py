"""Between a schema's data and what its form's inputs hold.

An input is named by its dotted path. Beside it, `path#` says that a part is there, `path!` that a list is known to be
empty, and `path~` holds a figure that is shown rounded, so that it comes back exactly if it is left alone.
"""

import json
import re
from collections.abc import Iterator, Mapping
from decimal import Decimal

from precast.calc.errors import BadInput, Problem
from precast.calc.schema import Schema
from precast.calc.text import Text
from precast.calc.units import convert
from precast.language import read_number, voice
from precast.reports.structure import Flag, Free, Holds, Number, Options, Part, Several, Slot, Variants, slots_of

PRESENT, NONE_AT_ALL, EXACT = "#", "!", "~"
SHOWN_DIGITS = 7


def typed_from(schema: type[Schema], data: Mapping[str, object], prefix: str = "") -> Iterator[tuple[str, str]]:
    for slot in slots_of(schema):
        if (value := data.get(slot.key, slot.default)) == [] and slot.nullable:
            yield prefix + slot.key + NONE_AT_ALL, "true"
        yield from _typed(slot.holds, value, prefix + slot.key)


def _typed(holds: Holds, value: object, path: str) -> Iterator[tuple[str, str]]:
    match holds, value:
        case _, None:
            pass
        case Part(schema), Mapping() as data:
            yield path + PRESENT, "1"
            yield from typed_from(schema, data, f"{path}.")
        case Variants(tag, schemas), Mapping() as data:
            yield from [(path + PRESENT, "1"), (f"{path}.{tag}", str(data[tag]))]
            yield from typed_from(schemas[str(data[tag])], data, f"{path}.")
        case Several(Part() | Variants() as item), list() as items:
            for index, one in enumerate(items):
                yield from _typed(item, one, f"{path}.{index}")
        case Several(Options()), list() as items:
            yield from ((f"{path}.{one}", "true") for one in items)
        case _:
            yield path, (text := written(holds, value))
            if isinstance(holds, Number | Several) and parsed(holds, text) != value:
                yield path + EXACT, json.dumps(value)


def written(holds: Holds, value: object) -> str:
    match holds, value:
        case Number(unit, shown), int() | float() as figure:
            rounded = Decimal(f"{convert(figure, unit, shown):.{SHOWN_DIGITS}g}")
            return f"{rounded:f}".replace(".", voice().decimal_mark)
        case Several(item), list() as items:
            return "; ".join(written(item, one) for one in items)
        case Flag() | Free(), _:
            return json.dumps(value, ensure_ascii=False)
    return str(value)


def parsed(holds: Holds, text: str) -> object:
    match holds:
        case Number(unit, shown):
            return convert(read_number(text), shown, unit)
        case Several(item):
            return [parsed(item, one.strip()) for one in re.split(r"[;\n\t]", text) if one.strip()]
        case Options(labels):
            return next((value for value in labels if str(value) == text), text)
        case Flag() | Free():
            try:
                return json.loads(text)
            except (ValueError, RecursionError):
                raise BadInput(Text("must be written as JSON")) from None
    return text


def rows_of(typed: Mapping[str, str], path: str) -> list[int]:
    """A row keeps its number when one before it is removed."""
    tails = (name[len(path) + 1 : -1] for name in typed if name.startswith(f"{path}.") and name.endswith(PRESENT))
    return sorted(int(tail) for tail in tails if re.fullmatch(r"0|[1-9][0-9]{0,5}", tail))


class Reading:
    """The data that a form holds. `inputs` maps each path in that data back to the input or part that it came from."""

    def __init__(self, schema: type[Schema], typed: Mapping[str, str]) -> None:
        self.typed = typed
        self.problems: list[Problem] = []
        self.inputs: dict[str, str] = {}
        self.data = self._fields(schema, "", "")

    def _fields(self, schema: type[Schema], prefix: str, place: str) -> dict[str, object]:
        values = {slot.key: self._value(slot, prefix + slot.key, place + slot.key) for slot in slots_of(schema)}
        return {key: value for key, value in values.items() if value is not None}

    def _value(self, slot: Slot, path: str, place: str) -> object:
        self.inputs[place] = path
        match slot.holds:
            case Part(schema):
                return self._part(slot, schema, path, place)
            case Variants(tag, schemas):
                chosen = self.typed.get(f"{path}.{tag}", "")
                return (
                    self._fields(schemas[chosen], f"{path}.", f"{place}.") | {tag: chosen}
                    if chosen in schemas
                    else None
                )
            case Several(Part() | Variants() as item):
                rows: list[object] = []
                for row in rows_of(self.typed, path):
                    found = self._value(
                        Slot("", slot.title, item, nullable=True), f"{path}.{row}", f"{place}.{len(rows)}"
                    )
                    rows += [] if found is None else [found]
                return rows if rows or not slot.nullable or self.typed.get(path + NONE_AT_ALL) else None
            case Several(Options(labels)):
                ticked = [value for value in labels if self.typed.get(f"{path}.{value}") == "true"]
                return ticked if ticked or not slot.nullable else None
        return self._plain(slot, path)

    def _part(self, slot: Slot, schema: type[Schema], path: str, place: str) -> object:
        """An optional part that was opened and left blank is not there."""
        if slot.nullable and path + PRESENT not in self.typed:
            return None
        data, slots = self._fields(schema, f"{path}.", f"{place}."), slots_of(schema)
        blank = all(data.get(inner.key, inner.default) in (inner.default, []) for inner in slots)
        return None if slot.nullable and blank and any(inner.required for inner in slots) else data

    def _plain(self, slot: Slot, path: str) -> object:
        if not (text := self.typed.get(path, "").strip()):
            return [] if isinstance(slot.holds, Several) and slot.default else None
        try:
            exact = parsed(Free(), self.typed.get(path + EXACT, "null"))
            return exact if exact is not None and written(slot.holds, exact) == text else parsed(slot.holds, text)
        except BadInput as error:
            self.problems.append(Problem(error.problems[0].cause, path))
            return text
