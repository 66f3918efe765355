"""The building as a page shows it: a plan by floor and a 3D view, which can play an erection sequence."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from markupsafe import Markup

from precast.calc.checks import Status
from precast.calc.text import Text
from precast.plant.transaction import Transaction
from precast.store.models.projects import Project


class Lift(NamedTuple):
    """`station` is an index into the playback's stations."""

    position_id: int
    station: int | None = None
    note: Text | None = None
    status: Status = Status.PASS


class Station(NamedTuple):
    name: str
    x: float
    y: float
    reach: float | None = None


class Area(NamedTuple):
    name: str
    outline: Sequence[tuple[float, float]]


class Playback(NamedTuple):
    lifts: Sequence[Lift]
    stations: Sequence[Station] = ()
    forbidden: Sequence[Area] = ()


PlaybackFinder = Callable[[Transaction, Project], Playback | None]
_finders: list[PlaybackFinder] = []


def plays(finder: PlaybackFinder) -> PlaybackFinder:
    _finders.append(finder)
    return finder


def viewer(tx: Transaction, project: Project, playback: Playback | None = None) -> Markup:
    return Markup()
