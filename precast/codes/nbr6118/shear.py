"""Shear with upright stirrups, by models I and II, and in slabs that have none (17.4, 18.3.3.2, 19.4)."""

from math import cos, sin, tan

from precast.calc.checks import Criterion
from precast.calc.errors import not_negative, positive
from precast.calc.rules import rule, table
from precast.calc.units import CM, CM2_PER_M, KN, Angle, Area, AreaPerLength, Force, Length, Moment, Ratio, Stress

GREATEST_STIRRUP_STRESS = 435
METRE = 1000

SHEAR = Criterion("Shear", "shear", "NBR 6118 17.4.2.2", KN)
STRUTS = Criterion("Crushing of the struts", "struts", "NBR 6118 17.4.2", KN)
STIRRUPS = Criterion("Stirrups needed", "stirrups", "NBR 6118 17.4.2", CM2_PER_M)
LEG_SPACING = Criterion("Distance between a stirrup's legs", "leg_spacing", "NBR 6118 18.3.3.2", CM, detailing=True)
LEAST_STIRRUPS = Criterion(
    "Least amount of stirrups", "least_stirrups", "NBR 6118 17.4.1.1.1", CM2_PER_M, detailing=True
)
STIRRUP_SPACING = Criterion("Spacing of the stirrups", "stirrup_spacing", "NBR 6118 18.3.3.2", CM, detailing=True)


@rule("Shear that crushes the struts", "NBR 6118 17.4.2.2", "V_Rd2")
def strut_resistance(f_ck: Stress, f_cd: Stress, b_w: Length, d: Length) -> Force:
    positive(b_w=b_w, d=d)
    return 0.27 * (1 - f_ck / 250) * f_cd * b_w * d


@rule("Concrete's share of the shear", "NBR 6118 17.4.2.2", "V_c0")
def concrete_share(f_ctd: Stress, b_w: Length, d: Length) -> Force:
    positive(b_w=b_w, d=d)
    return 0.6 * f_ctd * b_w * d


@rule("Concrete's share of the shear, under compression", "NBR 6118 17.4.2.2", "V_c")
def compressed_share(V_c0: Force, M_0: Moment, M_Sd: Moment) -> Force:
    positive(M_Sd=M_Sd)
    not_negative(M_0=M_0)
    return V_c0 * min(1 + M_0 / M_Sd, 2)


@rule("Design stress of stirrups", "NBR 6118 17.4.2.2", "f_ywd")
def stirrup_stress(f_ywk: Stress, gamma_s: Ratio) -> Stress:
    return min(f_ywk / gamma_s, GREATEST_STIRRUP_STRESS)


@table("Design stress of a slab's stirrups", "NBR 6118 19.4.2", "f_ywd")
def slab_stirrup_stress(f_ywd: Stress, h: Length) -> Stress:
    return min(f_ywd, 250 + (GREATEST_STIRRUP_STRESS - 250) * max(h - 150, 0) / 200)


@rule("Stirrups' share of the shear", "NBR 6118 17.4.2.2", "V_sw")
def stirrups_share(a_sw: AreaPerLength, d: Length, f_ywd: Stress) -> Force:
    return a_sw * 0.9 * d * f_ywd


@rule("Shear resistance", "NBR 6118 17.4.2.2", "V_Rd")
def shear_resistance(V_c: Force, V_sw: Force, V_Rd2: Force) -> Force:
    return min(V_c + V_sw, V_Rd2)


@rule("Stirrups needed", "NBR 6118 17.4.2.2", "a_sw")
def stirrups_needed(V_Sd: Force, V_c: Force, d: Length, f_ywd: Stress) -> AreaPerLength:
    positive(d=d, f_ywd=f_ywd)
    return max(V_Sd - V_c, 0) / (0.9 * d * f_ywd)


@rule("Shear that crushes the struts", "NBR 6118 17.4.2.3", "V_Rd2")
def inclined_strut_resistance(f_ck: Stress, f_cd: Stress, b_w: Length, d: Length, theta: Angle) -> Force:
    positive(b_w=b_w, d=d)
    return 0.54 * (1 - f_ck / 250) * f_cd * b_w * d * sin(theta) * cos(theta)


@rule("Concrete's share of the shear", "NBR 6118 17.4.2.3", "V_c1")
def falling_share(V_c0: Force, V_Sd: Force, V_Rd2: Force) -> Force:
    return V_c0 * max(min((V_Rd2 - V_Sd) / (V_Rd2 - V_c0), 1), 0)


@rule("Stirrups needed", "NBR 6118 17.4.2.3", "a_sw")
def inclined_stirrups_needed(V_Sd: Force, V_c: Force, d: Length, f_ywd: Stress, theta: Angle) -> AreaPerLength:
    positive(d=d, f_ywd=f_ywd)
    return max(V_Sd - V_c, 0) * tan(theta) / (0.9 * d * f_ywd)


@table("Shift of the moment diagram", "NBR 6118 17.4.2.2", "a_l")
def shift(V_Sd: Force, V_c: Force, d: Length, n_max: Ratio = 1) -> Length:
    """By model I, and at most `n_max` depths."""
    return d if V_Sd <= V_c else d * min(max(V_Sd / (2 * (V_Sd - V_c)), 0.5), n_max)


@rule("Shift of the moment diagram", "NBR 6118 17.4.2.3", "a_l")
def inclined_shift(d: Length, theta: Angle) -> Length:
    return 0.5 * d / tan(theta)


@table("Greatest distance between a stirrup's legs", "NBR 6118 18.3.3.2", "s_t_max")
def greatest_leg_spacing(V_Sd: Force, V_Rd2: Force, d: Length) -> Length:
    return min(d, 800) if V_Sd <= 0.2 * V_Rd2 else min(0.6 * d, 350)


@rule("Least amount of stirrups", "NBR 6118 17.4.1.1.1", "a_sw_min")
def least_stirrups(f_ctm: Stress, f_ywk: Stress, b_w: Length) -> AreaPerLength:
    return 0.2 * f_ctm / f_ywk * b_w


@table("Greatest spacing of stirrups", "NBR 6118 18.3.3.2", "s_max")
def greatest_stirrup_spacing(V_Sd: Force, V_Rd2: Force, d: Length) -> Length:
    return min(0.6 * d, 300) if V_Sd <= 0.67 * V_Rd2 else min(0.3 * d, 200)


@table("Factor of a slab's depth", "NBR 6118 19.4.1", "k")
def slab_depth_factor(d: Length) -> Ratio:
    return max(1.6 - d / METRE, 1)


@rule("Ratio of tension steel", "NBR 6118 19.4.1", "rho_1")
def slab_steel_ratio(A_s1: Area, b_w: Length, d: Length) -> Ratio:
    positive(b_w=b_w, d=d)
    return min(A_s1 / (b_w * d), 0.02)


@rule("Shear resistance with no stirrups", "NBR 6118 19.4.1", "V_Rd1")
def slab_resistance(f_ctd: Stress, k: Ratio, rho_1: Ratio, b_w: Length, d: Length, sigma_cp: Stress = 0) -> Force:
    return (0.25 * f_ctd * k * (1.2 + 40 * rho_1) + 0.15 * sigma_cp) * b_w * d
