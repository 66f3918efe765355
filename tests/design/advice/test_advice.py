import json

import pytest
from hypothesis import given, settings

from precast.design.assessment import assess
from precast.language import show, speaking
from tests.support.marks import WITH_ANCHORS, any_mark, bars, beam, column, rectangle, slab
from tests.support.prestressed import i_beam

NO_LOOPS = {"loop": None, "loop_position_mm": None, "loop_embedment_mm": None, "sling_angle_deg": None}


def advice(mark, id):
    return str(next(check.advice for check in assess(mark, WITH_ANCHORS).checks if check.id == id and check.advice))


def applied(mark, remedy):
    return assess(mark.changed(**json.loads(json.dumps(remedy.changes))), WITH_ANCHORS, advise=False)


def by_identity(assessment):
    return {(check.id, check.phase, str(check.where)): check.status for check in assessment.checks}


@pytest.mark.parametrize(
    ("mark", "id", "words"),
    [
        (beam(release_strength_mpa=12), "least_strength", "Demould at 15 MPa"),
        (beam(release_strength_mpa=12), "loop_bond", "Demould at 19 MPa"),  # 21 · (45.64/50)^1.5 = 18.3
        (beam(erection_strength_mpa=14), "least_strength", "Erect at 15 MPa"),
        (beam(sling_angle_deg=30), "sling_angle", "Raise the slings to 45°"),
        (beam(loop_embedment_mm=200), "loop_bond", "Embed the loops 46 cm"),
        (beam(loop_embedment_mm=900), "loop_fit", "Embed the loops 66 cm, leaning with the slings"),
        (beam(cover_mm=15), "cover", "Give a cover of 25 mm"),
        (beam(stirrups={"diameter_mm": 8, "spacing_mm": 250}), "least_stirrups", "Space the stirrups at 23 cm"),
        (beam(live_load_kn_per_m=15), "bending", "Put 3Ø25 at the bottom"),
        (column(standing=None), "standing_device", "Raise it by a lifting hole of 40 mm"),
    ],
)
def test_advice_names_the_least_change_that_passes(mark, id, words):
    assert advice(mark, id).replace("\N{NO-BREAK SPACE}", " ").startswith(words)


def test_the_loops_move_no_further_than_they_must():
    mark = column(length_mm=14_000, bottom_bars=bars(2, 16), top_bars=bars(2, 16), loop_position_mm=800)
    assert advice(mark, "column_steel_stress").startswith("Move the loops to 2.3\N{NO-BREAK SPACE}m from each end")


def test_legs_that_would_not_fit_are_never_advised():
    shallow = beam(section=rectangle(600, 300), sling_angle_deg=90, loop_embedment_mm=250)
    assert not any(remedy.changes.get("loop_embedment_mm", 0) > 275 for remedy in assess(shallow).remedies)
    assert "Embed" not in advice(shallow, "loop_bond")


def test_the_first_remedy_cures_every_failure_at_once():
    mark = beam(cover_mm=15, sling_angle_deg=30, live_load_kn_per_m=20)
    assert applied(mark, assess(mark).remedies[0]).status == "pass"


def test_a_device_that_a_later_step_replaces_is_not_named():
    anchors = [
        {"name": f"A{load}", "rated_load_kn": load, "length_mm": 150, "least_edge_mm": 100, "least_strength_mpa": 10}
        for load in (26, 50)
    ]
    mark = beam(loop={"material": "ca50", "diameter_mm": 16}, loop_embedment_mm=100, sling_angle_deg=30, cover_mm=15)
    remedies = assess(mark, WITH_ANCHORS.changed(anchors=anchors)).remedies
    assert max(str(remedy.text).count("at each point") for remedy in remedies) == 1


def test_a_change_that_breaks_another_check_comes_with_its_repair():
    mark = beam(loop={"material": "ca50", "diameter_mm": 16}, loop_embedment_mm=150)
    remedy = assess(mark).remedies[0]
    assert remedy.changes.keys() == {"loop", "loop_embedment_mm"}
    assert applied(mark, remedy).status == "pass"


def test_where_nothing_passes_the_nearest_change_is_named():
    words = advice(beam(live_load_kn_per_m=900), "shear")
    assert words.startswith("No simple change passes. The nearest, “Deepen the section")


@pytest.mark.parametrize(
    "mark",
    [beam(**NO_LOOPS), column(**NO_LOOPS, standing=None), slab(**NO_LOOPS, rigging=None), i_beam(**NO_LOOPS)],
    ids=lambda mark: mark.name,
)
def test_a_mark_with_no_loops_is_given_a_whole_lifting_design(mark):
    before = assess(mark, WITH_ANCHORS)
    assert before.status == "unverified"
    assert applied(mark, before.remedies[0]).status == "pass"


def test_a_slab_too_heavy_for_two_anchors_is_lifted_by_more():
    mark = slab(**NO_LOOPS, rigging=None, length_mm=6000, section=rectangle(2400, 160))
    design = next(remedy.changes for remedy in assess(mark, WITH_ANCHORS).remedies if "loop" in remedy.changes)
    assert (design["rigging"]["points"], design["loop"]["anchor"]) == ("4", "A-25")


def test_a_slab_too_thin_for_loops_is_sent_to_the_catalogue_of_anchors():
    assessment = assess(slab(**NO_LOOPS, length_mm=7000, section=rectangle(3000, 120)))
    assert not any("loop" in remedy.changes for remedy in assessment.remedies)
    assert any("add an anchor" in str(check.advice) for check in assessment.checks)


def test_a_prestressed_beam_lifted_too_far_in_is_told_to_move_its_loops_out():
    assert advice(i_beam(loop_position_mm=3000), "prestress_tension").startswith("Move the loops to 2.")


def test_advice_speaks_portuguese():
    with speaking("pt_BR"):
        assert show(assess(beam(live_load_kn_per_m=15)).remedies[0].text).startswith("Use ")


@settings(max_examples=40)
@given(any_mark())
def test_advice_once_applied_passes_and_breaks_no_other_check(mark):
    before = assess(mark, WITH_ANCHORS)
    was = by_identity(before)
    for remedy in before.remedies:
        now = by_identity(applied(mark, remedy))
        assert remedy.cures
        assert all(
            any(now[key] == "pass" for key in now if key[:2] == cured) or cured not in [key[:2] for key in now]
            for cured in remedy.cures
        )
        assert all(status in ("pass", was.get(key, status)) for key, status in now.items())
    for check in before.checks:
        if check.status == "fail" and not str(check.advice).startswith("No simple change passes"):
            key = check.id, check.phase, str(check.where)
            offered = [remedy for remedy in before.remedies if key[:2] in remedy.cures]
            assert any(by_identity(applied(mark, remedy)).get(key, "pass") == "pass" for remedy in offered)


@pytest.mark.parametrize(
    ("mark", "side"),
    [
        (beam(section={"shape": "u", "b_mm": 500, "h_mm": 600, "web_mm": 100, "flange_mm": 150}, **NO_LOOPS), 50),
        (column(section={"shape": "hollow_column", "b_mm": 500, "h_mm": 500, "core_mm": 140}, **NO_LOOPS), 90),
    ],
    ids=["gutter beam", "hollow column"],
)
def test_a_trough_or_a_core_on_the_axis_is_lifted_by_its_webs(mark, side):
    mark = mark.changed(length_mm=9000)
    remedy = next(each for each in assess(mark).remedies if "loop" in each.changes)
    assert remedy.changes["rigging"]["side_distance_mm"] == side
    assert {check.status for check in applied(mark, remedy).checks if check.id.startswith("loop_")} == {"pass"}


def test_a_top_cracked_by_strands_that_service_needs_is_given_strands_of_its_own():
    section = {"shape": "inverted_t", "b_mm": 600, "h_mm": 700, "web_mm": 300, "ledge_mm": 400}
    strands = {"bed_length_mm": 100_000, "rows": [{"count": 10, "diameter_mm": 12.7, "y_mm": 80}]}
    sizes = {"length_mm": 8000, "span_mm": 7700, "loop_embedment_mm": 660, "release_strength_mpa": 25}
    loads = {"dead_load_kn_per_m": 28, "live_load_kn_per_m": 20}
    mark = i_beam(section=section, prestress=strands, top_bars=bars(4, 16), **sizes, **loads)
    assert advice(mark, "prestress_tension").startswith("Add ")
