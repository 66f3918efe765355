"""A check that lacks an input, or leaves a formula's range, is unverified and says why."""

from collections.abc import Callable, Sequence
from typing import NamedTuple, TypeVar

from precast.calc.checks import Check, Criterion, Phase
from precast.calc.errors import OutOfRange
from precast.calc.text import Text

T = TypeVar("T")
Figures = tuple[float, float]
METHOD = "method"


class Unknown(Exception):
    """A figure cannot be worked out. `key` names the input that is lacking."""

    def __init__(self, key: str, reason: Text | None = None) -> None:
        super().__init__(key)
        self.key = key
        self.reason = reason


UNWORKABLE = (Unknown, OutOfRange, ArithmeticError)


def known(value: T | None, key: str) -> T:
    if value is None:
        raise Unknown(key)
    return value


def if_known(work: Callable[[], T]) -> T | None:
    try:
        return work()
    except UNWORKABLE:
        return None


class Verifier(NamedTuple):
    """Makes the checks of one phase. `lacking` lists their absent inputs, so that all are named at once."""

    phase: Phase
    lacking: Callable[[], Sequence[str]] = tuple
    where: Text | None = None

    def __call__(self, criterion: Criterion, work: Callable[[], Figures], where: Text | None = None) -> Check:
        """`work` gives the demand and the limit."""
        if where and self.where:
            where = Text("{place}, {detail}", place=self.where, detail=where)
        try:
            demand, limit = work()
        except UNWORKABLE as error:
            return self._unverified(criterion, error, where or self.where)
        return criterion.compare(self.phase, demand, limit, where or self.where)

    def require(self, criterion: Criterion, met: Callable[[], bool], where: Text | None = None) -> Check:
        return self(criterion, lambda: (0 if met() else 1, 0), where)

    def _unverified(self, criterion: Criterion, error: Exception, where: Text | None) -> Check:
        key, reason = (error.key, error.reason) if isinstance(error, Unknown) else (METHOD, None)
        if isinstance(error, OutOfRange):
            reason = error.problems[0].text
        missing = [key] if reason or key == METHOD else dict.fromkeys([*self.lacking(), key])
        check = criterion.unverified(self.phase, *missing, where=where)
        return check.advising(reason) if reason else check
