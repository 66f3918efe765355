"""What the work above waits for: foundations, joints and their grout, and the project's own rules."""

from datetime import datetime
from typing import Annotated

from pydantic import Field

from precast.calc.checks import Status
from precast.calc.schema import Schema
from precast.plant.site import foundations, joints
from precast.plant.site.rules import RULE_MAKERS, SiteRules, save_site_rules, save_tolerances, site_rules
from precast.plant.transaction import Transaction
from precast.store.models.projects import Position, Project
from precast.store.models.site import JointKind

from ...access import EVERYONE
from ..inputs import Figures, Ids, Name, Remark, Serials, Uploads
from ..listing import Listing
from ..resources import Of, Resource, Verdict, verdict
from ..routing import Area

routes = Area("Foundations and joints")


class FoundationItem(Resource):
    place_id: Annotated[int, Of("position_id")]
    place: Annotated[str, Of("position.name")]
    dx_mm: float
    dy_mm: float
    dz_mm: float | None
    embedment_mm: float | None
    status: Status
    remark: str | None
    by: str
    at: datetime
    accepted_by: str | None
    accepted_at: datetime | None
    approval: str | None


class JointItem(Resource):
    serial: Annotated[str, Of("piece.serial")]
    kind: JointKind
    spot: str
    batch: str | None
    description: str
    status: Status
    by: str
    at: datetime


class GroutTestItem(Resource):
    batch: str
    results_mpa: list[float]
    by: str
    at: datetime


class DeviationLimits(Schema):
    lower_mm: float
    upper_mm: float


class ProjectTolerances(Schema):
    limits: Annotated[dict[Name, DeviationLimits], Field(description="By measure, where the project has its own.")]


@routes.get("/projects/{project_id}/foundations", *EVERYONE)
def list_foundations(tx: Transaction, project: Project) -> Listing[FoundationItem]:
    """List the latest survey of each foundation"""
    return Listing(list(foundations.foundations_of(tx, project.id).values()))


@routes.post("/places/{place_id}/foundation-surveys", *foundations.SURVEYORS)
def survey_foundation(tx: Transaction, place: Position, body: foundations.FoundationSurvey) -> Verdict:
    """Record where a foundation was found, and judge it"""
    return verdict(foundations.survey_foundation(tx, place, body))


@routes.post("/projects/{project_id}/foundation-acceptances", *foundations.ACCEPTERS)
def accept_foundations(tx: Transaction, project: Project, place_ids: Ids, approval: Remark | None = None) -> None:
    """Accept foundations

    One that does not conform takes an engineer, and the document that allows it.
    """
    foundations.accept_foundations(tx, project, [tx.get(Position, each) for each in place_ids], approval)


@routes.get("/projects/{project_id}/joints", *EVERYONE)
def list_joints(tx: Transaction, project: Project) -> Listing[JointItem]:
    """List a project's joints"""
    return Listing(joints.joints_of(tx, project.id))


@routes.post("/joints", *joints.JOINERS)
def record_joint(tx: Transaction, serials: Serials, body: joints.JointRecord, photos: Uploads = ()) -> Verdict:
    """Record the same joint on each piece, and judge it"""
    return verdict(joints.record_joint(tx, serials, body, photos))


@routes.get("/projects/{project_id}/grout-tests", *EVERYONE)
def list_grout_tests(tx: Transaction, project: Project) -> Listing[GroutTestItem]:
    """List the latest test of each batch of grout"""
    return Listing(list(joints.grout_tests_of(tx, project.id).values()))


@routes.post("/projects/{project_id}/grout-tests", *joints.JOINERS)
def record_grout_test(tx: Transaction, project: Project, batch: Name, results_mpa: Figures) -> None:
    """Record the strength of a batch of grout"""
    joints.record_grout_test(tx, project, batch, results_mpa)


@routes.get("/projects/{project_id}/site-rules", *EVERYONE)
def get_site_rules(tx: Transaction, project: Project) -> SiteRules:
    """Get what a project asks of its site beyond the standard"""
    return site_rules(tx, project.id)


@routes.put("/projects/{project_id}/site-rules", *RULE_MAKERS)
def set_site_rules(tx: Transaction, project: Project, body: SiteRules) -> SiteRules:
    """Replace a project's site rules"""
    save_site_rules(tx, project, body)
    return body


@routes.get("/projects/{project_id}/tolerances", *EVERYONE)
def get_project_tolerances(tx: Transaction, project: Project) -> ProjectTolerances:
    """Get a project's own tolerances"""
    own = project.tolerances.items()
    return ProjectTolerances(limits={key: DeviationLimits(lower_mm=low, upper_mm=high) for key, (low, high) in own})


@routes.put("/projects/{project_id}/tolerances", *RULE_MAKERS)
def set_project_tolerances(tx: Transaction, project: Project, body: ProjectTolerances) -> ProjectTolerances:
    """Replace a project's own tolerances"""
    save_tolerances(tx, project, {key: (each.lower_mm, each.upper_mm) for key, each in body.limits.items()})
    return body
