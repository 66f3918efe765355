"""A project's places, the total station's files, and the building as it stands."""

from datetime import datetime
from typing import Annotated, Literal

from pydantic import Field

from precast.calc.checks import Status
from precast.calc.schema import Schema
from precast.calc.text import Text
from precast.calc.units import M
from precast.design.survey.matching import How
from precast.design.survey.points import Point
from precast.exchange.survey import LengthUnit, write_points
from precast.language import say
from precast.plant.files import File
from precast.plant.measuring import MEASURERS
from precast.plant.site import control, surveys
from precast.plant.site.as_built import as_built
from precast.plant.site.building import locations_of
from precast.plant.transaction import Transaction
from precast.reports.site.as_built import as_built_report
from precast.store.models.projects import Project

from ...access import EVERYONE
from ..inputs import Name, Upload
from ..listing import Listing
from ..resources import CheckItem, Download, FileItem, Of, Pdf, Resource, files_of, pdf
from ..routing import Area
from .inspections import MeasurementItem

routes = Area("Surveys")

Coordinate = Annotated[float, Field(ge=-1e8, le=1e8)]


class PlaceItem(Resource):
    """The place of one piece: the centre of its box, on the design's axes."""

    id: Annotated[int, Of("position.id")]
    name: Annotated[str, Of("position.name")]
    survey_name: Annotated[str, Of("stand.name")]
    storey: Annotated[str | None, Of("position.storey")]
    mark: Annotated[str, Of("position.mark.name")]
    serial: Annotated[str | None, Of("piece.serial"), Field(description="Planned for it, or standing in it.")]
    erected: Annotated[bool, Of(lambda location: bool(location.standing))]
    x_mm: Annotated[float, Of("position.x")]
    y_mm: Annotated[float, Of("position.y")]
    z_mm: Annotated[float, Of("position.z")]


class PointItem(Resource):
    id: Annotated[str, Of("name")]
    east_m: Annotated[float, Of("x")]
    north_m: Annotated[float, Of("y")]
    height_m: Annotated[float | None, Of("z")]


class ControlPoint(Schema):
    id: Name
    east_m: Coordinate
    north_m: Coordinate
    height_m: Coordinate | None = None


class SurveyChoices(Schema):
    file: Upload
    columns: Annotated[Name, Field(description="A table's order, such as PENZ, where it has no header.")] = ""
    unit: LengthUnit | None = None
    by_nearness: Annotated[bool, Field(description="Count the points that only lie near a place.")] = False

    @property
    def options(self) -> surveys.SurveyOptions:
        return surveys.SurveyOptions(self.columns, self.unit, self.by_nearness)


class MatchItem(PointItem):
    match: How
    place: str | None


class PlaceCheckItem(CheckItem):
    place: str
    serial: str | None


class ResidualItem(Resource):
    id: Annotated[str, Of("name")]
    dx_mm: float
    dy_mm: float
    dz_mm: float | None


class SurveyResult(Resource):
    status: Status
    points: list[MatchItem]
    residuals: Annotated[list[ResidualItem], Of("placing.fit.residuals")]
    checks: list[PlaceCheckItem]
    notes: Annotated[list[str], Of("placing.assumptions")]
    cannot_record: Annotated[str | None, Of(surveys.cannot_record), Field(description="Why, if it cannot be.")]


class SurveyItem(Resource):
    id: int
    points: int
    status: Status
    files: list[FileItem]
    by: str
    at: datetime


class AsBuiltItem(Resource):
    serial: Annotated[str, Of("piece.serial")]
    place: Annotated[str | None, Of("piece.position.name")]
    status: Status
    approved: Annotated[bool, Field(description="A deviation of it was approved as it is.")]
    readings: list[MeasurementItem]


def _result(found: surveys.Preview) -> SurveyResult:
    points = [
        MatchItem.of(point, match=match.how, place=match.sighting and match.sighting.design.name)
        for point, match in zip(found.points, found.placing.matches, strict=True)
    ]
    checks = [PlaceCheckItem.of(check, place=name, serial=found.serial_at(name)) for name, check in found.verdicts]
    return SurveyResult.of(found, points=points, checks=checks)


@routes.get("/projects/{project_id}/places", *EVERYONE)
def list_places(tx: Transaction, project: Project) -> Listing[PlaceItem]:
    """List the places in a project's building"""
    return Listing(list(locations_of(tx, project).values()))


@routes.get("/projects/{project_id}/control-points", *EVERYONE)
def list_control_points(tx: Transaction, project: Project) -> Listing[PointItem]:
    """List the control points, on the design's axes"""
    return Listing(control.control_points(tx, project))


@routes.put("/projects/{project_id}/control-points", *control.CONTROLLERS)
def set_control_points(tx: Transaction, project: Project, points: list[ControlPoint]) -> None:
    """Replace the control points"""
    given = [Point(p.id, p.east_m * M, p.north_m * M, None if p.height_m is None else p.height_m * M) for p in points]
    control.save_control_points(tx, project, given)


@routes.get("/projects/{project_id}/setting-out.{ending}", *EVERYONE)
def download_setting_out(
    tx: Transaction, project: Project, ending: Literal["csv", "xlsx", "txt", "gsi"], foundations: bool = False
) -> Download:
    """Download the points to set out, for a total station"""
    name = f"{project.name} - {say('Setting out')}.{ending}"
    return File(name, write_points(name, control.setting_out(tx, project, foundations=foundations)))


@routes.get("/projects/{project_id}/surveys", *EVERYONE)
def list_surveys(tx: Transaction, project: Project) -> Listing[SurveyItem]:
    """List a project's surveys"""
    found = surveys.surveys_of(tx, project)
    return Listing(found, lambda some: (SurveyItem.of(each, files=files_of(tx, [each])) for each in some))


@routes.ask("/projects/{project_id}/surveys/preview", *MEASURERS)
def preview_survey(tx: Transaction, project: Project, body: SurveyChoices) -> SurveyResult:
    """Judge a total station's file without recording it"""
    return _result(surveys.preview_survey(tx, project, body.file, body.options))


@routes.post("/projects/{project_id}/surveys", *MEASURERS)
def record_survey(tx: Transaction, project: Project, body: SurveyChoices) -> SurveyResult:
    """Record a total station's file, and judge the pieces that it names"""
    return _result(surveys.record_survey(tx, project, body.file, body.options))


@routes.get("/projects/{project_id}/as-built", *EVERYONE)
def list_as_built(tx: Transaction, project: Project) -> Listing[AsBuiltItem]:
    """List the erected pieces, with the readings that stand"""
    return Listing(as_built(tx, project))


@routes.get("/projects/{project_id}/as-built.pdf", *EVERYONE)
def print_as_built(tx: Transaction, project: Project) -> Pdf:
    """Print the as-built report"""
    return pdf(Text("As-built report"), project.name, as_built_report(tx, project))
