"""The site's web app: a shell that works with no signal, the project that it keeps, and the entries that it sends."""

import json
from collections.abc import Iterator
from hashlib import sha256
from pathlib import Path

from flask import Blueprint, current_app, render_template, url_for
from flask_wtf.csrf import generate_csrf
from sqlalchemy import select
from werkzeug import Response

from precast.calc.errors import BadInput
from precast.calc.text import Text
from precast.language import current_language, say, show
from precast.plant.holds import HOLDERS
from precast.plant.refusals import NotFound
from precast.plant.site.outbox import Entry, take_entry
from precast.plant.transaction import Transaction
from precast.store.journal import checkpoint
from precast.store.models.pieces import Piece
from precast.store.models.projects import Project
from precast.store.models.site import JointKind
from precast.workflow import Role, State

from .. import typed
from ..access import allowed
from ..context import actor, reading, writing
from ..responses import packed
from ..site_snapshot import ON_THEIR_WAY, SITE_STEPS, snapshot
from ..slots import MENU, Group, Link, Todo, todo

blueprint = Blueprint("phone", __name__)
MENU[Group.TOP].append(Link(25, Text("Site phone"), "phone.shell"))

ICON_SIZES = (192, 512)


@blueprint.get("/site/")
@allowed(*HOLDERS)
def shell() -> str:
    """It holds nothing of the record or of the person, so a phone may keep it."""
    labels = {choice.value: show(choice) for choice in (*State, *SITE_STEPS, *JointKind)}
    return render_template("phone/shell.html", labels=labels)


@blueprint.get("/site-worker.js")
@allowed(*HOLDERS)
def worker() -> Response:
    """At the root, so that it can answer for a label's address too. Any change to the app's files changes it."""
    files = sorted(Path(str(current_app.static_folder), "site").iterdir())
    version = sha256(b"".join(file.read_bytes() for file in files)).hexdigest()[:16]
    assets = [url_for("static", filename=f"site/{file.name}") for file in files]
    script = render_template("phone/worker.js", version=version, assets=assets)
    return Response(script, mimetype="text/javascript")


@blueprint.get("/site/manifest.webmanifest")
@allowed(*HOLDERS)
def manifest() -> Response:
    icons = [
        {"src": url_for("static", filename=f"site/icon-{size}.png"), "sizes": f"{size}x{size}", "type": "image/png"}
        for size in ICON_SIZES
    ]
    described = {
        "name": say("precast on site"),
        "short_name": "precast",
        "start_url": url_for(".shell"),
        "scope": url_for("home.show"),
        "display": "standalone",
        "background_color": "#ffffff",
        "theme_color": "#17222e",
        "icons": icons,
    }
    return Response(json.dumps(described), mimetype="application/manifest+json")


@blueprint.get("/site/session")
@allowed(*HOLDERS)
def session() -> dict[str, str]:
    """Asked for just before sending, since a token kept with an entry could have expired by then."""
    return {"user": actor().name, "token": generate_csrf()}


@blueprint.get("/site/project")
@allowed(*HOLDERS)
def project() -> Response:
    """Nothing is sent if the phone's copy is the version that it would get."""
    tx = reading()
    chosen = _chosen_project(tx)
    version = f"{chosen.id} {checkpoint(tx.db).events} {current_language()} {tx.actor.name}"
    if typed.text("known") == version:
        return Response(status=204)
    return packed(snapshot(tx, chosen) | {"version": version})


@blueprint.post("/site/entries")
@allowed(*HOLDERS)
def take() -> dict[str, str]:
    try:
        given = json.loads(typed.text("entry"))
    except (ValueError, RecursionError):
        given = None
    if not isinstance(given, dict):
        raise BadInput(Text("The request could not be read"))
    entry, photos = Entry.read(given), typed.files()
    with writing() as tx:
        status = take_entry(tx, entry, photos)
    return {"key": entry.key, "status": status.value}


@todo(Role.SITE)
def phone_at_hand(tx: Transaction) -> Iterator[Todo]:
    at_work = select(Project).where(Project.id.in_(select(Piece.project_id).where(Piece.state.in_(ON_THEIR_WAY))))
    for each in tx.db.scalars(at_work.where(tx.visible(Project.id))):
        words = Text("Open the site phone: it works with no signal")
        yield Todo(words, url_for("phone.shell", _anchor=f"project/{each.id}"), each.name)


def _chosen_project(tx: Transaction) -> Project:
    """That of the serial scanned, else the one asked for, else one with pieces on their way."""
    theirs = select(Piece.project_id).where(tx.visible(Piece.project_id)).limit(1)
    visible = select(Project.id).where(tx.visible(Project.id)).order_by(Project.id.desc()).limit(1)
    for query in (
        theirs.filter_by(serial=typed.text("serial").upper()),
        visible.filter_by(id=typed.whole("id") or 0),
        theirs.where(Piece.state.in_(ON_THEIR_WAY)),
        visible,
    ):
        if project_id := tx.db.scalar(query):
            return tx.get(Project, project_id)
    raise NotFound(Text("No project is assigned to you: ask an administrator"))
