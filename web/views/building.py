"""A project's building, in plan and in 3D, and the grid that gives it places where there is no model."""

from flask import Blueprint, render_template, request, url_for
from flask.typing import ResponseReturnValue
from werkzeug import Response

from precast.calc.errors import BadInput
from precast.calc.text import Text
from precast.exchange.grid.lines import Grid
from precast.exchange.grid.tables import read_grid, write_grid
from precast.language import current_language, say
from precast.plant.projects import marks_of
from precast.plant.site.grid import PLACERS, grid_of, save_grid, unplaced_marks
from precast.store.journal import checkpoint
from precast.store.models.projects import Project

from .. import typed
from ..access import EVERYONE, allowed
from ..building_view import playback_of, scene, viewer
from ..context import reading, writing
from ..responses import done, download, packed
from ..schema_forms.form import SchemaForm
from ..slots import PROJECT_TABS, Link

blueprint = Blueprint("building", __name__, url_prefix="/projects/<int:project_id>/building")
PROJECT_TABS.append(Link(25, Text("Building"), "building.show"))

MOST_ROWS_IN_A_FORM = 200


@blueprint.get("")
@allowed(*EVERYONE)
def show(project_id: int) -> str:
    tx = reading()
    project = tx.get(Project, project_id)
    view = viewer(tx, project, playback_of(tx, project), playing=False)
    return render_template("building/show.html", project=project, view=view, unplaced=unplaced_marks(tx, project))


@blueprint.get("/scene")
@allowed(*EVERYONE)
def places(project_id: int) -> Response:
    """Coming back from a piece's page costs nothing while the record has not changed."""
    tx = reading()
    project, version = tx.get(Project, project_id), f"{checkpoint(tx.db).hash}-{current_language()}"
    response = Response(status=304) if request.if_none_match.contains_weak(version) else packed(scene(tx, project))
    response.set_etag(version, weak=True)
    return response


@blueprint.route("/grid", methods=["GET", "POST"])
@allowed(*PLACERS)
def grid(project_id: int) -> ResponseReturnValue:
    tx = reading()
    project = tx.get(Project, project_id)
    current = grid_of(tx, project)
    is_short = len(current.lines) + len(current.placements) <= MOST_ROWS_IN_A_FORM
    form = SchemaForm.posted(Grid, request.form) if request.method == "POST" else SchemaForm(Grid, _or_a_start(current))
    if request.method == "POST" and (edited := form.read()):
        try:
            return _saved(project_id, edited)
        except BadInput as error:
            form.refuse(error)
    if is_short:
        form.suggest("mark", [mark.name for mark in marks_of(tx, project)])
    page = render_template(
        "building/grid.html", project=project, form=is_short and form, unplaced=unplaced_marks(tx, project)
    )
    return page, 422 if form.faults else 200


@blueprint.post("/grid/upload")
@allowed(*PLACERS)
def upload(project_id: int) -> Response:
    current = grid_of(reading(), reading().get(Project, project_id))
    return _saved(project_id, read_grid(typed.files("file") or [typed.file()], current, typed.text("decimal") or None))


@blueprint.get("/grid.xlsx")
@allowed(*EVERYONE)
def workbook(project_id: int) -> Response:
    project = reading().get(Project, project_id)
    name = f"{project.name} - {say('Grid lines and levels')}.xlsx"
    return download(name, write_grid(_or_a_start(grid_of(reading(), project))))


def _saved(project_id: int, edited: Grid) -> Response:
    with writing() as tx:
        placed = save_grid(tx, tx.get(Project, project_id), edited)
    return done(placed.summary, url_for(".show" if placed.places else ".grid", project_id=project_id))


def _or_a_start(current: Grid) -> Grid:
    origin = (("1", "x"), ("A", "y"), (say("Ground floor"), "level"))
    lines = [{"name": name, "measured": measured, "at_mm": 0} for name, measured in origin]
    return current if current.lines else current.changed(lines=lines)
