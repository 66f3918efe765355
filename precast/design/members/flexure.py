"""A rectangle or a T in bending, by the rectangular block of any code."""

from typing import NamedTuple

from precast.calc.errors import OutOfRange, Problem
from precast.calc.rules import recited, show_step, worked
from precast.calc.text import Text
from precast.calc.units import CM, CM2, KNM, Quantity
from precast.codes.editions import Edition, Profile
from precast.codes.nbr6118 import bending
from precast.mechanics.roots import root


class Steel(NamedTuple):
    """By calculation: not raised to the code's least."""

    tension: float
    compression: float
    x: float


class Resistance(NamedTuple):
    moment: float
    x: float


class TooShallow(OutOfRange):
    """The moment needs compression steel, which would not lie in the compressed zone."""


def flange_problems(b: float, h: float, b_f: float | None, h_f: float | None) -> list[Problem]:
    """With the fields `bf_mm` and `hf_mm` of any input."""
    if b_f is None and h_f is None:
        return []
    if b_f is None or h_f is None:
        return [Problem(Text("a flange needs both its width and its thickness"), "hf_mm" if b_f else "bf_mm")]
    narrow = [Problem(Text("must be at least the width of the web"), "bf_mm")] if b_f < b else []
    return narrow + ([Problem(Text("must be less than the depth"), "hf_mm")] if h_f >= h else [])


def limit_moment(rules: Edition, profile: Profile, d: float, delta: float = 1) -> float:
    """The greatest that tension steel alone may resist."""
    with recited(rules.clauses):
        return _concrete(rules, profile, d, rules.ductility_limit(delta) * d)


def steel_for(
    rules: Edition, profile: Profile, d: float, M_d: float, d_2: float | None = None, delta: float = 1
) -> Steel:
    """Past the ductility limit, compression steel at depth `d_2` takes the rest; unless given, that is h − d."""
    with worked(False):
        needs_couple = M_d > limit_moment(rules, profile, d, delta)
        in_web = profile.reaches_web(profile.h) and M_d > _concrete(
            rules, profile, d, min(profile.h_f / rules.block_depth, d)
        )
    with recited(rules.clauses):
        stress, depth, f_yd = rules.block_stress, rules.block_depth, rules.f_yd
        x = rules.ductility_limit(delta) * d
        in_web = profile.reaches_web(depth * x) if needs_couple else in_web
        width, R_f, M_f = _flange(stress, profile, d, in_web)
        A_s2 = sigma_s2 = 0.0
        if not needs_couple:
            x = bending.neutral_axis_for(M_d - M_f, stress, depth, width, d)
        elif (d_2 := profile.h - d if d_2 is None else d_2) < x:
            sigma_s2 = bending.compression_stress(rules.E_s, rules.epsilon_cu, x, d_2, f_yd)
            A_s2 = bending.compression_steel(M_d, limit_moment(rules, profile, d, delta), d, d_2, sigma_s2)
        else:
            raise TooShallow(Text("The section is too shallow for this moment, even with compression steel"))
        A_s = bending.tension_steel(stress, depth, x, width, f_yd)
        return Steel(bending.total_tension_steel(A_s, R_f, A_s2, sigma_s2, f_yd) if R_f or A_s2 else A_s, A_s2, x)


def resistance_of(
    rules: Edition, profile: Profile, d: float, A_s: float, A_s2: float = 0, d_2: float = 0
) -> Resistance:
    with recited(rules.clauses):
        stress, depth, f_yd, width = rules.block_stress, rules.block_depth, rules.f_yd, profile.compressed_width
        with worked(False):
            x = bending.neutral_axis(A_s, f_yd, stress, depth, width)
            yields = x <= bending.yield_depth(rules.epsilon_cu, f_yd, rules.E_s) * d
        if yields and not A_s2 and not profile.reaches_web(depth * x):
            x = bending.neutral_axis(A_s, f_yd, stress, depth, width)
            return Resistance(bending.resisting_moment(A_s, f_yd, d, depth, x), x)
        with worked(False):
            moment, x = _by_strains(rules, profile, d, A_s, A_s2, d_2)
        given = {"A_s": Quantity(A_s, CM2), "A_s2": Quantity(A_s2, CM2), "d": Quantity(d, CM)}
        show_step("Depth of the neutral axis", "NBR 6118 17.2.2", "x", Quantity(x, CM), **given)
        show_step("Moment of resistance, by strain compatibility", "NBR 6118 17.2.2", "M_Rd", Quantity(moment, KNM))
        return Resistance(moment, x)


def _by_strains(rules: Edition, profile: Profile, d: float, A_s: float, A_s2: float, d_2: float) -> Resistance:
    stress, depth, f_yd, edge = rules.block_stress, rules.block_depth, rules.f_yd, rules.E_s * rules.epsilon_cu
    overhang = profile.compressed_width - profile.b

    def push(area: float, at: float, x: float) -> float:
        return area * max(min(edge * (x - at) / x, f_yd), -f_yd)

    def surplus(x: float) -> float:
        block = stress * (profile.b * depth * x + overhang * min(depth * x, profile.h_f))
        return block + push(A_s2, d_2, x) + push(A_s, d, x)

    x = root(surplus, 1e-9 * d, d, 1e-9 * d) or 0
    return Resistance(_concrete(rules, profile, d, x) + push(A_s2, d_2, x) * (d - d_2) if x else 0, x)


def _flange(stress: float, profile: Profile, d: float, in_web: bool) -> tuple[float, float, float]:
    """The block's width, and the force and moment of the overhangs beside it."""
    if not in_web:
        return profile.compressed_width, 0, 0
    force = bending.flange_force(stress, profile.b_f, profile.b, profile.h_f)
    return profile.b, force, bending.flange_moment(force, d, profile.h_f)


def _concrete(rules: Edition, profile: Profile, d: float, x: float) -> float:
    """The moment of the compressed concrete about the tension steel."""
    stress, depth = rules.block_stress, rules.block_depth
    width, _, M_f = _flange(stress, profile, d, profile.reaches_web(depth * x))
    return M_f + bending.block_moment(stress, depth, x, width, d)
