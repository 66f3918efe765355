"""NBR 9062:2017 on corbels, beam ends, column heads and sockets: 6.2, 7.3 to 7.5 and 7.7. In N, mm and MPa."""

import pytest

from precast.codes.nbr9062 import beam_ends, corbels, sockets
from precast.codes.nbr9062.corbels import Joint, Model, Seating, TieAnchorage
from precast.codes.nbr9062.regime import Regime
from precast.codes.nbr9062.sockets import Faces
from tests.support.figures import approx, covers

WELDED, FLAT, UPRIGHT = TieAnchorage.WELDED_BAR, TieAnchorage.FLAT_LOOPS, TieAnchorage.UPRIGHT_LOOPS


def test_a_corbels_model_changes_past_half_its_depth_and_past_the_whole():
    models = [corbels.model_of(a, 400) for a in (200, 201, 400, 401, 800)]
    assert models == ["very_short", "short", "short", "cantilever", "cantilever"]
    assert not covers(corbels.model_of, 801, 400)


@pytest.mark.parametrize(("regime", "factors"), [("factory", [1.0, 1.1, 1.1]), ("site", [1.1, 1.2, 1.2])])
def test_gamma_n_is_lower_only_where_the_permanent_load_governs(regime, factors):
    assert [corbels.additional_factor(Regime(regime), N_g, 100) for N_g in (101, 100, 99)] == factors


def test_the_seating_sets_the_horizontal_force():
    shares = {"dry": 0.8, "mortar": 0.5, "elastomer": 0.16, "ptfe": 0.08, "steel_steel": 0.25, "concrete_steel": 0.4}
    assert {seating: corbels.horizontal_force(seating, 1) for seating in Seating} == shares


def test_a_corbels_steel_works_at_no_more_than_435_mpa():
    assert [corbels.capped_yield(500, gamma_s) for gamma_s in (1.15, 1.1)] == approx([500 / 1.15, 435])


def test_a_very_short_corbel_holds_by_friction():
    assert [corbels.joint_friction(joint) for joint in (Joint.MONOLITHIC, Joint.ROUGH, Joint.SMOOTH)] == [1.4, 1, 0.6]
    assert corbels.friction_steel(435e3, 435, 1) == approx(800)


@pytest.mark.parametrize(("rho", "fck", "limit"), [(0.005, 40, 4.8), (0.02, 25, 0.243 * 25), (0.02, 50, 8)])
def test_its_shear_is_limited_by_its_steel_by_its_concrete_and_by_8_mpa(rho, fck, limit):
    assert corbels.friction_limit(rho, 400, fck, fck) == approx(limit)


def test_a_short_corbel_is_a_strut_and_a_tie():
    assert corbels.strut_and_tie_steel(300, 400, 435e3, 435) == approx(850)
    lever, depth, reach = 0.9 * 400, 0.2 * 400, 270
    assert corbels.strut_stress(360e3, reach, 300, 400) == approx(360e3 * 450 / lever / (300 * depth))
    assert corbels.textbook_limit(1, 30) == 6


def test_a_corbel_has_least_amounts_of_steel():
    assert corbels.least_tie(40, 500, 250, 400) == approx(320)
    assert [corbels.tie_steel(A_sv, 43_500, 435, 320) for A_sv in (100, 500)] == [320, 600]
    assert [corbels.STITCHING_SHARE[model] for model in Model] == [0.5, 0.4, 0]
    assert [corbels.stitching_steel(0.4, A_sv, 400, 300) for A_sv in (100, 1000)] == approx([0.45, 1])
    assert corbels.least_stirrups(300, 400) == approx(180)


def test_the_pad_keeps_clear_of_the_ties_anchorage():
    ties = (WELDED, 16), (FLAT, 19.9), (FLAT, 20), (UPRIGHT, 16)
    assert [corbels.edge_diameters(*tie) for tie in ties] == [1, 3.5, 5, 4]
    assert [corbels.least_outer_height(400, a_2) for a_2 in (60, 250)] == [140, 0]


def test_a_corbels_bars_suit_its_least_dimension():
    assert [corbels.thickest_tie(tie, 120, 400) for tie in (WELDED, FLAT, UPRIGHT)] == [20, 15, 15]
    assert [corbels.thickest_tie(tie, 400, 400) for tie in (WELDED, FLAT, UPRIGHT)] == [25, 25, 16]
    assert [corbels.widest_tie_spacing(tie, 20, 350) for tie in (WELDED, FLAT)] == [350, 300]
    assert corbels.widest_tie_spacing(WELDED, 10, 350) == 200
    assert (corbels.thickest_stitching(150, 400), corbels.WIDEST_STITCHING) == (10, 100)


def test_a_dapped_end_hangs_within_a_quarter_of_the_beams_depth():
    assert (beam_ends.hanger_zone(800), beam_ends.LOOSE_HANGER_SHARE) == (200, 0.4)
    assert beam_ends.stitching_reach(400) == 600


def test_a_plain_end_has_a_tie_and_stitching():
    assert beam_ends.plain_end_tie(120e3, 20e3, 400) == approx(300)
    assert beam_ends.plain_end_stitching(128e3, 400) == 40


def test_a_hollow_column_has_a_thicker_wall_against_rainwater():
    assert (beam_ends.thinnest_wall(False), beam_ends.thinnest_wall(True)) == (75, 125)
    assert approx(2 / 3) == beam_ends.TOP_THIRD_SHARE


def embedment(faces, e, N_d=1e6, h=500):
    return sockets.least_embedment(Faces(faces), N_d, sockets.largeness(e * abs(N_d) * h, N_d, h), h)


@pytest.mark.parametrize(
    ("faces", "small", "large"), [("smooth", 750, 1000), ("rough", 750, 1000), ("keyed", 600, 800)]
)
def test_a_sockets_embedment_grows_from_an_eccentricity_of_015_to_2(faces, small, large):
    found = [embedment(faces, e) for e in (0, 0.15, 1.075, 2, 5)]
    assert found == approx([small, small, (small + large) / 2, large, large])


def test_an_embedment_is_at_least_40_cm_and_twice_the_side_in_tension():
    assert embedment("keyed", 0, h=300) == 400
    assert [embedment("keyed", 0, N_d) for N_d in (-1, 0, 1)] == [1000, 800, 600]


def test_a_sockets_walls_and_faces_have_their_figures():
    assert (sockets.THINNEST_WALL, sockets.THINNEST_BASE, sockets.least_wall_steel(200)) == (150, 200, 500)
    assert (sockets.STUDY_FROM, sockets.PINNED_BEAMS_FACTOR) == (1800, 1.2)
    assert sockets.FRICTION == {"smooth": (0, 0.3), "rough": (0.3, 0.6)}


def test_a_rough_socket_at_large_eccentricity_follows_7_7_3_1():
    t = (0.1 * 800 - 0.75 * 0.6 * 400) / 1.36
    front = (400e6 - 200e3 * (0.25 * 400 + 0.6 * t) + 40e3 * (800 - t)) / (0.8 * 800 + 0.6 * 400)
    assert sockets.friction_lever(80, 0.6, 400, 100) == approx(t)
    assert sockets.front_force(400e6, 200e3, 40e3, 100, 0.6, t, 800, 80, 400) == approx(front)
    assert sockets.base_force(200e3, 0.6, 40e3) == approx(176e3 / 1.36)


def test_a_keyed_socket_follows_7_7_4():
    assert sockets.keyed_front_force(200e6, 50e3, 800, 400e3, 600) == approx(360e6 / 1560)
    assert sockets.keyed_rear_force(200e6, 50e3, 800, 400e3, 600) == approx(144e6 / 378)
    assert sockets.keyed_base_force(400e3) == approx(80e3)


def test_no_wall_or_base_is_pulled_by_the_column():
    assert sockets.front_force(0, 200e3, 0, 100, 0, 0, 800, 80, 400) == sockets.base_force(-1e3, 0.6, 0) == 0
    assert sockets.keyed_front_force(0, 0, 800, -400e3, 600) == sockets.keyed_rear_force(0, 0, 800, 400e3, 600) == 0
    assert sockets.keyed_base_force(-400e3) == 0


def test_the_front_wall_bears_on_a_fifth_of_its_depth_at_04_fcd():
    assert (sockets.wall_pressure(640e3, 800, 400), sockets.wall_pressure_limit(25)) == approx((10, 10))


def test_hangers_lift_at_most_half_the_load_off_the_base():
    assert [sockets.relieved_base_force(700e3, A_s, 400, 800e3) for A_s in (500, 5000)] == [500e3, 300e3]
    assert sockets.relieved_base_force(100e3, 5000, 400, 800e3) == 0


def test_two_walls_share_a_sockets_steel():
    assert sockets.horizontal_steel(400e3, 400) == 500
    assert sockets.upright_steel(200e6, 50e3, 800, 600, 80e3, 400) == approx(1100)
