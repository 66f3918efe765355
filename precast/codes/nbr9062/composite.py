"""The interface between a piece and its topping (6.3), and the joints between slabs (7.2.4)."""

from precast.calc.errors import positive
from precast.calc.rules import rule
from precast.calc.units import Area, Force, Length, Moment, Ratio, Share, Span, Stress

NOMINAL_TOPPING, THINNEST_TOPPING = 50, 30


@rule("Shear stress at the interface", "NBR 9062 6.3", "tau_sd")
def interface_stress(F_md: Force, a_v: Span, b: Length) -> Stress:
    positive(a_v=a_v, b=b)
    return F_md / (a_v * b)


@rule("Force in the topping", "NBR 9062 6.3", "F_md", ours=True)
def topping_force(M_d: Moment, h: Length, f_cd: Stress, A_c: Area) -> Force:
    return min(M_d / (0.7 * h), 0.85 * f_cd * A_c)


@rule("Ratio of steel across the interface", "NBR 9062 6.3", "rho")
def crossing_ratio(A_s: Area, b: Length, s: Length) -> Share:
    positive(b=b, s=s)
    return A_s / (b * s)


@rule("Factor on the steel", "NBR 9062 6.3", "beta_s")
def steel_factor(rho: Share) -> Ratio:
    return 0.9 * min(max((rho - 0.002) / 0.003, 0), 1)


@rule("Factor on the concrete", "NBR 9062 6.3", "beta_c")
def concrete_factor(rho: Share) -> Ratio:
    return 0.3 + 0.3 * min(max((rho - 0.002) / 0.003, 0), 1)


@rule("Shear strength of the interface", "NBR 9062 6.3", "tau_Rd")
def interface_strength(beta_s: Ratio, f_yd: Stress, rho: Share, beta_c: Ratio, f_ctd: Stress) -> Stress:
    return beta_s * f_yd * rho + beta_c * f_ctd


@rule("Greatest shear stress at the interface", "NBR 9062 6.3", "tau_lim")
def interface_ceiling(f_cd: Stress) -> Stress:
    return 0.25 * f_cd


@rule("Shear that a slab joint takes with no check", "NBR 9062 7.2.4.1.4", "tau_lim")
def slab_joint_limit(f_ctd: Stress) -> Stress:
    return 0.15 * f_ctd
