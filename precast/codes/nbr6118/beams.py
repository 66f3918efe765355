"""A beam's span, its flange and its supports (14.6.2, 14.6.6.1, 18.3.2.4)."""

from precast.calc.checks import Criterion
from precast.calc.rules import rule
from precast.calc.units import CM, Force, Length, Moment, Ratio, SectionModulus, Span

# The distance between points of zero moment over the span, by how many ends take a moment.
ZERO_MOMENT_SHARES = 1.0, 0.75, 0.6
LEAST_WIDTH = 120

WIDTH = Criterion("Least width of a beam", "beam_width", "NBR 6118 13.2.2", CM, detailing=True)
CUT_OFF = Criterion("Bars that stop, past the greatest moment", "cut_off", "NBR 6118 18.3.2.3.1", CM, detailing=True)
DEEP_BEAM = Criterion("Deep beam", "deep_beam", "NBR 6118 22.4.1")


@rule("Effective span", "NBR 6118 14.6.2.4", "l_ef")
def effective_span(l_0: Span, t_1: Length, t_2: Length, h: Length, k: Ratio = 0.3) -> Span:
    return l_0 + min(t_1 / 2, k * h) + min(t_2 / 2, k * h)


@rule("Flange that counts on each side of the web", "NBR 6118 14.6.2.2", "b_1")
def flange_overhang(a: Span, b_i: Length) -> Length:
    return min(0.1 * a, b_i)


@rule("Moment at an end support", "NBR 6118 14.6.6.1", "M_ext")
def end_moment(M_eng: Moment, r_col: SectionModulus, r_beam: SectionModulus) -> Moment:
    return M_eng * r_col / (r_beam + r_col)


@rule("Force to anchor at an end support", "NBR 6118 18.3.2.4", "F_Sd")
def end_tension(a_l: Length, d: Length, V_d: Force) -> Force:
    return a_l / d * V_d


@rule("Least reach past the greatest moment", "NBR 6118 18.3.2.3.1", "l_min")
def least_reach(a_l: Length, l_b_nec: Length) -> Length:
    return a_l + l_b_nec


def share_into_support(hogging: float, sagging: float) -> float:
    """Of the span's bottom steel."""
    return 1 / 4 if hogging > sagging / 2 else 1 / 3
