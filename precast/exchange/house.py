"""A small building as one TOML file."""

from collections.abc import Mapping
from importlib.resources import files
from typing import Any

import tomli_w

from precast.calc.errors import BadInput, Problem
from precast.calc.schema import Schema
from precast.calc.text import Text
from precast.calc.units import convert, split_key
from precast.design.house.description import House
from precast.exchange.toml_job import read_document


def read_house(name: str, content: bytes) -> House:
    document = read_document(name, content)
    try:
        return House.read(document)
    except BadInput as error:
        raise BadInput(*(_placed(problem, name, document) for problem in error.problems)) from None


def write_house(house: House) -> str:
    """In the units that people see, and without what is left as usual."""
    return tomli_w.dumps(_table(house))


def example_toml() -> str:
    return files(__package__).joinpath("examples", "house.toml").read_text(encoding="utf-8")


def example_house() -> House:
    return read_house("house.toml", example_toml().encode())


def _placed(problem: Problem, file: str, document: Any) -> Problem:
    """`storeys.0.slabs.2.h_mm` is told by the name of that slab."""
    parts, names, rest = problem.field.split("."), [], problem.field
    for index, part in enumerate(parts):
        try:
            document = document[int(part) if isinstance(document, list) else part]
        except (LookupError, TypeError, ValueError):
            break
        if isinstance(document, Mapping) and isinstance(document.get("name"), str):
            names.append(document["name"][:80])
            rest = ".".join(parts[index + 1 :])
    return Problem(problem.cause, problem.field, Text("{name}", name=[file, *names, *filter(None, [rest])]))


def _table(part: Schema) -> dict[str, object]:
    table = {}
    for key, field in type(part).model_fields.items():
        if (value := getattr(part, key)) is None or value == field.default:
            continue
        (stem, unit), shown = split_key(key), part.shown_unit(key)
        if shown is not unit:
            key, value = f"{stem}_{shown.key}", convert(value, unit, shown)
        table[key] = _plain(value)
    return table


def _plain(value: object) -> object:
    match value:
        case Schema():
            return _table(value)
        case tuple():
            return [_plain(item) for item in value]
        case float() if value.is_integer():
            return int(value)
        case str():
            return str(value)
    return value
