"""Pieces stacked in the yard (10.2.4)."""

from precast.calc.errors import positive
from precast.calc.rules import rule
from precast.calc.units import Area, AreaLoad, Force, Length, Ratio, Stress

SAFETY_AGAINST_TOPPLING = 1.5


@rule("Load on each support of the stack", "NBR 9062 10.2.4", "R")
def support_load(n: Ratio, W: Force, n_s: Ratio) -> Force:
    positive(n=n, W=W, n_s=n_s)
    return n * W / n_s


@rule("Contact stress", "NBR 9062 10.2.4.1", "sigma")
def batten_stress(R: Force, a: Length, b: Length) -> Stress:
    return R / (a * b)


@rule("Greatest contact stress", "NBR 9062 10.2.4.1", "sigma_lim")
def batten_limit(k: Ratio, f_cj: Stress) -> Stress:
    return k * f_cj


@rule("Pressure on the soil", "NBR 9062 10.2.4.2", "sigma_s")
def soil_pressure(R: Force, A: Area) -> AreaLoad:
    return R / A


@rule("Safety against toppling", "NBR 9062 10.2", "FS", ours=True)
def toppling_safety(b: Length, n: Ratio, h: Length) -> Ratio:
    return b / (0.1 * n * h)
