"""The beam weighs 4.5 kN/m over 7.5 m, and the column 3.75 kN/m over 5.5 m. Every figure is worked by hand."""

import pytest

from precast.design.handling.situations import situations_of
from tests.support.marks import ANCHOR, bars, beam, check_of, checks_of, column, rectangle, slab

DESIGN = 1.3 * 1.3


def moment(mark, phase, where):
    return check_of(mark, "handling_bending", phase, where).demand / 1e6


def test_on_its_supports_a_beam_takes_its_weight_times_both_factors():
    assert moment(beam(), "storage", "sagging") == pytest.approx(DESIGN * 33.75 * (7.5 - 4 * 1.5) / 8)
    assert moment(beam(), "transport", "hogging") == pytest.approx(DESIGN * 4.5 * 1.5**2 / 2)
    assert check_of(beam(), "handling_shear").demand == pytest.approx(DESIGN * 4.5 * 2250)


def test_inclined_slings_push_above_the_centroid_and_add_to_the_sag():
    thrust = 16.875 / 3**0.5
    assert moment(beam(), "demoulding", "sagging") == pytest.approx(DESIGN * (6.328125 + thrust * 0.3))
    assert moment(beam(sling_angle_deg=90), "demoulding", "sagging") == pytest.approx(DESIGN * 6.328125)
    assert check_of(beam(), "sling_compression").demand == pytest.approx(DESIGN * thrust * 1e3 * 4 / 180_000)


def test_each_phase_resists_with_the_strength_of_its_own_age():
    mark = beam(transport_strength_mpa=30, erection_strength_mpa=40)
    resisted = [check_of(mark, "handling_bending", phase).limit for phase in ("storage", "transport", "erection")]
    assert resisted == pytest.approx([278.55e6, 290.44e6, 297.37e6], rel=1e-4)


@pytest.mark.parametrize(("strength", "status"), [(14.9, "fail"), (15, "pass"), (None, "unverified")])
def test_reinforced_concrete_is_not_moved_under_15_mpa(strength, status):
    assert [check.status for check in checks_of(beam(release_strength_mpa=strength), "least_strength")] == [status] * 3


@pytest.mark.parametrize(
    ("mark", "coefficients"),
    [
        (beam(rigging={"adverse": True}), [1.4, 1.4, 1.3, 1.4]),
        (slab(length_mm=12_500, section=rectangle(4000, 160)), [1.3] * 4),
        (slab(length_mm=12_600, section=rectangle(4000, 160)), [1.4, 1.4, 1.3, 1.4]),
        (beam(weight_kn=300, rigging={"beta_a": 1.15}), [1.3] * 4),
        (beam(weight_kn=301, rigging={"beta_a": 1.15}), [1.15, 1.15, 1.3, 1.15]),
    ],
)
def test_beta_a_rises_when_adverse_and_may_fall_only_over_300_kn(mark, coefficients):
    assert [situation.beta_a for situation in situations_of(mark)] == coefficients
    ratio = moment(mark, "storage", "hogging") / moment(mark, "transport", "hogging")
    assert ratio == pytest.approx(coefficients[1] / 1.3)


def test_the_truck_and_the_yard_may_have_supports_of_their_own():
    mark = beam(truck={"position_mm": 500}, storage={"position_mm": 0, "far_position_mm": 2000})
    assert moment(mark, "transport", "sagging") == pytest.approx(DESIGN * 33.75 * 5.5 / 8)
    assert moment(mark, "storage", "hogging") == pytest.approx(DESIGN * 9)
    assert moment(mark, "erection", "hogging") == moment(beam(), "erection", "hogging")


def test_a_mirrored_piece_gives_the_same_figures():
    def figures(near, far, block):
        blocks = [{"position_mm": block, "volume_m3": 0.2}]
        mark = beam(loop_position_mm=near, rigging={"far_position_mm": far}, blocks=blocks)
        return [
            check.demand for id in ("handling_bending", "handling_shear", "loop_bond") for check in checks_of(mark, id)
        ]

    assert figures(1000, 2000, 500) == pytest.approx(figures(2000, 1000, 7000))


def test_a_piece_tips_when_its_centre_of_gravity_is_past_a_loop():
    mark = beam(loop_position_mm=3000, blocks=[{"position_mm": 0, "volume_m3": 0.5}])
    assert check_of(mark, "balance").status == "fail"
    assert check_of(mark, "handling_bending").status == "unverified"


def test_a_column_is_stood_up_on_its_foot_and_upper_loop():
    foot = 20.625 * (4.35 - 2.75) / 4.35
    assert moment(column(), "erection", "being stood up, sagging") == pytest.approx(DESIGN * foot**2 / 7.5)


@pytest.mark.parametrize(("position", "status"), [(2250, "fail"), (2300, "pass")])
def test_a_long_column_keeps_its_steel_under_half_of_fyk(position, status):
    mark = column(length_mm=14_000, bottom_bars=bars(2, 16), top_bars=bars(2, 16), loop_position_mm=position)
    check = check_of(mark, "column_steel_stress", "demoulding", "sagging")
    assert (check.limit, check.status) == (250, status)
    assert check.demand == pytest.approx(1.3 * 52.5e3 * (14_000 - 4 * position) / 8 / (402 * 0.93 * 449), rel=0.02)


def test_a_piece_under_its_cracking_moment_has_no_cracks_and_one_over_it_has():
    assert check_of(beam(), "handling_cracking").demand == 0
    assert check_of(beam(length_mm=14_000, loop_position_mm=300), "handling_cracking").demand > 0.1


def test_with_no_top_bars_a_long_overhang_breaks():
    mark = beam(top_bars=[], length_mm=12_000, loop_position_mm=4000)
    assert check_of(mark, "handling_bending", "storage", "hogging").status == "fail"


def test_loose_slings_may_leave_a_beam_on_its_outer_or_its_inner_loops():
    mark = beam(loop_position_mm=800, sling_angle_deg=90, rigging={"points": 4, "inner_position_mm": 3000})
    assert moment(mark, "demoulding", "sagging") == pytest.approx(DESIGN * 33.75 * (7.5 - 3.2) / 8)
    assert moment(mark, "demoulding", "on the inner loops, hogging") == pytest.approx(DESIGN * 4.5 * 9 / 2)


def test_a_slab_on_two_loops_hangs_across_from_its_axis():
    assert check_of(slab(rigging=None), "cross_bending").demand == pytest.approx(DESIGN * 9600 * 1200 / 8)


def test_a_wide_thin_panel_needs_cross_bars_to_be_tilted_up():
    def tilted(**changes):
        mark = slab(kind="panel", section=rectangle(3000, 120), posture="on_edge", **changes)
        return check_of(mark, "cross_bending", "erection", "being tilted up")

    assert tilted().missing == ("cross_bars",)
    assert tilted(cross_bars={"diameter_mm": 8, "spacing_mm": 150}).status == "pass"
    weak = tilted(cross_bars={"diameter_mm": 5, "spacing_mm": 300})
    assert (weak.status, weak.demand) == ("fail", pytest.approx(DESIGN * 18_000 * 3000 / 8))


def test_a_panel_hanging_on_edge_bends_in_its_own_plane():
    mark = slab(kind="panel", posture="on_edge", standing={"device": ANCHOR})
    upright = check_of(mark, "handling_bending", "erection", "hanging on edge, on edge, hogging")
    assert upright.demand == pytest.approx(DESIGN * 4.8 * 800**2 / 2)
    assert upright.limit > 5 * check_of(mark, "handling_bending", "erection", "sagging").limit


def test_an_opening_takes_its_share_of_a_slabs_resistance():
    mark = slab(openings=[{"position_mm": 2000, "length_mm": 400, "width_mm": 300}])
    assert check_of(mark, "opening", "service").limit == pytest.approx(
        0.75 * check_of(slab(), "bending", "service").limit
    )


@pytest.mark.parametrize(
    ("position", "size", "status"), [(3750, 120, "pass"), (3750, 125, "unverified"), (900, 100, "unverified")]
)
def test_only_a_small_web_hole_far_from_the_supports_needs_no_check(position, size, status):
    mark = beam(openings=[{"position_mm": position, "length_mm": size, "width_mm": size, "offset_mm": -50}])
    assert check_of(mark, "opening", "service").status == status
