"""A state that a pretensioned piece must stand before it is finished: on the bed, handled, or under a wet topping."""

from collections.abc import Sequence
from typing import NamedTuple

from precast.calc.checks import Phase
from precast.calc.text import Text
from precast.design.prestress.pretensioned import Pretensioned
from precast.mechanics.beams import Diagram, Loading, Spread

AT_TRANSFER = Text("at transfer")
LIFTED_LOAD = 384 / 5 / 8  # in M/L²: the uniform load whose sag cancels the camber of an even moment
LEAST_LOAD = 1e-9


class State(NamedTuple):
    """`factors` are the least and greatest multiples of the diagram that may act, before any γf.

    `sling_moment` is the sagging that inclined slings add between the loops.
    """

    phase: Phase
    where: Text | None
    diagram: Diagram
    factors: Sequence[float]
    age: float
    strength: float
    sling_moment: float = 0

    def slung_at(self, x: float) -> float:
        reactions = self.diagram.reactions
        return self.sling_moment if reactions[0].position <= x <= reactions[-1].position else 0

    def places(self, piece: Pretensioned) -> list[float]:
        mirrored = (piece.length - x for x in piece.stations)
        return sorted({*piece.stations, *mirrored, *self.diagram.supports, self.diagram.sagging.position})


def at_transfer(piece: Pretensioned) -> State:
    """Its ends carry as much of its weight as the strands lift. The rest stays on the bed."""
    centroid = piece.shape.outline.properties.y
    hogging = sum(tendon.area * tendon.bed.left * (centroid - tendon.y) for tendon in piece.tendons)
    lifted = min(piece.own_weight, max(LIFTED_LOAD * hogging / piece.length**2, LEAST_LOAD))
    diagram = Diagram(Loading.uniform(piece.length, lifted * piece.length), [0], [piece.length])
    age = piece.prestress.release_age_days
    return State(Phase.DEMOULDING, AT_TRANSFER, diagram, [1], age, piece.release_strength)


def under_wet_topping(piece: Pretensioned, load: float, strength: float) -> State:
    near, far = piece.overhang, piece.length - piece.overhang
    diagram = Diagram(Loading(piece.length, (Spread(near, far, load),)), [near], [far])
    return State(Phase.CONSTRUCTION, None, diagram, [1], piece.erection_age, strength)
