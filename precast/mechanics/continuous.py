"""A linear beam over any number of supports, with one stiffness a span. Sagging, and deflection down, are positive."""

from collections.abc import Sequence
from math import factorial
from typing import TypeVar

import numpy as np
from numpy.typing import ArrayLike, NDArray

from precast.calc.errors import OutOfRange
from precast.calc.text import Choice, Text, label
from precast.mechanics.beams import Loading

Figures = NDArray[np.float64]
Place = TypeVar("Place", float, Figures)
DEFLECTION, ROTATION, MOMENT, SHEAR = range(4)


class End(Choice):
    PINNED = "pinned", label("Pinned##support")
    FIXED = "fixed", label("Fixed##support")
    FREE = "free", label("Free end of a cantilever")


_HELD_AT_ZERO = {End.PINNED: (DEFLECTION, MOMENT), End.FIXED: (DEFLECTION, ROTATION), End.FREE: (MOMENT, SHEAR)}


def stands(spans: int, ends: tuple[End, End]) -> bool:
    return End.FIXED in ends or spans + 1 - ends.count(End.FREE) >= 2


class Continuous:
    """Solved exactly, for the deflection, rotation, moment and shear at which each span starts."""

    def __init__(
        self,
        loadings: Sequence[Loading],
        stiffnesses: Sequence[float],
        ends: tuple[End, End] = (End.PINNED, End.PINNED),
    ) -> None:
        if not stands(len(loadings), ends):
            raise OutOfRange(Text("A beam needs two supports, or a fixed end"))
        self.loadings, self.stiffnesses = loadings, stiffnesses
        size = 4 * len(loadings)
        picks = np.eye(size + 1)
        # Each span's state at its two ends, as rows over the unknowns and a last column of constants.
        starts = [picks[at : at + 4] for at in range(0, size, 4)]
        finishes = [self._carried(span) @ np.vstack([start, picks[-1]]) for span, start in enumerate(starts)]
        rows = [starts[0][held] for held in _HELD_AT_ZERO[ends[0]]]
        rows += [finishes[-1][held] for held in _HELD_AT_ZERO[ends[1]]]
        for before, after in zip(finishes, starts[1:], strict=False):
            rows += [before[DEFLECTION], after[DEFLECTION], *(before - after)[ROTATION:SHEAR]]
        length, stiffness = max(loading.length for loading in loadings), stiffnesses[0]
        scale = np.tile([length**3 / stiffness, length**2 / stiffness, length, 1], len(loadings))
        system = np.array(rows)
        system[:, :-1] *= scale
        system /= np.abs(system[:, :-1]).max(axis=1, keepdims=True)
        self._starts = (np.linalg.solve(system[:, :-1], -system[:, -1]) * scale).reshape(-1, 4)

    @property
    def reactions(self) -> list[float]:
        leaving = self._starts[:, SHEAR]
        arriving = leaving - [loading.total for loading in self.loadings]
        return [float(after - before) for before, after in zip([0, *arriving], [*leaving, 0], strict=True)]

    @property
    def support_moments(self) -> list[float]:
        return [*map(float, self._starts[:, MOMENT]), float(self.moments(-1, self.loadings[-1].length))]

    def shears(self, span: int, x: ArrayLike) -> Figures:
        """Just past `x`, which runs from the span's start."""
        shears: Figures = self._starts[span, SHEAR] - _integral(self.loadings[span], np.asarray(x, float), 1)
        return shears

    def moments(self, span: int, x: ArrayLike) -> Figures:
        _, _, moment, shear = self._starts[span]
        at = np.asarray(x, float)
        moments: Figures = moment + shear * at - _integral(self.loadings[span], at, 2)
        return moments

    def deflections(self, span: int, x: ArrayLike) -> Figures:
        deflection, rotation, moment, shear = self._starts[span]
        at = np.asarray(x, float)
        bent = moment * at**2 / 2 + shear * at**3 / 6 - _integral(self.loadings[span], at, 4)
        deflections: Figures = deflection + rotation * at - bent / self.stiffnesses[span]
        return deflections

    def _carried(self, span: int) -> Figures:
        """The state at the span's end, from that at its start and from its loads."""
        loading, EI = self.loadings[span], self.stiffnesses[span]
        L = loading.length
        V, M, turn, sag = (_integral(loading, L, times) for times in (1, 2, 3, 4))
        return np.array(
            [
                [1, L, -(L**2) / (2 * EI), -(L**3) / (6 * EI), sag / EI],
                [0, 1, -L / EI, -(L**2) / (2 * EI), turn / EI],
                [0, 0, 1, L, -M],
                [0, 0, 0, 1, -V],
            ]
        )


def _integral(loading: Loading, x: Place, times: int) -> Place:
    """The load integrated so many times from the start, by Macaulay's brackets."""

    def past(place: float, power: int) -> Place:
        return (x >= place) * (x - place) ** power / factorial(power)

    total = 0 * x
    for start, end, w in loading.spread:
        total = total + w * (past(start, times) - past(end, times))
    for place, force in loading.points:
        total = total + force * past(place, times - 1)
    return total
