from datetime import date, timedelta

import pytest
from hypothesis import given
from hypothesis import strategies as st

from precast.calc.errors import BadInput
from precast.calc.units import M3
from precast.codes.nbr9062.concrete_control import Duty
from precast.codes.nbr12655.acceptance import Condition, lowest_sample_factor, sample_strength
from precast.design.lots import check_limits, judge_lot

MONDAY = date(2027, 3, 1)


def test_a_sample_is_the_higher_of_its_two_specimens():  # ALCONPAT Boletín Técnico 09, Tabela 2, lot 1
    pairs = [[19.0, 20.9], [24.9, 28.3], [22.2, 20.3], [21.2, 26.5], [22.5, 26.9], [22.5, 26.8]]
    assert [sample_strength(pair) for pair in pairs] == [20.9, 28.3, 22.2, 26.5, 26.9, 26.8]


@pytest.mark.parametrize(
    ("n", "condition", "factor"),
    [
        (2, "A", 0.82),
        (6, "B", 0.89),
        (9, "A", 0.96),
        (9, "C", 0.945),
        (15, "A", 1.01),
        (16, "B", 1.02),
        (19, "A", 1.02),
    ],
)
def test_psi_6_is_linear_between_the_columns_of_table_8(n, condition, factor):
    assert lowest_sample_factor(n, Condition(condition)) == pytest.approx(factor)


def test_of_seven_samples_the_third_lowest_is_the_pivot():  # 2 · (40 + 41) / 2 − 42
    assert judge_lot([47, 40, 45, 41, 44, 42, 46], 35).estimate == pytest.approx(39)


def test_nineteen_samples_have_a_floor_and_twenty_have_none():
    assert judge_lot([40] * 19, 40).estimate == pytest.approx(1.02 * 40)
    assert judge_lot([40] * 10 + [60] * 10, 40).estimate == pytest.approx(50 - 1.65 * (2000 / 19) ** 0.5)


@pytest.mark.parametrize(("f_ck", "status"), [(38.9, "pass"), (39, "pass"), (39.1, "fail")])
def test_a_lot_is_accepted_up_to_exactly_its_estimate(f_ck, status):
    assert judge_lot([40, 41, 42, 43, 44, 45], f_ck).status == status


@pytest.mark.parametrize(
    ("n", "f_ck", "status"),
    [(0, 30, "unverified"), (5, 30, "unverified"), (6, 50, "pass"), (11, 55, "unverified"), (12, 55, "pass")],
)
def test_partial_sampling_needs_six_samples_up_to_c50_and_twelve_above(n, f_ck, status):
    verdict = judge_lot([70] * n, f_ck)
    assert (verdict.status, verdict.estimate is None) == (status, status == "unverified")


@pytest.mark.parametrize(("volume", "estimate"), [(7.99, 41), (8, None)])
def test_only_under_eight_cubic_metres_the_lowest_sample_judges(volume, estimate):
    assert judge_lot([44, 41], 40, volume=volume * M3).estimate == estimate


def test_with_every_batch_sampled_one_weak_batch_fails_the_lot():
    assert judge_lot([39.5] + [48] * 24, 40, every_batch=True).status == "fail"


@pytest.mark.parametrize(("volume", "indication"), [(10, 43), (10.1, None)])
def test_the_exceptional_rule_informs_and_never_accepts(volume, indication):  # 0.86 · 50
    verdict = judge_lot([50, 52, 55], 30, volume=volume * M3)
    assert (verdict.status, verdict.indication) == ("unverified", pytest.approx(indication))


@pytest.mark.parametrize("result", [0, -30, 320, float("nan"), float("inf")])
def test_a_result_that_no_concrete_gives_is_refused(result):
    with pytest.raises(BadInput, match="A strength must be"):
        judge_lot([40] * 5 + [result], 30)


@given(st.lists(st.floats(10, 90), min_size=6, max_size=30))
def test_the_order_of_the_samples_does_not_matter(results):
    assert judge_lot(results, 30).estimate == judge_lot(results[::-1], 30).estimate


def broken(volume=10, duty=Duty.BENT, last_day=0, classes=(40,), **options):
    checks = check_limits(volume * M3, duty, [MONDAY, MONDAY + timedelta(last_day)], classes, **options)
    return [check.id for check in checks if check.status != "pass"]


@pytest.mark.parametrize(("duty", "most"), [(Duty.COMPRESSED, 50), (Duty.BENT, 100)])
def test_a_lot_holds_fifty_cubic_metres_of_columns_or_a_hundred_of_beams_or_one_bed(duty, most):
    assert broken(most, duty) == []
    assert broken(most + 0.1, duty) == ["lot_volume"]
    assert broken(most + 0.1, duty, one_bed=True) == []


def test_a_lot_opened_on_monday_ends_on_sunday():
    assert broken(last_day=6) == []
    assert broken(last_day=7) == ["lot_duration"]


def test_a_lot_has_one_fck():
    assert broken(classes=(40, 35)) == ["lot_one_fck"]
