"""A calculator's report: one calculation, ready to sign."""

from functools import partial

from precast.calc.calculator import Calculator
from precast.calc.schema import Schema
from precast.calc.text import Text
from precast.design.calculators import calculator
from precast.design.calculators._members import member_of
from precast.design.results import EDITIONS
from precast.language import say
from precast.reports.drawings.calculators import calculator_pictures
from precast.reports.inputs import described
from precast.reports.letterhead import Letterhead
from precast.reports.members import member_report
from precast.reports.pdf.cells import Styled
from precast.reports.pdf.document import Document
from precast.reports.structure import title_at
from precast.reports.wording import with_needs

UNNAMED = Letterhead()


def calculator_report(name: str, inputs: Schema, letterhead: Letterhead = UNNAMED) -> bytes:
    chosen: Calculator[Schema] = calculator(name)
    calculation = chosen.work(inputs)
    if member := member_of(calculation):
        return member_report(member, letterhead)
    status = calculation.status if calculation.checks else None
    editions = getattr(inputs, "code", None) or f"{chosen.clause} · {', '.join(EDITIONS)}"
    document = Document(Text(chosen.title), letterhead, Text(chosen.summary), status=status, footnote=editions)
    document.pictures(*calculator_pictures(name, inputs, calculation))
    document.heading(say("Inputs"))
    document.facts(described(inputs))
    if calculation.values:
        document.heading(say("Results"))
        document.facts((Text(value.title), Styled(value.shown, bold=True)) for value in calculation.values)
    if calculation.assumptions:
        document.heading(say("Assumptions"))
        document.bullets(dict.fromkeys(calculation.assumptions))
    if calculation.checks or calculation.steps:
        document.heading(say("Calculation"))
        document.checks(with_needs(calculation.checks, partial(title_at, chosen.inputs)), worked=True)
        document.steps(calculation.steps)
    document.signatures()
    return document.to_bytes()
