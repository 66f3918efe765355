"""Checks an erection plan by playing it through. It shares no logic with the planner, so that each tests the other."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from datetime import date, timedelta
from functools import cache, cached_property
from itertools import accumulate, groupby, pairwise
from math import cos, radians, sin
from typing import NamedTuple

import shapely

from precast.calc.checks import Status, worst
from precast.calc.text import Text
from precast.codes.cranes import UNTIED_FLOORS, UNTIED_HEIGHT
from precast.design.mark import Kind
from precast.design.survey.resting import TOUCHING, Bounds
from precast.planning.erection.lifts import Checked, check_lift
from precast.planning.erection.plans import Lift, Plan
from precast.planning.erection.problem import HALF_ROAD, OVERLAP, TWISTING_KINDS, UPRIGHT_KINDS, Job, Member

FAR_AWAY = 1e6
OFF_CENTRE = 300


class Breach(NamedTuple):
    """`rule` is for programs, and `place` is None where no one piece is at fault."""

    rule: str
    text: Text
    place: int | None = None


class Validator:
    def __init__(self, job: Job, plan: Plan) -> None:
        self.job, self.plan, self.members = job, plan, job.members
        self.lifts = [lift for lift in plan.lifts if lift.place in job.members]
        self.cranes = {crane.name: crane for crane in job.cranes}
        self.turns = {key: -1 for key, member in job.members.items() if member.standing}
        self.turns |= {lift.place: turn for turn, lift in enumerate(self.lifts)}
        self._wait_ends = cache(self._end_of_wait)

    @cached_property
    def checked(self) -> dict[int, Checked]:
        """By place, for every lift whose station, crane and chart exist."""
        return {lift.place: found for lift in self.lifts if (found := self.check(lift))}

    @cached_property
    def breaches(self) -> list[Breach]:
        rules = (self._roll, self._supports, self._cranes, self._stations, self._covers, self._stages, self._balance)
        return [breach for rule in (*rules, self._days) for breach in rule()]

    @property
    def status(self) -> Status:
        if self.breaches or self.plan.left_out:
            return Status.FAIL
        return worst(found.status for found in self.checked.values())

    def check(self, lift: Lift) -> Checked | None:
        station = self.plan.stations[lift.station - 1] if 0 < lift.station <= len(self.plan.stations) else None
        crane = station and self.cranes.get(station.crane)
        if station and crane and (chart := crane.chart_for(station.setup, lift.boom_mm)):
            return check_lift(self.job, self.members[lift.place], station, crane, chart)
        return None

    def _breach(self, rule: str, place: int, cause: Text) -> Breach:
        return Breach(rule, Text("{where}: {cause}", where=self.members[place].name, cause=cause), place)

    def _roll(self) -> Iterator[Breach]:
        if len(self.lifts) < len(self.plan.lifts):
            yield Breach("roll", Text("The plan lifts pieces into places that are no longer in the building"))
        lifted = Counter(lift.place for lift in self.lifts)
        omitted = {place for omission in self.plan.omissions for place in omission.places}
        for key, member in self.members.items():
            if lifted[key] + member.standing > 1:
                yield self._breach("roll", key, Text("it is lifted when it already stands"))
            elif not (lifted[key] or member.standing or key in omitted):
                yield self._breach("roll", key, Text("it is not in the plan"))

    def _supports(self) -> Iterator[Breach]:
        for turn, lift in enumerate(self.lifts):
            for support in map(self.members.__getitem__, self.members[lift.place].supports):
                if (its_turn := self.turns.get(support.id, turn)) >= turn:
                    yield self._breach("support", lift.place, Text("it goes up before {support}", support=support.name))
                    continue
                is_grouted = its_turn >= 0 and support.kind in self.job.grouted_kinds
                if is_grouted and lift.day < self._wait_ends(self.lifts[its_turn].day):
                    words = Text("the joints of {support} have had too little time", support=support.name)
                    yield self._breach("joint", lift.place, words)

    def _cranes(self) -> Iterator[Breach]:
        for lift in self.lifts:
            if (found := self.checked.get(lift.place)) is None:
                yield self._breach("chart", lift.place, Text("its crane or its chart is no longer on this job"))
            elif not self.members[lift.place].mass:
                yield self._breach("weight", lift.place, Text("its weight is not known"))
            elif found.load.status is Status.FAIL:
                yield self._breach("capacity", lift.place, Text("it is too heavy for the crane at that radius"))
            elif found.height.status is Status.FAIL:
                yield self._breach("height", lift.place, Text("the hook does not reach high enough"))

    def _stations(self) -> Iterator[Breach]:
        """The crane needs its room, and its way out, among all that stands when it has finished there."""
        last_turns = {lift.station: turn for turn, lift in enumerate(self.lifts)}
        for number, station in enumerate(self.plan.stations, 1):
            if (crane := self.cranes.get(station.crane)) is None or number not in last_turns:
                continue
            x, y, heading = station.x_mm, station.y_mm, radians(station.exit_deg)
            spot = shapely.Point(x, y)
            road = shapely.LineString([(x, y), (x + FAR_AWAY * cos(heading), y + FAR_AWAY * sin(heading))])
            for area in self.job.method.forbidden:
                if spot.distance(shapely.Polygon(area.outline)) < crane.clearance_mm:
                    yield Breach("area", Text("Station {number} reaches into {area}", number=number, area=area.name))
            for rule, shape, room, words in (
                ("room", spot, crane.clearance_mm, Text("it stands too near the crane at station {number}")),
                ("exit", road, HALF_ROAD, Text("it blocks the crane's way out of station {number}")),
            ):
                for member in self._near(shape, room):
                    if member.box.top > self.job.ground and self.turns.get(member.id, FAR_AWAY) <= last_turns[number]:
                        yield self._breach(rule, member.id, words.given(number=number))

    def _covers(self) -> Iterator[Breach]:
        members = list(self.members.values())
        for low, high in self._outlines.query(self._outlines.geometries).T.tolist() if members else ():
            under, over = members[low], members[high]
            turn = self.turns.get(under.id, -1)
            if self.turns.get(over.id, turn) >= turn or self.lifts[turn].threaded:
                continue
            is_above = over.box.bottom >= under.box.top - TOUCHING and over.box.bottom > under.box.bottom + TOUCHING
            if is_above and self._overlap(low, high):
                yield self._breach("cover", under.id, Text("{cover} already stands over it", cover=over.name))

    def _stages(self) -> Iterator[Breach]:
        first = 0
        for _, group in groupby(self.lifts, key=lambda lift: lift.stage):
            lifts, bases = list(group), dict[int, float]()
            if first and lifts[0].day < self._wait_ends(self.lifts[first - 1].day):
                yield Breach("tie", Text("Stage {number} starts before the last is tied", number=lifts[0].stage))
            for lift in lifts:
                member = self.members[lift.place]
                feet = [bases[key] if key in bases else self._tied_level(key, first) for key in member.supports]
                bases[member.id] = base = max(self.job.ground, min(feet or [self.job.ground]))
                floors = sum(base < level <= member.box.bottom for level in self.job.floors)
                floors += member.kind in UPRIGHT_KINDS
                if not lift.braced and (floors > UNTIED_FLOORS or member.box.top - base > UNTIED_HEIGHT):
                    words = Text("it stands more than two floors or 12 m above what is tied, and is not braced")
                    yield self._breach("stage", member.id, words)
            first += len(lifts)

    def _balance(self) -> Iterator[Breach]:
        loads = defaultdict(list)
        for member in (self.members[key] for key in sorted(self.turns, key=self.turns.__getitem__)):
            for key in member.supports if member.kind in TWISTING_KINDS else ():
                if side := _side_of(self.members[key], member):
                    loads[key].append(side * (member.mass or 0))
        for lift in self.lifts:
            if (placed := loads.get(lift.place)) and not lift.propped:
                one_sided = len({load > 0 for load in placed}) == 1
                if one_sided or max(map(abs, accumulate(placed))) > max(map(abs, placed)) * 1.000001:
                    yield self._breach("balance", lift.place, Text("it is loaded from one side, and is not propped"))

    def _days(self) -> Iterator[Breach]:
        method = self.job.method
        if any(first.day > second.day or first.stage > second.stage for first, second in pairwise(self.lifts)):
            yield Breach("order", Text("The days or the stages of the lifts are out of order"))
        for day, group in groupby(self.lifts, key=lambda lift: lift.day):
            lifts = list(group)
            moves = sum(first.station != second.station for first, second in pairwise(lifts))
            if not self.job.works(day):
                yield Breach("day", Text("{day} is not a working day", day=day))
            elif (
                len(lifts) > 1 and len(lifts) * method.lift_min + moves * method.move_min > method.day_hours * 60 + 1e-6
            ):
                yield Breach("day", Text("{day} has more work than fits in a day", day=day))

    def _tied_level(self, key: int, turn: int) -> float:
        """How high a support is held by the frame that stood before that turn. Panels hold nothing."""
        seats = [member.box.bottom for member in self._carried[key] if self.turns.get(member.id, turn) < turn]
        return max([self.members[key].box.bottom, *seats])

    @cached_property
    def _carried(self) -> dict[int, list[Member]]:
        found = defaultdict(list)
        for member in self.members.values():
            for key in member.supports if member.kind is not Kind.PANEL else ():
                found[key].append(member)
        return found

    def _end_of_wait(self, day: date) -> date:
        worked = 0
        while worked < self.job.method.joint_days:
            day += timedelta(1)
            worked += self.job.works(day)
        return day

    @cached_property
    def _outlines(self) -> shapely.STRtree:
        return shapely.STRtree([outline_of(member.box) for member in self.members.values()])

    def _near(self, shape: shapely.Geometry, distance: float) -> Sequence[Member]:
        members = list(self.members.values())
        return [members[index] for index in sorted(self._outlines.query(shape, "dwithin", distance))]

    def _overlap(self, one: int, other: int) -> bool:
        common = shapely.intersection(*self._outlines.geometries[[one, other]])
        return not common.buffer(-OVERLAP / 2 - 1).is_empty


def outline_of(box: Bounds) -> shapely.Geometry:
    corners = [box.centre[:2]]
    for dx, dy, _ in box.arms:
        corners = [(x + way * dx, y + way * dy) for x, y in corners for way in (-1, 1)]
    return shapely.LineString(corners).convex_hull


def _side_of(beam: Member, load: Member) -> int:
    """1 or -1, and 0 for a load on its axis or a support that is no beam."""
    (x, y, _), (load_x, load_y, _), way = beam.box.centre, load.box.centre, beam.box.heading
    aside = way.real * (load_y - y) - way.imag * (load_x - x)
    return (aside > OFF_CENTRE) - (aside < -OFF_CENTRE) if beam.kind is Kind.BEAM else 0
