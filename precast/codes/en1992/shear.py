"""Shear with upright stirrups and with none (6.2, 9.2.2)."""

from math import cos, pow, sin, sqrt, tan

from precast.calc.errors import positive
from precast.calc.rules import rule, table
from precast.calc.units import Angle, AreaPerLength, Force, Length, Ratio, Stress


@rule("Lever arm", "EN 1992-1-1 6.2.3", "z")
def lever_arm(d: Length) -> Length:
    positive(d=d)
    return 0.9 * d


@rule("Strength factor of cracked concrete", "EN 1992-1-1 6.2.2", "nu")
def cracked_strength_factor(f_ck: Stress) -> Ratio:
    return 0.6 * (1 - f_ck / 250)


@rule("Shear that crushes the struts", "EN 1992-1-1 6.2.3", "V_Rd_max")
def strut_resistance(b_w: Length, z: Length, nu: Ratio, f_cd: Stress, theta: Angle) -> Force:
    return b_w * z * nu * f_cd * sin(theta) * cos(theta)


@rule("Stirrups needed", "EN 1992-1-1 6.2.3", "a_sw")
def stirrups_needed(V_Ed: Force, z: Length, f_ywd: Stress, theta: Angle) -> AreaPerLength:
    return V_Ed * tan(theta) / (z * f_ywd)


@rule("Least amount of stirrups", "EN 1992-1-1 9.2.2", "a_sw_min")
def least_stirrups(f_ck: Stress, f_yk: Stress, b_w: Length) -> AreaPerLength:
    return 0.08 * sqrt(f_ck) / f_yk * b_w


@rule("Greatest spacing of stirrups", "EN 1992-1-1 9.2.2", "s_max")
def greatest_stirrup_spacing(d: Length) -> Length:
    return 0.75 * d


@rule("Shift of the moment diagram", "EN 1992-1-1 9.2.1.3", "a_l")
def shift(z: Length, theta: Angle) -> Length:
    return z / (2 * tan(theta))


@table("Factor of a slab's depth", "EN 1992-1-1 6.2.2", "k")
def depth_factor(d: Length) -> Ratio:
    return min(1 + sqrt(200 / d), 2)


@rule("Least shear strength", "EN 1992-1-1 6.2.2 (NA)", "v_min")
def least_shear_strength(k: Ratio, f_ck: Stress, gamma_c: Ratio) -> Stress:
    return 0.053 / gamma_c * pow(k, 1.5) * sqrt(f_ck)


@rule("Least shear strength", "EN 1992-1-1 6.2.2 (NA)", "v_min")
def least_two_way_shear_strength(f_ck: Stress, gamma_c: Ratio) -> Stress:
    return 0.34 / gamma_c * sqrt(f_ck)


@rule("Shear resistance with no stirrups", "EN 1992-1-1 6.2.2", "V_Rd_c")
def slab_resistance(
    k: Ratio, rho_1: Ratio, f_ck: Stress, gamma_c: Ratio, v_min: Stress, b_w: Length, d: Length
) -> Force:
    return max(0.18 / gamma_c * k * pow(100 * rho_1 * f_ck, 1 / 3), v_min) * b_w * d
