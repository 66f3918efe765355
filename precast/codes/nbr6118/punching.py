"""Punching round a column or a concentrated load (19.5)."""

from itertools import pairwise
from math import pi, pow, sqrt

from precast.calc.checks import Criterion
from precast.calc.errors import positive
from precast.calc.rules import rule, table
from precast.calc.units import MPA, Area, Force, Length, Moment, Ratio, Stress

STUD_STRESS, STIRRUP_STRESS, THICK_SLAB_STRESS = 300, 250, 435
FIRST_RING, RING_SPACING = 0.5, 0.75

CRUSHING = Criterion("Punching: struts at the loaded face", "punching_struts", "NBR 6118 19.5.3.1", MPA)
UNREINFORCED = Criterion("Punching with no shear steel", "punching", "NBR 6118 19.5.3.2", MPA)
REINFORCED = Criterion("Punching through the shear steel", "punching_steel", "NBR 6118 19.5.3.3", MPA)
BEYOND_STEEL = Criterion("Punching beyond the shear steel", "punching_beyond", "NBR 6118 19.5.3.4", MPA)

_K = (0.5, 0.45), (1.0, 0.60), (2.0, 0.70), (3.0, 0.80)


@rule("Perimeter of the contour", "NBR 6118 19.5.2.1", "u")
def perimeter(C_1: Length, C_2: Length, r: Length) -> Length:
    """At `r` from the faces."""
    return 2 * (C_1 + C_2) + 2 * pi * r


@rule("Plastic modulus of the contour", "NBR 6118 19.5.2.2", "W_p")
def plastic_modulus(C_1: Length, C_2: Length, r: Length) -> Area:
    return C_1**2 / 2 + C_1 * C_2 + 2 * C_2 * r + 4 * r**2 + pi * r * C_1


@table("Share of the moment that passes by shear", "NBR 6118 Table 19.2", "K")
def moment_share(C_1: Length, C_2: Length) -> Ratio:
    ratio = min(max(C_1 / C_2, _K[0][0]), _K[-1][0])
    (low, at_low), (high, at_high) = next(pair for pair in pairwise(_K) if ratio <= pair[1][0])
    return at_low + (at_high - at_low) * (ratio - low) / (high - low)


@rule("Shear stress on the contour", "NBR 6118 19.5.2.1", "tau_Sd")
def centred_stress(F_Sd: Force, u: Length, d: Length) -> Stress:
    positive(u=u, d=d)
    return F_Sd / (u * d)


@rule("Shear stress from a moment", "NBR 6118 19.5.2.2", "tau_M")
def moment_stress(K: Ratio, M_Sd: Moment, W_p: Area, d: Length) -> Stress:
    return K * M_Sd / (W_p * d)


@rule("Moment across the free edge", "NBR 6118 19.5.2.3", "M_Sd1")
def edge_moment(M_Sd: Moment, F_Sd: Force, e: Length) -> Moment:
    return max(M_Sd - F_Sd * e, 0)


@rule("Stress that crushes the struts", "NBR 6118 19.5.3.1", "tau_Rd2")
def crushing_stress(f_ck: Stress, f_cd: Stress) -> Stress:
    return 0.27 * (1 - f_ck / 250) * f_cd


@rule("Punching strength with no shear steel", "NBR 6118 19.5.3.2", "tau_Rd1")
def unreinforced_strength(d: Length, rho: Ratio, f_ck: Stress, d_0: Length = 200) -> Stress:
    return 0.13 * (1 + sqrt(d_0 / d)) * pow(100 * rho * f_ck, 1 / 3)


@rule("Punching strength with shear steel", "NBR 6118 19.5.3.3", "tau_Rd3")
def reinforced_strength(tau_Rd1: Stress, A_sw: Area, f_ywd: Stress, s_r: Length, u: Length) -> Stress:
    return 0.1 / 0.13 * tau_Rd1 + 1.5 * A_sw * f_ywd / (s_r * u)


@rule("Shear steel needed in each ring", "NBR 6118 19.5.3.3", "A_sw")
def ring_steel(tau_Sd: Stress, tau_Rd1: Stress, f_ywd: Stress, s_r: Length, u: Length) -> Area:
    return (tau_Sd - 0.1 / 0.13 * tau_Rd1) * s_r * u / (1.5 * f_ywd)


@table("Design stress of punching steel", "NBR 6118 19.5.3.3", "f_ywd")
def steel_stress(f_0: Stress, h: Length) -> Stress:
    """`f_0` is that of a slab up to 15 cm deep."""
    return f_0 + (THICK_SLAB_STRESS - f_0) * min(max(h - 150, 0) / 200, 1)


@rule("Bottom bars through the column", "NBR 6118 19.5.4", "A_s_ccp")
def collapse_steel(F_Sd: Force, f_yd: Stress) -> Area:
    return 1.5 * F_Sd / f_yd
