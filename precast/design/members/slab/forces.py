"""A slab's characteristic forces, as a panel that stands alone: a strip if it spans one way, and else a plate."""

from functools import cached_property

import numpy as np

from precast.calc.rules import worked
from precast.calc.units import KN, KN_PER_M2
from precast.codes.nbr6118 import slabs
from precast.codes.nbr6118.actions import REINFORCED_CONCRETE, layer_weight, service_area_load
from precast.design.members.load import Load
from precast.design.members.slab.description import ConcentratedLoad, Slab
from precast.mechanics.plates.bending import CORNER, STATIONS, Bent, Patch, bend
from precast.mechanics.plates.panel import ENDS, Panel, Place, Side, Support
from precast.mechanics.plates.strip import Factors, strip_factors

# Beyond this a short edge no longer feels the far one.
LONGEST_RATIO = 3


class SlabForces:
    """`psi` multiplies the live load: 1 in the rare combination, ψ1 in the frequent one, and so on."""

    def __init__(self, slab: Slab) -> None:
        self.slab, clear = slab, slab.clear
        l_x, l_y = (
            slab.rules.effective_span(span, slab.edge(near).bearing, slab.edge(far).bearing, slab.h_mm)
            for span, (near, far) in zip(clear.spans, ENDS, strict=True)
        )
        self.panel = Panel((l_x, l_y), clear.edges)
        self.one_way = _spanning_axis(self.panel)
        self.strip = None if slab.concentrated else self.one_way
        self.span = min(l_x, l_y) if self.one_way is None else self.panel.spans[self.one_way]
        self.clear_span = min(clear.spans) if self.one_way is None else clear.spans[self.one_way]
        self.is_cantilever = len(clear.held) == 1
        self.twists = self.strip is None and Support.FREE in clear.edges
        self.q = slab.live_kn_per_m2 * KN_PER_M2
        self.even = layer_weight(REINFORCED_CONCRETE, slab.h_mm) + slab.finishes_kn_per_m2 * KN_PER_M2
        across = [wall for wall in slab.walls if self.strip == 1 - wall.along.number]
        self._line = sum(wall.line_load for wall in across)
        self._across = sum(wall.weight for wall in across)
        self._spread = sum(wall.weight for wall in slab.walls if wall not in across)
        self.g = self.even + self._walls()

    def load(self, psi: float = 1) -> float:
        return service_area_load(self.g, self.q, psi)

    def sagging(self, axis: int, psi: float = 1) -> float:
        if self.strip is not None:
            even, point = self._factors()
            return self._in_strip(even.sagging, point.sagging, psi) if axis == self.strip else 0
        bent = self._bent(1, psi)
        field = bent.moments[axis] + self.twists * np.abs(bent.twist)
        return self._in_plate(float(field[self._away_from_fixed_edges(CORNER)].max()), psi)

    def hogging(self, side: Side, psi: float = 1) -> float:
        if self.panel.support(side) is not Support.FIXED:
            return 0
        if self.strip is None:
            return self._in_plate(self._bent(1, psi).hogging(side), psi)
        if side.axis == self.strip:
            even, point = self._factors()
            return self._in_strip(even.hogging, point.hogging, psi)
        l_x, l_y = (min(span, LONGEST_RATIO * self.span) for span in self.panel.spans)
        with worked(False):
            load = self.load(psi) + 2 * self._line / self.span
        return self._in_plate(bend(Panel((l_x, l_y), self.panel.edges), slabs.POISSON, load).hogging(side), psi)

    def hogging_inside(self, axis: int) -> float:
        """Twisting counted, by Wood and Armer's rule, beyond the reach of the fixed edges' own bars."""
        bent = self._bent(1, 1)
        reach = int(slabs.EDGE_BAR_REACH * self.span / max(self.panel.spans) * STATIONS)
        field = np.abs(bent.twist) - bent.moments[axis]
        return self._in_plate(float(field[self._away_from_fixed_edges(max(reach, CORNER))].max()), 1)

    def sag(self, dead: float, psi: float) -> float:
        """The greatest deflection times the stiffness of a unit width, under `dead` times the permanent load."""
        if self.strip is None:
            return float(self._bent(dead, psi).sag.max())
        even, point = self._factors()
        return (even.sag * (dead * self.g + psi * self.q) * self.span + point.sag * dead * self._line) * self.span**3

    def shear(self, side: Side) -> float:
        """Per length of the edge."""
        if side.axis == self.strip:
            even, point = (self._at(side, each) for each in self._factors())
            return even * (self.g + self.q) * self.span + point * self._line
        length = self.panel.length(side)
        return ((self.g + self.q) * self.panel.area(side) + self._concentrated(side).total) / length

    def greatest_shear(self, side: Side) -> float:
        """A concentrated load reaches only part of its edge: it spreads towards it at 45°."""
        length, along = self.panel.length(side), 1 - side.axis
        shear = self.shear(side) - self._concentrated(side).total / length
        for load, place in self._taken_by(side):
            distance = abs(side.end * self.panel.spans[side.axis] - place[side.axis])
            width = (load.side_x_mm, load.side_y_mm)[along] + self.slab.h_mm + 2 * distance
            shear += (load.dead_kn + load.live_kn) * KN / _spread_at(place[along], width, length)[1]
        return shear

    def carried(self, area: float) -> Load:
        """All of its loads, where the even ones cover `area`."""
        dead = (
            self.even * area + self._spread + self._across + sum(load.dead_kn for load in self.slab.concentrated) * KN
        )
        return Load(dead, self.q * area + sum(load.live_kn for load in self.slab.concentrated) * KN)

    def reaction(self, side: Side, area: float) -> Load:
        """The whole force on an edge, where the even loads cover `area`.

        A strip's ends take all of the load, so what its sides take by areas is counted twice.
        """
        spread = Load(self.even * area + self._spread, self.q * area)
        if side.axis == self.strip:
            even, point = (self._at(side, each) for each in self._factors())
            return spread.times(even).plus(Load(point * self._across))
        l_x, l_y = self.panel.spans
        return spread.times(self.panel.area(side) / (l_x * l_y)).plus(self._concentrated(side))

    def _walls(self) -> float:
        if not self._spread:
            return 0
        if self.strip is None:
            return slabs.wall_over_panel(self._spread, *self.panel.spans)
        return slabs.wall_over_strip(self._spread, self.span, self.panel.spans[1 - self.strip])

    def _factors(self) -> tuple[Factors, Factors]:
        return strip_factors(self.panel.ends(self.strip or 0))

    def _at(self, side: Side, factors: Factors) -> float:
        return factors.at_fixed_end if self.panel.support(side) is Support.FIXED else factors.at_simple_end

    def _in_strip(self, even: float, point: float, psi: float) -> float:
        return slabs.strip_moment(even, self.load(psi), self.span, point, self._line)

    def _in_plate(self, moment: float, psi: float) -> float:
        load = self.load(psi)
        return slabs.plate_moment(100 * max(moment, 0) / (load * self.span**2), load, self.span)

    def _away_from_fixed_edges(self, stations: int) -> tuple[slice, ...]:
        margins = ([stations * (end is Support.FIXED) for end in self.panel.ends(axis)] for axis in range(2))
        return tuple(slice(start, STATIONS - end) for start, end in margins)

    def _places(self) -> list[Place]:
        """Of the concentrated loads, on the effective spans."""
        (l_x, l_y), (clear_x, clear_y) = self.panel.spans, self.slab.clear.spans
        return [(load.x_mm * l_x / clear_x, load.y_mm * l_y / clear_y) for load in self.slab.concentrated]

    def _taken_by(self, side: Side) -> list[tuple[ConcentratedLoad, Place]]:
        loads = zip(self.slab.concentrated, self._places(), strict=True)
        return [(load, place) for load, place in loads if self.panel.nearest(place) is side]

    def _concentrated(self, side: Side) -> Load:
        taken = [load for load, _ in self._taken_by(side)]
        return Load(sum(load.dead_kn for load in taken) * KN, sum(load.live_kn for load in taken) * KN)

    def _bent(self, dead: float, psi: float) -> Bent:
        permanent, live = self._solutions
        return permanent.times(dead).plus(live.times(psi))

    @cached_property
    def _solutions(self) -> tuple[Bent, Bent]:
        """Under the permanent load, and under the live load."""
        dead, live = [], []
        for load, (x, y) in zip(self.slab.concentrated, self._places(), strict=True):
            x, u = _spread_at(x, load.side_x_mm + self.slab.h_mm, self.panel.spans[0])
            y, v = _spread_at(y, load.side_y_mm + self.slab.h_mm, self.panel.spans[1])
            dead.append(Patch((x, y), (u, v), load.dead_kn * KN))
            live.append(Patch((x, y), (u, v), load.live_kn * KN))
        return bend(self.panel, slabs.POISSON, self.g, dead), bend(self.panel, slabs.POISSON, self.q, live)


def _spread_at(centre: float, side: float, span: float) -> tuple[float, float]:
    """The centre and the side of the part of a patch that is on the slab."""
    start, end = max(centre - side / 2, 0), min(centre + side / 2, span)
    return (start + end) / 2, end - start


def _spanning_axis(panel: Panel) -> int | None:
    for axis in range(2):
        long = panel.spans[1 - axis] > slabs.TWO_WAY_RATIO * panel.spans[axis]
        if set(panel.ends(1 - axis)) == {Support.FREE} or (long and Support.FREE not in panel.ends(axis)):
            return axis
    return None
