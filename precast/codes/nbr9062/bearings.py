"""Dry joints, mortar beds and elastomeric pads (7.2.1). A pad's loads are characteristic."""

from math import tan

from precast.calc.errors import positive
from precast.calc.rules import rule, table
from precast.calc.units import (
    Area,
    Force,
    Length,
    Millimetres,
    Ratio,
    Rigidity,
    Rotation,
    Share,
    Span,
    Stress,
)

MORTAR_PRESSURE, WEAKEST_MORTAR = 5, 30
PLAIN_PRESSURE, LEAST_LAMINATED_PRESSURE = 7, 2
GREATEST_SQUASH = 0.15
SMALL_ROTATION = 0.2
RESTRAINT_ADVISED_FROM = 0.85
THINNEST_LAYER, THICKEST_LAYER, THINNEST_PLATE, THINNEST_OUTER_COVER, THINNEST_SIDE_COVER = 5, 25, 2, 2.5, 4
PLAIN_TILT, LAMINATED_TILT = 2, 6


@rule("Contact stress", "NBR 9062 7.2.1", "sigma_d")
def contact_stress(N_d: Force, a: Length, b: Length) -> Stress:
    positive(a=a, b=b)
    return N_d / (a * b)


@rule("Shear stress in the mortar", "NBR 9062 7.2.1.3.3", "tau_d")
def mortar_shear(H_d: Force, a: Length, b: Length) -> Stress:
    return H_d / (a * b)


@rule("Greatest shear stress in the mortar", "NBR 9062 7.2.1.3.3", "tau_lim")
def mortar_shear_limit(sigma_d: Stress) -> Stress:
    return 0.1 * sigma_d


@rule("Greatest stress in a dry joint", "NBR 9062 7.2.1.2", "sigma_lim")
def dry_limit(f_cd: Stress) -> Stress:
    return min(0.042 * f_cd, 1)


@rule("Greatest stress in a dry joint that cannot rotate", "NBR 9062 7.2.1.2", "sigma_lim")
def restrained_dry_limit(f_cd: Stress) -> Stress:
    return min(0.06 * f_cd, 1.5)


@table("Shear modulus of the elastomer", "NBR 9062 7.2.1.6 Table 11", "G")
def shear_modulus(shore: int, freezing: bool) -> Stress:
    return {50: 0.8, 60: 1.0, 70: 1.2}[shore] * (2 if freezing else 1)


@rule("Shape factor", "NBR 9062 7.2.1.6", "S")
def shape_factor(a_ef: Length, b_ef: Length, h_i: Millimetres) -> Ratio:
    positive(a_ef=a_ef, b_ef=b_ef, h_i=h_i)
    return a_ef * b_ef / (2 * h_i * (a_ef + b_ef))


@rule("Mean pressure", "NBR 9062 7.2.1.6.19", "sigma_k")
def mean_pressure(N_g: Force, N_q: Force, a: Length, b: Length) -> Stress:
    return (N_g + N_q) / (a * b)


@table("Greatest pressure on a laminated pad", "NBR 9062 7.2.1.6.19", "sigma_lim")
def laminated_pressure_limit(a: Length, b: Length) -> Stress:
    return next((limit for side, limit in ((150, 8.0), (200, 11.0), (300, 12.5)) if min(a, b) <= side), 15.0)


@rule("Horizontal displacement", "NBR 9062 7.2.1.6.21", "a_h")
def displacement(
    Delta_l: Millimetres, h: Millimetres, H_g: Force, H_q: Force, G: Stress, a: Length, b: Length
) -> Millimetres:
    return Delta_l + h * (2 * H_g + H_q) / (G * a * b)


@rule("Area still in contact", "NBR 9062 7.2.1.6.22", "A_ef")
def effective_area(a_ef: Length, a_h: Millimetres, b_ef: Length) -> Area:
    return (a_ef - a_h) * b_ef


@rule("Pressure on the area in contact", "NBR 9062 7.2.1.6.22", "sigma")
def effective_pressure(N: Force, A_ef: Area) -> Stress:
    return N / A_ef


@rule("Squash of a plain pad", "NBR 9062 7.2.1.6.23", "delta")
def plain_squash(h: Millimetres, sigma: Stress, G: Stress, S: Ratio) -> Millimetres:
    return h * sigma / (10 * G * S + 2 * sigma)


@rule("Squash of a laminated pad", "NBR 9062 7.2.1.6.24", "delta")
def laminated_squash(h: Millimetres, sigma: Stress, G: Stress, S: Ratio) -> Millimetres:
    return h * sigma / (4 * G * S**2 + 3 * sigma)


@rule("Compression strain", "NBR 9062 7.2.1.6.20", "epsilon")
def compression_strain(delta: Millimetres, h: Millimetres) -> Share:
    return delta / h


@rule("Horizontal force", "NBR 9062 7.2.1.6.22", "H")
def sliding_force(H_k: Force, G: Stress, a: Length, b: Length, Delta_l: Millimetres, h: Millimetres) -> Force:
    return H_k + G * a * b * Delta_l / h


@rule("Friction that holds the pad", "NBR 9062 7.2.1.6.22", "H_lim")
def friction_force(sigma: Stress, N: Force) -> Force:
    positive(sigma=sigma)
    return (0.1 + 0.6 / sigma) * N


@rule("Least pressure on a plain pad", "NBR 9062 7.2.1.6.22", "sigma_min")
def least_plain_pressure(a: Length, b: Length) -> Stress:
    return 1 + a / b


@rule("Tilt of the bearing", "NBR 9062 7.2.1.6.23", "t")
def tilt(theta_g: Rotation, theta_q: Rotation) -> Rotation:
    return tan(theta_g) + 1.5 * tan(theta_q)


@rule("Tilt at which an edge lifts", "NBR 9062 7.2.1.6.23", "t_lim")
def lift_off_tilt(c: Ratio, delta: Millimetres, a_ef: Length) -> Rotation:
    return c * delta / a_ef


@rule("Shear stress from compression", "NBR 9062 7.2.1.6.25", "tau_n")
def compression_shear(N_g: Force, N_q: Force, S: Ratio, a: Length, b: Length) -> Stress:
    return 1.5 * (N_g + 1.5 * N_q) / (S * a * b)


@rule("Shear stress from displacement", "NBR 9062 7.2.1.6.25", "tau_h")
def displacement_shear(G: Stress, a_h: Millimetres, h: Millimetres) -> Stress:
    return G * a_h / h


@rule("Shear stress from rotation", "NBR 9062 7.2.1.6.25", "tau_theta")
def rotation_shear(G: Stress, a: Length, t: Rotation, h_i: Millimetres, h: Millimetres) -> Stress:
    return G * a**2 * t / (2 * h_i * h)


@rule("Shear stress in the elastomer", "NBR 9062 7.2.1.6.25", "tau")
def total_shear(tau_n: Stress, tau_h: Stress, tau_theta: Stress) -> Stress:
    return tau_n + tau_h + tau_theta


@rule("Greatest shear stress in the elastomer", "NBR 9062 7.2.1.6.25", "tau_lim")
def shear_limit(G: Stress) -> Stress:
    return 5 * G


@rule("Rotation of a simply supported end", "NBR 9062 7.2.1.6.23", "theta", ours=True)
def end_rotation(N: Force, L: Span, EI_sec: Rigidity) -> Rotation:
    return N * L**2 / (12 * EI_sec)


@rule("Rotation of a prestressed end", "NBR 9062 7.2.1.6.23", "theta", ours=True)
def cambered_rotation(a: Millimetres, a_p: Millimetres, L: Span) -> Rotation:
    """An end turns by 3.2·a/L under a uniform load, and by 4·a/L under the strands, whose part of `a` is a_p."""
    return max(3.2 * a + 0.8 * a_p, -3.2 * a) / L


@rule("Shrinkage, creep and cooling of half the span", "NBR 9062 7.2.1.6.21", "Delta_l", ours=True)
def prestressed_movement(epsilon_cs: Ratio, varphi: Ratio, sigma_cp: Stress, E_ci: Stress, L: Span) -> Millimetres:
    return (epsilon_cs + varphi * sigma_cp / E_ci + 0.00001 * 15) * L / 2


@rule("Shrinkage and cooling of half the span", "NBR 9062 7.2.1.6.21", "Delta_l", ours=True)
def end_movement(L: Span) -> Millimetres:
    return (0.00015 + 0.00001 * 15) * L / 2
