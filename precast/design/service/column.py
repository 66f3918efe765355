"""A column under its design forces: lean, least moment, second-order effects, and bending both ways."""

from collections.abc import Callable
from functools import partial
from itertools import product
from math import hypot

from precast.calc.checks import Check, Phase
from precast.calc.rules import show_step, worked
from precast.calc.text import Text
from precast.calc.units import KN, KNM, Quantity
from precast.codes.nbr6118 import columns
from precast.codes.nbr6118.concrete import design_strength
from precast.codes.nbr6118.shear import SHEAR
from precast.codes.nbr6118.steel import design_yield
from precast.design.description.forces import ColumnForces
from precast.design.piece import SECTION, Piece
from precast.design.reinforced.bent import Face
from precast.design.reinforced.capacity import shear_capacity
from precast.design.service.slender import buckling_length, design_moment, is_symmetric, slenderness_of
from precast.design.verifying import METHOD, Figures, Unknown, Verifier
from precast.mechanics.sections.ultimate import axial_range, biaxial_resistance

DIRECTIONS = {Face.BOTTOM: Text("under Mxd"), Face.LEFT: Text("under Myd")}
OPPOSITE = {Face.BOTTOM: Face.TOP, Face.LEFT: Face.RIGHT}


def check_column(piece: Piece) -> list[Check]:
    verify = Verifier(Phase.SERVICE, lambda: piece.lacking(*SECTION, "fck_mpa", "forces"))
    checks = [verify(columns.STRENGTH, partial(_worst, piece, _strength))]
    for face, where in DIRECTIONS.items():
        checks.append(verify(SHEAR, partial(_worst, piece, partial(_shear, face=face)), where))
        checks.append(verify(columns.SLENDERNESS, partial(_slenderness, piece, face), where))
    details = {
        columns.LEAST_STEEL: _least_steel,
        columns.GREATEST_STEEL: _greatest_steel,
        columns.TIE_SPACING: _tie_spacing,
        columns.TIE_DIAMETER: lambda piece, _: (columns.THINNEST_TIE, piece.stirrups.diameter_mm),
        columns.SIDE: lambda piece, _: (columns.LEAST_SIDE, _least_side(piece)),
        columns.AREA: lambda piece, _: (columns.LEAST_AREA, piece.shape.outline.properties.area),
    }
    return checks + [verify(criterion, partial(_worst, piece, work)) for criterion, work in details.items()]


def _combinations(piece: Piece) -> tuple[ColumnForces, ...]:
    if not piece.mark.forces:
        raise Unknown("forces")
    return piece.mark.forces


def _worst(piece: Piece, work: Callable[[Piece, ColumnForces], Figures]) -> Figures:
    """Only the combination that governs goes on the report."""

    def utilisation(forces: ColumnForces) -> float:
        demand, limit = work(piece, forces)
        return demand / max(limit, 1e-9)

    cases = _combinations(piece)
    with worked(False):
        governing = max(cases, key=utilisation) if len(cases) > 1 else cases[0]
    return work(piece, governing)


def _least_side(piece: Piece) -> float:
    return min(piece.shape.width, piece.shape.depth)


def _strength(piece: Piece, forces: ColumnForces) -> Figures:
    gamma_n = columns.narrow_column_factor(_least_side(piece))
    axial = gamma_n * forces.nd_kn * KN
    with worked(False):
        section = piece.whole(Face.BOTTOM).section(piece.strength(Phase.SERVICE))
    most_pull, most_push = axial_range(section)
    squash = axial / most_push if axial >= 0 else -axial / max(-most_pull, 1)
    given = {"name": forces.name, "N_d": Quantity(axial, KN)}
    show_step(
        "Axial resistance", "NBR 6118 17.2", "N_Rd", Quantity(most_push if axial >= 0 else most_pull, KN), **given
    )
    if squash >= 1:
        return squash * (1 + 1e-6), 1
    m_x, m_y = (
        design_moment(piece, face, axial, gamma_n * abs(moment) * KNM, forces.lasting_share)
        for face, moment in ((Face.BOTTOM, forces.mxd_knm), (Face.LEFT, forces.myd_knm))
    )
    signs = product(*((1,) if is_symmetric(piece, face) else (1, -1) for face in DIRECTIONS))
    found = [biaxial_resistance(section, axial, x * m_x, y * m_y) for x, y in signs]
    resisted = min(each.moment if each else 0 for each in found)
    given = {"M_xd": Quantity(m_x, KNM), "M_yd": Quantity(m_y, KNM)}
    show_step("Resistance in the direction of the moments", "NBR 6118 17.2", "M_Rd", Quantity(resisted, KNM), **given)
    return max(hypot(m_x, m_y) / max(resisted, 1), squash), 1


def _shear(piece: Piece, forces: ColumnForces, face: Face) -> Figures:
    force = abs(forces.vxd_kn if face is Face.BOTTOM else forces.vyd_kn) * KN
    bent = min(piece.bent(face), piece.bent(OPPOSITE[face]), key=lambda side: side.depth)
    capacity = shear_capacity(piece, bent, piece.strength(Phase.SERVICE), with_concrete=forces.nd_kn >= 0)
    return columns.narrow_column_factor(_least_side(piece)) * force, capacity


def _slenderness(piece: Piece, face: Face) -> Figures:
    """The limit does not hold for a post that carries next to nothing."""
    heaviest = max(forces.nd_kn for forces in _combinations(piece)) * KN
    f_cd = design_strength(piece.strength(Phase.SERVICE), piece.regime.gamma_c)
    slenderness = slenderness_of(piece, face, buckling_length(piece, face))
    light = columns.reduced_axial_force(heaviest, piece.shape.outline.properties.area, f_cd) < columns.LIGHT_AXIAL_RATIO
    if light and slenderness > columns.GREATEST_SLENDERNESS:
        raise Unknown(METHOD, Text("Beyond a slenderness of 140 only a non-linear analysis will do"))
    return slenderness, columns.GREATEST_SLENDERNESS


def _least_steel(piece: Piece, forces: ColumnForces) -> Figures:
    f_yd = design_yield(piece.mark.fyk_mpa, piece.regime.gamma_s)
    return columns.least_steel(forces.nd_kn * KN, f_yd, piece.shape.outline.properties.area), piece.whole(
        Face.BOTTOM
    ).all_steel


def _greatest_steel(piece: Piece, _: ColumnForces) -> Figures:
    return piece.whole(Face.BOTTOM).all_steel, columns.greatest_steel(piece.shape.outline.properties.area)


def _tie_spacing(piece: Piece, _: ColumnForces) -> Figures:
    sizes = {bar.diameter for bar in piece.whole(Face.BOTTOM).bars}
    if not sizes:
        raise Unknown("bottom_bars")
    ties, side = piece.stirrups, _least_side(piece)
    limits = [columns.greatest_tie_spacing(side, size, ties.diameter_mm, piece.mark.fyk_mpa) for size in sizes]
    return ties.spacing_mm, min(limits)
