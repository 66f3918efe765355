"""Solid slabs and stairs: least depths, walls on them, and the moments of edges that two share (13.2.4, 14.7)."""

from math import atan, cos

from precast.calc.checks import Criterion
from precast.calc.rules import rule, table
from precast.calc.text import Choice, label
from precast.calc.units import (
    CM,
    CM2_PER_M,
    KN_PER_M,
    KN_PER_M2,
    KNM_PER_M,
    Angle,
    AreaLoad,
    Force,
    Length,
    LineLoad,
    Millimetres,
    MomentPerLength,
    Ratio,
    Rigidity,
    Span,
)

POISSON = 0.2
TWO_WAY_RATIO = 2
TOP_BAR_REACH, EDGE_BAR_REACH = 0.25, 0.15
CANTILEVER_DEPTH = 10 * CM
UNPATTERNED_LIVE_LOAD = 5 * KN_PER_M2

DEPTH = Criterion("Least depth of a slab", "slab_depth", "NBR 6118 13.2.4.1", CM, detailing=True)
BENDING = Criterion("Bending", "bending", "NBR 6118 17.2", KNM_PER_M)
LEAST_STEEL = Criterion("Least steel in a slab", "least_steel", "NBR 6118 19.3.3.2", CM2_PER_M, detailing=True)
SHEAR = Criterion("Shear with no stirrups", "slab_shear", "NBR 6118 19.4.1", KN_PER_M)
PATTERN_LOADING = Criterion("Live load on alternate spans", "pattern_loading", "NBR 6118 14.6.6.3")


class SlabUse(Choice):
    FLOOR = "floor", label("Floor##slab use")
    ROOF = "roof", label("Roof##slab use")
    CARS = "cars", label("Vehicles up to 30 kN")
    TRUCKS = "trucks", label("Vehicles over 30 kN")


@table("Least depth of a slab", "NBR 6118 13.2.4.1", "h_min")
def least_depth(use: SlabUse) -> Length:
    return {SlabUse.ROOF: 70, SlabUse.FLOOR: 80, SlabUse.CARS: 100, SlabUse.TRUCKS: 120}[use]


@rule("First guess of the effective depth", "NBR 6118 13.3", "d", ours=True)
def first_depth(l_x: Span, l_y: Span, n: Ratio) -> Length:
    """`n` edges are fixed."""
    return (2.5 - 0.1 * n) * min(l_x, 0.7 * l_y) / 100


@table("Further factor on a thin cantilever's forces", "NBR 6118 13.2.4.1", "gamma_n")
def thin_cantilever_factor(h: Length) -> Ratio:
    return max(1.95 - 0.05 * h / CM, 1)


def needs_patterns(g: float, q: float) -> bool:
    return q > min(UNPATTERNED_LIVE_LOAD, g)


@rule("Walls, spread over the panel", "NBR 6118 11.3.2.2", "g_w", ours=True)
def wall_over_panel(W: Force, l_x: Span, l_y: Span) -> AreaLoad:
    return W / (l_x * l_y)


@rule("Wall along the span, spread over a strip", "NBR 6118 11.3.2.2", "g_w", ours=True)
def wall_over_strip(W: Force, l_x: Span, l_y: Span) -> AreaLoad:
    return W / (l_x * min(2 / 3 * l_x, l_y))


@rule("Moment, by the theory of plates", "NBR 6118 14.7.3", "m")
def plate_moment(mu: Ratio, p: AreaLoad, l_x: Span) -> MomentPerLength:
    return mu * p * l_x**2 / 100


@rule("Moment in a strip", "NBR 6118 14.7.3", "m")
def strip_moment(k_p: Ratio, p: AreaLoad, l: Span, k_F: Ratio, F: LineLoad) -> MomentPerLength:
    return k_p * p * l**2 + k_F * F * l


@rule("Moment over a shared edge", "NBR 6118 14.7.6.2", "m_e", ours=True)
def shared_moment(m_1: MomentPerLength, m_2: MomentPerLength) -> MomentPerLength:
    return max((m_1 + m_2) / 2, 0.8 * max(m_1, m_2))


@rule("Sagging moment, raised for the edges' relief", "NBR 6118 14.7.6.2", "m", ours=True)
def raised_moment(m_0: MomentPerLength, Delta_m_1: MomentPerLength, Delta_m_2: MomentPerLength) -> MomentPerLength:
    return m_0 + (max(Delta_m_1, 0) + max(Delta_m_2, 0)) / 2


@rule("Design moment", "NBR 6118 11.7.1", "m_d")
def design_moment(gamma_f: Ratio, m: MomentPerLength) -> MomentPerLength:
    return gamma_f * m


@rule("Design shear", "NBR 6118 11.7.1", "v_d")
def design_shear(gamma_f: Ratio, v: LineLoad) -> LineLoad:
    return gamma_f * v


@rule("Immediate deflection", "NBR 6118 17.3.2.1.1", "a_0")
def immediate_deflection(a_c: Millimetres, EI_c: Rigidity, EI_eq: Rigidity) -> Millimetres:
    return a_c * EI_c / EI_eq


@rule("Slope of the flight", "NBR 6118 11.3.2", "theta", ours=True)
def flight_slope(e: Length, a: Length) -> Angle:
    return atan(e / a)


@rule("Mean depth of the flight, on plan", "NBR 6118 11.3.2", "h_m", ours=True)
def flight_depth(h: Length, theta: Angle, e: Length) -> Length:
    return h / cos(theta) + e / 2
