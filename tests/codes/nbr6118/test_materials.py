"""NBR 6118:2014 on concrete, steel, strand, exposure and bond: sections 6 to 9. In N, mm and MPa."""

from math import exp, log, pi, sqrt

import pytest

from precast.codes.nbr6118 import bond, concrete, exposure, steel, strands, stress_strain
from precast.codes.nbr6118.bond import Bond
from precast.codes.nbr6118.concrete import Aggregate, Cement
from precast.codes.nbr6118.exposure import Covered, Exposure
from precast.codes.nbr6118.strands import Grade
from tests.support.figures import approx, covers


@pytest.mark.parametrize(("fck", "f_ctm", "E_ci", "E_cs"), [(30, 2.896, 30_672, 26_838), (60, 4.300, 41_612, 39_531)])
def test_granite_concrete_has_its_tensile_strength_and_moduli(fck, f_ctm, E_ci, E_cs):
    initial = concrete.initial_modulus(fck)
    found = concrete.mean_tensile_strength(fck), initial, concrete.secant_modulus(initial, fck)
    assert found == approx((f_ctm, E_ci, E_cs), rel=2e-4)


def test_c50_is_the_last_ordinary_concrete():
    tensile = [0.3 * 50 ** (2 / 3), 2.12 * log(1 + 0.11 * 51)]
    assert [concrete.mean_tensile_strength(fck) for fck in (50, 51)] == approx(tensile)
    assert [concrete.initial_modulus(fck) for fck in (50, 51)] == approx([5600 * sqrt(50), 21_500 * 6.35 ** (1 / 3)])
    assert stress_strain.design_curve(50) == (0.002, 0.0035, 2)


def test_the_formulas_cover_7_to_90_mpa():
    assert [covers(concrete.mean_tensile_strength, fck) for fck in (6.9, 7, 90, 90.1)] == [False, True, True, False]


def test_tensile_strength_scatters_30_percent_either_way():
    assert (concrete.lower_tensile_strength(3), concrete.upper_tensile_strength(3)) == approx((2.1, 3.9))
    assert concrete.design_tensile_strength(3, 1.4) == approx(1.5)


def test_the_aggregate_scales_the_modulus_and_the_secant_never_passes_it():
    assert [concrete.initial_modulus(25, each) / 28_000 for each in Aggregate] == approx([1.2, 1, 0.9, 0.7])
    assert concrete.secant_modulus(47_000, 90) == 47_000


@pytest.mark.parametrize(("fcj", "fck", "share"), [(12.25, 49, 0.5), (25, 50, 0.5**0.3), (40, 40, 1), (45, 40, 1)])
def test_young_concrete_is_softer(fcj, fck, share):
    assert concrete.modulus_at_age(30e3, fcj, fck) == approx(share * 30e3)


def test_strength_grows_by_the_cement_until_28_days():
    assert [concrete.hardening_rate(cement) for cement in Cement] == [0.25, 0.25, 0.38, 0.38, 0.2]
    assert [concrete.strength_growth(0.25, days) for days in (7, 28, 90)] == approx([exp(-0.25), 1, 1])


def test_high_concrete_crushes_sooner_and_never_before_its_peak():
    curve = (2 + 0.085 * 20**0.53) / 1000, (2.6 + 35 * 0.0016) / 1000, 1.4 + 23.4 * 0.0016
    assert stress_strain.design_curve(70) == approx(curve)
    assert stress_strain.design_curve(90) == approx((0.0026, 0.0026, 1.4))
    assert (stress_strain.peak_stress(20), stress_strain.STEEL_STRAIN_LIMIT) == (17, 0.01)


def test_steel_has_its_modulus_and_density():
    assert (steel.E_S, steel.DENSITY_KG_PER_M3, steel.bar_area(20)) == approx((210e3, 7850, 100 * pi))


def test_each_exposure_class_has_its_cover_concrete_and_crack_width():
    covers_by_steel = [[exposure.nominal_cover(each, covered) for each in Exposure] for covered in Covered]
    assert covers_by_steel == [[20, 25, 35, 45], [25, 30, 40, 50], [25, 30, 40, 50], [30, 35, 45, 55]]
    assert [exposure.soil_cover(each) for each in Exposure] == [30, 30, 40, 50]
    assert [exposure.least_strength(each) for each in Exposure] == [20, 25, 30, 40]
    assert [exposure.crack_width_limit(each) for each in Exposure] == [0.4, 0.3, 0.3, 0.2]


def test_cover_is_never_under_the_bar_nor_the_stone_over_12():
    assert [exposure.least_cover(25, 5, *sizes) for sizes in ((10, 19), (25, 19), (10, 36))] == approx([20, 25, 30])
    assert exposure.COVER_UNDER_SCREED == 15


def test_bond_depends_on_the_bars_surface_position_and_size():
    assert [bond.surface_factor(fyk) for fyk in (250, 251, 500, 501)] == [1, 2.25, 2.25, 1.4]
    assert [bond.position_factor(each) for each in (Bond.GOOD, Bond.POOR)] == [1, 0.7]
    assert [bond.diameter_factor(phi) for phi in (25, 32, 40)] == approx([1, 1, 0.92])


@pytest.mark.parametrize("bond_at", [bond.bond_at, strands.bond_at])
@pytest.mark.parametrize(("depth", "highest"), [(400, 300), (599, 300), (600, 300), (610, 310), (1000, 700)])
def test_bond_is_good_in_the_lowest_30_cm_or_below_the_top_30(bond_at, depth, highest):
    assert (bond_at(highest, depth), bond_at(highest + 1, depth)) == (Bond.GOOD, Bond.POOR)


def test_the_basic_anchorage_is_at_least_25_diameters():
    assert [bond.basic_anchorage_length(10, 400, f_bd) for f_bd in (2.5, 5)] == [400, 250]
    assert bond.bonded_length(10, 400, 5) == 200


def test_the_anchorage_needed_has_three_floors():
    cases = (800, 3, 20), (800, 1, 20), (500, 1, 20), (200, 1, 8)
    found = [bond.anchorage_length(bond.HOOKED, l_b, needed, 4, phi) for l_b, needed, phi in cases]
    assert found == approx([420, 240, 200, 100])


def test_a_lap_grows_with_the_share_lapped():
    shares = 0.2, 0.201, 0.25, 0.251, 0.33, 0.34, 0.5, 0.501
    assert [bond.lap_factor(share) for share in shares] == [1.2, 1.4, 1.4, 1.6, 1.6, 1.8, 1.8, 2]


def test_a_lap_has_three_floors():
    cases = (700, 1000, 20), (100, 1000, 20), (100, 400, 20), (50, 200, 8)
    assert [bond.tension_lap(2, *case) for case in cases] == approx([1400, 600, 300, 200])
    assert [bond.compression_lap(*case) for case in cases] == approx([700, 600, 300, 200])


def test_a_hook_turns_on_5_diameters_or_8_from_20_mm_and_ends_in_8():
    assert [bond.pin_diameter(phi) for phi in (19, 20)] == [95, 160]
    assert bond.hook_length(10, 50) == approx(80 + pi / 2 * 30)
    assert [bond.end_anchorage(*case) for case in ((200, 50, 10), (0, 50, 10), (0, 25, 5))] == [200, 80, 60]


def test_strand_has_its_strengths():
    assert [(grade.f_ptk, grade.f_pyk) for grade in Grade] == [(1900, 1710), (2100, 1890)]
    assert (strands.E_P, strands.BREAKING_STRAIN, strands.STRAND_BOND, strands.THIN_PIECE) == (200e3, 0.035, 1.2, 120)


def test_strand_is_stressed_to_the_lesser_of_two_limits():
    assert [strands.jack_limit(1900, f_pyk) for f_pyk in (1710, 1900)] == approx([1453.5, 1463])
    assert [strands.transferred_limit(1900, f_pyk) for f_pyk in (1710, 1900)] == approx([1402.2, 1406])


def test_strand_takes_hold_sooner_when_released_gradually():
    assert strands.basic_length(12, 1500, 2) == approx(1750)
    assert (strands.release_factor(True), strands.release_factor(False)) == (1, 1.25)
    assert strands.transfer_length(1, 1750, 1200, 1500) == approx(700)
    assert [strands.strand_anchorage(700, 1500, 1500, left) for left in (1000, 1600)] == approx([1200, 700])


def test_strands_lie_two_diameters_apart_and_let_the_stone_through():
    assert [strands.least_strand_gap(*sizes) for sizes in ((12.7, 19), (9.5, 19), (9.5, 9.5))] == approx(
        [25.4, 22.8, 20]
    )
