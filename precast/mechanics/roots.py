"""One root of a continuous function, without the start-up time of SciPy."""

from collections.abc import Callable

MOST_STEPS = 200


def root(function: Callable[[float], float], low: float, high: float, tolerance: float) -> float | None:
    """Chandrupatla's method: inverse quadratic steps where they are safe, else halving. None if no sign changes."""
    a, b = high, low
    fa, fb = function(a), function(b)
    if fb == 0 or fa == 0:
        return b if fb == 0 else a
    if (fa > 0) == (fb > 0):
        return None
    share = 0.5
    for _ in range(MOST_STEPS):
        x = a + share * (b - a)
        fx = function(x)
        if (fx > 0) == (fa > 0):
            c, fc = a, fa
        else:
            c, fc, b, fb = b, fb, a, fa
        a, fa = x, fx
        if fa == 0 or abs(b - a) <= 2 * tolerance:
            break
        along, rise = (a - b) / (c - b), (fa - fb) / (fc - fb)
        if rise * rise < along and (1 - rise) * (1 - rise) < 1 - along:
            share = fa / (fb - fa) * fc / (fb - fc) + (c - a) / (b - a) * fa / (fc - fa) * fb / (fc - fb)
            least = tolerance / abs(b - a)
            if share < least:
                return a + share * (b - a)
            share = min(share, 1 - least)
        else:
            share = 0.5
    return a if abs(fa) < abs(fb) else b
