"""Marks: their designs, checks and revisions, and their release."""

from datetime import date, datetime
from typing import Annotated

from pydantic import Field
from sqlalchemy import select
from sqlalchemy.orm import contains_eager

from precast.calc.checks import Phase, Status
from precast.calc.text import Text
from precast.calc.units import UNITS
from precast.design import results
from precast.design.assessment import assess
from precast.design.mark import Kind, Mark
from precast.plant.editing import Order, add_mark, bearing_on, revise_mark
from precast.plant.projects import marks_named
from precast.plant.refusals import NotFound
from precast.plant.release import release, release_gate
from precast.plant.revisions import checks_of
from precast.plant.settings import design_settings
from precast.plant.transaction import Transaction
from precast.reports.recorded import figures_of
from precast.store.models.figures import StoredCheck
from precast.store.models.projects import Project, ProjectMark, Revision
from precast.workflow import Role

from ...access import EVERYONE, OFFICE
from ..errors import LackItem
from ..inputs import BasedOn, Id, Name, Names, Remark, Uploads
from ..listing import Listing, narrowed
from ..resources import CheckItem, FileItem, Of, Resource, files_of
from ..routing import Area
from .pieces import PieceList, piece_list

routes = Area("Marks")


class MarkItem(Resource):
    """A design, as its current revision has it. Volume and weight are those of one piece."""

    id: int
    project_id: int
    name: str
    kind: Annotated[Kind, Of("revision.kind")]
    quantity: int
    due: date | None
    revision: Annotated[int, Of("revision_number")]
    status: Annotated[Status, Of("revision.status")]
    utilisation: Annotated[float | None, Of("revision.utilisation")]
    released_at: Annotated[datetime | None, Of("revision.released_at")]
    volume_m3: Annotated[float | None, Of("revision.volume")]
    weight_kn: Annotated[float | None, Of("revision.weight")]
    other_columns: dict[str, str]


class RevisionItem(Resource):
    mark_id: int
    mark: Annotated[str, Of("mark.name")]
    number: int
    status: Status
    utilisation: float | None
    editions: list[str]
    designer: str | None
    reason: str
    created_by: str
    created_at: datetime
    released_by: str | None
    released_at: datetime | None
    verified_elsewhere: str | None
    approval: str | None


class ToleranceItem(Resource):
    measure: str
    lower_mm: float
    upper_mm: float
    clause: str


class InsertItem(Resource):
    phase: Phase
    position_mm: float
    device: str
    beta_a: float
    design_force_kn: float
    resistance_kn: float | None


class ConnectionItem(Resource):
    end: str
    support: str | None
    typology: int
    rsec_knm_per_rad: Annotated[float | None, Of("secant_stiffness")]
    alpha_r: Annotated[float | None, Of("fixity")]
    classification: str | None
    moment_limit_knm: float | None


class PadItem(Resource):
    end: str
    support: str | None
    a_mm: float
    b_mm: float
    thickness_mm: float
    layers: int
    shape_factor: float
    pressure_mpa: float | None


class DeflectionItem(Resource):
    phase: Phase
    stage: str
    limit_mm: float
    deflection_mm: float | None


class RevisionDetail(RevisionItem):
    """Its checks and figures are as they were computed when it was made."""

    design: Mark
    checks: list[CheckItem]
    tolerances: list[ToleranceItem]
    lifting_inserts: list[InsertItem]
    connections: list[ConnectionItem]
    bearing_pads: list[PadItem]
    deflections: list[DeflectionItem]
    files: list[FileItem]


class MarkDetail(MarkItem):
    current: RevisionDetail
    release_lacks: Annotated[list[LackItem], Field(description="What stops this caller from releasing it.")]


class RemedyItem(Resource):
    text: str
    design: Annotated[Mark, Field(description="With the advice followed, ready to be sent as a revision.")]


class AssessmentResult(Resource):
    status: Status
    volume_m3: float | None
    weight_kn: float | None
    checks: list[CheckItem]
    assumptions: list[str]
    remedies: list[RemedyItem]


FIGURES = {
    "tolerances": results.ToleranceFigures,
    "lifting_inserts": results.InsertFigures,
    "connections": results.ConnectionFigures,
    "bearing_pads": results.PadFigures,
    "deflections": results.DeflectionFigures,
}


def revision_numbered(mark: ProjectMark, number: int | None) -> Revision:
    if number and number > mark.revision_number:
        raise NotFound(Text("There is no such record"))
    return mark.revisions[number - 1] if number else mark.revision


def _check(row: StoredCheck) -> CheckItem:
    unit = UNITS[row.unit]
    demand, limit = (None if figure is None else figure / unit for figure in (row.demand, row.limit))
    words = {"missing": row.missing or [], "advice": row.advice or ""}
    return CheckItem.of(row, id=row.key, demand=demand, limit=limit, unit=unit.symbol, **words)


def _detail(tx: Transaction, revision: Revision) -> RevisionDetail:
    found = figures_of(tx, revision)
    figures = {key: [each for each in found if isinstance(each, kind)] for key, kind in FIGURES.items()}
    checks = [*map(_check, checks_of(tx, revision))]
    return RevisionDetail.of(revision, checks=checks, files=files_of(tx, [revision]), **figures)


def _why(reason: str | None) -> Text | None:
    return Text("{words}", words=reason) if reason else None


@routes.get("/projects/{project_id}/marks", *OFFICE)
def list_marks(
    tx: Transaction,
    project: Project,
    name: Name | None = None,
    status: Status | None = None,
    released: bool | None = None,
) -> Listing[MarkItem]:
    """List a project's marks"""
    query = select(ProjectMark).join(ProjectMark.revision).options(contains_eager(ProjectMark.revision))
    query = query.where(ProjectMark.project_id == project.id, ProjectMark.quantity > 0).order_by(ProjectMark.id)
    return Listing(
        narrowed(
            query, (ProjectMark.name, name), (Revision.status, status), (Revision.released_at.is_not(None), released)
        )
    )


@routes.post("/projects/{project_id}/marks", Role.ENGINEER)
def create_mark(
    tx: Transaction, project: Project, body: Order, design: Mark, reason: Remark | None = None
) -> MarkDetail:
    """Add a mark, and its pieces"""
    return get_mark(tx, add_mark(tx, project, design, body, _why(reason)))


@routes.ask("/projects/{project_id}/marks/preview", Role.ENGINEER)
def preview_mark(tx: Transaction, project: Project, design: Mark) -> AssessmentResult:
    """Check a design without saving it, and say what would make it pass"""
    found = assess(design, design_settings(tx, project), bearing_on(tx, project, design.name))
    remedies = [RemedyItem.of(remedy, design=design.changed(**remedy.changes)) for remedy in found.remedies]
    return AssessmentResult.of(found, remedies=remedies)


@routes.get("/marks/{mark_id}", *EVERYONE)
def get_mark(tx: Transaction, mark: ProjectMark) -> MarkDetail:
    """Get a mark, with its design and its checks"""
    lacks = [] if mark.revision.released_at else release_gate(tx, mark)
    return MarkDetail.of(mark, current=_detail(tx, mark.revision), release_lacks=lacks)


@routes.get("/marks/{mark_id}/revisions", *EVERYONE)
def list_revisions(tx: Transaction, mark: ProjectMark) -> Listing[RevisionItem]:
    """List a mark's revisions"""
    return Listing(mark.revisions)


@routes.get("/marks/{mark_id}/revisions/{number}", *EVERYONE)
def get_revision(tx: Transaction, mark: ProjectMark, number: Id) -> RevisionDetail:
    """Get one revision"""
    return _detail(tx, revision_numbered(mark, number))


@routes.post("/marks/{mark_id}/revisions", Role.ENGINEER)
def change_mark(
    tx: Transaction,
    mark: ProjectMark,
    body: Order,
    design: Mark | None = None,
    reason: Remark | None = None,
    based_on: BasedOn = None,
) -> MarkDetail:
    """Change a mark's design, quantity, designer or date

    A key that is left out stays as it is. With none, the mark is checked again under today's settings.
    """
    order = Order.of(mark).changed(**body.model_dump(include=body.model_fields_set))
    revise_mark(tx, mark, design or mark.revision.design, order, reason=_why(reason), based_on=based_on)
    return get_mark(tx, mark)


@routes.post("/projects/{project_id}/releases", Role.ENGINEER)
def release_marks(
    tx: Transaction,
    project: Project,
    marks: Names,
    verified_elsewhere: Annotated[Remark | None, Field(description="The document for what is unverified.")] = None,
    approval: Annotated[Remark | None, Field(description="The design office's, if the caller designed it.")] = None,
    files: Uploads = (),
) -> PieceList:
    """Approve marks for casting, all or none"""
    chosen = marks_named(tx, project, marks)
    return piece_list(release(tx, chosen, verified_elsewhere=verified_elsewhere, approval=approval, files=files))
