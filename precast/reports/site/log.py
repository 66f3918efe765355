"""The daily erection log."""

from datetime import date

from precast.calc.text import Text
from precast.plant.site.log import Day, day_on_site, days_worked, facts_of
from precast.plant.transaction import Transaction
from precast.reports.pdf.document import Document
from precast.reports.pdf.tables import Column
from precast.reports.recorded import letterhead_of
from precast.reports.site.wording import hour
from precast.store.models.projects import Project


def erection_log(tx: Transaction, project: Project, only: date | None = None) -> bytes:
    """Of one day, or of every day worked."""
    days = [day_on_site(tx, project, day) for day in ([only] if only else reversed(days_worked(tx, project)))]
    document = Document(Text("Daily erection log"), letterhead_of(tx, project), project.address)
    if not days:
        document.paragraph(Text("Nothing is on record on site yet."))
    for day in days:
        _add_day(document, tx, day)
    document.signatures((Text("Erection engineer"), project.erection_engineer or ""))
    return document.to_bytes()


def _add_day(document: Document, tx: Transaction, day: Day) -> None:
    document.heading(day.day)
    if not (day.notes or day.lines):
        document.paragraph(Text("Nothing is on record for this day."))
        return
    document.facts(day.totals)
    for note in day.notes:
        document.facts([*facts_of(note), (Text("Noted by"), note.by)], columns=1)
    columns = [
        Column(Text("Time"), 7),
        Column(Text("Pieces"), 25),
        Column(Text("What was done"), 53),
        Column(Text("By"), 15),
    ]
    document.table(columns, ((hour(tx, line.at), line.serials or "", line.summary, line.by) for line in day.lines), 7.5)
