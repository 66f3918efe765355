"""Projects, the files that fill them, and their documents."""

from typing import Annotated, Literal

from pydantic import Field

from precast.calc.checks import Status
from precast.calc.schema import Schema
from precast.exchange.cast_pieces import CastPieces, read_cast_pieces
from precast.exchange.job import Job, ReadingOptions
from precast.exchange.list_writer import as_piece_list
from precast.exchange.reading import read_job
from precast.exchange.tables.writer import write_xlsx
from precast.exchange.template import template_csv, template_xlsx
from precast.exchange.toml_job import write_toml
from precast.language import say
from precast.plant.comparing import Comparison, compare
from precast.plant.files import File
from precast.plant.headers import remember_headers, remembered_headers
from precast.plant.importing import import_job
from precast.plant.listing import listed_marks, piece_file
from precast.plant.names import folded
from precast.plant.pieces import count_by_state
from precast.plant.project_details import ProjectDetails, describe_project
from precast.plant.projects import find_project, projects
from precast.plant.taking_over import take_over
from precast.plant.transaction import Transaction
from precast.store.models.projects import Project
from precast.workflow import Role, State

from ...access import EVERYONE, OFFICE
from ..inputs import Name, Remark, Upload
from ..listing import Listing
from ..resources import Download, FileItem, Of, Resource, files_of
from ..routing import Area
from .pieces import PieceList, piece_list

routes = Area("Projects")


class ProjectItem(Resource):
    id: int
    name: str
    code: Annotated[str, Field(description="It starts each of the project's serials.")]
    client: str | None
    address: str | None


class ProjectDetail(ProjectItem):
    details: Annotated[ProjectDetails, Of(ProjectDetails.of)]
    pieces_by_state: dict[State, int]
    files: list[FileItem]


class ImportChoices(Schema):
    project: Annotated[Name, Field(min_length=1, description="Its name. A new one starts a project.")]
    file: Upload
    keep_others: Annotated[bool, Field(description="Remove no mark that the file lacks.")] = False
    sheet: Name | None = None
    decimal_mark: Literal[",", "."] | None = None
    columns: Annotated[dict[Remark, Name], Field(description="A header, and the key to read it as.")] = {}  # noqa: RUF012
    groups: Annotated[dict[Remark, bool], Field(description="Whether a model's group is precast.")] = {}  # noqa: RUF012


class MarkChangeItem(Resource):
    mark: Annotated[str, Of("design.name")]
    status: Status | None
    quantity: int
    added: int
    changed: int
    removed: int


class HeaderItem(Resource):
    text: str
    key: str | None


class GroupItem(Resource):
    key: str
    description: str
    reason: str
    count: int
    taken: bool


class ImportResult(Resource):
    """The totals in the file, and then the pieces that it adds, changes and removes."""

    project_id: int | None
    pieces: int
    marks: int
    volume_m3: float | None
    added: int
    changed: int
    removed: int
    changes: list[MarkChangeItem]
    headers: list[HeaderItem]
    groups: list[GroupItem]
    notes: list[str]


def _read(tx: Transaction, body: ImportChoices) -> Job:
    options = ReadingOptions(remembered_headers(tx) | body.columns, body.decimal_mark, body.sheet, body.groups)
    return read_job(*body.file, options)


def _result(job: Job, comparison: Comparison, project: Project | None) -> ImportResult:
    return ImportResult.of(job, project_id=project and project.id, changes=comparison.changes, **comparison.to_json())


@routes.get("/projects", *EVERYONE)
def list_projects(tx: Transaction, name: Name | None = None) -> Listing[ProjectItem]:
    """List the projects"""
    return Listing([each for each in projects(tx) if name is None or folded(each.name) == folded(name)])


@routes.get("/projects/{project_id}", *EVERYONE)
def get_project(tx: Transaction, project: Project) -> ProjectDetail:
    """Get a project"""
    return ProjectDetail.of(project, pieces_by_state=count_by_state(tx, project), files=files_of(tx, [project]))


@routes.put("/projects/{project_id}/details", Role.ENGINEER)
def set_project_details(tx: Transaction, project: Project, body: ProjectDetails) -> ProjectDetail:
    """Replace a project's details"""
    describe_project(tx, project, body)
    return get_project(tx, project)


@routes.ask("/imports/preview", Role.ENGINEER)
def preview_import(tx: Transaction, body: ImportChoices) -> ImportResult:
    """Show what importing a file would change"""
    job, project = _read(tx, body), find_project(tx, body.project)
    return _result(job, compare(tx, project, job, body.file.name, keep_others=body.keep_others), project)


@routes.post("/imports", Role.ENGINEER, first=_read)
def import_file(tx: Transaction, body: ImportChoices, ready: Job) -> ImportResult:
    """Add or revise a project's marks from a piece list, a model or TOML, all or nothing"""
    remember_headers(tx, {header.text: header.key or "" for header in ready.headers})
    comparison = import_job(tx, body.project, ready, body.file, keep_others=body.keep_others)
    return _result(ready, comparison, find_project(tx, body.project))


@routes.get("/imports/template.{ending}", *OFFICE)
def download_import_template(tx: Transaction, ending: Literal["xlsx", "csv"]) -> Download:
    """Download a piece list to fill in"""
    return File(f"{say('Piece list')}.{ending}", template_xlsx() if ending == "xlsx" else template_csv())


@routes.post("/projects/{project_id}/take-overs", Role.ENGINEER, first=lambda file: read_cast_pieces(*file))
def take_over_pieces(tx: Transaction, project: Project, file: Upload, ready: list[CastPieces]) -> PieceList:
    """Bring in pieces that were cast before the plant kept this record"""
    return piece_list(take_over(tx, project, ready, file))


@routes.get("/projects/{project_id}/marks.{ending}", *OFFICE)
def download_marks(tx: Transaction, project: Project, ending: Literal["xlsx", "toml"]) -> Download:
    """Download a project's marks, as a file that can be imported again"""
    marks = listed_marks(tx, project)
    return File(f"{project.name}.{ending}", write_toml(marks) if ending == "toml" else write_xlsx(as_piece_list(marks)))


@routes.get("/projects/{project_id}/pieces.{ending}", *EVERYONE)
def download_pieces(tx: Transaction, project: Project, ending: Literal["csv", "xlsx", "ifc"]) -> Download:
    """Download a project's pieces for people, or its model with their states"""
    name = f"{project.name}.{ending}"
    return File(name, piece_file(tx, project, name))
