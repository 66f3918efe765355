"""The calculation report: the verdicts first, and then each mark from its drawing to its last formula."""

from collections import Counter, defaultdict
from collections.abc import Sequence

from precast.calc.checks import Check, Phase, Status, status_of, worst
from precast.calc.text import Text, cited, shortened
from precast.calc.units import KN
from precast.design.results import DeflectionFigures, ToleranceFigures
from precast.design.settings import DesignSettings
from precast.design.verifying import METHOD
from precast.language import say, show
from precast.reports.drawings.behaviour import governing
from precast.reports.figures import FigureTable, figure_tables, quantity
from precast.reports.inputs import described
from precast.reports.letterhead import Letterhead
from precast.reports.mark_parts import identity, mark_title, tolerances
from precast.reports.pdf.cells import Styled
from precast.reports.pdf.document import Document
from precast.reports.pdf.pages import PageOf
from precast.reports.pdf.tables import Column
from precast.reports.style import MUTED
from precast.reports.subject import Study, Subject
from precast.reports.wording import comparison, percentage, remark

SUMMARY = (
    Column(Text("Mark"), 13),
    Column(Text("Kind"), 10),
    Column(Text("Pieces"), 8, "right"),
    Column(Text("Weight"), 11, "right"),
    Column(Text("Verdict"), 15),
    Column(Text("What governs"), 43),
    Column(Text("Page"), 8, "right"),
)
CHECK, PHASES = Column(Text("Check"), 28), Column(Text("Phase"), 17)
FAILURES = (CHECK, PHASES, Column(Text("Demand and limit"), 20), Column(Text("What would make it pass"), 38))
GAPS = (CHECK, PHASES, Column(Text("Why it is unverified"), 58))
MOST_GAPS_TABLED = 8


def calculation_report(subjects: Sequence[Subject], settings: DesignSettings, letterhead: Letterhead) -> bytes:
    studies = [Study(subject, settings) for subject in subjects]
    editions = list(dict.fromkeys(edition for study in studies for edition in study.assessment.editions))
    status = worst(study.assessment.status for study in studies)
    document = Document(say("Calculation report"), letterhead, _tally(studies), status=status, footnote=editions)
    document.heading(say("Verdicts"))
    document.table(SUMMARY, (_summary(study, f"mark{index}") for index, study in enumerate(studies)))
    common = _print_basis(document, studies, editions)
    document.signatures()
    for index, study in enumerate(studies):
        document.page_break()
        document.heading(mark_title(study.subject), status=study.assessment.status, key=f"mark{index}")
        _print_mark(document, study, common)
    return document.to_bytes()


def _tally(studies: Sequence[Study]) -> str:
    counts = Counter(study.assessment.status for study in studies)
    marks = say("{count} mark|{count} marks", count=len(studies))
    if len(studies) == 1:
        return mark_title(studies[0].subject)
    return " · ".join([marks, *(f"{show(status)}: {counts[status]}" for status in Status if counts[status])])


def _summary(study: Study, key: str) -> list[object]:
    mark, assessment = study.mark, study.assessment
    weight = quantity(assessment.weight, KN)
    return [
        Styled(mark.name, bold=True),
        mark.kind,
        study.subject.quantity,
        weight,
        assessment.status,
        _why(study),
        PageOf(key),
    ]


def _why(study: Study) -> object:
    status = study.assessment.status
    if status is Status.UNVERIFIED and study.lacking:
        return say("Needs: {inputs}", inputs=shortened(list(study.lacking.values()), 2))
    if status is not Status.PASS:
        return shortened(list(dict.fromkeys(Text(found.check.criterion.title) for found in study.that_are(status))), 3)
    check = governing(study.assessment.checks)
    return check and Styled(f"{show(check.title)}, {percentage(check.utilisation or 0)}", colour=MUTED)


def _print_basis(document: Document, studies: Sequence[Study], editions: Sequence[str]) -> set[str]:
    """Gives the assumptions that it printed, which are those that hold for every mark."""
    document.heading(say("Basis of the calculation"))
    document.paragraph(say("Standards: {editions}.", editions=editions))
    document.paragraph(
        say(
            "Each check compares a demand with a limit. Where a least value is required, the demand is that value and "
            "the limit is what the design provides. A check that lacks an input or a method is unverified, and never "
            "a pass. A figure is worked out once for each mark, where it is first needed. “Assumed” beside a clause "
            "marks a method that the standard leaves open."
        )
    )
    each = [[show(assumption) for assumption in study.assessment.assumptions] for study in studies]
    common = [words for words in dict.fromkeys(each[0] if each else ()) if all(words in others for others in each)]
    if common:
        document.heading(say("Assumptions"), 3)
        document.bullets(common)
    return set(common)


def _print_mark(document: Document, study: Study, common: set[str]) -> None:
    if study.caveat:
        document.paragraph(Styled(study.caveat, bold=True))
    document.pictures(*study.drawings())
    _print_findings(document, study)
    document.heading(say("Inputs"), 2)
    document.facts([*identity(study), *described(study.mark, but=("name", "kind")), *tolerances(study)])
    if study.subject.carried:
        document.facts([(say("Marks that bear on it"), [mark.name for mark in study.subject.carried])], columns=1)
    if own := [words for words in dict.fromkeys(map(show, study.assessment.assumptions)) if words not in common]:
        document.heading(say("Further assumptions"), 3)
        document.bullets(own)
    if any(check.status is not Status.UNVERIFIED for check in study.assessment.checks):
        document.heading(say("Results"), 2)
        document.pictures(study.utilisation(), *study.diagrams())
    for table in figure_tables(study.assessment.figures):
        if table.kind not in (DeflectionFigures, ToleranceFigures):
            _print_figures(document, table)
    _print_phases(document, study)


def _print_figures(document: Document, table: FigureTable) -> None:
    document.heading(table.title, 3)
    longest = [max(len(show(cell)) for cell in cells) for cells in zip(table.headers, *table.rows, strict=True)]
    document.table(
        [Column(title, size + 4) for title, size in zip(table.headers, longest, strict=True)], table.rows, 7.5
    )


def _print_findings(document: Document, study: Study) -> None:
    if failures := study.that_are(Status.FAIL):
        document.heading(say("What fails"), 2)
        rows = ([_cited(check), phases, comparison(check), remark(check)] for check, phases in failures)
        document.table(FAILURES, rows, 7.5)
    if gaps := study.that_are(Status.UNVERIFIED):
        document.heading(say("What is unverified"), 2)
    if len(gaps) > MOST_GAPS_TABLED and study.lacking:
        waiting = [gap.check for gap in gaps if gap.check.missing != (METHOD,)]
        titles = dict.fromkeys(f"{say(check.criterion.title)} ({show(cited(check.clause))})" for check in waiting)
        document.paragraph(say("Needs: {inputs}", inputs="; ".join(map(show, study.lacking.values()))))
        document.note(say("These checks wait for them: {checks}.", checks="; ".join(titles)))
        gaps = [gap for gap in gaps if gap.check.missing == (METHOD,)]
    document.table(GAPS, ([_cited(check), phases, remark(check)] for check, phases in gaps), 7.5)


def _cited(check: Check) -> str:
    return f"{show(check.title)}\n{show(cited(check.clause))}"


def _print_phases(document: Document, study: Study) -> None:
    """A check that passes with the very figures of an earlier phase is only named."""
    document.forget_worked_lines()
    first_met: dict[object, Phase] = {}
    for phase, checks in study.phases.items():
        fresh: list[Check] = []
        repeats: dict[Phase, list[str]] = defaultdict(list)
        for check in checks:
            earlier = first_met.setdefault((str(check.title), check.clause, check.demand, check.limit), phase)
            if check.status is Status.PASS and earlier is not phase:
                repeats[earlier].append(show(check.title))
            elif check.status is not Status.UNVERIFIED:
                fresh.append(check)
        if fresh or repeats:
            document.heading(phase, 2, status_of(checks))
            document.checks(fresh, worked=True)
        for earlier, titles in repeats.items():
            document.note(
                say("Passing with the same figures as in {phase}: {checks}.", phase=earlier, checks="; ".join(titles))
            )
