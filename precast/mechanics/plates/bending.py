"""Kirchhoff's plate by the Ritz method, in Legendre polynomials that are made to meet the edges' conditions."""

from collections.abc import Sequence
from functools import cache, lru_cache
from typing import Any, NamedTuple

import numpy as np
from numpy.polynomial import legendre
from numpy.typing import NDArray

from precast.calc.errors import OutOfRange
from precast.calc.text import Text
from precast.mechanics.plates.panel import Panel, Place, Side, Support

Grid = NDArray[np.floating[Any]]

TERMS, TERMS_FOR_PATCHES = 14, 30
STATIONS = 81
# The moment has no finite value where a fixed edge meets a free one, so the very corners are left out.
CORNER = 4
_ZEROS = {Support.FREE: 0, Support.SIMPLE: 1, Support.FIXED: 2}


class Patch(NamedTuple):
    """A force spread evenly over a rectangle."""

    centre: Place
    sides: Place
    force: float


class Bent(NamedTuple):
    """Fields over an even grid, indexed [x, y]. Sagging is positive, and `sag` is the deflection times E·h³/12."""

    moments: tuple[Grid, Grid]
    twist: Grid
    sag: Grid

    def times(self, factor: float) -> "Bent":
        return Bent((factor * self.moments[0], factor * self.moments[1]), factor * self.twist, factor * self.sag)

    def plus(self, other: "Bent") -> "Bent":
        moments = self.moments[0] + other.moments[0], self.moments[1] + other.moments[1]
        return Bent(moments, self.twist + other.twist, self.sag + other.sag)

    def hogging(self, side: Side) -> float:
        """The greatest along an edge, as a size."""
        along = self.moments[1][:, -side.end] if side.axis else self.moments[0][-side.end]
        return max(-float(along[CORNER:-CORNER].min()), 0)


def at_centre(field: Grid) -> float:
    return float(field[STATIONS // 2, STATIONS // 2])


def bend(panel: Panel, poisson: float, load: float, patches: Sequence[Patch] = ()) -> Bent:
    """Under an even `load` and any patches."""
    if not panel.stands:
        raise OutOfRange(Text("A slab needs one fixed edge, or two that are supported"))
    if patches:
        return _solved(panel, poisson, load, patches, TERMS_FOR_PATCHES)
    return _under_unit_load(panel, poisson).times(load)


@lru_cache(maxsize=128)
def _under_unit_load(panel: Panel, poisson: float) -> Bent:
    return _solved(panel, poisson, 1, (), TERMS)


class _Shapes(NamedTuple):
    """The functions along one side, over [−1, 1]. `products[i, j]` integrates their i-th by their j-th derivatives."""

    integrals: Grid
    products: Grid
    sampled: Grid

    def over(self, low: float, high: float) -> Grid:
        ends = legendre.legval(np.clip([low, high], -1, 1), self.integrals)
        return np.asarray(ends[:, 1] - ends[:, 0])


@cache
def _shapes(ends: tuple[Support, ...], terms: int) -> _Shapes:
    vanishing = legendre.legfromroots([-1] * _ZEROS[ends[0]] + [1] * _ZEROS[ends[1]])
    series = np.zeros((terms + len(vanishing) - 1, terms))
    for degree in range(terms):
        product = legendre.legmul(vanishing, np.eye(terms)[degree])
        series[: len(product), degree] = product
    derivatives = [legendre.legder(series, order) for order in range(3)]
    points, weights = legendre.leggauss(len(series))
    values = np.array([legendre.legval(points, each) for each in derivatives])
    sampled = np.array([legendre.legval(np.linspace(-1, 1, STATIONS), each) for each in derivatives])
    return _Shapes(legendre.legint(series), np.einsum("iap,jbp,p->ijab", values, values, weights), sampled)


def _solved(panel: Panel, poisson: float, load: float, patches: Sequence[Patch], terms: int) -> Bent:
    x, y = (_shapes(panel.ends(axis), terms) for axis in range(2))
    a, b = (span / 2 for span in panel.spans)
    coupling = np.kron(x.products[2, 0], y.products[0, 2])
    stiffness = (
        np.kron(x.products[2, 2], y.products[0, 0]) / a**4
        + np.kron(x.products[0, 0], y.products[2, 2]) / b**4
        + (poisson * (coupling + coupling.T) + 2 * (1 - poisson) * np.kron(x.products[1, 1], y.products[1, 1]))
        / (a * b) ** 2
    )
    work = load * np.outer(x.over(-1, 1), y.over(-1, 1))
    for (x0, y0), (u, v), force in patches:
        along = x.over((x0 - u / 2) / a - 1, (x0 + u / 2) / a - 1)
        work += force / (u * v) * np.outer(along, y.over((y0 - v / 2) / b - 1, (y0 + v / 2) / b - 1))
    amounts = np.linalg.solve(stiffness, work.ravel()).reshape(terms, terms)

    def derivative(in_x: int, in_y: int) -> Grid:
        return np.asarray(x.sampled[in_x].T @ amounts @ y.sampled[in_y] / (a**in_x * b**in_y))

    w_xx, w_yy = derivative(2, 0), derivative(0, 2)
    moments = -(w_xx + poisson * w_yy), -(w_yy + poisson * w_xx)
    return Bent(moments, -(1 - poisson) * derivative(1, 1), (1 - poisson**2) * derivative(0, 0))
