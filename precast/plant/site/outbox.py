"""Entries that a phone kept until it had a signal. Each goes through the same use case as anywhere else, once."""

from collections.abc import Sequence
from dataclasses import replace
from datetime import datetime, timedelta
from typing import Annotated, Literal

from pydantic import AwareDatetime, Field

from precast.calc.checks import Check, Status, status_of
from precast.calc.schema import Schema
from precast.calc.text import Text
from precast.design.measures import Measure
from precast.design.readings import Direction, Reading
from precast.plant.checklists import inspect
from precast.plant.files import File
from precast.plant.holds import HOLDERS, hold
from precast.plant.measuring import record_readings
from precast.plant.names import LONGEST_NAME, LONGEST_REMARK, required
from precast.plant.pieces import piece_named
from precast.plant.refusals import Forbidden
from precast.plant.site.foundations import FoundationSurvey, accept_foundations, survey_foundation
from precast.plant.site.joints import JointRecord, record_joint
from precast.plant.site.log import Note, add_note
from precast.plant.site.receiving import photograph
from precast.plant.steps import step
from precast.plant.transaction import Transaction
from precast.store.models.events import Channel
from precast.store.models.projects import Position, Project
from precast.store.models.site import SentEntry
from precast.workflow import Action, Cause, Stage

CLOCK_IS_WRONG = timedelta(minutes=1)
Name = Annotated[str, Field(max_length=LONGEST_NAME)]
Remark = Annotated[str, Field(max_length=LONGEST_REMARK)]


class StepTaken(Schema):
    type: Literal["step"]
    serial: Name
    action: Action
    place: int | None = None


class Deviation(Schema):
    measure: Measure
    deviation_mm: float
    direction: Direction | None = None
    spot: Name = ""
    height_mm: float | None = None


class Measured(Schema):
    type: Literal["measure"]
    serial: Name
    readings: Annotated[tuple[Deviation, ...], Field(max_length=50)]


class Inspected(Schema):
    type: Literal["checklist"]
    serial: Name
    answers: dict[str, bool]


class Damaged(Schema):
    type: Literal["damage"]
    serial: Name
    note: Remark


class Photographed(Schema):
    type: Literal["photo"]
    serial: Name
    note: Remark = ""


class Jointed(Schema):
    type: Literal["joint"]
    serial: Name
    joint: JointRecord


class FoundationSurveyed(Schema):
    type: Literal["foundation"]
    place: int
    survey: FoundationSurvey


class FoundationAccepted(Schema):
    type: Literal["foundation_accepted"]
    place: int


class Noted(Schema):
    type: Literal["note"]
    project: int
    note: Note


class Discarded(Schema):
    """Someone gave up an entry that was refused, which the record should still know of."""

    type: Literal["discarded"]
    project: int
    words: Remark


Work = (
    StepTaken
    | Measured
    | Inspected
    | Damaged
    | Photographed
    | Jointed
    | FoundationSurveyed
    | FoundationAccepted
    | Noted
    | Discarded
)


class Entry(Schema):
    """`at` and `sent_at` are both by the phone's clock."""

    key: Annotated[str, Field(pattern=r"^[0-9a-f]{32}$")]
    by: Name
    at: AwareDatetime
    sent_at: AwareDatetime
    work: Annotated[Work, Field(discriminator="type")]

    def happened_at(self, now: datetime) -> datetime:
        """A phone whose clock is wrong is as wrong when it sends as when it recorded."""
        if abs(now - self.sent_at) < CLOCK_IS_WRONG:
            return self.at
        try:
            return now - max(self.sent_at - self.at, timedelta())
        except OverflowError:
            return self.at


def take_entry(tx: Transaction, entry: Entry, photos: Sequence[File] = ()) -> Status:
    """Gives the verdict on what it measured, if anything. A refused entry leaves no trace, and can be sent again."""
    tx.require(*HOLDERS)
    if entry.by != tx.actor.name:
        raise Forbidden(Text("{name} made this entry, and has to sign in on this phone to send it", name=entry.by))
    if sent := tx.db.get(SentEntry, entry.key):
        return sent.status
    tx.actor = replace(tx.actor, channel=Channel.PHONE)
    tx.at = tx.past(entry.happened_at(tx.now))
    checks = _do(tx, entry.work, photos)
    status = status_of(checks) if checks else Status.PASS
    tx.db.add(SentEntry(key=entry.key, status=status))
    return status


def _do(tx: Transaction, work: Work, photos: Sequence[File]) -> Sequence[Check]:
    match work:
        case StepTaken():
            step(tx, work.action, [work.serial], place=tx.get(Position, work.place) if work.place else None)
        case Measured():
            readings = [Reading(r.measure, r.deviation_mm, r.direction, r.spot, r.height_mm) for r in work.readings]
            return record_readings(tx, piece_named(tx, work.serial), readings)
        case Inspected():
            inspect(tx, Stage.ERECTION, [work.serial], work.answers, photos=photos)
        case Damaged():
            hold(tx, [work.serial], work.note, Cause.DAMAGE, photos)
        case Photographed():
            photograph(tx, piece_named(tx, work.serial), photos, work.note)
        case Jointed():
            return record_joint(tx, [work.serial], work.joint, photos)
        case FoundationSurveyed():
            return survey_foundation(tx, tx.get(Position, work.place), work.survey)
        case FoundationAccepted():
            position = tx.get(Position, work.place)
            accept_foundations(tx, tx.get(Project, position.project_id), [position])
        case Noted():
            add_note(tx, tx.get(Project, work.project), work.note)
        case Discarded():
            summary = Text("A refused entry was discarded: {words}", words=required(work.words, Text("The note")))
            tx.record("site.entry_discarded", summary, project=tx.get(Project, work.project))
    return ()
