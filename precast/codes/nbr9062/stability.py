"""Lateral stability of beams (6.1): the limits of slenderness, and Mast's analysis for those beyond them."""

from math import pi, sqrt

from precast.calc.checks import Criterion
from precast.calc.errors import not_negative, positive
from precast.calc.rules import rule
from precast.calc.units import (
    Force,
    Inertia,
    Length,
    Millimetres,
    Moment,
    Ratio,
    Rotation,
    RotationalStiffness,
    Span,
    Stress,
)

GREATEST_SPAN_RATIO, GREATEST_DEPTH_RATIO = 50, 500
AGAINST_CRACKING, AGAINST_FAILURE = 1.0, 1.5
GREATEST_TILT = 0.4

SLENDERNESS = Criterion("Lateral stability", "lateral_stability", "NBR 9062 6.1.6")
ANALYSIS = Criterion("Lateral stability", "lateral_stability", "NBR 9062 6.1.3")
MAST = "NBR 9062 6.1.3; Mast"


@rule("Span over compressed width", "NBR 9062 6.1.6", "lambda_b")
def span_ratio(L: Span, b_f: Length) -> Ratio:
    positive(L=L, b_f=b_f)
    return L / b_f


@rule("Span times depth over compressed width squared", "NBR 9062 6.1.6", "lambda_h")
def depth_ratio(L: Span, h: Length, b_f: Length) -> Ratio:
    positive(L=L, h=h, b_f=b_f)
    return L * h / b_f**2


@rule("Share of a bow that moves the centre of mass", MAST, "k")
def bow_share(l: Span, L: Span) -> Ratio:
    positive(l=l, L=L)
    return (l / L) ** 2 - 1 / 3


@rule("Initial eccentricity", MAST, "e_i")
def initial_eccentricity(k: Ratio, e_sweep: Millimetres, e_offset: Millimetres) -> Millimetres:
    return abs(k) * e_sweep + e_offset


@rule("Sideways shift of the centre of mass under all the weight", MAST, "z_0")
def sideways_shift(W: Force, E: Stress, I_y: Inertia, L: Span, l: Span, a: Span) -> Millimetres:
    positive(W=W, E=E, I_y=I_y)
    not_negative(a=a)
    return W / (12 * E * I_y * L**2) * (l**5 / 10 - a**2 * l**3 + 3 * a**4 * l + 1.2 * a**5)


@rule("Modulus left by the slings' thrust", MAST, "E", ours=True)
def modulus_under_thrust(E_cs: Stress, N: Force, l: Span, I_y: Inertia) -> Stress:
    return max(E_cs - N * l**2 / (pi**2 * I_y), E_cs / 1000)


@rule("Sideways moment that cracks the top flange", MAST, "M_lat")
def sideways_cracking_moment(f_ct: Stress, sigma_top: Stress, I_y: Inertia, b_f: Length) -> Moment:
    return max(f_ct + sigma_top, 0) * I_y / (b_f / 2)


@rule("Tilt at cracking", MAST, "theta_cr")
def cracking_tilt(M_lat: Moment, M: Moment) -> Rotation:
    positive(M=M)
    return M_lat / M


@rule("Height of the roll axis over the centre of mass", MAST, "y_r")
def roll_height(y_top: Millimetres, k: Ratio, a_camber: Millimetres) -> Millimetres:
    return y_top - k * a_camber


@rule("Safety against cracking, hanging", MAST, "FS_cr")
def hanging_safety_against_cracking(y_r: Millimetres, theta_cr: Rotation, z_0: Millimetres, e_i: Millimetres) -> Ratio:
    positive(e_i=e_i)
    return y_r * theta_cr / (z_0 * theta_cr + e_i)


@rule("Tilt at failure", MAST, "theta_m")
def failure_tilt(e_i: Millimetres, z_0: Millimetres) -> Rotation:
    positive(e_i=e_i, z_0=z_0)
    return sqrt(e_i / (2.5 * z_0))


@rule("Safety against failure, hanging", MAST, "FS_f")
def hanging_safety_against_failure(y_r: Millimetres, theta_m: Rotation, z_0: Millimetres, e_i: Millimetres) -> Ratio:
    return y_r * theta_m / (z_0 * (1 + 2.5 * theta_m) * theta_m + e_i)


@rule("Radius of stability", MAST, "r")
def stability_radius(K_theta: RotationalStiffness, W: Force) -> Span:
    positive(K_theta=K_theta, W=W)
    return K_theta / W


@rule("Height of the centre of mass over the roll centre", MAST, "y")
def hauled_height(y_cg: Millimetres, k: Ratio, a_camber: Millimetres) -> Millimetres:
    return y_cg + k * a_camber


@rule("Safety against cracking, on supports", MAST, "FS_cr")
def seated_safety_against_cracking(
    r: Span, theta_cr: Rotation, alpha: Rotation, z_0: Millimetres, y: Millimetres, e_i: Millimetres
) -> Ratio:
    positive(e_i=e_i)
    return r * (theta_cr - alpha) / ((z_0 + y) * theta_cr + e_i)


@rule("Tilt of greatest safety, on supports", MAST, "theta_m")
def seated_failure_tilt(alpha: Rotation, z_0: Millimetres, y: Millimetres, e_i: Millimetres) -> Rotation:
    positive(z_0=z_0, y=y)
    return min(alpha + sqrt(alpha**2 + ((z_0 + y) * alpha + e_i) / (2.5 * z_0)), GREATEST_TILT)


@rule("Tilt at rollover", MAST, "theta_ro")
def rollover_tilt(alpha: Rotation, z_t: Millimetres, h_r: Millimetres, r: Span) -> Rotation:
    positive(lever=z_t - h_r * alpha)
    return alpha + (z_t - h_r * alpha) / r


@rule("Safety at this tilt, on supports", MAST, "FS")
def seated_safety(
    r: Span, theta: Rotation, alpha: Rotation, z_0: Millimetres, y: Millimetres, e_i: Millimetres
) -> Ratio:
    return r * (theta - alpha) / ((z_0 * (1 + 2.5 * theta) + y) * theta + e_i)
