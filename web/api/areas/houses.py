"""Small buildings that are designed member by member, and the marks made from members."""

from typing import Annotated

from pydantic import ConfigDict, Field

from precast.calc.checks import Status
from precast.calc.errors import BadInput
from precast.calc.schema import Schema
from precast.calc.text import Text
from precast.design.calculators import calculator
from precast.design.calculators._members import member_of
from precast.design.house.description import House
from precast.design.house.design import design_house
from precast.design.house.result import HouseDesign
from precast.design.mark import Kind, Mark
from precast.design.members.member import Member
from precast.exchange.house import read_house, write_house
from precast.plant import houses
from precast.plant.files import File
from precast.plant.refusals import Refused
from precast.plant.transaction import Transaction
from precast.reports.members import house_report, member_report
from precast.reports.recorded import letterhead_of
from precast.store.models.houses import ProjectHouse
from precast.store.models.projects import Project
from precast.workflow import Role

from ...access import OFFICE
from ...views.houses import SINGLE_MEMBERS
from ..inputs import BasedOn, Id, Name, Upload
from ..listing import Listing
from ..resources import CheckItem, Download, Of, Pdf, Resource, pdf
from ..routing import Area
from .marks import MarkDetail, get_mark

routes = Area("Houses")

MarkName = Annotated[Name | None, Field(description="The mark's name, if not the member's.")]
Replacing = Annotated[bool, Field(description="Revise the mark that has this name already.")]


class HouseItem(Resource):
    id: int
    project_id: int
    name: str
    version: int
    changed_by: str


class HouseDetail(HouseItem):
    description: Annotated[House, Of(houses.description_of)]


class MemberResult(Resource):
    """It also has `bars`, `bill` and the other keys that the command gives."""

    model_config = ConfigDict(extra="allow")

    name: str
    kind: Kind
    status: Status
    values: dict[str, float | str | None]
    checks: list[CheckItem]
    assumptions: list[str]


class HouseResult(Resource):
    """`checks` are those of the whole. It also has `loads`, `bill` and the other keys that the command gives."""

    model_config = ConfigDict(extra="allow")

    status: Status
    members: list[MemberResult]
    checks: list[CheckItem]
    assumptions: list[str]


def _worded(found: Member | HouseDesign) -> dict[str, object]:
    return found.to_json() | {"checks": found.checks, "assumptions": found.assumptions}


def _designed(house: ProjectHouse) -> HouseDesign:
    return design_house(houses.description_of(house))


def _of_a_member(tx: Transaction, house: ProjectHouse, member: str, mark: str | None) -> tuple[int, Mark]:
    return house.version, houses.proposed_mark(tx, house.project, _designed(house)[member], mark)


def _of_a_calculation(tx: Transaction, name: str, body: Schema, project_id: int, mark: str | None) -> Mark:
    if (member := member_of(calculator(name).work(body))) is None:
        raise BadInput(Text("These inputs design no member"))
    return houses.proposed_mark(tx, tx.get(Project, project_id), member, mark)


def _member_inputs() -> dict[str, type[Schema]]:
    return {name: calculator(name).inputs for name in SINGLE_MEMBERS}


@routes.get("/projects/{project_id}/houses", *OFFICE)
def list_houses(tx: Transaction, project: Project) -> Listing[HouseItem]:
    """List a project's small buildings"""
    return Listing(houses.houses_of(tx, project))


@routes.ask("/houses/preview", Role.ENGINEER)
def preview_house(tx: Transaction, description: House) -> HouseResult:
    """Design a building without saving it"""
    design = design_house(description)
    return HouseResult.model_validate(_worded(design) | {"members": [*map(_worded, design.members)]})


@routes.post("/projects/{project_id}/houses", Role.ENGINEER)
def add_house(tx: Transaction, project: Project, description: House) -> HouseDetail:
    """Add a building"""
    return HouseDetail.of(houses.add_house(tx, project, description))


@routes.post("/projects/{project_id}/houses/imports", Role.ENGINEER)
def import_house(tx: Transaction, project: Project, file: Upload) -> HouseDetail:
    """Add a building from TOML"""
    return add_house(tx, project, read_house(*file))


@routes.get("/houses/{house_id}", *OFFICE)
def get_house(tx: Transaction, house: ProjectHouse) -> HouseDetail:
    """Get a building's description"""
    return HouseDetail.of(house)


@routes.put("/houses/{house_id}", Role.ENGINEER)
def change_house(tx: Transaction, house: ProjectHouse, description: House, based_on: BasedOn = None) -> HouseDetail:
    """Replace a building's description

    Marks that were made from it do not change.
    """
    houses.revise_house(tx, house, description, based_on)
    return HouseDetail.of(house)


@routes.delete("/houses/{house_id}", Role.ENGINEER)
def remove_house(tx: Transaction, house: ProjectHouse) -> None:
    """Remove a building"""
    houses.remove_house(tx, house)


@routes.get("/houses/{house_id}/design", *OFFICE)
def get_house_design(tx: Transaction, house: ProjectHouse) -> HouseResult:
    """Design a building's slabs, stairs, beams, columns and footings"""
    return preview_house(tx, houses.description_of(house))


@routes.get("/houses/{house_id}/description.toml", *OFFICE)
def download_house(tx: Transaction, house: ProjectHouse) -> Download:
    """Download a building, as a file that can be imported again"""
    return File(f"{house.name}.toml", write_house(houses.description_of(house)).encode())


@routes.get("/houses/{house_id}/calculation.pdf", *OFFICE)
def print_house(tx: Transaction, house: ProjectHouse, member: Name | None = None) -> Pdf:
    """Print the calculation report of a building, or of one member"""
    design, letterhead = _designed(house), letterhead_of(tx, house.project)
    content = member_report(design[member], letterhead) if member else house_report(design, letterhead)
    return pdf(Text("Calculation report"), member or house.name, content)


@routes.get("/houses/{house_id}/drawings.pdf", *OFFICE)
def print_house_drawings(tx: Transaction, house: ProjectHouse) -> Pdf:
    """Print a building's drawings and bill"""
    content = house_report(_designed(house), letterhead_of(tx, house.project), calculations=False)
    return pdf(Text("Drawings and bill"), house.name, content)


@routes.post("/houses/{house_id}/marks", Role.ENGINEER, first=_of_a_member)
def mark_member(
    tx: Transaction,
    house: ProjectHouse,
    ready: tuple[int, Mark],
    member: Name,
    mark: MarkName = None,
    replacing: Replacing = False,
    based_on: BasedOn = None,
) -> MarkDetail:
    """Make a mark of one of a building's members"""
    designed_from, design = ready
    if {designed_from, based_on or designed_from} != {house.version}:
        raise Refused(Text("{name} made revision {number} meanwhile", name=house.changed_by, number=house.version))
    return get_mark(tx, houses.make_mark(tx, house.project, design, replacing=replacing))


@routes.post("/calculators/{name}/marks", Role.ENGINEER, first=_of_a_calculation, bodies=_member_inputs)
def mark_calculation(
    tx: Transaction,
    name: str,
    body: Schema,
    ready: Mark,
    project_id: Id,
    mark: MarkName = None,
    replacing: Replacing = False,
) -> MarkDetail:
    """Make a mark of the member that a calculator designs"""
    return get_mark(tx, houses.make_mark(tx, tx.get(Project, project_id), ready, replacing=replacing))
