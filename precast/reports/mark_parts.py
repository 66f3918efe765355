"""What a mark's calculation report and its piece sheet both print."""

from collections.abc import Sequence

from precast.calc.text import Text
from precast.calc.units import GRAVITY, KN, M3, TONNE, Quantity
from precast.language import say, show
from precast.reports.figures import FigureTable, quantity
from precast.reports.pdf.document import Document
from precast.reports.pdf.tables import Column
from precast.reports.subject import Study, Subject

LONG_VALUE = 48


def mark_title(subject: Subject) -> str:
    revision = say("Revision {number}", number=subject.revision) if subject.revision else None
    return " · ".join(filter(None, [subject.mark.name, show(subject.mark.kind), revision]))


def identity(study: Study) -> list[tuple[Text, object]]:
    subject, weight = study.subject, study.assessment.weight
    weighs = weight and f"{show(Quantity(weight, KN))} ({show(Quantity(weight / GRAVITY, TONNE))})"
    facts: list[tuple[Text, object]] = [
        (Text("Quantity"), subject.quantity),
        (Text("Designer"), subject.designer),
        (Text("Volume"), quantity(study.assessment.volume, M3)),
        (Text("Weight"), weighs),
    ]
    return facts + ([(Text("Release##of a design"), subject.release)] if subject.release else [])


def print_facts(document: Document, facts: Sequence[tuple[Text, object]]) -> None:
    """Short ones two to a line, and then the long ones."""
    document.facts(fact for fact in facts if len(show(fact[1])) <= LONG_VALUE)
    document.facts((fact for fact in facts if len(show(fact[1])) > LONG_VALUE), columns=1)


def print_figures(document: Document, table: FigureTable) -> None:
    document.heading(table.title, 3)
    longest = [max(len(show(cell)) for cell in cells) for cells in zip(table.headers, *table.rows, strict=True)]
    document.table(
        [Column(title, size + 4) for title, size in zip(table.headers, longest, strict=True)], table.rows, 7.5
    )
