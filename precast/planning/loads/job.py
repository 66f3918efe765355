"""What is to be carried, and the trips that carry it."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date
from typing import NamedTuple

from precast.calc.text import Text
from precast.planning.loads.bodies import Body
from precast.planning.loads.vehicles import LoadRules, Vehicle


@dataclass(frozen=True, slots=True)
class Cargo:
    """A piece, which should leave by `due` and can from `ready`. Lower ranks are erected first, and ties in any order.

    `barred` says why it may not be loaded at all. Pieces of one `batch` may come on their trucks in any order.
    """

    id: str
    body: Body
    rank: int = 0
    due: date | None = None
    ready: date | None = None
    barred: Text | None = None
    batch: int | None = None

    @property
    def turn(self) -> int:
        """Lower ones arrive first."""
        return self.rank if self.batch is None else self.batch


@dataclass(frozen=True)
class Job:
    pieces: Sequence[Cargo]
    vehicles: Sequence[Vehicle]
    rules: LoadRules


class Seat(NamedTuple):
    """The piece's front end is `x` behind the deck's, and its axis `y` to the right. Level 1 lies on the deck."""

    piece: str
    stack: int
    level: int
    x: float
    y: float


@dataclass(frozen=True)
class Trip:
    """Its seats are in the order in which they come off."""

    vehicle: Vehicle
    day: date | None
    seats: Sequence[Seat]
