import pytest
from hypothesis import given
from hypothesis import strategies as st

from precast.calc.errors import BadInput
from tests.support.parts import statuses, values

KEYS = ("fd_kn", "hd_kn", "a_mm", "d_mm", "b_mm", "h_mm", "fck_mpa")
SHORT = {"fd_kn": 300, "hd_kn": 48, "a_mm": 300, "d_mm": 400, "b_mm": 300, "h_mm": 450, "fck_mpa": 40}
DETAILED = SHORT | {"tie_bars": 4, "tie_bar_mm": 16, "anchorage": "welded_bar", "cover_mm": 30, "edge_mm": 120}


def inputs(*figures):
    given = dict(zip(KEYS, figures, strict=True))
    return given | ({"hd_kn": None, "bearing": "elastomer"} if given["hd_kn"] is None else {})


@pytest.mark.parametrize(
    ("given", "model", "tie", "stitching", "stress"),
    [
        # El Debs 2017, example A.3, reworked by the standard's formulas
        (inputs(691, 138.2, 225, 300, 400, 350, 40) | {"regime": "factory"}, "short", 1667.9, 1800.3, 37.478),
        # R. Corsini 2026, consolo-struct
        (inputs(588, 161.28, 125, 358.7, 300, 400, 30), "very_short", 1143.7, 1077.2, 5.4642),
        # Araújo 2014, vol. 4, p. 122, reworked by shear friction
        (inputs(140, 0, 100, 250, 200, 300, 25), "very_short", 184.0, 368.0, 2.8),
        # ND Engenharia 2026, corbels CP-MEZ, CT-I120 (least tie) and CP-VB (both minimums)
        (inputs(482.2, None, 211, 350, 300, 400, 40), "short", 956.96, 890.87, 27.637),
        (inputs(212.2, None, 32.5, 225, 400, 300, 50), "very_short", 360.0, 619.76, 2.3578),
        (inputs(42.4, None, 135, 240, 150, 290, 40), "short", 115.2, 225.0, 6.9445),
    ],
)
def test_a_corbels_steel_and_stress_match_the_worked_examples(given, model, tie, stitching, stress):
    found = values("corbel", **given)
    assert found["model"] == model
    assert (found["tie_mm2"], found["stitching_mm2_per_m"], found["stress_mpa"]) == pytest.approx(
        (tie, stitching, stress), rel=1e-4
    )


def test_a_long_corbel_is_a_cantilever_with_no_concrete_share_in_shear():  # R. Corsini 2026, case A
    found = values("corbel", **inputs(252, None, 500, 358.7, 300, 400, 30))
    assert found["model"] == "cantilever"
    assert found["tie_mm2"] == pytest.approx(989.93, rel=1e-4)
    assert found["stirrups_needed_mm2"] == pytest.approx(1795.37 * 0.5, rel=1e-4)


def test_a_cantilever_that_no_steel_could_save_fails_with_no_tie():
    given = inputs(900, 0, 700, 358.7, 300, 400, 30)
    assert values("corbel", **given)["tie_mm2"] is None
    assert statuses("corbel", **given) == {"corbel_shear": "fail", "corbel_bending": "fail"}


def test_el_debss_corbel_fails_our_strut_and_passes_his_limit():  # 5.76 against 6.15 MPa in the book
    given = inputs(691, 138.2, 225, 300, 400, 350, 40) | {"regime": "factory"}
    assert statuses("corbel", **given) == {"corbel_strut": "fail"}
    assert statuses("corbel", **given, strut="el_debs") == {"corbel_strut": "pass"}
    assert values("corbel", **given, strut="el_debs")["stress_mpa"] == pytest.approx(5.76, abs=0.005)


@pytest.mark.parametrize(("fd", "status"), [(547.8, "pass"), (548.0, "fail")])
def test_a_very_short_corbel_crushes_at_5_091_mpa(fd, status):  # R. Corsini 2026
    assert statuses("corbel", **inputs(fd, 161.28, 125, 358.7, 300, 400, 30))["corbel_strut"] == status


@pytest.mark.parametrize(
    ("a", "model"), [(200, "very_short"), (200.1, "short"), (400, "short"), (400.1, "cantilever"), (800, "cantilever")]
)
def test_the_model_changes_just_past_half_and_one_effective_depth(a, model):
    assert values("corbel", **SHORT | {"a_mm": a})["model"] == model


@pytest.mark.parametrize(("joint", "mu"), [("monolithic", 1.4), ("rough", 1.0), ("smooth", 0.6)])
def test_a_smoother_joint_needs_more_friction_steel(joint, mu):
    tie = values("corbel", **SHORT | {"a_mm": 100, "joint": joint, "regime": "factory"})["tie_mm2"]
    assert tie == pytest.approx((240e3 / mu + 48e3) / 435)


@pytest.mark.parametrize(
    ("bearing", "share"),
    [("dry", 0.8), ("mortar", 0.5), ("ptfe", 0.08), ("steel_steel", 0.25), ("concrete_steel", 0.4)],
)
def test_the_seating_sets_the_horizontal_force(bearing, share):
    tie = values("corbel", **SHORT | {"hd_kn": None, "bearing": bearing, "regime": "factory"})["tie_mm2"]
    assert tie == pytest.approx((0.85 + share) * 300e3 / 435)


def test_an_indirect_load_is_hung_in_full_and_weakens_the_strut():
    heavy = SHORT | {"fd_kn": 500}  # 27.1 MPa in the strut, between 0.85·fcd and fcd
    assert statuses("corbel", **heavy)["corbel_strut"] == "pass"
    found = statuses("corbel", **heavy, indirect=True, hanger_provided_mm2=1149)
    assert found == {"corbel_strut": "fail", "corbel_hanger": "fail"}
    assert statuses("corbel", **heavy, indirect=True, hanger_provided_mm2=1150)["corbel_hanger"] == "pass"


@pytest.mark.parametrize(
    ("check", "sound", "faulty"),
    [
        ("tie", {"tie_bars": 4}, {"tie_bars": 3}),  # 697 mm² needed
        ("tie_bar", {"tie_bar_mm": 25}, {"tie_bar_mm": 32}),
        ("tie_bar", {"anchorage": "upright_loops"}, {"anchorage": "upright_loops", "tie_bar_mm": 20}),
        ("tie_bar", {"b_mm": 120, "tie_bar_mm": 20}, {"b_mm": 120, "tie_bar_mm": 20, "anchorage": "flat_loops"}),
        ("tie_spacing", {"tie_spacing_mm": 320}, {"tie_spacing_mm": 321}),
        (
            "tie_spacing",
            {"anchorage": "flat_loops", "tie_spacing_mm": 240},
            {"anchorage": "flat_loops", "tie_spacing_mm": 241},
        ),
        ("tie_depth", {"h_mm": 500}, {"h_mm": 501}),
        ("edge", {"edge_mm": 46}, {"edge_mm": 45}),
        ("edge", {"anchorage": "flat_loops", "edge_mm": 86}, {"anchorage": "flat_loops", "edge_mm": 85}),
        ("edge", {"anchorage": "upright_loops", "edge_mm": 94}, {"anchorage": "upright_loops", "edge_mm": 93}),
        (
            "edge",
            {"anchorage": "flat_loops", "tie_bar_mm": 20, "edge_mm": 130},
            {"anchorage": "flat_loops", "tie_bar_mm": 20},
        ),
        ("outer_height", {"outer_h_mm": 105}, {"outer_h_mm": 104}),
        ("stirrups", {"stirrups_mm2": 202.5}, {"stirrups_mm2": 202}),
        ("face_steel", {"face_steel_mm2": 697}, {"face_steel_mm2": 696}),
        (
            "stitching",
            {"stitching_bar_mm": 6.3, "stitching_spacing_mm": 106},
            {"stitching_bar_mm": 6.3, "stitching_spacing_mm": 107},
        ),
        (
            "stitching_spacing",
            {"stitching_bar_mm": 8, "stitching_spacing_mm": 100},
            {"stitching_bar_mm": 8, "stitching_spacing_mm": 101},
        ),
        (
            "stitching_bar",
            {"stitching_bar_mm": 20, "stitching_spacing_mm": 100},
            {"stitching_bar_mm": 22, "stitching_spacing_mm": 100},
        ),
    ],
)
def test_a_corbels_steel_passes_up_to_each_limit_and_fails_past_it(check, sound, faulty):
    assert statuses("corbel", **DETAILED | sound)[f"corbel_{check}"] == "pass"
    assert statuses("corbel", **DETAILED | faulty)[f"corbel_{check}"] == "fail"


def test_a_crane_corbel_is_never_passed_without_its_fatigue_check():
    assert statuses("corbel", **SHORT, crane=True)["corbel_fatigue"] == "unverified"


@pytest.mark.parametrize(
    ("change", "named"),
    [
        ({"a_mm": 801}, "a_mm: a/d is 2.00"),
        ({"d_mm": 450}, "d_mm: must be less than h_mm"),
        ({"hd_kn": None}, "hd_kn: is required, unless bearing"),
        ({"tie_bars": 3}, "tie_bar_mm: is required with tie_bars"),
        ({"length_mm": 250}, "a_mm: cannot be more than length_mm"),
        ({"fd_kn": 0}, "fd_kn"),
        ({"b_mm": float("nan")}, "b_mm"),
    ],
)
def test_an_impossible_corbel_is_refused_by_name(change, named):
    with pytest.raises(BadInput, match=named):
        values("corbel", **SHORT | change)


@given(a=st.floats(20, 800), load=st.floats(1, 200), extra=st.floats(0, 100))
def test_more_load_never_needs_less_tie_steel(a, load, extra):
    less, more = (values("corbel", **SHORT | {"a_mm": a, "fd_kn": fd})["tie_mm2"] for fd in (load, load + extra))
    assert more >= less


@pytest.mark.parametrize(
    ("given", "expected"),
    [  # ND Engenharia 2026, nibs of beams VM and VB
        (inputs(482.2, None, 219, 400, 300, 450, 40), (895.57, 718.12, 23.517, 1109.1)),
        (inputs(42.4, None, 160, 250, 150, 300, 40), (120.0, 225.0, 6.937, 97.52)),
    ],
)
def test_a_dapped_end_matches_the_worked_examples(given, expected):
    found = values("dapped-end", **given)
    assert found["model"] == "short"
    keys = ("tie_mm2", "stitching_mm2_per_m", "stress_mpa", "hanger_mm2")
    assert [found[key] for key in keys] == pytest.approx(expected, rel=1e-4)


@pytest.mark.parametrize(
    ("check", "fixed", "key", "sound", "faulty"),
    [
        ("corbel_strut", {}, "fd_kn", 447, 448),  # 0.85 × 28.57 MPa
        ("dapped_hanger", {}, "hanger_provided_mm2", 690, 689),
        ("dapped_hanger_zone", {"beam_d_mm": 800}, "hanger_zone_mm", 200, 201),
        ("dapped_loose_hangers", {"hanger_provided_mm2": 690}, "loose_hanger_mm2", 276, 277),
        # in poor bond fbd = 2.763 MPa, so that lb = 39.3 diameters
        ("dapped_tie_reach", {"beam_d_mm": 800, "tie_bars": 4, "tie_bar_mm": 16}, "tie_reach_mm", 1030, 1029),
        ("dapped_stitching_reach", {"stitching_bar_mm": 8, "stitching_spacing_mm": 80}, "stitching_reach_mm", 473, 471),
    ],
)
def test_a_dapped_end_passes_up_to_each_limit_and_fails_past_it(check, fixed, key, sound, faulty):
    assert statuses("dapped-end", **SHORT | fixed | {key: sound})[check] == "pass"
    assert statuses("dapped-end", **SHORT | fixed | {key: faulty})[check] == "fail"


def test_a_plain_end_matches_the_worked_example():  # ND Engenharia 2026, beam TS-01
    given = {"fd_kn": 166.7, "hd_kn": 26.7, "fyk_mpa": 500, "regime": "site"}
    assert values("beam-end", **given) == pytest.approx({"tie_mm2": 380.92, "stitching_mm2": 47.926}, rel=1e-4)
    found = statuses("beam-end", **given, tie_provided_mm2=380, horizontal_mm2=48, vertical_mm2=47)
    assert found == {"end_tie": "fail", "end_horizontal": "pass", "end_vertical": "fail"}


def test_a_column_head_ties_the_splitting_force_and_the_horizontal_one():
    given = {"fd_kn": 400, "hd_kn": 64, "h_mm": 400, "b_mm": 300, "a0_mm": 100, "b0_mm": 150, "fck_mpa": 35}
    steel = (0.3 * 400e3 * 0.75 + 64e3) * 1.15 / 500
    expected = {"splitting_mm2": steel, "top_third_mm2": steel * 2 / 3, "height_mm": 300, "frd_kn": 15 * 25 * 2}
    assert values("column-head", **given) == pytest.approx(expected)
    found = statuses("column-head", **given | {"fd_kn": 751}, steel_mm2=536, top_steel_mm2=350)
    assert found == {"head_pressure": "fail", "head_steel": "pass", "head_top_third": "fail"}
