"""Handling: the dynamic coefficients, and the least strength of the concrete (5.3.2, 8.2.2.2, 9.2.5.3)."""

from precast.calc.checks import Criterion, Phase
from precast.calc.rules import rule, table
from precast.calc.text import Choice, label
from precast.calc.units import KN, KNM, M2, MM, MPA, Force, Length, Moment, Ratio, Span, Stress

GAMMA_F = 1.3
BETA_A_DEVICES = 3.0
BETA_A_FAVOURABLE = 0.8
LEAN = 400
HEAVY_PIECE = 300 * KN
LARGE_MOULD_FACE = 50 * M2

LEAST_STRENGTH = Criterion("Least strength of the concrete", "least_strength", "NBR 9062 8.2.2.2", MPA, detailing=True)
BENDING = Criterion("Bending in handling", "handling_bending", "NBR 9062 5.3.2", KNM)
SHEAR = Criterion("Shear in handling", "handling_shear", "NBR 9062 5.3.2", KN)
CRACKING = Criterion("Crack width in handling", "handling_cracking", "NBR 9062 5.3.2", MM)
CROSS_BENDING = Criterion("Bending across the width", "cross_bending", "NBR 9062 5.3.2", KNM)
BALANCE = Criterion("Centre of gravity between the supports", "balance", "NBR 9062 5.3.2", detailing=True)
COLUMN_STEEL = Criterion("Steel stress in a column being handled", "column_steel_stress", "NBR 9062 5.3.2", MPA)


class Release(Choice):
    ORDINARY = "ordinary", label("ordinary conditions")
    ADVERSE = "adverse", label("adverse conditions")


@table("Least strength for handling", "NBR 9062 8.2.2.2", "f_cj_min")
def least_strength(prestressed: bool) -> Stress:
    return 21 if prestressed else 15


@table("Dynamic coefficient", "NBR 9062 5.3.2", "beta_a")
def _coefficient(release: Release) -> Ratio:
    return 1.4 if release is Release.ADVERSE else 1.3


def dynamic_coefficient(phase: Phase, adverse: bool = False) -> float:
    return _coefficient(Release.ADVERSE if adverse and phase is not Phase.TRANSPORT else Release.ORDINARY)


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


@rule("Sagging moment with the slings' thrust", "NBR 9062 5.3.3.2", "M_k")
def slung_moment(M_g: Moment, N_k: Force, e: Length) -> Moment:
    return M_g + N_k * e


@rule("Length of a plate that works with one line of loops", "NBR 9062 5.3.2", "b_ef", ours=True)
def working_strip(h: Length, L: Span, n: Ratio) -> Length:
    return min(15 * h, L / n)


@rule("Moment that plain concrete resists", "NBR 9062 5.3.2", "M_Rd", ours=True)
def uncracked_resistance(f_ctd: Stress, b: Length, h: Length) -> Moment:
    return 0.85 * f_ctd * b * h**2 / 6


@rule("First-order moment of a column that leans", "NBR 9062 5.2.3.1", "M_1d")
def leaning_moment(M_d: Moment, N_d: Force, H: Span, M_1d_min: Moment) -> Moment:
    return max(M_d + N_d * H / LEAN, M_1d_min)
