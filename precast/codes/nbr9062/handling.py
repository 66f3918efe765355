"""Handling: the dynamic coefficients, and the least strength of the concrete (5.3.2, 8.2.2.2, 9.2.5.3)."""

from precast.calc.checks import Criterion, Phase
from precast.calc.rules import rule, table
from precast.calc.units import KN, KNM, M2, MM, MPA, Force, Moment, Ratio, Stress

GAMMA_F = 1.3
BETA_A_DEVICES = 3.0
BETA_A_FAVOURABLE = 0.8
HEAVY_PIECE = 300 * KN
LARGE_MOULD_FACE = 50 * M2

LEAST_STRENGTH = Criterion("Least strength of the concrete", "least_strength", "NBR 9062 8.2.2.2", MPA)
BENDING = Criterion("Bending in handling", "handling_bending", "NBR 9062 5.3.2", KNM)
SHEAR = Criterion("Shear in handling", "handling_shear", "NBR 9062 5.3.2", KN)
CRACKING = Criterion("Crack width in handling", "handling_cracking", "NBR 9062 5.3.2", MM)
COLUMN_STEEL = Criterion("Steel stress in a column being handled", "column_steel_stress", "NBR 9062 5.3.2", MPA)


@table("Least strength for handling", "NBR 9062 8.2.2.2", "f_cj_min")
def least_strength(prestressed: bool) -> Stress:
    return 21 if prestressed else 15


@table("Dynamic coefficient", "NBR 9062 5.3.2", "beta_a")
def dynamic_coefficient(phase: Phase, adverse: bool = False) -> Ratio:
    return 1.4 if adverse and phase is not Phase.TRANSPORT else 1.3


@rule("Design moment in handling", "NBR 9062 5.3.2", "M_d")
def handling_moment(M_k: Moment, beta_a: Ratio, gamma_f: Ratio = GAMMA_F) -> Moment:
    return gamma_f * beta_a * M_k


@rule("Design force in handling", "NBR 9062 5.3.2", "F_d")
def handling_force(F_k: Force, beta_a: Ratio, gamma_f: Ratio = GAMMA_F) -> Force:
    return gamma_f * beta_a * F_k


@rule("Moment for stresses and cracking in handling", "NBR 9062 5.3.2", "M_a", ours=True)
def dynamic_moment(M_k: Moment, beta_a: Ratio) -> Moment:
    return beta_a * M_k


@rule("Greatest steel stress in a column being handled", "NBR 9062 5.3.2", "sigma_s_lim")
def column_steel_limit(f_yk: Stress) -> Stress:
    return 0.5 * f_yk
