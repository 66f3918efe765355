"""The devices that stand a piece on its end, or tilt it onto its edge."""

from math import pi

from precast.calc.checks import Check
from precast.calc.text import Text
from precast.calc.units import KN
from precast.codes.nbr9062 import lifting
from precast.codes.nbr9062.handling import BETA_A_DEVICES
from precast.codes.nbr9062.lifting import Device
from precast.design.description.rigging import Standing
from precast.design.handling import devices
from precast.design.handling.inserts import Insert
from precast.design.handling.seats import Seat
from precast.design.handling.situations import Hold, Situation
from precast.design.results import InsertFigures
from precast.design.verifying import Unknown, Verifier, if_known, known

UPRIGHT = pi / 2
KEYS = "standing.device", "standing.embedment_mm"
UNSTATED = Standing()


def check_raising(situation: Situation) -> list[Check]:
    insert, verify = _insert(situation), Verifier(situation.phase, where=situation.where)
    checks = [verify(lifting.STANDING_DEVICE, lambda: (insert.force(), _rating(insert)))]
    if _standing(situation).device is None or situation.hold is Hold.TILTING:
        return checks
    return [*checks, *insert.check_concrete(verify), *insert.check_details(verify)]


def raising_figures(situation: Situation) -> list[InsertFigures]:
    insert, supports = _insert(situation), situation.diagram.supports
    device, resistance = insert.loop.material.value, if_known(lambda: _rating(insert))
    held = supports[1:] if situation.hold is Hold.STANDING else supports
    return [InsertFigures(situation.phase, x, device, BETA_A_DEVICES, insert.force(), resistance) for x in held]


def _standing(situation: Situation) -> Standing:
    return situation.piece.mark.standing or UNSTATED


def _insert(situation: Situation) -> Insert:
    return _near_the_head(situation) if situation.hold is Hold.STANDING else _in_the_edge(situation)


def _in_the_edge(situation: Situation) -> Insert:
    """While the panel tilts, the ground carries half of it."""
    piece, standing, tilting = situation.piece, _standing(situation), situation.hold is Hold.TILTING

    def angle() -> float:
        return UPRIGHT if tilting else piece.sling_angle

    def force() -> float:
        load = max(reaction for _, reaction in situation.diagram.reactions)
        return devices.design_force(load / 2 if tilting else load, angle())

    def seat() -> Seat:
        near, far = situation.diagram.supports
        return Seat(piece.shape.depth / 2, piece.shape.width, min(near, piece.length - far))

    return Insert(situation, standing.device, standing.embedment_mm, force, angle, seat, KEYS)


def _near_the_head(situation: Situation) -> Insert:
    """It ends with the whole weight. The concrete over a hole counts for no more than the section's depth."""
    piece, standing = situation.piece, _standing(situation)
    loop = standing.device or piece.mark.loop
    is_hole = loop is not None and loop.material is Device.HOLE

    def below_head() -> float:
        return piece.length - situation.groups[1][0]

    def seat() -> Seat:
        side = min(piece.shape.web_width, piece.shape.depth) / 2
        if standing.position_mm == 0:
            return Seat(side, piece.length, side)
        return Seat(side, piece.length if is_hole else piece.shape.depth, below_head())

    def force() -> float:
        return devices.design_force(piece.weight, UPRIGHT)

    embedment = if_known(lambda: min(below_head(), piece.shape.depth)) if is_hole else standing.embedment_mm
    return Insert(situation, loop, embedment, force, lambda: UPRIGHT, seat, KEYS)


def _rating(insert: Insert) -> float:
    """A device in a side, or in an edge that is still level, is pulled out of its own line."""
    situation, loop = insert.situation, insert.loop
    in_head = situation.hold is Hold.STANDING and _standing(situation).position_mm == 0
    flexible = situation.hold is Hold.TILTING and loop.material is Device.WIRE_ROPE
    if situation.hold is Hold.ON_EDGE or loop.material is Device.HOLE or flexible:
        return insert.resistance()
    if in_head:
        known(_standing(situation).device, KEYS[0])
        return insert.resistance()
    if loop.material is Device.ANCHOR and (rated := devices.anchor_of(loop, situation.piece.settings).sideways_load_kn):
        return lifting.rated_resistance(rated * KN, BETA_A_DEVICES)
    raise Unknown(KEYS[0], Text("It is pulled sideways: give a hole, a loop in the head, or an anchor rated for that"))
