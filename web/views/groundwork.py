"""What the work above waits for: foundations, joints and their grout, and the project's own rules and limits."""

from collections.abc import Iterator

from flask import Blueprint, render_template, request, url_for
from werkzeug import Response

from precast.calc.checks import Status, status_of
from precast.calc.text import Text
from precast.design.limits import ERECTION_MEASURES, FABRICATION_MEASURES
from precast.design.mark import Kind
from precast.design.measures import HOLLOW_CORE
from precast.plant.projects import marks_of
from precast.plant.site import foundations, joints, waiting
from precast.plant.site.building import positions_of
from precast.plant.site.rules import LIMIT_KEYS, RULE_MAKERS, SiteRules, save_site_rules, save_tolerances, site_rules
from precast.plant.transaction import Transaction
from precast.store.models.projects import Position, Project
from precast.store.models.site import JointKind

from .. import typed
from ..access import EVERYONE, allowed
from ..context import reading, writing
from ..responses import done
from ..slots import REMEDIES, Todo, todo
from ..spreadsheets import at_most

blueprint = Blueprint("groundwork", __name__, url_prefix="/projects/<int:project_id>/site")
REMEDIES["foundation"] = lambda ids: url_for("groundwork.list_foundations", project_id=ids[0])
REMEDIES["joint"] = lambda ids: url_for("groundwork.list_joints", project_id=ids[0])

JOINTS_SHOWN = 300


@blueprint.get("/foundations")
@allowed(*EVERYONE)
def list_foundations(project_id: int) -> str:
    tx = reading()
    project, found = tx.get(Project, project_id), foundations.foundations_of(tx, project_id)
    places = [
        each for each in positions_of(tx, project_id) if each.mark.revision.kind is Kind.COLUMN or each.id in found
    ]
    rows = sorted(
        ((place, found.get(place.id)) for place in places),
        key=lambda row: (not row[1], bool(row[1] and row[1].accepted_at)),
    )
    return render_template("site/foundations.html", project=project, rows=rows, places=[(p.id, p.name) for p in places])


@blueprint.post("/foundations")
@allowed(*foundations.SURVEYORS)
def survey_foundation(project_id: int) -> Response:
    fields = foundations.FoundationSurvey.model_fields
    figures = {key: typed.number(key, Text(field.title or key)) for key, field in fields.items()}
    found = foundations.FoundationSurvey.read({key: figure for key, figure in figures.items() if figure is not None})
    with writing() as tx:
        position = tx.get(Position, typed.whole("place") or 0)
        status = status_of(foundations.survey_foundation(tx, position, found))
    message = Text("{serial} was measured: {verdict}", serial=position.name, verdict=status)
    return done(message, url_for(".list_foundations", project_id=project_id))


@blueprint.post("/foundations/accept")
@allowed(*foundations.ACCEPTERS)
def accept_foundations(project_id: int) -> Response:
    with writing() as tx:
        positions = [tx.get(Position, each) for each in typed.wholes("places")]
        foundations.accept_foundations(tx, tx.get(Project, project_id), positions, typed.text("approval"))
    message = Text("Foundations accepted: {places}", places=[position.name for position in positions])
    return done(message, url_for(".list_foundations", project_id=project_id))


@blueprint.get("/joints")
@allowed(*EVERYONE)
def list_joints(project_id: int) -> str:
    tx = reading()
    project, made = tx.get(Project, project_id), joints.joints_of(tx, project_id)
    batches = joints.batches_of(made)
    return render_template(
        "site/joints.html",
        project=project,
        joints=at_most(made[::-1], JOINTS_SHOWN),
        batches=batches,
        batch_names=[(name, name) for name in reversed(batches)],
        tests=joints.grout_tests_of(tx, project_id),
        rules=site_rules(tx, project_id),
        kinds=JointKind,
    )


@blueprint.post("/joints")
@allowed(*joints.JOINERS)
def record_joint(project_id: int) -> Response:
    words = {key: typed.text(key) for key in ("kind", "spot", "batch", "welder", "resin") if typed.text(key)}
    figures = {key: typed.number(key) for key in ("bar_mm", "hole_mm", "depth_mm")}
    made = joints.JointRecord.read(words | figures | {key: typed.ticked(key) for key in ("sound", "cleaned")})
    with writing() as tx:
        serials = typed.text("serials").replace(",", " ").replace(";", " ").split()
        status = status_of(joints.record_joint(tx, serials, made, typed.files()))
    return done(
        Text("The joint was recorded: {verdict}", verdict=status), url_for(".list_joints", project_id=project_id)
    )


@blueprint.post("/grout")
@allowed(*joints.JOINERS)
def record_grout(project_id: int) -> Response:
    with writing() as tx:
        joints.record_grout_test(tx, tx.get(Project, project_id), typed.text("tested"), typed.numbers("results"))
    return done(Text("The test was recorded"), url_for(".list_joints", project_id=project_id))


@blueprint.get("/rules")
@allowed(*EVERYONE)
def rules(project_id: int) -> str:
    tx = reading()
    project = tx.get(Project, project_id)
    marks = marks_of(tx, project)
    groups = [(Text("Erection"), "", ERECTION_MEASURES), (Text("Fabrication"), "", FABRICATION_MEASURES)]
    groups.append((Text("Hollow-core slabs, from NBR 14861"), HOLLOW_CORE, FABRICATION_MEASURES))
    return render_template(
        "site/rules.html",
        project=project,
        rules=site_rules(tx, project_id),
        kinds=[kind for kind in Kind if any(mark.revision.kind is kind for mark in marks)],
        beams=[mark.name for mark in marks if mark.revision.kind is Kind.BEAM],
        groups=groups,
    )


@blueprint.post("/rules")
@allowed(*RULE_MAKERS)
def save_rules(project_id: int) -> Response:
    strengths = {kind: typed.number(kind.value, Text(kind.label)) for kind in Kind}
    given = {
        "foundations_first": typed.ticked("foundations_first"),
        "joint_strengths": [
            {"kind": kind, "strength_mpa": each} for kind, each in strengths.items() if each is not None
        ],
        "runway_marks": request.form.getlist("runway"),
    }
    with writing() as tx:
        save_site_rules(tx, tx.get(Project, project_id), SiteRules.read(given))
    return done(Text("The site's rules were changed"), url_for(".rules", project_id=project_id))


@blueprint.post("/tolerances")
@allowed(*RULE_MAKERS)
def save_limits(project_id: int) -> Response:
    """One figure alone stands for both ways."""
    limits = {}
    for key in LIMIT_KEYS:
        lower, upper = typed.number(f"{key}.lower"), typed.number(f"{key}.upper")
        if given := [abs(figure) for figure in (lower, upper) if figure is not None]:
            limits[key] = -given[0], given[-1]
    with writing() as tx:
        save_tolerances(tx, tx.get(Project, project_id), limits)
    return done(Text("The project's tolerances were changed"), url_for(".rules", project_id=project_id))


@todo(*foundations.ACCEPTERS)
def foundations_to_accept(tx: Transaction) -> Iterator[Todo]:
    for project, count in waiting.foundations_to_accept(tx).items():
        words = Text("{count} foundation to accept|{count} foundations to accept", count=count)
        yield Todo(words, REMEDIES["foundation"]([project.id]), project.name)


@todo(*joints.JOINERS)
def grout_to_test(tx: Transaction) -> Iterator[Todo]:
    for project, batches in waiting.batches_awaited(tx).items():
        words = Text("Work above waits for the grout of batch {batches}", batches=batches)
        yield Todo(words, REMEDIES["joint"]([project.id]), project.name, Status.UNVERIFIED)
