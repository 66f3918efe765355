"""`precast calc combinations`"""

from collections.abc import Callable, Sequence
from functools import partial
from typing import Annotated

from precast.calc.calculator import Calculation, Calculator, Value
from precast.calc.rules import show_step
from precast.calc.schema import Schema, entry
from precast.calc.text import Text, label
from precast.calc.units import ONE, Quantity
from precast.codes.nbr6118.actions import (
    Action,
    Nature,
    Service,
    Situation,
    combined,
    service_factors,
    ultimate_factors,
)
from precast.codes.nbr6118.combinations import Occupancy
from precast.design.members.member import EDITION

TITLES = {
    "ultimate": (label("Ultimate, greatest"), label("Ultimate, least")),
    Service.RARE.value: (label("Rare, greatest"), label("Rare, least")),
    Service.FREQUENT.value: (label("Frequent, greatest"), label("Frequent, least")),
    Service.QUASI_PERMANENT.value: (label("Quasi-permanent, greatest"), label("Quasi-permanent, least")),
}


class Effect(Schema):
    nature: Annotated[Nature, entry("Action")]
    effect: Annotated[float, entry("Characteristic effect, with its sign", ge=-1e12, le=1e12)]


class CombinationInputs(Schema):
    situation: Annotated[Situation, entry("Ultimate combination")] = Situation.NORMAL
    occupancy: Annotated[Occupancy, entry("Occupancy")] = Occupancy.DWELLING
    actions: Annotated[tuple[Effect, ...], entry("Actions", min_length=1, max_length=30)]


def calculate(given: CombinationInputs) -> Calculation:
    actions = [Action(each.nature, each.effect, given.occupancy) for each in given.actions]
    kinds: dict[str, Callable[[Sequence[Action], int], list[float]]] = {
        "ultimate": partial(ultimate_factors, situation=given.situation)
    }
    kinds |= {each.value: partial(service_factors, combination=each) for each in Service}
    values = []
    for kind, factors_of in kinds.items():
        for sign, end, title in zip((1, -1), ("greatest", "least"), TITLES[kind], strict=True):
            factors = factors_of(actions, sign)
            values.append(Value(title, f"{kind}_{end}", effect := combined(actions, factors)))
            terms = {f"k_{number}": factor for number, factor in enumerate(factors, 1)}
            clause = "NBR 6118 Table 11.3" if kind == "ultimate" else "NBR 6118 Table 11.4"
            show_step(title, clause, "F_d", Quantity(effect, ONE), **terms)
    notes = [
        Text(
            "To {edition}. Results are in the unit of the effects, and k is the factor on each action.", edition=EDITION
        ),
        Text("Each variable action leads in turn, and is left out where it relieves. Any of them may act together."),
    ]
    return Calculation(values, (), notes)


CALCULATOR = Calculator(
    label("Combinations of actions"),
    label("The greatest and least of a force or a moment, in the ultimate and the service combinations."),
    "NBR 6118:2014 11.8",
    CombinationInputs,
    calculate,
    {
        "actions": [
            {"nature": "permanent", "effect": 60}, {"nature": "live", "effect": 25}, {"nature": "wind", "effect": 30},
        ]
    },
)  # fmt: skip
