"""The cracking moment, and the width of cracks (17.3.1, 17.3.3)."""

from math import sqrt

from precast.calc.checks import Criterion
from precast.calc.errors import not_negative, positive
from precast.calc.rules import rule
from precast.calc.units import MM, Area, Inertia, Length, Millimetres, Moment, Ratio, SectionModulus, Stress
from precast.codes.nbr6118.steel import E_S

ALPHA_RECTANGLE = 1.5
CRACKED_MODULAR_RATIO = 15
REACH_IN_DIAMETERS = 7.5

CRACK_WIDTH = Criterion("Crack width", "crack_width", "NBR 6118 17.3.3.2", MM)


def shape_factor(shape: str) -> float:
    """α, by a shape's name. One that the standard does not list takes the lowest, that of a T."""
    return {"rectangle": ALPHA_RECTANGLE, "stair": ALPHA_RECTANGLE, "i": 1.3, "inverted_t": 1.3}.get(shape, 1.2)


@rule("Cracking moment", "NBR 6118 17.3.1", "M_r")
def cracking_moment(alpha: Ratio, f_ct: Stress, I_c: Inertia, y_t: Length) -> Moment:
    positive(y_t=y_t)
    return alpha * f_ct * I_c / y_t


@rule("Neutral axis of the cracked rectangle", "NBR 6118 17.3", "x_II")
def cracked_axis(alpha_e: Ratio, A_s_tot: Area, d_m: Length, b: Length) -> Length:
    """`d_m` is the depth of the centroid of all the bars."""
    return alpha_e * A_s_tot / b * (sqrt(1 + 2 * b * d_m / (alpha_e * A_s_tot)) - 1)


@rule("Inertia of the cracked section", "NBR 6118 17.3", "I_II")
def cracked_inertia(b: Length, x_II: Length, alpha_e: Ratio, A_s: Area, d: Length, A_s2: Area, d_2: Length) -> Inertia:
    return b * x_II**3 / 3 + alpha_e * (A_s * (d - x_II) ** 2 + A_s2 * (x_II - d_2) ** 2)


@rule("Neutral axis of the cracked T section", "NBR 6118 17.3", "x_II")
def flanged_cracked_axis(A_e: Area, S_e: SectionModulus, b_w: Length) -> Length:
    """`A_e` is the overhangs and the steel times αe, and `S_e` their moment about the compressed face."""
    return (sqrt(A_e**2 + 2 * b_w * S_e) - A_e) / b_w


@rule("Inertia of the cracked T section", "NBR 6118 17.3", "I_II")
def flanged_cracked_inertia(I_w: Inertia, b_f: Length, b_w: Length, h_f: Length, x_II: Length) -> Inertia:
    return I_w + (b_f - b_w) * h_f * (h_f**2 / 12 + (x_II - h_f / 2) ** 2)


@rule("Steel stress in the cracked section", "NBR 6118 17.3.3.2", "sigma_s")
def cracked_steel_stress(alpha_e: Ratio, M: Moment, d: Length, x_II: Length, I_II: Inertia) -> Stress:
    positive(I_II=I_II)
    return alpha_e * M * (d - x_II) / I_II


@rule("Steel over the concrete around it", "NBR 6118 17.3.3.2", "rho_r")
def surrounding_ratio(A_s: Area, A_cr: Area) -> Ratio:
    positive(A_s=A_s, A_cr=A_cr)
    return A_s / A_cr


@rule("Crack width", "NBR 6118 17.3.3.2", "w_k")
def crack_width(phi: Millimetres, eta_1: Ratio, sigma_s: Stress, f_ctm: Stress, rho_r: Ratio) -> Millimetres:
    not_negative(sigma_s=sigma_s)
    return phi / (12.5 * eta_1) * sigma_s / E_S * min(3 * sigma_s / f_ctm, 4 / rho_r + 45)
