"""NBR 6118:2014 on a pretensioned member: Table 8.4, 9.6, 13.4, 17.2.4 and 17.3. In N, mm and MPa."""

from math import log

from precast.codes.nbr6118 import prestress_losses as losses
from precast.codes.nbr6118 import prestressed
from tests.support.figures import approx, covers


def test_low_relaxation_strand_follows_table_8_4():
    levels = 0.4, 0.5, 0.55, 0.6, 0.65, 0.7, 0.75, 0.8
    found = [100 * losses.relaxation_at_1000_hours(level, 1) for level in levels]
    assert found == approx([0, 0, 0.65, 1.3, 1.9, 2.5, 3, 3.5])


def test_relaxation_ends_at_two_and_a_half_times_that_at_1000_hours():
    assert [losses.relaxation(0.02, days) for days in (41.67, 416.7, 1e6)] == approx([0.02, 0.02 * 10**0.15, 0.05])


def test_heat_costs_half_the_free_expansion_and_no_strand_goes_slack():
    assert losses.curing_loss(200e3, 40) == approx(40)
    assert [losses.stress_on_bed(1400, seating, 20, 40) for seating in (40, 2000)] == [1300, 0]


def test_the_delayed_loss_is_restrained_by_the_strands():
    kappa = losses.strand_restraint(6, 200, 1e5, 4e9, 1000)
    assert (kappa, losses.steel_creep(0.05)) == approx((6 * 2 * 0.01, -log(0.95)))
    assert not covers(losses.steel_creep, 1)
    assert losses.delayed_loss(4e-4, 200e3, 6, 10, 2, 1200, 0.05, kappa) == approx((80 + 120 + 60) / (1.05 + 2 * 0.12))
    assert losses.neutral_loss(200, kappa) == approx(224)
    assert losses.shortcut_loss(1000, 6, 2, 7) == approx(10 * (7.4 + 6 / 18.7 * 2**1.07 * 10))


def test_large_losses_spread_the_force_by_5_percent():
    assert (losses.LARGE_LOSS, losses.LOWER_FORCE, losses.UPPER_FORCE) == (0.35, 0.95, 1.05)


def test_prestress_has_its_partial_factors():
    assert (prestressed.GAMMA_P_FAVOURABLE, prestressed.GAMMA_P_UNFAVOURABLE) == (0.9, 1.2)
    at_transfer = prestressed.TRANSFER_GAMMA_C, prestressed.TRANSFER_GAMMA_S, prestressed.TRANSFER_GAMMA_F
    assert (*at_transfer, prestressed.GAMMA_P_STRESSES) == (1.2, 1.15, 0.9, 1.1)


def test_stresses_at_transfer_and_in_service_have_their_limits():
    assert (prestressed.compression_limit(30), prestressed.tension_limit(2.5)) == approx((21, 3))
    assert (prestressed.BAR_STRESS_RISE, prestressed.PLAIN_STRESS_RISE) == (250, 150)
    assert (prestressed.BEYOND_STRANDS, prestressed.PARTIAL_PRESTRESS_CRACK) == (50, 0.2)


def test_a_skew_section_is_stressed_by_its_product_of_inertia():
    assert prestressed.skew_stress(10, 0, 3, 4, 5, 8, 2) == approx(10 * (5 * 3 - 2 * 4) / (5 * 8 - 2 * 2))


def test_prestress_above_the_kern_decompresses_nothing():
    assert [prestressed.decompression_moment(0.9, 1e6, e_p, 3e9, 1e5, 300) for e_p in (200, -150)] == approx([270e6, 0])


def test_the_support_anchors_a_third_of_the_steel_and_the_shifted_shear():
    assert prestressed.support_steel(900) == 300
    assert [prestressed.moment_shift(600, 300, V_c) for V_c in (0, 100, 200)] == [300, 450, 600]


def test_strands_camber_a_span_by_their_constant_moment_which_then_creeps():
    assert [prestressed.strand_camber(1e6, 200, 10e3, l_0, 1e14) for l_0 in (0, 1000, 5000)] == approx([25, 24, 0])
    assert (prestressed.crept(10, 2), prestressed.crept_camber(10, 2, 240, 1200)) == approx((30, 26))
