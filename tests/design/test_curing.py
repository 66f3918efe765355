import pytest

from precast.calc.errors import BadInput
from precast.calc.units import HOURS
from precast.codes.nbr6118.concrete import Cement
from precast.design.curing import Trace, judge_curing
from precast.design.maturity import forecast


def cycle(*corners, every=0.25):
    """A trace through (hour, °C) corners, read `every` so many hours."""
    outline = Trace(*zip(*corners, strict=True))
    hours = [step * every for step in range(round(corners[-1][0] / every) + 1)]
    return Trace([hour * HOURS for hour in hours], [outline.at(hour) for hour in hours])


def statuses(trace):
    return [check.status for check in judge_curing({"bed": trace})]


def test_a_cycle_on_every_limit_conforms():
    checks = judge_curing({"bed": cycle((0, 30), (2, 30), (4, 70), (10, 70), (11, 40), (12, 30))})
    assert [check.demand for check in checks] == pytest.approx([20, 70, 30])
    assert {check.status for check in checks} == {"pass"}


@pytest.mark.parametrize(
    ("corners", "expected"),
    [
        (((0, 25), (2, 65.5), (8, 65.5), (12, 30)), ["fail", "pass", "pass"]),
        (((0, 25), (4, 70.5), (8, 70.5), (12, 30)), ["pass", "fail", "pass"]),
        (((0, 25), (4, 65), (8, 65), (9, 34.5)), ["pass", "pass", "fail"]),
    ],
)
def test_each_limit_fails_just_past_it(corners, expected):
    assert statuses(cycle(*corners)) == expected


def test_half_a_degree_of_noise_each_minute_is_not_a_rate():
    trace = Trace([minute / 1440 for minute in range(180)], [25 + minute % 2 / 2 for minute in range(180)])
    assert statuses(trace) == ["pass"] * 3


def test_a_log_that_ends_hot_says_nothing_of_the_cooling():
    assert statuses(cycle((0, 25), (3, 65), (6, 65))) == ["pass", "unverified", "unverified"]


def test_a_log_that_starts_hot_says_nothing_of_the_heating():
    assert statuses(cycle((0, 60), (3, 65), (6, 30))) == ["unverified", "unverified", "pass"]


def test_a_gap_hides_a_pass_but_not_a_failure():
    assert statuses(cycle((0, 25), (4, 75), (8, 30), every=1)) == ["pass", "fail", "pass"]
    assert statuses(cycle((0, 25), (4, 75), (8, 30), every=2)) == ["unverified", "fail", "unverified"]


def test_a_failure_names_its_probe():
    checks = judge_curing({"north": cycle((0, 25), (4, 60), (8, 30)), "south": cycle((0, 25), (4, 74), (8, 30))})
    assert [str(check.title) for check in checks if check.status == "fail"] == ["Highest temperature (south)"]


@pytest.mark.parametrize(("times", "temperatures"), [([0], [20]), ([0, 0], [20, 21]), ([0, 1], [20, 850])])
def test_a_trace_that_no_probe_gives_is_refused(times, temperatures):
    with pytest.raises(BadInput):
        Trace(times, temperatures)


def test_a_day_at_twenty_degrees_is_a_day_of_age():
    found = forecast(cycle((0, 20), (24, 20)), 40, Cement.CP_V, 21)
    assert found.equivalent_age == pytest.approx(1, abs=0.003)
    assert found.strength == pytest.approx(40 * 0.424, abs=0.05)  # exp(0.2 · (1 − √28))


@pytest.mark.parametrize("logged", [3, 12])
def test_at_sixty_degrees_c40_reaches_21_mpa_in_seven_hours_however_much_is_logged(logged):
    # 28 / (1 − ln 0.525 / 0.2)² = 1.571 days, at exp(13.65 − 4000/333) = 5.145 times the pace
    found = forecast(cycle((0, 60), (logged, 60)), 40, Cement.CP_V, 21)
    assert found.reached / HOURS == pytest.approx(7.33, abs=0.01)


def test_a_release_strength_above_fck_is_never_forecast():
    assert forecast(cycle((0, 60), (9, 60)), 30, Cement.CP_V, 31).reached is None
