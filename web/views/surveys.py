"""Total stations: control points, setting out, and a survey's upload with its preview."""

from flask import Blueprint, redirect, render_template, url_for
from werkzeug import Response

from precast.calc.checks import Status
from precast.calc.errors import BadInput
from precast.calc.text import Text
from precast.design.survey.matching import How
from precast.exchange.limits import TABLE_BYTES, check_size
from precast.exchange.survey import LengthUnit, read_points, write_points
from precast.language import say
from precast.plant.attachments import attachments_of, keep_for_preview, kept_for_preview
from precast.plant.measuring import MEASURERS
from precast.plant.site.building import positions_of
from precast.plant.site.control import CONTROLLERS, control_points, save_control_points, setting_out
from precast.plant.site.surveys import SurveyOptions, cannot_record, preview_survey, record_survey, surveys_of
from precast.reports.site.wording import coordinate
from precast.reports.wording import comparison, remark
from precast.store.models.projects import Project

from .. import typed
from ..access import EVERYONE, allowed
from ..context import reading, writing
from ..responses import done, download
from ..spreadsheets import at_most

blueprint = Blueprint("surveys", __name__, url_prefix="/projects/<int:project_id>/site")
blueprint.add_app_template_filter(coordinate)

ROWS_SHOWN = 500


@blueprint.get("/surveys")
@allowed(*EVERYONE)
def index(project_id: int) -> str:
    tx = reading()
    project = tx.get(Project, project_id)
    surveys = surveys_of(tx, project)
    return render_template(
        "site/surveys.html",
        project=project,
        surveys=surveys,
        files={file.owner_id: file for file in attachments_of(tx, *surveys)},
        control=control_points(tx, project),
        has_places=bool(positions_of(tx, project.id)),
        units=LengthUnit,
    )


@blueprint.post("/surveys/upload")
@allowed(*MEASURERS)
def upload(project_id: int) -> Response:
    file = typed.file()
    check_size(*file, TABLE_BYTES)
    with writing() as tx:
        tx.get(Project, project_id)
        token = keep_for_preview(tx, file)
    return redirect(url_for(".preview", project_id=project_id, token=token), 303)


@blueprint.get("/surveys/preview")
@allowed(*MEASURERS)
def preview(project_id: int) -> str:
    """A file that cannot be read stays here, so that its columns or its unit can be stated."""
    tx = reading()
    project, file, options = tx.get(Project, project_id), kept_for_preview(tx, typed.text("token")), _options()
    page = {"project": project, "file": file, "options": options, "units": LengthUnit, "token": typed.text("token")}
    try:
        found = preview_survey(tx, project, file, options)
    except BadInput as error:
        return render_template(
            "site/preview.html", found=None, faults=[each.text for each in error.problems[:20]], **page
        )
    verdicts = sorted(found.verdicts, key=lambda each: -list(Status).index(each[1].status))
    return render_template(
        "site/preview.html",
        found=found,
        faults=[reason] if (reason := cannot_record(found)) else [],
        counts=[(how, count) for how in How if (count := found.placing.count(how))],
        near=found.placing.count(How.NEARNESS),
        verdicts=[(name, check, comparison(check), remark(check)) for name, check in at_most(verdicts, ROWS_SHOWN)],
        points=at_most(list(zip(found.points, found.placing.matches, strict=True)), ROWS_SHOWN),
        **page,
    )


@blueprint.post("/surveys")
@allowed(*MEASURERS)
def record(project_id: int) -> Response:
    with writing() as tx:
        found = record_survey(tx, tx.get(Project, project_id), kept_for_preview(tx, typed.text("token")), _options())
    return done(
        Text("The survey was recorded: {verdict}", verdict=found.status), url_for("site.show", project_id=project_id)
    )


@blueprint.post("/control")
@allowed(*CONTROLLERS)
def control(project_id: int) -> Response:
    files, lines = typed.files("file"), typed.text("points")
    if files:
        points = read_points(*files[0])
    else:
        points = read_points(say("Control points"), lines.encode(), "PENZ") if lines else []
    with writing() as tx:
        save_control_points(tx, tx.get(Project, project_id), points)
    return done(Text("The control points were saved"), url_for(".index", project_id=project_id))


@blueprint.get("/setting-out.<any(csv, xlsx, txt, gsi):ending>")
@allowed(*EVERYONE)
def set_out(project_id: int, ending: str) -> Response:
    project = reading().get(Project, project_id)
    name = f"{project.name} - {say('Setting out')}.{ending}"
    return download(name, write_points(name, setting_out(reading(), project, foundations=typed.ticked("foundations"))))


def _options() -> SurveyOptions:
    return SurveyOptions(typed.text("columns"), typed.choice("unit", LengthUnit), typed.ticked("nearest"))
