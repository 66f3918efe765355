"""The production board: the plan, its pours, proposals for a new one, and what it means for each project."""

from collections.abc import Iterator
from datetime import date

from flask import Blueprint, flash, redirect, render_template, url_for
from werkzeug import Response

from precast.calc.checks import Status
from precast.calc.errors import within
from precast.calc.text import Text
from precast.language import say, show
from precast.planning.production.problem import FIRST_DAY, LAST_DAY
from precast.plant import background
from precast.plant.production import pours, proposals
from precast.plant.production.board import Board
from precast.plant.production.calendar import PLANNERS
from precast.plant.production.lines import lines_of
from precast.plant.production.outlook import outlook_of
from precast.plant.production.problems import breaches_to_mend, figures_of, settled_slots
from precast.plant.production.schedule import Schedule, pour_of
from precast.plant.transaction import Transaction
from precast.reports.production.materials import Materials, materials_report
from precast.reports.production.pictures import bed_picture, curves_picture
from precast.reports.production.work_orders import work_orders
from precast.store.models.background import JobState
from precast.store.models.pieces import Piece
from precast.store.models.production import CastingLine, Pour
from precast.store.models.projects import Project
from precast.workflow import UNCAST, Role

from .. import typed
from ..access import OFFICE, allowed
from ..context import actor, reading, writing
from ..responses import done, download, wants_json
from ..slots import MENU, PIECE_PANELS, PROJECT_PANELS, REMEDIES, Group, Link, Reason, Todo, reasons_for, todo
from .background import jobs

blueprint = Blueprint("production", __name__, url_prefix="/production")
MENU[Group.PLANT].append(Link(10, Text("Production"), "production.board"))
REMEDIES["plan"] = lambda _: url_for("production.board")

SEARCH_SECONDS = (5, 15, 60)
MOST_SHOWN = 8


@blueprint.get("")
@allowed(*OFFICE)
def board() -> str:
    tx = reading()
    schedule = Schedule(tx, since=_first_day())
    job = background.latest_job(tx, proposals.JOB_KIND)
    state = job and background.standing_of(tx, job).state
    return render_template(
        "production/board.html",
        schedule=schedule,
        board=Board(schedule, schedule.slots, _first_day()),
        late=[item for slot in schedule.ahead for item in slot.late],
        breaches=[Reason(breach.text, None) for breach in dict.fromkeys(breaches_to_mend(schedule))],
        blocked=reasons_for(lack for item in schedule.to_cast if (lack := item.unplannable or item.blocked)),
        open_job=job if state in (*background.UNFINISHED, JobState.DONE) else None,
        seconds=[(each, Text("{count} seconds", count=each)) for each in SEARCH_SECONDS],
    )


@blueprint.post("/plans")
@allowed(*PLANNERS)
def plan() -> Response:
    seconds = typed.whole("seconds") or SEARCH_SECONDS[0]
    within(1, SEARCH_SECONDS[-1], seconds=seconds)
    scope = proposals.Scope(typed.ticked("from_today"), typed.ticked("afresh"))
    return redirect(url_for(".proposal", job_id=proposals.start_planning(jobs(), actor(), seconds, scope)), 303)


@blueprint.get("/plans/<int:job_id>")
@allowed(*OFFICE)
def proposal(job_id: int) -> str:
    tx = reading()
    job = background.job_numbered(tx, job_id, proposals.JOB_KIND)
    if (standing := background.standing_of(tx, job)).state is not JobState.DONE:
        return render_template("production/planning.html", job=job, standing=standing)
    found, schedule = proposals.proposal_of(job), Schedule(tx)
    proposed = proposals.proposed_slots(schedule, found)
    was = {item.id: (slot.line, slot.day) for slot in schedule.slots for item in slot.items}
    moved = [item for slot in proposed for item in slot.items if was.get(item.id) != (slot.line, slot.day)]
    return render_template(
        "production/proposal.html",
        job=job,
        plan=found,
        schedule=schedule,
        board=Board(schedule, [*settled_slots(schedule, found.start), *proposed], _first_day()),
        now=figures_of(schedule, found.start),
        moved={item.id for item in moved if item.id in was},
        added=sum(item.id not in was for item in moved),
    )


@blueprint.post("/plans/<int:job_id>/adopt")
@allowed(*PLANNERS)
def adopt(job_id: int) -> Response:
    with writing() as tx:
        proposals.adopt_job(tx, background.job_numbered(tx, job_id, proposals.JOB_KIND))
    return done(Text("The plan was adopted"), url_for(".board"))


@blueprint.get("/pours/<int:pour_id>")
@allowed(*OFFICE)
def pour(pour_id: int) -> str:
    tx = reading()
    slot = pours.pour_with_pieces(tx, tx.get(Pour, pour_id))
    lines = [(line.id, line.name) for line in lines_of(tx) if slot.family.goes_on(line) or line is slot.line]
    return render_template(
        "production/pour.html", slot=slot, bed=bed_picture(slot), lines=lines, blocked=reasons_for(slot.blocks)
    )


@blueprint.post("/moves")
@allowed(*PLANNERS)
def move() -> Response | dict[str, str]:
    with writing() as tx:
        line = tx.get(CastingLine, typed.whole("line") or 0)
        slot = pours.move_pour(tx, tx.get(Pour, typed.whole("pour") or 0), line, typed.day("day", Text("Day")))
    words = Text("Pour moved to {day} on {line}", day=slot.day, line=line.name)
    if slot.late:
        words = Text("{moved}: {count} piece will be late|{moved}: {count} pieces will be late", moved=words)
        words = words.given(count=len(slot.late))
    if not wants_json():
        return done(words)
    flash(show(words))
    return {"message": show(words)}


@blueprint.post("/pours/<int:pour_id>/pin")
@allowed(*PLANNERS)
def pin(pour_id: int) -> Response:
    pinned = typed.ticked("pinned")
    with writing() as tx:
        pours.pin_pour(tx, tx.get(Pour, pour_id), pinned=pinned)
    return done(Text("The pour is pinned: planning will leave it as it is") if pinned else Text("The pour is unpinned"))


@blueprint.get("/work-orders.pdf")
@allowed(*OFFICE)
def print_work_orders() -> Response:
    day = typed.day("day", Text("Day")) or reading().today
    return download(f"{say('Work orders')} {day}.pdf", work_orders(reading(), day))


@blueprint.get("/materials")
@allowed(*OFFICE)
def materials() -> str:
    return render_template("production/materials.html", materials=Materials(Schedule(reading())))


@blueprint.get("/materials.pdf")
@allowed(*OFFICE)
def print_materials() -> Response:
    return download(f"{say('Concrete and steel by week')}.pdf", materials_report(reading()))


@PROJECT_PANELS.add(10)
def on_time(tx: Transaction, project: Project) -> str | None:
    outlook = outlook_of(tx, project)
    if not (outlook.needed or outlook.planned or outlook.undated):
        return None
    curves = curves_picture(outlook) if outlook.needed or outlook.planned else None
    return render_template("production/on_time.html", outlook=outlook, curves=curves, most=MOST_SHOWN)


@PIECE_PANELS.add(15)
def its_pour(tx: Transaction, piece: Piece) -> str | None:
    found = pour_of(tx, piece)
    if found is None or not (piece.cast_on or piece.state in UNCAST):
        return None
    slot = pours.pour_with_pieces(tx, found)
    item = next(item for item in slot.items if item.id == piece.id)
    return render_template("production/piece.html", slot=slot, item=item)


@todo(Role.PLANNER)
def planning_to_do(tx: Transaction) -> Iterator[Todo]:
    schedule, board = Schedule(tx), url_for("production.board")
    if schedule.to_cast and not schedule.lines:
        yield Todo(Text("Describe the moulds and beds, so that casting can be planned"), url_for("casting.lines"))
        return
    if breaches_to_mend(schedule):
        yield Todo(Text("The casting plan breaks a rule: plan again"), board, tone=Status.FAIL)
    if late := sum(len(slot.late) for slot in schedule.ahead):
        yield Todo(Text("{count} piece will be late|{count} pieces will be late", count=late), board, tone=Status.FAIL)
    if count := len(schedule.unplanned):
        words = Text("{count} piece is not in the plan|{count} pieces are not in the plan", count=count)
        yield Todo(words, board, tone=Status.UNVERIFIED)
    if count := sum(len(slot.blocks) for slot in schedule.ahead if (slot.day - tx.today).days < 7):
        words = Text(
            "{count} piece of the coming week cannot be cast yet|{count} pieces of the coming week cannot be cast yet"
        )
        yield Todo(words.given(count=count), board, tone=Status.UNVERIFIED)
    if count := sum(slot.day == tx.today and not slot.is_cast for slot in schedule.ahead):
        yield Todo(Text("{count} pour to cast today|{count} pours to cast today", count=count), board)


def _first_day() -> date | None:
    asked = typed.day("from", Text("Day"))
    return asked and min(max(asked, FIRST_DAY), LAST_DAY)
