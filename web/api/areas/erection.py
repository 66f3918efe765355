"""A project's erection plan, and what it is made from: the grid, what bears on what, and the method."""

from datetime import date, datetime
from typing import Annotated, Literal

from pydantic import Field

from precast.calc.checks import Status
from precast.calc.text import Text
from precast.exchange.grid.lines import Grid
from precast.exchange.grid.tables import read_grid, write_grid
from precast.language import say
from precast.planning.erection.plans import Station
from precast.planning.erection.problem import Method
from precast.plant import background
from precast.plant.erection import proposals, setup
from precast.plant.erection.cranes import ERECTION_PLANNERS
from precast.plant.erection.review import Review, review_of
from precast.plant.erection.supports import SUPPORT_EDITORS, Frame, set_supports
from precast.plant.erection.worksite import Worksite
from precast.plant.files import File
from precast.plant.site.grid import PLACERS, grid_of, save_grid
from precast.plant.transaction import Transaction
from precast.reports.erection.plan import erection_plan
from precast.store.models.erection import StoredCrane
from precast.store.models.projects import Position, Project

from ...access import EVERYONE, OFFICE
from ...views.background import jobs
from ..inputs import Id, Ids, Uploads
from ..listing import Listing
from ..resources import CheckItem, Of, Pdf, Resource, Xlsx, pdf
from ..routing import Area
from .production import BreachItem, JobStarted

routes = Area("Erection")


class GridResult(Resource):
    """Counts of places."""

    places: int
    added: int
    moved: int
    removed: int


class SupportsItem(Resource):
    place_id: Annotated[int, Of("id")]
    place: Annotated[str, Of("name")]
    mark: Annotated[str, Of("mark.name")]
    support_ids: Annotated[list[int], Field(description="The places that it bears on.")]
    as_drawn: Annotated[list[int], Field(description="The same, before anyone corrected it.")]


class MethodDetail(Resource):
    method: Method
    crane_ids: Annotated[list[int], Of(lambda found: [crane.id for crane in found.cranes])]


class LiftItem(Resource):
    number: int
    place_id: Annotated[int, Of("position.id")]
    place: Annotated[str, Of("position.name")]
    mark: Annotated[str, Of("position.mark.name")]
    serial: Annotated[str | None, Of("piece.serial")]
    day: Annotated[date, Of("lift.day")]
    stage: Annotated[int, Of("lift.stage")]
    station: Annotated[int, Of("lift.station"), Field(description="Counted from 1 in the plan's `stations`.")]
    boom_mm: Annotated[float | None, Of("lift.boom_mm")]
    radius_mm: Annotated[float | None, Of("checked.radius")]
    braced: Annotated[bool, Of("lift.braced")]
    propped: Annotated[bool, Of("lift.propped")]
    threaded: Annotated[bool, Of("lift.threaded"), Field(description="It goes in under pieces that stand.")]
    status: Status
    utilisation: float | None
    checks: Annotated[list[CheckItem], Of(lambda entry: entry.checked.checks if entry.checked else [])]


class OmissionItem(Resource):
    reason: str
    place_ids: Annotated[list[int], Of("places")]


class ErectionPlanDetail(Resource):
    """As checked against the project as it is now. A proposal has no `number`."""

    number: Annotated[int | None, Of("adopted.number")]
    adopted_by: Annotated[str | None, Of("adopted.adopted_by")]
    adopted_at: Annotated[datetime | None, Of("adopted.adopted_at")]
    status: Status
    stations: Annotated[list[Station], Of("plan.stations")]
    lifts: Annotated[list[LiftItem], Of("entries")]
    left_out: Annotated[list[OmissionItem], Of("plan.omissions")]
    breaches: Annotated[list[BreachItem], Of("validator.breaches")]
    cautions: Annotated[list[str], Of(lambda review: list(review.cautions))]


def _supports(frame: Frame, place: Position) -> SupportsItem:
    return SupportsItem.of(
        place, support_ids=[each.id for each in frame.beneath(place)], as_drawn=sorted(frame.as_drawn(place))
    )


@routes.get("/projects/{project_id}/grid", *EVERYONE)
def get_grid(tx: Transaction, project: Project) -> Grid:
    """Get the grid lines and levels that give a project with no model its places"""
    return grid_of(tx, project)


@routes.put("/projects/{project_id}/grid", *PLACERS)
def set_grid(tx: Transaction, project: Project, body: Grid) -> GridResult:
    """Replace the grid, and the places that came from it"""
    return GridResult.of(save_grid(tx, project, body))


@routes.get("/projects/{project_id}/grid.xlsx", *EVERYONE)
def download_grid(tx: Transaction, project: Project) -> Xlsx:
    """Download the grid, as a file that can be imported again"""
    return File(f"{project.name} - {say('Grid lines and levels')}.xlsx", write_grid(grid_of(tx, project)))


@routes.post("/projects/{project_id}/grid/imports", *PLACERS)
def import_grid(
    tx: Transaction,
    project: Project,
    files: Annotated[Uploads, Field(min_length=1)],
    decimal_mark: Literal[",", "."] | None = None,
) -> GridResult:
    """Replace the grid's lines, its placements or both, from tables"""
    return set_grid(tx, project, read_grid(files, grid_of(tx, project), decimal_mark))


@routes.get("/projects/{project_id}/supports", *EVERYONE)
def list_supports(tx: Transaction, project: Project) -> Listing[SupportsItem]:
    """List what each place bears on"""
    frame = Frame(tx, project.id)
    return Listing(list(frame.positions.values()), lambda some: (_supports(frame, each) for each in some))


@routes.put("/places/{place_id}/supports", *SUPPORT_EDITORS)
def correct_supports(tx: Transaction, place: Position, support_ids: Ids) -> SupportsItem:
    """Replace what a place bears on"""
    set_supports(tx, place, [tx.get(Position, key) for key in support_ids])
    return _supports(Frame(tx, place.project_id), place)


@routes.get("/projects/{project_id}/erection/method", *ERECTION_PLANNERS)
def get_erection_method(tx: Transaction, project: Project) -> MethodDetail:
    """Get the method of erection, and the cranes chosen"""
    return MethodDetail.of(setup.setup_of(tx, project))


@routes.put("/projects/{project_id}/erection/method", *ERECTION_PLANNERS)
def set_erection_method(tx: Transaction, project: Project, method: Method, crane_ids: Ids) -> MethodDetail:
    """Replace the method of erection, and the cranes chosen"""
    setup.save_method(tx, project, method, [tx.get(StoredCrane, key) for key in crane_ids])
    return get_erection_method(tx, project)


@routes.get("/projects/{project_id}/erection/arrangements", *ERECTION_PLANNERS)
def get_erection_arrangements(tx: Transaction, project: Project) -> setup.Arrangements:
    """Get the printed plan's wording"""
    return setup.setup_of(tx, project).arrangements


@routes.put("/projects/{project_id}/erection/arrangements", *ERECTION_PLANNERS)
def set_erection_arrangements(tx: Transaction, project: Project, body: setup.Arrangements) -> setup.Arrangements:
    """Replace the printed plan's wording"""
    setup.save_arrangements(tx, project, body)
    return body


@routes.ask("/projects/{project_id}/erection/proposals", *ERECTION_PLANNERS)
def propose_erection_plan(tx: Transaction, project: Project) -> JobStarted:
    """Start the search for an erection plan"""
    return JobStarted(job_id=proposals.start_planning(jobs(), tx.actor, project.id))


@routes.get("/projects/{project_id}/erection/proposals/{job_id}", *OFFICE)
def get_erection_proposal(tx: Transaction, project: Project, job_id: Id) -> ErectionPlanDetail:
    """Get the plan that a finished search proposes"""
    proposal = proposals.proposal_of(background.job_numbered(tx, job_id, proposals.JOB_KIND), project)
    return ErectionPlanDetail.of(Review(Worksite(tx, project), proposal))


@routes.post("/projects/{project_id}/erection/proposals/{job_id}/adoption", *ERECTION_PLANNERS)
def adopt_erection_proposal(tx: Transaction, project: Project, job_id: Id) -> None:
    """Make a proposal the plan, and give each piece its date"""
    proposals.adopt_job(tx, project, background.job_numbered(tx, job_id, proposals.JOB_KIND))


@routes.get("/projects/{project_id}/erection/plan", *EVERYONE)
def get_erection_plan(tx: Transaction, project: Project) -> ErectionPlanDetail:
    """Get the adopted plan"""
    return ErectionPlanDetail.of(review_of(tx, project))


@routes.get("/projects/{project_id}/erection/lifts", *EVERYONE)
def list_lifts(tx: Transaction, project: Project, day: date | None = None) -> Listing[LiftItem]:
    """List the adopted plan's lifts, in their order"""
    return Listing([entry for entry in review_of(tx, project).entries if day in (None, entry.lift.day)])


@routes.get("/projects/{project_id}/erection/plan.pdf", *EVERYONE)
def print_erection_plan(tx: Transaction, project: Project) -> Pdf:
    """Print the adopted plan"""
    return pdf(Text("Erection plan"), project.name, erection_plan(tx, project))
