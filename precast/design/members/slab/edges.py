"""The top bars over a slab's edges, and the one moment that two slabs share there."""

from collections.abc import Iterator
from typing import NamedTuple

from precast.calc.checks import Check
from precast.calc.rules import worked
from precast.calc.text import Text
from precast.calc.units import CM, KNM_PER_M
from precast.codes.nbr6118 import slabs
from precast.codes.nbr6118.combinations import GAMMA_G
from precast.codes.nbr6118.slab_steel import SlabSteel
from precast.design.members.member import Rebar
from precast.design.members.mesh import Mesh, Strip
from precast.design.members.slab.description import Neighbour
from precast.design.members.slab.forces import SlabForces
from precast.mechanics.plates.panel import Side, Support

SHORTEST_STRETCH = 20 * CM


class TopSteel(NamedTuple):
    """Over one stretch of an edge. `reach` is from the support's axis, into this slab and beyond."""

    side: Side
    neighbour: Neighbour | None
    moment: float
    mesh: Mesh
    bar: Rebar
    reach: tuple[float, float]
    checks: list[Check]

    @property
    def is_billed(self) -> bool:
        return not (self.neighbour and self.neighbour.billed_there)


def load_factor(forces: SlabForces) -> float:
    return GAMMA_G * (slabs.thin_cantilever_factor(forces.slab.h_mm) if forces.is_cantilever else 1)


def top_steel(forces: SlabForces, side: Side) -> Iterator[TopSteel]:
    whole = left = forces.slab.clear.length(side)
    for neighbour in forces.slab.edge(side).neighbours:
        length = min(neighbour.length_mm or whole, whole)
        left -= length
        yield _shared(forces, side, neighbour, length)
    if left >= min(SHORTEST_STRETCH, whole):
        yield _alone(forces, side, left)


def _shared(forces: SlabForces, side: Side, neighbour: Neighbour, length: float) -> TopSteel:
    """Both slabs come to the same bars: the thinner one sets the lever arm, and the thicker one the least steel."""
    slab, own, other = forces.slab, forces.hogging(side), neighbour.moment_knm_per_m * KNM_PER_M
    depths = slab.h_mm, neighbour.h_mm or slab.h_mm
    moment = max(own, other) if forces.is_cantilever or neighbour.cantilever else slabs.shared_moment(own, other)
    factor = max(load_factor(forces), GAMMA_G * slabs.thin_cantilever_factor(depths[1]) if neighbour.cantilever else 0)
    where = Text("top, shared with {name}", name=neighbour.name)
    least = Strip(slab, max(depths)).least(SlabSteel.TOP)
    mesh, checks = Strip(slab, min(depths)).reinforce(SlabSteel.TOP, slab.top_cover, moment, where, factor, least=least)
    spans = forces.clear_span, neighbour.span_mm
    overhang = max(spans[0] * forces.is_cantilever, spans[1] * neighbour.cantilever)
    usual = max(slabs.TOP_BAR_REACH * max(spans), overhang, mesh.anchorage(slab))
    width = slab.edge(side).width_mm
    furthest = slab.clear.spans[side.axis] + width / 2 - slab.cover
    inward = furthest if forces.is_cantilever else usual
    outward = spans[1] + width / 2 - slab.cover if neighbour.cantilever else usual
    leg = min(depths) - 2 * slab.cover - mesh.diameter
    bar = mesh.over(length, Text("Top, shared with {name}", name=neighbour.name), leg, inward + outward, leg)
    return TopSteel(side, neighbour, moment, mesh, bar, (inward, outward), checks)


def _alone(forces: SlabForces, side: Side, length: float) -> TopSteel:
    slab, is_fixed = forces.slab, forces.panel.support(side) is Support.FIXED
    role, moment = SlabSteel.TOP if is_fixed else SlabSteel.EDGE, forces.hogging(side)
    with worked(False):
        frequent = forces.hogging(side, slab.occupancy.psi_1)
    where = Text("top, {side}", side=side)
    mesh, checks = Strip(slab, slab.h_mm).reinforce(role, slab.top_cover, moment, where, load_factor(forces), frequent)
    half = slab.edge(side).width_mm / 2
    share = slabs.TOP_BAR_REACH if is_fixed else slabs.EDGE_BAR_REACH
    furthest = slab.clear.spans[side.axis] - slab.cover
    reach = furthest if forces.is_cantilever else min(max(share * forces.span, mesh.anchorage(slab)), furthest)
    leg, outward = slab.h_mm - 2 * slab.cover - mesh.diameter, max(half - slab.cover, 0)
    into_support = max(leg, mesh.anchorage(slab) - half - outward) if is_fixed else leg
    bar = mesh.over(length, Text("Top, {side}", side=side), into_support, reach + half + outward, leg)
    return TopSteel(side, None, moment, mesh, bar, (reach + half, outward), checks)
