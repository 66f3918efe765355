import pytest

from precast.design.settings import DesignSettings
from tests.support.marks import ANCHOR, HOLE, SHAPES, beam, check_of, checks_of, column, rectangle, slab, strands

SIN_60 = 3**0.5 / 2
ROPE = {"material": "wire_rope", "diameter_mm": 16}


def load_on_loop(mark):
    return check_of(mark, "loop_strength").demand * SIN_60 / 3.9


def test_two_strands_of_a_factory_loop_resist_409_kn_and_need_46_cm():
    assert check_of(beam(), "loop_strength").limit == pytest.approx(2 * 1.9 * 99 * 1710 / 1.1 * 0.7)
    assert check_of(beam(), "loop_bond").demand == pytest.approx(456.4, abs=0.1)


def test_the_plants_settings_change_what_a_loop_resists():
    cautious = DesignSettings.read({"loops": {"strand_bend": 0.35, "strand_bond": 0.6}})
    assert check_of(beam(), "loop_strength", settings=cautious).limit == pytest.approx(204_687, rel=1e-4)
    assert check_of(beam(), "loop_bond", settings=cautious).demand == pytest.approx(912.8, abs=0.2)


@pytest.mark.parametrize(
    ("rigging", "share"),
    [
        ({"points": 4}, 1 / 2),
        ({"points": 4, "equalised": True}, 1 / 4),
        ({"points": 8, "inner_position_mm": 1600}, 1 / 2),
        ({"points": 8, "equalised": True, "inner_position_mm": 1600}, 1 / 8),
    ],
)
def test_only_two_points_count_unless_the_rigging_equalises(rigging, share):
    assert load_on_loop(slab(rigging=rigging)) == pytest.approx(19_200 * share)


def test_the_loop_nearer_the_centre_of_gravity_carries_more():
    assert load_on_loop(beam(rigging={"far_position_mm": 2500})) == pytest.approx(33_750 * 2250 / 3500)
    assert load_on_loop(beam(blocks=[{"position_mm": 1500, "volume_m3": 0.2}])) == pytest.approx(16_875 + 5000)


def test_corbels_pull_the_centre_of_gravity_towards_the_head():
    corbel = {"name": "C1", "level_mm": 4550, "length_mm": 400, "a_mm": 200, "d_mm": 350, "b_mm": 300, "h_mm": 400}
    mark = column(corbels=[corbel | {"outer_h_mm": 400}], sling_angle_deg=60)  # 1.2 kN, right under the upper loop
    assert load_on_loop(mark) == pytest.approx(20_625 / 2 + 1200)


def test_an_opening_off_the_axis_loads_the_other_row():
    hole = {"position_mm": 2000, "length_mm": 1000, "width_mm": 400, "offset_mm": 300}
    mark = slab(openings=[hole], rigging={"points": 4, "equalised": True, "side_distance_mm": 200})
    assert load_on_loop(mark) == pytest.approx(17_600 / 2 * (0.5 + 300 / 11 / 800))


@pytest.mark.parametrize(
    ("changes", "longest"),
    [
        ({"sling_angle_deg": 90}, 575),
        ({}, 575 / SIN_60),
        ({"loop_position_mm": 200}, 575),
        ({"sling_angle_deg": 20}, 575 * 2**0.5),
        ({"openings": [{"position_mm": 1500, "length_mm": 100, "width_mm": 100}]}, 0),
    ],
)
def test_legs_fit_upright_or_leaning_with_a_lawful_sling(changes, longest):
    assert check_of(beam(**changes), "loop_fit").limit == pytest.approx(longest)


def test_a_double_t_is_lifted_over_its_ribs_and_not_by_its_flange():
    assert check_of(beam(kind="slab", section=SHAPES[3], loop_embedment_mm=400), "loop_fit").status == "fail"
    over_ribs = beam(kind="slab", section=SHAPES[3], loop_embedment_mm=400, rigging={"points": 4})
    assert check_of(over_ribs, "loop_fit").status == "pass"
    assert check_of(over_ribs, "loop_splitting").limit == pytest.approx(80)


@pytest.mark.parametrize(
    ("changes", "missing"),
    [
        ({}, ()),
        ({"rigging": {"side_distance_mm": 54}}, ()),
        ({"rigging": {"side_distance_mm": 53}}, ("method",)),
        ({"stirrups": None}, ("stirrups",)),
    ],
)
def test_splitting_is_met_inside_stirrups_three_diameters_from_a_face(changes, missing):
    check = check_of(beam(**changes), "loop_splitting")
    assert (check.missing, check.status) == (missing, "unverified" if missing else "pass")


def test_wire_rope_and_clamps_are_unverified_without_a_certificate():
    for device in (ROPE, {"material": "clamp"}):
        assert check_of(beam(loop=device), "loop_strength").missing == ("loop.rated_load_kn",)
        rated = [check_of(beam(loop=device | {"rated_load_kn": load}), "loop_strength").status for load in (25.3, 25.4)]
        assert rated == ["fail", "pass"]  # 1.3 × 16.875 / sin 60° = 25.33 kN


def test_a_clamp_has_nothing_cast_in():
    assert not checks_of(beam(loop={"material": "clamp"}), "loop_bond") + checks_of(
        beam(loop={"material": "clamp"}), "loop_fit"
    )


def test_an_anchor_is_held_to_its_line_in_the_catalogue():
    assert check_of(slab(), "loop_strength", settings=DesignSettings()).missing == ("settings.anchors",)
    assert check_of(slab(release_strength_mpa=14), "anchor_concrete").status == "fail"
    assert check_of(slab(loop_position_mm=69), "loop_splitting").status == "fail"
    assert check_of(slab(section=rectangle(1200, 109)), "loop_fit").status == "fail"


def test_a_hole_near_the_top_tears_out():
    f_ctd = 0.21 * 21 ** (2 / 3) / 1.3
    check = check_of(beam(loop=HOLE, loop_embedment_mm=100), "loop_strength")
    assert (check.limit, check.status) == (pytest.approx(2 * f_ctd * 300 * 75), "fail")


@pytest.mark.parametrize(
    ("changes", "status"),
    [
        ({"standing": None}, "unverified"),
        ({"standing": {"position_mm": 0}}, "unverified"),
        ({"standing": {"device": strands(2), "embedment_mm": 400}}, "unverified"),
        ({"standing": {"device": strands(1), "position_mm": 0, "embedment_mm": 800}}, "pass"),
        ({"standing": {"device": HOLE}}, "pass"),
        ({"standing": None, "loop": HOLE, "loop_embedment_mm": 250}, "pass"),
        ({"standing": {"device": ANCHOR}}, "fail"),
    ],
)
def test_a_side_loop_is_not_made_to_stand_a_column_up(changes, status):
    check = check_of(column(**changes), "standing_device")
    assert check.status == status
    assert check.demand in (None, pytest.approx(3.9 * 20_625))


def test_a_loop_in_the_head_needs_bond_for_the_whole_weight():
    mark = column(standing={"device": strands(1), "position_mm": 0, "embedment_mm": 600})
    assert check_of(mark, "loop_bond", "erection", "being stood up").demand == pytest.approx(683.2, abs=0.3)


def test_edge_anchors_take_a_quarter_sideways_and_then_half_along_the_sling():
    forces = checks_of(slab(kind="panel", posture="on_edge", standing={"device": ANCHOR}), "standing_device")
    assert [check.demand for check in forces] == pytest.approx([3.9 * 4800, 3.9 * 9600 / SIN_60])
    assert [check.limit for check in forces] == [36_000, 75_000]
