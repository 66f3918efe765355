"""A mark checked again at the strength that its concrete really has."""

from collections.abc import Sequence
from dataclasses import dataclass

from precast.calc.checks import ROUNDING, Check, Criterion, Phase, Status, status_of
from precast.calc.rules import worked
from precast.calc.units import MPA
from precast.design.assessment import assess
from precast.design.mark import Mark
from precast.design.settings import DesignSettings

WEAKEST_STRUCTURAL = 20
STRUCTURAL_CLASS = Criterion("Least class of structural concrete", "least_class", "NBR 6118 8.2.1", MPA)
_STRENGTHS = ("fck_mpa", "release_strength_mpa", "transport_strength_mpa", "erection_strength_mpa")


@dataclass(frozen=True, slots=True)
class Recheck:
    """`affected` are the checks that the lower strength makes worse, the most utilised first."""

    checks: Sequence[Check]
    affected: Sequence[Check]

    @property
    def status(self) -> Status:
        return status_of(self.checks)

    @property
    def failures(self) -> list[Check]:
        return [check for check in self.checks if check.status is Status.FAIL]

    @property
    def utilisation(self) -> float | None:
        return self.affected[0].utilisation if self.affected else None


def recheck(mark: Mark, settings: DesignSettings, carried: Sequence[Mark], strength: float) -> Recheck:
    """No phase may count on more than `strength`, which was found at the design age."""
    if strength < WEAKEST_STRUCTURAL:
        too_weak = [STRUCTURAL_CLASS.compare(Phase.SERVICE, WEAKEST_STRUCTURAL, strength)]
        return Recheck(too_weak, too_weak)
    with worked(False):
        before = {
            _identity(check): check.utilisation or 0 for check in assess(mark, settings, carried, advise=False).checks
        }
    lowered = {key: min(stated, strength) for key in _STRENGTHS if (stated := getattr(mark, key)) is not None}
    checks = assess(mark.changed(**lowered), settings, carried, advise=False).checks
    affected = [check for check in checks if (check.utilisation or 0) > before.get(_identity(check), 0) + ROUNDING]
    return Recheck(checks, sorted(affected, key=lambda check: -(check.utilisation or 0)))


def _identity(check: Check) -> tuple[str, Phase, str]:
    return check.id, check.phase, str(check.where)
