"""A pretensioned member at transfer and in service (13.4, 17.2.4, 17.3). Compression is positive."""

from precast.calc.checks import Criterion
from precast.calc.errors import positive
from precast.calc.rules import rule
from precast.calc.units import (
    CM2,
    KN,
    KNM,
    MPA,
    Area,
    Force,
    Inertia,
    Length,
    Millimetres,
    Moment,
    Ratio,
    Rigidity,
    Span,
    Stress,
)

GAMMA_P_STRESSES = 1.1
GAMMA_P_FAVOURABLE, GAMMA_P_UNFAVOURABLE = 0.9, 1.2
TRANSFER_GAMMA_C, TRANSFER_GAMMA_S, TRANSFER_GAMMA_F = 1.2, 1.15, 0.9
BAR_STRESS_RISE, PLAIN_STRESS_RISE = 250, 150
BEYOND_STRANDS = 50
PARTIAL_PRESTRESS_CRACK = 0.2

COMPRESSION = Criterion("Compression under prestress", "prestress_compression", "NBR 6118 17.2.4.3.2", MPA)
TENSION = Criterion("Tension under prestress", "prestress_tension", "NBR 6118 17.2.4.3.2", MPA)
TENSION_STEEL = Criterion("Steel for the tension under prestress", "prestress_tension_steel", "NBR 6118 17.2.4.3.2", KN)
TRANSFER_BENDING = Criterion("Bending by the prestress at transfer", "transfer_bending", "NBR 6118 17.2.4.3.1", KNM)
CRACK_FORMATION = Criterion("Crack formation (ELS-F)", "crack_formation", "NBR 6118 Table 13.4", MPA)
DECOMPRESSION = Criterion("Decompression (ELS-DP)", "decompression", "NBR 6118 Table 13.4", MPA)
END_TIE = Criterion("Tie anchored at the support", "anchored_tie", "NBR 6118 18.3.2.4", KN)
STEEL_TO_SUPPORT = Criterion("Steel bonded up to the support", "steel_to_support", "NBR 6118 18.3.2.4", CM2)


@rule("Stress in the concrete", "NBR 6118 17.3.4", "sigma_c")
def fibre_stress(gamma_p: Ratio, P: Force, A: Area, M: Moment, e_p: Length, y: Length, I: Inertia) -> Stress:
    """e_p runs down from the centroid to the prestress, and y up from it to the fibre."""
    positive(A=A, I=I)
    return gamma_p * P / A + (M - gamma_p * P * e_p) * y / I


@rule("Stress added by bending sideways", "NBR 6118 17.3.4", "Delta_sigma_c")
def skew_stress(M_y: Moment, M_x: Moment, x: Length, y: Length, I_x: Inertia, I_y: Inertia, I_xy: Inertia) -> Stress:
    return (M_y * I_x - M_x * I_xy) * (x - y * I_xy / I_x) / (I_x * I_y - I_xy**2)


@rule("Stress from the loads", "NBR 6118 17.3.4", "sigma_cq")
def load_stress(M_1: Moment, y_1: Length, I_1: Inertia, M_2: Moment, y_2: Length, I_2: Inertia) -> Stress:
    """M_1 acts on the piece alone, and M_2 on the finished section."""
    return M_1 * y_1 / I_1 + M_2 * y_2 / I_2


@rule("Greatest compression", "NBR 6118 17.2.4.3.2", "sigma_c_lim")
def compression_limit(f_cj: Stress) -> Stress:
    return 0.7 * f_cj


@rule("Greatest tension", "NBR 6118 17.2.4.3.2", "sigma_t_lim")
def tension_limit(f_ctm: Stress) -> Stress:
    return 1.2 * f_ctm


@rule("Force that the steel may take", "NBR 6118 17.2.4.3.2", "R_t_lim")
def tension_steel_force(A_s: Area, Delta_sigma_s: Stress, A_p: Area, Delta_sigma_p: Stress) -> Force:
    return A_s * Delta_sigma_s + A_p * Delta_sigma_p


@rule("Flexural tensile strength", "NBR 6118 17.3.1", "f_ct_f", ours=True)
def flexural_strength(alpha: Ratio, f_ct: Stress) -> Stress:
    return alpha * f_ct


@rule("Moment that cancels the prestress at the soffit", "NBR 6118 17.4.2.2", "M_0")
def decompression_moment(gamma_p: Ratio, P: Force, e_p: Length, I: Inertia, A: Area, y_t: Length) -> Moment:
    return max(gamma_p * P * (e_p + I / (A * y_t)), 0)


@rule("Mean compression from the prestress", "NBR 6118 19.4.1", "sigma_cp")
def mean_compression(gamma_p: Ratio, P: Force, A_c: Area) -> Stress:
    return gamma_p * P / A_c


@rule("Shift of the moment diagram", "NBR 6118 17.4.2.2", "a_l")
def moment_shift(d: Length, V_Sd: Force, V_c: Force) -> Length:
    positive(excess=V_Sd - V_c)
    return min(max(d * V_Sd / (2 * (V_Sd - V_c)), 0.5 * d), d)


@rule("Steel to carry into the support", "NBR 6118 18.3.2.4", "A_s_sup")
def support_steel(A_s: Area) -> Area:
    return A_s / 3


@rule("Tension to anchor at the support", "NBR 6118 18.3.2.4", "F_sd")
def end_tension(a_l: Length, d: Length, V_Sd: Force) -> Force:
    return a_l / d * V_Sd


@rule("Tension that the anchored steel resists", "NBR 6118 18.3.2.4", "F_Rd")
def anchored_force(A_s: Area, f_yd: Stress, A_p: Area, f_pyd: Stress) -> Force:
    return A_s * f_yd + A_p * f_pyd


@rule("Camber from a group of strands", "NBR 6118 17.3.2.1.3", "a_p")
def strand_camber(P: Force, e_p: Length, L: Span, l_0: Span, EI: Rigidity) -> Millimetres:
    """l_0 runs from each support to where the strands take hold."""
    return P * e_p * (L**2 / 8 - l_0**2 / 2) / EI


@rule("Deflection with creep", "NBR 6118 17.3.2.1.3", "a_t")
def crept(a_0: Millimetres, varphi: Ratio) -> Millimetres:
    return a_0 * (1 + varphi)


@rule("Camber with creep and the losses so far", "NBR 6118 17.3.2.1.3", "a_p_t", ours=True)
def crept_camber(a_p: Millimetres, varphi: Ratio, Delta_sigma_p: Stress, sigma_p0: Stress) -> Millimetres:
    """The loss comes on gradually, so it creeps half as much, as in 9.6.3.4.2."""
    return a_p * (1 + varphi - Delta_sigma_p / sigma_p0 * (1 + 0.5 * varphi))


@rule("Camber once the topping restrains it", "NBR 9062 5.4.2.4", "a_t", ours=True)
def restrained_camber(a_1: Millimetres, a_2: Millimetres, I_1: Inertia, I_2: Inertia) -> Millimetres:
    """a_1 is the camber when the topping is cast, and a_2 what the piece alone would go on to."""
    return a_1 + (a_2 - a_1) * I_1 / I_2
