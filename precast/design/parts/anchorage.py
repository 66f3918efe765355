"""The anchorage length of a part's bars."""

from precast.codes.nbr6118 import bond
from precast.codes.nbr6118.concrete import design_tensile_strength, mean_tensile_strength
from precast.design.parts.sheet import Materials


def anchorage_length(phi: float, materials: Materials, *, poor: bool) -> float:
    """Of a straight bar at its full strength."""
    f_ctd = design_tensile_strength(mean_tensile_strength(materials.f_ck), materials.regime.gamma_c)
    position = bond.position_factor(bond.Bond.POOR if poor else bond.Bond.GOOD)
    f_bd = bond.bond_strength(bond.surface_factor(materials.f_yk), position, bond.diameter_factor(phi), f_ctd)
    return bond.basic_anchorage_length(phi, materials.f_yd, f_bd)
