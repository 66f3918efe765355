"""The devices that lift a piece level, and its slings."""

from functools import partial

from precast.calc.checks import Check
from precast.codes.nbr6118.concrete import design_strength
from precast.codes.nbr6118.stress_strain import peak_stress
from precast.codes.nbr9062 import lifting
from precast.codes.nbr9062.handling import BETA_A_DEVICES, handling_force
from precast.codes.nbr9062.lifting import Device
from precast.design.handling import devices
from precast.design.handling.inserts import Insert
from precast.design.handling.seats import heaviest_load, loads_on_loops, seat_in_top
from precast.design.handling.situations import Situation
from precast.design.results import InsertFigures
from precast.design.verifying import Figures, Verifier, if_known

NEEDS = ("length_mm", "loop", "loop_position_mm", "sling_angle_deg")


def check_loops(situation: Situation) -> list[Check]:
    insert = _in_the_top(situation)
    embedded = () if insert.given and insert.given.material in (Device.ANCHOR, Device.CLAMP) else ("loop_embedment_mm",)
    return [
        situation.verifier(*NEEDS)(lifting.STRENGTH, lambda: (insert.force(), insert.resistance())),
        *insert.check_concrete(situation.verifier(*NEEDS, *embedded, "release_strength_mpa")),
        situation.verifier("section", *NEEDS[2:])(lifting.SLING_COMPRESSION, partial(_compression, situation)),
    ]


def check_loop_details(situation: Situation) -> list[Check]:
    """Those that are the same in every lift."""
    piece = situation.piece
    angle = Verifier(situation.phase)(lifting.SLING_ANGLE, lambda: (lifting.LEAST_SLING_ANGLE, piece.sling_angle))
    return [angle, *_in_the_top(situation).check_details(situation.verifier("loop"))]


def loop_figures(situation: Situation) -> list[InsertFigures]:
    insert = _in_the_top(situation)
    forces = [(x, devices.design_force(load, insert.angle())) for x, load in loads_on_loops(situation)]
    device, resistance = insert.loop.material.value, if_known(insert.resistance)
    return [InsertFigures(situation.phase, x, device, BETA_A_DEVICES, force, resistance) for x, force in forces]


def _in_the_top(situation: Situation) -> Insert:
    piece = situation.piece
    return Insert(
        situation,
        piece.mark.loop,
        piece.mark.loop_embedment_mm,
        force=lambda: devices.design_force(heaviest_load(situation), piece.sling_angle),
        angle=lambda: piece.sling_angle,
        seat=lambda: seat_in_top(situation, piece.mark.loop_embedment_mm),
    )


def _compression(situation: Situation) -> Figures:
    piece = situation.piece
    thrust, lever = handling_force(situation.thrust, situation.beta_a), situation.thrust_lever
    gross = piece.shape.outline.properties
    limit = peak_stress(design_strength(piece.strength(situation.phase), piece.regime.gamma_c))
    return lifting.thrust_stress(thrust, gross.area, lever, lever, gross.i_x), limit
