"""A corbel so long that it is a cantilever beam (NBR 9062 7.3.2)."""

from precast.calc.checks import Criterion
from precast.calc.text import Text
from precast.calc.units import KN, KNM
from precast.codes.nbr6118 import bending, shear
from precast.codes.nbr6118.concrete import mean_tensile_strength
from precast.codes.nbr9062.corbels import root_moment
from precast.design.parts.sheet import Materials, Sheet

CRUSHING = Criterion("Shear that crushes the struts", "corbel_shear", "NBR 9062 7.3.2", KN)
BENDING = Criterion("Moment that the concrete takes at the greatest x/d", "corbel_bending", "NBR 9062 7.3.2", KNM)


def design_cantilever(
    sheet: Sheet, F_d: float, a: float, b: float, d: float, materials: Materials, f_yd: float
) -> tuple[float | None, float]:
    """Gives the bending steel, unless no amount would do, and the stirrups between the load and the root."""
    f_ck = materials.f_ck
    sheet.check(CRUSHING, F_d, shear.strut_resistance(f_ck, materials.f_cd, b, d))
    sigma_cd, lambda_ = bending.block_stress(materials.f_cd, f_ck), bending.block_depth_factor(f_ck)
    x_lim = bending.ductility_limit(f_ck) * d
    M_lim = bending.resisting_moment(bending.tension_steel(sigma_cd, lambda_, x_lim, b, f_yd), f_yd, d, lambda_, x_lim)
    M_d = root_moment(F_d, a)
    sheet.check(BENDING, M_d, M_lim)
    sheet.assume(Text("A corbel that is a cantilever beam gets no help from the concrete in shear."))
    least = shear.least_stirrups(mean_tensile_strength(f_ck), materials.f_yk, b)
    stirrups = max(shear.stirrups_needed(F_d, 0, d, f_yd), least) * a
    if M_d > sigma_cd * b * d**2 / 2:
        return None, stirrups
    x = bending.neutral_axis_for(M_d, sigma_cd, lambda_, b, d)
    return bending.tension_steel(sigma_cd, lambda_, x, b, f_yd), stirrups
