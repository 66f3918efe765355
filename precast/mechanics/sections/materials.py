"""The shapes of the stress–strain laws. A standard supplies their figures."""

from typing import NamedTuple

Moments = tuple[float, float, float]
GAUSS = ((0.5 - 0.15**0.5, 5 / 18), (0.5, 8 / 18), (0.5 + 0.15**0.5, 5 / 18))
NEARLY_UNIFORM = 0.01


class Concrete(NamedTuple):
    """σ = peak·(1 − (1 − ε/peak_strain)^exponent), then level, and no tension. `modulus` serves elastic analysis."""

    modulus: float
    peak: float
    peak_strain: float
    ultimate_strain: float
    exponent: float

    def moments(self, low: float, high: float) -> Moments:
        """∫σ dt, ∫σ·t dt and ∫σ·t² dt, exactly, as the strain grows from `low` at t = 0 to `high` at t = 1."""
        _, peak, peak_strain, _, exponent = self
        if high <= 0:
            return 0, 0, 0
        if low >= peak_strain:
            return peak, peak / 2, peak / 3
        start, first = (low / (low - high), 1.0) if low < 0 else (0.0, 1 - low / peak_strain)
        end, last = ((peak_strain - low) / (high - low), 0.0) if high > peak_strain else (1.0, 1 - high / peak_strain)
        i0, i1, i2 = _power_moments(first, last, exponent)
        curved, square = end - start, start * start
        return (
            peak * (1 - start - curved * i0),
            peak * ((1 - square) / 2 - curved * (start * i0 + curved * i1)),
            peak * ((1 - square * start) / 3 - curved * (square * i0 + curved * (2 * start * i1 + curved * i2))),
        )


class Steel(NamedTuple):
    """Elastic to `yield_stress`, then rising at the slope `hardening`. `strain_limit` leaves any prestrain out."""

    modulus: float
    yield_stress: float
    strain_limit: float
    hardening: float = 0

    def stress(self, strain: float) -> float:
        modulus, yield_stress, _, hardening = self
        elastic = modulus * strain
        if -yield_stress <= elastic <= yield_stress:
            return elastic
        plateau = yield_stress if strain > 0 else -yield_stress
        return plateau + hardening * (strain - plateau / modulus)


def _power_moments(first: float, last: float, n: float) -> Moments:
    """∫uⁿ·tᵏ dt for k = 0, 1, 2, as u falls linearly from `first` to `last`."""
    rise = last - first
    if n == 2:
        a, b, c = first * first, 2 * first * rise, rise * rise
        return a + b / 2 + c / 3, a / 2 + b / 3 + c / 4, a / 3 + b / 4 + c / 5
    if -rise <= NEARLY_UNIFORM * first:
        # The closed form would lose its digits here, where three Gauss points lose none.
        i0, i1, i2 = (sum(weight * (first + rise * t) ** n * t**k for t, weight in GAUSS) for k in range(3))
        return i0, i1, i2
    a, b = first ** (n + 1), last ** (n + 1)
    p1, p2, p3 = (b - a) / (n + 1), (b * last - a * first) / (n + 2), (b * last * last - a * first * first) / (n + 3)
    return p1 / rise, (p2 - first * p1) / rise**2, (p3 - 2 * first * p2 + first * first * p1) / rise**3
