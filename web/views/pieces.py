"""A project's pieces, one piece's page, and the next step for one or many."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby

from flask import Blueprint, redirect, render_template, url_for
from sqlalchemy import func, select
from werkzeug import Response

from precast.calc.checks import Status
from precast.calc.text import Text
from precast.plant import steps
from precast.plant.corrections import WITHDRAWALS
from precast.plant.editing import keep_as_cast
from precast.plant.gates import gate
from precast.plant.lab.lots import open_lots
from precast.plant.listing import piece_file
from precast.plant.moulds import known_moulds
from precast.plant.pieces import (
    PieceFilter,
    history_of,
    matching,
    piece_named,
    pieces_named,
    visible_pieces,
    with_design,
)
from precast.plant.projects import marks_of, projects_under_way
from precast.plant.transaction import Transaction
from precast.store.models.pieces import Piece
from precast.store.models.projects import Project, ProjectMark
from precast.workflow import JOURNEY, NEXT_ACTION, Action, Role, State

from .. import typed
from ..access import EVERYONE, allowed
from ..context import reading, writing
from ..paging import page_of
from ..responses import done, download
from ..slots import PIECE_PANELS, PROJECT_TABS, Link, Reason, Todo, reasons_for, todo

blueprint = Blueprint("pieces", __name__)
PROJECT_TABS.append(Link(20, Text("Pieces"), "pieces.index"))

WAITING = {
    Action.CAST: Text("{count} piece to cast|{count} pieces to cast"),
    Action.DEMOULD: Text("{count} piece to demould|{count} pieces to demould"),
    Action.STORE: Text("{count} piece to inspect and store|{count} pieces to inspect and store"),
    Action.SHIP: Text("{count} piece to ship|{count} pieces to ship"),
    Action.RECEIVE: Text("{count} piece to receive|{count} pieces to receive"),
    Action.ERECT: Text("{count} piece to erect|{count} pieces to erect"),
    Action.ACCEPT: Text("{count} piece to accept|{count} pieces to accept"),
}
STEPPERS = {role for roles in steps.ROLES.values() for role in roles}


@dataclass(frozen=True)
class NextStep:
    """For pieces in one state: the step ahead, what stops it, and whether it is this person's to take."""

    pieces: Sequence[Piece]
    action: Action | None
    reasons: Sequence[Reason]
    roles: Sequence[Role]
    lots: Sequence[str] = ()
    moulds: Sequence[str] = ()

    @classmethod
    def of(cls, tx: Transaction, pieces: Sequence[Piece]) -> "NextStep":
        state = pieces[0].state
        action = Action.CAST if state is State.DESIGNED else NEXT_ACTION.get(state)
        if action is None:
            return cls(pieces, None, (), ())
        reasons = reasons_for((lack for piece in pieces for lack in gate(tx, piece, action)), named=len(pieces) > 1)
        offered = ([lot.name for lot in open_lots(tx)], known_moulds(tx)) if action is Action.CAST else ()
        return cls(pieces, action, reasons, steps.ROLES[action], *offered)


def page_of_pieces(pieces: Sequence[Piece]) -> str:
    """Where to go on from, after something was done to them."""
    serials = [piece.serial for piece in pieces]
    return url_for("pieces.work", s=serials) if serials[1:] else url_for("pieces.show", serial=serials[0])


@blueprint.get("/projects/<int:project_id>/pieces")
@allowed(*EVERYONE)
def index(project_id: int) -> str:
    tx = reading()
    project = tx.get(Project, project_id)
    mark_id = typed.whole("mark")
    wanted = PieceFilter(
        project,
        tx.get(ProjectMark, mark_id) if mark_id else None,
        typed.text("q"),
        typed.choice("state", State),
        on_hold=typed.ticked("held"),
        superseded=typed.ticked("superseded"),
    )
    marks = [(mark.id, mark.name) for mark in marks_of(tx, project)]
    page = page_of(with_design(matching(tx, wanted)))
    return render_template("pieces/index.html", project=project, page=page, wanted=wanted, marks=marks, states=State)


@blueprint.get("/projects/<int:project_id>/pieces.<any(csv, xlsx, ifc):ending>")
@allowed(*EVERYONE)
def export(project_id: int, ending: str) -> Response:
    project = reading().get(Project, project_id)
    name = f"{project.name}.{ending}"
    return download(name, piece_file(reading(), project, name))


@blueprint.get("/pieces")
@allowed(*EVERYONE)
def find() -> Response | str:
    """Looks in the projects under way, and in the finished ones if asked to or if it finds nothing."""
    tx, words, everywhere = reading(), typed.text("q"), typed.ticked("finished")
    if serial := tx.db.scalar(visible_pieces(tx).with_only_columns(Piece.serial).where(Piece.serial == words.upper())):
        return redirect(url_for(".show", serial=serial))
    query = with_design(matching(tx, PieceFilter(words=words)))
    nearby = query.where(Piece.project_id.in_([project.id for project in projects_under_way(tx)]))
    if everywhere or not (page := page_of(nearby)).total:
        everywhere, page = True, page_of(query)
    if page.total == 1:
        return redirect(url_for(".show", serial=page.items[0].serial))
    return render_template("pieces/find.html", page=page, words=words, everywhere=everywhere)


@blueprint.get("/pieces/<serial>")
@allowed(*EVERYONE)
def show(serial: str) -> str:
    tx = reading()
    piece = piece_named(tx, serial)
    return render_template(
        "pieces/show.html",
        piece=piece,
        project=piece.project,
        journey=JOURNEY,
        next_step=NextStep.of(tx, [piece]),
        history=history_of(tx, piece),
        correctable=WITHDRAWALS,
        panels=PIECE_PANELS.render(tx, piece),
    )


@blueprint.get("/work")
@allowed(*EVERYONE)
def work() -> str:
    tx = reading()
    pieces = sorted(pieces_named(tx, typed.serials()), key=lambda piece: list(State).index(piece.state))
    next_steps = [NextStep.of(tx, list(same)) for _, same in groupby(pieces, key=lambda piece: piece.state)]
    return render_template("pieces/work.html", pieces=pieces, project=pieces[0].project, next_steps=next_steps)


@blueprint.post("/steps/<any(cast, demould, store, ship, receive, erect, accept):action>")
@allowed(*STEPPERS)
def step(action: str) -> Response:
    with writing() as tx:
        moved = steps.step(tx, Action(action), typed.serials(), lot=typed.text("lot"), mould=typed.text("mould"))
    return done(Text("{count} piece: {state}|{count} pieces: {state}", count=len(moved), state=Action(action).after))


@blueprint.post("/pieces/keep")
@allowed(Role.ENGINEER)
def keep() -> Response:
    with writing() as tx:
        keep_as_cast(tx, typed.serials(), typed.text("reason"))
    return done(Text("The decision was recorded"))


@todo(*STEPPERS)
def pieces_waiting(tx: Transaction) -> Iterator[Todo]:
    own = [action.before for action in Action if tx.may(*steps.ROLES[action])]
    free = select(Project, Piece.state, func.count()).join(Piece).where(tx.visible(Project.id), ~Piece.on_hold)
    found = tx.db.execute(free.where(Piece.state.in_(own)).group_by(Project.id, Piece.state))
    for project, state, count in sorted(found, key=lambda row: JOURNEY.index(row[1])):
        words = WAITING[NEXT_ACTION[state]].given(count=count)
        yield Todo(words, url_for("pieces.index", project_id=project.id, state=state.value), project.name)


@todo(Role.ENGINEER)
def pieces_superseded(tx: Transaction) -> Iterator[Todo]:
    found = select(Project, func.count()).join(Piece).where(Piece.superseded).group_by(Project.id)
    for project, count in tx.db.execute(found):
        words = Text(
            "{count} piece was cast before its design changed|{count} pieces were cast before their design changed",
            count=count,
        )
        yield Todo(
            words, url_for("pieces.index", project_id=project.id, superseded="on"), project.name, Status.UNVERIFIED
        )
