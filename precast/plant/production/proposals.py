"""A plan is proposed, looked at, and only then adopted."""

from dataclasses import asdict, replace
from typing import NamedTuple

from sqlalchemy import exists, select

from precast.calc.text import Text
from precast.planning.production.effort import Effort, Stage
from precast.planning.production.plans import Plan, Shortfall
from precast.planning.production.validator import Validator
from precast.plant.background import Jobs, Progress, latest_job, runs_as_job, standing_of, stop
from precast.plant.production.calendar import PLANNERS
from precast.plant.production.problems import first_day, problem_to_plan, settled_slots
from precast.plant.production.schedule import Schedule, Slot
from precast.plant.refusals import Lack, Refused, Where
from precast.plant.transaction import Actor, Plant, Transaction
from precast.store.base import Json
from precast.store.models.background import BackgroundJob
from precast.store.models.pieces import Piece
from precast.store.models.production import Pour, PourPiece

JOB_KIND = "production plan"


class Scope(NamedTuple):
    """`afresh` forgets the last plan, so that moving a piece costs nothing."""

    from_today: bool = False
    afresh: bool = False


def proposal_of(job: BackgroundJob) -> Plan:
    if not job.result:
        raise Refused(Text("This proposal has been adopted or discarded, or is not ready"))
    return Plan.from_json(job.result)


def proposed_slots(schedule: Schedule, proposal: Plan) -> list[Slot]:
    """Its pours, with those of their pieces that still wait to be cast."""
    lines, items = {line.name: line for line in schedule.lines}, {item.serial: item for item in schedule.to_cast}
    pins = {(slot.line.name, slot.day) for slot in schedule.slots if slot.pinned and not slot.is_cast}
    pins -= {(pour.line, pour.date) for pour in proposal.let_go}
    return [
        Slot(None, lines[pour.line], pour.date, (pour.line, pour.date) in pins, members)
        for pour in proposal.pours
        if pour.line in lines and (members := [items[serial] for serial in sorted(pour.pieces) if serial in items])
    ]


def propose(plant: Plant, actor: Actor, effort: Effort, scope: Scope) -> Plan:
    """Changes nothing, and holds no transaction while it searches."""
    from precast.planning.production.planner import plan

    with plant.reading(actor) as tx:
        schedule = _ready_to_plan(tx)
        problem = problem_to_plan(schedule, first_day(schedule, from_today=scope.from_today))
        unsized = Shortfall.grouped((lack.what, item.serial) for item in schedule.to_cast if (lack := item.unplannable))
    found = plan(problem.changed(previous=()) if scope.afresh else problem, effort)
    return replace(found, left_out=found.left_out + unsized)


def start_planning(jobs: Jobs, actor: Actor, seconds: float, scope: Scope) -> int:
    """Gives the id of the job, or of the one that is already planning."""
    with jobs.plant.reading(actor) as tx:
        _ready_to_plan(tx)
        if (job := latest_job(tx, JOB_KIND)) and not standing_of(tx, job).finished:
            return job.id
    return jobs.start(actor, JOB_KIND, seconds=seconds, **scope._asdict())


def adopt(tx: Transaction, proposal: Plan) -> None:
    """Checks the proposal against the plant as it is now, and makes it the plan."""
    tx.require(*PLANNERS)
    schedule = Schedule(tx)
    _refuse_if_stale(schedule, proposal)
    settled = settled_slots(schedule, proposal.start)
    settled_ids = {slot.id for slot in settled}
    open_pours = {(slot.line.id, slot.day): slot.id for slot in schedule.slots if slot.id not in settled_ids}
    stored = {pour.id: pour for pour in tx.db.scalars(select(Pour).where(Pour.id.in_(open_pours.values())))}
    wanted = {item.id: slot.id for slot in settled if slot.day >= tx.today for item in slot.items}
    for slot in proposed_slots(schedule, proposal):
        pour = stored.get(open_pours.get((slot.line.id, slot.day)) or 0) or tx.add(Pour(line=slot.line, day=slot.day))
        pour.pinned = slot.pinned
        wanted |= {item.id: pour.id for item in slot.items}
    tx.db.flush()
    _seat(tx, wanted)
    words = Text("Casting plan adopted: {count} pour|Casting plan adopted: {count} pours", count=len(proposal.pours))
    tx.record("production.adopted", words, **asdict(proposal.figures))


def adopt_job(tx: Transaction, job: BackgroundJob) -> None:
    adopt(tx, proposal_of(job))
    stop(tx, job)


@runs_as_job(JOB_KIND)
def _plan_as_a_job(progress: Progress, seconds: float, **scope: bool) -> Json:
    def report(stage: Stage, spent: float) -> None:
        progress.report(Text(stage.label), spent)

    effort = Effort(seconds, least_search=seconds, report=report)
    return propose(progress.plant, progress.actor, effort, Scope(**scope)).to_json(translatable=True)


def _ready_to_plan(tx: Transaction) -> Schedule:
    tx.require(*PLANNERS)
    schedule = Schedule(tx)
    if not schedule.to_cast:
        raise Refused(Text("There are no pieces to cast"))
    if not any(line.in_use for line in schedule.lines):
        raise Refused(Lack(Text("The plant has no moulds or beds yet"), Where("lines", "")))
    return schedule


def _refuse_if_stale(schedule: Schedule, proposal: Plan) -> None:
    changed = Lack(Text("The plant has changed since this plan was made: plan again"), Where("plan", ""))
    if proposal.start < first_day(schedule, from_today=True):
        raise Refused(changed)
    problem = problem_to_plan(schedule, proposal.start).unpinning(proposal.let_go)
    planned = {piece for pour in proposal.pours for piece in pour.pieces}
    left_out = [piece.id for piece in problem.pieces if piece.id not in planned]
    if breaches := Validator(problem).breaches(proposal.pours, left_out):
        raise Refused(changed, breaches[0].text)


def _seat(tx: Transaction, wanted: dict[int, int | None]) -> None:
    """Puts each piece that was never cast in its pour, or in none, and drops the pours that are left empty."""
    seats = tx.db.execute(
        select(PourPiece, Piece.cast_on).join(Piece).where(Piece.cast_on.is_(None) | (Piece.cast_on >= tx.today))
    )
    for seat, cast_on in seats.all():
        if pour_id := wanted.pop(seat.piece_id, None):
            seat.pour_id = pour_id
        elif not cast_on:
            tx.db.delete(seat)
    tx.journal.insert_many(PourPiece, ({"piece_id": piece, "pour_id": pour} for piece, pour in wanted.items()))
    tx.db.flush()
    for pour in tx.db.scalars(select(Pour).where(~exists().where(PourPiece.pour_id == Pour.id))).all():
        tx.db.delete(pour)
