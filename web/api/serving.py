"""Answers one request: who asks, whether they may, what they sent, and then the route, in its transaction."""

import hmac
import re
from collections.abc import Mapping
from functools import cache
from inspect import Parameter, isclass, signature
from typing import Any, NoReturn

from flask import Response, request
from pydantic import TypeAdapter, ValidationError
from pydantic_core import to_json
from werkzeug import Response as AnyResponse

from precast.calc.errors import BadInput, Problem
from precast.calc.schema import Schema
from precast.calc.text import Text
from precast.language import speaking
from precast.plant.files import File
from precast.plant.pieces import piece_named
from precast.plant.refusals import NotFound
from precast.plant.retries import Attempt, earlier_answer, once
from precast.plant.tokens import Unauthenticated, actor_behind, token_in_force
from precast.plant.transaction import Transaction
from precast.store.base import Recorded
from precast.store.models.pieces import Piece

from ..context import act_as, actor, plant, reading
from ..responses import download
from .errors import language_asked
from .inputs import Id, read_inputs, sent
from .listing import Listing
from .routing import Route

IDEMPOTENCY_KEY = r"^[!-~]{1,200}$"
REPLAYED = {"Idempotent-Replayed": "true"}


def serve(route: Route, /, **path: str) -> AnyResponse:
    with speaking(language_asked()):
        secret = _bearer()
        token = token_in_force(reading(), secret)
        act_as(actor_behind(token))
        reading().require(*route.roles)
        if route.bodies:
            route = route.variants.get(path["name"]) or _unknown(path["name"], list(route.variants))
        given = sent(route.inputs, in_the_body=route.has_body)
        inputs = read_inputs(route.inputs, given)
        arguments = _arguments(route, inputs)
        if not route.writes:
            return _read(route, inputs, arguments | _rows(route, reading(), path))
        attempt = _attempt(token.id, secret, given)
        if attempt and (earlier := earlier_answer(reading(), attempt)) is not None:
            return _json(earlier, REPLAYED)
        if route.first:
            arguments["ready"] = _first(route, arguments | _rows(route, reading(), path))
        with plant().writing(actor(), dict(inputs)["at"]) as tx:

            def work() -> bytes:
                answer = route.function(**arguments, **_rows(route, tx, path))
                return b"" if answer is None else to_json(answer, inf_nan_mode="null")

            content, replayed = once(tx, attempt, work) if attempt else (work(), False)
        return _json(content, REPLAYED if replayed else {})


def _bearer() -> str:
    credentials = request.authorization
    if credentials is None or credentials.type != "bearer" or not credentials.token:
        raise Unauthenticated(Text("Send a token in the header “Authorization: Bearer …”"))
    return credentials.token


def _read(route: Route, inputs: Schema, arguments: dict[str, Any]) -> AnyResponse:
    answer = route.function(**arguments, **({"ready": _first(route, arguments)} if route.first else {}))
    if isinstance(answer, Listing):
        answer = answer.answer(reading(), route.item, route.name.removeprefix("list_"), dict(inputs))
    if isinstance(answer, File):
        return download(*answer)
    return _json(to_json(answer, inf_nan_mode="null"), {})


def _json(content: bytes, headers: Mapping[str, str]) -> Response:
    return Response(content, 200 if content else 204, headers, mimetype="application/json")


def _arguments(route: Route, inputs: Schema) -> dict[str, Any]:
    arguments = {key: getattr(inputs, key) for key in route.keys}
    if "body" in route.parameters:
        own = route.body.model_fields.keys()
        values = {key: getattr(inputs, key) for key in own}
        arguments["body"] = route.body.model_construct(inputs.model_fields_set & own, **values)
    return arguments


def _first(route: Route, arguments: Mapping[str, Any]) -> object:
    """It takes whichever of the route's arguments it names, with a `tx` that only reads."""
    assert route.first
    return route.first(**{name: arguments[name] for name in signature(route.first).parameters})


def _rows(route: Route, tx: Transaction, path: Mapping[str, str]) -> dict[str, Any]:
    """The transaction, and what the path names in it."""
    return {"tx": tx} | {parameter.name: _named(tx, parameter, path[key]) for key, parameter in route.from_path.items()}


def _named(tx: Transaction, parameter: Parameter, written: str) -> object:
    kind = parameter.annotation
    if kind is Piece:
        return piece_named(tx, written)
    is_row = isclass(kind) and issubclass(kind, Recorded)
    adapter = _adapter(Id if is_row else kind)
    try:
        value = adapter.validate_strings(written)
    except ValidationError:
        if choices := adapter.json_schema().get("enum"):
            _unknown(written, choices)
        raise NotFound(Text("There is no such record")) from None
    if not written.isprintable():
        raise NotFound(Text("There is no such record"))
    return tx.get(kind, value) if is_row else value


def _unknown(written: str, choices: list[str]) -> NoReturn:
    raise NotFound(Text("must be one of {choices}, not “{value}”", choices=choices, value=written[:60]))


@cache
def _adapter(kind: Any) -> TypeAdapter[Any]:
    return TypeAdapter(kind)


def _attempt(token_id: int, secret: str, given: Mapping[str, object]) -> Attempt | None:
    """The fingerprint is keyed with the token's secret, so it gives away nothing of a password in the body."""
    if (key := request.headers.get("Idempotency-Key")) is None:
        return None
    if not re.fullmatch(IDEMPOTENCY_KEY, key):
        raise BadInput(Problem(Text("must be 1 to 200 ASCII characters, with no spaces"), "Idempotency-Key"))
    content = to_json([request.method, request.path, _in_order(given)], bytes_mode="base64")
    return Attempt(token_id, key, hmac.new(secret.encode(), content, "sha256").hexdigest())


def _in_order(value: object) -> object:
    if isinstance(value, Mapping):
        return {key: _in_order(value[key]) for key in sorted(value)}
    return [*map(_in_order, value)] if isinstance(value, list) else value
