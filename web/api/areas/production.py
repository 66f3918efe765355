"""The casting plan: its pours, proposals for a new one, and what it means for each project."""

from datetime import date
from typing import Annotated

from pydantic import Field

from precast.calc.checks import Status
from precast.calc.text import Text
from precast.planning.production.problem import Pour as PlannedPour
from precast.plant import background
from precast.plant.production import pours, proposals
from precast.plant.production.calendar import PLANNERS
from precast.plant.production.materials import WeekNeeds, weekly_needs
from precast.plant.production.outlook import outlook_of
from precast.plant.production.problems import breaches_to_mend
from precast.plant.production.schedule import Schedule
from precast.plant.transaction import Transaction
from precast.reports.production.materials import materials_report
from precast.reports.production.work_orders import work_orders
from precast.store.models.background import JobState
from precast.store.models.production import CastingLine, Pour
from precast.store.models.projects import Project
from precast.workflow import Role

from ...access import EVERYONE, OFFICE
from ...views.background import jobs
from ..errors import LackItem
from ..inputs import Day, Id
from ..listing import Listing
from ..resources import Of, Pdf, Resource, pdf
from ..routing import Area

routes = Area("Production")


def _serials(attribute: str) -> Of:
    return Of(lambda found: [item.serial for item in getattr(found, attribute)])


class PourItem(Resource):
    id: int
    line_id: Annotated[int, Of("line.id")]
    line: Annotated[str, Of("line.name")]
    day: date
    family: Annotated[str, Of("family.name")]
    pinned: bool
    cast: Annotated[bool, Of("is_cast")]
    volume_m3: float
    fck_mpa: float | None
    serials: list[str]
    late: Annotated[list[str], _serials("late")]
    lacks: Annotated[list[LackItem], Of("blocks")]


class BreachItem(Resource):
    rule: str
    text: str


class JobDetail(Resource):
    id: int
    state: JobState
    finished: bool
    words: str
    progress: Annotated[float, Field(description="From 0 to 1.")]


class JobStarted(Resource):
    job_id: int


class ShortfallItem(Resource):
    reason: str
    serials: Annotated[list[str], Of("pieces")]


class PlanFigures(Resource):
    pours: int
    changeovers: int
    late_pieces: int
    late_piece_days: int
    stock_m3_days: float
    moved_pieces: int
    cost: float


class ProposalDetail(Resource):
    start: date
    pours: list[PlannedPour]
    figures: PlanFigures
    left_out: list[ShortfallItem]
    late: list[ShortfallItem]
    notes: list[str]


class ConcreteNeed(Resource):
    fck_mpa: float | None
    volume_m3: float


class SteelNeed(Resource):
    is_strand: bool
    diameter_mm: float
    mass_kg: float


def _concrete(week: WeekNeeds) -> list[ConcreteNeed]:
    return [ConcreteNeed(fck_mpa=fck, volume_m3=volume) for fck, volume in week.concrete.items()]


class WeekItem(Resource):
    monday: date
    concrete: Annotated[list[ConcreteNeed], Of(_concrete)]
    steel: Annotated[list[SteelNeed], Of(lambda week: [SteelNeed.of(s, mass_kg=kg) for s, kg in week.steel.items()])]
    marks_with_no_steel: Annotated[list[str], Of(lambda week: sorted(week.unstated))]


class LatePieceItem(Resource):
    serial: str
    late_days: int


class OutlookDetail(Resource):
    """Of the pieces that have not left the plant."""

    status: Status
    late: Annotated[list[LatePieceItem], Of(lambda found: [LatePieceItem.of(p, late_days=n) for p, n in found.late])]
    unplanned: Annotated[list[str], _serials("unplanned")]
    undated: Annotated[list[str], _serials("undated")]
    held: Annotated[list[str], _serials("held")]
    unreleased: Annotated[list[str], _serials("unreleased")]


@routes.get("/production/pours", *OFFICE)
def list_pours(tx: Transaction, since: Day | None = None, until: Day | None = None) -> Listing[PourItem]:
    """List the adopted plan's pours, from today unless told otherwise"""
    slots = Schedule(tx, since).slots
    return Listing([slot for slot in slots if (since or tx.today) <= slot.day <= (until or date.max)])


@routes.get("/production/pours/{pour_id}", *OFFICE)
def get_pour(tx: Transaction, pour: Pour) -> PourItem:
    """Get a pour"""
    return PourItem.of(pours.pour_with_pieces(tx, pour))


@routes.post("/production/pours/{pour_id}/moves", *PLANNERS)
def move_pour(tx: Transaction, pour: Pour, line_id: Id, day: Day) -> PourItem:
    """Move a pour, unless that would break a rule"""
    return PourItem.of(pours.move_pour(tx, pour, tx.get(CastingLine, line_id), day))


@routes.put("/production/pours/{pour_id}/pinned", *PLANNERS)
def pin_pour(tx: Transaction, pour: Pour, pinned: bool) -> PourItem:
    """Keep a pour as it is when the plant is planned again, or let it go"""
    pours.pin_pour(tx, pour, pinned=pinned)
    return get_pour(tx, pour)


@routes.get("/production/breaches", *OFFICE)
def list_breaches(tx: Transaction) -> Listing[BreachItem]:
    """List the rules that the plan has come to break since it was adopted"""
    return Listing(breaches_to_mend(Schedule(tx)))


@routes.ask("/production/proposals", *PLANNERS)
def propose_casting_plan(
    tx: Transaction,
    seconds: Annotated[int, Field(ge=1, le=60)] = 5,
    from_today: bool = False,
    afresh: Annotated[bool, Field(description="Forget the last plan, so that moving a piece costs nothing.")] = False,
) -> JobStarted:
    """Start the search for a new plan

    While one search runs, asking again gives the same job.
    """
    return JobStarted(job_id=proposals.start_planning(jobs(), tx.actor, seconds, proposals.Scope(from_today, afresh)))


@routes.get("/production/proposals/{job_id}", *OFFICE)
def get_casting_proposal(tx: Transaction, job_id: Id) -> ProposalDetail:
    """Get the plan that a finished search proposes"""
    return ProposalDetail.of(proposals.proposal_of(background.job_numbered(tx, job_id, proposals.JOB_KIND)))


@routes.post("/production/proposals/{job_id}/adoption", *PLANNERS)
def adopt_casting_proposal(tx: Transaction, job_id: Id) -> None:
    """Make a proposal the plan, unless the plant has changed since"""
    proposals.adopt_job(tx, background.job_numbered(tx, job_id, proposals.JOB_KIND))


@routes.get("/jobs/{job_id}", *OFFICE)
def get_job(tx: Transaction, job_id: Id) -> JobDetail:
    """Get a long job's progress"""
    return JobDetail.of(background.standing_of(tx, background.job_numbered(tx, job_id)), id=job_id)


@routes.delete("/jobs/{job_id}", Role.ADMIN, Role.ENGINEER, Role.INSPECTOR, Role.PLANNER)
def stop_job(tx: Transaction, job_id: Id) -> None:
    """Stop a job, or throw away its result"""
    background.call_off(tx, background.job_numbered(tx, job_id))


@routes.get("/production/materials", *OFFICE)
def list_materials(tx: Transaction) -> Listing[WeekItem]:
    """List the concrete and steel that the plan needs, by week, with no waste"""
    return Listing(weekly_needs(Schedule(tx)))


@routes.get("/production/materials.pdf", *OFFICE)
def print_materials(tx: Transaction) -> Pdf:
    """Print the concrete and steel by week"""
    return pdf(Text("Concrete and steel by week"), "", materials_report(tx))


@routes.get("/production/work-orders.pdf", *OFFICE)
def print_work_orders(tx: Transaction, day: Day | None = None) -> Pdf:
    """Print a day's work orders, today's unless told otherwise"""
    return pdf(Text("Work orders"), day or tx.today, work_orders(tx, day or tx.today))


@routes.get("/projects/{project_id}/outlook", *EVERYONE)
def get_outlook(tx: Transaction, project: Project) -> OutlookDetail:
    """Say whether the site will have its pieces on time"""
    return OutlookDetail.of(outlook_of(tx, project))
