"""How a pretensioned piece's ends turn and slide on their bearings, and the shear that they take."""

from typing import NamedTuple

from precast.calc.checks import Phase
from precast.calc.rules import worked
from precast.codes.nbr9062 import bearings
from precast.design.prestress.camber import Camber
from precast.design.prestress.losses import Losses
from precast.design.prestress.pretensioned import END_OF_LIFE
from precast.design.prestress.shear import Web, check_span_shear
from precast.design.prestress.strength import Basis
from precast.design.verifying import Figures, known


class EndMovement(NamedTuple):
    displacement: float
    theta_g: float
    theta_q: float


def end_movement(losses: Losses, live: float) -> EndMovement:
    """From erection on. The permanent rotation is the greatest of any age, whichever way it turns."""
    piece, ageing, camber = losses.piece, losses.ageing, Camber(losses)
    seated, span = piece.erection_age, piece.span
    with worked(False):
        stages = [(seated, 0), (piece.completion_age, 0), (piece.completion_age, 2), (END_OF_LIFE, 2)]
        bows = [(camber.at(age, loaded=loaded), camber.lift_and_sag(age)[0]) for age, loaded in stages]
        bow, lift = max(bows, key=lambda each: bearings.cambered_rotation(each[0], each[1], span))
        sag = camber.at(piece.completion_age, live, loaded=2) - camber.at(piece.completion_age, loaded=2)
        shrinkage = abs(ageing.shrinkage(END_OF_LIFE) - ageing.shrinkage(seated))
        creep = ageing.creep(END_OF_LIFE, ageing.release) - ageing.creep(seated, ageing.release)
        cut = losses.cut(piece.length / 2, seated, piece.f_ck)
    return EndMovement(
        bearings.prestressed_movement(shrinkage, creep, cut.force / cut.properties.area, piece.initial_modulus, span),
        bearings.cambered_rotation(bow, lift, span),
        bearings.cambered_rotation(sag, 0, span),
    )


def end_shear(losses: Losses, load: float, web: Web) -> Figures:
    """The force under a uniform load, and the finished piece's resistance."""
    with worked(False):
        check = check_span_shear(losses, Phase.SERVICE, load, Basis.finished(losses.piece), web)[0]
    return known(check.demand, "stirrups"), known(check.limit, "stirrups")
