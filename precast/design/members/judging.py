"""A member's checks under one code, each with what would mend it."""

from collections.abc import Mapping

from precast.calc.checks import Check, Criterion, Phase, Status
from precast.calc.text import Text
from precast.codes.editions import Edition

_ENLARGE = Text("Deepen or widen the section, or use a stronger concrete.")
#: For a section on its own. A whole member is advised by designing it again.
SECTION_ADVICE = {
    "bending": _ENLARGE,
    "greatest_steel": _ENLARGE,
    "struts": _ENLARGE,
    "ductility": Text("Add compression steel, or deepen the section."),
    "least_steel": Text("Add tension steel."),
    "anchorage": Text("Lengthen or hook the bar, or use more and thinner bars."),
}


class Judge:
    def __init__(self, rules: Edition, advice: Mapping[str, Text] = SECTION_ADVICE) -> None:
        self.rules, self.advice = rules, advice
        self.checks: list[Check] = []

    def compare(
        self, criterion: Criterion, demand: float, limit: float, where: Text | None = None, advice: Text | None = None
    ) -> None:
        check = self.rules.cite(criterion).compare(Phase.SERVICE, demand, limit, where)
        advice = advice or self.advice.get(check.id)
        self.checks.append(check.advising(advice) if advice and check.status is Status.FAIL else check)

    def leave(self, criterion: Criterion, why: Text, where: Text | None = None) -> None:
        """It applies, and no method here covers it."""
        self.checks.append(self.rules.cite(criterion).unverified(Phase.SERVICE, where=where).advising(why))
