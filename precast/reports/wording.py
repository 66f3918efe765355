"""How a check is put into words, on a page and in a PDF alike."""

from collections.abc import Callable, Iterable
from math import ceil

from precast.calc.checks import Check, Status
from precast.calc.rules import Step
from precast.calc.text import Text, cited
from precast.language import say, show, voice


def comparison(check: Check) -> str:
    """Demand and limit, with the sign that truly stands between them."""
    if check.figures is None:
        return ""
    demand, limit = check.figures
    signs = ("<", "≥") if check.criterion.strict else ("≤", ">")
    return f"{show(demand.shown)} {signs[check.status is not Status.PASS]} {show(limit)}"


def percentage(utilisation: float) -> str:
    """Rounded up, so that what fails never reads as 100 %."""
    return f"{ceil(utilisation * 100 - 1e-7)}\N{NO-BREAK SPACE}%"


def remark(check: Check) -> str:
    """What would make it pass, or what it lacks."""
    if check.advice:
        return show(check.advice)
    if check.missing == ("method",):
        return say("No method here covers this case: it is left to the engineer.")
    return say("Needs: {inputs}", inputs=check.missing) if check.missing else ""


def with_needs(checks: Iterable[Check], title_of: Callable[[str], object]) -> list[Check]:
    """An unverified check names what it lacks as the form does, and not by its keys."""
    return [
        check.advising(Text("Needs: {inputs}", inputs=[title_of(key) for key in check.missing]))
        if check.missing and check.missing != ("method",) and not check.advice
        else check
        for check in checks
    ]


def worked_line(step: Step) -> str:
    """As markup, with any text in it escaped."""
    return step.markup(voice())


def authority(step: Step) -> str:
    """The clause, and whether the method is one that we chose."""
    clause = cited(step.source.clause)
    return say("{clause} (assumed)", clause=clause) if step.source.ours else show(clause)
