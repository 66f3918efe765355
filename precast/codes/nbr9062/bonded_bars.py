"""Bars bonded into drilled holes with resin (7.2.2.4)."""

from math import floor

from precast.calc.checks import ROUNDING
from precast.calc.errors import positive
from precast.calc.rules import rule, table
from precast.calc.units import Area, Force, Length, Millimetres, Ratio, Stress

# In bar diameters.
SHALLOWEST, DEEPEST, WIDEST_HOLE, NEAREST = 8, 20, 1.5, 4


@table("Factor for a near edge", "NBR 9062 7.2.2.4", "k_e")
def edge_factor(c: Length, phi: Millimetres) -> Ratio:
    positive(c=c, phi=phi)
    if c / phi > 7 + ROUNDING:
        return 1
    return {5: 0.75, 6: 0.80, 7: 0.90}.get(floor(c / phi + ROUNDING), 0.70)


@table("Factor for a near bar", "NBR 9062 7.2.2.4", "k_s")
def neighbour_factor(s: Length, phi: Millimetres) -> Ratio:
    positive(s=s, phi=phi)
    return 1 if s / phi > 14 + ROUNDING else 0.70 + 0.02 * max(s / phi - NEAREST, 0)


@rule("Resistance of the bonded bar", "NBR 9062 7.2.2.4", "F_Rd")
def bonded_resistance(k: Ratio, A_s: Area, f_yd: Stress) -> Force:
    return k * A_s * f_yd
