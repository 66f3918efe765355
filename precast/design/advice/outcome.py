"""How the checks of a changed mark compare with those of the mark that it came from."""

from collections.abc import Iterable, Mapping
from functools import cached_property

from precast.calc.checks import Check, Phase, Status
from precast.calc.errors import BadInput
from precast.calc.text import Text
from precast.design.families import FAMILIES, Family, Trial
from precast.design.results import Findings

Key = tuple[str, Phase, Text | None]
MOST_FURTHER_TRIES = 800


def key_of(check: Check) -> Key:
    return check.id, check.phase, check.where


class Outcome:
    """A mark's checks, each family run only when it is asked for."""

    def __init__(
        self, trial: Trial, found: Mapping[Family, Findings] | None = None, origin: "Outcome | None" = None
    ) -> None:
        self.trial, self.mark, self._origin = trial, trial.mark, origin
        self._further_tries = 0
        self._found = dict(found or {})
        self._variants: dict[str, Outcome | None] = {}

    def of(self, *families: Family) -> list[Check]:
        for family in families:
            if family not in self._found:
                self._found[family] = family(self.trial)
        return [check for family in families for check in self._found[family].checks]

    @cached_property
    def checks(self) -> list[Check]:
        return self.of(*FAMILIES)

    @cached_property
    def statuses(self) -> dict[Key, set[Status]]:
        statuses: dict[Key, set[Status]] = {}
        for check in self.checks:
            statuses.setdefault(key_of(check), set()).add(check.status)
        return statuses

    @property
    def failed(self) -> list[Check]:
        return [check for check in self.checks if check.status is Status.FAIL]

    def family_of(self, check: Check) -> Family:
        return next(family for family in FAMILIES if any(check is each for each in self.of(family)))

    def changed(self, changes: Mapping[str, object]) -> "Outcome | None":
        """None if no such mark can be made, or if changes upon changes have been tried for long enough."""
        name = repr(changes)
        if name not in self._variants:
            self._variants[name] = self._made(changes)
        return self._variants[name]

    def _made(self, changes: Mapping[str, object]) -> "Outcome | None":
        if self._origin:
            self._origin._further_tries += 1
            if self._origin._further_tries > MOST_FURTHER_TRIES:
                return None
        try:
            trial = Trial(self.mark.changed(**changes), self.trial.settings, self.trial.carried)
        except BadInput:
            return None
        return Outcome(trial, origin=self._origin or self)

    def successors(self, check: Check, family: Family) -> list[Check]:
        """The same check here, or failing that, those that took its place."""
        alike = [each for each in self.of(family) if each.id == check.id and each.phase is check.phase]
        return [each for each in alike if each.where == check.where] or alike

    def cures(self, check: Check, family: Family) -> bool:
        return passes(self.successors(check, family))

    def broken_since(self, before: "Outcome") -> list[Check]:
        """A check may stay as it was, or pass. Hiding a failure as unverified breaks it too."""
        return [check for check in self.checks if check.status is not Status.PASS and not before._had(check)]

    def _had(self, check: Check) -> bool:
        if key_of(check) in self.statuses:
            return check.status in self.statuses[key_of(check)]
        alike = (each for each in self.checks if each.id == check.id and each.phase is check.phase)
        return any(each.status is check.status for each in alike)


def passes(checks: Iterable[Check]) -> bool:
    return all(check.status is Status.PASS for check in checks)


def none_fails(checks: Iterable[Check]) -> bool:
    return all(check.status is not Status.FAIL for check in checks)
