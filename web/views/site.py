"""A project's site, seen from the office: the building as it stands, the daily log and the hand-over."""

from collections.abc import Iterator

from flask import Blueprint, render_template, url_for
from sqlalchemy import func, select
from werkzeug import Response

from precast.calc.checks import Status
from precast.calc.text import Text
from precast.design.mark import Kind
from precast.design.measures import Measure
from precast.language import say
from precast.plant.attachments import attachments_of
from precast.plant.site.as_built import as_built, tally
from precast.plant.site.building import locations_of
from precast.plant.site.handover import HANDERS, hand_over, hand_overs_of, remaining
from precast.plant.site.log import DIARISTS, Note, add_note, day_on_site, days_worked, facts_of
from precast.plant.transaction import Transaction
from precast.reports.site.as_built import as_built_report
from precast.reports.site.hand_over import hand_over_record
from precast.reports.site.log import erection_log
from precast.reports.site.plans import deviation_plans
from precast.reports.site.wording import hour, outcome
from precast.store.models.measurements import Measurement
from precast.store.models.pieces import Piece
from precast.store.models.projects import Project, Revision
from precast.workflow import Role, State

from .. import typed
from ..access import EVERYONE, allowed
from ..context import reading, writing
from ..responses import done, download
from ..slots import PROJECT_DOCUMENTS, PROJECT_TABS, Link, Todo, todo

blueprint = Blueprint("site", __name__, url_prefix="/projects/<int:project_id>/site")
PROJECT_TABS.append(Link(60, Text("Site##tab"), "site.show"))
PROJECT_DOCUMENTS.append(Link(60, Text("As-built report"), "site.report"))
PROJECT_DOCUMENTS.append(Link(61, Text("Daily erection log"), "site.log_pdf"))

PLAN_SIZE = (560, 300)


@blueprint.get("")
@allowed(*EVERYONE)
def show(project_id: int) -> str:
    tx = reading()
    project = tx.get(Project, project_id)
    built = as_built(tx, project)
    beyond = [
        (row, outcome(row, standing=True)) for each in built for row in each.readings if row.status is not Status.PASS
    ]
    plans = deviation_plans(locations_of(tx, project).values(), built, PLAN_SIZE)
    return render_template(
        "site/show.html", project=project, built=built, tally=tally(built), beyond=beyond, plans=plans
    )


@blueprint.get("/as-built.pdf")
@allowed(*EVERYONE)
def report(project_id: int) -> Response:
    project = reading().get(Project, project_id)
    return download(f"{project.name} - {say('As-built report')}.pdf", as_built_report(reading(), project))


@blueprint.get("/log")
@allowed(*EVERYONE)
def log(project_id: int) -> str:
    tx = reading()
    project = tx.get(Project, project_id)
    days = days_worked(tx, project)
    day = day_on_site(tx, project, typed.day("day") or next(iter(days), tx.today))
    return render_template(
        "site/log.html",
        project=project,
        day=day,
        today=tx.today,
        earlier=next((each for each in days if each < day.day), None),
        later=next((each for each in reversed(days) if each > day.day), None),
        notes=[(note, facts_of(note)) for note in day.notes],
        lines=[(hour(tx, line.at), line) for line in day.lines],
    )


@blueprint.get("/log.pdf")
@allowed(*EVERYONE)
def log_pdf(project_id: int) -> Response:
    project, day = reading().get(Project, project_id), typed.day("day")
    name = " - ".join(map(str, filter(None, (project.name, say("Daily erection log"), day))))
    return download(f"{name}.pdf", erection_log(reading(), project, day))


@blueprint.post("/log")
@allowed(*DIARISTS)
def note(project_id: int) -> Response:
    given, day = Note.read({key: typed.text(key) or None for key in Note.model_fields}), typed.day("day")
    with writing() as tx:
        add_note(tx, tx.get(Project, project_id), given, day)
    return done(Text("The note was added"), url_for(".log", project_id=project_id, day=day))


@blueprint.get("/hand-over")
@allowed(*EVERYONE)
def hand_overs(project_id: int) -> str:
    tx = reading()
    project = tx.get(Project, project_id)
    left = remaining(tx, project)
    storeys = sorted({piece.position.storey for piece in left.ready if piece.position and piece.position.storey})
    rows = [(row, attachments_of(tx, row)) for row in hand_overs_of(tx, project)]
    return render_template(
        "site/hand_over.html", project=project, left=left, storeys=[(name, name) for name in storeys], rows=rows
    )


@blueprint.post("/hand-over")
@allowed(*HANDERS)
def hand_it_over(project_id: int) -> Response:
    with writing() as tx:
        project = tx.get(Project, project_id)
        row = hand_over(
            tx, project, typed.text("to"), storey=typed.text("storey"), note=typed.text("note"), files=typed.files()
        )
    message = Text("{count} piece was handed over|{count} pieces were handed over", count=len(row.piece_ids))
    return done(message, url_for(".hand_overs", project_id=project_id))


@blueprint.get("/hand-over/<int:number>.pdf")
@allowed(*EVERYONE)
def hand_over_pdf(project_id: int, number: int) -> Response:
    project = reading().get(Project, project_id)
    name = f"{project.name} - {say('Hand-over record {number}', number=number)}.pdf"
    return download(name, hand_over_record(reading(), project, number))


@todo(Role.SITE)
def columns_to_plumb(tx: Transaction) -> Iterator[Todo]:
    unmeasured = ~Piece.measurements.any((Measurement.measure == Measure.PLUMB) & ~Measurement.voided)
    query = select(Project, func.count()).join(Piece).join(Piece.revision).where(tx.visible(Project.id), unmeasured)
    for project, count in tx.db.execute(
        query.where(Piece.state == State.ERECTED, Revision.kind == Kind.COLUMN).group_by(Project.id)
    ):
        words = Text("{count} column has no plumb on record|{count} columns have no plumb on record", count=count)
        yield Todo(
            words, url_for("site.show", project_id=project.id, _anchor="unmeasured"), project.name, Status.UNVERIFIED
        )
