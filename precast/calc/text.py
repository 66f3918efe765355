"""Words for people, held as data until the reader's language is known."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from datetime import date, datetime
from enum import StrEnum
from math import floor, isfinite, log10
from typing import Any, Self, TypeVar

from precast.calc.units import DEG, UNITS, Quantity

Item = TypeVar("Item")


def label(template: str) -> str:
    """Marks a constant for translation; it is translated where it is shown."""
    return template


class Choice(StrEnum):
    """One of a fixed set: its value is for programs, and its label for people."""

    label: str

    def __new__(cls, value: str, label: str = "") -> Self:
        member = str.__new__(cls, value)
        member._value_ = value
        member.label = label or value
        return member

    @classmethod
    def _missing_(cls, value: object) -> Self | None:
        """Letter case is not part of the value."""
        return next((member for member in cls if member.casefold() == str(value).casefold()), None)


@dataclass(init=False, slots=True)
class Text:
    """An English template and the values of its `{placeholders}`.

    A template with a `count` may hold `singular|plural`. A word with two meanings ends in `##which one`.
    """

    template: str
    values: dict[str, Any]

    def __init__(self, template: str, /, **values: object) -> None:
        self.template = template
        self.values = values

    def __hash__(self) -> int:
        return hash(self.template)

    def __str__(self) -> str:
        return ENGLISH.show(self)

    def given(self, **values: object) -> "Text":
        """The same words with more values filled in."""
        return Text(self.template, **self.values | values)

    def to_json(self) -> dict[str, Any]:
        return {"text": self.template, "values": {name: _to_json(value) for name, value in self.values.items()}}

    @classmethod
    def from_json(cls, stored: dict[str, Any]) -> Self:
        return cls(stored["text"], **{name: _from_json(value) for name, value in stored["values"].items()})


def shortened(items: Sequence[Item], most: int) -> list[Item | Text]:
    """The first few, and how many more there are."""
    return [*items[:most], Text("and {count} more", count=len(items) - most)] if len(items) > most else [*items]


def cited(clause: str) -> Text | str:
    """A clause for people. Scripts get it as it is, with “Table” and “Annex” in English."""
    if (found := re.fullmatch(r"(.+) (Tables?|Annex) (.+)", clause)) is None:
        return clause
    words = {
        "Table": Text("{standard} Table {part}"),
        "Tables": Text("{standard} Tables {part}"),
        "Annex": Text("{standard} Annex {part}"),
    }
    return words[found[2]].given(standard=found[1], part=found[3])


@dataclass(frozen=True)
class Voice:
    """How one language writes words, numbers and dates."""

    translate: Callable[[str], str]
    decimal_mark: str
    thousands_mark: str
    date_format: str

    def show(self, value: object) -> str:
        match value:
            case Text():
                return self._fill(value)
            case Choice():
                return self._fill(Text(value.label))
            case Quantity(unit=unit):
                gap = "" if unit is DEG or not unit.symbol else "\N{NO-BREAK SPACE}"
                return f"{self.number(value.shown)}{gap}{unit.symbol}"
            case bool():
                return self._fill(Text("yes") if value else Text("no"))
            case int() | float():
                return self.number(value)
            case datetime():
                return value.strftime(f"{self.date_format} %H:%M")
            case date():
                return value.strftime(self.date_format)
            case list() | tuple():
                return ", ".join(map(self.show, value))
        return "—" if value is None else str(value)

    def number(self, value: float, digits: int = 4) -> str:
        """At least `digits` significant figures. Thousands are grouped from five digits, where no one misreads them."""
        if not isfinite(value):
            return "∞" if value > 0 else "—"
        decimals = min(max(digits - 1 - floor(log10(abs(value))), 0), 9) if value else 0
        written = f"{value:{',' if abs(value) >= 1e4 else ''}.{decimals}f}"
        if decimals:
            written = written.rstrip("0").rstrip(".")
        marks = {ord(","): self.thousands_mark, ord("."): self.decimal_mark}
        return "0" if written == "-0" else written.translate(marks)

    def _fill(self, text: Text) -> str:
        template = self.translate(text.template).partition("##")[0]
        if "count" in text.values and "|" in template:
            template = template.split("|")[text.values["count"] != 1]
        if not text.values:
            return template
        return template.format_map({name: self.show(value) for name, value in text.values.items()})


ENGLISH = Voice(translate=str, decimal_mark=".", thousands_mark=",", date_format="%Y-%m-%d")


def _to_json(value: object) -> object:
    match value:
        case Text():
            return value.to_json()
        case Choice():
            return Text(value.label).to_json()
        case Quantity():
            return {"value": value.value, "unit": value.unit.key}
        case datetime():
            return {"time": value.isoformat()}
        case date():
            return {"date": value.isoformat()}
        case list() | tuple():
            return [_to_json(item) for item in value]
    return value


def _from_json(stored: Any) -> object:
    match stored:
        case {"text": _}:
            return Text.from_json(stored)
        case {"value": value, "unit": key}:
            return Quantity(value, UNITS[key])
        case {"time": moment}:
            return datetime.fromisoformat(moment)
        case {"date": day}:
            return date.fromisoformat(day)
        case list():
            return [_from_json(item) for item in stored]
    return stored
