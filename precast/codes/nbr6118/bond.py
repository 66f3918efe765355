"""Bond and anchorage of bars, and their laps (9.3.2.1, 9.4.2, 9.5.2, 18.3.2.4)."""

from math import pi

from precast.calc.checks import Criterion
from precast.calc.errors import not_negative, positive
from precast.calc.rules import rule, table
from precast.calc.text import Choice, label
from precast.calc.units import CM, Area, Length, Millimetres, Ratio, Share, Stress

RIBBED, HOOKED = 2.25, 0.7
THICKEST_LAPPED = 32
_LAP_FACTORS = (0.2, 1.2), (0.25, 1.4), (1 / 3, 1.6), (0.5, 1.8)

ANCHORAGE = Criterion("Anchorage", "anchorage", "NBR 6118 9.4.2.5", CM, detailing=True)
END_ANCHORAGE = Criterion("Anchorage in the support", "end_anchorage", "NBR 6118 18.3.2.4.1", CM, detailing=True)


class Bond(Choice):
    GOOD = "good", label("Good bond")
    POOR = "poor", label("Poor bond")


def surface_factor(f_yk: float) -> float:
    """η1: CA-25 is plain, CA-50 ribbed, and CA-60 indented."""
    return 1.0 if f_yk <= 250 else RIBBED if f_yk <= 500 else 1.4


@table("Factor of the bar's position", "NBR 6118 9.3.2.1", "eta_2")
def position_factor(bond: Bond) -> Ratio:
    return 1.0 if bond is Bond.GOOD else 0.7


@table("Factor of the bar's diameter", "NBR 6118 9.3.2.1", "eta_3")
def diameter_factor(phi: Millimetres) -> Ratio:
    return min((132 - phi) / 100, 1)


@rule("Bond strength", "NBR 6118 9.3.2.1", "f_bd")
def bond_strength(eta_1: Ratio, eta_2: Ratio, eta_3: Ratio, f_ctd: Stress) -> Stress:
    return eta_1 * eta_2 * eta_3 * f_ctd


def ribbed_bond_strength(phi: float, bond: Bond, f_ctd: float) -> float:
    return bond_strength(RIBBED, position_factor(bond), diameter_factor(phi), f_ctd)


@rule("Basic anchorage length", "NBR 6118 9.4.2.4", "l_b")
def bonded_length(phi: Millimetres, f_yd: Stress, f_bd: Stress) -> Length:
    """Without the floor of 25 diameters that came in 2014."""
    positive(phi=phi, f_bd=f_bd)
    return phi * f_yd / (4 * f_bd)


@rule("Basic anchorage length", "NBR 6118 9.4.2.4", "l_b")
def basic_anchorage_length(phi: Millimetres, f_yd: Stress, f_bd: Stress) -> Length:
    positive(phi=phi, f_bd=f_bd)
    return max(phi * f_yd / (4 * f_bd), 25 * phi)


@rule("Anchorage length needed", "NBR 6118 9.4.2.5", "l_b_nec")
def anchorage_length(
    alpha: Ratio, l_b: Length, A_s_calc: Area, A_s_ef: Area, phi: Millimetres, l_0: Length = 100
) -> Length:
    positive(A_s_ef=A_s_ef)
    not_negative(A_s_calc=A_s_calc)
    return max(alpha * l_b * A_s_calc / A_s_ef, 0.3 * l_b, 10 * phi, l_0)


def bond_at(level: float, h: float, lowest: float = 300) -> Bond:
    """Of a level bar so far above the soffit."""
    return Bond.GOOD if level <= (lowest if h < 600 else h - 300) else Bond.POOR


@table("Factor of the share of bars lapped", "NBR 6118 Table 9.4", "alpha_0t")
def lap_factor(share: Share) -> Ratio:
    return next((factor for most, factor in _LAP_FACTORS if share <= most), 2.0)


@rule("Lap in tension", "NBR 6118 9.5.2.2", "l_0t")
def tension_lap(alpha_0t: Ratio, l_b_nec: Length, l_b: Length, phi: Millimetres, l_0: Length = 200) -> Length:
    return max(alpha_0t * l_b_nec, 0.3 * alpha_0t * l_b, 15 * phi, l_0)


@rule("Lap in compression", "NBR 6118 9.5.2.3", "l_0c")
def compression_lap(l_b_nec: Length, l_b: Length, phi: Millimetres, l_0: Length = 200) -> Length:
    return max(l_b_nec, 0.6 * l_b, 15 * phi, l_0)


def pin_diameter(phi: float) -> float:
    """Round which a ribbed bar is hooked (Table 9.1)."""
    return (5 if phi < 20 else 8) * phi


@rule("Length that a right-angle hook adds", "NBR 6118 9.4.2.3", "l_h")
def hook_length(phi: Millimetres, D: Millimetres, n: Ratio = 8) -> Length:
    return n * phi + pi * (D + phi) / 4


@rule("Least length inside an end support", "NBR 6118 18.3.2.4.1", "l_be")
def end_anchorage(l_b_nec: Length, D: Millimetres, phi: Millimetres, l_0: Length = 60) -> Length:
    return max(l_b_nec, D / 2 + 5.5 * phi, l_0)
