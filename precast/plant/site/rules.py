"""What a project asks of its site beyond the standard. The erection plan prints it, and the gates enforce it."""

from collections.abc import Mapping
from typing import Annotated

from sqlalchemy import select

from precast.calc.errors import BadInput, Problem
from precast.calc.schema import Schema, entry
from precast.calc.text import Text
from precast.design.limits import FABRICATION_MEASURES, Measure
from precast.design.mark import Kind
from precast.design.measures import HOLLOW_CORE
from precast.plant.measuring import GREATEST_DEVIATION
from precast.plant.projects import marks_named
from precast.plant.transaction import Transaction
from precast.store.models.projects import Project
from precast.store.models.site import StoredSiteRules
from precast.workflow import Role

RULE_MAKERS = (Role.ENGINEER,)
LIMIT_KEYS = (*(measure.value for measure in Measure), *(HOLLOW_CORE + measure for measure in FABRICATION_MEASURES))


class JointStrength(Schema):
    kind: Annotated[Kind, entry("Joints of each")]
    strength_mpa: Annotated[float, entry("Strength before work goes on above", gt=0, le=120)]


class SiteRules(Schema):
    foundations_first: Annotated[bool, entry("Every column needs its foundation surveyed and accepted")] = False
    joint_strengths: Annotated[tuple[JointStrength, ...], entry("Strength of grouted joints", max_length=20)] = ()
    runway_marks: Annotated[tuple[str, ...], entry("Marks that are crane runways", max_length=500)] = ()

    def strength_for(self, kind: Kind) -> float | None:
        return max((row.strength_mpa for row in self.joint_strengths if row.kind is kind), default=None)


def site_rules(tx: Transaction, project_id: int) -> SiteRules:
    return SiteRules.read(tx.db.scalar(select(StoredSiteRules.inputs).filter_by(project_id=project_id)) or {})


def save_site_rules(tx: Transaction, project: Project, rules: SiteRules) -> None:
    tx.require(*RULE_MAKERS)
    marks_named(tx, project, rules.runway_marks)
    row = tx.db.scalar(select(StoredSiteRules).filter_by(project_id=project.id))
    (row or tx.add(StoredSiteRules(project_id=project.id))).inputs = rules.to_json()
    tx.record("site.rules_changed", Text("The site's rules were changed"), project=project)


def save_tolerances(tx: Transaction, project: Project, limits: Mapping[str, tuple[float, float]]) -> None:
    """The project's own least and greatest deviations, by measure. Readings already judged keep their verdicts."""
    tx.require(*RULE_MAKERS)
    problems = [Problem(Text("is not a measure"), key) for key in limits if key not in LIMIT_KEYS]
    problems += [
        Problem(Text("needs a least deviation of zero or less, and a greatest of zero or more"), key)
        for key, (lower, upper) in limits.items()
        if not -GREATEST_DEVIATION <= lower <= 0 <= upper <= GREATEST_DEVIATION
    ]
    if problems:
        raise BadInput(*problems)
    project.tolerances = {key: list(pair) for key, pair in limits.items()}
    tx.record("site.tolerances_changed", Text("The project's tolerances were changed"), project=project)
