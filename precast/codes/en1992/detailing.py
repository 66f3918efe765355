"""Cover, anchorage, laps and the least steel of beams and slabs (4.4, 5.3.2, 8, 9)."""

from precast.calc.errors import not_negative, positive
from precast.calc.rules import rule, table
from precast.calc.text import Choice
from precast.calc.units import Area, AreaPerLength, Force, Length, Millimetres, Moment, Ratio, Share, Span, Stress

STRONGEST_FOR_BOND = 60
SKIN_OVER_BAR, SKIN_SPACING = 32, 150
_LAP_FACTORS = (0.25, 1.0), (1 / 3, 1.15), (0.5, 1.4)


class ExposureClass(Choice):
    X0 = "X0"
    XC1 = "XC1"
    XC2 = "XC2"
    XC3 = "XC3"
    XC4 = "XC4"
    XS1 = "XS1"
    XS2 = "XS2"
    XS3 = "XS3"


@table("Least cover for durability", "EN 1992-1-1 Table 4.4N", "c_min_dur")
def durable_cover(exposure: ExposureClass) -> Millimetres:
    """In structural class S4. XD1 to XD3 are as XS1 to XS3."""
    return dict(zip(ExposureClass, (10, 15, 25, 25, 30, 35, 40, 45), strict=True))[exposure]


@rule("Nominal cover", "EN 1992-1-1 4.4.1", "c_nom")
def nominal_cover(phi: Millimetres, c_min_dur: Millimetres, Delta_c: Millimetres = 10) -> Millimetres:
    return max(phi, c_min_dur) + Delta_c


@rule("Flange that counts on each side of the web", "EN 1992-1-1 5.3.2.1", "b_eff_i")
def flange_overhang(l_0: Span, b_i: Length) -> Length:
    return min(0.2 * b_i + 0.1 * l_0, 0.2 * l_0, b_i)


@rule("Anchorage length for the steel's stress", "EN 1992-1-1 8.4.3", "l_b_rqd")
def required_length(l_b: Length, A_s_calc: Area, A_s_ef: Area) -> Length:
    positive(A_s_ef=A_s_ef)
    not_negative(A_s_calc=A_s_calc)
    return l_b * A_s_calc / A_s_ef


@rule("Anchorage length needed", "EN 1992-1-1 8.4.4", "l_bd")
def anchorage_length(alpha: Ratio, l_b_rqd: Length, phi: Millimetres, l_0: Length = 100) -> Length:
    """The floor of 0.3 or 0.6 of `l_b_rqd` never governs, since α is at least 0.7."""
    return max(alpha * l_b_rqd, 10 * phi, l_0)


@table("Factor of the share of bars lapped", "EN 1992-1-1 Table 8.3", "alpha_6")
def lap_factor(share: Share) -> Ratio:
    return next((factor for most, factor in _LAP_FACTORS if share <= most), 1.5)


@rule("Lap", "EN 1992-1-1 8.7.3", "l_0")
def lap_length(alpha_6: Ratio, l_bd: Length, phi: Millimetres, l_min: Length = 200) -> Length:
    return max(alpha_6 * l_bd, 15 * phi, l_min)


@rule("Least tension steel", "EN 1992-1-1 9.2.1.1", "A_s_min")
def least_steel(f_ctm: Stress, f_yk: Stress, b_t: Length, d: Length) -> Area:
    return max(0.26 * f_ctm / f_yk, 0.0013) * b_t * d


@rule("Moment at an end support", "EN 1992-1-1 9.2.1.2", "M_ext")
def end_moment(M_span: Moment) -> Moment:
    return 0.15 * M_span


@rule("Force to anchor at an end support", "EN 1992-1-1 9.2.1.4", "F_E")
def end_tension(a_l: Length, z: Length, V_Ed: Force) -> Force:
    return a_l / z * V_Ed


@rule("Skin steel on each face", "EN 1992-1-1 J.1", "a_s_surf")
def skin_steel(c: Millimetres) -> AreaPerLength:
    return 0.01 * c


@rule("Least distribution steel", "EN 1992-1-1 9.3.1.1", "a_s_min")
def least_distribution(a_s: AreaPerLength) -> AreaPerLength:
    return 0.2 * a_s


@table("Greatest spacing of a slab's bars", "EN 1992-1-1 9.3.1.1", "s_max")
def greatest_slab_spacing(h: Length, main: bool, at_peak: bool) -> Length:
    if main and at_peak:
        return min(2 * h, 250)
    return min(3 * h, 400) if main or at_peak else min(3.5 * h, 450)
