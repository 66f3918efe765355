"""Actions on a building, and their combinations where more than one of them varies (11.3, 11.7, 11.8)."""

from collections.abc import Sequence
from typing import NamedTuple

from precast.calc.rules import rule
from precast.calc.text import Choice, label
from precast.calc.units import KN_PER_M3, AreaLoad, Length, LineLoad, Ratio, Span, UnitWeight
from precast.codes.nbr6118.combinations import GAMMA_G, GAMMA_Q, Occupancy

REINFORCED_CONCRETE = 25 * KN_PER_M3


@rule("Weight of a layer", "NBR 6118 11.3.2", "g")
def layer_weight(gamma: UnitWeight, h: Length) -> AreaLoad:
    return gamma * h


@rule("Weight of a wall", "NBR 6118 11.3.2.2", "g_w")
def wall_weight(gamma: UnitWeight, t: Length, H: Span) -> LineLoad:
    return gamma * t * H


@rule("Ultimate load", "NBR 6118 Table 11.3", "p_d")
def ultimate_area_load(g: AreaLoad, q: AreaLoad, gamma_g: Ratio = GAMMA_G, gamma_q: Ratio = GAMMA_Q) -> AreaLoad:
    return gamma_g * g + gamma_q * q


@rule("Load in service", "NBR 6118 Table 11.4", "p")
def service_area_load(g: AreaLoad, q: AreaLoad, psi: Ratio) -> AreaLoad:
    """ψ is 1 in the rare combination, ψ1 in the frequent one and ψ2 in the quasi-permanent one."""
    return g + psi * q


class Situation(Choice):
    NORMAL = "normal", label("Normal##combination")
    CONSTRUCTION = "construction", label("Special, or during construction")
    EXCEPTIONAL = "exceptional", label("Exceptional")


class Nature(Choice):
    PERMANENT = "permanent", label("Permanent load")
    IMPOSED = "imposed", label("Shrinkage or settlement")
    LIVE = "live", label("Live load")
    WIND = "wind", label("Wind")
    TEMPERATURE = "temperature", label("Temperature")
    EXCEPTIONAL = "exceptional", label("Exceptional action")


# Table 11.1, where the action is unfavourable: normal, construction and exceptional.
_GAMMA = {
    Nature.PERMANENT: (GAMMA_G, 1.3, 1.2),
    Nature.IMPOSED: (1.2, 1.2, 0),
    Nature.LIVE: (GAMMA_Q, 1.2, 1),
    Nature.WIND: (GAMMA_Q, 1.2, 1),
    Nature.TEMPERATURE: (1.2, 1, 0),
    Nature.EXCEPTIONAL: (0, 0, 1),
}
_TEMPERATURE_PSI = 0.6, 0.5, 0.3
_VARIABLE = Nature.LIVE, Nature.WIND, Nature.TEMPERATURE


class Action(NamedTuple):
    """`effect` is the characteristic force or moment that it causes at one section, with its sign."""

    nature: Nature
    effect: float
    occupancy: Occupancy = Occupancy.DWELLING

    @property
    def psi(self) -> tuple[float, float, float]:
        if self.nature is Nature.TEMPERATURE:
            return _TEMPERATURE_PSI
        return (Occupancy.WIND if self.nature is Nature.WIND else self.occupancy).psi


class Service(Choice):
    RARE = "rare", label("Rare combination")
    FREQUENT = "frequent", label("Frequent combination")
    QUASI_PERMANENT = "quasi_permanent", label("Quasi-permanent combination")


def ultimate_factors(actions: Sequence[Action], sign: int, situation: Situation = Situation.NORMAL) -> list[float]:
    """Each action's factor in the combination whose effect goes furthest in the direction of `sign`."""
    column = list(Situation).index(situation)
    leads = (Nature.EXCEPTIONAL,) if situation is Situation.EXCEPTIONAL else _VARIABLE

    def factor(action: Action, leading: bool) -> float:
        if action.effect * sign <= 0:
            return float(action.nature is Nature.PERMANENT)
        gamma = _GAMMA[action.nature][column]
        if action.nature is Nature.EXCEPTIONAL:
            return gamma * leading
        return gamma * action.psi[0] if action.nature in _VARIABLE and not leading else gamma

    return _worst(actions, sign, [(factor(each, each.nature in leads), factor(each, False)) for each in actions])


def service_factors(actions: Sequence[Action], sign: int, combination: Service) -> list[float]:
    def factors(action: Action) -> tuple[float, float]:
        if action.nature in (Nature.PERMANENT, Nature.IMPOSED):
            return 1, 1
        if action.nature is Nature.EXCEPTIONAL or action.effect * sign <= 0:
            return 0, 0
        _, psi_1, psi_2 = action.psi
        return {Service.RARE: (1, psi_1), Service.FREQUENT: (psi_1, psi_2)}.get(combination, (psi_2, psi_2))

    return _worst(actions, sign, [factors(action) for action in actions])


def combined(actions: Sequence[Action], factors: Sequence[float]) -> float:
    return sum(action.effect * factor for action, factor in zip(actions, factors, strict=True))


def _worst(actions: Sequence[Action], sign: int, factors: Sequence[tuple[float, float]]) -> list[float]:
    """Each action leads in turn: it takes the first of its two factors, and the others their second."""
    turns = ([pair[index != leader] for index, pair in enumerate(factors)] for leader in range(len(actions)))
    return max(turns, key=lambda turn: sign * combined(actions, turn), default=[])
