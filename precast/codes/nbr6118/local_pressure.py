"""Pressure on a small area, and the splitting under it (21.2)."""

from math import sqrt

from precast.calc.errors import positive
from precast.calc.rules import rule
from precast.calc.units import Area, Force, Length, Stress


@rule("Loaded area, sides counted up to 2:1", "NBR 6118 21.2.1", "A_c0")
def loaded_area(a_0: Length, b_0: Length) -> Area:
    positive(a_0=a_0, b_0=b_0)
    return min(a_0, 2 * b_0) * min(b_0, 2 * a_0)


@rule("Largest area of the same shape on the face", "NBR 6118 21.2.1", "A_c1")
def spread_area(A_c0: Area, a: Length, a_0: Length, b: Length, b_0: Length) -> Area:
    return A_c0 * min(a / a_0, b / b_0) ** 2


@rule("Resistance to local pressure", "NBR 6118 21.2.1", "F_Rd")
def local_resistance(A_c0: Area, A_c1: Area, f_cd: Stress) -> Force:
    return A_c0 * f_cd * min(sqrt(A_c1 / A_c0), 3.3)


@rule("Splitting force", "NBR 6118 21.2.1", "F_t", ours=True)
def splitting_force(F_d: Force, a_0: Length, a: Length) -> Force:
    return 0.3 * F_d * max(1 - a_0 / a, 0)
