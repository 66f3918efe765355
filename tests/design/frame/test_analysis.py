from math import sqrt, tan

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from precast.calc.errors import BadInput
from precast.codes.nbr6118.sway import column_lean, sideways_action
from precast.codes.nbr9062.connections import Restraint, moment_ratio
from precast.codes.nbr9062.frames import column_share
from precast.design.assessment import assess
from precast.design.frame.analysis import analyse_frame
from precast.design.frame.delivery import receive
from precast.design.frame.description import Frame
from precast.design.frame.forces import cuts_of
from precast.design.piece import Piece
from precast.design.service.column import check_column
from precast.design.settings import DEFAULT_SETTINGS
from tests.support.frames import BEAM, COLUMN, JOINED_BEAM, JOINT, PLAIN_BEAM, PLAIN_COLUMN, of_marks, portal

E_CI = 5600 * sqrt(40)
COLUMN_EI = 0.4 * E_CI * 400**4 / 12
BEAM_EI = 0.5 * E_CI * 300 * 600**3 / 12
SWAY_STIFFNESS = 2 * 3 * COLUMN_EI / 5000**3
# At the top of the portal: the beam with its dead load, and half of each column.
G, Q = (4.5 + 20) * 7500 + 4 * 5000, 10 * 7500


def checks(analysis, id, phase="service"):
    return [check for check in analysis.checks if (check.id, check.phase) == (id, phase)]


def case(analysis, name):
    return next(each for each in analysis.finished.cases if each.combination.name == name)


def five_storeys(alpha_r):
    """Its loads are design ones, and are given here over 1.4."""
    concrete = {"e_mpa": 35_000}
    beam = concrete | {"section": {"b_mm": 300, "h_mm": 600}, "stiffness_share": 0.4, "fixity": alpha_r}
    beam["live_load_kn_per_m"] = 0
    return Frame.read(
        {
            "name": "NETPRE",
            "building": "multi_storey",
            "bays_mm": [6500] * 3,
            "storeys_mm": [4000] * 5,
            "own_weight": False,
            "wind_kn": [force / 1.4 for force in (35, 42, 49, 49, 28)],
            "columns": [concrete | {"section": {"b_mm": 500, "h_mm": 500}, "stiffness_share": 0.8}],
            "beams": [
                beam | {"storeys": [1, 2, 3, 4], "dead_load_kn_per_m": 60 / 1.4},
                beam | {"storeys": [5], "dead_load_kn_per_m": 30 / 1.4},
            ],
            "loads": [{"lines": [1, 4], "dead_kn": 171 / 1.4}, {"lines": [2, 3], "dead_kn": 344 / 1.4}],
        }
    )


# Ferreira, Araújo, Jeremias Jr., Catoia and Kataoka (NETPRE/UFSCar), Estabilidade global de estruturas pré-moldadas:
# its charts read γz = 1.47, 1.19 and 1.07, and 23 mm with rigid joints. The further digits are from a recalculation.
@pytest.mark.parametrize(
    ("alpha_r", "gamma_z", "top", "ratio", "amplifier"),
    [(0.14, 1.4607, 136.34, 0.19626, 0), (0.4, 1.1849, 60.778, 0.5, 1.1256), (1, 1.0693, 22.869, 1, 1)],
)
def test_the_published_five_storey_frame(alpha_r, gamma_z, top, ratio, amplifier):
    analysis = analyse_frame(five_storeys(alpha_r))
    model, wind_leads = analysis.finished.model, case(analysis, "C3")
    assert analysis.gamma_z == pytest.approx(gamma_z, rel=1e-3)
    assert (wind_leads.M_1, wind_leads.amplifier or 0) == pytest.approx((2408e6, amplifier), rel=1e-3)
    assert moment_ratio(analysis.joints[0].joint.alpha_R) == pytest.approx(ratio, rel=1e-4)
    assert model.frame().solve(1.4 * model.wind(1)).displacements[-4:, 0].mean() == pytest.approx(top, rel=2e-3)
    assert checks(analysis, "gamma_z")[0].status == ("pass" if amplifier else "fail")


def test_a_pinned_portal_is_two_cantilevers():
    analysis = analyse_frame(portal())
    gamma_z = 1 / (1 - 1.4 * (G + Q) / (SWAY_STIFFNESS * 5000))
    assert analysis.gamma_z == pytest.approx(gamma_z, rel=1e-4)
    assert (analysis.drift.demand, analysis.drift.limit) == pytest.approx((0.3 * 20e3 / SWAY_STIFFNESS, 10), rel=2e-3)
    assert analysis.status == "pass"


def test_uncracked_drift_takes_the_secant_modulus_and_the_whole_section():
    drift = analyse_frame(portal(uncracked_drift=True)).drift.demand
    assert drift == pytest.approx(0.3 * 20e3 / SWAY_STIFFNESS * 0.4 / 0.9, rel=3e-3)


def test_the_amplifier_multiplies_the_wind():
    found = case(analyse_frame(portal(beam={"dead_load_kn_per_m": 120}, wind_kn=[40])), "C3")
    assert 1.2 < found.gamma_z == found.amplifier < 1.3
    assert -found.response.moments[:2, 0].sum() == pytest.approx(1.4 * 40e3 * 5000 * found.gamma_z)


def test_a_second_order_analysis_follows_the_beam_column_equation():
    found = case(analyse_frame(portal(method="second_order")), "C3")
    k = sqrt(1.4 * (G + 0.8 * Q) / 2 / COLUMN_EI)
    assert -found.response.moments[:2, 0].sum() == pytest.approx(1.4 * 20e3 * tan(k * 5000) / k, rel=1e-4)


@pytest.mark.parametrize(
    ("method", "column", "verdict"),
    [("amplifier", {}, "fail"), ("second_order", {}, "unverified"), ("second_order", {"stiffness_share": 0.4}, "pass")],
)
def test_from_130_on_only_stated_rigidities_in_second_order_will_do(method, column, verdict):
    analysis = analyse_frame(portal(column, {"dead_load_kn_per_m": 200}, method=method))
    assert analysis.gamma_z > 1.3
    assert analysis.checks[0].status == verdict
    assert (analysis.deliveries is not None) == (verdict == "pass")


@pytest.mark.parametrize("changes", [{"column": {"base_knm_per_rad": 0}}, {"beam": {"dead_load_kn_per_m": 900}}])
def test_a_frame_that_cannot_stand_fails_and_gives_no_forces(changes):
    analysis = analyse_frame(portal(**changes))
    assert (analysis.status, analysis.gamma_z, analysis.deliveries) == ("fail", None, None)
    assert analysis.to_json()["checks"][0]["id"] == "frame_equilibrium"


def test_pinned_bases_stand_when_finished_and_fall_during_erection():
    analysis = analyse_frame(portal({"base_knm_per_rad": 0}, {"fixity": 1}))
    assert analysis.checks[0].status == "pass"
    assert [check.status for check in checks(analysis, "frame_equilibrium", "erection")] == ["fail", "fail"]


def test_wind_that_is_not_given_is_not_zero():
    analysis = analyse_frame(portal(wind_kn=[], erection_wind_kn_per_m=None))
    assert {check.missing for check in analysis.checks} == {("wind_kn",), ("erection_wind_kn_per_m",)}
    assert analysis.deliveries is None
    assert analyse_frame(portal(wind_kn=[0])).status == "pass"


@pytest.mark.parametrize(("height", "lean"), [(3000, 1 / 200), (4000, 1 / 200), (9000, 1 / 300), (25_000, 1 / 500)])
def test_a_taller_frame_leans_less(height, lean):
    assert column_lean(height) == pytest.approx(lean)


@pytest.mark.parametrize(
    ("wind", "lean", "acts"), [(100, 29.9, "wind"), (100, 30, "both"), (30, 100, "both"), (29.9, 100, "lean")]
)
def test_the_smaller_of_wind_and_lean_is_dropped_under_30_percent(wind, lean, acts):
    assert sideways_action(wind, lean) == acts


@pytest.mark.parametrize(
    ("wind", "acts", "theta_1"), [(20, "wind", 0), (1, "both", 1 / 400), (0, "lean", 1 / 300)], ids=str
)
def test_out_of_plumb_has_its_floor_only_when_it_acts_alone(wind, acts, theta_1):
    analysis = analyse_frame(portal({"section": {"b_mm": 800, "h_mm": 800}}, storeys_mm=[16_000], wind_kn=[wind]))
    weight = 34.5 * 7500 + 16 * 16_000
    assert analysis.finished.model.lean.action == acts
    assert pytest.approx(1.4 * (wind * 1e3 + theta_1 * sqrt(0.75) * weight) * 16_000) == case(analysis, "C3").M_1


def test_a_lone_column_leans_one_in_200():
    frame = portal(bays_mm=[], beams=[], wind_kn=[0], own_weight=False, loads=[{"dead_kn": 100}])
    assert pytest.approx(1.4 * 100e3 * 5000 / 200) == case(analyse_frame(frame), "C1").M_1


@pytest.mark.parametrize(
    ("joints", "storeys", "share"),
    [("pinned", 1, 0.4), ("semi-rigid", 4, 0.55), ("semi-rigid", 5, 0.7), ("rigid", 2, 0.8)],
)
def test_annex_a_gives_each_column_its_share(joints, storeys, share):
    assert column_share(Restraint(joints), storeys) == share


@pytest.mark.parametrize(("fixity", "share"), [(0.1, 0.4), (0.5, 0.55), (0.9, 0.8 * 1.1 * 0.9)])
def test_a_columns_rigidity_follows_its_joints(fixity, share):
    assert pytest.approx(COLUMN_EI / 0.4 * share) == analyse_frame(portal(beam={"fixity": fixity})).members.posts[0].EI


@pytest.mark.parametrize(
    ("building", "limits"),
    [
        ("shed", [9000 / 400]),
        ("single_storey", [9000 / 500]),
        ("mezzanine", [9000 / 500, 5000 / 750, 4000 / 750]),
        ("multi_storey", [9000 / 1200, 5000 / 750, 4000 / 500]),
    ],
)
def test_table_7_limits_the_drift(building, limits):
    analysis = analyse_frame(portal(building=building, storeys_mm=[5000, 4000], wind_kn=[5, 5]))
    assert [check.limit for check in analysis.checks if "drift" in check.id] == pytest.approx(limits)


def test_a_shed_with_a_crane_is_measured_at_its_runway():
    frame = portal(beam={"storeys": [2]}, building="shed", storeys_mm=[5000, 2000], wind_kn=[0, 20], runway_storey=1)
    drift = analyse_frame(frame).drift
    expected = 0.3 * 10e3 * 5000**2 * (3 * 7000 - 5000) / (6 * COLUMN_EI)
    assert (drift.demand, drift.limit) == pytest.approx((expected, 12.5), rel=2e-3)


def test_a_joint_has_the_marks_rsec_and_is_judged_by_its_fully_fixed_moment():
    """Between columns that do not turn, the moments are those of the closed forms, less the beam's own weight."""
    stiff = {"section": {"b_mm": 8000, "h_mm": 8000}, "fck_mpa": 40}
    analysis = analyse_frame(portal(columns=[stiff], beams=[{"mark": "V-01"}], wind_kn=[0]), [JOINED_BEAM])
    R_sec, fixed = 0.75 * 1000 * 210_000 * 550**2 / 600, 1.4 * 20 * 7500**2 / 12
    alpha = 1 / (1 + 3 * BEAM_EI / (R_sec * 7500))
    joint, check = analysis.joints[0], checks(analysis, "connection_moment")[0]
    assert (joint.joint.R_sec, joint.joint.alpha_R) == pytest.approx((R_sec, alpha))
    assert joint.hogging == pytest.approx(fixed * 3 * alpha / (2 + alpha), rel=1e-3)
    assert (check.demand, check.limit) == pytest.approx((fixed, 0.9 * 1000 * 500 * 550), rel=1e-3)
    assert analysis.loaded_marks()[0].bearings[0].connection.md_rigid_knm == pytest.approx(fixed / 1e6, rel=1e-3)


def test_a_rigid_joint_may_reach_85_percent_of_its_yield_moment():
    analysis = analyse_frame(portal(beam={"connection": JOINT | {"typology": 4}}))
    assert checks(analysis, "connection_moment")[0].limit == pytest.approx(0.85 * 0.9 * 1000 * 500 * 550)


def test_a_connection_that_classes_as_pinned_holds_nothing():
    weak = analyse_frame(portal(beam={"connection": JOINT | {"as_mm2": 50}}))
    assert weak.gamma_z == analyse_frame(portal()).gamma_z


@pytest.mark.parametrize(("typology", "lets_go"), [(1, True), (2, False)])
def test_under_sagging_a_dowel_lets_go_and_a_welded_plate_needs_a_study(typology, lets_go):
    analysis = analyse_frame(portal(beam={"connection": JOINT | {"typology": typology}}, wind_kn=[120]))
    assert bool(case(analysis, "C5").pins) == lets_go
    assert (analysis.joints[0].sagging > 1e6) != lets_go
    assert [check.status for check in checks(analysis, "connection_sagging")] == ([] if lets_go else ["unverified"] * 2)


@pytest.mark.parametrize(("mirrored", "held"), [(False, [True, False]), (True, [False, True])])
def test_each_end_has_its_own_joint(mirrored, held):
    beam = BEAM.changed(bearings=[{"end": "start", "connection": JOINT}])
    analysis = analyse_frame(portal(beams=[{"mark": "V-01", "mirrored": mirrored}]), [beam])
    assert [each.joint.R_sec > 0 for each in analysis.joints] == held


def test_a_beam_on_a_corbel_bends_its_column():
    corbel = {"name": "C1", "level_mm": 5000, "a_mm": 150, "d_mm": 260, "b_mm": 300, "h_mm": 300, "length_mm": 300}
    marks = [COLUMN.changed(corbels=[corbel]), BEAM.changed(bearings=[{"support": "P-01", "seat": "C1"}])]
    analysis = analyse_frame(of_marks(), marks)
    load, arm = 1.4 * (4.5 + 12 + 8), 250 + 150
    assert abs(case(analysis, "C1").response.moments[0, 1]) == pytest.approx(load * arm * (3750 - arm / 2))


def test_erection_has_the_joints_pinned_unless_those_below_are_made():
    tall = {"beam": {"connection": JOINT}, "storeys_mm": [4000] * 3, "wind_kn": [10] * 3, "building": "multi_storey"}
    loose, staged = (analyse_frame(portal(**tall, open_storeys=most)) for most in (None, 1))
    assert [len(state.model.joints) for state in loose.stages] == [0, 0, 0, 0]
    assert [len(state.model.joints) for state in staged.stages] == [0, 0, 2, 4]
    assert [check.status for check in checks(loose, "gamma_z", "erection")] == ["pass", "pass", "pass", "fail"]
    assert {check.status for check in checks(staged, "gamma_z", "erection")} == {"pass"}


def test_columns_alone_take_the_erection_wind_at_their_young_modulus():
    alone = analyse_frame(of_marks(own_weight=False), [COLUMN, BEAM]).stages[0].governing.response
    EI = 0.4 * 5600 * sqrt(21) * 300 * 500**3 / 12
    assert alone.displacements[-1, 0] == pytest.approx(1.2 * 0.5 * 5000**4 / (8 * EI))


def test_a_roof_beam_passes_over_a_mezzanines_post():
    frame = portal(
        bays_mm=[7500, 7500],
        storeys_mm=[3500, 3500],
        wind_kn=[5, 5],
        columns=[PLAIN_COLUMN | {"lines": [1, 3]}, PLAIN_COLUMN | {"lines": [2], "storeys": [1]}],
        beams=[PLAIN_BEAM | {"storeys": [1], "bays": [1]}, PLAIN_BEAM | {"storeys": [2]}],
    )
    assert [span[1:] for span in frame.spans()] == [(1, 1, 2), (2, 1, 3)]
    feet = [cut.N for cut in cuts_of(analyse_frame(frame).finished) if cut.is_foot and cut.combination == "C1"]
    assert feet == pytest.approx(
        [1.4 * (34.5 * span / 2 + 4 * h) for span, h in ((22_500, 7000), (7500, 3500), (15_000, 7000))]
    )


def test_wind_lifts_the_roof_where_weight_helps():
    cuts = cuts_of(analyse_frame(portal(beam={"uplift_kn_per_m": 30})).finished)
    assert min(cut.N for cut in cuts if cut.is_foot) == pytest.approx((24.5 - 1.4 * 30) * 3750 + 4 * 5000)


def test_the_frames_forces_verify_a_column_in_service():
    (loaded,) = analyse_frame(of_marks(), [COLUMN, BEAM]).loaded_marks()
    service = [{check.status for check in assess(mark).checks if check.phase == "service"} for mark in (COLUMN, loaded)]
    assert "unverified" in service[0]
    assert service[1] == {"pass"}
    assert loaded.buckling_length_x_mm == 2 * 5000


def test_a_turned_column_gets_its_forces_about_the_other_axis():
    (loaded,) = analyse_frame(of_marks(columns=[{"mark": "P-01", "turned": True}]), [COLUMN, BEAM]).loaded_marks()
    assert {row.mxd_knm for row in loaded.forces} == {0}
    assert max(row.myd_knm for row in loaded.forces) > 70
    assert (loaded.buckling_length_x_mm, loaded.buckling_length_y_mm) == (None, 10_000)


def test_a_column_too_weak_fails_the_frame():
    analysis = analyse_frame(of_marks(wind_kn=[90]), [COLUMN, BEAM])
    assert checks(analysis, "column_strength")[0].status == "fail"


def test_a_frame_replaces_its_own_forces_and_keeps_the_engineers():
    typed = COLUMN.changed(forces=[{"name": "Crane", "nd_kn": 50}])
    first, second = (
        analyse_frame(of_marks(method=m), [COLUMN, BEAM]).deliveries[0] for m in ("amplifier", "second_order")
    )
    loaded = receive(receive(typed, "A", first), "A", second, first)
    assert (loaded.forces, loaded.buckling_length_x_mm) == ((*typed.forces, *second.forces), 5000)
    assert receive(typed.changed(buckling_length_x_mm=7000), "A", second, first).buckling_length_x_mm == 7000


@settings(max_examples=4)
@given(wind=st.floats(0, 40), live=st.floats(0, 40), fixity=st.floats(0.2, 1))
def test_the_few_forces_that_are_sent_govern_all_the_others(wind, live, fixity):
    beam = PLAIN_BEAM | {"live_load_kn_per_m": live, "fixity": fixity}
    frame = of_marks(bays_mm=[7500, 5000], storeys_mm=[2700, 2700], wind_kn=[wind, wind / 2], beams=[beam])
    analysis = analyse_frame(frame, [COLUMN])
    every = [{"nd_kn": cut.N / 1e3, "mxd_knm": cut.M / 1e6} for cut in cuts_of(analysis.finished)]
    whole = check_column(Piece(analysis.loaded_marks()[0].changed(forces=every), DEFAULT_SETTINGS))[0]
    assert checks(analysis, "column_strength")[0].demand == pytest.approx(whole.demand, rel=5e-3)


def test_a_notebook_shows_the_worked_lines_and_keeps_names_as_text():
    shown = analyse_frame(portal(name="<b>", beam={"connection": JOINT}))._repr_html_()
    for words in ("&lt;b&gt;", "R<sub>sec</sub> =", "γ<sub>z</sub> =", "θ<sub>a</sub> ="):
        assert words in shown


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"wind_kn": [1, 2]}, "wind_kn: needs one figure for each storey: 1"),
        ({"columns": [{"mark": "P-01", "lines": [1]}]}, "line 2 has no column in storey 1"),
        ({"columns": [{"mark": "P-01", "lines": [1, 3]}]}, "columns.0.lines: must be at most 2, not 3"),
        ({"columns": [{"mark": "P-01"}, {"mark": "P-01", "lines": [2]}]}, "columns.1: takes the place of number 1"),
        ({"columns": [{"mark": "P-09"}]}, "there is no mark “P-09”"),
        ({"columns": [{"mark": "V-01"}]}, "mark V-01 is of another kind: Beam"),
        ({"columns": [{}]}, "columns.0.mark: is required, unless section is given"),
        ({"columns": [{"section": PLAIN_COLUMN["section"]}]}, "fck_mpa: is required with section"),
        ({"bays_mm": [12_000]}, "mark V-01 is 7.5\xa0m long, for a place of 12\xa0m"),
        ({"storeys_mm": [9000]}, "mark P-01 is 5.5\xa0m long, for a place of 9\xa0m"),
        ({"beams": [PLAIN_COLUMN]}, "beams.0.dead_load_kn_per_m: is required"),
        ({"beams": [{"mark": "V-01", "early_load_kn_per_m": 13}]}, "cannot be more than dead_load_kn_per_m"),
        ({"beams": [{"mark": "V-01", "fixity": 1, "connection": JOINT}]}, "cannot be given with connection"),
        ({"beams": [], "own_weight": False, "wind_kn": [0]}, "no load at all"),
        ({"runway_storey": 1}, "is only for a shed"),
    ],
)
def test_a_frame_that_makes_no_sense_is_refused_by_name(changes, words):
    with pytest.raises(BadInput, match=words):
        analyse_frame(of_marks(**changes), [COLUMN, BEAM])
