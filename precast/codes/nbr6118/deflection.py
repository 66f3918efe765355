"""Deflection of a reinforced member: its cracked stiffness, and creep (17.3.2.1)."""

from math import pow

from precast.calc.checks import Criterion
from precast.calc.errors import not_negative, positive
from precast.calc.rules import rule, table
from precast.calc.units import (
    MM,
    Age,
    Area,
    Inertia,
    Length,
    LineLoad,
    Millimetres,
    Moment,
    Ratio,
    Rigidity,
    Span,
    Stress,
)

MONTH = 30
FINAL_MONTHS, FINAL_TIME_FACTOR = 70, 2
TOTAL_SPANS, LIVE_SPANS, CAMBER_SPANS = 250, 350, 350

TOTAL_DEFLECTION = Criterion("Deflection with creep", "total_deflection", "NBR 6118 Table 13.3", MM)
LIVE_DEFLECTION = Criterion("Deflection under the live load", "live_deflection", "NBR 6118 Table 13.3", MM)


@rule("Stiffness of the uncracked section", "NBR 6118 17.3.2.1.1", "EI_eq")
def _uncracked_stiffness(E_cs: Stress, I_c: Inertia) -> Rigidity:
    return E_cs * I_c


@rule("Equivalent stiffness", "NBR 6118 17.3.2.1.1", "EI_eq")
def _cracked_stiffness(E_cs: Stress, M_r: Moment, M_a: Moment, I_c: Inertia, I_II: Inertia) -> Rigidity:
    return E_cs * min((M_r / M_a) ** 3 * I_c + (1 - (M_r / M_a) ** 3) * I_II, I_c)


def equivalent_stiffness(E_cs: float, M_r: float, M_a: float, I_c: float, I_II: float) -> float:
    return _uncracked_stiffness(E_cs, I_c) if M_a <= M_r else _cracked_stiffness(E_cs, M_r, M_a, I_c, I_II)


@rule("Immediate deflection", "NBR 6118 17.3.2.1.1", "a_0")
def midspan_deflection(p: LineLoad, L: Span, EI_eq: Rigidity) -> Millimetres:
    positive(EI_eq=EI_eq)
    return 5 * p * L**4 / (384 * EI_eq)


@table("Factor of time under load", "NBR 6118 17.3.2.1.2", "xi")
def time_factor(t: Age) -> Ratio:
    not_negative(t=t)
    months = t / MONTH
    if months > FINAL_MONTHS:
        return FINAL_TIME_FACTOR
    return min(0.68 * pow(0.996, months) * pow(months, 0.32), FINAL_TIME_FACTOR)


@rule("Mean age at loading", "NBR 6118 17.3.2.1.2", "t_0")
def mean_loading_age(p_1: LineLoad, t_1: Age, p_2: LineLoad, t_2: Age) -> Age:
    return (p_1 * t_1 + p_2 * t_2) / (p_1 + p_2)


@rule("Creep factor", "NBR 6118 17.3.2.1.2", "alpha_f")
def creep_factor(xi_t: Ratio, xi_t0: Ratio, A_s2: Area, b: Length, d: Length) -> Ratio:
    positive(b=b, d=d)
    return max(xi_t - xi_t0, 0) / (1 + 50 * A_s2 / (b * d))


@rule("Deflection with creep", "NBR 6118 17.3.2.1.2", "a_t")
def long_term_deflection(a_0: Millimetres, alpha_f: Ratio) -> Millimetres:
    return a_0 * (1 + alpha_f)


@rule("Greatest deflection", "NBR 6118 Table 13.3", "a_lim")
def span_fraction(L: Span, n: Ratio) -> Millimetres:
    return L / n


@rule("Camber", "NBR 6118 Table 13.3", "a_c", ours=True)
def camber(a_0: Millimetres, a_t: Millimetres, a_lim: Millimetres) -> Millimetres:
    """The immediate deflection and half of what creep adds."""
    return min((a_0 + a_t) / 2, a_lim)
