"""A member's checks under one code, each with what would mend it."""

from precast.calc.checks import Check, Criterion, Phase, Status
from precast.calc.text import Text
from precast.codes.editions import Edition

_ENLARGE = Text("Deepen or widen the section, or use a stronger concrete.")
_STIFFEN = Text("Deepen the section, or shorten the span.")
ADVICE = {
    "bending": _ENLARGE,
    "greatest_steel": _ENLARGE,
    "struts": _ENLARGE,
    "shear": _ENLARGE,
    "torsion_struts": _ENLARGE,
    "ductility": Text("Add compression steel, or deepen the section."),
    "least_steel": Text("Add tension steel."),
    "bars_fit": Text("Widen or deepen the section, or use a finer aggregate."),
    "crack_width": Text("Use more and thinner bars, or deepen the section."),
    "total_deflection": _STIFFEN,
    "live_deflection": _STIFFEN,
    "later_deflection": _STIFFEN,
    "anchorage": Text("Lengthen or hook the bar, or use more and thinner bars."),
    "end_anchorage": Text("Widen the support, or use more and thinner bars."),
    "cover": Text("Raise the cover."),
    "beam_width": Text("Widen the web."),
}


class Judge:
    def __init__(self, rules: Edition) -> None:
        self.rules = rules
        self.checks: list[Check] = []

    def compare(
        self, criterion: Criterion, demand: float, limit: float, where: Text | None = None, advice: Text | None = None
    ) -> None:
        check = self.rules.cite(criterion).compare(Phase.SERVICE, demand, limit, where)
        advice = advice or ADVICE.get(check.id)
        self.checks.append(check.advising(advice) if advice and check.status is Status.FAIL else check)

    def leave(self, criterion: Criterion, why: Text, where: Text | None = None) -> None:
        """It applies, and no method here covers it."""
        self.checks.append(self.rules.cite(criterion).unverified(Phase.SERVICE, where=where).advising(why))
