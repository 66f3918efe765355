"""Bad input, and the guards that refuse it by name."""

from dataclasses import dataclass
from math import inf

from precast.calc.text import Text


@dataclass(frozen=True, slots=True)
class Problem:
    """One thing wrong. `field` is a dotted path into a schema; `place` is where a file holds it."""

    cause: Text
    field: str = ""
    place: Text | None = None

    @property
    def text(self) -> Text:
        where = self.place or self.field
        return Text("{where}: {cause}", where=where, cause=self.cause) if where else self.cause


class BadInput(ValueError):
    """Everything that is wrong with an input, all at once."""

    def __init__(self, *problems: Problem | Text) -> None:
        self.problems = tuple(found if isinstance(found, Problem) else Problem(found) for found in problems)
        super().__init__(*self.problems)

    def __str__(self) -> str:
        return "\n".join(str(problem.text) for problem in self.problems)


class OutOfRange(BadInput):
    """A figure that a formula or a table does not cover."""


def positive(**figures: float) -> None:
    for name, figure in figures.items():
        if not 0 < figure < inf:
            raise OutOfRange(Text("{name} must be greater than zero, not {value}", name=name, value=figure))


def not_negative(**figures: float) -> None:
    for name, figure in figures.items():
        if not 0 <= figure < inf:
            raise OutOfRange(Text("{name} must be zero or more, not {value}", name=name, value=figure))


def within(low: float, high: float, /, **figures: float) -> None:
    for name, value in figures.items():
        if not low <= value <= high:
            raise OutOfRange(
                Text("{name} must be from {low} to {high}, not {value}", name=name, low=low, high=high, value=value)
            )
