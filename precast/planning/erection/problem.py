"""A job to erect: its pieces in their places, its cranes, and how it is to be done. Lengths in mm, masses in kg."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date
from functools import cached_property
from typing import Annotated, Self

from pydantic import model_validator

from precast.calc.errors import BadInput, Problem
from precast.calc.schema import Schema, entry
from precast.calc.text import Text
from precast.calc.units import M
from precast.codes.cranes import CHART_SHARE, WEIGHT_FACTOR
from precast.design.mark import Kind
from precast.design.survey.resting import Bounds
from precast.planning.erection.cranes import Crane

FURTHEST = 20_000_000 * M
LOWEST_STOREY = 2 * M
HALF_ROAD = 1.5 * M
"""Half the width of the way by which a crane leaves."""
OVERLAP = 100
"""One piece covers another where their outlines share a patch this wide."""
FLOOR_KINDS = (Kind.BEAM, Kind.SLAB)
UPRIGHT_KINDS = (Kind.COLUMN, Kind.PANEL)
TWISTING_KINDS = (Kind.BEAM, Kind.SLAB, Kind.TILE, Kind.STAIR)
"""Those that are heavy enough to turn a beam that they load from one side."""


class ForbiddenArea(Schema):
    """The crane may not stand in a rectangle, or within a distance of the line between the two points."""

    name: Annotated[str, entry("Name", min_length=1, max_length=120)]
    x1_mm: Annotated[float, entry("From X", M, ge=-FURTHEST, le=FURTHEST)]
    y1_mm: Annotated[float, entry("From Y", M, ge=-FURTHEST, le=FURTHEST)]
    x2_mm: Annotated[float, entry("To X", M, ge=-FURTHEST, le=FURTHEST)]
    y2_mm: Annotated[float, entry("To Y", M, ge=-FURTHEST, le=FURTHEST)]
    width_mm: Annotated[float | None, entry("Width, if it is a strip along that line", M, gt=0, le=1e7)] = None

    @property
    def outline(self) -> list[tuple[float, float]]:
        start, end = complex(self.x1_mm, self.y1_mm), complex(self.x2_mm, self.y2_mm)
        if self.width_mm is None:
            corners = [start, complex(end.real, start.imag), end, complex(start.real, end.imag)]
        else:
            aside = 0.5j * self.width_mm * (end - start) / abs(end - start)
            corners = [start - aside, end - aside, end + aside, start + aside]
        return [(corner.real, corner.imag) for corner in corners]

    @model_validator(mode="after")
    def _has_an_area(self) -> Self:
        differ = self.x1_mm != self.x2_mm, self.y1_mm != self.y2_mm
        if not (any(differ) if self.width_mm else all(differ)):
            raise BadInput(Problem(Text("has no area: give two opposite corners, or a line and its width"), "x2_mm"))
        return self


class Method(Schema):
    start: Annotated[date | None, entry("First day of erection", ge=date(2000, 1, 1), le=date(2100, 1, 1))] = None
    day_hours: Annotated[float, entry("Working day", ge=1, le=24)] = 8
    lift_min: Annotated[float, entry("Time for a lift", ge=1, le=1440)] = 30
    move_min: Annotated[float, entry("Time to move the crane", ge=0, le=14_400)] = 90
    joint_days: Annotated[int, entry("Working days for joints to gain strength", ge=0, le=60)] = 2
    lead_days: Annotated[int, entry("Working days on site before a piece is lifted", ge=0, le=60)] = 1
    ground_mm: Annotated[float | None, entry("Level of the ground", M, ge=-1e7, le=1e7)] = None
    forbidden: Annotated[tuple[ForbiddenArea, ...], entry("Where no crane may stand", max_length=100)] = ()
    pickup_mm: Annotated[float, entry("Radius at which pieces leave the truck", M, ge=2000, le=100_000)] = 8000
    headroom_mm: Annotated[float, entry("Room under a piece as it swings in", M, ge=0, le=20_000)] = 500
    weight_factor: Annotated[float, entry("Factor on a piece's weight", ge=1, le=2)] = WEIGHT_FACTOR
    chart_share: Annotated[float, entry("Share of the chart that may be used", ge=0.3, le=1)] = CHART_SHARE
    slings_kg: Annotated[float, entry("Slings and shackles", ge=0, le=20_000)] = 100
    spreader_kg: Annotated[float, entry("Spreader, for each metre of it", ge=0, le=2000)] = 80


@dataclass(frozen=True)
class Member:
    """The piece for one place. `supports` are other members' ids, and `mass` is None where it is not known."""

    id: int
    name: str
    kind: Kind
    box: Bounds
    mass: float | None
    supports: Sequence[int] = ()
    rigging_mass: float = 0
    rigging_height: float = 0
    standing: bool = False


@dataclass(frozen=True)
class Job:
    """Work waits on the joints of `grouted_kinds`. `closed` are the days off besides those outside `weekdays`."""

    members: Mapping[int, Member]
    cranes: Sequence[Crane]
    method: Method
    start: date
    weekdays: Sequence[int] = (1, 2, 3, 4, 5)
    closed: frozenset[date] = field(default_factory=frozenset)
    grouted_kinds: frozenset[Kind] = field(default_factory=frozenset)

    def works(self, day: date) -> bool:
        return day.isoweekday() in self.weekdays and day not in self.closed

    @cached_property
    def ground(self) -> float:
        """As stated; else level zero where the building starts near it; else its lowest piece other than a pile."""
        if self.method.ground_mm is not None:
            return self.method.ground_mm
        lowest = min((each.box.bottom for each in self.members.values() if each.kind is not Kind.PILE), default=0)
        return 0 if -6 * M <= lowest <= 30 * M else lowest

    @cached_property
    def floors(self) -> list[float]:
        """The lowest seat of each floor or roof above the ground."""
        levels = [self.ground]
        for seat in sorted(each.box.bottom for each in self.members.values() if each.kind in FLOOR_KINDS):
            if seat >= levels[-1] + LOWEST_STOREY:
                levels.append(seat)
        return levels[1:]
