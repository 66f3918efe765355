"""Piles pieces up, with the last to come off at the bottom."""

from collections.abc import Sequence
from typing import NamedTuple

from precast.codes.nbr9062.stacks import SAFETY_AGAINST_TOPPLING
from precast.planning.loads.bodies import Body

# The yard's rule: a stack must stand a sideways push of a tenth of its weight.
SLENDEREST = 10 / SAFETY_AGAINST_TOPPLING


class Layer(NamedTuple):
    """`number` is the piece's place in the order of unloading. `front` is its front end, from the supports' middle."""

    number: int
    body: Body
    front: float


class Stack:
    """Pieces one on another, with the middles of their supports in one vertical line."""

    def __init__(self, number: int, body: Body, headroom: float, most: int) -> None:
        self.layers: list[Layer] = []
        self.front = self.rear = self.width = self.mass = self.moment = self.last_support = 0.0
        self._height_left, self._mass_left, self._most = headroom, body.bears, most
        self._lines = [(line, line) for line in _lines_of(body)]
        self.add(number, body)

    @property
    def length(self) -> float:
        return self.rear - self.front

    @property
    def centre(self) -> float:
        """Of mass, from its front end."""
        return self.moment / self.mass - self.front

    @property
    def tail(self) -> float:
        """What lies behind the last support, and so may overhang the deck."""
        return self.rear - self.last_support

    def takes(self, body: Body, out_of_line: float) -> bool:
        return (
            len(self.layers) < min(self._most, body.tiers)
            and body.batten + body.height <= self._height_left
            and body.mass <= self._mass_left
            and body.foot <= self.layers[-1].body.top
            and len(body.supports) == len(self._lines)
            and all(
                max(high, line) - min(low, line) <= out_of_line
                for (low, high), line in zip(self._lines, _lines_of(body), strict=True)
            )
        )

    def add(self, number: int, body: Body) -> None:
        lines = _lines_of(body)
        front = lines[0] - body.supports[0]
        self.layers.append(Layer(number, body, front))
        self.front, self.rear = min(self.front, front), max(self.rear, front + body.length)
        self.width, self.last_support = max(self.width, body.width), max(self.last_support, lines[-1])
        self.mass += body.mass
        self.moment += body.mass * (front + body.centre)
        self._lines = [(min(low, x), max(high, x)) for (low, high), x in zip(self._lines, lines, strict=True)]
        self._height_left = min(self._height_left, SLENDEREST * body.foot) - body.batten - body.height
        self._mass_left = min(self._mass_left, body.bears) - body.mass
        self._most = min(self._most, body.tiers)


def stacked(bodies: Sequence[Body], headroom: float, most: int, out_of_line: float) -> list[Stack]:
    """`bodies` are in the order of unloading. Each goes on the narrowest stack that takes it."""
    stacks: list[Stack] = []
    for number, body in reversed(list(enumerate(bodies))):
        if fitting := [stack for stack in stacks if stack.takes(body, out_of_line)]:
            min(fitting, key=lambda stack: stack.layers[-1].body.top).add(number, body)
        else:
            stacks.append(Stack(number, body, headroom, most))
    return stacks


def _lines_of(body: Body) -> list[float]:
    middle = (body.supports[0] + body.supports[-1]) / 2
    return [support - middle for support in body.supports]
