"""Bending by the stress block, and the limits on a beam's steel (14.6.4.3, 17.2.2, 17.3.5)."""

from math import sqrt

from precast.calc.checks import Criterion
from precast.calc.errors import not_negative, positive, within
from precast.calc.rules import rule, table
from precast.calc.units import (
    CM2,
    CM2_PER_M,
    KNM,
    MM,
    Area,
    AreaPerLength,
    Force,
    Length,
    Moment,
    Ratio,
    SectionModulus,
    Strain,
    Stress,
)
from precast.codes.nbr6118.concrete import HIGH_STRENGTH

LEAST_STEEL_SHARE, GREATEST_STEEL_SHARE = 0.0015, 0.04

BENDING = Criterion("Bending", "bending", "NBR 6118 17.2", KNM)
DUCTILITY = Criterion("Depth of the neutral axis, x/d", "ductility", "NBR 6118 14.6.4.3", detailing=True)
LEAST_MOMENT = Criterion(
    "Least tension steel, by the moment that it resists", "least_moment", "NBR 6118 17.3.5.2.1", KNM, detailing=True
)
LEAST_STEEL = Criterion("Least tension steel", "least_steel", "NBR 6118 17.3.5.2.1", CM2, detailing=True)
GREATEST_STEEL = Criterion("Greatest amount of steel", "greatest_steel", "NBR 6118 17.3.5.2.4", CM2, detailing=True)
BAR_GAP = Criterion("Clear gap between bars", "bar_gap", "NBR 6118 18.3.2.2", MM, detailing=True)
SKIN_STEEL = Criterion("Skin steel on each face", "skin_steel", "NBR 6118 17.3.5.2.3", CM2_PER_M, detailing=True)
SKIN_FROM_DEPTH, MOST_SKIN_STEEL = 600, 5 * CM2_PER_M


@rule("Depth of the stress block, over x", "NBR 6118 17.2.2", "lambda")
def block_depth_factor(f_ck: Stress) -> Ratio:
    return 0.8 - max(f_ck - 50, 0) / 400


@rule("Stress in the block", "NBR 6118 17.2.2", "sigma_cd")
def block_stress(f_cd: Stress, f_ck: Stress) -> Stress:
    return 0.85 * (1 - max(f_ck - 50, 0) / 200) * f_cd


@table("Greatest x/d", "NBR 6118 14.6.4.3", "xi_lim")
def ductility_limit(f_ck: Stress) -> Ratio:
    return 0.35 if f_ck > HIGH_STRENGTH else 0.45


@rule("Depth of the neutral axis", "NBR 6118 17.2.2", "x")
def neutral_axis(A_s: Area, f_yd: Stress, sigma_cd: Stress, lambda_: Ratio, b: Length) -> Length:
    positive(b=b, sigma_cd=sigma_cd)
    return A_s * f_yd / (sigma_cd * lambda_ * b)


@rule("Moment of resistance", "NBR 6118 17.2.2", "M_Rd")
def resisting_moment(A_s: Area, f_yd: Stress, d: Length, lambda_: Ratio, x: Length) -> Moment:
    within(0, d, x=x)
    return A_s * f_yd * (d - lambda_ * x / 2)


@rule("Depth of the neutral axis", "NBR 6118 17.2.2", "x")
def neutral_axis_for(M_d: Moment, sigma_cd: Stress, lambda_: Ratio, b: Length, d: Length) -> Length:
    positive(b=b, d=d, sigma_cd=sigma_cd)
    within(0, sigma_cd * b * d**2 / 2, M_d=M_d)
    return (d - sqrt(d**2 - 2 * M_d / (sigma_cd * b))) / lambda_


@rule("Tension steel", "NBR 6118 17.2.2", "A_s")
def tension_steel(sigma_cd: Stress, lambda_: Ratio, x: Length, b: Length, f_yd: Stress) -> Area:
    not_negative(x=x)
    return sigma_cd * lambda_ * x * b / f_yd


@rule("Force in the flange's overhangs", "NBR 6118 17.2.2", "R_f")
def flange_force(sigma_cd: Stress, b_f: Length, b_w: Length, h_f: Length) -> Force:
    return sigma_cd * (b_f - b_w) * h_f


@rule("Moment that the flange's overhangs resist", "NBR 6118 17.2.2", "M_f")
def flange_moment(R_f: Force, d: Length, h_f: Length) -> Moment:
    return R_f * (d - h_f / 2)


@rule("Moment that the block resists", "NBR 6118 17.2.2", "M_c")
def block_moment(sigma_cd: Stress, lambda_: Ratio, x: Length, b: Length, d: Length) -> Moment:
    return sigma_cd * lambda_ * x * b * (d - lambda_ * x / 2)


@rule("Stress in the compression steel", "NBR 6118 17.2.2", "sigma_s2")
def compression_stress(E_s: Stress, epsilon_cu: Strain, x: Length, d_2: Length, f_yd: Stress) -> Stress:
    positive(x=x)
    return min(E_s * epsilon_cu * (x - d_2) / x, f_yd)


@rule("Compression steel", "NBR 6118 17.2.2", "A_s2")
def compression_steel(M_d: Moment, M_lim: Moment, d: Length, d_2: Length, sigma_s2: Stress) -> Area:
    positive(sigma_s2=sigma_s2)
    return (M_d - M_lim) / ((d - d_2) * sigma_s2)


@rule("Tension steel in all", "NBR 6118 17.2.2", "A_s_tot")
def total_tension_steel(A_s: Area, R_f: Force, A_s2: Area, sigma_s2: Stress, f_yd: Stress) -> Area:
    return A_s + (R_f + A_s2 * sigma_s2) / f_yd


@rule("x/d at which the steel just yields", "NBR 6118 17.2.2", "xi_y")
def yield_depth(epsilon_cu: Strain, f_yd: Stress, E_s: Stress) -> Ratio:
    return epsilon_cu / (epsilon_cu + f_yd / E_s)


@rule("Greatest x/d after redistribution", "NBR 6118 14.6.4.3", "xi_lim")
def redistribution_limit(delta: Ratio, k_1: Ratio, k_2: Ratio = 1.25) -> Ratio:
    return (delta - k_1) / k_2


@rule("Skin steel on each face", "NBR 6118 17.3.5.2.3", "a_s_skin")
def skin_steel(b_w: Length, a_s_max: AreaPerLength = MOST_SKIN_STEEL) -> AreaPerLength:
    return min(0.001 * b_w, a_s_max)


@rule("Least design moment", "NBR 6118 17.3.5.2.1", "M_d_min")
def least_moment(W_0: SectionModulus, f_ctk_sup: Stress) -> Moment:
    return 0.8 * W_0 * f_ctk_sup


@rule("Least tension steel", "NBR 6118 17.3.5.2.1", "A_s_min")
def least_steel(A_c: Area) -> Area:
    return LEAST_STEEL_SHARE * A_c


@rule("Greatest amount of steel", "NBR 6118 17.3.5.2.4", "A_s_max")
def greatest_steel(A_c: Area) -> Area:
    return GREATEST_STEEL_SHARE * A_c


def clear_gaps(diameter: float, aggregate_size: float) -> tuple[float, float]:
    """Between bars side by side, and between layers (18.3.2.2)."""
    return max(20, diameter, 1.2 * aggregate_size), max(20, diameter, 0.5 * aggregate_size)
