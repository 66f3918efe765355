"""Where a part writes its checks. A mark and a calculator differ only in what they do about an input left out."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field, replace
from typing import NamedTuple, TypeVar

from precast.calc.calculator import Calculation, Value
from precast.calc.checks import Check, Criterion, Phase, Status
from precast.calc.schema import Schema
from precast.calc.text import Text
from precast.codes.nbr6118.concrete import design_strength
from precast.codes.nbr6118.steel import design_yield
from precast.codes.nbr9062.regime import Regime
from precast.design.results import Figures

Case = TypeVar("Case")


class Materials(NamedTuple):
    f_ck: float
    regime: Regime
    f_yk: float = 500

    @property
    def f_cd(self) -> float:
        return design_strength(self.f_ck, self.regime.gamma_c)

    @property
    def f_yd(self) -> float:
        return design_yield(self.f_yk, self.regime.gamma_s)


@dataclass(frozen=True, slots=True)
class Sheet:
    """`path` is the part's place in its mark, where a check that lacks an input is unverified.

    A calculator has no path: it answers what it was asked, and leaves such a check out.
    """

    part: Schema
    path: str | None = None
    where: Text | None = None
    phase: Phase = Phase.SERVICE
    checks: list[Check] = field(default_factory=list)
    assumptions: list[Text] = field(default_factory=list)
    figures: list[Figures] = field(default_factory=list)

    def check(self, criterion: Criterion, demand: float | None, limit: float | None, *keys: str) -> None:
        """`keys` name the inputs without which the demand or the limit is unknown."""
        if demand is None or limit is None:
            self.lack(criterion, *keys)
        else:
            self.checks.append(criterion.compare(self.phase, demand, limit, self.where))

    def require(self, criterion: Criterion, met: bool) -> None:
        self.checks.append(criterion.require(self.phase, met, self.where))

    def lack(self, criterion: Criterion, *keys: str) -> None:
        """A key is the part's where it has such a field, and otherwise the mark's."""
        if self.path is not None:
            own = type(self.part).model_fields
            absent = [key for key in keys if key not in own or getattr(self.part, key) in (None, ())]
            missing = (self._path_to(key) if key in own else key for key in absent)
            self.checks.append(criterion.unverified(self.phase, *missing, where=self.where))

    def lack_all(self, criteria: Iterable[Criterion], *keys: str) -> None:
        """Each check stays on the record, so that leaving an input out cannot make a failed one vanish."""
        for criterion in criteria:
            self.lack(criterion, *keys)

    def beyond_method(self, criterion: Criterion, advice: Text) -> None:
        self.checks.append(criterion.unverified(self.phase, where=self.where).advising(advice))

    def advise(self, advice: Text) -> None:
        """Adds advice to the check just made."""
        self.checks[-1] = self.checks[-1].advising(advice)

    def assume(self, assumption: Text) -> None:
        if assumption not in self.assumptions:
            self.assumptions.append(assumption)

    def inner(self, part: Schema, key: str, where: Text | None = None) -> "Sheet":
        """The sheet of a part within this one. It writes to the same lists."""
        return replace(self, part=part, path=self._path_to(key), where=where or self.where)

    def keep_worst(self, cases: Iterable[Case], check: Callable[["Sheet", Case], object]) -> None:
        """Checks every load case, and keeps for each criterion the case that is worst for it."""
        trial = replace(self, checks=[])
        for case in cases:
            check(trial, case)
        worst: dict[str, Check] = {}
        for found in trial.checks:
            worst[found.id] = max(worst.get(found.id, found), found, key=_gravity)
        self.checks.extend(worst.values())

    def calculation(self, *values: Value) -> Calculation:
        return Calculation(values, self.checks, self.assumptions)

    def _path_to(self, key: str) -> str:
        return f"{self.path}.{key}" if self.path else key


def _gravity(check: Check) -> tuple[int, float]:
    return list(Status).index(check.status), check.utilisation or check.demand or 0
