"""The concrete's strength, and a reinforced piece's bending, shear and cracking, while it is handled."""

from functools import partial

from precast.calc.checks import Check, Phase
from precast.calc.text import Text
from precast.codes.nbr6118.exposure import crack_width_limit
from precast.codes.nbr9062 import handling
from precast.design.handling.situations import Hold, Situation
from precast.design.mark import Kind
from precast.design.openings import check_openings, check_openings_on_edge
from precast.design.piece import SECTION, Piece
from precast.design.reinforced.bent import Face
from precast.design.reinforced.capacity import crack_width, shear_capacity, steel_stress
from precast.design.verifying import Figures, Verifier

FACES = {face: Text(face.label) for face in Face}


def check_least_strength(piece: Piece) -> list[Check]:
    def compared(phase: Phase) -> Figures:
        return handling.least_strength(prestressed=piece.mark.prestress is not None), piece.strength(phase)

    phases = Phase.DEMOULDING, Phase.TRANSPORT, Phase.ERECTION
    return [Verifier(phase)(handling.LEAST_STRENGTH, partial(compared, phase)) for phase in phases]


def check_balance(situation: Situation) -> list[Check]:
    """Only a piece or a hold that is not symmetric can tip."""
    mark = situation.piece.mark
    lopsided = mark.corbels or mark.blocks or mark.openings or mark.rigging or situation.supports
    if not lopsided:
        return []

    def balanced() -> bool:
        near, far = (sum(group) / len(group) for group in situation.groups)
        return near < situation.piece.loading.centre < far

    return [situation.verifier("length_mm", "loop_position_mm").require(handling.BALANCE, balanced)]


def check_reinforced(situation: Situation) -> list[Check]:
    verify = situation.verifier()
    cracks = situation.verifier(*SECTION, "release_strength_mpa", "loop_position_mm", "exposure_class")
    faces = [(face, FACES[face]) for face in situation.faces]
    checks = [verify(handling.BENDING, partial(_bending, situation, face), where) for face, where in faces]
    checks.append(verify(handling.SHEAR, partial(_shear, situation)))
    checks += [cracks(handling.CRACKING, partial(_cracking, situation, face), where) for face, where in faces]
    if situation.piece.mark.kind is Kind.COLUMN:
        checks += [
            verify(handling.COLUMN_STEEL, partial(_steel_stress, situation, face), where) for face, where in faces
        ]
    return checks


def check_at_openings(situation: Situation) -> list[Check]:
    def design_moment(x: float) -> float:
        moment = situation.diagram.moment_at(x)
        thrust = situation.thrust * situation.thrust_lever if moment > 0 else 0
        return handling.GAMMA_F * situation.beta_a * (moment + thrust)

    def design_shear() -> float:
        return handling.handling_force(situation.diagram.shear.size, situation.beta_a)

    given = situation.piece, situation.verifier(), design_moment, lambda: situation.diagram.supports
    return check_openings_on_edge(*given, design_shear) if situation.hold is Hold.ON_EDGE else check_openings(*given)


def _bending(situation: Situation, face: Face) -> Figures:
    piece = situation.piece
    demand = handling.handling_moment(situation.moment(face), situation.beta_a)
    return demand, piece.bent(face).strength(piece.strength(situation.phase)).moment


def _shear(situation: Situation) -> Figures:
    piece, diagram = situation.piece, situation.diagram
    demand = handling.handling_force(diagram.shear.size, situation.beta_a)
    sagging, hogging = situation.faces
    sides = [piece.bent(sagging)]
    if diagram.hogging.size and piece.bent(hogging).is_reinforced:
        sides.append(piece.bent(hogging))
    strength = piece.strength(situation.phase)
    if not piece.mark.is_plate:
        sides = [min(sides, key=lambda bent: bent.depth)]
    return demand, min([shear_capacity(piece, bent, strength) for bent in sides])


def _cracking(situation: Situation, face: Face) -> Figures:
    piece = situation.piece
    moment = handling.dynamic_moment(situation.moment(face), situation.beta_a)
    width = crack_width([(piece.bent(face), moment)], piece.strength(situation.phase))
    return width, crack_width_limit(piece.exposure)


def _steel_stress(situation: Situation, face: Face) -> Figures:
    piece = situation.piece
    moment = handling.dynamic_moment(situation.moment(face), situation.beta_a)
    stress = steel_stress(piece.bent(face), piece.strength(situation.phase), moment)
    return stress, handling.column_steel_limit(piece.mark.fyk_mpa)
