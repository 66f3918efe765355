"""One schema a thing, serving file, form and command line."""

from collections.abc import Mapping
from difflib import get_close_matches
from functools import cache
from typing import Any, Self

from pydantic import BaseModel, ConfigDict, Field, ValidationError, model_validator
from pydantic_core import ErrorDetails

from precast.calc.errors import BadInput, Problem
from precast.calc.text import Text
from precast.calc.units import ONE, UNITS, Quantity, Unit, convert, split_key


def entry(title: str, shown: Unit | None = None, **limits: Any) -> Any:
    """A field's label, the unit that people see it in where that is not its key's, and its pydantic limits."""
    return Field(title=title, json_schema_extra={"shown": shown.key} if shown else None, **limits)


class Schema(BaseModel):
    """A frozen input. A key ends in its unit, and may be given in any unit of the same kind."""

    model_config = ConfigDict(
        frozen=True, extra="forbid", allow_inf_nan=False, str_strip_whitespace=True, defer_build=True
    )

    @classmethod
    def read(cls, given: Mapping[str, object]) -> Self:
        """Validates what a person or a file gave, and names everything that is wrong with it."""
        try:
            return cls.model_validate(dict(given))
        except ValidationError as error:
            raise BadInput(*(found for detail in _causes(error) for found in _problems(detail, given))) from None

    @classmethod
    def shown_unit(cls, key: str) -> Unit:
        extra = cls.model_fields[key].json_schema_extra
        return UNITS[str(extra["shown"])] if isinstance(extra, dict) and "shown" in extra else split_key(key)[1]

    def to_json(self) -> dict[str, Any]:
        return self.model_dump(mode="json", exclude_none=True)

    def changed(self, **changes: object) -> Self:
        """A copy with some fields replaced, validated again."""
        return self.read(dict(self) | changes)

    @model_validator(mode="before")
    @classmethod
    def _in_own_units(cls, given: Any) -> Any:
        if not isinstance(given, dict) or given.keys() <= cls.model_fields.keys():
            return given
        converted: dict[str, object] = {}
        for key, value in given.items():
            own_key = key if key in cls.model_fields else _own_key(cls, str(key))
            if own_key in converted:
                raise BadInput(Problem(Text("is given twice, in different units"), own_key))
            converted[own_key] = _converted(value, split_key(key)[1], split_key(own_key)[1])
        return converted


@cache
def _keys_by_stem(schema: type[Schema]) -> dict[tuple[str, str], str]:
    return {(stem, unit.kind): key for key in schema.model_fields for stem, unit in [split_key(key)] if unit is not ONE}


def _own_key(schema: type[Schema], key: str) -> str:
    stem, unit = split_key(key)
    if unit is not ONE and (own := _keys_by_stem(schema).get((stem, unit.kind))):
        return own
    if near := get_close_matches(key, schema.model_fields, n=1):
        raise BadInput(Problem(Text("is not a known key; did you mean {key}?", key=near[0]), key))
    raise BadInput(Problem(Text("is not a known key; the keys are {keys}", keys=list(schema.model_fields)), key))


def _converted(value: Any, given: Unit, wanted: Unit) -> object:
    if given is wanted or isinstance(value, bool):
        return value
    if isinstance(value, list | tuple):
        return [_converted(item, given, wanted) for item in value]
    try:
        return convert(float(value), given, wanted)
    except (TypeError, ValueError):
        return value  # the field's own validation names it


def _causes(error: ValidationError) -> list[ErrorDetails]:
    """A list is not too short only because its items are wrong."""
    details = error.errors()
    holding = {each["loc"][:depth] for each in details for depth in range(len(each["loc"]))}
    return [each for each in details if each["type"] != "too_short" or each["loc"] not in holding]


def _problems(detail: ErrorDetails, given: object) -> list[Problem]:
    path = _path(detail, given)
    error = detail.get("ctx", {}).get("error")
    if isinstance(error, BadInput):
        return [Problem(inner.cause, ".".join(filter(None, [*path, inner.field]))) for inner in error.problems]
    unit = split_key(next((part for part in reversed(path) if not part.isdigit()), ""))[1]
    return [Problem(_cause(detail, unit), ".".join(path))]


def _path(detail: ErrorDetails, given: Any) -> list[str]:
    """pydantic's location, less the tags that it adds for the members of a union."""
    path = []
    for part in detail["loc"]:
        if isinstance(given, Mapping) and part not in given and isinstance(part, str) and part in given.values():
            continue
        path.append(str(part))
        try:
            given = given[part]
        except (LookupError, TypeError):
            given = None
    return path


def _cause(detail: ErrorDetails, unit: Unit) -> Text:
    context, value = detail.get("ctx", {}), detail["input"]
    if detail["type"] in _BOUNDS:
        key, template = _BOUNDS[detail["type"]]
        return Text(template.template, bound=_in(context[key], unit), value=_in(value, unit))
    if detail["type"] in ("enum", "literal_error", "union_tag_invalid"):
        expected = str(context.get("expected") or context["expected_tags"]).replace(" or ", ", ").replace("'", "")
        return Text("must be one of {choices}, not “{value}”", choices=expected, value=str(context.get("tag", value)))
    cause = _CAUSES.get(detail["type"]) or _CAUSES.get(detail["type"].split("_")[0])
    if cause is None:
        return Text("is not valid: {reason}", reason=detail["msg"])
    return Text(cause.template, value=str(value)[:60], most=context.get("max_length"), least=context.get("min_length"))


def _in(number: Any, unit: Unit) -> object:
    try:
        return Quantity(float(number) * unit, unit)
    except (TypeError, ValueError):
        return number


_BOUNDS = {
    "greater_than": ("gt", Text("must be greater than {bound}, not {value}")),
    "greater_than_equal": ("ge", Text("must be at least {bound}, not {value}")),
    "less_than": ("lt", Text("must be less than {bound}, not {value}")),
    "less_than_equal": ("le", Text("must be at most {bound}, not {value}")),
}
_CAUSES = {
    "missing": Text("is required"),
    "union_tag_not_found": Text("is required"),
    "string_too_short": Text("is required"),
    "string_too_long": Text("must have at most {most} characters"),
    "too_short": Text("must have at least {least} items"),
    "too_long": Text("must have at most {most} items"),
    "finite_number": Text("must be a number, not “{value}”"),
    "float": Text("must be a number, not “{value}”"),
    "int": Text("must be a whole number, not “{value}”"),
    "bool": Text("must be true or false, not “{value}”"),
    "date": Text("must be a date, not “{value}”"),
    "datetime": Text("must be a date and time, not “{value}”"),
}
