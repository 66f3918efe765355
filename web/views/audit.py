"""The auditor's pages, which only read: the questions that they ask, the proof, dossiers and the export."""

from collections.abc import Iterator
from io import BytesIO

from flask import Blueprint, abort, render_template, url_for
from sqlalchemy import func, select
from werkzeug import Response

from precast.calc.checks import Status
from precast.calc.text import Text
from precast.language import say
from precast.plant import auditing
from precast.plant.attachments import attachments_of
from precast.plant.auditing import AUDITORS
from precast.plant.pieces import pieces_named, visible_pieces, with_design
from precast.plant.projects import project_choices, projects_under_way
from precast.plant.transaction import Transaction
from precast.reports.dossier.whole import lot_dossier, piece_dossier, project_dossier, write_export
from precast.store.models.events import Event, EventPiece
from precast.store.models.lots import Lot
from precast.store.models.pieces import Piece
from precast.store.models.projects import Project
from precast.workflow import Question, Role

from .. import typed
from ..access import EVERYONE, OFFICE, allowed
from ..context import reading
from ..paging import page_of, page_of_many
from ..responses import download
from ..slots import MENU, PIECE_ACTIONS, PROJECT_DOCUMENTS, Group, Link, Todo, todo

blueprint = Blueprint("audit", __name__)
MENU[Group.QUALITY].append(Link(90, Text("Audit"), "audit.show"))
PIECE_ACTIONS.append(Link(90, Text("Dossier"), "audit.dossier_of_pieces"))
PROJECT_DOCUMENTS += [
    Link(0, Text("Conformity dossier"), "audit.dossier_of_project"),
    Link(90, Text("Auditor's export"), "audit.export"),
]

MOST_COUNTED = 500


@blueprint.get("/audit")
@allowed(*AUDITORS)
def show() -> str:
    tx = reading()
    question = typed.choice("question", Question) or Question.CONCESSIONS
    project = tx.get(Project, project_id) if (project_id := typed.whole("project")) else None
    page = page_of_many(auditing.asking(tx, question, project, typed.text("actor")))
    of_events = question in auditing.ABOUT_ENTRIES
    return render_template(
        "audit/show.html",
        question=question,
        questions=Question,
        chosen=project,
        projects=project_choices(tx),
        page=page,
        of_events=of_events,
        actors=[(name, name) for name in auditing.actors(tx)] if of_events else [],
        concerned=auditing.pieces_concerned(tx, [event.id for event in page.items]) if of_events else {},
        files=attachments_of(tx, *page.items) if question in (Question.CONCESSIONS, Question.ELSEWHERE) else [],
    )


@blueprint.get("/entries/<int(max=2147483647):event_id>")
@allowed(*AUDITORS)
def pieces_of_entry(event_id: int) -> str:
    tx = reading()
    event = tx.db.scalar(auditing.events(tx, None).where(Event.id == event_id)) or abort(404)
    concerned = visible_pieces(tx).join(EventPiece).where(EventPiece.event_id == event.id).order_by(Piece.id)
    return render_template("audit/entry.html", event=event, page=page_of(with_design(concerned)))


@blueprint.get("/audit/verify")
@allowed(*AUDITORS)
def verify() -> str:
    found = auditing.verify(reading(), typed.text("checkpoint")) if typed.ticked("now") else None
    return render_template("audit/verify.html", audit=found, checkpoint=typed.text("checkpoint"))


@blueprint.get("/projects/<int:project_id>/dossier.pdf")
@allowed(*EVERYONE)
def dossier_of_project(project_id: int) -> Response:
    project = reading().get(Project, project_id)
    return _pdf(project.name, project_dossier(reading(), project))


@blueprint.get("/lots/<int:lot_id>/dossier.pdf")
@allowed(*OFFICE)
def dossier_of_lot(lot_id: int) -> Response:
    lot = reading().get(Lot, lot_id)
    return _pdf(lot.name, lot_dossier(reading(), lot))


@blueprint.get("/dossier.pdf")
@allowed(*EVERYONE)
def dossier_of_pieces() -> Response:
    pieces = pieces_named(reading(), typed.serials())
    return _pdf(pieces[0].serial, piece_dossier(reading(), pieces))


@blueprint.get("/projects/<int:project_id>/export.zip")
@allowed(*AUDITORS)
def export(project_id: int) -> Response:
    project = reading().get(Project, project_id)
    write_export(reading(), project, archive := BytesIO())
    return download(f"{project.name}.zip", archive.getvalue())


@todo(Role.AUDITOR)
def worth_a_look(tx: Transaction) -> Iterator[Todo]:
    for question in (each for each in Question if each not in (Question.SIGNATURES, Question.EVENTS)):
        answers = auditing.asking(tx, question, None).limit(MOST_COUNTED + 1).subquery()
        if count := tx.db.scalar(select(func.count()).select_from(answers)):
            words = Text(
                "{where}: {cause}", where=question, cause=count if count <= MOST_COUNTED else f"> {MOST_COUNTED}"
            )
            yield Todo(words, url_for("audit.show", question=question.value), tone=Status.UNVERIFIED)
    yield Todo(Text("Prove that the record is whole"), url_for("audit.verify"))
    for project in projects_under_way(tx):
        yield Todo(Text("Conformity dossier"), url_for("audit.dossier_of_project", project_id=project.id), project.name)
        yield Todo(Text("Auditor's export"), url_for("audit.export", project_id=project.id), project.name)


def _pdf(subject: str, content: bytes) -> Response:
    return download(f"{say('Dossier')} {subject}.pdf", content)
