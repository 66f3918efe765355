"""How a check is put into words, on a page and in a PDF alike."""

from math import ceil

from precast.calc.checks import Check, Status
from precast.language import say, show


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
