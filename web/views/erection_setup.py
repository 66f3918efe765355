"""What an erection is planned with: what bears on what, the cranes and method, and the printed plan's wording."""

from flask import Blueprint, render_template, request, url_for
from flask.typing import ResponseReturnValue
from werkzeug import Response

from precast.calc.text import Text
from precast.planning.erection.problem import Method
from precast.plant.erection.cranes import ERECTION_PLANNERS, cranes_of
from precast.plant.erection.setup import Arrangements, save_arrangements, save_method, setup_of
from precast.plant.erection.supports import SUPPORT_EDITORS, Frame, name_of, set_supports
from precast.plant.names import folded
from precast.plant.refusals import NotFound
from precast.plant.site.building import position_named
from precast.reports.erection.pictures import areas_picture, supports_picture
from precast.store.models.erection import StoredCrane
from precast.store.models.projects import Position, Project

from .. import typed
from ..access import EVERYONE, allowed
from ..context import reading, writing
from ..paging import page_among
from ..responses import done
from ..schema_forms.form import SchemaForm
from ..slots import REMEDIES

blueprint = Blueprint("erection_setup", __name__, url_prefix="/projects/<int:project_id>/erection")
REMEDIES["erection_method"] = lambda ids: url_for("erection_setup.method", project_id=ids[0])
REMEDIES["grid"] = lambda ids: url_for("building.show", project_id=ids[0])

PLACES_TO_A_PAGE, CANDIDATES = 100, 12
METHOD_GROUPS = (
    (Text("Days and pace"), ("start", "day_hours", "lift_min", "move_min", "joint_days", "lead_days")),
    (Text("The ground, and forbidden areas"), ("ground_mm", "forbidden")),
    (
        Text("Rigging and margins"),
        ("pickup_mm", "headroom_mm", "weight_factor", "chart_share", "slings_kg", "spreader_kg"),
    ),
)


@blueprint.route("/method", methods=["GET", "POST"])
@allowed(*ERECTION_PLANNERS)
def method(project_id: int) -> ResponseReturnValue:
    project = reading().get(Project, project_id)
    setup = setup_of(reading(), project)
    form, chosen = SchemaForm(Method, setup.method, METHOD_GROUPS), [crane.id for crane in setup.cranes]
    if request.method == "POST":
        form, chosen = SchemaForm.posted(Method, request.form, METHOD_GROUPS), typed.wholes("crane")
        if given := form.read():
            with writing() as tx:
                save_method(tx, tx.get(Project, project_id), given, [tx.get(StoredCrane, key) for key in chosen])
            return done(Text("Saved"), url_for("erection.show", project_id=project_id))
    picture = areas_picture(Frame(reading(), project_id).boxes, setup.method.forbidden)
    page = render_template(
        "erection/method.html", project=project, form=form, cranes=cranes_of(reading()), chosen=chosen, picture=picture
    )
    return page, 422 if form.faults else 200


@blueprint.route("/wording", methods=["GET", "POST"])
@allowed(*ERECTION_PLANNERS)
def arrangements(project_id: int) -> ResponseReturnValue:
    project = reading().get(Project, project_id)
    form = SchemaForm(Arrangements, setup_of(reading(), project).arrangements)
    if request.method == "POST" and (given := (form := SchemaForm.posted(Arrangements, request.form)).read()):
        with writing() as tx:
            save_arrangements(tx, tx.get(Project, project_id), given)
        return done(Text("Saved"), url_for(".arrangements", project_id=project_id))
    return render_template("erection/arrangements.html", project=project, form=form), 422 if form.faults else 200


@blueprint.get("/supports")
@allowed(*EVERYONE)
def supports(project_id: int) -> str:
    project, frame = reading().get(Project, project_id), Frame(reading(), project_id)
    sought, only_unsupported = folded(typed.text("q")), typed.ticked("unsupported")
    found = [
        position
        for position in frame.positions.values()
        if sought in folded(name_of(position)) and not (only_unsupported and frame.beneath(position))
    ]
    page = page_among(found, PLACES_TO_A_PAGE)
    return render_template("erection/supports.html", project=project, frame=frame, page=page, name_of=name_of)


@blueprint.get("/supports/<int:position_id>")
@allowed(*EVERYONE)
def support(project_id: int, position_id: int) -> str:
    project, frame = reading().get(Project, project_id), Frame(reading(), project_id)
    if (position := frame.positions.get(position_id)) is None:
        raise NotFound(Text("There is no such record"))
    beneath, drawn = frame.beneath(position), frame.as_drawn(position)
    candidates = dict.fromkeys(
        [*beneath, *map(frame.positions.__getitem__, drawn), *frame.around(position, CANDIDATES)]
    )
    own, under, near = ([frame.boxes[each.id] for each in some] for some in ([position], beneath, candidates))
    return render_template(
        "erection/support.html",
        project=project,
        frame=frame,
        position=position,
        beneath=beneath,
        drawn=drawn,
        candidates=candidates,
        picture=supports_picture(own[0], under, near),
        name_of=name_of,
    )


@blueprint.post("/supports/<int:position_id>")
@allowed(*SUPPORT_EDITORS)
def correct(project_id: int, position_id: int) -> Response:
    with writing() as tx:
        project, ticked = tx.get(Project, project_id), [tx.get(Position, key) for key in typed.wholes("support")]
        named = [position_named(tx, project, typed.text("other"))] if typed.text("other") else []
        set_supports(tx, tx.get(Position, position_id), [*ticked, *named])
    return done(Text("Saved"), url_for(".support", project_id=project_id, position_id=position_id))
