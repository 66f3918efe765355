"""Concrete's strength and stiffness (8.2, 12.3.3)."""

from math import exp, log, pow, sqrt

from precast.calc.errors import positive, within
from precast.calc.rules import rule, table
from precast.calc.text import Choice, label
from precast.calc.units import Age, Ratio, Stress

HIGH_STRENGTH = 50
WEAKEST, STRONGEST = 7, 90


class Aggregate(Choice):
    BASALT = "basalt", label("Basalt")
    GRANITE = "granite", label("Granite")
    LIMESTONE = "limestone", label("Limestone")
    SANDSTONE = "sandstone", label("Sandstone")


ALPHA_E = {Aggregate.BASALT: 1.2, Aggregate.GRANITE: 1.0, Aggregate.LIMESTONE: 0.9, Aggregate.SANDSTONE: 0.7}


@rule("Design compressive strength", "NBR 6118 12.3.3", "f_cd")
def design_strength(f_ck: Stress, gamma_c: Ratio) -> Stress:
    positive(f_ck=f_ck, gamma_c=gamma_c)
    return f_ck / gamma_c


@rule("Mean tensile strength", "NBR 6118 8.2.5", "f_ctm")
def ordinary_tensile_strength(f_ck: Stress) -> Stress:
    return 0.3 * pow(f_ck, 2 / 3)


@rule("Mean tensile strength", "NBR 6118 8.2.5", "f_ctm")
def _high_tensile_strength(f_ck: Stress) -> Stress:
    return 2.12 * log(1 + 0.11 * f_ck)


def mean_tensile_strength(f_ck: float) -> float:
    within(WEAKEST, STRONGEST, f_ck=f_ck)
    return _high_tensile_strength(f_ck) if f_ck > HIGH_STRENGTH else ordinary_tensile_strength(f_ck)


@rule("Lower tensile strength", "NBR 6118 8.2.5", "f_ctk_inf")
def lower_tensile_strength(f_ctm: Stress) -> Stress:
    return 0.7 * f_ctm


@rule("Upper tensile strength", "NBR 6118 8.2.5", "f_ctk_sup")
def upper_tensile_strength(f_ctm: Stress) -> Stress:
    return 1.3 * f_ctm


@rule("Design tensile strength", "NBR 6118 9.3.2.1", "f_ctd")
def design_tensile_strength(f_ctm: Stress, gamma_c: Ratio) -> Stress:
    return 0.7 * f_ctm / gamma_c


@rule("Initial modulus", "NBR 6118 8.2.8", "E_ci")
def _ordinary_modulus(f_ck: Stress, alpha_E: Ratio) -> Stress:
    return alpha_E * 5600 * sqrt(f_ck)


@rule("Initial modulus", "NBR 6118 8.2.8", "E_ci")
def _high_modulus(f_ck: Stress, alpha_E: Ratio) -> Stress:
    return 21500 * alpha_E * pow(f_ck / 10 + 1.25, 1 / 3)


def initial_modulus(f_ck: float, aggregate: Aggregate = Aggregate.GRANITE) -> float:
    within(WEAKEST, STRONGEST, f_ck=f_ck)
    return (_high_modulus if f_ck > HIGH_STRENGTH else _ordinary_modulus)(f_ck, ALPHA_E[aggregate])


@rule("Secant modulus", "NBR 6118 8.2.8", "E_cs")
def secant_modulus(E_ci: Stress, f_ck: Stress) -> Stress:
    return min(0.8 + 0.2 * f_ck / 80, 1) * E_ci


@rule("Initial modulus at this age", "NBR 6118 8.2.8", "E_ci_j")
def _young_modulus(E_ci: Stress, f_cj: Stress, f_ck: Stress, m: Ratio) -> Stress:
    return E_ci * pow(f_cj / f_ck, m)


def modulus_at_age(E_ci: float, f_cj: float, f_ck: float) -> float:
    positive(f_cj=f_cj)
    return E_ci if f_cj >= f_ck else _young_modulus(E_ci, f_cj, f_ck, 0.5 if f_ck < HIGH_STRENGTH else 0.3)


class Cement(Choice):
    CP_I = "cp1", "CP I"
    CP_II = "cp2", "CP II"
    CP_III = "cp3", "CP III"
    CP_IV = "cp4", "CP IV"
    CP_V = "cp5", "CP V-ARI"


@table("Cement's rate of hardening", "NBR 6118 12.3.3", "s")
def hardening_rate(cement: Cement) -> Ratio:
    return {Cement.CP_III: 0.38, Cement.CP_IV: 0.38, Cement.CP_V: 0.20}.get(cement, 0.25)


@rule("Share of fck reached at this age", "NBR 6118 12.3.3", "beta_1")
def strength_growth(s: Ratio, t: Age) -> Ratio:
    positive(t=t)
    return min(exp(s * (1 - sqrt(28 / t))), 1)
