"""Shear in a pretensioned piece, with stirrups or, in a slab, without."""

from typing import NamedTuple

from precast.calc.checks import Check, Criterion, Phase
from precast.calc.rules import show_step, worked
from precast.calc.units import KN, M, Quantity
from precast.codes.nbr6118 import concrete, shear
from precast.codes.nbr6118 import prestressed as code
from precast.codes.nbr6118.steel import bar_area, design_yield
from precast.codes.nbr9062.handling import SHEAR, handling_force
from precast.design.description.steel import Stirrups
from precast.design.prestress.losses import Losses
from precast.design.prestress.states import State
from precast.design.prestress.strength import Basis, anchored_share, ultimate_section

FAVOURABLE = code.GAMMA_P_FAVOURABLE


class Web(NamedTuple):
    """A slab may do without stirrups."""

    stirrups: Stirrups | None
    slab: bool


class _Shares(NamedTuple):
    concrete: float
    struts: float
    resistance: float


def check_span_shear(losses: Losses, phase: Phase, load: float, basis: Basis, web: Web) -> list[Check]:
    """Next to the support, where the shear is greatest and the prestress least."""
    piece = losses.piece
    d = piece.effective_depth(topped=basis.topped)
    if web.stirrups is None and not web.slab:
        return [criterion.unverified(phase, "stirrups") for criterion in span_shear_criteria(phase, web)]
    if web.stirrups is None:
        x = piece.overhang + min(d, piece.span / 4)
        force = _shown(load * (piece.length / 2 - x), x)
        return [shear.SHEAR.compare(phase, force, _without_stirrups(losses, x, basis, sagging=True))]
    x, force = piece.overhang + min(d, piece.span) / 2, _shown(load * piece.span / 2, piece.overhang)
    shares = _with_stirrups(losses, x, basis, web.stirrups, piece.span_moment(load, piece.length / 2), slab=web.slab)
    checks = [shear.SHEAR.compare(phase, force, shares.resistance)]
    if phase is Phase.SERVICE:
        least = shear.least_stirrups(concrete.mean_tensile_strength(piece.f_ck), piece.f_yk, piece.shape.web_width)
        checks.append(shear.LEAST_STIRRUPS.compare(phase, least, web.stirrups.area_per_length))
        greatest = shear.greatest_stirrup_spacing(force, shares.struts, d)
        checks.append(shear.STIRRUP_SPACING.compare(phase, web.stirrups.spacing_mm, greatest))
        checks.append(_check_end_tie(losses, basis, force, shares.concrete))
    return checks


def span_shear_criteria(phase: Phase, web: Web) -> tuple[Criterion, ...]:
    if phase is not Phase.SERVICE or (web.slab and web.stirrups is None):
        return (shear.SHEAR,)
    return shear.SHEAR, shear.LEAST_STIRRUPS, shear.STIRRUP_SPACING, code.END_TIE


def check_handling_shear(losses: Losses, state: State, web: Web) -> Check:
    """The moment there may be of either sign, so neither the strands' ratio nor their moment is counted."""
    if web.stirrups is None and not web.slab:
        return SHEAR.unverified(state.phase, "stirrups", where=state.where)
    (x, size), basis = state.diagram.shear, Basis.of(losses.piece, state)
    force = handling_force(size, max(state.factors))
    if web.stirrups is None:
        return SHEAR.compare(state.phase, force, _without_stirrups(losses, x, basis, sagging=False), state.where)
    shares = _with_stirrups(losses, x, basis, web.stirrups, 0, slab=web.slab)
    return SHEAR.compare(state.phase, force, shares.resistance, state.where)


def _shown(force: float, x: float) -> float:
    show_step("Design shear", "NBR 6118 17.4.2.1", "V_Sd", Quantity(force, KN), x=Quantity(x, M))
    return force


def _tensile_strength(basis: Basis) -> float:
    return concrete.design_tensile_strength(concrete.mean_tensile_strength(basis.strength), basis.gamma_c)


def _with_stirrups(losses: Losses, x: float, basis: Basis, stirrups: Stirrups, moment: float, *, slab: bool) -> _Shares:
    piece = losses.piece
    b_w, d = piece.shape.web_width, piece.effective_depth(topped=basis.topped)
    share = shear.concrete_share(_tensile_strength(basis), b_w, d)
    if moment:
        cut = losses.cut(x, basis.age, basis.strength)
        cut.show()
        area, _, y, inertia, _, _ = cut.properties
        cancelling = code.decompression_moment(FAVOURABLE, cut.force, cut.eccentricity, inertia, area, y)
        share = shear.compressed_share(share, cancelling, moment)
    stress = shear.stirrup_stress(piece.f_yk, basis.gamma_s)
    if slab:
        stress = shear.slab_stirrup_stress(stress, piece.shape.depth)
    steel = shear.stirrups_share(stirrups.area_per_length, d, stress)
    struts = shear.strut_resistance(basis.strength, concrete.design_strength(basis.strength, basis.gamma_c), b_w, d)
    return _Shares(share, struts, shear.shear_resistance(share, steel, struts))


def _without_stirrups(losses: Losses, x: float, basis: Basis, *, sagging: bool) -> float:
    """Only the anchored part of each strand counts in ρ1, and a sleeved one stops short."""
    piece, cut = losses.piece, losses.cut(x, basis.age, basis.strength)
    b_w, d = piece.shape.web_width, piece.effective_depth(topped=basis.topped)
    ratio, k = 0.0, 1.0
    if sagging:
        with worked(False):
            steel = sum(bar.area for bar in ultimate_section(losses, x, basis).bars if piece.is_stretched(bar.y))
        ratio = shear.slab_steel_ratio(steel, b_w, d)
        if 2 * piece.sleeved_area < piece.tension_area:
            k = shear.slab_depth_factor(d)
    cut.show()
    compression = code.mean_compression(
        FAVOURABLE, cut.force, losses.finished.area if basis.topped else cut.properties.area
    )
    return shear.slab_resistance(_tensile_strength(basis), k, ratio, b_w, d, compression)


def _check_end_tie(losses: Losses, basis: Basis, force: float, concrete_share: float) -> Check:
    """Once the stirrups are needed the web has cracked, and its last strut pushes the support outwards."""
    piece, d = losses.piece, losses.piece.effective_depth(topped=True)
    tension = code.end_tension(code.moment_shift(d, force, concrete_share), d, force) if force > concrete_share else 0
    cut = losses.cut(piece.overhang, basis.age, basis.strength)
    bars = sum(bar_area(diameter) for _, y, diameter in piece.bars if piece.is_stretched(y))
    low = (tendon for tendon in piece.tendons if piece.is_stretched(tendon.y))
    strands = sum(tendon.area * anchored_share(piece, tendon, cut, basis.strength) for tendon in low)
    resisted = code.anchored_force(bars, design_yield(piece.f_yk, basis.gamma_s), strands, piece.f_pyd)
    return code.END_TIE.compare(Phase.SERVICE, tension, resisted)
