import pytest

from precast.codes.nbr6118 import creep
from precast.codes.nbr6118.concrete import Cement, strength_growth
from precast.codes.nbr6118.creep import Slump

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
