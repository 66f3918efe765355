"""NBR 6118's concrete and steel, as the section solver takes them."""

from precast.codes.nbr6118.concrete import Aggregate, design_strength, initial_modulus, secant_modulus
from precast.codes.nbr6118.steel import E_S, design_yield
from precast.codes.nbr6118.strands import BREAKING_STRAIN, E_P, Grade, strand_hardening, strand_yield
from precast.codes.nbr6118.stress_strain import STEEL_STRAIN_LIMIT, design_curve, peak_stress
from precast.mechanics.sections.materials import Concrete, Steel


def concrete_law(f_ck: float, gamma_c: float, modulus: float | None = None) -> Concrete:
    """`modulus` is the secant one, with granite, unless given."""
    if modulus is None:
        modulus = secant_modulus(initial_modulus(f_ck, Aggregate.GRANITE), f_ck)
    return Concrete(modulus, peak_stress(design_strength(f_ck, gamma_c)), *design_curve(f_ck))


def bar_law(f_yk: float, gamma_s: float) -> Steel:
    return Steel(E_S, design_yield(f_yk, gamma_s), STEEL_STRAIN_LIMIT)


def strand_law(grade: Grade, gamma_s: float, modulus: float = E_P) -> Steel:
    f_pyd = strand_yield(grade.f_pyk, gamma_s)
    hardening = strand_hardening(grade.f_ptk, gamma_s, f_pyd, modulus, BREAKING_STRAIN)
    return Steel(modulus, f_pyd, STEEL_STRAIN_LIMIT, hardening)
