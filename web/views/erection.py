"""A project's erection plan: proposed, played in the building view, adopted and printed."""

from collections.abc import Iterator, Sequence

from flask import Blueprint, redirect, render_template, url_for
from werkzeug import Response

from precast.calc.checks import Status
from precast.calc.text import Text
from precast.calc.units import M, Quantity
from precast.language import say
from precast.planning.erection.plans import Lift, Plan
from precast.planning.erection.problem import ForbiddenArea
from precast.plant import background
from precast.plant.erection import proposals
from precast.plant.erection.adopted import adopted_plan, lift_of, lifts_awaited, plan_of, plans_under_way
from precast.plant.erection.cranes import ERECTION_PLANNERS
from precast.plant.erection.review import PRECAUTIONS, Entry, Review, find_review, is_broken
from precast.plant.erection.setup import setup_of
from precast.plant.erection.worksite import Worksite
from precast.plant.transaction import Transaction
from precast.reports.erection.pictures import site_picture
from precast.reports.erection.plan import erection_plan, unstated
from precast.store.models.background import BackgroundJob, JobState
from precast.store.models.pieces import Piece
from precast.store.models.projects import Project
from precast.workflow import STANDING, Role

from .. import building_view
from ..access import EVERYONE, OFFICE, allowed
from ..context import actor, reading, writing
from ..paging import page_among
from ..responses import done, download
from ..slots import PIECE_PANELS, PROJECT_DOCUMENTS, PROJECT_TABS, REMEDIES, Link, Todo, reasons_for, todo
from .background import jobs

blueprint = Blueprint("erection", __name__, url_prefix="/projects/<int:project_id>/erection")
PROJECT_TABS.append(Link(40, Text("Erection"), "erection.show"))
PROJECT_DOCUMENTS.append(Link(55, Text("Erection plan"), "erection.document"))
REMEDIES["erection"] = lambda ids: url_for("erection.show", project_id=ids[0])

LIFTS_TO_A_PAGE = 50
LEFT_OUT = Text("{count} piece is left out of the erection plan|{count} pieces are left out of the erection plan")
FOR_TODAY = Text("{count} lift is planned for today|{count} lifts are planned for today")
BEHIND = Text("{count} lift is behind the plan|{count} lifts are behind the plan")


@blueprint.get("")
@allowed(*EVERYONE)
def show(project_id: int) -> str:
    tx = reading()
    project = tx.get(Project, project_id)
    if review := find_review(tx, project):
        return _page(review)
    lacks = reasons_for(Worksite(tx, project).lacks)
    return render_template("erection/start.html", project=project, lacks=lacks, standing=None)


@blueprint.post("/plans")
@allowed(*ERECTION_PLANNERS)
def plan(project_id: int) -> Response:
    job_id = proposals.start_planning(jobs(), actor(), project_id)
    return redirect(url_for(".proposal", project_id=project_id, job_id=job_id), 303)


@blueprint.get("/plans/<int:job_id>")
@allowed(*OFFICE)
def proposal(project_id: int, job_id: int) -> str:
    tx = reading()
    project, job = tx.get(Project, project_id), background.job_numbered(tx, job_id, proposals.JOB_KIND)
    if (standing := background.standing_of(tx, job)).state is not JobState.DONE:
        return render_template("erection/start.html", project=project, job=job, standing=standing)
    return _page(Review(Worksite(tx, project), proposals.proposal_of(job, project)), job)


@blueprint.post("/plans/<int:job_id>/adopt")
@allowed(*ERECTION_PLANNERS)
def adopt(project_id: int, job_id: int) -> Response:
    with writing() as tx:
        proposals.adopt_job(tx, tx.get(Project, project_id), background.job_numbered(tx, job_id, proposals.JOB_KIND))
    words = Text("The plan was adopted, and each piece has its date. Loads and production may need planning again")
    return done(words, url_for(".show", project_id=project_id))


@blueprint.get("/plan.pdf")
@allowed(*EVERYONE)
def document(project_id: int) -> Response:
    project = reading().get(Project, project_id)
    return download(f"{project.name} - {say('Erection plan')}.pdf", erection_plan(reading(), project))


@building_view.plays
def adopted_playback(tx: Transaction, project: Project) -> building_view.Playback | None:
    """Without the checks, which the building's own page should not wait for."""
    if (adopted := adopted_plan(tx, project.id)) is None:
        return None
    found = plan_of(tx, adopted)
    lifts = [building_view.Lift(lift.place, lift.station - 1, _when(lift)) for lift in found.lifts]
    return _playback(found, lifts, setup_of(tx, project).method.forbidden, {})


@PIECE_PANELS.add(18)
def its_lift(tx: Transaction, piece: Piece) -> str | None:
    if piece.state in STANDING or (lift := lift_of(tx, piece)) is None:
        return None
    precautions = [precaution.reason for key, precaution in PRECAUTIONS.items() if getattr(lift, key)]
    page = (lift.number - 1) // LIFTS_TO_A_PAGE + 1
    return render_template("erection/piece.html", piece=piece, lift=lift, precautions=precautions, page=page)


@todo(Role.PLANNER, Role.ENGINEER, Role.SITE)
def erection_to_do(tx: Transaction) -> Iterator[Todo]:
    awaited = lifts_awaited(tx)
    for project, adopted in plans_under_way(tx):
        url = url_for("erection.show", project_id=project.id)
        if is_broken(tx, project, adopted):
            yield Todo(Text("The erection plan no longer holds: plan again"), url, project.name, Status.FAIL)
        for words, count, tone in (
            (LEFT_OUT, sum(len(places) for _, places in adopted.outline["left_out"]), Status.FAIL),
            (FOR_TODAY, awaited[project.id, False], Status.PASS),
            (BEHIND, awaited[project.id, True], Status.UNVERIFIED),
        ):
            if count:
                yield Todo(words.given(count=count), url, project.name, tone)


def _page(review: Review, job: BackgroundJob | None = None) -> str:
    reaches = {shift.number: shift.reach for shift in review.shifts}
    playback = _playback(review.plan, [*map(_played, review.entries)], review.job.method.forbidden, reaches)
    return render_template(
        "erection/plan.html",
        project=review.site.project,
        review=review,
        job=job,
        unstated=[] if job else list(unstated(review)),
        view=building_view.viewer(review.site.tx, review.site.project, playback),
        picture=site_picture(review, (520, 300)),
        page=page_among(review.entries, LIFTS_TO_A_PAGE),
    )


def _playback(
    found: Plan, lifts: Sequence[building_view.Lift], areas: Sequence[ForbiddenArea], reaches: dict[int, float]
) -> building_view.Playback:
    stations = [
        building_view.Station(say("Station {number}", number=number), station.x_mm, station.y_mm, reaches.get(number))
        for number, station in enumerate(found.stations, 1)
    ]
    return building_view.Playback(lifts, stations, [building_view.Area(area.name, area.outline) for area in areas])


def _when(lift: Lift) -> Text:
    return Text("{day}, stage {stage}", day=lift.day, stage=lift.stage)


def _played(entry: Entry) -> building_view.Lift:
    note = _when(entry.lift)
    if entry.checked and entry.utilisation:
        radius, use = Quantity(round(entry.checked.radius, -2), M), round(100 * entry.utilisation)
        note = Text("{when}: radius {radius}, {use} % of what is allowed", when=note, radius=radius, use=use)
    return building_view.Lift(entry.lift.place, entry.lift.station - 1, note, entry.status)
