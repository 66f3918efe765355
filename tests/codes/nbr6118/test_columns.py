"""NBR 6118:2014 on columns and footings: 13.2.3, 15, 17.3.5.3, 18.4, 21.2 and 22.6. In N, mm and MPa."""

from math import e, sqrt

from precast.codes.nbr6118 import columns, footings, local_pressure
from tests.support.figures import approx, covers


def test_a_column_has_its_least_sizes_and_a_further_factor_under_19_cm():
    assert (columns.LEAST_SIDE, columns.LEAST_AREA, columns.WALL_RATIO) == (140, 36_000, 5)
    assert [columns.narrow_column_factor(b) for b in (140, 190, 300)] == approx([1.25, 1, 1])


def test_each_method_has_its_greatest_slenderness():
    limits = columns.APPROXIMATE_CURVATURE_SLENDERNESS, columns.OWN_CURVE_SLENDERNESS, columns.GREATEST_SLENDERNESS
    assert limits == (90, 140, 200)
    assert (columns.LIGHT_AXIAL_RATIO, columns.GAMMA_F3, columns.OWN_CURVE_PEAK) == (0.1, 1.1, 1.1)
    assert [columns.effective_length(3000, 500, h) for h in (200, 600)] == [2700, 3000]


def test_the_shape_of_the_moments_sets_alpha_b():
    assert [columns.braced_moment_factor(100, M_B) for M_B in (100, 0, -100)] == approx([1, 0.6, 0.4])
    assert [columns.cantilever_moment_factor(100, M_C) for M_C in (0, 50, 150)] == approx([0.85, 0.9, 1])


def test_second_order_effects_start_between_35_and_90():
    assert [columns.slenderness_threshold(e_1, 1, 400, 0.8) for e_1 in (0, 800, 4000)] == approx([35, 62.5, 90])
    assert columns.least_moment(1e6, 400) == approx(27e6)


def test_approximate_curvature_adds_a_tenth_of_the_length_squared():
    assert [columns.approximate_curvature(500, nu) for nu in (0.2, 0.75)] == approx([1e-5, 0.8e-5])
    assert [columns.total_moment(0.6, M_1d, 1e6, 5000, 1e-5) for M_1d in (30e6, 100e6)] == approx([43e6, 100e6])


def test_approximate_stiffness_gives_the_moment_that_it_assumed():
    moment = columns.total_moment_by_stiffness(0.9, 30e6, 1e6, 6000, 300)
    slenderness_squared, kappa_over_nu = 12 * (6000 / 300) ** 2, 32 * (1 + 5 * moment / (300 * 1e6))
    assert moment == approx(0.9 * 30e6 / (1 - slenderness_squared / (120 * kappa_over_nu)))
    assert columns.total_moment_by_stiffness(0.4, 30e6, 1e6, 2000, 300) == 30e6


def test_a_slender_column_is_amplified_until_it_buckles():
    assert (columns.euler_load(30e3, 1e9, 10e3), columns.buckling_ratio(1.5e6, 10e3, 30e12)) == approx((3e6, 0.5))
    assert columns.creep_moment(1e6, 20, 10, 2, 1e6, 3e6) == approx(30e6 * (e - 1))
    assert columns.amplified_moment(40, 10, 0.75) == 200
    assert not covers(columns.amplified_moment, 40, 10, 1.5)


def test_two_moments_interact_by_the_power_12():
    assert columns.biaxial_interaction(50, 100, 30, 120) == approx(0.5**1.2 + 0.25**1.2)


def test_a_columns_steel_lies_between_04_and_8_percent():
    assert [columns.least_steel(N_d, 400, 1e5) for N_d in (1e5, 2e6)] == approx([400, 750])
    assert columns.greatest_steel(1e5) == 8000


def test_ties_are_spaced_by_the_side_the_bar_and_their_own_size():
    cases = (400, 20, 5, 500), (150, 20, 5, 500), (400, 10, 5, 500), (400, 8, 5, 250), (400, 8, 5, 251)
    assert [columns.greatest_tie_spacing(*case) for case in cases] == [200, 150, 120, 192, 96]
    assert columns.greatest_tie_spacing(400, 25, 5, 500) == 180
    assert [columns.greatest_tie_spacing(400, 20, phi_t, 600) for phi_t in (5, 4.9)] == approx([200, 7.5 * 4.9**2])
    assert (columns.THINNEST_TIE, columns.WIDEST_BAR_SPACING, columns.TIE_REACH_IN_DIAMETERS) == (5, 400, 20)


def test_frames_do_not_sway_under_a_limit_that_grows_to_three_storeys():
    assert [columns.instability_limit(n) for n in (1, 2, 3, 4)] == approx([0.3, 0.4, 0.5, 0.5])


def test_a_loaded_area_counts_up_to_2_to_1_and_spreads_in_its_own_shape():
    assert local_pressure.loaded_area(100, 500) == local_pressure.loaded_area(500, 100) == 20_000
    assert local_pressure.spread_area(20_000, 400, 100, 600, 200) == 180_000
    assert [local_pressure.local_resistance(1e4, A_c1, 20) for A_c1 in (4e4, 16e4)] == approx([400e3, 660e3])
    assert [local_pressure.splitting_force(100e3, a_0, 400) for a_0 in (100, 500)] == approx([22.5e3, 0])


def test_a_footing_has_its_least_sizes_weight_and_contact():
    assert approx((600, 200, 2 / 3)) == (footings.LEAST_SIDE, footings.LEAST_DEPTH, footings.LEAST_CONTACT)
    assert [footings.soil_load(footings.OWN_WEIGHT_FACTOR, 100, W) for W in (2, 8)] == [105, 108]


def test_a_footing_overhangs_equally_and_is_rigid_from_a_third():
    assert footings.base_side(2000 * 1700, 500, 200) == approx(1700)
    assert footings.base_side(2e6, 300, 300) == approx(sqrt(2e6))
    assert footings.rigid_depth((2000 - 500) / 2) == (2000 - 500) / 3


def test_a_load_at_the_edge_of_the_kern_doubles_the_pressure():
    assert footings.corner_pressure(3e6, 3e6 * 2000 / 6, 0, 2000, 1500) == approx(2)
    assert footings.corner_pressure(3e6, 0, 3e6 * 1500 / 6, 2000, 1500) == approx(2)


def test_a_footing_bends_as_a_cantilever_from_inside_the_column():
    assert footings.section_reach(750, 400) == 810
    assert footings.soil_moment(0.2, 0.2, 800, 1500) == approx(300 * 800 * 400)
    assert footings.base_steel(1.4, 85e6, 500, 400) == approx(700)
