"""A project's frames: describing one, its page and its report, and sending its forces to the marks."""

from collections.abc import Iterator, Sequence

from flask import Blueprint, render_template, request, url_for
from flask.typing import ResponseReturnValue
from werkzeug import Response

from precast.calc.checks import Status
from precast.calc.errors import BadInput
from precast.calc.text import Text
from precast.design.frame.analysis import FrameAnalysis
from precast.design.frame.description import Frame
from precast.exchange.toml_frame import read_frame, write_frame
from precast.language import say
from precast.plant import frames
from precast.plant.frame_standing import frames_of, live_frames, marks_among, standing_of
from precast.plant.projects import marks_of
from precast.plant.refusals import Refused
from precast.plant.transaction import Transaction
from precast.reports.drawings.frames import frame_pictures, stage_pictures
from precast.reports.frame import frame_report, headline, listings, worded_checks
from precast.reports.inputs import described
from precast.reports.recorded import letterhead_of
from precast.store.models.frames import StoredFrame
from precast.store.models.projects import Project, ProjectMark
from precast.workflow import Role

from .. import typed
from ..access import OFFICE, allowed
from ..context import reading, writing
from ..responses import done, download
from ..schema_forms.form import SchemaForm
from ..slots import PROJECT_TABS, REMEDIES, Link, Todo, todo

blueprint = Blueprint("frames", __name__)
PROJECT_TABS.append(Link(15, Text("Frames"), "frames.index"))
REMEDIES["frame"] = lambda ids: url_for("frames.show", frame_id=ids[0])

WIND = "wind_kn", "windward_kn_per_m", "leeward_kn_per_m", "erection_wind_kn_per_m"
LAYOUT = [
    (Text("Essentials"), ("name", "building", "bays_mm", "storeys_mm", "method", *WIND)),
    (Text("Columns##of a frame"), ("columns",)),
    (Text("Beams##of a frame"), ("beams",)),
    (Text("Loads on the columns"), ("loads",)),
]
# A new frame starts as a plain shed with no wind, so that there is a drawing to change.
FIRST_SKETCH = {
    "building": "shed",
    "bays_mm": [12_000],
    "storeys_mm": [6000],
    "columns": [{"section": {"b_mm": 400, "h_mm": 400}, "fck_mpa": 40}],
    "beams": [{"section": {"b_mm": 300, "h_mm": 800}, "fck_mpa": 40, "dead_load_kn_per_m": 4, "live_load_kn_per_m": 2}],
}


@blueprint.get("/projects/<int:project_id>/frames")
@allowed(*OFFICE)
def index(project_id: int) -> str:
    tx = reading()
    project = tx.get(Project, project_id)
    found = [(stored, standing_of(tx, stored)) for stored in frames_of(tx, project)]
    return render_template("frames/index.html", project=project, frames=found)


@blueprint.get("/frames/<int:frame_id>")
@allowed(*OFFICE)
def show(frame_id: int) -> str:
    tx = reading()
    stored = tx.get(StoredFrame, frame_id)
    analysis = frames.analysis_of(stored)
    return render_template(
        "frames/show.html",
        project=stored.project,
        stored=stored,
        standing=standing_of(tx, stored),
        stages=stage_pictures(analysis),
        listings=listings(analysis),
        inputs=described(analysis.frame, but=("name",)),
        marks=marks_among(tx, stored.project, analysis.frame.mark_names).values(),
        loaded=[given.mark for given in analysis.deliveries or ()],
        **_results(analysis),
    )


@blueprint.get("/frames/<int:frame_id>/calculation")
@allowed(*OFFICE)
def report(frame_id: int) -> Response:
    tx = reading()
    stored = tx.get(StoredFrame, frame_id)
    caveat = standing_of(tx, stored).caveat
    content = frame_report(frames.analysis_of(stored), letterhead_of(tx, stored.project), caveat)
    return download(f"{say('Frame {name}', name=stored.name)}.pdf", content)


@blueprint.get("/frames/<int:frame_id>/toml")
@allowed(*OFFICE)
def toml(frame_id: int) -> Response:
    stored = reading().get(StoredFrame, frame_id)
    return download(f"{stored.name}.toml", write_frame(Frame.read(stored.inputs)))


@blueprint.route("/projects/<int:project_id>/frames/new", methods=["GET", "POST"])
@allowed(Role.ENGINEER)
def new(project_id: int) -> ResponseReturnValue:
    """`like` is a frame to start from."""
    tx, like = reading(), typed.whole("like")
    project = tx.get(Project, project_id)
    if request.method == "POST":
        return _submitted(project, None)
    name = say("Axis {number}", number=len(frames_of(tx, project)) + 1)
    inputs = tx.get(StoredFrame, like).inputs if like else FIRST_SKETCH
    return _editor(project, None, Frame.read({**inputs, "name": name}))


@blueprint.route("/frames/<int:frame_id>/edit", methods=["GET", "POST"])
@allowed(Role.ENGINEER)
def edit(frame_id: int) -> ResponseReturnValue:
    stored = reading().get(StoredFrame, frame_id)
    if request.method == "POST":
        return _submitted(stored.project, stored)
    return _editor(stored.project, stored, Frame.read(stored.inputs))


@blueprint.post("/projects/<int:project_id>/frames/upload")
@allowed(Role.ENGINEER)
def upload(project_id: int) -> ResponseReturnValue:
    """Nothing is stored until the form is saved, which replaces a frame of the same name."""
    project, frame = reading().get(Project, project_id), read_frame(*typed.file())
    stored = frames.find_frame(reading(), project, frame.name)
    return _editor(project, stored, frame.changed(name=stored.name) if stored else frame)


@blueprint.post("/projects/<int:project_id>/frames/preview")
@allowed(Role.ENGINEER)
def preview(project_id: int) -> str:
    form = SchemaForm.posted(Frame, request.form, LAYOUT)
    analysis = _analysed(reading().get(Project, project_id), form, form.read())
    return render_template("frames/preview.html", faulty=form, **_results(analysis))


@blueprint.post("/frames/<int:frame_id>/analysis")
@allowed(Role.ENGINEER)
def analyse(frame_id: int) -> Response:
    with writing() as tx:
        frames.revise_frame(tx, stored := tx.get(StoredFrame, frame_id), based_on=typed.whole("based_on"))
    return done(Text("Frame {name} was analysed", name=stored.name), url_for(".show", frame_id=frame_id))


@blueprint.post("/frames/<int:frame_id>/forces")
@allowed(Role.ENGINEER)
def send(frame_id: int) -> Response:
    with writing() as tx:
        revised = frames.send_forces(tx, tx.get(StoredFrame, frame_id), based_on=typed.whole("based_on"))
    return done(_revisions(revised), url_for(".show", frame_id=frame_id))


@blueprint.post("/frames/<int:frame_id>/removal")
@allowed(Role.ENGINEER)
def remove(frame_id: int) -> Response:
    with writing() as tx:
        stored = tx.get(StoredFrame, frame_id)
        removed, project_id = Text("Frame {name} was removed", name=stored.name), stored.project_id
        revised = frames.remove_frame(tx, stored)
    return done(
        Text("{first}. {second}", first=removed, second=_revisions(revised)), url_for(".index", project_id=project_id)
    )


@todo(Role.ENGINEER)
def frames_waiting(tx: Transaction) -> Iterator[Todo]:
    for stored in live_frames(tx):
        if caveat := standing_of(tx, stored).caveat:
            words = Text("{where}: {cause}", where=Text("Frame {name}", name=stored.name), cause=caveat)
            yield Todo(words, url_for("frames.show", frame_id=stored.id), stored.project.name, Status.UNVERIFIED)


def _submitted(project: Project, stored: StoredFrame | None) -> ResponseReturnValue:
    form, based_on = SchemaForm.posted(Frame, request.form, LAYOUT), typed.whole("based_on")
    if frame := form.read():
        try:
            with writing() as tx:
                if stored:
                    frames.revise_frame(tx, saved := tx.get(StoredFrame, stored.id), frame, based_on=based_on)
                else:
                    saved = frames.add_frame(tx, tx.get(Project, project.id), frame)
            return done(Text("Frame {name} was analysed", name=frame.name), url_for(".show", frame_id=saved.id))
        except BadInput as error:
            form.refuse(error)
        except Refused as error:
            form.refuse(BadInput(*(lack.text for lack in error.lacks), Text("Saving again replaces it with yours.")))
            based_on = stored.number if stored else None
    return _page(project, stored, form, None, based_on)


def _editor(project: Project, stored: StoredFrame | None, frame: Frame) -> ResponseReturnValue:
    form = SchemaForm(Frame, frame, LAYOUT)
    return _page(project, stored, form, _analysed(project, form, frame), stored.number if stored else None)


def _page(
    project: Project,
    stored: StoredFrame | None,
    form: SchemaForm[Frame],
    analysis: FrameAnalysis | None,
    based_on: int | None,
) -> ResponseReturnValue:
    form.suggest("mark", [mark.name for mark in marks_of(reading(), project)])
    page = render_template(
        "frames/edit.html", project=project, stored=stored, form=form, based_on=based_on, **_results(analysis)
    )
    return page, 422 if form.faults and request.method == "POST" else 200


def _analysed(project: Project, form: SchemaForm[Frame], frame: Frame | None) -> FrameAnalysis | None:
    try:
        return frames.analyse_in(reading(), project, frame) if frame else None
    except BadInput as error:
        form.refuse(error)
        return None


def _results(analysis: FrameAnalysis | None) -> dict[str, object]:
    if analysis is None:
        return {"analysis": None}
    shown = {"pictures": frame_pictures(analysis), "headline": headline(analysis), "checks": worded_checks(analysis)}
    return {"analysis": analysis, **shown}


def _revisions(marks: Sequence[ProjectMark]) -> Text:
    if not marks:
        return Text("No mark had to change")
    return Text("New revisions, to be released: {names}", names=[mark.name for mark in marks])
