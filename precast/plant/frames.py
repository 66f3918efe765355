"""An engineer keeps a project's frames, and sends their forces to its marks."""

from precast.calc.errors import BadInput, Problem
from precast.calc.text import Text
from precast.design.frame.analysis import FrameAnalysis, analyse_frame
from precast.design.frame.description import Frame
from precast.design.mark import Mark
from precast.design.settings import DesignSettings
from precast.plant.editing import revise_mark
from precast.plant.frame_standing import by_mark, changes_by, frames_of, marks_among
from precast.plant.names import folded
from precast.plant.refusals import Lack, NotFound, Refused, Where
from precast.plant.settings import design_settings
from precast.plant.transaction import Transaction
from precast.store.base import Json
from precast.store.models.frames import StoredFrame
from precast.store.models.projects import Project, ProjectMark
from precast.workflow import Role


def find_frame(tx: Transaction, project: Project, name: str) -> StoredFrame | None:
    return next((stored for stored in frames_of(tx, project) if folded(stored.name) == folded(name)), None)


def frame_named(tx: Transaction, project: Project, name: str) -> StoredFrame:
    if stored := find_frame(tx, project, name):
        return stored
    raise NotFound(Text("Project {project} has no frame “{name}”", project=project.name, name=name))


def analysis_of(stored: StoredFrame) -> FrameAnalysis:
    """With its marks as they were when it was saved."""
    marks = map(Mark.read, stored.mark_inputs)
    return analyse_frame(Frame.read(stored.inputs), marks, DesignSettings.read(stored.settings_inputs))


def analyse_in(tx: Transaction, project: Project, frame: Frame) -> FrameAnalysis:
    """With the project's marks as they are now."""
    marks = [mark.revision.design for mark in marks_among(tx, project, frame.mark_names).values()]
    return analyse_frame(frame, marks, design_settings(tx, project))


def add_frame(tx: Transaction, project: Project, frame: Frame) -> StoredFrame:
    tx.require(Role.ENGINEER)
    if find_frame(tx, project, frame.name):
        raise BadInput(Problem(Text("The project already has a frame “{name}”", name=frame.name), "name"))
    figures = _figures(tx, analyse_in(tx, project, frame))
    stored = tx.add(StoredFrame(project=project, name=frame.name, number=1, sent=[], **figures))
    tx.record("frame.added", Text("Frame {name} was added", name=frame.name), project=project)
    return stored


def revise_frame(
    tx: Transaction, stored: StoredFrame, frame: Frame | None = None, *, based_on: int | None = None
) -> None:
    """With no `frame`, the same one is analysed again. `based_on` is the `number` that the engineer was looking at."""
    tx.require(Role.ENGINEER)
    if based_on not in (None, stored.number):
        raise Refused(Text("{name} saved this frame meanwhile", name=stored.saved_by))
    frame = frame or Frame.read(stored.inputs)
    if frame.name != stored.name:
        raise BadInput(Problem(Text("cannot change: add a new frame instead"), "name"))
    for key, figure in _figures(tx, analyse_in(tx, stored.project, frame)).items():
        setattr(stored, key, figure)
    stored.number += 1
    tx.record("frame.analysed", Text("Frame {name} was analysed", name=stored.name), project=stored.project)


def send_forces(tx: Transaction, stored: StoredFrame, *, based_on: int | None = None) -> list[ProjectMark]:
    """Analyses it with the marks as they are, and revises each that lacks its forces. Gives those."""
    tx.require(Role.ENGINEER)
    revise_frame(tx, stored, based_on=based_on)
    if stored.gives is None:
        reason = Text("Frame {name} gives no forces until its stability is verified", name=stored.name)
        raise Refused(Lack(reason, Where("frame", stored.id)))
    if revised := _deliver(tx, stored, stored.gives, Text("Forces from frame {name}", name=stored.name)):
        revise_frame(tx, stored)
    return revised


def remove_frame(tx: Transaction, stored: StoredFrame) -> list[ProjectMark]:
    """Its forces leave the marks with it. Gives those."""
    tx.require(Role.ENGINEER)
    project, summary = stored.project, Text("Frame {name} was removed", name=stored.name)
    revised = _deliver(tx, stored, [], summary)
    tx.db.delete(stored)
    tx.record("frame.removed", summary, project=project)
    return revised


def _figures(tx: Transaction, analysis: FrameAnalysis) -> dict[str, object]:
    members, deliveries = analysis.members, analysis.deliveries
    return {
        "inputs": analysis.frame.to_json(),
        "mark_inputs": [mark.to_json() for mark in members.marks.values()],
        "settings_inputs": members.settings.to_json(),
        "status": analysis.status,
        "gamma_z": analysis.gamma_z,
        "gives": None if deliveries is None else [given.to_json() for given in deliveries],
        "saved_by": tx.actor.name,
        "saved_at": tx.at,
    }


def _deliver(tx: Transaction, stored: StoredFrame, deliveries: list[Json], reason: Text) -> list[ProjectMark]:
    marks = marks_among(tx, stored.project, by_mark([*stored.sent, *deliveries]))
    changes = changes_by(tx, stored, marks, deliveries)
    for mark, design in changes:
        revise_mark(tx, mark, design, reason=reason)
    if stored.sent != deliveries:
        stored.sent = deliveries
        tx.record("frame.forces_sent", reason, project=stored.project, marks=[mark.name for mark, _ in changes])
    return [mark for mark, _ in changes]
