"""The moment that a column must resist in one direction, with its lean and its own bending."""

from precast.calc.checks import Phase
from precast.calc.rules import show_step, worked
from precast.calc.text import Text
from precast.calc.units import KN, KNM, KNM2, Quantity
from precast.codes.nbr6118 import columns
from precast.codes.nbr6118.combinations import GAMMA_G
from precast.codes.nbr6118.concrete import design_strength
from precast.codes.nbr9062.handling import LEAN, leaning_moment
from precast.design.materials import concrete_law
from precast.design.piece import Piece
from precast.design.reinforced.bent import Face
from precast.design.verifying import METHOD, Unknown, known
from precast.mechanics.roots import root
from precast.mechanics.sections.ultimate import moment_at, resistance

ALPHA_B = 1
NEARLY_BUCKLED = 0.999
CURVATURE_TOLERANCE = 1e-12


def buckling_length(piece: Piece, face: Face) -> float:
    """That of a cantilever unless given."""
    stated = piece.mark.buckling_length_x_mm if face is Face.BOTTOM else piece.mark.buckling_length_y_mm
    return stated or 2 * piece.length


def slenderness_of(piece: Piece, face: Face, length: float) -> float:
    gross = piece.shape.outline.properties
    return columns.slenderness(length, gross.i_x if face is Face.BOTTOM else gross.i_y, gross.area)


def is_symmetric(piece: Piece, face: Face) -> bool:
    """Whether the concrete and the steel are the same on both sides of mid-depth."""
    bent = piece.bent(face)
    middle = (bent.outline.top + bent.outline.bottom) / 2
    levels = sorted((round(bar.y - middle), bar.diameter) for bar in bent.bars)
    return abs(bent.outline.properties.y - middle) < 1 and levels == sorted((-y, size) for y, size in levels)


def design_moment(piece: Piece, face: Face, axial: float, moment: float, lasting_share: float) -> float:
    if axial <= 0:
        return moment
    bent, length = piece.bent(face), buckling_length(piece, face)
    first_order = leaning_moment(moment, axial, piece.length, columns.least_moment(axial, bent.height))
    slenderness = slenderness_of(piece, face, length)
    if slenderness < columns.slenderness_threshold(first_order, axial, bent.height, ALPHA_B):
        return first_order
    if slenderness > columns.OWN_CURVE_SLENDERNESS:
        raise Unknown(METHOD, Text("Beyond a slenderness of 140 only a non-linear analysis will do"))
    if slenderness <= columns.APPROXIMATE_CURVATURE_SLENDERNESS and is_symmetric(piece, face):
        f_cd = design_strength(piece.strength(Phase.SERVICE), piece.regime.gamma_c)
        curvature = columns.approximate_curvature(
            bent.height, columns.reduced_axial_force(axial, bent.outline.properties.area, f_cd)
        )
        return columns.total_moment(ALPHA_B, first_order, axial, length, curvature)
    creep = 0.0
    if slenderness > columns.APPROXIMATE_CURVATURE_SLENDERNESS:
        creep = _creep(piece, face, axial, lasting_share * moment / axial)
    opposite = Face.TOP if face is Face.BOTTOM else Face.RIGHT
    faces = (face,) if is_symmetric(piece, face) else (face, opposite)
    ratio = columns.buckling_ratio(axial, length, min(_secant_stiffness(piece, each, axial) for each in faces))
    return columns.amplified_moment(first_order, creep, min(ratio, NEARLY_BUCKLED))


def _creep(piece: Piece, face: Face, axial: float, eccentricity: float) -> float:
    """All of the axial force is taken as lasting."""
    modulus, inertia = piece.initial_modulus(piece.strength(Phase.SERVICE)), piece.bent(face).outline.properties.i_x
    euler = columns.euler_load(modulus, inertia, buckling_length(piece, face))
    lasting = min(axial / GAMMA_G, euler / 2)
    return columns.creep_moment(axial, eccentricity, piece.length / LEAN, piece.settings.column_creep, lasting, euler)


def _secant_stiffness(piece: Piece, face: Face, axial: float) -> float:
    """From the section's own moment–curvature line, at its resistance over γf3."""
    bent, fck = piece.bent(face), piece.strength(Phase.SERVICE)
    with worked(False):
        failure = known(resistance(bent.section(fck), axial), METHOD)
        stiffer = bent.section(fck, concrete_law(fck, piece.regime.gamma_c * 0.85 / columns.OWN_CURVE_PEAK))
    moment, force = failure.moment / columns.GAMMA_F3, axial / columns.GAMMA_F3

    def excess(curvature: float) -> float:
        return known(moment_at(stiffer, curvature, force), METHOD) - moment

    stiffness = moment / known(root(excess, 0, failure.curvature, CURVATURE_TOLERANCE), METHOD)
    given = {"N": Quantity(force, KN), "M": Quantity(moment, KNM)}
    show_step("Secant stiffness of the section", "NBR 6118 15.3.1", "EI_sec", Quantity(stiffness, KNM2), **given)
    return stiffness
