"""The site's daily log, and the hand-over to the client."""

from datetime import date, datetime
from typing import Annotated

from pydantic import Field

from precast.calc.text import Text
from precast.plant.site import log
from precast.plant.site.handover import HANDERS, hand_over, hand_overs_of
from precast.plant.transaction import Transaction
from precast.reports.site.hand_over import hand_over_record
from precast.reports.site.log import erection_log
from precast.store.models.projects import Project

from ...access import EVERYONE
from ..inputs import Day, Id, Name, Remark, Uploads
from ..listing import Listing
from ..resources import FileItem, Of, Pdf, Resource, files_of, pdf
from ..routing import Area

routes = Area("Site")


class LogNoteItem(Resource):
    weather: str | None
    crew: int | None
    equipment: str | None
    note: str | None
    by: str
    at: datetime


class LogLineItem(Resource):
    kind: str
    summary: str
    serials: list[str]
    by: str
    at: datetime


class LogDayItem(Resource):
    day: date
    notes: list[LogNoteItem]
    lines: list[LogLineItem]


class HandOverItem(Resource):
    number: int
    received_by: str
    note: str | None
    pieces: Annotated[int, Of(lambda row: len(row.piece_ids))]
    outstanding: Annotated[int, Field(description="The pieces that had still to be handed over after it.")]
    files: list[FileItem]
    by: str
    at: datetime


def _hand_overs(tx: Transaction, project: Project) -> list[HandOverItem]:
    numbered = enumerate(hand_overs_of(tx, project), 1)
    return [HandOverItem.of(row, number=number, files=files_of(tx, [row])) for number, row in numbered]


@routes.get("/projects/{project_id}/log", *EVERYONE)
def list_log(tx: Transaction, project: Project, day: Day | None = None) -> Listing[LogDayItem]:
    """List the days worked on site, latest first"""
    days = [day] if day else log.days_worked(tx, project)
    return Listing(days, lambda some: (LogDayItem.of(log.day_on_site(tx, project, each)) for each in some))


@routes.post("/projects/{project_id}/log", *log.DIARISTS)
def add_log_note(tx: Transaction, project: Project, body: log.Note, day: Day | None = None) -> None:
    """Add a note to a day's log"""
    log.add_note(tx, project, body, day)


@routes.get("/projects/{project_id}/log.pdf", *EVERYONE)
def print_log(tx: Transaction, project: Project, day: Day | None = None) -> Pdf:
    """Print the erection log, or one day of it"""
    return pdf(Text("Daily erection log"), project.name, erection_log(tx, project, day))


@routes.get("/projects/{project_id}/hand-overs", *EVERYONE)
def list_hand_overs(tx: Transaction, project: Project) -> Listing[HandOverItem]:
    """List a project's hand-overs"""
    return Listing(_hand_overs(tx, project))


@routes.post("/projects/{project_id}/hand-overs", *HANDERS)
def record_hand_over(
    tx: Transaction,
    project: Project,
    received_by: Name,
    storey: Name | None = None,
    note: Remark | None = None,
    files: Uploads = (),
) -> HandOverItem:
    """Hand over every piece that is ready, or those of one storey"""
    hand_over(tx, project, received_by, storey=storey, note=note, files=files)
    return _hand_overs(tx, project)[-1]


@routes.get("/projects/{project_id}/hand-overs/{number}/record.pdf", *EVERYONE)
def print_hand_over(tx: Transaction, project: Project, number: Id) -> Pdf:
    """Print a hand-over record"""
    title = Text("Hand-over record {number}", number=number)
    return pdf(title, project.name, hand_over_record(tx, project, number))
