"""What a schema is made of, read from its annotations, so that a new field finds its own way into forms and reports."""

from collections.abc import Mapping
from dataclasses import dataclass
from datetime import date, datetime, time
from enum import Enum
from functools import cache
from types import NoneType, UnionType
from typing import Annotated, Literal, Union, get_args, get_origin

from pydantic_core import to_jsonable_python

from precast.calc.schema import Schema
from precast.calc.text import Choice, Text
from precast.calc.units import Unit, split_key


@dataclass(frozen=True, slots=True)
class Number:
    """Held in `unit`, and seen in `shown`."""

    unit: Unit
    shown: Unit


@dataclass(frozen=True, slots=True)
class Words:
    """`kind` is the HTML input's type."""

    kind: str = "text"


@dataclass(frozen=True, slots=True)
class Flag:
    pass


@dataclass(frozen=True, slots=True)
class Options:
    """Each option's value as JSON holds it, and its label."""

    labels: Mapping[object, object]


@dataclass(frozen=True, slots=True)
class Part:
    schema: type[Schema]


@dataclass(frozen=True, slots=True)
class Variants:
    """One of several schemas, told apart by their field `tag`."""

    tag: str
    schemas: Mapping[str, type[Schema]]


@dataclass(frozen=True, slots=True)
class Several:
    item: "Holds"


@dataclass(frozen=True, slots=True)
class Free:
    """Anything else, which is written as JSON."""


Holds = Number | Words | Flag | Options | Part | Variants | Several | Free
PLAIN: Mapping[object, Holds] = {
    bool: Flag(),
    str: Words(),
    date: Words("date"),
    datetime: Words("datetime-local"),
    time: Words("time"),
}


@dataclass(frozen=True, slots=True)
class Slot:
    """One field. `default` is as JSON holds it."""

    key: str
    title: Text
    holds: Holds
    default: object = None
    required: bool = False
    nullable: bool = False


@cache
def slots_of(schema: type[Schema]) -> tuple[Slot, ...]:
    """Every field but a variant's tag."""
    schema.model_rebuild()
    return tuple(
        Slot(
            key,
            Text(field.title or split_key(key)[0].replace("_", " ").capitalize()),
            _holds(field.annotation, Number(split_key(key)[1], schema.shown_unit(key))),
            None if field.is_required() else to_jsonable_python(field.get_default(call_default_factory=True)),
            field.is_required(),
            NoneType in _members(field.annotation),
        )
        for key, field in schema.model_fields.items()
        if key != tag_of(schema)
    )


@cache
def tag_of(schema: type[Schema]) -> str | None:
    """The field that can hold only one value."""
    hints = ((key, field.annotation) for key, field in schema.model_fields.items())
    return next((key for key, hint in hints if get_origin(hint) is Literal and len(get_args(hint)) == 1), None)


def title_at(schema: type[Schema], path: str) -> object:
    """The titles along a dotted path, or the path itself if it leads nowhere."""
    key, _, rest = path.partition(".")
    slot = next((slot for slot in slots_of(schema) if slot.key == key), None)
    if slot is None:
        return path
    if rest and isinstance(slot.holds, Part):
        return Text("{where}: {cause}", where=slot.title, cause=title_at(slot.holds.schema, rest))
    return slot.title


def variant_title(schema: type[Schema]) -> object:
    title = getattr(schema, "title", None) or schema.model_config.get("title")
    return Text(title) if title else _tag_value(schema)


def _tag_value(schema: type[Schema]) -> object:
    return get_args(schema.model_fields[tag_of(schema) or ""].annotation)[0]


def _members(hint: object) -> list[object]:
    """The alternatives of a union, bare of their annotations."""
    if get_origin(hint) is Annotated:
        return _members(get_args(hint)[0])
    if get_origin(hint) in (Union, UnionType):
        return [member for alternative in get_args(hint) for member in _members(alternative)]
    return [hint]


def _holds(annotation: object, number: Number) -> Holds:
    members = [member for member in _members(annotation) if member is not NoneType]
    schemas = [member for member in members if isinstance(member, type) and issubclass(member, Schema)]
    if len(schemas) == len(members) > 1 and all(map(tag_of, schemas)):
        return Variants(tag_of(schemas[0]) or "", {str(_tag_value(schema)): schema for schema in schemas})
    if all(member in (int, float) for member in members):
        return number
    if len(members) > 1:
        return Free()
    return Part(schemas[0]) if schemas else _single(members[0], number)


def _single(hint: object, number: Number) -> Holds:
    origin, arguments = get_origin(hint), get_args(hint)
    if origin is Literal or (isinstance(hint, type) and issubclass(hint, Enum)):
        options = arguments or tuple(getattr(hint, "__members__", {}).values())
        return Options({to_jsonable_python(one): one if isinstance(one, Choice) else str(one) for one in options})
    if origin in (list, set, frozenset) or (origin is tuple and arguments[-1] is ...):
        item = _holds(arguments[0], number)
        return Free() if isinstance(item, Several | Free | Flag) else Several(item)
    return PLAIN.get(hint, Free())
