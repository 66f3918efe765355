"""NBR 12655:2006, 6.2.3.1 and Table 8."""

from math import pi, sqrt

import pytest

from precast.codes.nbr12655 import acceptance
from precast.codes.nbr12655.acceptance import Condition
from tests.support.figures import approx, covers

SAMPLES = 2, 3, 4, 5, 6, 7, 8, 9, 10, 12, 14, 15, 16, 19
BY_WEIGHT = 0.82, 0.86, 0.89, 0.91, 0.92, 0.94, 0.95, 0.96, 0.97, 0.99, 1.00, 1.01, 1.02, 1.02
BY_VOLUME = 0.75, 0.80, 0.84, 0.87, 0.89, 0.91, 0.93, 0.945, 0.96, 0.98, 1.00, 1.01, 1.02, 1.02


@pytest.mark.parametrize(("condition", "row"), [("A", BY_WEIGHT), ("B", BY_VOLUME), ("C", BY_VOLUME)])
def test_psi_6_is_table_8_and_linear_between_its_columns(condition, row):
    assert [acceptance.lowest_sample_factor(n, Condition(condition)) for n in SAMPLES] == approx(row)


def test_a_cylinders_strength_is_its_load_over_its_face():
    assert acceptance.cylinder_strength(300e3, 100) == approx(300e3 / (pi * 50 * 50))


def test_a_sample_is_the_stronger_of_its_specimens():
    assert acceptance.sample_strength([31, 33]) == 33


def test_partial_sampling_needs_six_samples_to_c50_and_twelve_above():
    assert [acceptance.least_samples(fck) for fck in (49, 50, 51)] == [6, 6, 12]
    assert [covers(acceptance.partial_estimate, [30] * n, Condition.A) for n in (5, 6)] == [False, True]


def test_few_samples_are_judged_by_their_lower_half_but_never_under_the_floor():
    assert acceptance.partial_estimate([36, 30, 31, 35, 32, 34, 37], Condition.A) == approx(30 + 31 - 32)
    assert acceptance.partial_estimate([30, 31, 38, 39, 40, 41], Condition.A) == approx(0.92 * 30)


def test_from_twenty_samples_the_mean_and_deviation_decide():
    assert acceptance.partial_estimate([30] * 10 + [40] * 9, Condition.A) == approx(1.02 * 30)
    assert acceptance.partial_estimate([30] * 10 + [40] * 10, Condition.A) == approx(35 - 1.65 * sqrt(500 / 19))


def test_an_exceptional_lot_of_up_to_10_m3_needs_two_samples():
    assert acceptance.EXCEPTIONAL_LOT == 10e9
    assert acceptance.exceptional_estimate([33, 30], Condition.A) == approx(0.82 * 30)
    assert not covers(acceptance.exceptional_estimate, [30], Condition.A)


def test_with_every_batch_sampled_the_lowest_decides():
    assert acceptance.total_estimate([33, 30, 35]) == 30
