"""All the plane frames that run one way: rigid joints, gross sections and fixed bases."""

from collections.abc import Sequence
from itertools import accumulate
from math import inf

from precast.design.house.beams import LoadedBeam
from precast.design.house.description import House, PlanColumn
from precast.design.house.layout import Bearing
from precast.mechanics.continuous import Continuous, End
from precast.mechanics.frames import Member, PlaneFrame

# A floor is this much stiffer in its plane than a unit of the modulus, in mm².
FLOOR_AREA = 1e8


class Frames:
    """They are solved as one, with a modulus of one. Seen from the side they overlap, but share no node."""

    def __init__(self, house: House, beams: Sequence[LoadedBeam], axis: int) -> None:
        self.axis, self.beams = axis, [beam for beam in beams if beam.plan.along.number == axis]
        self.heights = list(accumulate(storey.height_mm for storey in house.storeys))
        self.nodes: list[tuple[float, float]] = []
        self.bases: list[int] = []
        self.joints: dict[tuple[str, int], int] = {}
        self.columns: dict[tuple[str, int], Member] = {}
        for column in house.columns:
            below = self._node(column.place[axis], 0)
            self.bases.append(below)
            for level in filter(column.reaches, range(len(self.heights))):
                joint = self.joints[column.name, level] = self._node(column.place[axis], self.heights[level])
                self.columns[column.name, level] = Member(
                    below, joint, column.hx_mm * column.hy_mm, column.inertia(axis)
                )
                below = joint
        self.on_columns = len(self.nodes)

    def column_moments(self) -> dict[tuple[str, int], tuple[float, float]]:
        """Braced, under g + q: at the top and at the foot, positive where the east or north face is stretched."""
        members, turning = list(self.columns.values()), []
        for beam in self.beams:
            nodes = {bearing.at: self._joint(beam, bearing) for bearing in beam.bearings if bearing.on}
            for near, far, loading in beam.spans():
                if near.on and far.on:
                    members.append(Member(nodes[near.at], nodes[far.at], 1, beam.inertia))
                    left, right = Continuous([loading], [1.0], (End.FIXED, End.FIXED)).support_moments
                    turning += [(nodes[near.at], left), (nodes[far.at], -right)]
                elif near.on:
                    turning.append((nodes[near.at], -loading.total * loading.centre))
                else:
                    turning.append((nodes[far.at], loading.total * (loading.length - loading.centre)))
        frame = PlaneFrame(
            self.nodes, members, dict.fromkeys(range(len(self.nodes)), 0.0) | dict.fromkeys(self.bases, inf)
        )
        loads = frame.no_loads()
        for node, moment in turning:
            loads.nodal[node, 2] += moment
        moments = frame.solve(loads).moments
        return {key: (float(moments[index, 1]), float(moments[index, 0])) for index, key in enumerate(self.columns)}

    def equivalent_inertia(self) -> float:
        """Of the cantilever whose top moves as far under a force there. The floors tie the frames together."""
        nodes, members = self.nodes[: self.on_columns], list(self.columns.values())
        for beam in self.beams:
            for near, far, _ in beam.spans():
                if isinstance(near.on, PlanColumn) and isinstance(far.on, PlanColumn):
                    ends = self.joints[near.on.name, beam.level], self.joints[far.on.name, beam.level]
                    members.append(Member(*ends, beam.plan.b_mm * beam.plan.h_mm, beam.inertia))
        outside, ground = min(x for x, _ in nodes) - self.heights[0], len(nodes)
        nodes += [(outside, height) for height in (0, *self.heights)]
        members += [Member(ground + level, ground + level + 1, FLOOR_AREA, 1) for level in range(len(self.heights))]
        members += [
            Member(ground + level + 1, joint, FLOOR_AREA, 1, (0, 0)) for (_, level), joint in self.joints.items()
        ]
        frame = PlaneFrame(nodes, members, dict.fromkeys([*self.bases, ground], inf))
        loads = frame.no_loads()
        loads.nodal[-1, 0] = 1
        return float(self.heights[-1] ** 3 / (3 * frame.solve(loads).displacements[-1, 0]))

    def _node(self, along: float, height: float) -> int:
        self.nodes.append((along, height))
        return len(self.nodes) - 1

    def _joint(self, beam: LoadedBeam, bearing: Bearing) -> int:
        if isinstance(bearing.on, PlanColumn):
            return self.joints[bearing.on.name, beam.level]
        return self._node(bearing.at, self.heights[beam.level])
