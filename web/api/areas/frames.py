"""A project's frames, and the forces that they send to its marks."""

from datetime import datetime
from typing import Annotated

from pydantic import ConfigDict, Field

from precast.calc.checks import Status
from precast.design.frame.analysis import FrameAnalysis
from precast.design.frame.description import Frame
from precast.exchange.toml_frame import read_frame, write_frame
from precast.language import say
from precast.plant import frames
from precast.plant.files import File
from precast.plant.frame_standing import frames_of, standing_of
from precast.plant.transaction import Transaction
from precast.reports.frame import frame_report
from precast.reports.recorded import letterhead_of
from precast.store.models.frames import StoredFrame
from precast.store.models.projects import Project
from precast.workflow import Role

from ...access import OFFICE
from ..inputs import BasedOn, Upload
from ..listing import Listing
from ..resources import CheckItem, Download, Of, Pdf, Resource
from ..routing import Area
from .marks import MarkItem

routes = Area("Frames")


class FrameResult(Resource):
    """It also has `stages`, `joints`, `forces` and the other keys that the command gives."""

    model_config = ConfigDict(extra="allow")

    status: Status
    gamma_z: float | None
    drift_mm: float | None
    checks: list[CheckItem]
    assumptions: list[str]


class FrameItem(Resource):
    id: int
    project_id: int
    name: str
    version: Annotated[int, Of("number")]
    status: Status
    gamma_z: float | None
    saved_by: str
    saved_at: datetime
    caveat: Annotated[str | None, Field(description="How it and its marks no longer agree, if they do not.")]


class FrameDetail(FrameItem):
    description: Annotated[Frame, Of(lambda stored: Frame.read(stored.inputs))]
    analysis: FrameResult


class RevisedMarks(Resource):
    """Each has a new revision, which is yet to be released."""

    marks: list[MarkItem]


def _result(analysis: FrameAnalysis) -> FrameResult:
    worded = {"checks": analysis.checks, "assumptions": analysis.assumptions}
    return FrameResult.model_validate(analysis.to_json() | worded)


@routes.get("/projects/{project_id}/frames", *OFFICE)
def list_frames(tx: Transaction, project: Project) -> Listing[FrameItem]:
    """List a project's frames"""
    found = frames_of(tx, project)
    return Listing(found, lambda some: (FrameItem.of(each, caveat=standing_of(tx, each).caveat) for each in some))


@routes.ask("/projects/{project_id}/frames/preview", Role.ENGINEER)
def preview_frame(tx: Transaction, project: Project, description: Frame) -> FrameResult:
    """Analyse a frame without saving it"""
    return _result(frames.analyse_in(tx, project, description))


@routes.post("/projects/{project_id}/frames", Role.ENGINEER)
def add_frame(tx: Transaction, project: Project, description: Frame) -> FrameDetail:
    """Add a frame, and analyse it"""
    return get_frame(tx, frames.add_frame(tx, project, description))


@routes.post("/projects/{project_id}/frames/imports", Role.ENGINEER)
def import_frame(tx: Transaction, project: Project, file: Upload) -> FrameDetail:
    """Add a frame from TOML, or replace the one with its name"""
    description = read_frame(*file)
    if stored := frames.find_frame(tx, project, description.name):
        return analyse_frame(tx, stored, description.changed(name=stored.name))
    return add_frame(tx, project, description)


@routes.get("/frames/{frame_id}", *OFFICE)
def get_frame(tx: Transaction, frame: StoredFrame) -> FrameDetail:
    """Get a frame, as it was last analysed"""
    return FrameDetail.of(frame, caveat=standing_of(tx, frame).caveat, analysis=_result(frames.analysis_of(frame)))


@routes.post("/frames/{frame_id}/analyses", Role.ENGINEER)
def analyse_frame(
    tx: Transaction, frame: StoredFrame, description: Frame | None = None, based_on: BasedOn = None
) -> FrameDetail:
    """Analyse a frame again, with the marks as they are now and any new description"""
    frames.revise_frame(tx, frame, description, based_on=based_on)
    return get_frame(tx, frame)


@routes.post("/frames/{frame_id}/forces", Role.ENGINEER)
def send_forces(tx: Transaction, frame: StoredFrame, based_on: BasedOn = None) -> RevisedMarks:
    """Send a frame's forces to its marks"""
    return RevisedMarks(marks=[*map(MarkItem.of, frames.send_forces(tx, frame, based_on=based_on))])


@routes.delete("/frames/{frame_id}", Role.ENGINEER)
def remove_frame(tx: Transaction, frame: StoredFrame) -> RevisedMarks:
    """Remove a frame, and take its forces from its marks"""
    return RevisedMarks(marks=[*map(MarkItem.of, frames.remove_frame(tx, frame))])


@routes.get("/frames/{frame_id}/description.toml", *OFFICE)
def download_frame(tx: Transaction, frame: StoredFrame) -> Download:
    """Download a frame, as a file that can be imported again"""
    return File(f"{frame.name}.toml", write_frame(Frame.read(frame.inputs)))


@routes.get("/frames/{frame_id}/calculation.pdf", *OFFICE)
def print_frame(tx: Transaction, frame: StoredFrame) -> Pdf:
    """Print a frame's calculation report"""
    content = frame_report(frames.analysis_of(frame), letterhead_of(tx, frame.project), standing_of(tx, frame).caveat)
    return File(f"{say('Frame {name}', name=frame.name)}.pdf", content)
