"""Concrete's strength and stiffness (3.1)."""

from math import log, pow

from precast.calc.rules import rule
from precast.calc.units import Ratio, Stress

YOUNGEST_DAYS = 3


@rule("Mean compressive strength", "EN 1992-1-1 Table 3.1", "f_cm")
def mean_strength(f_ck: Stress, Delta_f: Stress = 8) -> Stress:
    return f_ck + Delta_f


@rule("Mean tensile strength", "EN 1992-1-1 Table 3.1", "f_ctm")
def high_tensile_strength(f_cm: Stress) -> Stress:
    return 2.12 * log(1 + f_cm / 10)


@rule("Secant modulus", "EN 1992-1-1 3.1.3", "E_cm")
def secant_modulus(f_cm: Stress, alpha_E: Ratio) -> Stress:
    return 22000 * alpha_E * pow(f_cm / 10, 0.3)


@rule("Strength at this age", "EN 1992-1-1 3.1.2", "f_ckj")
def young_strength(beta_1: Ratio, f_cm: Stress, Delta_f: Stress = 8) -> Stress:
    return beta_1 * f_cm - Delta_f


@rule("Stress in the block", "EN 1992-1-1 3.1.7", "sigma_cd")
def block_stress(f_cd: Stress, f_ck: Stress) -> Stress:
    return (1 - max(f_ck - 50, 0) / 200) * f_cd


@rule("Modulus under sustained load", "EN 1992-1-1 7.4.3", "E_c_eff")
def effective_modulus(E_cm: Stress, varphi: Ratio) -> Stress:
    return E_cm / (1 + varphi)
