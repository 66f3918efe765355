"""A way to change a mark, as a list of steps from the least change to the greatest."""

from collections.abc import Iterable, Mapping
from math import ceil, floor
from typing import NamedTuple

from precast.calc.checks import Check
from precast.calc.schema import Schema
from precast.calc.text import Choice, Text


class Candidate(NamedTuple):
    """`changes` holds new values for fields of the mark itself."""

    changes: Mapping[str, object]
    text: Text


class Option(NamedTuple):
    """One thing to change, such as the loops' embedment. Its candidates start from the least change.

    It is given up after `patience` candidates in a row that bring the check no nearer to passing.
    """

    candidates: Iterable[Candidate]
    patience: int | None = None


def with_value(schema: Schema, path: str, value: object) -> dict[str, object]:
    """The change that sets a dotted path, such as `bearings.0.pad.a_mm`, making any group that is absent."""
    field, _, rest = path.partition(".")
    return {field: _replaced(getattr(schema, field), rest, value)}


def _replaced(holder: object, path: str, value: object) -> object:
    if not path:
        return value
    key, _, rest = path.partition(".")
    if isinstance(holder, tuple):
        return [_replaced(item, rest, value) if index == int(key) else item for index, item in enumerate(holder)]
    fields = dict(holder) if isinstance(holder, Schema) else {}
    return fields | {key: _replaced(fields.get(key), rest, value)}


def steps_above(now: float | None, step: int, most: float) -> range:
    """The multiples of `step` above a figure; none if it is not known."""
    return range(0) if now is None else range((floor(now / step) + 1) * step, floor(most) + 1, step)


def steps_below(now: float | None, step: int, least: float) -> range:
    return range(0) if now is None else range((ceil(now / step) - 1) * step, ceil(least) - 1, -step)


def concerns(check: Check, *places: Choice) -> bool:
    """Whether a check is of one of these faces or holds."""
    named = (check.where, *check.where.values.values()) if check.where else ()
    return any(Text(place.label) in named for place in places)
