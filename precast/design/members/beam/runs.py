"""Bars as they are cut and bent, and placed along a beam."""

from collections.abc import Iterator
from math import ceil, floor
from typing import NamedTuple

import numpy as np

from precast.calc.text import Choice, Text, label
from precast.calc.units import CM
from precast.codes.nbr6118.bond import Bond
from precast.design.members.beam.cage import Cage
from precast.design.members.member import STOCK_LENGTH, Rebar


class Role(Choice):
    TOP = "top", label("Top bars")
    HANGER = "hanger", label("Top bars")
    SIDE = "side", label("Side bars")
    BOTTOM = "bottom", label("Bottom bars")
    HAIRPIN = "hairpin", label("Hairpins")


class Run(NamedTuple):
    """Bars that lie together. `hooks` are the lengths bent at the start and the end; a hairpin's is its width."""

    role: Role
    where: Text
    number: int
    phi: float
    start: float
    end: float
    hooks: tuple[float, float] = (0, 0)
    lap: float = 0

    @property
    def rebar(self) -> Rebar:
        straight = self.end - self.start
        legs = (
            (straight, max(self.hooks), straight)
            if self.role is Role.HAIRPIN
            else (self.hooks[0], straight, self.hooks[1])
        )
        role = Text("{title} ({where})", title=self.role, where=self.where)
        return Rebar(role, self.number, self.phi, tuple(ceil(leg / CM - 1e-9) * CM for leg in legs if leg))


def inside(cage: Cage, run: Run) -> Run:
    """Within the cover, and to the centimetre."""
    first, last = cage.forces.beam.tips
    start, end = floor(run.start / CM) * CM, ceil(run.end / CM) * CM
    return run._replace(start=max(start, first + cage.cover), end=min(end, last - cage.cover))


def from_stock(cage: Cage, run: Run) -> Iterator[Run]:
    """Bars longer than the stock are lapped, half of them from each end so that the laps are staggered."""
    if run.rebar.length <= STOCK_LENGTH:
        yield run
        return
    lap = full_lap(cage, run.phi, Bond.GOOD if run.role is Role.BOTTOM else Bond.POOR)
    longest = STOCK_LENGTH - ceil(max(run.hooks) / CM) * CM
    longest = min(longest, floor((run.end - run.start - lap) / CM) * CM)
    offsets = np.arange(0, run.end - run.start - lap, longest - lap).tolist()
    pieces = [(offset, min(offset + longest, run.end - run.start)) for offset in offsets]
    forward = [(run.start + a, run.start + b) for a, b in pieces]
    backward = [(run.end - b, run.end - a) for a, b in reversed(pieces)]
    for number, places in ((ceil(run.number / 2), forward), (run.number // 2, backward)):
        for index, (start, end) in enumerate(places if number else ()):
            hooks = run.hooks[0] * (index == 0), run.hooks[1] * (index == len(places) - 1)
            yield run._replace(number=number, start=start, end=end, hooks=hooks, lap=lap)


def full_lap(cage: Cage, phi: float, bond: Bond) -> float:
    return ceil(cage.rules.lap(phi, bond, 1, 1) / CM) * CM
