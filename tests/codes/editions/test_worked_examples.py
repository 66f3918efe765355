"""The worked examples of three theses, within 1 %. Where a thesis slips, the figure expected is the corrected one.

- C. R. de Freitas and J. R. de Freitas, Análise comparativa entre a NBR 6118/2003 e a NBR 6118/2014, Doctum, 2015.
- L. Parizotto, Dimensionamento de vigas e lajes segundo a ABNT NBR 6118:2014 e a NF EN 1992-1-1:2005, UFRGS, 2015.
- Dimensionamento estrutural em concreto armado para uma residência unifamiliar, UFRGS, 2018.
"""

import json
from math import inf
from pathlib import Path
from types import SimpleNamespace

import numpy as np
import pytest

from precast.calc.text import Text
from precast.calc.units import KN, KN_PER_M2, KN_PER_M3, KNM, MM2_PER_M, PERCENT, M
from precast.codes.editions import Ageing, Code, Profile, Reinforced
from precast.codes.nbr6118 import actions, bending, bond, concrete, cracking, deflection
from precast.codes.nbr6118.bond import Bond
from precast.codes.nbr6118.slab_steel import SlabSteel
from precast.codes.nbr6118.steel import bar_area
from precast.design.calculators import calculator
from precast.design.members.beam.cage import Cage
from precast.design.members.beam.description import Beam
from precast.design.members.beam.forces import Forces
from precast.design.members.beam.sag import bend
from precast.design.members.flexure import limit_moment, steel_for
from precast.design.members.member import Rebar
from precast.mechanics.beams import Loading
from precast.mechanics.continuous import Continuous
from precast.mechanics.roots import root

EXAMPLES = json.loads(Path(__file__).with_name("worked_examples.json").read_text(encoding="utf-8"))
SOLVERS = {}


def solves(*topics):
    return lambda function: SOLVERS.update(dict.fromkeys(topics, function))


@pytest.mark.parametrize("example", EXAMPLES, ids=lambda example: example["topic"])
def test_a_published_example_is_reproduced(example):
    inputs, expected = example["inputs"], example["expected"]
    if "calc" in example:
        found = calculator(example["calc"])(**inputs).to_json()["values"]
    else:
        given = SimpleNamespace(**{"code": "nbr6118-2014", "fck_mpa": 30, "fyk_mpa": 500} | inputs)
        rules = Code(given.code).rules(given.fck_mpa, given.fyk_mpa)
        found = dict(zip(expected, SOLVERS[example["topic"]](given, rules), strict=True))
    for key, figure in expected.items():
        assert found[key] == (figure if isinstance(figure, str) else pytest.approx(figure, rel=0.01)), key


def forces_of(given, spans, **more):
    size = {"b_mm": getattr(given, "b_mm", 140), "h_mm": getattr(given, "h_mm", 400), "own_weight": False}
    return Forces(Beam.read({"code": given.code, "fck_mpa": given.fck_mpa, "spans": spans} | size | more))


def simple_span(given):
    loads = {"dead_kn_per_m": given.g_kn_per_m, "live_kn_per_m": given.q_kn_per_m}
    return forces_of(given, [{"length_mm": given.span_mm} | loads])


def section_of(given):
    area = getattr(given, "as_mm2", None) or given.bars * bar_area(given.bar_mm)
    return Reinforced(Profile(given.b_mm, given.h_mm), area, given.d_mm)


def crack_widths(rules, phi, stress, rho):
    """Each of the two formulas governs where the other is made boundless."""
    pairs = (rules.f_ctm, 1e-12), (1e-12, rho), (rules.f_ctm, rho)
    return [cracking.crack_width(phi, bond.RIBBED, stress, *pair) for pair in pairs]


@solves("design and characteristic strengths")
def _(given, rules):
    return rules.f_cd, concrete.lower_tensile_strength(rules.f_ctm), concrete.upper_tensile_strength(rules.f_ctm)


@solves("steel yield and the boundary of domains 3 and 4")
def _(given, rules):
    return rules.f_yd, rules.f_yd / rules.E_s / PERCENT, bending.yield_depth(rules.epsilon_cu, rules.f_yd, rules.E_s)


@solves("effective span and first depth")
def _(given, rules):
    span = rules.effective_span(given.clear_span_mm, given.support_width_mm, given.support_width_mm, given.h_mm)
    return span, span / (given.psi2 * given.psi3)  # the depth is a rule of thumb of 1978, which the product lacks


@solves("loads and design moment")
def _(given, rules):
    wall = actions.wall_weight(given.wall_kn_per_m3 * KN_PER_M3, given.wall_thickness_mm, given.wall_height_mm)
    render = actions.wall_weight(given.render_kn_per_m3 * KN_PER_M3, given.render_thickness_mm, given.render_height_mm)
    slab = actions.layer_weight(actions.REINFORCED_CONCRETE, given.slab_thickness_mm) * given.slab_width_mm
    live = given.live_kn_per_m2 * KN_PER_M2 * given.slab_width_mm
    span = {"length_mm": given.span_mm, "dead_kn_per_m": wall + render + slab, "live_kn_per_m": live}
    forces = forces_of(given, [span], own_weight=True)
    loads = (2 * reaction / given.span_mm for reaction in forces.reactions[0])
    return *loads, forces.in_service(1).sagging(0) / KNM, forces.moments.sagging(0) / KNM


@solves("design shear at the support axis")
def _(given, rules):
    return [simple_span(given).shears.size(0).max() / KN]


@solves("depth that the 2014 limit needs for the 2003 limit moment")
def _(given, rules):
    d = root(lambda d: limit_moment(rules, Profile(given.b_mm, 2 * d), d) - given.md_knm * KNM, 100, 1000, 1e-6)
    return d, ((d + given.h_minus_d_mm) / given.h_before_mm - 1) / PERCENT


@solves("greatest moment with 4 % of steel")
def _(given, rules):
    def steel(moment):
        return steel_for(rules, Profile(given.b_mm, given.h_mm), given.d_mm, moment, given.d2_mm)

    assert rules.greatest_steel(Profile(given.b_mm, given.h_mm)) == pytest.approx(given.as_total_mm2)
    moment = root(lambda moment: rules.limited_steel(*steel(moment)[:2]) - given.as_total_mm2, 0, 1000 * KNM, 1)
    tension, compression, x = steel(moment)
    strain = bending.compression_stress(rules.E_s, rules.epsilon_cu, x, given.d2_mm, inf) / rules.E_s
    return moment / KNM, tension, compression, strain


@solves("stirrup spacing", "spacing of minimum stirrups, low shear")
def _(given, rules):
    truss = rules.truss(given.b_mm, given.d_mm, getattr(given, "vd_kn", 0) * KN)
    enough = given.legs * bar_area(given.bar_mm) / max(truss.stirrups, truss.least_stirrups)
    return truss.spacing, min(truss.spacing, enough)


@solves("frequent moment and cracking moment")
def _(given, rules):
    forces = simple_span(given)
    frequent = forces.in_service(rules.psi_for_cracks(forces.beam.occupancy)).sagging(0)
    return frequent / KNM, rules.cracking_moment(forces.whole, for_deflection=False) / KNM


@solves("crack width for a given steel stress")
def _(given, rules):
    return crack_widths(rules, given.bar_mm, given.steel_stress_mpa, bar_area(given.bar_mm) / given.acr_mm2)


@solves("crack width from the cracked section")
def _(given, rules):
    section, moment = (
        section_of(given)._replace(phi=given.bar_mm, A_cr=given.bars * given.acr_mm2),
        given.m_frequent_knm * KNM,
    )
    stress = cracking.cracked_steel_stress(
        given.modular_ratio, moment, section.d, *section.cracked(given.modular_ratio)
    )
    return (
        stress,
        *crack_widths(rules, section.phi, stress, section.A_s / section.A_cr)[:2],
        rules.crack_width(section, moment),
    )


@solves("long-term deflection")
def _(given, rules):
    section, ageing = section_of(given), Ageing(30 * given.loading_age_months)
    bent = bend(simple_span(given), [section], given.psi2, [0], ageing)
    return (
        rules.cracking_moment(section.profile, for_deflection=True) / KNM,
        *section.cracked(rules.E_s / rules.E_cs),
        rules.stiffness(section, bent.moments[0]) / rules.E_cs,
        bent.peak(0),
        rules.with_creep(bent.peak(0), section, ageing),
        deflection.span_fraction(given.span_mm, deflection.TOTAL_SPANS),
    )


@solves("camber")
def _(given, rules):
    total = given.immediate_mm + given.creep_mm
    camber = deflection.camber(given.immediate_mm, total, deflection.span_fraction(given.span_mm, rules.camber_spans))
    return camber, total - camber


@solves("live-load deflection (vibration)")
def _(given, rules):
    dead, loaded = (bend(simple_span(given), [section_of(given)], psi, [0], None).peak(0) for psi in (0, 1))
    return dead, loaded, *rules.added_deflection(given.span_mm, dead, loaded, 0)[1:]


@solves("anchorage plus shift, with the bond that the code assigns")
def _(given, rules):
    zone = rules.bond_at(given.d_mm, given.h_mm)
    length, shift = rules.basic_anchorage(given.bar_mm, zone), rules.slab_shift(given.d_mm)
    return zone.value, length, shift, length + shift


@solves("minimum slab steel and its spacing")
def _(given, rules):
    roles = {"one-way main": "one_way", "two-way main": "two_way", "discontinuous edge": "edge"}
    role, h = SlabSteel(roles.get(given.role, given.role)), given.h_mm
    as_beam = rules.least_steel(Profile(1 * M, h), getattr(given, "d_mm", 0.8 * h)) / M
    least = rules.least_slab_steel(role, as_beam, as_beam)
    return least / MM2_PER_M, min(bar_area(given.bar_mm) / least, rules.slab_spacing(role, h))


def mass_of(lines):
    return sum(Rebar(Text("Steel"), 1, line["bar_mm"], (line["length_m"] * M,)).mass for line in lines)


@solves("steel mass from a bar schedule")
def _(given, rules):
    stirrups, bars = mass_of(given.stirrups), mass_of(given.longitudinal)
    return stirrups + bars, stirrups, bars, (stirrups + bars) / given.volume_m3


@solves("steel mass of the floor slabs")
def _(given, rules):
    return mass_of(given.bars), mass_of(given.bars) / given.volume_m3


@solves("continuous beam: three spans on simple supports, constant section, all spans loaded")
def _(given, rules):
    width = given.support_width_mm
    spans = [rules.effective_span(clear, width, width, given.h_mm) for clear in given.clear_spans_mm]
    loaded = [{"length_mm": span, "dead_kn_per_m": load} for span, load in zip(spans, given.rare_kn_per_m, strict=True)]
    forces = forces_of(given, loaded)
    beam, shears = forces.dead, [forces.shears.size(span) / KN for span in forces.spans]
    peaks = [given.gamma_f * beam.moments(span, forces.stations[span]).max() / KNM for span in forces.spans]
    first, last = (root(lambda x, span=span: float(beam.moments(span, x)), 1, spans[span] - 1, 0.01) for span in (0, 2))
    return (
        spans,
        peaks,
        [-forces.moments.hogging(support) / KNM for support in (1, 2)],
        [reaction.dead / KN for reaction in forces.reactions],
        [shears[0][0], shears[-1][-1]],
        max(map(max, shears)) / given.gamma_f,
        [spans[0] - first, last],
        forces.moments.sagging(1) / KNM,
    )


@solves("beam: crack width in span 3 (NBR 6118 17.3.3.2)")
def _(given, rules):
    cage = Cage(forces_of(given, [{"length_mm": 5640}], cover_mm=25, aggregate_size_mm=9.5), stirrup=5)
    section = cage.reinforced(cage.forces.whole, cage.layers(given.bar_mm, given.bars))
    ratio = rules.E_s / rules.E_cs  # the thesis's; a design takes the 15 that the standard allows
    cracked = section.cracked(ratio)
    stress = cracking.cracked_steel_stress(ratio, given.m_frequent_knm * KNM, section.d, *cracked)
    widths = crack_widths(rules, section.phi, stress, section.A_s / section.A_cr)
    return rules.cracking_moment(section.profile, for_deflection=False) / KNM, cracked.x, stress, section.A_cr, *widths


@solves("beam: equivalent inertia over support 3")
def _(given, rules):
    section = section_of(given)
    return *section.cracked(rules.E_s / rules.E_cs), rules.stiffness(
        section, given.m_quasi_permanent_knm * KNM
    ) / rules.E_cs


@solves("beam: equivalent inertia in span 3")
def _(given, rules):
    moment = rules.cracking_moment(section_of(given).profile, for_deflection=True)
    return moment / KNM, *SOLVERS["beam: equivalent inertia over support 3"](given, rules)


@solves("continuous beam: greatest deflection of each span, with one inertia a span")
def _(given, rules):
    loads = zip(given.spans_mm, given.quasi_permanent_kn_per_m, strict=True)
    beam = Continuous([Loading.uniform(L, w * L) for L, w in loads], [rules.E_cs * each for each in given.inertia_mm4])
    peaks = [max(beam.deflections(span, np.linspace(0, L, 81)), key=abs) for span, L in enumerate(given.spans_mm)]
    section = Reinforced(Profile(140, 450), 368, 414)
    totals = [rules.with_creep(peak, section, Ageing(30 * given.loaded_at_months)) for peak in peaks]
    return peaks, totals, [deflection.span_fraction(L, deflection.TOTAL_SPANS) for L in given.spans_mm]


@solves("beam: hooked bottom bars at an end support")
def _(given, rules):
    phi, force = given.bar_mm, rules.end_tension(given.vd_kn * KN, given.shift_mm, given.d_mm)
    needed, area, basic = force / rules.f_yd, given.bars * bar_area(phi), rules.basic_anchorage(phi, Bond.GOOD)
    length = rules.end_anchorage(phi, needed, area, hooked=True)
    return force / KN, needed, basic, bond.HOOKED * basic * needed / area, length, rules.hook_length(phi)


@solves("beam: reach of the straight top bars from support 3 into span 3")
def _(given, rules):
    length = rules.anchorage(given.bar_mm, Bond(given.bond), given.as_required_mm2, given.bars * bar_area(given.bar_mm))
    return length, given.zero_moment_mm + given.shift_mm, given.zero_moment_mm + given.shift_mm + length
