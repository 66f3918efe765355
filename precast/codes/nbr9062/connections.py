"""The stiffness of beam-to-column connections, and the frame's stability with them (5.1.2, Annex A)."""

from precast.calc.checks import ROUNDING
from precast.calc.errors import OutOfRange, not_negative, positive
from precast.calc.rules import rule, table
from precast.calc.text import Choice, Text, label
from precast.calc.units import (
    Area,
    Inertia,
    Length,
    Millimetres,
    Moment,
    Ratio,
    Rigidity,
    Rotation,
    RotationalStiffness,
    Span,
    Stress,
)
from precast.codes.nbr6118.steel import E_S

SEMI_RIGID_FROM, RIGID_FROM = 0.15, 0.85
WEAKEST_GROUT = 30
LEAST_DUCTILITY = 2.5
NON_LINEAR_FROM = 1.30

# Table 1, by typology: k, and the bar diameters in Led. Typology 4 has neither, and 6 takes 30 with couplers.
TYPOLOGIES = {1: (0.75, 25), 2: (1.0, 20), 3: (0.75, 30), 5: (0.85, 30), 6: (0.75, 25)}
SLAB_SHARE, REINFORCED_SHARE, PRESTRESSED_SHARE = 0.25, 0.5, 0.8


class Restraint(Choice):
    PINNED = "pinned", label("Pinned")
    SEMI_RIGID = "semi-rigid", label("Semi-rigid")
    RIGID = "rigid", label("Rigid")


@rule("Length over which the bars stretch", "NBR 9062 5.1.2.10", "L_ed")
def stretching_length(n: Ratio, phi: Millimetres, L_a: Length) -> Length:
    positive(phi=phi)
    not_negative(L_a=L_a)
    return n * phi + L_a


@rule("Secant stiffness", "NBR 9062 5.1.2.10", "R_sec")
def secant_stiffness(k: Ratio, A_s: Area, d: Length, L_ed: Length) -> RotationalStiffness:
    positive(A_s=A_s, d=d, L_ed=L_ed)
    return k * A_s * E_S * d**2 / L_ed


@rule("Secant stiffness, from a test", "NBR 9062 5.1.2.6", "R_sec")
def tested_stiffness(M_y_lim: Moment, theta_y: Rotation) -> RotationalStiffness:
    positive(theta_y=theta_y)
    return M_y_lim / theta_y


@rule("Secant stiffness that a rigid connection stands for", "NBR 9062 5.1.2.8", "R_sec")
def rigid_stiffness(EI_sec: Rigidity, L_ef: Span) -> RotationalStiffness:
    positive(EI_sec=EI_sec, L_ef=L_ef)
    return 17 * EI_sec / L_ef


@rule("Secant rigidity", "NBR 9062 Annex A", "EI_sec")
def secant_rigidity(k: Ratio, E_ci: Stress, I_c: Inertia) -> Rigidity:
    return k * E_ci * I_c


@rule("Fixity factor", "NBR 9062 5.1.2.7", "alpha_R")
def fixity(EI_sec: Rigidity, R_sec: RotationalStiffness, L_ef: Span) -> Ratio:
    positive(EI_sec=EI_sec, R_sec=R_sec, L_ef=L_ef)
    return 1 / (1 + 3 * EI_sec / (R_sec * L_ef))


def restraint_of(alpha_R: float) -> Restraint:
    if alpha_R >= RIGID_FROM - ROUNDING:
        return Restraint.RIGID
    return Restraint.SEMI_RIGID if alpha_R >= SEMI_RIGID_FROM - ROUNDING else Restraint.PINNED


@rule("End moment over the fully fixed one", "NBR 9062 5.1.2.7", "alpha_M")
def moment_ratio(alpha_R: Ratio) -> Ratio:
    return 3 * alpha_R / (2 + alpha_R)


@rule("Moment at first yield", "NBR 9062 5.1.2.6", "M_y_lim")
def yield_moment(A_s: Area, f_yk: Stress, d: Length) -> Moment:
    positive(A_s=A_s, f_yk=f_yk, d=d)
    return 0.9 * A_s * f_yk * d


@rule("Greatest fully fixed moment of a rigid connection", "NBR 9062 5.1.2.8", "M_lim")
def rigid_moment_limit(M_y_lim: Moment) -> Moment:
    return 0.85 * M_y_lim


@rule("Global stability coefficient", "NBR 9062 5.1.2.12", "gamma_z")
def gamma_z(Delta_M_tot_d: Moment, M_1_tot_d: Moment) -> Ratio:
    positive(M_1_tot_d=M_1_tot_d)
    not_negative(Delta_M_tot_d=Delta_M_tot_d)
    if Delta_M_tot_d >= M_1_tot_d:
        raise OutOfRange(
            Text("γz has no value: the added moment reaches the first-order one, so the frame is unstable")
        )
    return 1 / (1 - Delta_M_tot_d / M_1_tot_d)


def needs_non_linear_analysis(gamma_z: float) -> bool:
    return gamma_z >= NON_LINEAR_FROM * (1 - ROUNDING)


@table("Amplifier of horizontal actions", "NBR 9062 5.1.2.12", "k")
def amplifier(gamma_z: Ratio) -> Ratio:
    if needs_non_linear_analysis(gamma_z):
        raise OutOfRange(Text("From γz = 1.30 on, only a rigorous non-linear analysis will do."))
    if gamma_z <= 1.10 + ROUNDING:
        return 1
    return 0.95 * gamma_z if gamma_z < 1.20 - ROUNDING else gamma_z
