"""Every error is one kind of JSON document, which names its cause."""

from collections.abc import Sequence
from enum import StrEnum
from typing import Annotated

from flask import Blueprint, Response, request
from pydantic import Field
from werkzeug.exceptions import HTTPException

from precast.calc.errors import BadInput
from precast.calc.text import Text
from precast.language import show, speaking
from precast.plant.refusals import Forbidden, NotFound, Refused
from precast.plant.retries import KeyReused
from precast.plant.tokens import Unauthenticated
from precast.store.database import Unavailable

from ..refusals import HTTP_WORDS
from .resources import Of, Resource


class ErrorCode(StrEnum):
    UNREADABLE = "unreadable"
    UNAUTHENTICATED = "unauthenticated"
    FORBIDDEN = "forbidden"
    NOT_FOUND = "not_found"
    REFUSED = "refused"
    BAD_INPUT = "bad_input"
    KEY_REUSED = "key_reused"
    UNAVAILABLE = "unavailable"
    SERVER_ERROR = "server_error"


CODES = {
    Unauthenticated: (401, ErrorCode.UNAUTHENTICATED),
    Forbidden: (403, ErrorCode.FORBIDDEN),
    Refused: (409, ErrorCode.REFUSED),
    NotFound: (404, ErrorCode.NOT_FOUND),
    Unavailable: (503, ErrorCode.UNAVAILABLE),
    KeyReused: (422, ErrorCode.KEY_REUSED),
    BadInput: (422, ErrorCode.BAD_INPUT),
}
WORDS = HTTP_WORDS | {
    404: Text("There is no such route: /api/v1/openapi.json lists them"),
    405: Text("This route takes another method: see the header “Allow”"),
    415: Text("Send the body as application/json, or as multipart/form-data"),
}


class LackItem(Resource):
    """Something that the record does not show."""

    text: Annotated[str, Of("what")]
    subject: Annotated[str | None, Field(description="The serial or the mark that lacks it.")]
    remedy: Annotated[str | None, Of("where.kind"), Field(description="Where it is made good: `lot`, `hold`, `mould`…")]


class Reason(LackItem):
    field: Annotated[str | None, Field(description="The dotted path of the key at fault.")]


class Error(Resource):
    """Nothing was stored."""

    error: str
    code: ErrorCode
    reasons: list[Reason]


def language_asked() -> str:
    return "pt_BR" if request.accept_languages.best_match(("en", "pt")) == "pt" else "en"


def install(blueprint: Blueprint) -> None:
    for kind in (Refused, BadInput, HTTPException):
        blueprint.register_error_handler(kind, _answer)
    blueprint.before_app_request(_unrouted)


def _unrouted() -> Response | None:
    """A request that matches no route has no blueprint whose handlers would answer it."""
    error = request.routing_exception
    return _answer(error) if error and (error.code or 0) >= 400 and request.path.startswith("/api/") else None


def _answer(error: Refused | BadInput | HTTPException) -> Response:
    with speaking(language_asked()):
        if isinstance(error, HTTPException):
            status, words = error.code or 500, WORDS.get(error.code or 500, WORDS[400])
            code = {404: ErrorCode.NOT_FOUND, 500: ErrorCode.SERVER_ERROR}.get(status, ErrorCode.UNREADABLE)
            response = _document(status, code, [words], [_reason(words)])
            response.headers.extend(header for header in error.get_headers() if header[0] == "Allow")
            return response
        status, code = next(codes for kind, codes in CODES.items() if isinstance(error, kind))
        if isinstance(error, Refused):
            lacks = error.lacks
            return _document(
                status, code, [lack.text for lack in lacks], [Reason.of(lack, field=None) for lack in lacks]
            )
        reasons = [_reason(each.text if each.place else each.cause, each.field) for each in error.problems]
        return _document(status, code, [each.text for each in error.problems], reasons)


def _reason(text: Text, field: str = "") -> Reason:
    return Reason(text=show(text), subject=None, remedy=None, field=field or None)


def _document(status: int, code: ErrorCode, lines: Sequence[Text], reasons: list[Reason]) -> Response:
    error = Error(error="\n".join(map(show, lines)), code=code, reasons=reasons)
    headers = {"WWW-Authenticate": "Bearer"} if status == 401 else {}
    return Response(error.model_dump_json(), status, headers, mimetype="application/json")
