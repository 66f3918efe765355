"""Plane frames by the stiffness method, with rotational springs and rigid arms at the members' ends.

x runs to the right, y upward, and rotations anticlockwise. A member's own y is to the left of the way from its start
to its end, and its moment is positive where it stretches the other side: sagging, for a beam drawn to the right.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from math import inf, pi
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray
from scipy.linalg import cho_solve_banded, cholesky_banded

Array = NDArray[np.float64]

MOST_ITERATIONS = 60
SETTLED = 1e-8
LEAST_PIVOT = 1e-11
SERIES_BELOW = 0.02
END_ROTATIONS = np.eye(6)[[2, 5]]


class Unstable(ArithmeticError):
    """The frame is a mechanism, or its loads buckle it."""


class Member(NamedTuple):
    """A spring of zero is a pin. An arm is the rigid length from a node to that end's spring."""

    start: int
    end: int
    EA: float
    EI: float
    springs: tuple[float, float] = (inf, inf)
    arms: tuple[float, float] = (0, 0)


@dataclass(frozen=True, slots=True)
class Loads:
    """Fx, Fy and M at each node, and a line load along each member's own y.

    `slack` is the angle by which each end had already turned when its joint was made.
    """

    nodal: Array
    line: Array
    slack: Array

    def __add__(self, other: "Loads") -> "Loads":
        return Loads(self.nodal + other.nodal, self.line + other.line, self.slack + other.slack)

    def __rmul__(self, factor: float) -> "Loads":
        return Loads(factor * self.nodal, factor * self.line, factor * self.slack)


class PlaneFrame:
    """`supports` gives the rotational stiffness at each node that is held in place."""

    def __init__(
        self, nodes: Sequence[tuple[float, float]], members: Sequence[Member], supports: Mapping[int, float]
    ) -> None:
        self.nodes, self.members, self.supports = np.array(nodes, dtype=float), members, supports
        self.ends = np.array([(member.start, member.end) for member in members])
        self.EA, self.EI = np.array([(member.EA, member.EI) for member in members], dtype=float).T
        self.arms = np.array([member.arms for member in members], dtype=float)
        run = self.nodes[self.ends[:, 1]] - self.nodes[self.ends[:, 0]]
        self.directions = run / np.hypot(*run.T)[:, None]
        self.lengths = np.hypot(*run.T) - self.arms.sum(axis=1)
        springs = np.array([member.springs for member in members], dtype=float)
        self._give = 1 / (1 + springs * (self.lengths / self.EI)[:, None])  # 0 where rigid, 1 where pinned
        self._dofs = (3 * self.ends[:, :, None] + np.arange(3)).reshape(-1, 6)
        (c, s), (a, b) = self.directions.T, self.arms.T
        self._stretch = np.stack([-c, -s, 0 * c, c, s, 0 * c], axis=1)
        self._chord = np.stack([s, -c, -a, -s, c, -b], axis=1) / self.lengths[:, None]
        self._turns = END_ROTATIONS - self._chord[:, None, :]

    def no_loads(self) -> Loads:
        return Loads(np.zeros((len(self.nodes), 3)), np.zeros(len(self.members)), np.zeros((len(self.members), 2)))

    def lumped(self, loads: Loads) -> Array:
        """Fx, Fy and M at each node, with the line loads brought there as by simple spans."""
        (c, s), (a, b), half = self.directions.T, self.arms.T, self.lengths / 2
        shares = [-s * (half + a), c * (half + a), a * (half + a / 2), -s * (half + b), c * (half + b)]
        forces = loads.line[:, None] * np.stack([*shares, -b * (half + b / 2)], axis=1)
        return loads.nodal + self._gathered(forces).reshape(-1, 3)

    def solve(self, loads: Loads, *, second_order: bool = False) -> "Response":
        """In second order, equilibrium is the displaced frame's, and axial force changes each member's bending."""
        response = self._solve(loads, np.zeros(len(self.members)))
        if not second_order:
            return response
        for _ in range(MOST_ITERATIONS):
            before, response = response, self._solve(loads, response.tension)
            if np.abs(response.tension - before.tension).max() <= SETTLED * np.abs(before.tension).max():
                return response
        raise Unstable

    def _solve(self, loads: Loads, tension: Array) -> "Response":
        unit = (self.EI / self.lengths)[:, None]
        near, far = _stability_functions(-tension * self.lengths**2 / self.EI)
        bending = np.stack([near, far, far, near], axis=1).reshape(-1, 2, 2)
        fixed_end = (loads.line * self.lengths**2 / (2 * (near + far)))[:, None] * (-1, 1) / unit
        # Each end turns against its chord by `follows` times its node's turn, plus `loaded`.
        held = (1 - self._give)[:, :, None] * np.eye(2)
        balance = held + self._give[:, :, None] * bending
        if (np.linalg.det(balance) <= 0).any():
            raise Unstable
        follows = np.linalg.solve(balance, held)
        loaded = -_times(follows, loads.slack) - _times(np.linalg.inv(balance), self._give * fixed_end)

        stiffness = self._turns.transpose(0, 2, 1) @ (unit[:, :, None] * bending @ follows) @ self._turns
        stiffness += _outer(self._stretch, self.EA / self.lengths) + _outer(self._chord, tension * self.lengths)
        locked = _times(self._turns.transpose(0, 2, 1), unit * (_times(bending, loaded) + fixed_end))
        displacements = self._displacements(stiffness, self.lumped(loads).ravel() - self._gathered(locked))

        turns = _times(self._turns, displacements[self._dofs])
        slopes = _times(follows, turns) + loaded
        moments = unit * (_times(bending, slopes) + fixed_end) * (-1, 1)
        pulls = self.EA / self.lengths * (self._stretch * displacements[self._dofs]).sum(axis=1)
        return Response(self, loads, displacements.reshape(-1, 3), pulls, moments, slopes, turns - slopes)

    def _gathered(self, at_ends: Array) -> Array:
        return np.bincount(self._dofs.ravel(), at_ends.ravel(), 3 * len(self.nodes)).astype(float)

    def _displacements(self, stiffness: Array, forces: Array) -> Array:
        springs = np.zeros(len(forces))
        for node, spring in self.supports.items():
            springs[3 * node : 3 * node + 3] = inf, inf, spring
        free = np.isfinite(springs)
        rows, columns = np.broadcast_arrays(self._dofs[:, :, None], self._dofs[:, None, :])
        kept = (rows >= columns) & free[rows] & free[columns]
        band = np.zeros((int(np.ptp(self._dofs, axis=1).max()) + 1, len(forces)))
        np.add.at(band, ((rows - columns)[kept], columns[kept]), stiffness[kept])
        band[0] += np.where(free, springs, 1)
        try:
            factor = cholesky_banded(band, lower=True)
        except ValueError:  # LinAlgError is one
            raise Unstable from None
        if (factor[0] ** 2 < LEAST_PIVOT * band[0]).any():
            raise Unstable
        return np.asarray(cho_solve_banded((factor, True), forces * free))


class Response(NamedTuple):
    """By node: `displacements`. By member: `tension`. By member and end, at its spring: the rest.

    `slopes` are against the member's chord, and `openings` are the angles between the nodes and the ends.
    """

    frame: PlaneFrame
    loads: Loads
    displacements: Array
    tension: Array
    moments: Array
    slopes: Array
    openings: Array

    def moments_at(self, shares: Array) -> Array:
        """For each member, at these shares of its length. Its own bow under axial force is left out."""
        span = (self.loads.line * self.frame.lengths**2 / 2)[:, None] * shares * (1 - shares)
        return np.asarray(self.moments[:, :1] * (1 - shares) + self.moments[:, 1:] * shares - span)

    def shears_at(self, shares: Array) -> Array:
        lengths = self.frame.lengths[:, None]
        return np.asarray(np.diff(self.moments) / lengths + self.loads.line[:, None] * lengths * (shares - 0.5))

    def line_of(self, index: int, shares: Array) -> tuple[Array, Array]:
        """Points along one member, and how far each has moved."""
        frame, rest = self.frame, 1 - shares
        along, length, arms = frame.directions[index], frame.lengths[index], frame.arms[index] * (1, -1)
        across, at_nodes = np.array([-along[1], along[0]]), self.displacements[frame.ends[index]]
        blend = np.stack([rest, shares], axis=1)
        places = blend @ (frame.nodes[frame.ends[index]] + np.outer(arms, along))
        chord = blend @ (at_nodes[:, :2] + np.outer(arms * at_nodes[:, 2], across))
        bow = length * shares * rest * (self.slopes[index, 0] * rest - self.slopes[index, 1] * shares)
        bow += self.loads.line[index] * length**4 * (shares * rest) ** 2 / (24 * frame.EI[index])
        return places, chord + np.outer(bow, across)


def _stability_functions(squeeze: Array) -> tuple[Array, Array]:
    """The 4 and the 2 of a beam's stiffness, under a compression of `squeeze` times EI / L²."""
    if (squeeze >= 4 * pi**2).any():
        raise Unstable
    slight = np.abs(squeeze) < SERIES_BELOW
    u = np.sqrt(np.where(slight, 1, squeeze).astype(complex))
    total, difference = u**2 * np.tan(u / 2) / (2 * np.tan(u / 2) - u), u / np.tan(u / 2)
    near = np.where(slight, 4 - 2 * squeeze / 15 - 11 * squeeze**2 / 6300, (total + difference).real / 2)
    far = np.where(slight, 2 + squeeze / 30 + 13 * squeeze**2 / 12600, (total - difference).real / 2)
    return near, far


def _times(matrices: Array, vectors: Array) -> Array:
    return (matrices @ vectors[:, :, None])[:, :, 0]


def _outer(vectors: Array, factors: Array) -> Array:
    return factors[:, None, None] * vectors[:, :, None] * vectors[:, None, :]
