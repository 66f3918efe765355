"""The slabs, stair, column and footing of a published house, within 1 %. Its beam is among the codes' examples.

Dimensionamento estrutural em concreto armado para uma residência unifamiliar, UFRGS, 2018. Where the thesis slips or
departs from NBR 6118:2014, the figure expected is the corrected one.
"""

import json
from math import degrees
from pathlib import Path
from types import SimpleNamespace

import pytest

from precast.calc.text import Text
from precast.calc.units import KN, KN_PER_M2, KN_PER_M3, KNM, KNM_PER_M, KPA, M2, MM2_PER_M, M
from precast.codes.editions import Ageing, Reinforced
from precast.codes.nbr6118 import actions, bond, columns, footings, slabs
from precast.codes.nbr6118.bond import Bond
from precast.codes.nbr6118.slab_steel import SlabSteel
from precast.codes.nbr6118.steel import bar_area
from precast.design.house.description import House
from precast.design.house.design import design_house
from precast.design.members.column.cage import Cage, Capacity
from precast.design.members.column.description import Column
from precast.design.members.column.moments import Case, axial_force, bending_of
from precast.design.members.footing import Footing, base_moment, design_footing
from precast.design.members.materials import Materials
from precast.design.members.mesh import Mesh, Strip
from precast.design.members.punching import Contours, check_struts
from precast.design.members.slab.description import Masonry, Slab
from precast.design.members.slab.design import design_slab
from precast.design.members.slab.forces import SlabForces
from precast.design.members.stair import Stair, design_stair
from precast.mechanics.plates.bending import at_centre, bend
from precast.mechanics.plates.panel import Side
from tests.support import houses, members
from tests.support.members import check_of

EXAMPLES = json.loads(Path(__file__).with_name("worked_examples.json").read_text(encoding="utf-8"))
SOLVERS = {}
C30 = Materials(fck_mpa=30)
RULES = C30.rules
SLAB = {"fck_mpa": 30, "h_mm": 120, "finishes_kn_per_m2": 0, "live_kn_per_m2": 0, "cover_mm": 25}
STEPS = {"fck_mpa": 30, "waist_mm": 100, "riser_mm": 180, "going_mm": 260, "width_mm": 900}
OWN_WEIGHT, BEYOND_THE_FACES = 3, 72


def solves(*topics):
    """Each topic by how it begins."""
    return lambda function: SOLVERS.update(dict.fromkeys(topics, function))


@pytest.mark.parametrize("example", EXAMPLES, ids=lambda example: example["topic"])
def test_a_published_example_is_reproduced(example):
    (solver,) = (solver for topic, solver in SOLVERS.items() if example["topic"].startswith(topic))
    found = solver(SimpleNamespace(**example["inputs"]))
    for (key, figure), ours in zip(example["expected"].items(), found, strict=True):
        assert ours == (figure if isinstance(figure, str | bool) else pytest.approx(figure, rel=0.01)), key


def slab_of(given, load=OWN_WEIGHT, **more):
    """With the example's effective spans and edges, under `load` in all."""
    supports = [*getattr(given, "long_edges", ["simple"] * 2), *getattr(given, "short_edges", ["simple"] * 2)]
    edges = {side.value: {"support": support} for side, support in zip(Side, supports, strict=True)}
    spans = {
        "clear_x_mm": given.lx_mm - BEYOND_THE_FACES,
        "clear_y_mm": getattr(given, "ly_mm", 3832) - BEYOND_THE_FACES,
    }
    return Slab.read(SLAB | spans | edges | {"finishes_kn_per_m2": load - OWN_WEIGHT} | more)


def values_of(member):
    return SimpleNamespace(**members.values_of(member))


def combinations(g, q, psi_2):
    loads = g, actions.ultimate_area_load(g, q), *(actions.service_area_load(g, q, psi) for psi in (1, psi_2))
    return [load / KN_PER_M2 for load in loads]


@solves("loads: rendered brick wall")
def _(given):
    thickness = given.brick_mm + given.render_total_mm
    mean = (given.brick_mm * given.brick_kn_per_m3 + given.render_total_mm * given.render_kn_per_m3) / thickness
    walls = (Masonry(height_mm=height).line_load for height in (given.wall_height_mm, given.parapet_height_mm))
    assert Masonry(height_mm=1000).masonry_kn_per_m3 == pytest.approx(mean, rel=0.001)
    return mean, *walls, actions.wall_weight(actions.REINFORCED_CONCRETE, given.beam_b_mm, given.beam_h_mm)


@solves("slab: first guess")
def _(given):
    d = values_of(design_slab(slab_of(given))).first_d_mm
    return d, d + given.bar_mm / 2 + given.cover_mm


@solves("slab: effective spans")
def _(given):
    forces = SlabForces(Slab.read(SLAB | {"clear_x_mm": given.clear_x_mm, "clear_y_mm": given.clear_y_mm}))
    l_x, l_y = forces.panel.spans
    return l_x, l_y, l_y / l_x, "two_way" if forces.one_way is None else "one_way"


@solves("slab: loads and combinations")
def _(given):
    finishes = sum(
        actions.layer_weight(getattr(given, f"{layer}_kn_per_m3") * KN_PER_M3, getattr(given, f"{layer}_mm"))
        for layer in ("screed", "tile", "ceiling")
    )
    forces = SlabForces(slab_of(SimpleNamespace(lx_mm=2472), finishes_kn_per_m2=finishes / KN_PER_M2))
    return combinations(forces.g, given.q_kn_per_m2 * KN_PER_M2, given.psi2)


@solves("one-way slab: wall along the span")
def _(given):
    wall = {"along": "x", "length_mm": given.wall_length_mm, "height_mm": given.wall_height_mm}
    forces = SlabForces(slab_of(given, given.other_g_kn_per_m2, walls=[wall]))
    return (forces.g - forces.even) / KN_PER_M2, *combinations(forces.g, given.q_kn_per_m2 * KN_PER_M2, given.psi2)


@solves("two-way slab: plate moments", "two-way slab: greatest plate moments")
def _(given):
    forces = SlabForces(slab_of(given, given.p_kn_per_m2))
    if given.sagging_at == "centre":
        bent = bend(forces.panel, given.poisson, forces.g)
        moments = [*map(at_centre, bent.moments), bent.hogging(Side.SOUTH)]
    else:
        moments = [forces.sagging(0), forces.sagging(1), forces.hogging(Side.SOUTH)]
    return [100 * m / (forces.g * given.lx_mm**2) for m in moments] + [m / KNM_PER_M for m in moments]


@solves("one-way slab: strip fixed")
def _(given):
    forces = SlabForces(slab_of(given, given.p_kn_per_m2))
    return forces.sagging(0) / KNM_PER_M, forces.hogging(Side.WEST) / KNM_PER_M


@solves("slabs: one hogging moment")
def _(given):
    shared = slabs.shared_moment(given.edge_knm_per_m, given.neighbour_edge_knm_per_m)
    return shared, slabs.raised_moment(given.sagging_knm_per_m, given.edge_knm_per_m - shared, 0)


@solves("slabs: shared edges on both sides")
def _(given):
    shared = list(map(slabs.shared_moment, given.edge_knm_per_m, given.neighbour_edge_knm_per_m))
    drops = (own - moment for own, moment in zip(given.edge_knm_per_m, shared, strict=True))
    return shared, slabs.raised_moment(given.sagging_knm_per_m, *drops)


@solves("slabs: least steel")
def _(given):
    strip, roles = Strip(C30, given.h_mm), (SlabSteel.TWO_WAY, SlabSteel.ONE_WAY, SlabSteel.DISTRIBUTION, SlabSteel.TOP)
    least = [strip.least(role, given.one_way_main_mm2_per_m * MM2_PER_M) / MM2_PER_M for role in roles]
    return *least, strip.thickest, RULES.slab_spacing(SlabSteel.TWO_WAY, given.h_mm)


@solves("two-way slab: bottom bars both ways")
def _(given):
    shared = {"support": "fixed", "neighbours": [{"span_mm": given.neighbour_clear_x_mm, "moment_knm_per_m": 5.148}]}
    sizes = {"clear_x_mm": given.clear_x_mm, "clear_y_mm": given.clear_y_mm, "south": shared}
    design = design_slab(Slab.read(SLAB | sizes | {"finishes_kn_per_m2": 0.933, "live_kn_per_m2": 1.5}))
    (x, y), (top,) = design.bottom, (steel.bar for steel in design.top if steel.neighbour)
    assert {x.diameter, y.diameter, top.diameter} == {given.bar_mm}
    return x.spacing, x.number, x.length, y.number, y.length, top.length


@solves("two-way slab: cracking moment")
def _(given):
    forces, strip = SlabForces(slab_of(given, given.quasi_permanent_kn_per_m2)), Strip(C30, given.h_mm)
    bent, mesh = bend(forces.panel, given.poisson, forces.g), Mesh(6.3, 200, 91.85)
    sag, moment = at_centre(bent.sag), at_centre(bent.moments[0])
    immediate, total = strip.immediate(mesh, moment, sag), strip.check_deflection(mesh, given.lx_mm, moment, sag)
    return (
        RULES.cracking_moment(strip.profile, for_deflection=True) / KNM,
        1200 * sag / (forces.g * given.lx_mm**4),
        immediate,
        total.demand / immediate - 1,
        total.demand,
        total.limit,
    )


def without_creep(total):
    return total / RULES.with_creep(1, Reinforced(Strip(C30, 120).profile, 180, 90), Ageing(30))


@solves("one-way slab: deflection")
def _(given):
    total = check_of(design_slab(slab_of(given, given.quasi_permanent_kn_per_m2)), "total_deflection")
    return without_creep(total.demand), total.demand, total.limit


@solves("two-way slab: reactions")
def _(given):
    found = values_of(design_slab(slab_of(given, given.p_kn_per_m2)))
    return found.west_kn_per_m, found.south_kn_per_m, found.north_kn_per_m


@solves("one-way slab: long edges")
def _(given):
    found = values_of(design_slab(slab_of(given, given.p_kn_per_m2)))
    return found.west_kn_per_m, found.south_kn_per_m


def shear_of(given, area):
    check = Strip(C30, 120).check_shear(Mesh(6.3, bar_area(6.3) / area, given.d_mm), given.vk_kn_per_m, 1.4)
    tau, rho = 0.25 * RULES.f_ctd, area / given.d_mm
    return check.demand, tau, rho, check.limit / (tau * (1.2 + 40 * rho) * given.d_mm), check.limit


@solves("slab: shear without stirrups")
def _(given):
    demand, tau, _, k, limit = shear_of(given, given.as_mm2_per_m * MM2_PER_M)
    return demand, tau, k, limit


@solves("stair: shear without stirrups")
def _(given):
    demand, _, rho, k, limit = shear_of(given, given.bars * bar_area(given.bar_mm) / given.width_mm)
    return demand, rho, k, limit


@solves("stair: loads on plan")
def _(given):
    stair = Stair.read(STEPS | {"flight_mm": 1040, "upper_landing_mm": 900})
    loads = [load for _, _, load in stair.stretches()]
    lasting = (actions.service_area_load(*load, given.psi2) / KN_PER_M2 for load in loads)
    return degrees(stair.slope), stair.mean_depth, *(load.total / KN_PER_M2 for load in loads), *lasting


@solves("stair: middle flight")
def _(given):
    sizes = dict(zip(("lower_landing_mm", "flight_mm", "upper_landing_mm"), given.segments_mm, strict=True))
    design = design_stair(Stair.read(STEPS | sizes))
    found, total = values_of(design), check_of(design, "total_deflection")
    lasting = values_of(design_stair(design.given.changed(live_kn_per_m2=0.3 * 2.5)))
    reactions = [found.lower_kn_per_m, found.upper_kn_per_m]
    return (
        reactions,
        found.m_knm_per_m,
        lasting.m_knm_per_m,
        [reaction * M / given.width_mm for reaction in reactions],
        RULES.cracking_moment(Strip(C30, given.waist_mm).profile, for_deflection=True) / KNM,
        without_creep(total.demand),
        total.demand,
        total.limit,
    )


@solves("plane frame")
def _(given):
    span, weight = given.span_mm / M, 25 * given.beam_b_mm * given.beam_h_mm / M2
    size = {"b_mm": given.beam_b_mm, "h_mm": given.beam_h_mm}
    beams = [
        houses.beam(f"V{level}", "x", 0, (0, span), dead_kn_per_m=load - weight, **size)
        for level, load in enumerate(given.beam_loads_kn_per_m)
    ]
    storeys = [
        {"name": each["name"], "height_mm": h, "beams": [each]} for each, h in zip(beams, given.storeys_mm, strict=True)
    ]
    sides = {"hx_mm": given.column_in_plane_mm, "hy_mm": given.column_across_mm}
    posts = [houses.column("A", 0, 0, **sides), houses.column("B", span, 0, **sides)]
    design = design_house(House.read(houses.box() | {"columns": posts, "storeys": storeys}))
    lower, upper = design["A-1"].given, design["A-2"].given
    assert lower.mx_top_knm * lower.mx_bottom_knm < 0 > upper.mx_top_knm * upper.mx_bottom_knm
    return (
        [lower.nk_kn - upper.weight / KN, upper.nk_kn],
        [abs(lift.mx_top_knm) for lift in (lower, upper)],
        [abs(lift.mx_bottom_knm) for lift in (lower, upper)],
    )


def p04(**forces):
    sizes = {"hx_mm": 300, "hy_mm": 140, "height_mm": 2700, "beam_x_mm": 450, "beam_y_mm": 450}
    return Column.read({"fck_mpa": 30, "nk_kn": 0} | sizes | forces)


@solves("column: design forces")
def _(given):
    above = sum(given.beam_reactions_kn) + p04().weight / KN
    column = p04(nk_kn=above, mx_top_knm=given.mx_top_knm, my_top_knm=given.my_top_knm)
    axial, moments = axial_force(column), [bending_of(column, axis).top for axis in range(2)]
    forces = above + column.weight / KN, columns.narrow_column_factor(given.hy_mm), axial / KN
    return *forces, *(moment / KNM for moment in moments), *(moment / axial for moment in moments)


@solves("column: slenderness")
def _(given):
    factor, ends = 1.4 * 1.25, {"top": given.md_top_knm, "bottom": given.md_bottom_knm}
    moments = {f"m{letter}_{end}_knm": ends[end][axis] / factor for axis, letter in enumerate("xy") for end in ends}
    column = p04(nk_kn=given.nd_kn / factor - p04().weight / KN, **moments)
    axial, bendings = axial_force(column), [bending_of(column, axis) for axis in range(2)]
    return (
        *([getattr(each, name) for each in bendings] for name in ("length", "slenderness", "alpha_b", "threshold")),
        [columns.least_moment(axial, h) / KNM for h in given.h_mm],
        columns.reduced_axial_force(axial, column.area, RULES.f_cd),
        [each.least / KNM for each in bendings],
    )


def biaxial(given):
    cage = Cage((given.hx_mm, given.hy_mm), given.bar_axis_from_faces_mm - 10, given.bar_mm, (2, 2))
    case = Case(Text("at the top"), given.nd_kn * KN, given.mdx_knm * KNM, given.mdy_knm * KNM)
    share, _, (in_x, in_y) = Capacity(cage, RULES).governing([case])
    return in_x / KNM, in_y / KNM, columns.biaxial_interaction(case.m_x, in_x, case.m_y, in_y), share, bool(share <= 1)


@solves("column: biaxial bending, lower storey")
def _(given):
    return *biaxial(given), columns.least_steel(given.nd_kn * KN, RULES.f_yd, given.hx_mm * given.hy_mm)


@solves("column: biaxial bending at the foot")
def _(given):
    return given.mdx_knm / given.nd_kn * M, given.mdy_knm / given.nd_kn * M, *biaxial(given)


@solves("column: compression lap")
def _(given):
    cage, basic = (
        Cage((given.hx_mm, given.hy_mm), 30, given.bar_mm, (2, 2)),
        RULES.basic_anchorage(given.bar_mm, Bond.GOOD),
    )
    lap = RULES.lap(given.bar_mm, Bond.GOOD, 1, 1, compressed=True)
    return lap, bond.compression_lap(0, basic, given.bar_mm), cage.tie, cage.tie_spacing


@solves("footing: area")
def _(given):
    load, area = footings.soil_load(given.self_weight_factor, given.nk_kn * KN, 0), given.adopted_area_m2 * M2
    side = footings.base_side(area, given.column_a_mm, given.column_b_mm)
    return footings.base_area(load, given.allowable_kpa * KPA) / M2, side, area / side


def s04(given):
    sizes = {"a_mm": given.a_mm, "b_mm": given.b_mm, "h_mm": given.h_mm, "nk_kn": given.nk_kn, "allowable_kpa": 200}
    column = {"column_x_mm": given.column_a_mm, "column_y_mm": given.column_b_mm}
    return design_footing(Footing.read({"fck_mpa": 30} | sizes | column))


@solves("rigid footing: CEB-70")
def _(given):
    design = s04(given)
    moments = [base_moment(design.given, design.pressure, axis) for axis in range(2)]
    least = [check.demand for check in design.checks if check.id == "footing_steel"]
    return (
        values_of(design).pressure_kpa,
        *(
            footings.section_reach((side - own) / 2, own)
            for side, own in zip(design.sides, design.given.column, strict=True)
        ),
        *(moment / KNM for moment in moments),
        *(footings.base_steel(given.gamma_f, moment, given.d_mm, RULES.f_yd) for moment in moments),
        least[0] * given.b_mm,
        least[1] * given.a_mm,
    )


@solves("rigid footing: least height")
def _(given):
    design, force = s04(given), given.gamma_f * given.nk_kn * KN
    struts = check_struts(C30, Contours(design.given.column, given.d_mm, (False, False), force))
    rigid = "punching" not in {check.id for check in design.checks}
    return values_of(design).rigid_h_mm, rigid, struts.demand, struts.limit
