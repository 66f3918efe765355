"""Reinforcing steel (8.3)."""

from math import pi

from precast.calc.errors import positive
from precast.calc.rules import rule
from precast.calc.units import Ratio, Stress

E_S = 210_000
DENSITY_KG_PER_M3 = 7850


def bar_area(diameter: float) -> float:
    return pi * diameter**2 / 4


@rule("Design yield strength", "NBR 6118 12.3.1", "f_yd")
def design_yield(f_yk: Stress, gamma_s: Ratio) -> Stress:
    positive(f_yk=f_yk, gamma_s=gamma_s)
    return f_yk / gamma_s
