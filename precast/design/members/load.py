"""A load as it passes from member to member."""

from collections.abc import Iterable
from functools import reduce
from typing import NamedTuple


class Load(NamedTuple):
    """A characteristic force, with its permanent and variable parts apart."""

    dead: float = 0
    live: float = 0

    @classmethod
    def sum(cls, loads: Iterable["Load"]) -> "Load":
        return reduce(cls.plus, loads, cls())

    @property
    def total(self) -> float:
        return self.dead + self.live

    def plus(self, other: "Load") -> "Load":
        return Load(self.dead + other.dead, self.live + other.live)

    def times(self, factor: float) -> "Load":
        return Load(self.dead * factor, self.live * factor)
