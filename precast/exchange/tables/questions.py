"""What a file leaves open. Each is a problem like any other, which a preview can also offer to answer."""

from collections.abc import Sequence
from dataclasses import dataclass

from precast.calc.errors import Problem

EVERY_SHEET = "*"


@dataclass(frozen=True, slots=True)
class SheetQuestion(Problem):
    """Answered by `ReadingOptions.sheet`: one of `sheets`, or EVERY_SHEET."""

    sheets: Sequence[str] = ()


@dataclass(frozen=True, slots=True)
class DecimalQuestion(Problem):
    """Answered by `ReadingOptions.decimal_mark`."""


@dataclass(frozen=True, slots=True)
class ColumnQuestion(Problem):
    """Answered by `ReadingOptions.columns`: which column a header is, or in which unit."""
