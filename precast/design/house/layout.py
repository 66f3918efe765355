"""What bears on what, found from the plan."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from graphlib import CycleError, TopologicalSorter
from itertools import combinations, pairwise
from typing import NamedTuple

from precast.calc.errors import BadInput, Problem
from precast.calc.text import Text
from precast.calc.units import M, Quantity
from precast.design.house.description import Area, House, PlanBeam, PlanColumn, PlanSlab, PlanStair, Range, Storey
from precast.mechanics.plates.panel import Side

# Two axes that are closer than this are the same one.
NEAR = 5.0


class Bearing(NamedTuple):
    """A support along a beam. With nothing under it, it is a cantilever's tip."""

    at: float
    on: PlanColumn | PlanBeam | None


class Landing(NamedTuple):
    flight: PlanStair
    is_upper: bool


class Layout:
    """Raises `BadInput`, with all that is wrong, if some load would have no way down."""

    def __init__(self, house: House) -> None:
        self.house = house
        self.problems: list[Problem] = []
        self.bearings: dict[str, list[Bearing]] = {}
        self.under: dict[tuple[str, Side], list[PlanBeam]] = {}
        self.landings: dict[tuple[str, Side], Landing] = {}
        self._check_names()
        for level, storey in enumerate(() if self.problems else house.storeys):
            self._lay_out(level, storey)
        for one, other in combinations(house.columns, 2):
            if all(
                2 * abs(one.place[axis] - other.place[axis]) < one.sides[axis] + other.sides[axis] for axis in range(2)
            ):
                self._refuse(other.name, Text("overlaps {name}", name=one.name))
        if self.problems:
            raise BadInput(*self.problems)

    def beams_downward(self, storey: Storey) -> list[PlanBeam]:
        """Each before those that it bears on."""
        borne = {
            beam.name: [on.name for _, on in self.bearings[beam.name] if isinstance(on, PlanBeam)]
            for beam in storey.beams
        }
        return [next(beam for beam in storey.beams if beam.name == name) for name in _carried_first(borne)]

    def stairs_downward(self, storey: Storey) -> list[PlanStair]:
        borne = {
            stair.name: [landing.flight.name for (name, _), landing in self.landings.items() if name == stair.name]
            for stair in storey.stairs
        }
        return [next(stair for stair in storey.stairs if stair.name == name) for name in _carried_first(borne)]

    def beams_on(self, column: PlanColumn, level: int) -> list[PlanBeam]:
        beams = self.house.storeys[level].beams
        return [beam for beam in beams if any(on is column for _, on in self.bearings[beam.name])]

    def _refuse(self, name: str, cause: Text) -> None:
        self.problems.append(Problem(cause, place=Text("{name}", name=name)))

    def _check_names(self) -> None:
        house = self.house
        if not (house.storeys and house.columns):
            self.problems.append(Problem(Text("A building needs its columns, and at least one storey")))
        names = [name for storey in house.storeys for name in storey.names]
        names += [column.name for column in house.columns]
        for column in {column.name: column for column in house.columns}.values():
            names += [footing_name(column), *(lift_name(column, level) for level in range(len(house.storeys)))]
        for name, times in Counter(names).items():
            if times > 1:
                self._refuse(name, Text("is given twice"))

    def _lay_out(self, level: int, storey: Storey) -> None:
        columns = [column for column in self.house.columns if column.reaches(level)]
        if not storey.beams:
            return self._refuse(storey.name, Text("has no beams"))
        for beam in storey.beams:
            self.bearings[beam.name] = self._bearings(beam, columns, storey.beams)
        for column in columns:
            if not self.beams_on(column, level):
                self._refuse(
                    column.name,
                    Text("meets no beam in {storey}: move it, or say how many storeys it rises", storey=storey.name),
                )
        for one, other in combinations(storey.beams, 2):
            if one.along is other.along and _same(one.at_mm, other.at_mm) and overlap(one.range, other.range) > NEAR:
                self._refuse(other.name, Text("overlaps {name}", name=one.name))
        for slab in storey.slabs:
            self._seat_slab(slab, storey)
        for stair in storey.stairs:
            self._seat_stair(stair, level)
        try:
            self.beams_downward(storey), self.stairs_downward(storey)
        except CycleError as cycle:
            self._refuse(storey.name, Text("{names} bear on one another in a ring", names=cycle.args[1][:-1]))

    def _bearings(self, beam: PlanBeam, columns: Sequence[PlanColumn], beams: Sequence[PlanBeam]) -> list[Bearing]:
        found = [Bearing(at, column) for column in columns if (at := _meets(beam, column)) is not None]
        crossing = [other for other in beams if _crosses(beam, other)]
        for name in beam.rests_on:
            if (other := next((other for other in crossing if other.name == name), None)) is None:
                self._refuse(beam.name, Text("does not cross {name}", name=name))
            else:
                found.append(Bearing(next((end for end in beam.range if _same(end, other.at_mm)), other.at_mm), other))
        for end in beam.range:
            if not any(_same(at, end) for at, _ in found):
                met = (other for other in crossing if _same(other.at_mm, end) and _carries(other, beam))
                found.append(Bearing(end, next(met, None)))
                if found[-1].on is None and not beam.overhangs:
                    cause = Text(
                        "its end at {place} meets no column or beam; if it is a cantilever, say so",
                        place=Quantity(end, M),
                    )
                    self._refuse(beam.name, cause)
        found.sort(key=lambda bearing: bearing.at)
        if beam.overhangs and sum(on is not None for _, on in found) < 2:
            self._refuse(beam.name, Text("needs two supports"))
        if any(_same(one.at, other.at) for one, other in pairwise(found)):
            self._refuse(beam.name, Text("has two supports at one place"))
        return found

    def _seat_slab(self, slab: PlanSlab, storey: Storey) -> None:
        for side in Side:
            beams = self.under[slab.name, side] = _under(slab, side, storey.beams)
            if beams and not _covers(beams, slab.range(1 - side.axis)):
                self._refuse(slab.name, Text("{side}: only part of it has a beam; divide the slab there", side=side))
            elif not beams and (touched := _under(slab, side, storey.beams, by_its_width=True)):
                cause = Text("{side}: it touches {name}, but must lie on its axis", side=side, name=touched[0].name)
                self._refuse(slab.name, cause)
            elif not beams and side in (*slab.fixed_edges, *slab.simple_edges):
                self._refuse(slab.name, Text("{side}: there is no beam under it", side=side))
        if not any(self.under[slab.name, side] for side in Side):
            self._refuse(slab.name, Text("has no beam under any edge; its edges must lie on the beams' axes"))
        for beam in storey.beams:
            axis, (low, high) = beam.along.number, slab.range(1 - beam.along.number)
            if low + NEAR < beam.at_mm < high - NEAR and overlap(beam.range, slab.range(axis)) > NEAR:
                self._refuse(
                    slab.name, Text("{name} runs under it; divide the slab on that beam's axis", name=beam.name)
                )
        for other in storey.slabs[: storey.slabs.index(slab)]:
            if all(overlap(slab.range(axis), other.range(axis)) > NEAR for axis in range(2)):
                self._refuse(slab.name, Text("overlaps {name}", name=other.name))

    def _seat_stair(self, stair: PlanStair, level: int) -> None:
        """A foot on the floor below the lowest storey is on the ground."""
        for side in (stair.head.opposite, stair.head):
            own = level - (stair.from_below and side is not stair.head)
            beams = _under(stair, side, self.house.storeys[own].beams) if own >= 0 else []
            self.under[stair.name, side] = beams
            if own < 0 or _covers(beams, stair.range(1 - side.axis)):
                continue
            self.under[stair.name, side] = []
            if own == level and (landing := next(_landings_at(stair, side, self.house.storeys[level].stairs), None)):
                self.landings[stair.name, side] = landing
            else:
                self._refuse(stair.name, Text("{side}: it bears on no beam and on no landing", side=side))


def lift_name(column: PlanColumn, level: int) -> str:
    return f"{column.name}-{level + 1}"


def footing_name(column: PlanColumn) -> str:
    return f"S-{column.name}"


def overlap(one: Range, other: Range) -> float:
    return max(min(one[1], other[1]) - max(one[0], other[0]), 0)


def adjoining(slab: PlanSlab, side: Side, slabs: Sequence[PlanSlab]) -> Iterator[tuple[PlanSlab, float]]:
    """The slabs that go on beyond an edge, each with the length that they share."""
    for other in slabs:
        shared = overlap(slab.range(1 - side.axis), other.range(1 - side.axis))
        if _same(other.line(side.opposite), slab.line(side)) and shared > NEAR and not (slab.sunken or other.sunken):
            yield other, shared


def _same(one: float, other: float) -> bool:
    return abs(one - other) <= NEAR


def _meets(beam: PlanBeam, column: PlanColumn) -> float | None:
    """Where along the beam, if its axis passes through the column's section. An end within the section is there."""
    axis = beam.along.number
    place, reach = column.place[axis], column.sides[axis] / 2
    if abs(column.place[1 - axis] - beam.at_mm) > column.sides[1 - axis] / 2:
        return None
    within = place if beam.from_mm < place < beam.to_mm else None
    return next((end for end in beam.range if abs(end - place) <= reach), within)


def _crosses(beam: PlanBeam, other: PlanBeam) -> bool:
    pairs = (beam, other), (other, beam)
    return beam.along is not other.along and all(a.from_mm - NEAR <= b.at_mm <= a.to_mm + NEAR for a, b in pairs)


def _carries(other: PlanBeam, beam: PlanBeam) -> bool:
    """Where both end, only a cantilever carries."""
    return not any(_same(end, beam.at_mm) for end in other.range) or (other.overhangs and not beam.overhangs)


def _under(area: Area, side: Side, beams: Sequence[PlanBeam], *, by_its_width: bool = False) -> list[PlanBeam]:
    return [
        beam
        for beam in beams
        if beam.along.number != side.axis
        and abs(beam.at_mm - area.line(side)) <= NEAR + by_its_width * beam.b_mm / 2
        and overlap(beam.range, area.range(1 - side.axis)) > NEAR
    ]


def _covers(beams: Sequence[PlanBeam], edge: Range) -> bool:
    return sum(overlap(beam.range, edge) for beam in beams) >= edge[1] - edge[0] - 2 * NEAR


def _landings_at(stair: PlanStair, side: Side, flights: Sequence[PlanStair]) -> Iterator[Landing]:
    place = {side.axis: stair.line(side), 1 - side.axis: sum(stair.range(1 - side.axis)) / 2}
    for flight in flights:
        inside = all(flight.range(axis)[0] - NEAR <= at <= flight.range(axis)[1] + NEAR for axis, at in place.items())
        for end, length in ((flight.head, flight.upper_landing_mm), (flight.head.opposite, flight.lower_landing_mm)):
            if flight is not stair and inside and length and abs(place[end.axis] - flight.line(end)) <= length + NEAR:
                yield Landing(flight, end is flight.head)


def _carried_first(borne_on: Mapping[str, Sequence[str]]) -> list[str]:
    return list(TopologicalSorter(borne_on).static_order())[::-1]
