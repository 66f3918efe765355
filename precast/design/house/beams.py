"""A beam of the plan with the loads that have reached it, as the beam designer and the frames take it."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from itertools import pairwise
from math import ceil

from precast.calc.rules import worked
from precast.calc.text import Text
from precast.calc.units import KN, KN_PER_M, KN_PER_M2
from precast.codes.nbr6118.actions import REINFORCED_CONCRETE
from precast.codes.nbr6118.combinations import GAMMA_G
from precast.codes.nbr6118.slabs import UNPATTERNED_LIVE_LOAD
from precast.codes.nbr6118.steel import bar_area
from precast.design.house.description import PlanBeam, PlanColumn, Range
from precast.design.house.floors import about
from precast.design.house.layout import Bearing, Layout, overlap
from precast.design.members.beam.description import Beam
from precast.design.members.beam.design import DesignedBeam
from precast.design.members.load import Load
from precast.mechanics.beams import Loading, Point, Spread


@dataclass
class LoadedBeam:
    """Places are those of the plan. `spread` holds loads per length, and `points` the ends of other beams."""

    plan: PlanBeam
    level: int
    bearings: list[Bearing]
    spread: list[tuple[Range, Load]] = field(default_factory=list)
    points: list[tuple[float, Load]] = field(default_factory=list)

    @property
    def own_weight(self) -> float:
        return REINFORCED_CONCRETE * self.plan.b_mm * self.plan.h_mm

    @property
    def given(self) -> Load:
        """Per length: its wall, and what is stated for it."""
        plan = self.plan
        return Load(
            plan.dead_kn_per_m * KN_PER_M + (plan.wall.line_load if plan.wall else 0), plan.live_kn_per_m * KN_PER_M
        )

    @property
    def own_load(self) -> Load:
        """The whole of what no other member brings to it."""
        return self.given.plus(Load(self.own_weight)).times(self.plan.to_mm - self.plan.from_mm)

    @property
    def load(self) -> Load:
        brought = (load.times(overlap(edge, self.plan.range)) for edge, load in self.spread)
        return Load.sum([self.own_load, *brought, *(load for _, load in self.points)])

    @property
    def inertia(self) -> float:
        return self.plan.b_mm * self.plan.h_mm**3 / 12

    def spans(self) -> Iterator[tuple[Bearing, Bearing, Loading]]:
        """Each under g + q."""
        for near, far in pairwise(self.bearings):
            length = far.at - near.at
            spread = [Spread(0, length, self.own_weight + self.given.total)]
            spread += [Spread(start, end, load.total) for start, end, load in self._spread_on(near, far)]
            points = tuple(Point(at, load.total) for at, load in self._points_on(near, far))
            yield near, far, Loading(length, tuple(spread), points)

    def described(self, layout: Layout) -> Beam:
        house, plan = layout.house, self.plan
        spans = [
            {
                "length_mm": far.at - near.at,
                **_per_length(self.given),
                "patches": [
                    {"start_mm": a, "end_mm": b, **_per_length(load)} for a, b, load in self._spread_on(near, far)
                ],
                "points": [
                    {"at_mm": at, "dead_kn": load.dead / KN, "live_kn": load.live / KN}
                    for at, load in self._points_on(near, far)
                ],
            }
            for near, far in pairwise(self.bearings)
        ]
        supports = [self._support(layout, on) for _, on in self.bearings]
        sizes = {"name": plan.name, "b_mm": plan.b_mm, "h_mm": plan.h_mm, "cover_mm": house.beam_cover_mm}
        patterns = any(
            slab.live_kn_per_m2 * KN_PER_M2 > UNPATTERNED_LIVE_LOAD for slab in house.storeys[self.level].slabs
        )
        patterns = patterns or self.load.live > self.load.dead
        with about(plan.name):
            return Beam.read({**house.materials, **sizes, "patterns": patterns, "spans": spans, "supports": supports})

    def _support(self, layout: Layout, on: PlanColumn | PlanBeam | None) -> dict[str, object]:
        if on is None:
            return {"kind": "free"}
        if isinstance(on, PlanBeam):
            return {"width_mm": on.b_mm}
        axis, storeys = self.plan.along.number, layout.house.storeys
        heights = [storeys[level].height_mm for level in range(self.level, len(storeys))[:2] if on.reaches(level)]
        return {"width_mm": on.sides[axis], "columns_mm3": sum(on.inertia(axis) / (height / 2) for height in heights)}

    def _spread_on(self, near: Bearing, far: Bearing) -> Iterator[tuple[float, float, Load]]:
        for (start, end), load in self.spread:
            if (start := max(start, near.at)) < (end := min(end, far.at)):
                yield start - near.at, end - near.at, load

    def _points_on(self, near: Bearing, far: Bearing) -> Iterator[tuple[float, Load]]:
        for at, load in self.points:
            at = min(max(at, self.plan.from_mm), self.plan.to_mm)
            if near.at <= at < far.at or at == far.at == self.plan.to_mm:
                yield at - near.at, load


def with_hangers(design: DesignedBeam, loaded: LoadedBeam) -> DesignedBeam:
    """More of its stirrups hang up the whole reaction of each beam that bears on it (18.3.6)."""
    stirrup, forces = design.bars[len(design.runs)], [load.total for _, load in loaded.points if load.total > 0]
    with worked(False):
        each = 2 * bar_area(stirrup.diameter) * design.forces.rules.f_yd
    if not (number := sum(ceil(GAMMA_G * force / each) for force in forces)):
        return design
    role = Text("Hanger stirrups, where other beams bear on it")
    return replace(design, bars=[*design.bars, stirrup._replace(role=role, number=number, spacing=None)])


def _per_length(load: Load) -> dict[str, float]:
    return {"dead_kn_per_m": load.dead / KN_PER_M, "live_kn_per_m": load.live / KN_PER_M}
