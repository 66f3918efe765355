"""Columns: least moment, local second-order effects, and limits on their steel (11.3.3.4.3, 15.8, 17.3.5.3, 18.4)."""

from math import exp, pow, sqrt

from precast.calc.checks import Criterion
from precast.calc.errors import positive
from precast.calc.rules import rule, table
from precast.calc.units import (
    CM,
    CM2,
    MM,
    Area,
    Curvature,
    Force,
    Inertia,
    Length,
    Millimetres,
    Moment,
    Ratio,
    Rigidity,
    Span,
    Stress,
)

APPROXIMATE_CURVATURE_SLENDERNESS, OWN_CURVE_SLENDERNESS, GREATEST_SLENDERNESS = 90, 140, 200
GAMMA_F3 = OWN_CURVE_PEAK = 1.1
LIGHT_AXIAL_RATIO = 0.1
LEAST_SIDE, LEAST_AREA = 14 * CM, 360 * CM2
WALL_RATIO = 5
THINNEST_TIE = 5
WIDEST_BAR_SPACING = 400
TIE_REACH_IN_DIAMETERS = 20

STRENGTH = Criterion("Axial force with bending both ways", "column_strength", "NBR 6118 17.2")
SLENDERNESS = Criterion("Slenderness", "column_slenderness", "NBR 6118 15.8.1", detailing=True)
APPROXIMATE_METHOD = Criterion(
    "Slenderness for the approximate methods", "approximate_method", "NBR 6118 15.8.3.3", detailing=True
)
NON_SWAY = Criterion("Sway of the frames", "non_sway", "NBR 6118 15.5.2", strict=True)
SIDE = Criterion("Least side of a column", "column_side", "NBR 6118 13.2.3", CM, detailing=True)
AREA = Criterion("Least area of a column", "column_area", "NBR 6118 13.2.3", CM2, detailing=True)
LEAST_STEEL = Criterion("Least steel in a column", "column_least_steel", "NBR 6118 17.3.5.3.1", CM2, detailing=True)
GREATEST_STEEL = Criterion(
    "Greatest amount of steel", "column_greatest_steel", "NBR 6118 17.3.5.3.2", CM2, detailing=True
)
TIE_SPACING = Criterion("Spacing of the ties", "tie_spacing", "NBR 6118 18.4.3", CM, detailing=True)
TIE_DIAMETER = Criterion("Diameter of the ties", "tie_diameter", "NBR 6118 18.4.3", MM, detailing=True)


@table("Further factor on a narrow column's forces", "NBR 6118 13.2.3", "gamma_n")
def narrow_column_factor(b: Length) -> Ratio:
    return max(1.95 - 0.05 * b / CM, 1)


@rule("Design axial force", "NBR 6118 11.7.1", "N_d")
def design_force(gamma_f: Ratio, gamma_n: Ratio, N_k: Force) -> Force:
    return gamma_f * gamma_n * N_k


@rule("Effective length", "NBR 6118 15.6", "l_e")
def effective_length(l: Span, h_beam: Length, h: Length) -> Span:
    return min(l - h_beam + h, l)


@rule("Factor of the moments' shape", "NBR 6118 15.8.2", "alpha_b")
def braced_moment_factor(M_A: Moment, M_B: Moment) -> Ratio:
    return max(0.6 + 0.4 * M_B / M_A, 0.4)


@rule("Factor of the moments' shape", "NBR 6118 15.8.2", "alpha_b")
def cantilever_moment_factor(M_A: Moment, M_C: Moment) -> Ratio:
    return min(max(0.8 + 0.2 * M_C / M_A, 0.85), 1)


@rule("Slenderness", "NBR 6118 15.8.2", "lambda")
def slenderness(l_e: Span, I_c: Inertia, A_c: Area) -> Ratio:
    positive(I_c=I_c, A_c=A_c)
    return l_e / sqrt(I_c / A_c)


@rule("Slenderness below which second-order effects are ignored", "NBR 6118 15.8.2", "lambda_1")
def slenderness_threshold(M_1d: Moment, N_d: Force, h: Length, alpha_b: Ratio) -> Ratio:
    positive(N_d=N_d)
    return min(max((25 + 12.5 * M_1d / (N_d * h)) / alpha_b, 35), 90)


@rule("Least first-order moment", "NBR 6118 11.3.3.4.3", "M_1d_min")
def least_moment(N_d: Force, h: Length, e_0: Length = 15) -> Moment:
    return N_d * (e_0 + 0.03 * h)


@rule("Reduced axial force", "NBR 6118 15.8.3.3.2", "nu")
def reduced_axial_force(N_d: Force, A_c: Area, f_cd: Stress) -> Ratio:
    return N_d / (A_c * f_cd)


@rule("Curvature of the critical section", "NBR 6118 15.8.3.3.2", "kappa")
def approximate_curvature(h: Length, nu: Ratio) -> Curvature:
    return 0.005 / (h * max(nu + 0.5, 1))


@rule("Moment with second-order effects", "NBR 6118 15.8.3.3.2", "M_d_tot")
def total_moment(alpha_b: Ratio, M_1d: Moment, N_d: Force, l_e: Span, kappa: Curvature) -> Moment:
    return max(alpha_b * M_1d + N_d * l_e**2 / 10 * kappa, M_1d)


@table("Moment with second-order effects, by approximate stiffness", "NBR 6118 15.8.3.3.3", "M_d_tot")
def total_moment_by_stiffness(alpha_b: Ratio, M_1d: Moment, N_d: Force, l_e: Span, h: Length) -> Moment:
    """The moment at which κ = 32·ν·(1 + 5·M/(h·Nd)) gives that same moment back."""
    a, b, c = 5 * h, h**2 * N_d - N_d * l_e**2 / 320 - 5 * h * alpha_b * M_1d, -N_d * h**2 * alpha_b * M_1d
    return max((sqrt(b**2 - 4 * a * c) - b) / (2 * a), M_1d)


@rule("Sum of the two moments' shares", "NBR 6118 17.2.5", "Sigma")
def biaxial_interaction(M_x: Moment, M_Rx: Moment, M_y: Moment, M_Ry: Moment) -> Ratio:
    positive(M_Rx=M_Rx, M_Ry=M_Ry)
    return pow(M_x / M_Rx, 1.2) + pow(M_y / M_Ry, 1.2)


@rule("Buckling load for creep", "NBR 6118 15.8.4", "N_e")
def euler_load(E_ci: Stress, I_c: Inertia, l_e: Span) -> Force:
    return 10 * E_ci * I_c / l_e**2


@rule("Moment added by creep", "NBR 6118 15.8.4", "M_cc")
def creep_moment(N_d: Force, e_sg: Length, e_a: Length, varphi: Ratio, N_sg: Force, N_e: Force) -> Moment:
    positive(N_e=N_e - N_sg)
    return N_d * (e_sg + e_a) * (exp(varphi * N_sg / (N_e - N_sg)) - 1)


@rule("Axial force over the buckling load", "NBR 6118 15.8.3.3.4", "nu_cr")
def buckling_ratio(N_d: Force, l_e: Span, EI_sec: Rigidity) -> Ratio:
    positive(EI_sec=EI_sec)
    return N_d * l_e**2 / (10 * EI_sec)


@rule("Moment with second-order effects", "NBR 6118 15.8.3.3.4", "M_d_tot")
def amplified_moment(M_1d: Moment, M_cc: Moment, nu_cr: Ratio) -> Moment:
    positive(stability=1 - nu_cr)
    return (M_1d + M_cc) / (1 - nu_cr)


@rule("Least steel in a column", "NBR 6118 17.3.5.3.1", "A_s_min")
def least_steel(N_d: Force, f_yd: Stress, A_c: Area) -> Area:
    return max(0.15 * N_d / f_yd, 0.004 * A_c)


@rule("Greatest amount of steel", "NBR 6118 17.3.5.3.2", "A_s_max")
def greatest_steel(A_c: Area) -> Area:
    return 0.08 * A_c


@table("Greatest spacing of ties", "NBR 6118 18.4.3", "s_max")
def greatest_tie_spacing(b: Length, phi: Millimetres, phi_t: Millimetres, f_yk: Stress) -> Length:
    spacing = min(200, b, (24 if f_yk <= 250 else 12) * phi)
    return spacing if phi_t >= phi / 4 else min(spacing, 90_000 * phi_t**2 / (phi * f_yk))


@rule("Instability parameter", "NBR 6118 15.5.2", "alpha")
def instability_parameter(H_tot: Span, N_k: Force, EI: Rigidity) -> Ratio:
    positive(EI=EI)
    return H_tot * sqrt(N_k / EI)


@table("Greatest instability parameter of frames that do not sway", "NBR 6118 15.5.2", "alpha_1")
def instability_limit(n: Ratio) -> Ratio:
    """For `n` storeys."""
    return min(0.2 + 0.1 * n, 0.5)
