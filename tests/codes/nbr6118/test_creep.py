from math import exp

import pytest

from precast.codes.nbr6118 import creep
from precast.codes.nbr6118.concrete import Cement, strength_growth
from precast.codes.nbr6118.creep import Slump
from tests.support.figures import approx, covers

FOR_EVER = 1e7
TABLE_8_2 = [  # humidity, 2·Ac/u in mm, age at loading, creep up to C45, shrinkage in ‰
    (40, 200, 5, 4.6, 0.53),
    (40, 600, 30, 3.0, 0.45),
    (55, 200, 30, 2.9, 0.41),
    (55, 600, 60, 2.3, 0.40),
    (75, 200, 5, 2.8, 0.36),
    (75, 600, 30, 2.0, 0.31),
    (90, 200, 60, 1.4, 0.17),
    (90, 600, 5, 1.9, 0.15),
]


@pytest.mark.parametrize(("humidity", "thickness", "age", "coefficient", "shrinkage"), TABLE_8_2)
def test_annex_a_ends_at_the_figures_of_table_8_2(humidity, thickness, age, coefficient, shrinkage):
    h = creep.notional_thickness(thickness * 500, 1000, humidity)
    flow, rapid = creep.final_flow(30, humidity, h, Slump.PLASTIC), creep.rapid_creep(30, 0.25, age)
    progress = [creep.flow_progress(day, h) for day in (FOR_EVER, age)]
    dried = [creep.shrinkage_progress(day, h) for day in (FOR_EVER, age)]
    assert creep.creep_coefficient(rapid, flow, *progress, FOR_EVER, age) == pytest.approx(coefficient, abs=0.3)
    final = creep.final_shrinkage(humidity, h, Slump.PLASTIC)
    assert 1000 * creep.shrinkage(final, *dried) == pytest.approx(shrinkage, abs=0.02)


def test_from_c50_the_flow_is_less_than_half():
    assert creep.final_flow(50, 70, 200, Slump.PLASTIC) == pytest.approx(0.45 * 2.0 * 62 / 40)
    assert creep.final_flow(45, 70, 200, Slump.SOFT) == pytest.approx(1.25 * 2.0 * 62 / 40)


def test_fast_cement_ages_three_times_as_fast_and_nothing_is_younger_than_three_days():
    assert [creep.creep_age(10, cement) for cement in (Cement.CP_III, Cement.CP_II, Cement.CP_V)] == [10, 20, 30]
    assert creep.creep_age(1, Cement.CP_III) == 3


def test_steam_cured_concrete_is_as_old_as_its_strength_and_at_most_28_days():
    assert strength_growth(0.2, creep.equivalent_age(28, 40, 0.2)) == pytest.approx(0.7)
    assert creep.equivalent_age(45, 40, 0.2) == 28


def test_a_section_counts_as_thicker_in_humid_air_from_40_to_90_percent():
    assert creep.notional_thickness(1e5, 1000, 78) == approx(400)
    assert [covers(creep.notional_thickness, 1e5, 1000, U) for U in (39, 40, 90, 91)] == [False, True, True, False]


def test_the_fictitious_age_goes_by_the_cement_and_is_at_least_3_days():
    assert [creep.creep_age(10, cement) for cement in Cement] == [20, 20, 10, 10, 30]
    assert creep.creep_age(1, Cement.CP_III) == 3
    assert creep.equivalent_age(45, 40, 0.2) == 28


def test_from_c50_more_of_the_creep_is_rapid_and_less_flows():
    assert [creep.rapid_creep(fck, 0.25, 7) / (1 - exp(-0.5)) for fck in (49, 50)] == approx([0.8, 1.4])
    assert [creep.final_flow(fck, 70, 200, Slump.PLASTIC) for fck in (49, 50)] == approx([3.1, 0.45 * 3.1])
    assert [slump.factor for slump in Slump] == [0.75, 1, 1.25]
    assert creep.creep_coefficient(0.3, 3, 0.9, 0.4, 40, 10) == approx(0.3 + 1.5 + 0.2)


def test_final_shrinkage_is_annex_as_polynomial():
    by_humidity = -8.09 + 70 / 15 - 4900 / 2284 - 343_000 / 133_765 + 24_010_000 / 7_608_150
    assert creep.final_shrinkage(70, 200, Slump.PLASTIC) == approx(-by_humidity / 1e4 * 73 / 80.8)


def test_progress_in_a_section_of_half_a_metre_is_annex_as_polynomials():
    assert creep.flow_progress(100, 500) == approx((1e4 + 32_475 + 925) / (1e4 + 70_625 + 12_570.875))
    assert creep.shrinkage_progress(200, 500) == approx((8 + 160 + 2 * 49.2) / (8 + 4 * 36.6125 + 756.15 + 127.7375))


def test_the_polynomials_hold_from_5_cm_to_16_m():
    thinner, thinnest, thin, thick, thickest, thicker = (
        creep.flow_progress(100, h) for h in (9, 50, 51, 1599, 1600, 1700)
    )
    assert thinner == thinnest != thin
    assert thick != thickest == thicker
