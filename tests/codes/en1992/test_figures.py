"""NF EN 1992-1-1:2005 with the French annex. In N, mm and MPa."""

from math import log, pi, sqrt

from precast.codes.en1992 import concrete, detailing, service, shear
from precast.codes.en1992.detailing import ExposureClass
from tests.support.figures import approx


def test_concrete_is_described_by_its_mean_strength():
    assert (concrete.mean_strength(60), concrete.young_strength(0.75, 48)) == (68, 28)
    assert (concrete.high_tensile_strength(68), concrete.secant_modulus(38, 1)) == approx(
        (2.12 * log(7.8), 22e3 * 3.8**0.3)
    )
    assert [concrete.block_stress(20, fck) for fck in (30, 50, 70)] == approx([20, 20, 18])
    assert concrete.effective_modulus(30e3, 2) == 10e3


def test_each_exposure_class_has_its_cover_and_crack_width():
    assert [detailing.durable_cover(each) for each in ExposureClass] == [10, 15, 25, 25, 30, 35, 40, 45]
    assert [service.crack_width_limit(each) for each in ExposureClass] == [0.4, 0.4, 0.3, 0.3, 0.3, 0.2, 0.2, 0.2]
    assert [detailing.nominal_cover(phi, 15) for phi in (10, 25)] == [25, 35]


def test_a_flange_counts_by_the_span_and_by_what_is_there():
    assert [detailing.flange_overhang(5000, there) for there in (500, 1500, 4000)] == approx([500, 800, 1000])


def test_anchorages_and_laps_have_their_floors():
    assert [detailing.anchorage_length(0.7, *case) for case in ((600, 20), (100, 20), (100, 8))] == approx(
        [420, 200, 100]
    )
    assert [detailing.lap_length(1.5, *case) for case in ((600, 20), (100, 20), (100, 8))] == [900, 300, 200]
    shares = 0.25, 0.251, 0.33, 0.34, 0.5, 0.501
    assert [detailing.lap_factor(share) for share in shares] == [1, 1.15, 1.15, 1.4, 1.4, 1.5]


def test_beams_and_slabs_have_their_least_steel():
    assert [detailing.least_steel(f_ctm, 500, 200, 500) for f_ctm in (2, 3)] == approx([130, 156])
    assert (detailing.end_moment(100), detailing.skin_steel(30), detailing.least_distribution(5)) == approx(
        (15, 0.3, 1)
    )


def test_a_slabs_bars_lie_closest_at_the_greatest_moment():
    bars = (True, True), (True, False), (False, True), (False, False)
    assert [detailing.greatest_slab_spacing(100, *each) for each in bars] == [200, 300, 300, 350]
    assert [detailing.greatest_slab_spacing(200, *each) for each in bars] == [250, 400, 400, 450]


def test_a_crack_is_its_spacing_times_the_steels_slip():
    sections = (600, 560, 150), (600, 500, 150), (600, 400, -600)
    assert [service.surrounding_ratio(600, 200, *each) for each in sections] == approx([0.03, 0.02, 0.01])
    assert [service.cover_factor(c) for c in (20, 25, 200)] == approx([3.4, 3.4, 0.85])
    assert service.crack_spacing(3.4, 25, 20, 0.02) == approx(85 + 170)
    assert [service.slip_strain(stress, 3, 6, 0.02, 1) for stress in (300, 100)] == approx([300 - 67.2, 60])


def test_deflection_lies_between_the_cracked_and_the_uncracked():
    assert service.cracked_share(0.5, 10, 20) == 0.875
    assert 1 / service.interpolated_stiffness(1, 0.75, 400, 100) == approx(0.75 / 100 + 0.25 / 400)
    assert (service.LATER_SPANS, service.CAMBER_SPANS) == (500, 250)


def test_a_truss_has_a_lever_of_09_d():
    assert (shear.lever_arm(500), shear.cracked_strength_factor(25)) == approx((450, 0.54))
    assert (shear.least_stirrups(25, 500, 200), shear.greatest_stirrup_spacing(400)) == approx((0.16, 300))
    assert shear.shift(450, pi / 6) == approx(225 * sqrt(3))


def test_a_slab_with_no_stirrups_has_a_least_strength():
    assert [shear.depth_factor(d) for d in (100, 200, 800)] == [2, 2, 1.5]
    assert shear.least_shear_strength(1.44, 25, 1.5) == approx(0.053 / 1.5 * 1.728 * 5)
    assert shear.least_two_way_shear_strength(25, 1.5) == approx(0.34 / 1.5 * 5)
    assert [shear.slab_resistance(2, 0.01, 27, 1.5, least, 1000, 100) for least in (0.5, 1)] == approx([72e3, 100e3])
