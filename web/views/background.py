"""A long job's progress, for the page that waits on it."""

from flask import Blueprint, current_app
from flask.blueprints import BlueprintSetupState
from werkzeug import Response

from precast.calc.text import Text
from precast.language import show
from precast.plant import background
from precast.workflow import Role

from ..access import OFFICE, allowed
from ..context import reading, writing
from ..responses import done

blueprint = Blueprint("background", __name__)


@blueprint.record_once
def _open_the_queue(setup: BlueprintSetupState) -> None:
    setup.app.extensions["jobs"] = background.Jobs(
        setup.app.extensions["plant"], run_here=setup.app.config["RUNS_JOBS"]
    )


def jobs() -> background.Jobs:
    found: background.Jobs = current_app.extensions["jobs"]
    return found


@blueprint.get("/jobs/<int:job_id>")
@allowed(*OFFICE)
def progress(job_id: int) -> dict[str, object]:
    standing = background.standing_of(reading(), background.job_numbered(reading(), job_id))
    return {"finished": standing.finished, "words": show(standing.words), "progress": standing.progress}


@blueprint.post("/jobs/<int:job_id>/stop")
@allowed(Role.ADMIN, Role.ENGINEER, Role.INSPECTOR, Role.PLANNER)
def stop(job_id: int) -> Response:
    with writing() as tx:
        background.call_off(tx, background.job_numbered(tx, job_id))
    return done(Text("Nothing was changed"))
