"""Reads what a caller sent, as a query, as JSON or as a multipart form, into the route's schema."""

import base64
from collections.abc import Iterator, Mapping
from datetime import date
from functools import cache
from typing import Annotated, Any

from flask import abort, request
from pydantic import BaseModel, Field, PlainValidator, WithJsonSchema
from pydantic_core import from_json
from werkzeug.datastructures import MultiDict

from precast.calc.errors import BadInput, Problem
from precast.calc.schema import Schema
from precast.calc.text import Text
from precast.calc.units import ONE, split_key
from precast.plant.files import File
from precast.plant.names import LONGEST_NAME, LONGEST_REMARK
from precast.plant.transaction import GREATEST_ID

MOST_AT_ONCE = 10_000
UPLOAD = {
    "type": "object",
    "title": "File",
    "properties": {
        "name": {"type": "string", "minLength": 1, "description": "Its ending tells its format."},
        "content_base64": {"type": "string", "format": "byte"},
    },
    "required": ["name", "content_base64"],
    "additionalProperties": False,
}


def _file(given: object) -> File:
    match given:
        case File():
            return given
        case {"name": str(name), "content_base64": str(content), **others} if name and not others:
            try:
                return File(name, base64.b64decode("".join(content.split()), validate=True))
            except ValueError:
                raise BadInput(Problem(Text("is not Base64"), "content_base64")) from None
    raise BadInput(Text("must be a file: a part of a multipart form, or an object with “name” and “content_base64”"))


Id = Annotated[int, Field(ge=1, le=GREATEST_ID)]
Ids = Annotated[list[Id], Field(max_length=MOST_AT_ONCE)]
BasedOn = Annotated[Id | None, Field(description="Refuse if it has changed since this revision or version.")]
Name = Annotated[str, Field(max_length=LONGEST_NAME)]
Names = Annotated[tuple[Name, ...], Field(max_length=MOST_AT_ONCE)]
Serials = Annotated[list[Name], Field(min_length=1, max_length=MOST_AT_ONCE)]
Remark = Annotated[str, Field(max_length=LONGEST_REMARK)]
Figures = Annotated[list[float], Field(max_length=1000)]
Day = Annotated[date, Field(ge=date(1990, 1, 1), le=date(2200, 1, 1))]
Upload = Annotated[File, PlainValidator(_file), WithJsonSchema(UPLOAD)]
Uploads = Annotated[tuple[Upload, ...], Field(max_length=50)]


def sent(schema: type[Schema], *, in_the_body: bool) -> dict[str, Any]:
    if not in_the_body:
        return _from_fields(schema, request.args)
    if request.args:
        raise BadInput(*(Problem(Text("belongs in the body, not in the address"), key) for key in request.args))
    if request.mimetype == "multipart/form-data":
        fields: MultiDict[str, Any] = MultiDict(request.form)
        for key, part in request.files.items(multi=True):
            fields.add(key, File(part.filename or key, part.read()))
        return _from_fields(schema, fields)
    if not (content := request.get_data()):
        return {}
    if not request.is_json:
        abort(415)
    if not isinstance(given := _parsed(content, ""), dict):
        raise BadInput(Text("The body must be a JSON object"))
    return given


def read_inputs(schema: type[Schema], given: Mapping[str, Any]) -> Schema:
    if problems := list(_not_text(given, "")):
        raise BadInput(*problems)
    inputs = schema.read(given)
    if problems := list(_mistaken(given, inputs, "")):
        raise BadInput(*problems)
    return inputs


def _from_fields(schema: type[Schema], fields: MultiDict[str, Any]) -> dict[str, Any]:
    """A list repeats its key, and an object is written as JSON."""
    given = {}
    for key, values in fields.lists():
        is_list, of_objects = _shapes(schema).get(key, (False, False))
        if len(values) > 1 and not is_list:
            raise BadInput(Problem(Text("is given more than once"), key))
        read = [_parsed(value, key) if of_objects and isinstance(value, str) else value for value in values]
        given[key] = read if is_list else read[0]
    return given


@cache
def _shapes(schema: type[Schema]) -> dict[str, tuple[bool, bool]]:
    """For each key, whether it takes a list, and whether it takes objects."""
    described = schema.model_json_schema()

    def resolved(part: dict[str, Any]) -> dict[str, Any]:
        part = (part.get("anyOf") or part.get("oneOf") or [part])[0]
        return resolved(described["$defs"][part["$ref"].rpartition("/")[2]]) if "$ref" in part else part

    parts = {key: resolved(part) for key, part in described.get("properties", {}).items()}
    return {
        key: (part.get("type") == "array", resolved(part.get("items", part)).get("type") == "object")
        for key, part in parts.items()
    }


def _parsed(content: str | bytes, key: str) -> object:
    try:
        return from_json(content, allow_inf_nan=False)
    except ValueError as error:
        raise BadInput(Problem(Text("is not JSON: {reason}", reason=str(error)), key or "body")) from None


def _parts(value: object, path: str) -> Iterator[tuple[Any, object, str]]:
    pairs = value.items() if isinstance(value, Mapping) else enumerate(value) if isinstance(value, list) else ()
    return ((key, part, f"{path}.{key}".lstrip(".")) for key, part in pairs)


def _not_text(value: object, path: str) -> Iterator[Problem]:
    """PostgreSQL can neither store nor look for a NUL."""
    if isinstance(value, str) and "\0" in value:
        yield Problem(Text("{what} holds a character that is not text", what=Text("The value")), path)
    for key, part, where in _parts(value, path):
        yield from _not_text(key, path)
        yield from _not_text(part, where)


def _mistaken(given: object, read: Any, path: str) -> Iterator[Problem]:
    """pydantic would take `true` for 1 mm, and a number for a day in 1970."""
    if isinstance(given, bool) and not isinstance(read, bool):
        yield Problem(Text("must be a number, not “{value}”", value=str(given).lower()), path)
    elif isinstance(read, date) and not (isinstance(given, str) and given[4:5] == "-"):
        yield Problem(Text("must be a date, not “{value}”", value=str(given)), path)
    own = dict(read) if isinstance(read, BaseModel | dict) else dict(enumerate(read)) if _is_list(read) else {}
    for key, part, where in _parts(given, path):
        if key in own:
            yield from _mistaken(part, own[key], where)
        elif read is None or (isinstance(read, BaseModel) and split_key(key)[1] is not ONE):
            yield from _mistaken(part, None, where)  # a figure that was given in another unit


def _is_list(value: object) -> bool:
    return isinstance(value, list | tuple) and not isinstance(value, File)
