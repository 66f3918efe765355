"""Advice for each failed check of a mark, in words and as changes that can be applied."""

from collections.abc import Sequence
from itertools import islice

from precast.calc.checks import Check, Status
from precast.calc.text import Text
from precast.calc.units import PERCENT, Quantity
from precast.codes.nbr9062.lifting import STANDING_DEVICE, STRENGTH
from precast.design.advice.lifting_design import propose_lifting, wants_lifting
from precast.design.advice.outcome import Outcome
from precast.design.advice.search import Change, Search, everything
from precast.design.families import devices
from precast.design.results import Remedy

NO_DESIGN = Text(
    "No strand loop and no anchor of the plant's catalogue lifts it safely: add an anchor, give a clamp, "
    "or raise the release strength"
)
ALTERNATIVES = 2  # a prestressed mark, whose checks are ten times slower, gets one


class Adviser:
    def __init__(self, start: Outcome) -> None:
        self.start = start
        self._changes: list[Change] = []
        self._by_figures: dict[tuple[object, ...], list[Change]] = {}
        self._design = propose_lifting(start) if wants_lifting(start.mark) else None

    def advised(self, check: Check) -> Check:
        if check.status is Status.FAIL:
            return check.advising(self._for_failure(check))
        if check.status is Status.PASS or check.id not in (STRENGTH.id, STANDING_DEVICE.id):
            return check
        if check.id == STRENGTH.id and self._design is None and wants_lifting(self.start.mark):
            return check.advising(NO_DESIGN)
        found = [self._design] if self._design and self._design.outcome.cures(check, devices) else []
        if not found and check.id == STANDING_DEVICE.id and self.start.mark.section:
            found = list(islice(Search(self.start, check).single_changes(), 1))
        return check.advising(self._offer(found)) if found else check

    def remedies(self) -> list[Remedy]:
        """Those offered so far, and where none of them would do, one that cures every failure. The best come first."""
        changes = sorted(self._changes, key=lambda change: len({check.id for check in change.outcome.failed}))
        if changes and changes[0].outcome.failed and (whole := everything(self.start, changes[0])):
            changes.insert(0, whole)
        return [self._remedy(change) for change in changes]

    def _for_failure(self, check: Check) -> Text:
        """A check that repeats another's figures in a later phase shares its advice."""
        search, figures = Search(self.start, check), (check.id, check.where, check.demand, check.limit)
        found = [change for change in self._by_figures.get(figures, ()) if change.outcome.cures(check, search.family)]
        found = found or list(islice(search.single_changes(), 1 if self.start.mark.prestress else ALTERNATIVES))
        found = found or list(islice(search.repaired_changes(), 1))
        self._by_figures[figures] = found
        return self._offer(found) if found else check.advice or self._nothing_passes(search)

    def _offer(self, changes: Sequence[Change]) -> Text:
        for change in changes:
            if all(change.outcome.mark != known.outcome.mark for known in self._changes):
                self._changes.append(change)
        text = changes[0].text
        for other in changes[1:]:
            text = Text("{first}. Or: {second}", first=text, second=other.text)
        return text

    def _nothing_passes(self, search: Search) -> Text:
        if search.harmful:
            harmful = search.harmful[0]
            broken = harmful.outcome.broken_since(self.start)[0].title
            return Text(
                "No simple change passes. “{change}” would, but upsets: {check}", change=harmful.text, check=broken
            )
        if search.nearest and search.nearest[0] < (search.check.utilisation or 0):
            share, change = search.nearest
            nearest = {"change": change.text, "share": Quantity(round(share, 2), PERCENT)}
            return Text(
                "No simple change passes. The nearest, “{change}”, leaves it at {share} of its limit", **nearest
            )
        return Text("No simple change passes: the piece needs to be designed again")

    def _remedy(self, change: Change) -> Remedy:
        doubtful = (check for check in self.start.checks if check.status is not Status.PASS)
        cured = (check for check in doubtful if change.outcome.cures(check, self.start.family_of(check)))
        written = change.outcome.mark.to_json()
        changes = {field: written.get(field) for field in change.fields}
        return Remedy(change.text, changes, tuple(dict.fromkeys((check.id, check.phase) for check in cured)))
