"""An erection plan, as the planner gives it and the validator takes it."""

from collections import defaultdict
from collections.abc import Mapping
from datetime import date
from functools import cached_property
from typing import Any, NamedTuple

from precast.calc.schema import Schema
from precast.calc.text import Text


class Station(Schema):
    """The crane drives away on the heading `exit_deg`, anticlockwise from X."""

    crane: str
    setup: str
    x_mm: float
    y_mm: float
    exit_deg: float


class Lift(Schema):
    """`station` and `stage` count from 1. A stage is tied before the next begins.

    A piece is `braced` where it stands higher than an untied stage may, and `propped` where it is a beam that will be
    loaded from one side. One that is `threaded` has to go in beneath pieces that already stand.
    """

    place: int
    day: date
    stage: int
    station: int
    boom_mm: float | None = None
    braced: bool = False
    propped: bool = False
    threaded: bool = False


class Omission(NamedTuple):
    reason: Text
    places: list[int]


class Plan(Schema):
    """`left_out` holds each reason as a `Text`'s JSON, with its places."""

    stations: tuple[Station, ...] = ()
    lifts: tuple[Lift, ...] = ()
    left_out: tuple[tuple[dict[str, Any], tuple[int, ...]], ...] = ()
    fewest_stations: int = 0

    @cached_property
    def omissions(self) -> list[Omission]:
        return [Omission(Text.from_json(reason), list(places)) for reason, places in self.left_out]

    @property
    def stages(self) -> int:
        return max((lift.stage for lift in self.lifts), default=0)

    @property
    def days(self) -> list[date]:
        return sorted({lift.day for lift in self.lifts})


def by_reason(reasons: Mapping[int, Text]) -> list[tuple[dict[str, Any], list[int]]]:
    alike: dict[str, list[int]] = defaultdict(list)
    for place, reason in reasons.items():
        alike[str(reason)].append(place)
    return [(reasons[places[0]].to_json(), sorted(places)) for places in alike.values()]
