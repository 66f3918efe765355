"""How long the planner may search, and how it reports on its way."""

from collections.abc import Callable
from dataclasses import dataclass, field
from math import inf
from time import monotonic

from precast.calc.text import Choice, label


class Stage(Choice):
    STARTING = "starting", label("Making a first plan by due date")
    PACKING = "packing", label("Packing the beds")
    COMPILING = "compiling", label("Compiling the search (first run only)")
    SEARCHING = "searching", label("Searching for a better plan")


@dataclass(frozen=True)
class Effort:
    """The search ends after `seconds` or `moves`. With `moves` alone, a seed always gives the same plan.

    `report` hears the stage and the share of the effort that is spent; it may raise to stop the planner.
    A first run compiles within its `seconds`, but goes past them if the search would not get `least_search` of its own.
    """

    seconds: float = inf
    moves: int | None = None
    seed: int = 0
    least_search: float = 0
    report: Callable[[Stage, float], None] = lambda stage, spent: None
    began: float = field(default_factory=monotonic)

    @property
    def seconds_left(self) -> float:
        return self.began + self.seconds - monotonic()

    @property
    def spent(self) -> float:
        return min((monotonic() - self.began) / self.seconds, 1) if self.seconds > 0 else 1

    def within(self, stage: Stage, share: float) -> bool:
        """Reports the stage, and says whether less than this share of the time is spent."""
        self.report(stage, self.spent)
        return self.spent < share
