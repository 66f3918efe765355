"""Which place each surveyed point belongs to: by its name, or else by nearness."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import product
from math import hypot, inf
from typing import NamedTuple

from precast.calc.text import Choice, label
from precast.design.survey.points import BASE, FOUNDATION, REACH, TOP, Point, Sighting, Stand, folded

NEAR = 150
CLEAR_LEAD = 30
"""By how much the nearest point of the design has to beat the next for a match to be more than a guess."""


class How(Choice):
    CONTROL = "control", label("Control point")
    NAME = "name", label("By name")
    NEARNESS = "nearness", label("By nearness")
    TOO_FAR = "too_far", label("Too far from the place that it names")
    NO_HEIGHT = "no_height", label("Needs a height")
    AMBIGUOUS = "ambiguous", label("As near to one place as to another")
    UNMATCHED = "unmatched", label("Matches nothing")


class Match(NamedTuple):
    """`point` is on the design's axes."""

    point: Point
    how: How
    sighting: Sighting | None = None


class Design:
    """A building's places, indexed by name and by position."""

    def __init__(self, stands: Sequence[Stand], control: Sequence[Point] = ()) -> None:
        self.stands, self.control = stands, control
        self._control_names = {folded(point.name) for point in control}
        self._cells: dict[tuple[int, int], list[tuple[Stand, str]]] = defaultdict(list)
        self._bearers: dict[str, set[Stand]] = defaultdict(set)
        for stand in stands:
            for name in (stand.name, *stand.aliases):
                self._bearers[folded(name)].add(stand)
            for role in stand.roles:
                self._cells[_cell(stand.point(role))].append((stand, role))
        self._owners = {folded(stand.name): stand for stand in stands}

    def match(self, point: Point) -> Match:
        name = folded(point.name)
        if name in self._control_names:
            return Match(point, How.CONTROL)
        stem, _, role = name.rpartition(".")
        # A1-2.1 may be the first end of A1-2 or the panel A1-2/1: the one that it lies nearer to.
        named = [_named(point, stand, role) for stand in self._called(stem, point) if stand.has_role(role)]
        whole = [_named(point, stand, _nearest_role(point, stand)) for stand in self._called(name, point)]
        if not (named or whole):
            return self._nearest(point)
        return min((_clearest(point, matches) for matches in (named, whole) if matches), key=_miss)

    def _called(self, name: str, point: Point) -> list[Stand]:
        """A name that several share, such as a mark or a grid crossing, means whichever of them is at the point."""
        bearers = self._bearers.get(name, set())
        if len(bearers) > 1:
            bearers = bearers.intersection([self._owners.get(name), *(stand for stand, _ in self._around(point))])
        return sorted(bearers, key=lambda stand: stand.name)

    def _nearest(self, point: Point) -> Match:
        gaps = sorted(
            ((_gap(point, stand.point(role)), stand, role) for stand, role in self._around(point)), key=_first
        )
        if not gaps or gaps[0][0] > NEAR:
            return Match(point, How.UNMATCHED)
        if len(gaps) > 1 and gaps[1][0] - gaps[0][0] < CLEAR_LEAD:
            return Match(point, How.AMBIGUOUS)
        _, stand, role = gaps[0]
        return Match(point, How.NEARNESS, _sighting(point, stand, role))

    def _around(self, point: Point) -> Iterator[tuple[Stand, str]]:
        column, row = _cell(point)
        for across, up in product((-1, 0, 1), repeat=2):
            yield from self._cells.get((column + across, row + up), ())


def _named(point: Point, stand: Stand, role: str) -> Match:
    if stand.is_column and role.isdecimal() and point.z is None:
        return Match(point, How.NO_HEIGHT)
    sighting = _sighting(point, stand, role)
    off_the_column = stand.is_column and point.z is not None and not _spans(stand, point.z)
    if off_the_column or max(hypot(sighting.dx, sighting.dy), abs(sighting.dz or 0)) > REACH:
        return Match(point, How.TOO_FAR)
    return Match(point, How.NAME, sighting)


def _clearest(point: Point, matches: Sequence[Match]) -> Match:
    best, *others = sorted(matches, key=_miss)
    return Match(point, How.AMBIGUOUS) if others and _miss(others[0]) - _miss(best) < CLEAR_LEAD else best


def _miss(match: Match) -> float:
    return hypot(match.sighting.dx, match.sighting.dy, match.sighting.dz or 0) if match.sighting else inf


def _spans(column: Stand, z: float) -> bool:
    return column.start[2] - REACH <= z <= column.end[2] + REACH


def _nearest_role(point: Point, stand: Stand) -> str:
    role = min(stand.roles, key=lambda role: _gap(point, stand.point(role)))
    below_the_top = stand.is_column and role == TOP and point.z is not None and point.z < stand.end[2] - REACH
    return "1" if below_the_top else role


def _sighting(point: Point, stand: Stand, role: str) -> Sighting:
    design = stand.point(role, point.z)
    dz = None if point.z is None or design.z is None else round(point.z - design.z, 1)
    # A column's foot is hidden in its socket, so its base may be sighted further up, where height says nothing.
    if stand.is_column and role not in (TOP, FOUNDATION) and (role != BASE or (dz or 0) > NEAR):
        dz = None
    return Sighting(stand, role, round(point.x - design.x, 1), round(point.y - design.y, 1), dz, point.z)


def _gap(point: Point, design: Point) -> float:
    return hypot(point.distance_to(design), 0 if point.z is None or design.z is None else point.z - design.z)


def _cell(point: Point) -> tuple[int, int]:
    return int(point.x // REACH), int(point.y // REACH)


def _first(candidate: tuple[float, Stand, str]) -> float:
    return candidate[0]
