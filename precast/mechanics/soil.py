"""A rigid rectangular base on soil that takes no tension."""

from typing import NamedTuple

import numpy as np

CELLS, MOST_ROUNDS = 120, 40


class Pressure(NamedTuple):
    """A plane, mean + slope·place from the middle of the base, that counts only where it is positive."""

    sides: tuple[float, float]
    mean: float
    slopes: tuple[float, float]
    contact: float = 1

    @property
    def greatest(self) -> float:
        return self.mean + sum(abs(slope) * side / 2 for slope, side in zip(self.slopes, self.sides, strict=True))

    def across(self, axis: int, place: float) -> float:
        """The mean over the whole width, at this place along `axis`."""
        middle, rise = self.mean + self.slopes[axis] * place, abs(self.slopes[1 - axis]) * self.sides[1 - axis] / 2
        if middle >= rise:
            return middle
        return (middle + rise) ** 2 / (4 * rise) if middle > -rise else 0


def pressure_under(sides: tuple[float, float], force: float, moments: tuple[float, float]) -> Pressure | None:
    """A positive moment presses the far end of its axis. None where the force falls off the base, or nearly."""
    (a, b), area = sides, sides[0] * sides[1]
    e_x, e_y = (moment / (force * side) for moment, side in zip(moments, sides, strict=True))
    plane, contact = np.array([1, 12 * e_x, 12 * e_y]), 1.0
    if max(abs(e_x), abs(e_y)) > 0.48:
        return None
    if abs(e_x) + abs(e_y) > 1 / 6:
        line = (np.arange(CELLS) + 0.5) / CELLS - 0.5
        cells = np.stack([np.ones(CELLS**2), np.repeat(line, CELLS), np.tile(line, CELLS)])
        for _ in range(MOST_ROUNDS):
            bearing = cells[:, plane @ cells > 0]
            if bearing.shape[1] / CELLS**2 == contact and contact < 1:
                break
            contact = bearing.shape[1] / CELLS**2
            plane = np.linalg.solve(bearing @ bearing.T / CELLS**2, [1, e_x, e_y])
    mean, in_x, in_y = (float(term) * force / area for term in plane)
    return Pressure(sides, mean, (in_x / a, in_y / b), contact)
