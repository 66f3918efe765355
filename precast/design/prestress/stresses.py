"""Stresses in the uncracked piece, all along it, at transfer and in each state before it is finished."""

from operator import itemgetter
from typing import NamedTuple

from precast.calc.checks import Check
from precast.calc.rules import show_step, worked
from precast.calc.units import KN, M, Quantity
from precast.codes.nbr6118 import prestressed as code
from precast.codes.nbr6118.bond import surface_factor
from precast.codes.nbr6118.concrete import mean_tensile_strength
from precast.codes.nbr9062.handling import dynamic_moment
from precast.design.prestress.losses import Cut, Losses
from precast.design.prestress.pretensioned import Pretensioned
from precast.design.prestress.states import State
from precast.mechanics.sections.outline import Point

RIBBED = 2.25
NEGLIGIBLE_STRESS = 1e-6  # what rounding leaves at a free end
GAMMA_P = code.GAMMA_P_STRESSES


class Stresses(NamedTuple):
    """At one place, under `factor` times `moment`."""

    cut: Cut
    moment: float
    factor: float
    bottom: float
    top: float

    @property
    def least(self) -> float:
        return min(self.bottom, self.top)


def stresses_along(losses: Losses, state: State) -> list[Stresses]:
    found, depth = [], losses.piece.shape.depth
    for x in state.places(losses.piece):
        cut, own = losses.cut(x, state.age, state.strength), state.diagram.moment_at(x)
        cases = [(own, factor) for factor in state.factors]
        if state.sling_moment:
            cases.append((own + state.slung_at(x), max(state.factors)))
        force, stress = GAMMA_P * cut.force, cut.properties.stress
        for moment, factor in cases:
            net = factor * moment - force * cut.eccentricity
            found.append(Stresses(cut, moment, factor, stress(0, force, net), stress(depth, force, net)))
    return found


def check_stresses(losses: Losses, state: State, *, with_steel: bool) -> list[Check]:
    piece, along = losses.piece, stresses_along(losses, state)
    with worked(False):
        fibres = [(stress, at, point) for at in along for stress, point in _fibres(piece, at)]
    squeezed = _shown(piece, *max(fibres, key=itemgetter(0))[1:])
    checks = [code.COMPRESSION.compare(state.phase, squeezed, code.compression_limit(state.strength), state.where)]
    stretched = max(0, -_shown(piece, *min(fibres, key=itemgetter(0))[1:]))
    limit = code.tension_limit(mean_tensile_strength(state.strength))
    checks.append(code.TENSION.compare(state.phase, stretched, limit, state.where))
    if with_steel:
        checks.append(_check_tension_steel(losses, state, along))
    return checks


def _fibres(piece: Pretensioned, at: Stresses) -> list[tuple[float, Point]]:
    if not piece.is_skew:
        return [(at.bottom, (0, 0)), (at.top, (0, piece.shape.depth))]
    moment, gradient = at.factor * at.moment, (at.top - at.bottom) / piece.shape.depth
    corners = piece.shape.outline.rings[0]
    return [(at.bottom + gradient * each[1] + at.cut.sideways_stress(each, moment, GAMMA_P), each) for each in corners]


def _shown(piece: Pretensioned, at: Stresses, point: Point) -> float:
    at.cut.show()
    moment = at.moment if at.factor == 1 else dynamic_moment(at.moment, at.factor)
    stress = at.cut.stress(point[1], moment, GAMMA_P)
    return stress + at.cut.sideways_stress(point, moment, GAMMA_P) if piece.is_skew else stress


def _check_tension_steel(losses: Losses, state: State, along: list[Stresses]) -> Check:
    def utilisation(each: Stresses) -> float:
        return _tension(losses, each) / (_steel_force(losses, each) or 1e-9)

    with worked(False):
        stretched = sorted((each for each in along if each.least < -NEGLIGIBLE_STRESS), key=lambda each: -each.least)
        worst_with_same_steel = {
            (round(losses.piece.from_end(each.cut.x)), each.top <= each.bottom): each for each in stretched
        }
        worst = max(worst_with_same_steel.values(), key=utilisation, default=along[0])
    tension, where = _tension(losses, worst), Quantity(worst.cut.x, M)
    show_step("Resultant of the tension", "NBR 6118 17.2.4.3.2", "R_t", Quantity(tension, KN), x=where)
    return code.TENSION_STEEL.compare(state.phase, tension, _steel_force(losses, worst), state.where)


def _tension(losses: Losses, at: Stresses) -> float:
    if at.least >= -NEGLIGIBLE_STRESS:
        return 0
    outline, depth = losses.piece.shape.outline, losses.piece.shape.depth
    neutral, gradient = depth * at.bottom / (at.bottom - at.top), abs(at.top - at.bottom) / depth
    above, gross = outline.above(neutral)[1], outline.properties
    return gradient * (above if at.top < at.bottom else above - gross.area * (gross.y - neutral))


def _steel_force(losses: Losses, at: Stresses) -> float:
    """Of the steel in the stretched half of the section."""
    steel = [bar for bar in at.cut.steel if (bar.y > at.cut.properties.y) == (at.top <= at.bottom)]
    bars, strands = (sum(bar.area for bar in steel if bool(bar.prestrain) is kind) for kind in (False, True))
    rise = code.BAR_STRESS_RISE if surface_factor(losses.piece.f_yk) == RIBBED else code.PLAIN_STRESS_RISE
    return code.tension_steel_force(bars, rise, strands, code.PLAIN_STRESS_RISE)
