"""Bond and anchorage of bars (9.3.2.1, 9.4.2)."""

from precast.calc.errors import not_negative, positive
from precast.calc.rules import rule, table
from precast.calc.text import Choice, label
from precast.calc.units import Area, Length, Millimetres, Ratio, Stress


class Bond(Choice):
    GOOD = "good", label("Good bond")
    POOR = "poor", label("Poor bond")


def surface_factor(f_yk: float) -> float:
    """η1: CA-25 is plain, CA-50 ribbed, and CA-60 indented."""
    return 1.0 if f_yk <= 250 else 2.25 if f_yk <= 500 else 1.4


@table("Factor of the bar's position", "NBR 6118 9.3.2.1", "eta_2")
def position_factor(bond: Bond) -> Ratio:
    return 1.0 if bond is Bond.GOOD else 0.7


@table("Factor of the bar's diameter", "NBR 6118 9.3.2.1", "eta_3")
def diameter_factor(phi: Millimetres) -> Ratio:
    return min((132 - phi) / 100, 1)


@rule("Bond strength", "NBR 6118 9.3.2.1", "f_bd")
def bond_strength(eta_1: Ratio, eta_2: Ratio, eta_3: Ratio, f_ctd: Stress) -> Stress:
    return eta_1 * eta_2 * eta_3 * f_ctd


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
