"""An erection plan is proposed, looked at, and only then adopted."""

from collections.abc import Sequence
from functools import partial

from precast.calc.text import Text
from precast.planning.erection.plans import Plan
from precast.planning.erection.problem import Job
from precast.plant.background import Jobs, Progress, runs_as_job, stop
from precast.plant.due_dates import reschedule
from precast.plant.erection.adopted import adopted_plan, basis_of
from precast.plant.erection.cranes import ERECTION_PLANNERS
from precast.plant.erection.order import lifts_of
from precast.plant.erection.review import Entry, Review
from precast.plant.erection.worksite import Worksite
from precast.plant.refusals import Lack, NotFound, Refused, Where, refuse_if
from precast.plant.transaction import Actor, Transaction
from precast.store.base import Json
from precast.store.models.background import BackgroundJob
from precast.store.models.erection import ErectionPlan, PlannedLift
from precast.store.models.projects import Project

JOB_KIND = "erection plan"


def job_to_plan(tx: Transaction, project: Project) -> Job:
    tx.require(*ERECTION_PLANNERS)
    refuse_if((site := Worksite(tx, project)).lacks)
    return site.job()


def start_planning(jobs: Jobs, actor: Actor, project_id: int) -> int:
    with jobs.plant.reading(actor) as tx:
        tx.require(*ERECTION_PLANNERS)
        refuse_if(Worksite(tx, tx.get(Project, project_id)).lacks)
    return jobs.start(actor, JOB_KIND, project_id=project_id)


def proposal_of(job: BackgroundJob, project: Project) -> Plan:
    if not job.result:
        raise Refused(Text("This proposal has been adopted or discarded, or is not ready"))
    if job.result["project"] != project.id:
        raise NotFound(Text("There is no such record"))
    return Plan.read(job.result["plan"])


def adopt(tx: Transaction, project: Project, proposal: Plan) -> None:
    """Checks it against the project as it is now, makes it the plan, and dates each piece that it lifts."""
    tx.require(*ERECTION_PLANNERS)
    review = Review(Worksite(tx, project), proposal)
    if not proposal.lifts:
        raise Refused(Text("This plan lifts nothing"), *review.left_out)
    if review.breaches or proposal.lifts[0].day < tx.today:
        changed = Text("The project has changed since this plan was made: plan again")
        raise Refused(Lack(changed, Where("erection", project.id)), *review.breaches)
    row = adopted_plan(tx, project.id)
    basis = basis_of(tx, project)
    for lift in lifts_of(tx, project.id):
        tx.db.delete(lift)
    row = row or tx.add(ErectionPlan(project_id=project.id, number=0, basis=basis))
    row.number, row.adopted_by, row.adopted_at = row.number + 1, tx.actor.name, tx.at
    row.basis, row.outline = basis, proposal.model_dump(mode="json", exclude={"lifts"})
    rows = (
        {"project_id": project.id, "position_id": lift.place, "number": number, "boom": lift.boom_mm}
        | lift.model_dump(exclude={"place", "boom_mm"})
        for number, lift in enumerate(proposal.lifts, 1)
    )
    tx.journal.insert_many(PlannedLift, rows)
    _give_places(tx, review.entries)
    words = Text("Erection plan {number} adopted: {count} lift|Erection plan {number} adopted: {count} lifts")
    words = words.given(number=row.number, count=len(proposal.lifts))
    tx.record("erection.adopted", words, project=project, stations=len(proposal.stations))
    reschedule(tx, review.redated)


def adopt_job(tx: Transaction, project: Project, job: BackgroundJob) -> None:
    adopt(tx, project, proposal_of(job, project))
    stop(tx, job)


def _give_places(tx: Transaction, entries: Sequence[Entry]) -> None:
    moved = {entry.piece: entry.position for entry in entries if entry.piece}
    moved = {piece: position for piece, position in moved.items() if piece.position_id != position.id}
    for piece in moved:
        piece.position = None
    tx.db.flush()  # a place must be free in the database before another piece takes it
    for piece, position in moved.items():
        piece.position = position


@runs_as_job(JOB_KIND)
def _plan_as_a_job(progress: Progress, project_id: int) -> Json:
    from precast.planning.erection.planner import plan

    progress.report(Text("Working out what bears on what"), 0)
    with progress.plant.reading(progress.actor) as tx:
        job = job_to_plan(tx, tx.get(Project, project_id))
    found = plan(job, partial(progress.report, Text("Choosing the crane's stations")))
    return {"project": project_id, "plan": found.to_json()}
