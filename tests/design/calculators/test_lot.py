import pytest

from precast.calc.errors import BadInput
from precast.design.calculators.lot import CALCULATOR as lot


@pytest.mark.parametrize(
    ("results", "fck", "more", "estimate", "status"),
    [
        # Samples from M. Bomfim, controle-concreto, FckEstimadoTest. The last two are reworked to the standard's text.
        ([32.4, 29.8, 31.1, 33.6, 30.5, 35.0], 30, {}, 29.2, "fail"),
        ([30.0, 30.2, 36.0, 36.5, 37.0, 38.0], 25, {}, 27.6, "pass"),
        (list(range(30, 50)), 25, {}, 29.738, "pass"),
        # Samples from ALCONPAT Boletín Técnico 09, Tabela 2, lots 1 and 2.
        ([20.9, 28.3, 22.2, 26.5, 26.9, 26.8], 20, {"volume_m3": 41}, 19.228, "fail"),
        ([22.3, 23.9, 26.1, 21.5, 20.0, 26.2], 20, {"volume_m3": 41}, 19.2, "fail"),
        # 0.89 · 30
        ([30.0, 30.2, 36.0, 36.5, 37.0, 38.0], 27, {"condition": "b"}, 26.7, "fail"),
    ],
)
def test_published_samples_give_the_standards_estimate(results, fck, more, estimate, status):
    answer = lot(results_mpa=results, fck_mpa=fck, **more).to_json()
    assert (answer["values"]["fck_est_mpa"], answer["status"]) == (pytest.approx(estimate, abs=5e-4), status)


def test_three_samples_leave_a_lot_unverified_however_strong():
    calculation = lot(results_mpa=[50, 52, 55], fck_mpa=30, volume_m3=9)
    assert calculation.status == "unverified"
    assert "for information only" in calculation.values[0].title
    assert str(calculation.checks[0].advice) == "Test 3 more samples."


def test_strong_samples_do_not_excuse_a_lot_that_is_too_large():
    assert lot(results_mpa=[50] * 6, fck_mpa=30, volume_m3=60, duty="compressed").status == "fail"


def test_a_negative_result_is_named_by_its_place():
    with pytest.raises(BadInput, match=r"results_mpa\.1"):
        lot(results_mpa=[40, -41], fck_mpa=30)
