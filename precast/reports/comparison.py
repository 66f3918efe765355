"""One beam under each code: the pictures, and the report."""

from precast.calc.checks import Status
from precast.calc.text import Text
from precast.design.comparison import Comparison
from precast.design.comparison.answers import Varied
from precast.language import say
from precast.reports.drawings.charts import Axis, Bar, Series, bar_chart, line_chart
from precast.reports.drawings.members.beam import draw
from precast.reports.drawings.picture import Picture
from precast.reports.inputs import described
from precast.reports.letterhead import Letterhead
from precast.reports.members import bar_schedule
from precast.reports.pdf.cells import Styled
from precast.reports.pdf.document import Document
from precast.reports.pdf.tables import Column
from precast.reports.style import MUTED, RED, SERIES_COLOURS

UNNAMED = Letterhead()


def steel_chart(comparison: Comparison) -> Picture:
    """Over the range. A code's line stops where its scope does."""
    unit, series, failing = comparison.unit, [], []
    for index, answer in enumerate(comparison.answers):
        points = [(sample.at / unit, sample.steel) for sample in answer.samples]
        failing += [at for at, sample in zip(points, answer.samples, strict=True) if sample.status is not Status.PASS]
        if points:
            series.append(Series(points, answer.code, SERIES_COLOURS[index], dashed=index == 1))
    series += [Series(failing, Text("does not pass"), RED, line=False)] if failing else []
    across = Text("Longest span (m)") if comparison.question.vary is Varied.SPAN else "fck (MPa)"
    return line_chart(Text("Steel over the range"), series, Axis(across), Axis("kg"), size=(270, 120))


def comparison_pictures(comparison: Comparison) -> list[Picture]:
    bars = [
        Bar(answer.code, mass := answer.design.bill.steel_mass, colour, round(mass, 1))
        for answer, colour in zip(comparison.answers, SERIES_COLOURS, strict=False)
        if answer.design
    ]
    return [bar_chart(Text("Steel in the beam (kg)"), bars, width=110), steel_chart(comparison)]


def comparison_report(comparison: Comparison, letterhead: Letterhead = UNNAMED) -> bytes:
    """The summary, and then each code's design with its worked lines."""
    codes, title = [answer.code for answer in comparison.answers], say("Comparison of codes")
    document = Document(title, letterhead, [comparison.question.name, *codes], status=comparison.status, footnote=codes)
    document.pictures(*comparison_pictures(comparison))
    rows = ([Styled(name, colour=MUTED), *cells] for name, cells in comparison.rows)
    document.table([Column("", 0.9), *map(Column, codes)], rows)
    document.heading(say("Inputs"))
    document.facts(described(comparison.question))
    document.heading(say("Assumptions"))
    document.bullets(comparison.assumptions)
    for design in comparison.designs:
        document.page_break()
        document.forget_worked_lines()
        document.heading(design.beam.code, status=design.status)
        document.pictures(*draw(design))
        schedule = bar_schedule(design)
        document.table([*map(Column, schedule.headers)], schedule.rows)
        document.heading(say("Calculation"), 2)
        document.checks(design.checks, worked=True)
    document.signatures()
    return document.to_bytes()
