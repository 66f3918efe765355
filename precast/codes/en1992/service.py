"""Crack width and deflection (7.3, 7.4)."""

from math import pow

from precast.calc.checks import Criterion
from precast.calc.errors import positive
from precast.calc.rules import rule, table
from precast.calc.units import MM, Area, Inertia, Length, Millimetres, Moment, Ratio, Rigidity, Strain, Stress
from precast.codes.en1992.detailing import ExposureClass

LATER_SPANS, CAMBER_SPANS = 500, 250

LATER_DEFLECTION = Criterion("Deflection after the finishes", "later_deflection", "EN 1992-1-1 7.4.1", MM)


@table("Greatest crack width", "EN 1992-1-1 Table 7.1NF", "w_max")
def crack_width_limit(exposure: ExposureClass) -> Millimetres:
    if exposure in (ExposureClass.X0, ExposureClass.XC1):
        return 0.4
    return 0.3 if exposure.startswith("XC") else 0.2


@rule("Steel over the concrete around it", "EN 1992-1-1 7.3.4", "rho_p_eff")
def surrounding_ratio(A_s: Area, b: Length, h: Length, d: Length, x_II: Length) -> Ratio:
    positive(A_s=A_s)
    return A_s / (b * min(2.5 * (h - d), (h - x_II) / 3, h / 2))


@table("Factor of the cover", "EN 1992-1-1 7.3.4 (NA)", "k_3")
def cover_factor(c: Millimetres) -> Ratio:
    return 3.4 * pow(25 / max(c, 25), 2 / 3)


@rule("Greatest spacing of cracks", "EN 1992-1-1 7.3.4", "s_r_max")
def crack_spacing(k_3: Ratio, c: Millimetres, phi: Millimetres, rho_p_eff: Ratio) -> Millimetres:
    return k_3 * c + 0.17 * phi / rho_p_eff


@rule("Mean strain of the steel over the concrete's", "EN 1992-1-1 7.3.4", "Delta_epsilon")
def slip_strain(
    sigma_s: Stress, f_ctm: Stress, alpha_e: Ratio, rho_p_eff: Ratio, E_s: Stress, k_t: Ratio = 0.4
) -> Strain:
    return max(sigma_s - k_t * f_ctm * (1 + alpha_e * rho_p_eff) / rho_p_eff, 0.6 * sigma_s) / E_s


@rule("Crack width", "EN 1992-1-1 7.3.4", "w_k")
def crack_width(s_r_max: Millimetres, Delta_epsilon: Strain) -> Millimetres:
    return s_r_max * Delta_epsilon


@rule("Share of the cracked state", "EN 1992-1-1 7.4.3", "zeta")
def cracked_share(beta: Ratio, M_cr: Moment, M: Moment) -> Ratio:
    return 1 - beta * (M_cr / M) ** 2


@rule("Equivalent stiffness", "EN 1992-1-1 7.4.3", "EI_eq")
def interpolated_stiffness(E: Stress, zeta: Ratio, I_c: Inertia, I_II: Inertia) -> Rigidity:
    """That which gives the deflection interpolated between the two states."""
    return E / (zeta / I_II + (1 - zeta) / I_c)
