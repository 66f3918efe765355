"""Checks and their worked lines, as rows of a table."""

from collections.abc import Iterable, Iterator, Sequence

from precast.calc.checks import Check
from precast.calc.rules import Step
from precast.calc.text import Text, cited
from precast.reports.pdf.cells import Meter, Styled
from precast.reports.pdf.formula import Formula
from precast.reports.pdf.tables import Column, Look, Row, row
from precast.reports.style import MUTED, STATUS_COLOUR, TINT
from precast.reports.wording import authority, comparison, percentage, remark, worked_line

CHECK_COLUMNS = (
    Column(Text("Check"), 39.5),
    Column(Text("Clause"), 19),
    Column(Text("Demand and limit"), 21, "right"),
    Column(Text("Utilisation"), 15.5),
    Column(Text("Verdict"), 15),
)
STEP_COLUMNS = (Column("", 27), Column("", 61), Column("", 21, "right"))


def check_rows(check: Check, width: float, steps: Sequence[Step] = (), worked: bool = False) -> Iterator[Row]:
    """In a worked table the check is a band, under which its lines follow."""
    words, use = remark(check), check.utilisation
    meter = "" if use is None else Meter(use, check.status, percentage(use))
    cells = [Styled(check.title, bold=worked), Styled(cited(check.clause), colour=MUTED), comparison(check), meter]
    look = Look(7.5, fill=TINT if worked else None, ruled=not (worked or words), sticky=bool(steps or words))
    yield row([*cells, check.status], CHECK_COLUMNS, width, look)
    yield from step_rows(steps, width)
    if words:
        noted = Styled(words, colour=STATUS_COLOUR[check.status])
        yield row([noted], [Column("")], width, Look(7.5, padding=2, ruled=not worked))
    if worked:
        yield row([""], [Column("")], width, Look(padding=1.5, ruled=False))


def step_rows(steps: Iterable[Step], width: float) -> Iterator[Row]:
    for step in steps:
        title = Styled(Text(step.source.title), colour=MUTED)
        cells = [title, Formula(worked_line(step)), Styled(authority(step), colour=MUTED)]
        yield row(cells, STEP_COLUMNS, width, Look(7, padding=1.2, ruled=False))
