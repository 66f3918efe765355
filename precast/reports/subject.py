"""A mark as a document or a page tells of it."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from precast.calc.checks import Check, Phase, Status
from precast.calc.rules import worked
from precast.calc.text import Text
from precast.design.assessment import assess
from precast.design.fields import field_title
from precast.design.handling.situations import Hold, Situation, situations_of
from precast.design.mark import Mark
from precast.design.results import Assessment
from precast.design.service.loads import service_diagram
from precast.design.settings import DesignSettings
from precast.reports.drawings.behaviour import prestress_pictures, utilisation_picture
from precast.reports.drawings.elevation import elevation_picture, plan_picture
from precast.reports.drawings.held import held_pictures, service_picture
from precast.reports.drawings.parts import part_pictures
from precast.reports.drawings.picture import Picture
from precast.reports.drawings.section import section_picture
from precast.reports.wording import remark, with_needs


@dataclass(frozen=True)
class Subject:
    """`carried` are the marks that bear on it. A stored revision brings its own `settings`, verdict and history."""

    mark: Mark
    quantity: int | None = None
    carried: Sequence[Mark] = ()
    revision: int | None = None
    designer: str | None = None
    settings: DesignSettings | None = None
    recorded_status: Status | None = None
    release: Text | None = None
    changes: Sequence[Text] = ()


class Repeated(NamedTuple):
    """A check that comes out the same in several phases."""

    check: Check
    phases: Sequence[Phase]


class Study:
    def __init__(self, subject: Subject, settings: DesignSettings, *, advise: bool = True) -> None:
        self.subject, self.mark, self.settings = subject, subject.mark, subject.settings or settings
        self._advise = advise

    @cached_property
    def assessment(self) -> Assessment:
        with worked():
            return assess(self.mark, self.settings, self.subject.carried, advise=self._advise)

    @cached_property
    def phases(self) -> dict[Phase, list[Check]]:
        checks = with_needs(self.assessment.checks, field_title)
        return {phase: found for phase in Phase if (found := [check for check in checks if check.phase is phase])}

    def that_are(self, status: Status) -> list[Repeated]:
        alike: dict[object, list[Check]] = defaultdict(list)
        for checks in self.phases.values():
            for check in checks:
                if check.status is status:
                    alike[str(check.title), check.clause, check.demand, check.limit, remark(check)].append(check)
        return [Repeated(same[0], list(dict.fromkeys(check.phase for check in same))) for same in alike.values()]

    @property
    def lacking(self) -> dict[str, Text]:
        """The inputs that unverified checks wait for, by their keys."""
        keys = (key for check in self.assessment.checks for key in check.missing if key != "method")
        return {key: field_title(key) for key in keys}

    @property
    def caveat(self) -> Text | None:
        recorded, found = self.subject.recorded_status, self.assessment.status
        if recorded in (None, found):
            return None
        return Text(
            "This revision was recorded as “{recorded}”, but today's rules give “{found}”.",
            recorded=recorded,
            found=found,
        )

    @cached_property
    def situations(self) -> list[Situation]:
        return situations_of(self.mark, self.settings)

    def drawings(self) -> list[Picture]:
        slung = [situation for situation in self.situations if situation.hold is Hold.SLINGS]
        loops = sorted({x for situation in slung for x in situation.diagram.supports})
        plan = plan_picture(slung[0], loops) if slung else None
        views = [section_picture(self.mark), elevation_picture(self.mark, loops), plan]
        return [*filter(None, views), *part_pictures(self.mark)]

    def handling(self, moments: bool = True) -> list[Picture]:
        return held_pictures(self.mark, self.situations, moments)

    def diagrams(self) -> list[Picture]:
        in_service = service_diagram(self.mark, self.settings)
        loaded = [service_picture(self.mark, in_service)] if in_service else []
        return [*self.handling(), *loaded, *prestress_pictures(self.mark, self.settings)]

    def utilisation(self) -> Picture:
        return utilisation_picture(self.phases)
