"""How a view answers: back to a page with a word of what was done, or with a file."""

import gzip
import json
import re
from io import BytesIO
from urllib.parse import urlsplit

from flask import flash, redirect, request, send_file, url_for
from werkzeug import Response

from precast.calc.text import Text
from precast.language import show

LONGEST_MESSAGE = 500


def wants_json() -> bool:
    return request.is_json or request.accept_mimetypes.best == "application/json"


def local(address: str | None) -> str | None:
    """The address, if it is a path on this server."""
    return address if address and re.fullmatch(r"/(?![/\\])[^\x00-\x1f]*", address) else None


def form_page() -> str | None:
    """The page that the posted form was on."""
    came_from = urlsplit(request.referrer or "")
    return local(request.form.get("_page")) or local(f"{came_from.path}?{came_from.query}".rstrip("?"))


def done(message: Text, to: str | None = None) -> Response:
    """After a use case: on to the form's `next`, else to `to`, else back to the form's page."""
    flash(show(message)[:LONGEST_MESSAGE])
    return redirect(local(request.form.get("next")) or to or form_page() or url_for("home.show"), 303)


def download(name: str, content: bytes) -> Response:
    """Always as an attachment, so that nothing that a user sent can run as a page of ours."""
    safe_name = re.sub(r'[\x00-\x1f\\/:*?"<>|]', "_", name).lstrip(".")
    return send_file(BytesIO(content), as_attachment=True, download_name=safe_name or "file")


def packed(document: object) -> Response:
    """JSON that is large enough to be worth compressing for a phone."""
    body = json.dumps(document, separators=(",", ":")).encode()
    if request.accept_encodings.quality("gzip"):
        return Response(gzip.compress(body, 5), mimetype="application/json", headers={"Content-Encoding": "gzip"})
    return Response(body, mimetype="application/json")
