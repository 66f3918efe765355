"""From a slab's description to its bars."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from math import sqrt

from precast.calc.calculator import Value
from precast.calc.checks import Check, Phase
from precast.calc.rules import worked
from precast.calc.text import Text, label
from precast.calc.units import CM, KN, M
from precast.codes.nbr6118 import slabs
from precast.codes.nbr6118.slab_steel import SlabSteel
from precast.design.mark import Kind
from precast.design.members.advice import thickened
from precast.design.members.materials import check_durability
from precast.design.members.member import Member, Rebar
from precast.design.members.mesh import Mesh, Strip
from precast.design.members.punching import Contours, check_unreinforced
from precast.design.members.slab.description import Axis, Slab
from precast.design.members.slab.edges import TopSteel, load_factor, top_steel
from precast.design.members.slab.forces import SlabForces
from precast.mechanics.plates.panel import ENDS, Side, Support

BOTTOM = Text("bottom, along x"), Text("bottom, along y")
BOTTOM_BARS = Text("Bottom, along x"), Text("Bottom, along y")
TOP = Text("top, along x"), Text("top, along y")
TOP_BARS = Text("Top, along x"), Text("Top, along y")
REACTIONS = {
    Side.WEST: label("Reaction on the west edge"),
    Side.EAST: label("Reaction on the east edge"),
    Side.SOUTH: label("Reaction on the south edge"),
    Side.NORTH: label("Reaction on the north edge"),
}


@dataclass(frozen=True, kw_only=True, repr=False)
class SlabDesign(Member):
    """`bottom` is by axis. `top` holds the bars over every edge, even those that are in a neighbour's bill."""

    given: Slab
    forces: SlabForces
    bottom: Sequence[Rebar]
    top: Sequence[TopSteel]


def design_slab(slab: Slab) -> SlabDesign:
    return thickened(_designed, slab, "h_mm")


def _designed(slab: Slab) -> SlabDesign:
    forces, strip = SlabForces(slab), Strip(slab, slab.h_mm)
    with worked(False):
        main = max(range(2), key=forces.sagging) if forces.one_way is None else forces.one_way
        top = [steel for side in forces.panel.held for steel in top_steel(forces, side)]
    meshes: dict[int, Mesh] = {}
    moments: dict[int, float] = {}
    checks: list[Check] = []
    for axis in (main, 1 - main):
        moments[axis] = _sagging(forces, axis, top)
        meshes[axis], found = _bottom_steel(forces, axis, moments[axis], meshes.get(main))
        checks += found
    top = [steel for side in forces.panel.held for steel in top_steel(forces, side)]
    checks += [check for steel in top for check in steel.checks]
    bottom = [_across_the_slab(slab, axis, meshes[axis], BOTTOM_BARS[axis]) for axis in range(2)]
    bars = [*bottom, *(steel.bar for steel in top if steel.is_billed)]
    for bar, found in _top_mesh(forces):
        bars.append(bar)
        checks += found
    checks += _check_shear(forces, meshes, top)
    checks += _check_punching(forces, meshes)
    sag = _check_deflection(forces, main, top[0].mesh if forces.is_cantilever else meshes[main])
    least = max(slabs.least_depth(slab.use), slabs.CANTILEVER_DEPTH * forces.is_cantilever)
    checks += [*sag, slabs.DEPTH.compare(Phase.SERVICE, least, slab.h_mm)]
    checks += check_durability(slab, slab.cover, max(bar.diameter for bar in bars), slab=True)
    if slab.top_cover_mm:
        checks.append(strip.check_top_cover(slab.top_cover_mm, max(steel.mesh.diameter for steel in top)))
    clear_x, clear_y = slab.clear.spans
    free_edges = sum(slab.clear.length(side) for side in Side if side not in forces.panel.held)
    return SlabDesign(
        name=slab.name,
        kind=Kind.SLAB,
        given=slab,
        bars=bars,
        concrete=clear_x * clear_y * slab.h_mm,
        formwork=clear_x * clear_y + free_edges * slab.h_mm,
        values=_values(forces, moments, top, sag[0]),
        checks=checks,
        as_mark=_as_mark(forces, main, meshes, top),
        assumptions=[*slab.rules.notes, *_assumptions(forces)],
        forces=forces,
        bottom=bottom,
        top=top,
    )


def _sagging(forces: SlabForces, axis: int, top: Sequence[TopSteel]) -> float:
    with worked(False):
        drops = [
            max((forces.hogging(side) - steel.moment for steel in top if steel.side is side), default=0)
            for side in ENDS[axis]
        ]
    moment = forces.sagging(axis)
    return slabs.raised_moment(moment, *drops) if max(drops) > 0 and moment else moment


def _bottom_steel(forces: SlabForces, axis: int, moment: float, under: Mesh | None) -> tuple[Mesh, list[Check]]:
    """`under` is the main layer, if this is the other."""
    slab, strip = forces.slab, Strip(forces.slab, forces.slab.h_mm)
    role = SlabSteel.TWO_WAY if forces.one_way is None else SlabSteel.ONE_WAY
    if forces.is_cantilever or (under and forces.one_way is not None):
        role = SlabSteel.DISTRIBUTION
    with worked(False):
        whole = forces.sagging(axis)
        frequent = moment * forces.sagging(axis, slab.occupancy.psi_1) / whole if whole else 0
    least = strip.least(role, under.area if under else 0)
    inset = slab.cover + (under.diameter if under else 0)
    return strip.reinforce(role, inset, moment, BOTTOM[axis], load_factor(forces), frequent, least=least)


def _across_the_slab(slab: Slab, axis: int, mesh: Mesh, role: Text) -> Rebar:
    return mesh.lapped(mesh.over(slab.clear.spans[1 - axis], role, _overall(slab, axis) - 2 * slab.cover), slab)


def _overall(slab: Slab, axis: int) -> float:
    return slab.clear.spans[axis] + sum(slab.edge(side).bearing for side in ENDS[axis])


def _top_mesh(forces: SlabForces) -> Iterator[tuple[Rebar, list[Check]]]:
    """All over a plate that twists, and across a cantilever's main bars."""
    slab, strip = forces.slab, Strip(forces.slab, forces.slab.h_mm)
    inset = slab.top_cover
    for axis in range(2):
        if forces.twists:
            mesh, checks = strip.reinforce(
                SlabSteel.TOP, inset, forces.hogging_inside(axis), TOP[axis], load_factor(forces)
            )
            inset += mesh.diameter
        elif forces.is_cantilever and axis != forces.one_way:
            with worked(False):
                main = max((steel.mesh for steel in top_steel(forces, forces.panel.held[0])), key=lambda m: m.area)
            least = strip.least(SlabSteel.DISTRIBUTION, main.area)
            mesh, checks = strip.reinforce(SlabSteel.DISTRIBUTION, inset + main.diameter, 0, TOP[axis], least=least)
        else:
            continue
        yield _across_the_slab(slab, axis, mesh, TOP_BARS[axis]), checks


def _check_shear(forces: SlabForces, bottom: dict[int, Mesh], top: Sequence[TopSteel]) -> list[Check]:
    strip, checks = Strip(forces.slab, forces.slab.h_mm), []
    for side in forces.panel.held:
        over = [steel.mesh for steel in top if steel.side is side and forces.panel.support(side) is Support.FIXED]
        mesh = min(over, key=lambda each: each.area, default=bottom[side.axis])
        checks.append(
            strip.check_shear(mesh, forces.greatest_shear(side), load_factor(forces), Text("{name}", name=side))
        )
    return [max(checks, key=lambda check: check.utilisation or 0)]


def _check_punching(forces: SlabForces, bottom: dict[int, Mesh]) -> Iterator[Check]:
    slab, depth = forces.slab, (bottom[0].depth + bottom[1].depth) / 2
    ratio = sqrt(bottom[0].area * bottom[1].area) / depth
    for number, load in enumerate(slab.concentrated, 1):
        place, sides = (load.x_mm, load.y_mm), (load.side_x_mm, load.side_y_mm)
        gaps = {
            side: abs(side.end * slab.clear.spans[side.axis] - place[side.axis]) - sides[side.axis] / 2 for side in Side
        }
        free = {side.axis for side in Side if side not in forces.panel.held and gaps[side] < 2 * depth}
        force = load_factor(forces) * (load.dead_kn + load.live_kn) * KN
        contours = Contours(sides, depth, (0 in free, 1 in free), force)
        yield from check_unreinforced(slab, contours, ratio, Text("load {number}", number=number))


def _check_deflection(forces: SlabForces, main: int, mesh: Mesh) -> list[Check]:
    slab, psi_2 = forces.slab, forces.slab.occupancy.psi_2

    def moment(psi: float) -> float:
        return forces.hogging(forces.panel.held[0], psi) if forces.is_cantilever else forces.sagging(main, psi)

    strip, span = Strip(slab, slab.h_mm), forces.span * (2 if forces.is_cantilever else 1)
    total = strip.check_deflection(mesh, span, moment(psi_2), forces.sag(1, psi_2))
    return [total, strip.check_live_deflection(mesh, span, moment(1), forces.sag(0, 1))]


def _values(forces: SlabForces, moments: dict[int, float], top: Sequence[TopSteel], sag: Check) -> list[Value]:
    l_x, l_y = forces.panel.spans
    with worked(False):
        guess = slabs.first_depth(min(l_x, l_y), max(l_x, l_y), forces.panel.edges.count(Support.FIXED))
    return [
        Value("Effective span along x", "lx_mm", l_x, M),
        Value("Effective span along y", "ly_mm", l_y, M),
        *(
            [Value("First guess of the effective depth", "first_d_mm", guess, CM)]
            if len(forces.panel.held) == 4
            else []
        ),
        Value("Dead load", "g_kn_per_m2", forces.g),
        Value("Live load", "q_kn_per_m2", forces.q),
        Value("Sagging moment along x", "mx_knm_per_m", moments[0]),
        Value("Sagging moment along y", "my_knm_per_m", moments[1]),
        Value("Greatest hogging moment", "hogging_knm_per_m", max(steel.moment for steel in top)),
        *(Value(REACTIONS[side], f"{side.value}_kn_per_m", forces.shear(side)) for side in forces.panel.held),
        Value("Deflection with creep", "deflection_mm", sag.demand),
    ]


def _as_mark(forces: SlabForces, main: int, bottom: dict[int, Mesh], top: Sequence[TopSteel]) -> dict[str, object]:
    """A mark's loads lie evenly on a simple span, so a slab that works in any other way gives it none."""
    slab, width = forces.slab, forces.slab.clear.spans[1 - main]
    over = max((steel.mesh for steel in top), key=lambda mesh: mesh.area)
    fields = Strip(slab, slab.h_mm).as_mark(slab.cover, width, bottom[main], over) | {
        "cross_bars": bottom[1 - main].spaced,
        "length_mm": _overall(slab, main),
        "span_mm": min(forces.panel.spans[main], _overall(slab, main)),
        "section": {"shape": "rectangle", "b_mm": width, "h_mm": slab.h_mm},
    }
    if forces.strip is None or slab.walls or set(forces.panel.ends(main)) != {Support.SIMPLE}:
        return fields
    loads = {"dead_load_kn_per_m": slab.finishes_kn_per_m2, "live_load_kn_per_m": slab.live_kn_per_m2}
    return fields | {key: load * width / M for key, load in loads.items()}


def _assumptions(forces: SlabForces) -> Iterator[Text]:
    if forces.strip is None:
        yield Text("Moments are the greatest of a thin elastic plate, with a Poisson's ratio of 0.2.")
    else:
        yield Text("It spans one way ({axis}), and is worked as a strip.", axis=list(Axis)[forces.strip])
    if forces.twists:
        yield Text("With a free edge, the twisting moment is added to the bending moments on both faces.")
    if forces.slab.walls and forces.strip is not None:
        yield Text("A wall along the span loads a strip ⅔ of the span wide, and all the slab gets that strip's bars.")
        yield Text("A wall across the span stands at midspan, or at a cantilever's tip.")
    elif forces.slab.walls:
        yield Text("Walls are spread over the whole panel: give one on a free edge as a concentrated load.")
    if forces.slab.concentrated:
        yield Text("A concentrated load goes to its nearest edge, and spreads towards it at 45°.")
    if forces.is_cantilever:
        yield Text("A cantilever's deflection is that of a root that does not turn.")
    if any(forces.slab.edge(side).neighbours for side in Side):
        yield Text("A shared edge takes the mean of the two moments, or 80 % of the greater; a cantilever's, in full.")
