"""A floor's slabs as panels: which of their edges are fixed, and what each one meets beyond them."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager

from precast.calc.errors import BadInput, Problem
from precast.calc.rules import worked
from precast.calc.text import Text
from precast.calc.units import KNM_PER_M
from precast.design.house.description import PlanSlab, Storey
from precast.design.house.layout import Layout, adjoining
from precast.design.members.slab.description import Slab, SlabLoads
from precast.design.members.slab.forces import SlabForces
from precast.mechanics.plates.panel import ENDS, Side, Support

CONTINUOUS_SHARE = 2 / 3
ABOUT_AS_THICK = 0.8
Supports = Mapping[Side, Support]


@contextmanager
def about(name: str) -> Iterator[None]:
    """Bad input that is found here is put down to this member."""
    try:
        yield
    except BadInput as error:
        raise BadInput(*(Problem(each.text, place=Text("{name}", name=name)) for each in error.problems)) from None


class Floor:
    def __init__(self, layout: Layout, storey: Storey) -> None:
        self.layout, self.storey = layout, storey
        with worked(False):
            first = {slab.name: self._alone(slab, self._by_continuity(slab)) for slab in storey.slabs}
            self._supports = {slab.name: self._released(slab, first) for slab in storey.slabs}
            self._forces = {slab.name: self._alone(slab, self._supports[slab.name]) for slab in storey.slabs}

    def slab(self, plan: PlanSlab) -> Slab:
        with worked(False):
            neighbours = {side: list(self._neighbours(plan, side)) for side in self._held(plan)}
        return self._described(plan, self._supports[plan.name], neighbours)

    def unbacked(self, plan: PlanSlab) -> list[Side]:
        """The fixed edges whose moment no slab takes, so that it would twist the beam."""
        fixed = (side for side, support in self._supports[plan.name].items() if support is Support.FIXED)
        return [side for side in fixed if not self._goes_on(plan, side, thinnest=0)]

    def _held(self, plan: PlanSlab) -> list[Side]:
        return [side for side in Side if self.layout.under[plan.name, side]]

    def _beyond(self, plan: PlanSlab, side: Side) -> list[tuple[PlanSlab, float]]:
        return list(adjoining(plan, side, self.storey.slabs))

    def _goes_on(self, plan: PlanSlab, side: Side, thinnest: float) -> bool:
        beyond = self._beyond(plan, side)
        shared = sum(length for other, length in beyond if other.h_mm >= thinnest and len(self._held(other)) > 1)
        return shared >= CONTINUOUS_SHARE * plan.size(1 - side.axis) - 1e-6

    def _by_continuity(self, plan: PlanSlab) -> Supports:
        held = self._held(plan)
        supports = dict.fromkeys(Side, Support.FREE)
        for side in held:
            continuous = len(held) == 1 or self._goes_on(plan, side, ABOUT_AS_THICK * plan.h_mm)
            fixed = side in plan.fixed_edges or (continuous and side not in plan.simple_edges)
            supports[side] = Support.FIXED if fixed else Support.SIMPLE
        return supports

    def _released(self, plan: PlanSlab, forces: Mapping[str, SlabForces]) -> Supports:
        """An edge is not held by a slab whose own moment there is under half of this one's."""
        own = forces[plan.name]
        supports = {side: own.panel.support(side) for side in Side}
        for side in () if own.is_cantilever else own.panel.held:
            beyond = max(
                (forces[other.name].hogging(side.opposite) for other, _ in self._beyond(plan, side)), default=0
            )
            if side not in plan.fixed_edges and 0 < beyond < own.hogging(side) / 2:
                supports[side] = Support.SIMPLE
        return supports

    def _neighbours(self, plan: PlanSlab, side: Side) -> Iterator[dict[str, object]]:
        for other, length in self._beyond(plan, side):
            forces = self._forces[other.name]
            yield {
                "name": other.name,
                "span_mm": forces.clear_span,
                "moment_knm_per_m": forces.hogging(side.opposite) / KNM_PER_M,
                "length_mm": length,
                "h_mm": other.h_mm,
                "cantilever": forces.is_cantilever,
                "billed_there": not side.end,
            }

    def _width(self, plan: PlanSlab, side: Side) -> float:
        return min((beam.b_mm for beam in self.layout.under[plan.name, side]), default=0)

    def _alone(self, plan: PlanSlab, supports: Supports) -> SlabForces:
        return SlabForces(self._described(plan, supports, {}))

    def _described(self, plan: PlanSlab, supports: Supports, neighbours: Mapping[Side, object]) -> Slab:
        house = self.layout.house
        clear_x, clear_y = (
            plan.size(axis) - sum(self._width(plan, end) for end in ENDS[axis]) / 2 for axis in range(2)
        )
        edges = {side.value: {"support": support} for side, support in supports.items()} | {
            side.value: {
                "support": supports[side],
                "width_mm": self._width(plan, side),
                "neighbours": neighbours.get(side, ()),
            }
            for side in self._held(plan)
        }
        sizes = {"name": plan.name, "clear_x_mm": clear_x, "clear_y_mm": clear_y}
        covers = {"cover_mm": house.slab_cover_mm, "top_cover_mm": house.top_cover_mm}
        with about(plan.name):
            return Slab.read(
                {
                    **house.materials,
                    **{key: getattr(plan, key) for key in SlabLoads.model_fields},
                    **sizes,
                    **covers,
                    **edges,
                }
            )
