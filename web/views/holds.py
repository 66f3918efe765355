"""Non-conformities: opening one, deciding on it, and the plant's list of them."""

from collections.abc import Iterator

from flask import Blueprint, abort, render_template, url_for
from sqlalchemy import func, select
from werkzeug import Response

from precast.calc.checks import Status
from precast.calc.text import Text
from precast.plant import holds
from precast.plant.attachments import attachments_of
from precast.plant.auditing import non_conformities
from precast.plant.pieces import pieces_named
from precast.plant.transaction import Transaction
from precast.store.models.inspections import NonConformity
from precast.store.models.pieces import Piece
from precast.store.models.projects import Project
from precast.workflow import Cause, Decision

from .. import typed
from ..access import EVERYONE, allowed
from ..context import reading, writing
from ..paging import page_of
from ..responses import done
from ..slots import MENU, PIECE_ACTIONS, PIECE_PANELS, REMEDIES, Group, Link, Todo, todo
from .pieces import page_of_pieces

blueprint = Blueprint("holds", __name__)
MENU[Group.QUALITY].append(Link(0, Text("Non-conformities"), "holds.index"))
PIECE_ACTIONS.append(Link(30, Text("Non-conformity"), "holds.show"))
REMEDIES["hold"] = lambda serials: url_for("holds.show", s=serials)


@blueprint.get("/non-conformities")
@allowed(*EVERYONE)
def index() -> str:
    query = non_conformities(reading(), None)
    settled = typed.ticked("settled")
    page = page_of(
        query.where(NonConformity.settled_at.is_not(None) if settled else NonConformity.settled_at.is_(None))
    )
    return render_template("holds/index.html", page=page, settled=settled, files=attachments_of(reading(), *page.items))


@blueprint.get("/hold")
@allowed(*holds.HOLDERS, *holds.MOVERS)
def show() -> str:
    tx = reading()
    pieces = pieces_named(tx, typed.serials())
    found = [each for piece in pieces for each in piece.non_conformities if each.is_open]
    return render_template(
        "holds/show.html",
        pieces=pieces,
        project=pieces[0].project,
        found=found,
        files=attachments_of(tx, *found),
        held=[piece for piece in pieces if piece.on_hold],
        away=[piece for piece in pieces if piece.state in holds.AWAY],
        causes=Cause,
        decisions=Decision,
    )


@blueprint.post("/hold")
@allowed(*holds.HOLDERS)
def hold() -> Response:
    cause = typed.choice("cause", Cause) or Cause.OTHER
    with writing() as tx:
        pieces = holds.hold(tx, typed.serials(), typed.text("reason"), cause, typed.files())
    return done(Text("{count} piece is on hold|{count} pieces are on hold", count=len(pieces)), page_of_pieces(pieces))


@blueprint.post("/settle")
@allowed(*holds.SETTLERS)
def settle() -> Response:
    decision = typed.choice("decision", Decision) or abort(400)
    with writing() as tx:
        approval, note = typed.text("approval"), typed.text("note")
        new = holds.settle(tx, typed.serials(), decision, approval=approval, note=note, files=typed.files())
        pieces = pieces_named(tx, typed.serials())
    if new:
        return done(
            Text("Scrapped. To be cast instead: {serials}", serials=[p.serial for p in new]), page_of_pieces(new)
        )
    return done(Text("The decision was recorded"), page_of_pieces(pieces))


@blueprint.post("/quarantine")
@allowed(*holds.MOVERS)
def quarantine() -> Response:
    with writing() as tx:
        holds.quarantine(tx, typed.serials())
    return done(Text("Taken to quarantine"))


@blueprint.post("/return")
@allowed(*holds.MOVERS)
def return_to_plant() -> Response:
    with writing() as tx:
        holds.return_to_plant(tx, typed.serials())
    return done(Text("Returned to the plant"))


@PIECE_PANELS.add(20)
def non_conformities_of(tx: Transaction, piece: Piece) -> str | None:
    if not piece.non_conformities:
        return None
    return render_template("holds/panel.html", piece=piece, files=attachments_of(tx, *piece.non_conformities))


@todo(*holds.HOLDERS)
def pieces_held(tx: Transaction) -> Iterator[Todo]:
    held = select(Project, func.count()).join(Piece).where(Piece.on_hold, tx.visible(Project.id)).group_by(Project.id)
    for project, count in tx.db.execute(held):
        words = Text("{count} piece is on hold|{count} pieces are on hold", count=count)
        yield Todo(words, url_for("pieces.index", project_id=project.id, held="on"), project.name, Status.FAIL)
