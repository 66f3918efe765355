"""NBR 6118:2014 on bending, shear, torsion, cracks and deflection: 14.6, 17 and 18.3. In N, mm and MPa."""

from math import pi, sqrt

import pytest

from precast.codes.nbr6118 import beams, bending, cracking, deflection, shear, torsion
from tests.support.figures import approx, covers

THIRTY_DEGREES = pi / 6


def test_a_span_reaches_into_each_support_by_half_its_width_or_03_h():
    assert [beams.effective_span(4000, *widths, 500) for widths in ((200, 600), (600, 200))] == [4250, 4250]


def test_a_flange_counts_a_tenth_of_the_length_between_zero_moments():
    assert [beams.flange_overhang(5000, there) for there in (300, 900)] == [300, 500]
    assert (beams.ZERO_MOMENT_SHARES, beams.LEAST_WIDTH) == ((1, 0.75, 0.6), 120)


def test_a_third_of_the_steel_goes_into_a_support_or_a_quarter_if_it_hogs():
    assert [beams.share_into_support(hogging, 100) for hogging in (50, 51)] == approx([1 / 3, 1 / 4])


@pytest.mark.parametrize(
    ("fck", "depth", "stress", "limit"), [(30, 0.8, 0.85, 0.45), (50, 0.8, 0.85, 0.45), (70, 0.75, 0.765, 0.35)]
)
def test_the_stress_block_shrinks_above_c50(fck, depth, stress, limit):
    found = bending.block_depth_factor(fck), bending.block_stress(1, fck), bending.ductility_limit(fck)
    assert found == approx((depth, stress, limit))


def test_a_block_balances_its_steel_and_its_moment():
    moment = 20 * 200 * 100 * (500 - 50)
    assert bending.block_moment(20, 0.8, 125, 200, 500) == bending.resisting_moment(1000, 400, 500, 0.8, 125) == moment
    assert bending.neutral_axis_for(moment, 20, 0.8, 200, 500) == approx(125)
    assert bending.flange_moment(1e5, 500, 100) == 45e6


def test_a_block_lies_within_the_effective_depth():
    assert [covers(bending.resisting_moment, 1000, 400, 500, 0.8, x) for x in (0, 500, 501)] == [True, True, False]
    assert [covers(bending.neutral_axis_for, M, 20, 0.8, 200, 500) for M in (0, 500e6)] == [True, True]
    assert not covers(bending.neutral_axis_for, 501e6, 20, 0.8, 200, 500)


def test_compression_steel_works_at_its_strain_until_it_yields():
    assert [bending.compression_stress(200e3, 0.0035, 100, d_2, 435) for d_2 in (50, 20)] == approx([350, 435])


def test_a_beams_steel_lies_between_015_and_4_percent():
    assert (bending.least_steel(1e5), bending.greatest_steel(1e5), bending.least_moment(1e7, 4)) == (150, 4000, 32e6)
    assert [bending.skin_steel(b) for b in (300, 800)] == approx([0.3, 0.5])


def test_bars_leave_room_for_themselves_and_the_stone():
    gaps = [bending.clear_gaps(*sizes) for sizes in ((10, 10), (25, 10), (10, 50))]
    assert gaps == [(20, 20), (25, 25), (60, 25)]


def test_model_i_has_its_struts_and_its_concretes_share():
    assert shear.strut_resistance(25, 20, 200, 500) == approx(0.27 * 0.9 * 2e6)
    assert shear.concrete_share(1.5, 200, 500) == approx(90e3)
    assert [shear.compressed_share(90e3, M_0, 100) for M_0 in (50, 150)] == [135e3, 180e3]
    assert [shear.shear_resistance(90e3, V_sw, 486e3) for V_sw in (100e3, 500e3)] == [190e3, 486e3]


def test_stirrups_carry_what_the_concrete_does_not_over_09_d():
    assert shear.stirrups_share(0.5, 500, 400) == approx(90e3)
    assert [shear.stirrups_needed(V, 90e3, 500, 400) for V in (50e3, 180e3)] == approx([0, 0.5])
    assert [shear.stirrup_stress(f_ywk, 1.15) for f_ywk in (500, 600)] == approx([500 / 1.15, 435])
    assert shear.least_stirrups(2.5, 500, 200) == approx(0.2)


def test_model_ii_flattens_the_struts_and_loses_the_concretes_share():
    assert shear.inclined_strut_resistance(25, 20, 200, 500, THIRTY_DEGREES) == approx(0.54 * 0.9 * 2e6 * sqrt(3) / 4)
    assert [shear.falling_share(100, V, 500) for V in (50, 100, 300, 500, 600)] == [100, 100, 50, 0, 0]
    needed = [shear.inclined_stirrups_needed(V, 90e3, 500, 400, THIRTY_DEGREES) for V in (50e3, 180e3)]
    assert needed == approx([0, 0.5 / sqrt(3)])
    assert shear.inclined_shift(500, THIRTY_DEGREES) == approx(250 * sqrt(3))


def test_the_moment_diagram_shifts_by_half_the_depth_to_the_whole():
    assert [shear.shift(V, 100, 600) for V in (50, 100, 150, 300)] == [600, 600, 600, 450]
    assert shear.shift(300, 0, 600) == 300


@pytest.mark.parametrize(("effort", "shallow", "deep"), [(0.67, 240, 300), (0.671, 120, 200)])
def test_stirrups_close_up_past_67_percent_of_the_struts(effort, shallow, deep):
    assert [shear.greatest_stirrup_spacing(effort, 1, d) for d in (400, 1000)] == approx([shallow, deep])


@pytest.mark.parametrize(("effort", "shallow", "deep"), [(0.2, 400, 800), (0.201, 240, 350)])
def test_their_legs_close_up_past_20_percent(effort, shallow, deep):
    assert [shear.greatest_leg_spacing(effort, 1, d) for d in (400, 1000)] == approx([shallow, deep])


def test_the_tubes_wall_is_area_over_perimeter_unless_the_corner_bars_lie_deeper():
    thick = torsion.equivalent_tube(300, 600, 40)
    assert (thick, thick.perimeter) == ((100, 200, 500), 1400)
    assert torsion.equivalent_tube(200, 600, 40) == (75, 120, 520)
    assert torsion.equivalent_tube(120, 600, 40) == (40, 40, 520)
    assert [covers(torsion.equivalent_tube, b, 600, 40) for b in (80, 81)] == [False, True]


def test_a_tube_resists_by_struts_stirrups_and_bars():
    assert torsion.strut_torque(25, 20, 1e5, 100, THIRTY_DEGREES) == approx(0.5 * 0.9 * 2e8 * sqrt(3) / 2)
    assert torsion.torsion_stirrups(40e6, 1e5, 400, THIRTY_DEGREES) == approx(0.5 / sqrt(3))
    assert torsion.torsion_bars(40e6, 1e5, 400, THIRTY_DEGREES) == approx(0.5 * sqrt(3))
    assert [torsion.least_torsion_bars(2.5, f_ywk, 100) for f_ywk in (250, 600)] == approx([0.2, 0.1])
    assert torsion.GREATEST_BAR_SPACING == 350


def test_the_cracking_moment_goes_by_the_shape():
    shapes = "rectangle", "i", "inverted_t", "t", "double_t"
    assert [cracking.shape_factor(shape) for shape in shapes] == [1.5, 1.3, 1.3, 1.2, 1.2]


def test_a_cracked_section_balances_about_its_axis():
    assert cracking.cracked_axis(10, 250, 500, 200) == approx(100)  # 200·100²/2 = 2500·400
    assert cracking.flanged_cracked_axis(2500, 2500 * 500, 200) == approx(100)
    inertia = 200 * 100**3 / 3 + 2500 * 400**2 + 1000 * 60**2
    assert cracking.cracked_inertia(200, 100, 10, 250, 500, 100, 40) == approx(inertia)
    assert cracking.flanged_cracked_inertia(0, 800, 200, 60, 100) == approx(600 * (100**3 - 40**3) / 3)


def test_a_crack_is_the_narrower_of_two_estimates():
    widths = [cracking.crack_width(20, 2, 210, 3, rho) for rho in (0.01, 0.04)]
    assert widths == approx([0.8e-3 * 210, 0.8e-3 * 145])
    assert cracking.REACH_IN_DIAMETERS == 7.5


def test_stiffness_falls_with_the_cube_of_the_cracking_moments_share():
    assert [deflection.equivalent_stiffness(1, 10, M_a, 800, 160) for M_a in (5, 10, 20)] == approx([800, 800, 240])
    assert deflection.equivalent_stiffness(1, 10, 20, 800, 900) == 800
    assert deflection.midspan_deflection(10, 6000, 1e13) == approx(16.875)


def test_creep_is_measured_in_months_and_ends_at_2():
    assert [deflection.time_factor(30 * months) for months in (1, 10)] == approx([0.68, 1.36], abs=0.005)
    assert [deflection.time_factor(30 * months) for months in (70, 71, 600)] == approx([2, 2, 2], abs=0.001)
    assert [deflection.creep_factor(2, xi_0, 1000, 200, 500) for xi_0 in (0.5, 2.1)] == approx([1, 0])
    assert deflection.long_term_deflection(10, 1.5) == 25


def test_deflection_and_camber_have_their_limits():
    assert (deflection.TOTAL_SPANS, deflection.LIVE_SPANS, deflection.CAMBER_SPANS) == (250, 350, 350)
    assert [deflection.camber(10, 24, limit) for limit in (15, 20)] == [15, 17]
