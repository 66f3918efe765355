"""A project's small buildings: their design, their members, and the marks made from those."""

from functools import lru_cache

from flask import Blueprint, render_template, request, url_for
from markupsafe import Markup
from werkzeug import Response

from precast.calc.calculator import Calculation
from precast.calc.checks import Status
from precast.calc.errors import BadInput
from precast.calc.text import Text
from precast.design.calculators import calculator, calculator_names
from precast.design.calculators._members import member_of
from precast.design.house.description import House
from precast.design.house.design import design_house
from precast.design.house.result import HouseDesign
from precast.design.members.member import Member
from precast.exchange.house import example_house, read_house, write_house
from precast.language import say
from precast.plant import houses
from precast.plant.projects import project_choices
from precast.plant.refusals import NotFound, Refused
from precast.reports import members as member_tables
from precast.reports.drawings.house import house_plans, storey_plans
from precast.reports.drawings.members import member_pictures
from precast.reports.inputs import described
from precast.reports.recorded import letterhead_of
from precast.store.models.houses import ProjectHouse
from precast.store.models.projects import Project
from precast.workflow import Role

from .. import typed
from ..access import OFFICE, allowed
from ..context import reading, writing
from ..house_editor import GENERAL, Answer, Editor
from ..responses import done, download
from ..schema_forms.form import SchemaForm
from ..slots import PROJECT_TABS, Link

blueprint = Blueprint("houses", __name__)
PROJECT_TABS.append(Link(14, Text("Member design"), "houses.index"))
blueprint.record_once(lambda state: state.app.jinja_env.globals.update(member_tables=member_tables))
SINGLE_MEMBERS = "slab", "stair", "beam", "column", "footing"

# A description is frozen, and each of its members' pages needs the whole design.
_designed = lru_cache(maxsize=4)(design_house)


@blueprint.get("/projects/<int:project_id>/houses")
@allowed(*OFFICE)
def index(project_id: int) -> str:
    project = reading().get(Project, project_id)
    single = [(name, Text(calculator(name).title)) for name in SINGLE_MEMBERS if name in calculator_names()]
    return render_template(
        "houses/index.html", project=project, houses=houses.houses_of(reading(), project), single_members=single
    )


@blueprint.route("/projects/<int:project_id>/houses/new", methods=["GET", "POST"])
@allowed(Role.ENGINEER)
def new(project_id: int) -> Answer:
    return Editor(reading().get(Project, project_id), None, GENERAL).answer()


@blueprint.post("/projects/<int:project_id>/houses/example")
@allowed(Role.ENGINEER)
def from_example(project_id: int) -> Response:
    house, project = example_house(), reading().get(Project, project_id)
    taken = {kept.name for kept in houses.houses_of(reading(), project)}
    names = [house.name, *(f"{house.name} {number}" for number in range(2, len(taken) + 2))]
    return _added(project_id, house.changed(name=next(name for name in names if name not in taken)))


@blueprint.post("/projects/<int:project_id>/houses")
@allowed(Role.ENGINEER)
def upload(project_id: int) -> Response:
    return _added(project_id, read_house(*typed.file()))


@blueprint.get("/houses/<int:house_id>")
@allowed(*OFFICE)
def show(house_id: int) -> str:
    kept = reading().get(ProjectHouse, house_id)
    house = houses.description_of(kept)
    try:
        design = _designed(house)
    except BadInput as error:
        found = {"design": None, "problems": error.problems, "plans": storey_plans(house, {})}
        return render_template("houses/show.html", project=kept.project, kept=kept, house=house, **found)
    ailing = [(None, check) for check in design.checks if check.status is not Status.PASS]
    firsts = ((each, next((c for c in each.checks if c.status is each.status), None)) for each in design.members)
    results = {
        "design": design,
        "plans": house_plans(design),
        "ailing": [*ailing, *(pair for pair in firsts if pair[0].status is not Status.PASS)],
    }
    return render_template("houses/show.html", project=kept.project, kept=kept, house=house, **results)


@blueprint.route("/houses/<int:house_id>/edit/<part>", methods=["GET", "POST"])
@allowed(Role.ENGINEER)
def edit(house_id: int, part: str) -> Answer:
    kept = reading().get(ProjectHouse, house_id)
    return Editor(kept.project, kept, part).answer()


@blueprint.post("/houses/<int:house_id>/preview/<part>")
@allowed(Role.ENGINEER)
def preview(house_id: int, part: str) -> str:
    kept = reading().get(ProjectHouse, house_id)
    return Editor(kept.project, kept, part).page("houses/preview.html")


@blueprint.post("/houses/<int:house_id>/storeys/<int:number>/remove")
@allowed(Role.ENGINEER)
def remove_storey(house_id: int, number: int) -> Response:
    with writing() as tx:
        house = houses.description_of(kept := tx.get(ProjectHouse, house_id))
        left = [storey for index, storey in enumerate(house.storeys, 1) if index != number]
        houses.revise_house(tx, kept, house.changed(storeys=left), typed.whole("based_on"))
    return done(Text("Saved"), url_for(".show", house_id=house_id))


@blueprint.post("/houses/<int:house_id>/remove")
@allowed(Role.ENGINEER)
def remove(house_id: int) -> Response:
    with writing() as tx:
        kept = tx.get(ProjectHouse, house_id)
        name, project_id = kept.name, kept.project_id
        houses.remove_house(tx, kept)
    return done(Text("Building {name} was removed", name=name), url_for(".index", project_id=project_id))


@blueprint.get("/houses/<int:house_id>/toml")
@allowed(*OFFICE)
def toml(house_id: int) -> Response:
    kept = reading().get(ProjectHouse, house_id)
    return download(f"{kept.name}.toml", write_house(houses.description_of(kept)).encode())


@blueprint.get("/houses/<int:house_id>/report")
@allowed(*OFFICE)
def report(house_id: int) -> Response:
    """Of the member that `name` gives, or else of the whole building."""
    kept = reading().get(ProjectHouse, house_id)
    letterhead, name = letterhead_of(reading(), kept.project), typed.text("name")
    if name:
        content = member_tables.member_report(_member(kept), letterhead)
    else:
        content = member_tables.house_report(_design_of(kept), letterhead)
    return download(f"{say('Calculation report')} {name or kept.name}.pdf", content)


@blueprint.get("/houses/<int:house_id>/drawings")
@allowed(*OFFICE)
def drawings(house_id: int) -> Response:
    kept = reading().get(ProjectHouse, house_id)
    content = member_tables.house_report(_design_of(kept), letterhead_of(reading(), kept.project), calculations=False)
    return download(f"{say('Drawings and bill')} {kept.name}.pdf", content)


@blueprint.get("/houses/<int:house_id>/member")
@allowed(*OFFICE)
def member(house_id: int) -> str:
    kept = reading().get(ProjectHouse, house_id)
    chosen = _member(kept)
    return render_template(
        "houses/member.html",
        project=kept.project,
        kept=kept,
        member=chosen,
        pictures=member_pictures(chosen),
        inputs=described(chosen.given, but=("name",)),
        mark=houses.mark_named(reading(), kept.project, chosen.name),
    )


@blueprint.post("/houses/<int:house_id>/mark")
@allowed(Role.ENGINEER)
def mark(house_id: int) -> Response:
    kept = reading().get(ProjectHouse, house_id)
    if typed.whole("based_on") not in (None, kept.version):
        raise Refused(Text("{name} made revision {number} meanwhile", name=kept.changed_by, number=kept.version))
    return _marked(kept.project, _member(kept))


@blueprint.post("/calculators/<name>/mark")
@allowed(Role.ENGINEER)
def mark_calculated(name: str) -> Response:
    """The calculator's inputs are in the address, as on its page."""
    chosen = calculator(name)
    given = (
        SchemaForm.posted(chosen.inputs, request.args).read() if request.args else chosen.inputs.read(chosen.example)
    )
    if not (designed := given and member_of(chosen.work(given))):
        raise BadInput(Text("These inputs design no member"))
    return _marked(reading().get(Project, typed.whole("project_id") or 0), designed)


@blueprint.app_template_global()
def member_panel(name: str, calculation: Calculation) -> Markup:
    if (designed := member_of(calculation)) is None:
        return Markup()
    choices = project_choices(reading()) if reading().may(Role.ENGINEER) else []
    action = f"{url_for('houses.mark_calculated', name=name)}?{request.query_string.decode(errors='replace')}"
    return Markup(render_template("houses/calculated.html", member=designed, projects=choices, action=action))


def _added(project_id: int, house: House) -> Response:
    with writing() as tx:
        kept = houses.add_house(tx, tx.get(Project, project_id), house)
    return done(Text("Building {name} was added", name=house.name), url_for(".show", house_id=kept.id))


def _design_of(kept: ProjectHouse) -> HouseDesign:
    return _designed(houses.description_of(kept))


def _member(kept: ProjectHouse) -> Member:
    try:
        return _design_of(kept)[typed.text("name")]
    except BadInput as error:
        raise NotFound(*error.problems) from None


def _marked(project: Project, designed: Member) -> Response:
    design = houses.proposed_mark(reading(), project, designed, typed.text("mark"))
    with writing() as tx:
        made = houses.make_mark(tx, tx.get(Project, project.id), design, replacing=typed.ticked("replacing"))
    words = Text("Revision {number} is a draft, until it is released", number=made.revision_number)
    return done(words, url_for("marks.show", mark_id=made.id))
