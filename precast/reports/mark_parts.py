"""What a mark's calculation report and its piece sheet both print."""

from precast.calc.text import Text
from precast.calc.units import GRAVITY, KN, M3, TONNE
from precast.design.results import ToleranceFigures
from precast.language import say, show
from precast.reports.figures import figure_tables, quantity
from precast.reports.subject import Study, Subject

CLAUSE = "NBR 9062 5.2.2"


def mark_title(subject: Subject) -> str:
    revision = say("Revision {number}", number=subject.revision) if subject.revision else None
    return " · ".join(filter(None, [subject.mark.name, show(subject.mark.kind), revision]))


def identity(study: Study) -> list[tuple[Text, object]]:
    subject, weight = study.subject, study.assessment.weight
    facts: list[tuple[Text, object]] = [
        (Text("Quantity"), subject.quantity),
        (Text("Designer"), subject.designer),
        (Text("Volume"), quantity(study.assessment.volume, M3)),
        (Text("Weight"), quantity(weight, KN)),
        (Text("Mass"), quantity(weight and weight / GRAVITY, TONNE)),
    ]
    return facts + ([(Text("Release##of a design"), show(subject.release))] if subject.release else [])


def tolerances(study: Study) -> list[tuple[Text, str]]:
    tables = (table for table in figure_tables(study.assessment.figures) if table.kind is ToleranceFigures)
    return [
        (table.title, "; ".join(f"{show(measure)} {limits}" for measure, limits, _ in table.rows) + f" ({CLAUSE})")
        for table in tables
    ]
