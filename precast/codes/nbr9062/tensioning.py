"""Strand is tensioned by force and by elongation together (9.2.5.2.2)."""

from precast.calc.checks import Criterion
from precast.calc.errors import not_negative, positive
from precast.calc.rules import rule
from precast.calc.units import PERCENT, Area, Force, Millimetres, Share, Span, Stress

FORCE = Criterion("Force against the design's", "tensioning_force", "NBR 9062 9.2.5.2.2", PERCENT)
ELONGATION = Criterion("Elongation against the expected", "tensioning_elongation", "NBR 9062 9.2.5.2.2", PERCENT)
EVERY_STRAND = Criterion("Every strand is read", "tensioning_strands", "NBR 9062 9.2.5.2.2")
AGREEMENT = Criterion("Force against elongation", "tensioning_agreement", "NBR 9062 9.2.5.2.2", PERCENT)


@rule("Elongation of the strand", "NBR 9062 9.2.5.2.2", "Delta_l")
def elongation(P: Force, P_0: Force, L: Span, A_p: Area, E_p: Stress) -> Millimetres:
    """From the initial force P_0, which takes up the slack and at which the strand is marked."""
    positive(L=L, A_p=A_p, E_p=E_p)
    not_negative(P_0=P_0)
    return (P - P_0) * L / (A_p * E_p)


@rule("Difference in force", "NBR 9062 9.2.5.2.2", "delta_P", ours=True)
def force_difference(P: Force, P_i: Force) -> Share:
    positive(P_i=P_i)
    return abs(P - P_i) / P_i


@rule("Difference in elongation", "NBR 9062 9.2.5.2.2", "delta_l", ours=True)
def elongation_difference(Delta_l_m: Millimetres, Delta_l: Millimetres) -> Share:
    positive(Delta_l=Delta_l)
    return abs(Delta_l_m - Delta_l) / Delta_l
