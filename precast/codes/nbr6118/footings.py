"""Pad footings (22.6), with the sections and lever arm of the CEB's method of 1970."""

from math import sqrt

from precast.calc.checks import Criterion
from precast.calc.errors import positive
from precast.calc.rules import rule
from precast.calc.units import CM, CM2_PER_M, KPA, PERCENT, Area, AreaLoad, Force, Length, Moment, Ratio, Stress

OWN_WEIGHT_FACTOR = 1.05
LEAST_CONTACT = 2 / 3
LEAST_SIDE, LEAST_DEPTH = 60 * CM, 20 * CM

SOIL = Criterion("Greatest pressure on the soil", "soil_pressure", "NBR 6118 22.6.1", KPA)
CONTACT = Criterion(
    "Share of the base that bears on the soil", "soil_contact", "NBR 6118 22.6.1", PERCENT, detailing=True
)
STEEL = Criterion("Steel in the base", "footing_steel", "NBR 6118 22.6.4.1.1", CM2_PER_M, detailing=True)
STARTERS = Criterion(
    "Depth to anchor the column's bars", "starter_anchorage", "NBR 6118 22.6.4.1.2", CM, detailing=True
)


@rule("Load on the soil, with the footing's weight", "NBR 6118 22.6.1", "N", ours=True)
def soil_load(k: Ratio, N_k: Force, W: Force) -> Force:
    return max(k * N_k, N_k + W)


@rule("Area of the base under a centred load", "NBR 6118 22.6.1", "S", ours=True)
def base_area(N: Force, sigma_adm: AreaLoad) -> Area:
    positive(sigma_adm=sigma_adm)
    return N / sigma_adm


@rule("Side that gives equal overhangs", "NBR 6118 22.6.1", "B", ours=True)
def base_side(S: Area, a: Length, b: Length) -> Length:
    """Along the column's side `b`."""
    return (b - a) / 2 + sqrt((b - a) ** 2 / 4 + S)


@rule("Pressure at the most loaded corner", "NBR 6118 22.6.1", "sigma_max")
def corner_pressure(N: Force, M_x: Moment, M_y: Moment, A: Length, B: Length) -> AreaLoad:
    return N / (A * B) + 6 * M_x / (B * A**2) + 6 * M_y / (A * B**2)


@rule("Least depth of a rigid footing", "NBR 6118 22.6.1", "h_min")
def rigid_depth(c: Length) -> Length:
    """`c` is the longest overhang, which is (a − ap)/2 under a centred column."""
    return 2 * c / 3


@rule("Reach from the edge to the design section", "NBR 6118 22.6.3", "x", ours=True)
def section_reach(c: Length, a: Length) -> Length:
    return c + 0.15 * a


@rule("Moment of the soil's pressure", "NBR 6118 22.6.3", "M", ours=True)
def soil_moment(p_edge: AreaLoad, p_x: AreaLoad, x: Length, B: Length) -> Moment:
    return (2 * p_edge + p_x) * x**2 * B / 6


@rule("Tension steel", "NBR 6118 22.6.3", "A_s", ours=True)
def base_steel(gamma_f: Ratio, M: Moment, d: Length, f_yd: Stress) -> Area:
    positive(d=d)
    return gamma_f * M / (0.85 * d * f_yd)
