"""Lateral stability of a beam: by its slenderness, and beyond those limits by Mast's analysis."""

from itertools import pairwise

from precast.calc.checks import Check, Status
from precast.calc.rules import worked
from precast.calc.text import Text
from precast.calc.units import KNM_PER_RAD
from precast.codes.nbr6118.concrete import mean_tensile_strength
from precast.codes.nbr9062 import stability
from precast.codes.nbr9062.handling import dynamic_moment
from precast.codes.nbr9062.lifting import Device
from precast.codes.nbr9062.stability import AGAINST_CRACKING, AGAINST_FAILURE, ANALYSIS, SLENDERNESS
from precast.design.description.rigging import Truck
from precast.design.handling.mast import BY_DEPTH, BY_WIDTH, CRACKING, FAILURE, ROLLOVER, Girder, Hanging, Seated
from precast.design.handling.situations import PLACES, SUPPORTS, Groups, Situation
from precast.design.mark import Kind
from precast.design.piece import Piece
from precast.design.prestress.marked import at_midspan
from precast.design.remembering import remembered
from precast.design.verifying import Figures, Unknown, known
from precast.mechanics.beams import Diagram

BEAMS = frozenset({Kind.BEAM, Kind.PURLIN})
NEEDS = ("length_mm", "section", "loop_position_mm")


def check_lateral(situation: Situation) -> list[Check]:
    """Supports of a stated roll stiffness are analysed even under a stocky beam, which can still roll them over."""
    if situation.piece.mark.kind not in BEAMS or situation.hold in PLACES:
        return []
    ratios = _check_slenderness(situation)
    slender = any(check.status is Status.FAIL for check in ratios)
    springy = situation.supports is not None and situation.supports.roll_stiffness_knm_per_rad is not None
    analysis = _analyse(situation) if slender or springy else []
    return analysis if slender else [*ratios, *analysis]


def _check_slenderness(situation: Situation) -> list[Check]:
    piece, verify = situation.piece, situation.verifier(*NEEDS)
    return [
        verify(SLENDERNESS, lambda: _by_width(piece, situation.groups), BY_WIDTH),
        verify(SLENDERNESS, lambda: _by_depth(piece, situation.groups), BY_DEPTH),
    ]


@remembered
def _by_width(piece: Piece, groups: Groups) -> Figures:
    ratio = stability.span_ratio(_free_length(piece, groups), piece.shape.top_flange_width)
    return ratio, stability.GREATEST_SPAN_RATIO


@remembered
def _by_depth(piece: Piece, groups: Groups) -> Figures:
    ratio = stability.depth_ratio(_free_length(piece, groups), piece.shape.depth, piece.shape.top_flange_width)
    return ratio, stability.GREATEST_DEPTH_RATIO


def _free_length(piece: Piece, groups: Groups) -> float:
    held = (*groups[0], *groups[1])
    return max(*(after - before for before, after in pairwise(held)), 2 * held[0], 2 * (piece.length - held[-1]))


def _analyse(situation: Situation) -> list[Check]:
    verify = situation.verifier(*NEEDS, "fck_mpa", "release_strength_mpa")
    held = _hanging if situation.is_slung else _seated
    checks = [
        verify(ANALYSIS, lambda: (AGAINST_CRACKING, held(situation).against_cracking(_tilt(situation))), CRACKING),
        verify(ANALYSIS, lambda: (AGAINST_FAILURE, held(situation).against_failure()), FAILURE),
    ]
    if not situation.is_slung:
        checks.append(verify(ANALYSIS, lambda: (AGAINST_FAILURE, _seated(situation).against_rollover()), ROLLOVER))
    return checks


def _on_outer_supports(situation: Situation) -> Diagram:
    return situation.piece.held_at(situation.groups[0][:1], situation.groups[1][-1:])


def _girder(situation: Situation, sweep: float, offset: float) -> Girder:
    """With both overhangs as short as the shorter one."""
    piece, (near, far) = situation.piece, _on_outer_supports(situation).supports
    span, inertia = piece.length - 2 * min(near, piece.length - far), piece.shape.outline.properties.i_y
    modulus = piece.modulus(piece.strength(situation.phase))
    if situation.is_slung:
        modulus = stability.modulus_under_thrust(modulus, situation.beta_a * situation.thrust, span, inertia)
    weight, camber = situation.beta_a * piece.weight, _prestress(situation)[0]
    return Girder(piece.length, span, weight, modulus, inertia, camber, sweep, offset)


def _hanging(situation: Situation) -> Hanging:
    piece, ours = situation.piece, situation.piece.settings.stability
    y_top = situation.thrust_lever
    if piece.mark.loop and piece.mark.loop.material is Device.HOLE:
        y_top -= known(piece.mark.loop_embedment_mm, "loop_embedment_mm")
    return Hanging(_girder(situation, piece.length / ours.hanging_sweep, ours.hanging_offset_mm), y_top)


def _seated(situation: Situation) -> Seated:
    """In storage the supports are level, and the beam rolls about the edge of its own soffit."""
    piece, ours, supports = situation.piece, situation.piece.settings.stability, situation.supports
    if supports is None or supports.roll_stiffness_knm_per_rad is None:
        key = f"{SUPPORTS[situation.phase]}.roll_stiffness_knm_per_rad"
        raise Unknown(key, Text("The beam is too slender for the limits of 6.1.6: state its supports' roll stiffness"))
    stiffness, centroid = supports.roll_stiffness_knm_per_rad * KNM_PER_RAD, piece.shape.outline.properties.y
    if isinstance(supports, Truck):
        sweep = piece.length / ours.hauled_sweep + ours.hauled_extra_sweep_mm
        girder, height = _girder(situation, sweep, ours.hauled_offset_mm), centroid + supports.seat_height_mm
        return Seated(girder, stiffness, supports.slope_rad, height, supports.half_track_mm, supports.roll_centre_mm)
    girder = _girder(situation, piece.length / ours.hanging_sweep, ours.hanging_offset_mm)
    return Seated(girder, stiffness, 0, centroid, piece.shape.outline.width_at(0) / 2, 0)


def _tilt(situation: Situation) -> float:
    """At which the top flange's tip cracks: in the span, or over a support if that comes sooner.

    A prestressed beam is taken at its greater moment, with the prestress of midspan; its ends have their own checks.
    """
    piece, diagram = situation.piece, _on_outer_supports(situation)
    gross, top = piece.shape.outline.properties, piece.shape.depth

    def tilt(moment: float) -> float:
        acting = dynamic_moment(moment, situation.beta_a)
        stress = _prestress(situation)[1] + gross.stress(top, 0, acting)
        f_ct = mean_tensile_strength(piece.strength(situation.phase))
        cracking = stability.sideways_cracking_moment(f_ct, stress, gross.i_y, piece.shape.top_flange_width)
        return stability.cracking_tilt(cracking, abs(acting))

    moments = [moment for moment in (diagram.sagging.size, -diagram.hogging.size) if moment]
    with worked(False):
        critical = max(moments, key=abs) if piece.mark.prestress else min(moments, key=tilt)
    return tilt(critical)


def _prestress(situation: Situation) -> tuple[float, float]:
    """The camber, and the compression that the strands put into the top fibre."""
    if situation.piece.mark.prestress is None:
        return 0, 0
    mark = situation.piece.mark
    return known(at_midspan(mark, situation.piece.settings, situation.phase), "prestress")
