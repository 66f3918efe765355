from random import Random

import numpy as np
import pytest

from precast.calc.errors import BadInput
from precast.calc.rules import worked
from precast.calc.units import KN, KNM
from precast.codes.editions import Code
from precast.codes.nbr6118.steel import bar_area
from precast.design.assessment import assess
from precast.design.members.beam.description import Beam
from precast.design.members.beam.design import design_as_given, design_beam
from precast.design.members.beam.runs import Role
from precast.design.members.member import STOCK_LENGTH
from tests.support.members import ailing

SPAN = {"length_m": 6, "dead_kn_per_m": 15, "live_kn_per_m": 8}
SIMPLE = {"b_mm": 200, "h_mm": 600, "fck_mpa": 30, "spans": [SPAN]}


def designed(**changes):
    return design_beam(Beam.read(SIMPLE | changes))


def runs(design, role):
    return [run for run in design.runs if run.role is role]


def any_beam(seed):
    """Of ordinary proportions or not, with every kind of end and load."""
    random = Random(seed)
    h, spans = random.choice([300, 450, 600, 900]), []
    for _ in range(random.choice([1, 1, 2, 3, 4])):
        length = random.uniform(5, 13) * h
        span = {
            "length_mm": length,
            "dead_kn_per_m": random.uniform(0, h / 12),
            "live_kn_per_m": random.uniform(0, h / 25),
        }
        span["points"] = [{"at_mm": random.uniform(0, length), "dead_kn": h / 10, "live_kn": h / 20}] * (
            random.random() < 0.4
        )
        spans.append(span | {"torque_knm": (random.random() < 0.2) * h / 100})
    supports = [{"width_mm": random.choice([200, 300, 500])} for _ in range(len(spans) + 1)]
    for end in (0, -1):
        supports[end] |= random.choice([{}, {}, {"columns_mm3": 1e6}, {"kind": "fixed"}])
    if random.random() < 0.3:
        tip = {"length_mm": 3 * h, "dead_kn_per_m": h / 25, "live_kn_per_m": h / 50}
        spans, supports = [*spans, tip], [*supports[:-1], {"width_mm": 300}, {"kind": "free"}]
    flange = {"bf_mm": 1200, "hf_mm": 80} if random.random() < 0.3 else {}
    made = {
        "code": random.choice(list(Code)),
        "fck_mpa": random.choice([25, 35, 50]),
        "theta_deg": random.choice([30, 45]),
    }
    return Beam.read(
        {"b_mm": random.choice([150, 200, 300, 600]), "h_mm": h, "spans": spans, "supports": supports} | flange | made
    )


def test_a_simple_beam_is_that_of_a_hand_calculation():
    design = designed()
    section, web = design.detail.within[0], design.detail.webs[0]
    assert design.status == "pass"
    assert section.demand.M_d == pytest.approx(1.4 * 26 * 36 / 8 * KNM)
    assert design.reactions == (pytest.approx((54 * KN, 24 * KN)),) * 2
    assert section.needed == pytest.approx(163.8e6 / (434.8 * (section.d - 0.4 * 0.205 * section.d)), rel=0.01)
    assert section.needed <= section.bars.area < 1.15 * section.needed
    assert [zone.spacing for zone in web.zones] == [160]  # 2 × 19.6 mm² for the least 2.32 cm²/m
    assert (design.concrete, design.formwork) == (200 * 600 * 6200, (200 + 2 * 600) * 6200)


@pytest.mark.parametrize("seed", range(20))
def test_the_bars_as_cut_cover_the_shifted_moments_everywhere(seed):
    """Each bar grips evenly over its anchorage, and the tension at a place is that of the worst moment a shift away."""
    design = design_as_given(any_beam(seed))
    forces, detail = design.forces, design.detail
    assert all(
        run.rebar.length <= STOCK_LENGTH and design.beam.tips[0] < run.start < run.end < design.beam.tips[1]
        for run in design.runs
    )
    assert sum(sum(reaction) for reaction in design.reactions) == pytest.approx(
        sum(forces.loading(s, 1, 1).total for s in forces.spans)
    )
    if "bending" in ailing(design):
        return
    for span in forces.spans:
        places, (left, right) = forces.places(span), design.beam.faces(span)
        for x in places[(places > left + design.beam.h_mm) & (places < right - design.beam.h_mm)]:
            near = np.abs(places - x) <= detail.webs[span].shift
            hogged = [detail.over[end] for end in (span, span + 1) if end in detail.over]
            faces = [
                (Role.BOTTOM, forces.moments.high[span][near].max(), [detail.within[span]]),
                (Role.TOP, -forces.moments.low[span][near].min(), hogged),
            ]
            for role, moment, sections in faces:
                if moment > 1e3 and (sections := [section for section in sections if section.demand.M_d]):
                    asked = moment * min(section.needed / section.demand.M_d for section in sections)
                    assert sum(gripping(design, run, x) for run in runs(design, role)) >= 0.99 * asked, (span, x, role)


def gripping(design, run, x):
    if not run.start < x < run.end:
        return 0
    rules, beam = design.forces.rules, design.beam
    length = rules.basic_anchorage(run.phi, rules.bond_at(beam.h_mm - 45 if run.role is Role.TOP else 45, beam.h_mm))
    at_tips = run.start < beam.tips[0] + 60, run.end > beam.tips[1] - 60  # anchored there by a check of its own
    grips = [length if at_tip else abs(x - end) for end, at_tip in zip((run.start, run.end), at_tips, strict=True)]
    return run.number * bar_area(run.phi) * min(min(grips) / length, 1)


@pytest.mark.parametrize("seed", range(20))
def test_only_what_more_bars_cannot_mend_is_left_failing(seed):
    with worked():
        design = design_as_given(any_beam(seed))
    chosen = {
        "least_steel",
        "stirrup_spacing",
        "least_stirrups",
        "skin_steel",
        "torsion_bars",
        "leg_spacing",
        "cover",
        "cut_off",
    }
    assert not ailing(design) & chosen
    standards = {each.clause[:2] for check in design.checks for each in (check, *(step.source for step in check.steps))}
    assert standards == {"EN" if design.beam.code is Code.EN1992_FR else "NB"}


def test_a_mirrored_beam_gets_the_same_steel():
    spans = [SPAN, SPAN | {"length_m": 4}, SPAN | {"length_m": 1.5}]
    supports = [{"columns_mm3": 1e6}, {}, {}, {"kind": "free"}]
    one, other = designed(spans=spans, supports=supports), designed(spans=spans[::-1], supports=supports[::-1])
    assert one.bill.steel_mass == pytest.approx(other.bill.steel_mass, rel=0.005)


def test_live_load_on_one_span_sags_it_more_than_on_both():
    two = {"spans": [SPAN, SPAN], "own_weight": False}
    together, apart = (designed(**two, patterns=patterns).forces.moments for patterns in (False, True))
    assert together.sagging(0) == pytest.approx(9 / 128 * 1.4 * 23 * 36 * KNM, rel=1e-3)
    assert apart.sagging(0) == pytest.approx((3 / 8 * 21 + 7 / 16 * 11.2) ** 2 * 36 / (2 * 32.2) * KNM, rel=1e-3)
    assert apart.hogging(1) == pytest.approx(together.hogging(1))


def test_an_end_on_columns_takes_their_share_of_the_fixed_moment():
    as_stiff = 200 * 600**3 / 12 / 6000
    design = designed(supports=[{"columns_mm3": as_stiff}, {}])
    assert design.end_moments == (pytest.approx(1.4 * 26 * 36 / 12 / 2 * KNM), 0)
    assert [run.hooks[0] > 0 for run in runs(design, Role.TOP)][:1] == [True]
    assert designed(code="en1992-fr").end_moments[1] == pytest.approx(0.15 * (1.35 * 18 + 1.5 * 8) * 36 / 8 * KNM)


def test_past_the_ductility_limit_the_top_bars_work_and_are_tied():
    design = designed(
        b_mm=250, h_mm=450, fck_mpa=25, spans=[{"length_m": 4, "dead_kn_per_m": 70}], supports=[{"width_cm": 40}] * 2
    )
    (top,) = runs(design, Role.HANGER)
    assert ailing(design) == {"total_deflection"}
    assert top.number * bar_area(top.phi) >= design.detail.within[0].compression > 0
    assert max(zone.spacing for zone in design.detail.webs[0].zones) <= 12 * top.phi


def test_only_a_tenth_of_the_span_counts_to_each_side_of_the_web():
    design = designed(bf_mm=3000, hf_mm=100, own_weight=False)
    assert design.forces.profiles[0].b_f == 200 + 2 * 600
    assert design.detail.within[0].needed < designed(own_weight=False).detail.within[0].needed


def test_torsion_adds_stirrups_and_bars_all_round_and_can_crush_the_struts():
    plain, twisted = (
        designed(b_mm=300),
        designed(b_mm=300, spans=[SPAN | {"torque_knm": 25}], supports=[{"width_cm": 40}] * 2),
    )
    assert twisted.status == "pass"
    assert (len(runs(plain, Role.SIDE)), len(runs(twisted, Role.SIDE))) == (0, 1)
    assert twisted.bars[-1].mass > 2 * plain.bars[-1].mass
    assert "torsion_struts" in ailing(designed(spans=[SPAN | {"torque_knm": 40}]))


def test_a_beam_over_60_cm_has_skin_steel():
    (skin,) = runs(designed(h_mm=800), Role.SIDE)
    assert skin.number / 2 * bar_area(skin.phi) >= 0.001 * 200 * 800
    assert (800 - 70) / (skin.number / 2 + 1) <= 200


def test_a_narrow_support_gets_hooks_and_hairpins_and_a_narrower_one_fails():
    short = [{"length_m": 3, "dead_kn_per_m": 40}]
    design = designed(spans=short, supports=[{"width_cm": 15}] * 2)
    assert (design.status, len(runs(design, Role.HAIRPIN))) == ("pass", 2)
    assert ailing(designed(spans=short, supports=[{"width_cm": 10}] * 2)) == {"end_anchorage"}


def test_bars_longer_than_the_stock_are_lapped_at_two_places():
    design = designed(b_mm=300, h_mm=1300, spans=[SPAN | {"length_m": 15}], supports=[{"width_cm": 40}] * 2)
    first, second, third, fourth = runs(design, Role.BOTTOM)[:4]
    assert first.end - second.start == third.end - fourth.start >= 2 * 33 * first.phi
    assert third.end < second.start


def test_a_beam_that_sags_is_told_its_depth_or_takes_a_camber():
    long = {"spans": [SPAN | {"length_m": 7.5}]}
    (check,) = (check for check in designed(**long).checks if check.status == "fail")
    assert check.id == "total_deflection"
    assert designed(**long, b_mm=check.advice.values["b"].value, h_mm=check.advice.values["h"].value).status == "pass"
    cambered = designed(**long, cambered=True)
    assert (cambered.status, cambered.sags[0].camber) == ("pass", pytest.approx(7500 / 350))


def test_a_deep_beam_is_not_passed():
    assert designed(spans=[SPAN | {"length_m": 1.1}]).status == "unverified"


def test_a_support_that_is_pulled_up_is_named():
    design = designed(spans=[SPAN | {"length_m": 2}, SPAN])
    assert any("lift off support 1" in str(note) for note in design.assumptions)


def test_an_upward_load_relieves_a_span_and_one_that_reverses_it_is_not_passed():
    relieved, lifted = (designed(spans=[SPAN | {"points": [{"at_m": 3, "dead_kn": force}]}]) for force in (-10, -100))
    assert (relieved.status, relieved.reactions[0].dead) == ("pass", pytest.approx(49 * KN))
    assert (lifted.status, ailing(lifted)) == ("unverified", {"bending"})


def test_a_wrong_span_is_not_also_called_missing():
    with pytest.raises(BadInput) as refusal:
        designed(spans=[{"length_m": -6}])
    assert [problem.field for problem in refusal.value.problems] == ["spans.0.length_mm"]


def test_its_mark_passes_the_same_checks_in_service():
    mark = designed().to_mark(regime="site")
    in_service = {check.id: check.status for check in assess(mark).checks if check.phase == "service"}
    assert {in_service[name] for name in ("bending", "shear", "crack_width")} == {"pass"}


@pytest.mark.parametrize(
    ("changes", "field"),
    [
        ({"supports": [{}]}, "supports"),
        ({"supports": [{}, {"kind": "free"}]}, "supports"),
        ({"spans": [SPAN, SPAN], "supports": [{}, {"kind": "fixed"}, {}]}, "supports.1.kind"),
        ({"spans": [SPAN | {"points": [{"at_m": 7, "dead_kn": 1}]}]}, "spans.0.points.0.at_mm"),
        ({"spans": [SPAN | {"patches": [{"start_m": 3, "end_m": 2}]}]}, "spans.0.patches.0.end_mm"),
        ({"spans": [{"length_mm": 200}]}, "spans.0.length_mm"),
        ({"b_mm": 100, "cover_mm": 50}, "b_mm"),
        ({"code": "nbr6118-2003", "fck_mpa": 60}, "fck_mpa"),
    ],
)
def test_a_beam_that_cannot_be_is_refused_by_its_field(changes, field):
    with pytest.raises(BadInput, match=f"^{field}: "):
        designed(**changes)


def test_a_beam_with_more_bars_than_a_mark_holds_is_still_designed():
    design = design_as_given(
        Beam.read(SIMPLE | {"b_mm": 3000, "h_mm": 4000, "spans": [{"length_m": 40, "dead_kn_per_m": 500}] * 2})
    )
    assert design.detail.within[0].bars.number > 500
    with pytest.raises(BadInput, match="bottom_bars"):
        design.to_mark()
