"""The least change that makes a check pass and breaks no other."""

from collections.abc import Iterator, Mapping
from functools import reduce
from math import inf
from typing import NamedTuple

from precast.calc.checks import Check, Status
from precast.calc.text import Text
from precast.design.advice.options import Option
from precast.design.advice.outcome import Outcome, key_of
from precast.design.advice.ways import options_for
from precast.design.families import Family

MOST_HARMFUL_TRIES = 12
MOST_REPAIRS = 4


class Change(NamedTuple):
    """New values for a mark's fields, the steps that they amount to, and the checks after them."""

    fields: Mapping[str, object]
    steps: tuple[Text, ...]
    outcome: Outcome

    @property
    def text(self) -> Text:
        return reduce(lambda first, second: Text("{first} + {second}", first=first, second=second), self.steps)

    def then(self, other: "Change") -> "Change":
        """A step that sets the same thing again takes the earlier one's place."""
        again = {_subject(step) for step in other.steps}
        kept = tuple(step for step in self.steps if _subject(step) not in again)
        return Change({**self.fields, **other.fields}, kept + other.steps, other.outcome)


class Search:
    """`harmful` gathers the changes that cure the check but break others, and `nearest` the best that does not cure."""

    def __init__(self, start: Outcome, check: Check) -> None:
        self.start, self.check = start, check
        self.family: Family = start.family_of(check)
        self.harmful: list[Change] = []
        self.nearest: tuple[float, Change] | None = None

    def single_changes(self) -> Iterator[Change]:
        """The least of each option that has one."""
        for option in options_for(self.start.trial, self.check):
            if found := self._least(option):
                yield found

    def repaired_changes(self) -> Iterator[Change]:
        """A harmful change, followed by those that mend what it breaks."""
        for change in self.harmful:
            if found := self._repaired(change):
                yield found

    def _least(self, option: Option) -> Change | None:
        harmful: list[Change] = []
        best, stalled = self.check.utilisation or inf, 0
        for candidate in option.candidates:
            if len(harmful) == MOST_HARMFUL_TRIES or stalled == option.patience:
                break
            if (outcome := self.start.changed(candidate.changes)) is None:
                continue
            change = Change(candidate.changes, (candidate.text,), outcome)
            if outcome.cures(self.check, self.family):
                if not outcome.broken_since(self.start):
                    return change
                harmful.append(change)
            elif (share := self._utilisation(outcome)) is not None:
                best, stalled = (share, 0) if share < best else (best, stalled + 1)
                if self.nearest is None or share < self.nearest[0]:
                    self.nearest = share, change
        self.harmful += harmful[:2]
        return None

    def _utilisation(self, outcome: Outcome) -> float | None:
        failing = [check for check in outcome.successors(self.check, self.family) if check.status is Status.FAIL]
        return max(filter(None, (check.utilisation for check in failing)), default=None)

    def _repaired(self, change: Change) -> Change | None:
        for _ in range(MOST_REPAIRS):
            broken = change.outcome.broken_since(self.start)
            failed = [check for check in broken if check.status is Status.FAIL]
            mend = next(Search(change.outcome, failed[0]).single_changes(), None) if failed else None
            if mend is None or {*map(_subject, mend.steps)} & {*map(_subject, change.steps)}:
                return None
            change = change.then(mend)
            if not change.outcome.broken_since(self.start):
                return change if change.outcome.cures(self.check, self.family) else None
        return None


def first_change(start: Outcome, check: Check) -> Change | None:
    search = Search(start, check)
    return next(search.single_changes(), None) or next(search.repaired_changes(), None)


def everything(start: Outcome, first: Change) -> Change | None:
    """`first`, and then a change for each check that still fails. None unless that leaves no failure."""
    change, tried = first, set()
    while failed := change.outcome.failed:
        if key_of(failed[0]) in tried or (following := first_change(change.outcome, failed[0])) is None:
            return None
        tried.add(key_of(failed[0]))
        change = change.then(following)
    return None if change.outcome.broken_since(start) else change


def _subject(step: Text) -> tuple[object, ...]:
    """What a step changes, apart from the figure or the device that it changes it to."""
    named = (value for key, value in step.values.items() if key != "device" and isinstance(value, Text | str))
    return step.template, *(_subject(value) if isinstance(value, Text) else value for value in named)
