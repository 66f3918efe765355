"""What a bent section takes in shear, and how wide it cracks."""

from collections.abc import Sequence

from precast.codes.nbr6118 import cracking, shear
from precast.codes.nbr6118.bond import surface_factor
from precast.codes.nbr6118.concrete import (
    design_strength,
    design_tensile_strength,
    lower_tensile_strength,
    mean_tensile_strength,
)
from precast.design.piece import Piece
from precast.design.reinforced.bent import Bent, Face
from precast.design.remembering import remembered


@remembered
def shear_capacity(piece: Piece, bent: Bent, fck: float, *, with_concrete: bool = True) -> float:
    """A plate needs no stirrups, and counts any that it has only if they give more."""
    f_ctd = design_tensile_strength(mean_tensile_strength(fck), piece.regime.gamma_c)
    unaided = 0.0
    if piece.mark.is_plate and with_concrete:
        ratio = shear.slab_steel_ratio(bent.steel, bent.web, bent.depth)
        unaided = shear.slab_resistance(f_ctd, shear.slab_depth_factor(bent.depth), ratio, bent.web, bent.depth)
    if piece.mark.is_plate and piece.mark.stirrups is None:
        return unaided
    f_ywd = shear.stirrup_stress(bent.fyk, piece.regime.gamma_s)
    if piece.mark.is_plate:
        f_ywd = shear.slab_stirrup_stress(f_ywd, bent.height)
    stirrups = piece.stirrups
    legs_across = 1 if bent.face in (Face.BOTTOM, Face.TOP) else min(2 / stirrups.legs, 1)
    steel = shear.stirrups_share(stirrups.area_per_length * legs_across, bent.depth, f_ywd)
    concrete = shear.concrete_share(f_ctd, bent.web, bent.depth) if with_concrete else 0
    return max(shear.shear_resistance(concrete, steel, strut_capacity(bent, fck)), unaided)


def strut_capacity(bent: Bent, fck: float) -> float:
    return shear.strut_resistance(fck, design_strength(fck, bent.regime.gamma_c), bent.web, bent.depth)


def cracking_moment(bent: Bent, fck: float, f_ct: float) -> float:
    gross = bent.gross(fck)
    return cracking.cracking_moment(bent.alpha, f_ct, gross.i_x, gross.y - bent.outline.bottom)


def steel_stress(bent: Bent, fck: float, moment: float) -> float:
    """In the outermost bars, with the section cracked."""
    found = bent.cracked(fck)
    reach = bent.top - bent.lowest
    return cracking.cracked_steel_stress(cracking.CRACKED_MODULAR_RATIO, moment, reach, found.depth, found.inertia)


def crack_width(stages: Sequence[tuple[Bent, float]], fck: float) -> float:
    """Under moments that each act on their own section, the last being the finished one. Zero if it does not crack."""
    if sum([moment / _first_crack(bent, fck) for bent, moment in stages]) <= 1:
        return 0
    stress = sum([steel_stress(bent, fck, moment) for bent, moment in stages])
    bent, f_ctm = stages[-1][0], mean_tensile_strength(fck)
    ratio = cracking.surrounding_ratio(bent.steel, bent.concrete_around_steel)
    return cracking.crack_width(
        max(bar.diameter for bar in bent.stretched), surface_factor(bent.fyk), stress, f_ctm, ratio
    )


@remembered
def _first_crack(bent: Bent, fck: float) -> float:
    return cracking_moment(bent, fck, lower_tensile_strength(mean_tensile_strength(fck)))
