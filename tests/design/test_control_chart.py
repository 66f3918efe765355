import pytest

from precast.design.control_chart import check_uniformity, control_chart


def with_deviation(deviation):
    """Twenty samples, half above and half below 50 MPa."""
    reach = deviation * (19 / 20) ** 0.5
    return [50 - reach, 50 + reach] * 10


@pytest.mark.parametrize(("deviation", "status"), [(3.49, "pass"), (3.5, "pass"), (3.51, "fail")])
def test_a_factory_keeps_its_deviation_to_three_and_a_half(deviation, status):
    assert check_uniformity(with_deviation(deviation)).status == status


def test_nineteen_samples_do_not_show_a_deviation():
    assert check_uniformity([50] * 19).status == "unverified"


def test_old_scatter_is_forgotten_after_twenty_samples():
    assert check_uniformity([30, 70, *with_deviation(2)]).demand == pytest.approx(2)


def test_control_limits_come_from_the_moving_range():  # 46 ± 3 · 2 / 1.128
    assert control_chart([45, 47] * 5, 40).limits == pytest.approx((40.681, 51.319), abs=1e-3)


def test_a_weak_sample_and_a_stray_one_are_signalled():
    chart = control_chart([45, 47] * 10 + [58] + [45, 47] * 10 + [39], 40)
    assert {index: signal for index, signal in enumerate(chart.signals) if signal} == {
        20: "out_of_limits",
        41: "under_fck",
    }


def test_the_eighth_sample_in_a_row_under_the_median_is_a_drift():
    assert control_chart([48, 50] * 6 + [45] * 8, 40).signals[-2:] == [None, "drift"]


def test_a_new_mix_has_an_empty_chart():
    chart = control_chart([], 40)
    assert (chart.mean, chart.limits, chart.signals) == (None, None, [])
