"""Corbels (7.3), whose rules also serve the nib of a dapped end (7.4)."""

from math import sqrt

from precast.calc.errors import OutOfRange, not_negative, positive
from precast.calc.rules import rule, table
from precast.calc.text import Choice, Text, label
from precast.calc.units import Area, AreaPerLength, Force, Length, Millimetres, Moment, Ratio, Share, Stress
from precast.codes.nbr6118.combinations import GAMMA_G, GAMMA_Q
from precast.codes.nbr9062.regime import Regime

LONGEST_SHEAR_SPAN = 2
THICKEST_TIE, THICKEST_UPRIGHT_LOOP = 25, 16
WIDEST_STITCHING = 100


class Model(Choice):
    VERY_SHORT = "very_short", label("Very short: shear friction")
    SHORT = "short", label("Short: strut and tie")
    CANTILEVER = "cantilever", label("Cantilever beam")


class Joint(Choice):
    MONOLITHIC = "monolithic", label("Cast with the piece")
    ROUGH = "rough", label("Cast against a rough face")
    SMOOTH = "smooth", label("Cast against a smooth face")


class Seating(Choice):
    DRY = "dry", label("Dry joint")
    MORTAR = "mortar", label("Mortar bed")
    ELASTOMER = "elastomer", label("Elastomeric pad")
    PTFE = "ptfe", label("Pad faced with PTFE")
    STEEL_STEEL = "steel_steel", label("Steel on steel, not welded")
    CONCRETE_STEEL = "concrete_steel", label("Concrete on steel")


class TieAnchorage(Choice):
    WELDED_BAR = "welded_bar", label("Welded cross bar")
    FLAT_LOOPS = "flat_loops", label("Flat loops")
    UPRIGHT_LOOPS = "upright_loops", label("Upright loops")


class StrutLimit(Choice):
    STRUT = "strut", label("Stress in a strut 0.2·d deep")
    EL_DEBS = "el_debs", label("El Debs: shear stress up to 0.2·fcd")


HORIZONTAL_SHARE = {
    Seating.DRY: 0.8,
    Seating.MORTAR: 0.5,
    Seating.ELASTOMER: 0.16,
    Seating.PTFE: 0.08,
    Seating.STEEL_STEEL: 0.25,
    Seating.CONCRETE_STEEL: 0.4,
}


def model_of(a: float, d: float) -> Model:
    positive(a=a, d=d)
    if a > LONGEST_SHEAR_SPAN * d:
        raise OutOfRange(Text("a/d is {ratio}: beyond 2 this is a beam, not a corbel", ratio=a / d))
    return Model.VERY_SHORT if a <= d / 2 else Model.SHORT if a <= d else Model.CANTILEVER


@table("Additional load factor", "NBR 9062 7.3.1.1", "gamma_n")
def additional_factor(regime: Regime, N_g: Force, N_q: Force) -> Ratio:
    permanent_governs, otherwise = (1.0, 1.1) if regime is Regime.FACTORY else (1.1, 1.2)
    return permanent_governs if N_g > N_q else otherwise


@rule("Design force on the seat", "NBR 9062 7.3.1.1", "F_d")
def seat_force(gamma_n: Ratio, N_g: Force, N_q: Force) -> Force:
    not_negative(N_g=N_g, N_q=N_q)
    return gamma_n * (GAMMA_G * N_g + GAMMA_Q * N_q)


@rule("Design value of the stated horizontal force", "NBR 9062 7.3.1.1", "H_d")
def seat_thrust(gamma_n: Ratio, H_g: Force, H_q: Force) -> Force:
    return gamma_n * (GAMMA_G * H_g + GAMMA_Q * H_q)


@table("Horizontal force from the seating", "NBR 9062 7.3.9", "H_d")
def horizontal_force(seating: Seating, F_d: Force) -> Force:
    return HORIZONTAL_SHARE[seating] * F_d


@rule("Design yield strength, at most 435 MPa", "NBR 9062 7.3.4.2", "f_yd")
def capped_yield(f_yk: Stress, gamma_s: Ratio) -> Stress:
    positive(f_yk=f_yk, gamma_s=gamma_s)
    return min(f_yk / gamma_s, 435)


@table("Friction coefficient of the joint", "NBR 9062 7.3.5", "mu")
def joint_friction(joint: Joint) -> Ratio:
    return {Joint.MONOLITHIC: 1.4, Joint.ROUGH: 1.0, Joint.SMOOTH: 0.6}[joint]


@rule("Tie steel for the vertical force", "NBR 9062 7.3.5", "A_sv")
def friction_steel(F_d: Force, f_yd: Stress, mu: Ratio) -> Area:
    return 0.8 * F_d / (f_yd * mu)


@rule("Tie steel for the vertical force", "NBR 9062 7.3.5", "A_sv")
def strut_and_tie_steel(a: Length, d: Length, F_d: Force, f_yd: Stress) -> Area:
    return (0.1 + a / d) * F_d / f_yd


@rule("Moment at the root", "NBR 9062 7.3.2", "M_d")
def root_moment(F_d: Force, a: Length) -> Moment:
    return F_d * a


@rule("Least tie steel", "NBR 9062 7.3.5", "A_s_min")
def least_tie(f_ck: Stress, f_yk: Stress, b: Length, d: Length) -> Area:
    return 0.04 * f_ck / f_yk * b * d


@rule("Tie steel", "NBR 9062 7.3.5", "A_s_tie")
def tie_steel(A_sv: Area, H_d: Force, f_yd: Stress, A_s_min: Area) -> Area:
    return max(A_sv + H_d / f_yd, A_s_min)


@rule("Stitching steel, over the top two thirds of d", "NBR 9062 7.3.6", "a_s")
def stitching_steel(k: Ratio, A_sv: Area, d: Length, b: Length) -> AreaPerLength:
    return max(k * A_sv / d, 0.0015 * b)


STITCHING_SHARE = {Model.VERY_SHORT: 0.5, Model.SHORT: 0.4, Model.CANTILEVER: 0.0}


@rule("Least vertical stirrups", "NBR 9062 7.3.7.2", "A_sw")
def least_stirrups(b: Length, h: Length) -> Area:
    return 0.0015 * b * h


@rule("Hanger steel", "NBR 9062 7.3.8", "A_s_h")
def hanger_steel(F_d: Force, f_yd: Stress) -> Area:
    return F_d / f_yd


@rule("Shear stress", "NBR 9062 7.3.4.2", "tau_wd")
def shear_stress(F_d: Force, b: Length, d: Length) -> Stress:
    return F_d / (b * d)


@rule("Ratio of tie steel", "NBR 9062 7.3.4.2", "rho")
def tie_ratio(A_s: Area, b: Length, d: Length) -> Share:
    return A_s / (b * d)


@rule("Greatest shear stress", "NBR 9062 7.3.4.2", "tau_wu")
def friction_limit(rho: Share, f_yd: Stress, f_ck: Stress, f_cd: Stress) -> Stress:
    return min(3 + 0.9 * rho * f_yd, 0.27 * (1 - f_ck / 250) * f_cd, 8)


@rule("Stress in the strut", "NBR 9062 7.3.4.1", "sigma_cd", ours=True)
def strut_stress(F_d: Force, a: Length, b: Length, d: Length) -> Stress:
    return F_d * sqrt(0.81 + (a / d) ** 2) / (0.18 * b * d)


@rule("Greatest stress in the strut", "NBR 9062 7.3.4.1", "sigma_cu")
def strut_limit(beta: Ratio, f_cd: Stress) -> Stress:
    return beta * f_cd


@rule("Greatest shear stress, by El Debs", "NBR 9062 7.3.4.1", "tau_wu", ours=True)
def textbook_limit(beta: Ratio, f_cd: Stress) -> Stress:
    return 0.2 * beta * f_cd


@rule("Least height of the outer face", "NBR 9062 7.3.3", "h_1")
def least_outer_height(h: Length, a_2: Length) -> Length:
    return max(h / 2 - a_2, 0)


@rule("Least distance from the pad to the edge", "NBR 9062 7.3.3", "a_2")
def least_edge_distance(c: Length, k: Ratio, phi: Millimetres) -> Length:
    return c + k * phi


def edge_diameters(anchorage: TieAnchorage, phi: float) -> float:
    """How many bar diameters the tie's anchorage needs between the pad and the cover."""
    if anchorage is TieAnchorage.FLAT_LOOPS:
        return 3.5 if phi < 20 else 5
    return 1 if anchorage is TieAnchorage.WELDED_BAR else 4


@table("Thickest tie bar", "NBR 9062 7.3.3", "phi_max")
def thickest_tie(anchorage: TieAnchorage, b: Length, h: Length) -> Millimetres:
    ceiling = THICKEST_UPRIGHT_LOOP if anchorage is TieAnchorage.UPRIGHT_LOOPS else THICKEST_TIE
    return min(ceiling, min(b, h) / (6 if anchorage is TieAnchorage.WELDED_BAR else 8))


@table("Widest spacing of tie bars", "NBR 9062 7.3.3", "s_max")
def widest_tie_spacing(anchorage: TieAnchorage, phi: Millimetres, d: Length) -> Length:
    return min((20 if anchorage is TieAnchorage.WELDED_BAR else 15) * phi, d)


@rule("Thickest stitching bar", "NBR 9062 7.3.3", "phi_max")
def thickest_stitching(b: Length, h: Length) -> Millimetres:
    return min(b, h) / 15
