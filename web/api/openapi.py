"""The OpenAPI 3.1 document, written from the routes' signatures with pydantic's JSON Schemas."""

import re
from collections.abc import Iterator, Sequence
from inspect import getdoc, isclass
from typing import Any, NamedTuple, get_args

from pydantic import TypeAdapter
from pydantic.json_schema import GenerateJsonSchema

from precast.store.base import Recorded
from precast.store.models.pieces import Piece

from .errors import Error
from .inputs import UPLOAD, Id
from .listing import Page
from .resources import XLSX, Media
from .routing import PREFIX, Area, Route
from .serving import IDEMPOTENCY_KEY

Json = dict[str, Any]

INTRODUCTION = (
    "Runs a precast concrete plant from piece list to erected building. A key ends in its unit, and an input may be "
    "given in any unit of the same kind. An unknown figure is null. Answers may gain keys and choices; none is removed."
)
ERRORS = {
    "400": "The request could not be read.",
    "401": "No token, or one that is not in force.",
    "403": "The token has none of the roles that this needs.",
    "404": "There is no such thing, or none that the token may see.",
    "409": "A gate is shut: `reasons` lists what the record lacks.",
    "413": "The body is too large.",
    "415": "The body is neither JSON nor a multipart form.",
    "422": "Bad input: `reasons` names each key at fault.",
    "503": "The database cannot be used just now.",
}
KEY_HEADER = {
    "name": "Idempotency-Key",
    "in": "header",
    "description": "A request that is sent again with its key gets the first answer, and records nothing more.",
    "schema": {"type": "string", "pattern": IDEMPOTENCY_KEY},
}
BINARY = {"type": "string", "format": "binary"}


class Operation(NamedTuple):
    tag: str
    path: str
    name: str
    route: Route


class _Schemas(GenerateJsonSchema):
    def field_title_should_be_set(self, schema: object) -> bool:
        return False

    def normalize_name(self, name: str) -> str:
        """Where two models share a name, each takes its module's too: `FrameBeam`, `HouseBeam`."""
        *modules, own = name.removeprefix("precast.").split(".") if "[" not in name else [name]
        name = "".join([each for each in modules if each != "description"][-1:]).title().replace("_", "") + own
        return super().normalize_name(re.sub(r"^Page\[(\w+?)(Item)?\]", r"\1Page", name))


def describe(areas: Sequence[Area]) -> Json:
    operations = [operation for area in areas for operation in _operations(area)]
    kinds = dict.fromkeys([Error, *(kind for operation in operations for kind in _kinds(operation.route))])
    found, definitions = TypeAdapter.json_schemas(
        [(kind, "validation", TypeAdapter(kind)) for kind in kinds],
        ref_template="#/components/schemas/{model}",
        schema_generator=_Schemas,
    )
    schemas, components = {kind: schema for (kind, _), schema in found.items()}, definitions["$defs"]
    paths: dict[str, Json] = {}
    for operation in operations:
        paths.setdefault(operation.path, {})[operation.route.method.lower()] = _operation(
            operation, schemas, components
        )
    failure = {"application/json": {"schema": schemas[Error]}}
    return {
        "openapi": "3.1.0",
        "info": {"title": "precast", "version": "1", "description": INTRODUCTION},
        "servers": [{"url": PREFIX}],
        "security": [{"token": []}],
        "tags": [{"name": area.title} for area in areas],
        "paths": paths,
        "components": {
            "schemas": components,
            "responses": {f"Error{code}": {"description": words, "content": failure} for code, words in ERRORS.items()},
            "securitySchemes": {"token": {"type": "http", "scheme": "bearer"}},
        },
    }


def _operations(area: Area) -> Iterator[Operation]:
    for route in area.routes:
        if not route.bodies:
            yield Operation(area.title, route.path, route.name, route)
        for name, variant in route.variants.items():
            path = route.path.replace("{name}", name)
            yield Operation(area.title, path, f"{route.name}_{name.replace('-', '_')}", variant)


def _kinds(route: Route) -> list[Any]:
    return [route.inputs, *_path_kinds(route).values(), *filter(None, [_json_answer(route)])]


def _path_kinds(route: Route) -> Json:
    kinds = {key: parameter.annotation for key, parameter in route.from_path.items()}
    return {
        key: str if kind is Piece else Id if isclass(kind) and issubclass(kind, Recorded) else kind
        for key, kind in kinds.items()
    }


def _media(route: Route) -> str | None:
    return next((each.type for each in get_args(route.answer) if isinstance(each, Media)), None)


def _json_answer(route: Route) -> Any:
    if route.item:
        return Page.__class_getitem__(route.item)
    return None if _media(route) else route.answer


def _operation(operation: Operation, schemas: dict[Any, Json], components: Json) -> Json:
    route = operation.route
    summary, _, more = (getdoc(route.function) or "").partition("\n")
    parameters = [
        {"name": key, "in": "path", "required": True, "schema": schemas[kind]}
        for key, kind in _path_kinds(route).items()
        if f"{{{key}}}" in operation.path
    ]
    name = schemas[route.inputs]["$ref"].rpartition("/")[2]
    described: Json = {
        "operationId": operation.name,
        "tags": [operation.tag],
        "summary": summary,
        "description": f"{more.strip()}\n\nRoles: {', '.join(dict.fromkeys(route.roles))}.".strip(),
        "x-roles": [*dict.fromkeys(route.roles)],
        "parameters": [*parameters, *([KEY_HEADER] if route.writes else [])],
        "responses": _success(route, schemas) | {c: {"$ref": f"#/components/responses/Error{c}"} for c in ERRORS},
    }
    if route.has_body:
        described["requestBody"] = _body(schemas[route.inputs], components[name])
    else:
        query = components.pop(name)
        described["parameters"] += [
            {"name": key, "in": "query", "required": key in query.get("required", ()), "schema": _not_null(schema)}
            for key, schema in query["properties"].items()
        ]
    return described


def _success(route: Route, schemas: dict[Any, Json]) -> Json:
    content = {media: {"schema": BINARY} for media in [_media(route) or (route.item and XLSX)] if media}
    if kind := _json_answer(route):
        content = {"application/json": {"schema": schemas[kind]}} | content
    return {"200": {"description": "Done.", "content": content}} if content else {"204": {"description": "Done."}}


def _body(reference: Json, schema: Json) -> Json:
    """One that takes files may also be a multipart form, which is what `curl -F` sends."""
    content = {"application/json": {"schema": reference}}
    parts = {key: _not_null(part) for key, part in schema["properties"].items()}
    files = {key: BINARY for key, part in parts.items() if _is_upload(part)}
    files |= {key: {"type": "array", "items": BINARY} for key, part in parts.items() if _is_upload(part.get("items"))}
    if files:
        form = {"type": "object", "properties": parts | files, "required": schema.get("required", [])}
        content["multipart/form-data"] = {"schema": form | {"additionalProperties": False}}
    return {"required": bool(schema.get("required")), "content": content}


def _is_upload(schema: Json | None) -> bool:
    return bool(schema and schema.get("properties") == UPLOAD["properties"])


def _not_null(schema: Json) -> Json:
    """A query or a form leaves a key out, where JSON would give null."""
    kept = {key: value for key, value in schema.items() if key != "anyOf" and value is not None}
    choices = [choice for choice in schema.get("anyOf", ()) if choice != {"type": "null"}]
    return kept | ({"anyOf": choices} if len(choices) > 1 else choices[0] if choices else {})
