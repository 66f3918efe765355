"""NBR 9062:2017 on lifting, hauling and stacking: 5.3.2, 5.3.3, 6.1, 10 and 11. In N, mm and MPa."""

from math import pi, radians, sqrt

from precast.calc.checks import Phase
from precast.codes import cranes
from precast.codes.nbr9062 import handling, lifting, stability, stacks
from tests.support.figures import approx, covers


def test_the_dynamic_coefficient_rises_to_14_when_adverse_but_not_on_the_road():
    phases = Phase.DEMOULDING, Phase.TRANSPORT
    assert [handling.dynamic_coefficient(phase) for phase in phases] == [1.3, 1.3]
    assert [handling.dynamic_coefficient(phase, adverse=True) for phase in phases] == [1.4, 1.3]
    assert (handling.BETA_A_DEVICES, handling.BETA_A_FAVOURABLE) == (3, 0.8)
    assert (handling.HEAVY_PIECE, handling.LARGE_MOULD_FACE) == (300e3, 50e6)


def test_handling_takes_a_load_factor_of_13():
    assert (handling.handling_moment(100, 1.4), handling.handling_force(100, 1.4)) == approx((182, 182))


def test_concrete_is_handled_from_15_mpa_or_21_if_prestressed():
    assert (handling.least_strength(False), handling.least_strength(True)) == (15, 21)


def test_a_columns_steel_works_at_half_its_yield_in_handling():
    assert handling.column_steel_limit(500) == 250


def test_a_column_is_designed_for_the_worse_of_a_400th_of_lean_and_the_least_moment():
    assert [handling.leaning_moment(10e6, 1e6, 8000, least) for least in (27e6, 33e6)] == [30e6, 33e6]


def test_a_plate_works_over_15_thicknesses_and_uncracked():
    assert [handling.working_strip(100, L, 2) for L in (2000, 6000)] == [1000, 1500]
    assert handling.uncracked_resistance(1, 1200, 100) == approx(0.85 * 2e6)


def test_loops_and_slings_have_their_figures():
    assert approx(pi / 4) == lifting.LEAST_SLING_ANGLE
    assert (lifting.A36_DIAMETERS, lifting.A36_YIELD, lifting.STRAND_YIELD) == ((10, 25), 250, 1710)
    assert lifting.STRAND_AREAS == {9.5: 55, 12.7: 99, 15.2: 140}


def test_a_loop_takes_its_share_over_the_sine_of_the_sling_up_to_upright():
    assert [lifting.device_force(10e3, radians(angle), 1.3, 3) for angle in (30, 90)] == approx([78e3, 39e3])
    assert [covers(lifting.device_force, 10e3, radians(angle), 1.3, 3) for angle in (0, 91)] == [False, False]


def test_each_of_a_loops_two_legs_takes_half():
    assert lifting.loop_resistance(1.9, 99, 1500, 0.7) == approx(395_010)
    assert lifting.leg_bond_length(1, 100e3, 10, 4, 1.25) == approx(50e3 / (pi * 25))


def test_a_leg_fits_upright_or_leaning_as_far_as_the_end_allows():
    lengths = [lifting.longest_leg(630, a, 30, radians(60)) for a in (130, 350, 1500)]
    assert lengths == approx([600, 640, 1200 / sqrt(3)])


def test_the_concrete_over_a_hole_crushes_or_tears_out():
    assert [lifting.hole_resistance(20, 1, 50, 400, e) for e in (300, 600)] == approx([240e3, 340e3])


def test_a_beam_is_slender_past_50_widths_or_500_by_depth():
    assert (stability.GREATEST_SPAN_RATIO, stability.GREATEST_DEPTH_RATIO) == (50, 500)
    assert (stability.span_ratio(10e3, 200), stability.depth_ratio(10e3, 2000, 200)) == (50, 500)
    assert (stability.AGAINST_CRACKING, stability.AGAINST_FAILURE) == (1, 1.5)


def test_a_beam_hung_from_its_ends_shifts_as_a_simple_span_does():
    assert stability.bow_share(20e3, 20e3) == approx(2 / 3)
    assert stability.bow_share(16e3, 20e3) == approx(0.64 - 1 / 3)
    assert stability.sideways_shift(1e5, 30e3, 1e9, 20e3, 20e3, 0) == approx(5 * 20e3**4 / (120 * 30e3 * 1e9))


def test_overhangs_lessen_the_shift():
    in_metres = 14**5 / 10 - 9 * 14**3 + 3 * 81 * 14 + 1.2 * 243
    assert stability.sideways_shift(1e5, 30e3, 1e9, 20e3, 14e3, 3e3) == approx(
        5 / (12 * 30e12 * 20e3) * in_metres * 1e15
    )


def test_thrust_softens_a_beam_until_eulers_load_leaves_almost_nothing():
    euler = pi**2 * 30e3 * 1e9 / 20e3**2
    assert [stability.modulus_under_thrust(30e3, share * euler, 20e3, 1e9) for share in (0.5, 2)] == approx([15e3, 30])


def test_a_top_flange_that_is_already_cracked_takes_no_sideways_moment():
    assert [stability.sideways_cracking_moment(3, top, 1e9, 400) for top in (2, -4)] == [25e6, 0]


def test_masts_safety_when_hanging():
    assert stability.failure_tilt(20, 200) == approx(0.2)
    assert stability.hanging_safety_against_failure(800, 0.2, 200, 20) == approx(160 / 80)


def test_masts_safety_on_a_truck_is_greatest_at_one_tilt_of_at_most_04():
    def safety(tilt):
        return stability.seated_safety(9000, tilt, 0.06, 1000, 2000, 50)

    best = stability.seated_failure_tilt(0.06, 1000, 2000, 50)
    assert safety(0.2) == approx(9000 * 0.14 / 750)
    assert safety(best) > max(safety(best - 1e-4), safety(best + 1e-4))
    assert stability.seated_failure_tilt(0.06, 100, 2000, 50) == 0.4


def test_a_stack_must_not_topple_under_a_tenth_of_its_weight():
    assert (stacks.toppling_safety(300, 4, 500), stacks.SAFETY_AGAINST_TOPPLING) == approx((1.5, 1.5))


def test_a_crane_keeps_its_margins():
    assert (cranes.WEIGHT_FACTOR, cranes.CHART_SHARE, cranes.WIND_KM_H) == (1.05, 0.85, 42)
    assert (cranes.UNTIED_FLOORS, cranes.UNTIED_HEIGHT) == (2, 12e3)
    assert [covers(cranes.usable_capacity, share, 1e4) for share in (-0.1, 0.5, 1, 1.01)] == [False, True, True, False]


def test_a_hook_reaches_as_high_as_its_boom_rises():
    assert [cranes.hook_reach(3e3, 25e3, radius, 2e3, 2.5e3) for radius in (13e3, 30e3)] == approx([20.5e3, 500])
