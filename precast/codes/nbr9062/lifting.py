"""Lifting loops and inserts (5.3.3). The standard gives the force; the resistances are ours."""

from math import cos, pi, sin, sqrt, tan

from precast.calc.checks import Criterion
from precast.calc.errors import positive, within
from precast.calc.rules import rule
from precast.calc.text import Choice, label
from precast.calc.units import CM, DEG, KN, MM, MPA, Angle, Area, Force, Inertia, Length, Millimetres, Ratio, Stress

LEAST_SLING_ANGLE = 45 * DEG
A36_YIELD, STRAND_YIELD = 250, 1710
A36_DIAMETERS = (10, 25)
STRAND_AREAS = {9.5: 55, 12.7: 99, 15.2: 140}

SLING_ANGLE = Criterion("Angle between sling and piece", "sling_angle", "NBR 9062 5.3.3.2", DEG, detailing=True)
SLING_COMPRESSION = Criterion("Compression from the slings", "sling_compression", "NBR 9062 5.3.3.2", MPA)
SPLITTING = Criterion("Splitting around the lifting device", "loop_splitting", "NBR 9062 5.3.3.3", CM, detailing=True)
BOND = Criterion("Bond length of the loop's legs", "loop_bond", "NBR 9062 5.3.3.4", CM)
FIT = Criterion("The lifting device fits inside the cover", "loop_fit", "NBR 9062 5.3.3", CM, detailing=True)
MATERIAL = Criterion("Loop not made of CA-25, CA-50 or CA-60 bar", "loop_material", "NBR 9062 5.3.3.5", detailing=True)
A36_THINNEST = Criterion("A36 loop of at least 10 mm", "a36_least_diameter", "NBR 9062 5.3.3.6", MM, detailing=True)
A36_THICKEST = Criterion("A36 loop of at most 25 mm", "a36_greatest_diameter", "NBR 9062 5.3.3.6", MM, detailing=True)
A36_SINGLE = Criterion("A36 loop not bundled", "a36_bundle", "NBR 9062 5.3.3.6", detailing=True)
STRENGTH = Criterion("Strength of the lifting device", "loop_strength", "NBR 9062 5.3.3.1", KN)
ANCHOR_CONCRETE = Criterion(
    "Concrete strength that the anchor needs", "anchor_concrete", "NBR 9062 5.3.3.9", MPA, detailing=True
)
STANDING_DEVICE = Criterion("Device that raises the piece upright", "standing_device", "NBR 9062 5.3.3.1", KN)


class Device(Choice):
    STRAND = "strand", label("Strand loop")
    A36 = "a36", label("ASTM A36 loop")
    WIRE_ROPE = "wire_rope", label("Wire-rope loop")
    HOLE = "hole", label("Lifting hole")
    ANCHOR = "anchor", label("Proprietary anchor")
    CLAMP = "clamp", label("Clamp or sling around the piece")
    CA25 = "ca25", "CA-25"
    CA50 = "ca50", "CA-50"
    CA60 = "ca60", "CA-60"


FORBIDDEN = frozenset({Device.CA25, Device.CA50, Device.CA60})


@rule("Design force on a lifting device", "NBR 9062 5.3.2", "F_d")
def device_force(G_k: Force, theta: Angle, gamma_f: Ratio, beta_a: Ratio) -> Force:
    positive(theta=theta)
    within(0, pi / 2 + 1e-9, theta=theta)
    return gamma_f * beta_a * G_k / sin(theta)


@rule("Compression that a sling puts into the piece", "NBR 9062 5.3.3.2", "N_k")
def sling_thrust(G_k: Force, theta: Angle) -> Force:
    positive(theta=theta)
    return G_k / tan(theta)


@rule("Stress that the slings' thrust causes", "NBR 9062 5.3.3.2", "sigma_c")
def thrust_stress(N_d: Force, A_c: Area, e: Length, y: Length, I_c: Inertia) -> Stress:
    return N_d / A_c + N_d * e * y / I_c


@rule("Resistance of the loop's two legs", "NBR 9062 5.3.3.1", "R_d", ours=True)
def loop_resistance(eta: Ratio, A: Area, f_d: Stress, k_bend: Ratio) -> Force:
    return 2 * eta * A * f_d * k_bend


@rule("Bond strength of the loop's legs", "NBR 9062 5.3.3.4", "f_b", ours=True)
def leg_bond_strength(eta_b: Ratio, f_ctd: Stress) -> Stress:
    return eta_b * f_ctd


@rule("Bond length of each leg", "NBR 9062 5.3.3.4", "l_b", ours=True)
def leg_bond_length(alpha: Ratio, F_d: Force, phi: Millimetres, n: Ratio, f_b: Stress) -> Length:
    positive(phi=phi, n=n, f_b=f_b)
    return alpha * (F_d / 2) / (pi * phi * sqrt(n) * f_b)


@rule("Least distance from the legs to a side face", "NBR 9062 5.3.3.3", "c_min", ours=True)
def least_side_distance(k: Ratio, phi: Millimetres, n: Ratio) -> Length:
    return k * phi * sqrt(n)


@rule("Longest leg that fits, upright or at the sling's angle", "NBR 9062 5.3.3.4", "l_max", ours=True)
def longest_leg(h: Length, a: Length, c: Length, theta: Angle) -> Length:
    positive(theta=theta)
    return max(h - c, min((h - c) / sin(theta), (a - c) / cos(theta)))


@rule("Design resistance from the maker's rated load", "NBR 9062 5.3.3.9", "R_d", ours=True)
def rated_resistance(F_rated: Force, beta_a: Ratio) -> Force:
    return beta_a * F_rated


@rule("Resistance of the concrete over a lifting hole", "NBR 9062 5.3.3.9", "R_d", ours=True)
def hole_resistance(f_cd: Stress, f_ctd: Stress, phi: Millimetres, b: Length, e: Length) -> Force:
    return min(0.85 * f_cd * phi * b, 2 * f_ctd * b * e)
