"""Turns refusals and bad input into pages, in one place. A form comes back on its own page, with what was typed."""

from collections.abc import Sequence
from dataclasses import dataclass
from io import BytesIO
from urllib.parse import unquote_to_bytes

from flask import Flask, current_app, render_template, request
from flask.typing import ResponseReturnValue
from flask_wtf.csrf import CSRFError
from werkzeug.datastructures import MultiDict
from werkzeug.exceptions import HTTPException

from precast.calc.errors import BadInput
from precast.calc.text import Text
from precast.language import show
from precast.plant.refusals import Forbidden, Lack, NotFound, Refused
from precast.plant.users import Throttled
from precast.store.database import Unavailable

from .responses import form_page, wants_json
from .slots import Reason, reasons_for

STATUS_CODES = {Throttled: 429, Forbidden: 403, Refused: 409, NotFound: 404, Unavailable: 503, BadInput: 422}
HTTP_WORDS = {
    400: Text("The request could not be read"),
    404: Text("There is no such page"),
    405: Text("This address takes a form, and cannot be opened by itself"),
    413: Text("The upload is too large: the limit is 200 MB"),
    500: Text("Something went wrong on the server. Nothing was stored; the server's log has the details"),
}


@dataclass(frozen=True)
class Rejection:
    reasons: Sequence[Reason]
    typed: MultiDict[str, str]


def install(app: Flask) -> None:
    app.register_error_handler(Refused, _refused)
    app.register_error_handler(BadInput, _refused)
    app.register_error_handler(CSRFError, _stale_form)
    app.register_error_handler(HTTPException, _http_error)


def rejection() -> Rejection | None:
    """Why the form on the page being rendered was just turned down."""
    found: Rejection | None = request.environ.get("precast.rejection")
    return found


def _refused(error: Refused | BadInput) -> ResponseReturnValue:
    code = next(code for kind, code in STATUS_CODES.items() if isinstance(error, kind))
    lacks = error.lacks if isinstance(error, Refused) else [Lack(problem.text) for problem in error.problems]
    return _answer(lacks, code, on_its_page=not isinstance(error, Unavailable))


def _stale_form(error: CSRFError) -> ResponseReturnValue:
    return _answer([Lack(Text("The form had expired: send it again"))], 400, on_its_page=False)


def _http_error(error: HTTPException) -> ResponseReturnValue:
    code = error.code or 500
    return _answer([Lack(HTTP_WORDS.get(code, HTTP_WORDS[400]))], code, on_its_page=False)


def _answer(lacks: Sequence[Lack], code: int, *, on_its_page: bool) -> ResponseReturnValue:
    reasons = reasons_for(lacks)
    if wants_json():
        listed = [{"text": show(reason.text), "url": reason.url} for reason in reasons]
        return {"error": "\n".join(show(lack.text) for lack in lacks), "reasons": listed}, code
    if on_its_page and request.method == "POST" and (page := _page_again(Rejection(reasons, request.form))):
        return page, code
    return render_template("refused.html", reasons=reasons, code=code), code


def _page_again(rejected: Rejection) -> str | None:
    path, _, query = (form_page() or "").partition("?")
    as_a_get = request.environ | {
        "REQUEST_METHOD": "GET",
        "PATH_INFO": unquote_to_bytes(path).decode("latin-1"),
        "QUERY_STRING": query.encode().decode("latin-1"),
        "CONTENT_LENGTH": "0",
        "wsgi.input": BytesIO(),
        "precast.rejection": rejected,
    }
    del as_a_get["precast.visit"]
    with current_app.request_context(as_a_get):
        try:
            page = path and (current_app.preprocess_request() or current_app.dispatch_request())
        except (Refused, BadInput, HTTPException):
            return None
    return page if isinstance(page, str) else None
