"""A frame under each of its combinations, finished or at a stage of erection."""

from collections.abc import Callable, Iterator
from itertools import product
from typing import NamedTuple, TypeVar

from precast.calc.checks import Phase
from precast.calc.text import Text
from precast.calc.units import KNM
from precast.codes.nbr6118.combinations import (
    GAMMA_G,
    GAMMA_G_CONSTRUCTION,
    GAMMA_Q,
    GAMMA_Q_CONSTRUCTION,
    Occupancy,
)
from precast.codes.nbr6118.sway import Sideways
from precast.codes.nbr9062 import connections
from precast.design.frame.description import Method
from precast.design.frame.joints import Place
from precast.design.frame.model import LEFT, RIGHT, Model
from precast.mechanics.frames import Loads, Response, Unstable

Found = TypeVar("Found")
SLIGHTEST_MOMENT = 0.01 * KNM


class Combination(NamedTuple):
    """The factors on the permanent, the live and the sideways loads. Wind lifts the roof only where weight helps."""

    name: str
    g: float
    q: float
    w: float
    side: int
    pattern: int | None = None

    @property
    def lifts(self) -> bool:
        return self.g == 1


class Case(NamedTuple):
    """`gamma_z` and `response` are None for an unstable frame, and `amplifier` in a second-order analysis.

    `fixed` is the response with every moment joint rigid. `pins` are the dowelled joints that sag, and so let go.
    """

    combination: Combination
    M_1: float
    Delta_M: float | None = None
    gamma_z: float | None = None
    amplifier: float | None = None
    response: Response | None = None
    fixed: Response | None = None
    pins: frozenset[Place] = frozenset()


class State(NamedTuple):
    model: Model
    cases: list[Case]

    @property
    def phase(self) -> Phase:
        return Phase.SERVICE if self.model.stage is None else Phase.ERECTION

    @property
    def title(self) -> Text:
        if self.model.stage is None:
            return Text("finished frame")
        return Text("beams of storey {storey} in place", storey=self.model.stage) if self.model.stage else ALONE

    @property
    def is_stable(self) -> bool:
        return all(case.response for case in self.cases)

    @property
    def governing(self) -> Case:
        return max(self.cases, key=lambda case: (case.response is None, round(case.gamma_z or 0, 9)))

    @property
    def gamma_z(self) -> float | None:
        return self.governing.gamma_z


ALONE = Text("columns alone")


def state_of(model: Model, occupancy: Occupancy) -> State:
    return State(model, [_case(model, combination) for combination in _combinations(model, occupancy)])


def in_service(model: Model, occupancy: Occupancy) -> list[Response]:
    """The frequent combination with the wind from each side. Out-of-plumb is for the ultimate state only."""

    def response(side: int) -> Response:
        loads = model.permanent + occupancy.psi_2 * model.live() + Occupancy.WIND.psi_1 * model.wind(side)
        uncracked = model.given.uncracked_drift
        return _letting_go(model, lambda pins: model.frame(pins, uncracked=uncracked).solve(loads), lambda same: same)

    return [response(RIGHT), response(LEFT)]


def _combinations(model: Model, occupancy: Occupancy) -> Iterator[Combination]:
    factors: list[tuple[float, float, float, int | None]]
    if model.stage is None:
        # Out-of-plumb that acts alone is there whichever load leads.
        beside = GAMMA_Q * (1 if model.lean.action is Sideways.LEAN else Occupancy.WIND.psi[0])
        factors = [(GAMMA_G, GAMMA_Q, beside, None), (GAMMA_G, GAMMA_Q * occupancy.psi[0], GAMMA_Q, None)]
        factors.append((1, 0, GAMMA_Q, None))
        if sum(girder.live > 0 for girder in model.girders) > 1:
            factors += [(GAMMA_G, GAMMA_Q, beside, pattern) for pattern in (0, 1)]
    else:
        factors = [(g, 0, GAMMA_Q_CONSTRUCTION, None) for g in (GAMMA_G_CONSTRUCTION, 1)]
    letter = "C" if model.stage is None else f"E{model.stage}."
    for number, ((g, q, w, pattern), side) in enumerate(product(factors, (RIGHT, LEFT)), 1):
        yield Combination(f"{letter}{number}", g, q, w, side, pattern)


def _case(model: Model, combination: Combination) -> Case:
    vertical = combination.g * model.permanent + combination.q * model.live(combination.pattern)
    if combination.lifts:
        vertical += combination.w * model.uplift()
    sideways = combination.w * model.sideways(combination.side)
    case = Case(combination, model.overturning(sideways))
    try:
        return _letting_go(
            model, lambda pins: _analysed(model, case._replace(pins=pins), vertical, sideways), lambda c: c.response
        )
    except Unstable:
        return case


def _analysed(model: Model, case: Case, vertical: Loads, sideways: Loads) -> Case:
    frame = model.frame(case.pins)
    sway = case.combination.side * frame.solve(sideways).displacements[:, 0]
    Delta_M = max(float(-frame.lumped(vertical)[:, 1] @ sway), 0)
    if Delta_M >= case.M_1 > 0:
        return case._replace(Delta_M=Delta_M)
    gamma_z = connections.gamma_z(Delta_M, case.M_1) if case.M_1 else 1
    amplified = model.stage is None and model.given.method is Method.AMPLIFIER
    amplifier = None
    if amplified and not connections.needs_non_linear_analysis(gamma_z):
        amplifier = connections.amplifier(gamma_z)
    loads, second_order = vertical + (amplifier or 1) * sideways, amplifier is None
    response = frame.solve(loads, second_order=second_order)
    fixed = model.frame(case.pins, rigid=True).solve(loads, second_order=second_order) if model.joints else response
    return case._replace(Delta_M=Delta_M, gamma_z=gamma_z, amplifier=amplifier, response=response, fixed=fixed)


def _letting_go(
    model: Model, analyse: Callable[[frozenset[Place]], Found], response_of: Callable[[Found], Response | None]
) -> Found:
    """A grouted dowel under sagging moment is a pin (NBR 9062 5.1.2.11), so the frame is analysed again without it."""
    pins: frozenset[Place] = frozenset()
    while response := response_of(found := analyse(pins)):
        sagging = {
            joint.place
            for index, joint in model.joints
            if joint.is_dowelled and response.moments[index, joint.place.end] > SLIGHTEST_MOMENT
        }
        if not sagging - pins:
            break
        pins |= sagging
    return found
