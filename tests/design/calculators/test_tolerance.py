"""Figures from NBR 9062:2017 Table 2, 5.2.2.5, 5.2.2.6 and 5.2.3.2."""

import pytest

from precast.calc.errors import BadInput
from precast.design.calculators import calculator

tolerance = calculator("tolerance")
erection_tolerance = calculator("erection-tolerance")


@pytest.mark.parametrize(
    ("group", "measure", "sizes", "lower", "upper"),
    [
        ("linear", "length", {"length_mm": 5000}, -10, 10),
        ("linear", "length", {"length_mm": 5001}, -15, 15),
        ("plate", "length", {"length_mm": 10_000}, -15, 15),
        ("thin", "length", {"length_mm": 10_001}, -20, 20),
        ("pile", "length", {"length_mm": 12_000}, -40, 40),
        ("linear", "section", {}, -5, 10),
        ("pile", "section", {"section_mm": 300}, -15, 15),
        ("plate", "thickness", {}, -5, 10),
        ("thin", "thickness", {"thickness_mm": 50}, -1, 5),
        ("thin", "thickness", {"thickness_mm": 51}, -3, 5),
        ("pile", "thickness", {}, -6, 13),
        ("plate", "flatness", {"length_mm": 5000}, -3, 3),
        ("plate", "flatness", {"length_mm": 5500}, -5.5, 5.5),
        ("linear", "distortion", {}, -5, 5),
        ("thin", "distortion", {}, -5, 5),
        ("plate", "distortion", {"width_mm": 600}, -6, 6),
        ("plate", "distortion", {"width_mm": 1000}, -10, 10),
        ("plate", "distortion", {"width_mm": 2500}, -10, 10),
        ("pile", "straightness", {"length_mm": 8000}, -8, 8),
        ("linear", "tendon", {}, -10, 10),
        ("plate", "centroid", {}, -5, 5),
        ("thin", "insert", {}, -15, 15),
    ],
)
def test_a_piece_conforms_up_to_its_fabrication_limits_and_no_further(group, measure, sizes, lower, upper):
    given = {"group": group, "measure": measure, "length_mm": 6000} | sizes
    assert tolerance(**given).to_json()["values"] == {"lower_mm": lower, "upper_mm": upper}
    verdicts = [tolerance(**given, deviation_mm=d).status for d in (lower - 0.1, lower, 0, upper, upper + 0.1)]
    assert verdicts == ["fail", "pass", "pass", "pass", "fail"]


@pytest.mark.parametrize(("group", "measure"), [("linear", "flatness"), ("plate", "section"), ("pile", "distortion")])
@pytest.mark.parametrize("deviation", [None, 0])
def test_an_empty_cell_of_the_table_is_no_pass(group, measure, deviation):
    result = tolerance(group=group, measure=measure, length_mm=6000, deviation_mm=deviation).to_json()
    assert (result["status"], result["values"]) == ("unverified", {"lower_mm": None, "upper_mm": None})


def test_a_plates_distortion_is_unverified_without_its_width():
    (check,) = tolerance(group="plate", measure="distortion", length_mm=6000, deviation_mm=1).checks
    assert (check.status, check.missing) == ("unverified", ("width_mm",))


@pytest.mark.parametrize(
    ("measure", "sizes", "limit"),
    [
        ("plan", {}, 10),
        ("plan_cumulative", {"structure_length_m": 60}, 60),
        ("plumb", {"height_mm": 6000}, 20),
        ("plumb", {"height_mm": 7500}, 25),
        ("plumb", {"height_mm": 12_000}, 25),
        ("lean", {"height_mm": 12_000}, 30),
        ("level", {}, 10),
        ("level_cumulative", {}, 30),
        ("level_runway", {}, 20),
        ("column_position", {}, 10),
        ("footing_position", {}, 40),
        ("joint_alignment", {}, 20),
    ],
)
def test_a_piece_conforms_up_to_its_erection_limit_either_way(measure, sizes, limit):
    assert erection_tolerance(measure=measure, **sizes).to_json()["values"] == {"limit_mm": limit}
    deviations = (-limit - 0.1, -limit, limit, limit + 0.1)
    verdicts = [erection_tolerance(measure=measure, **sizes, deviation_mm=d).status for d in deviations]
    assert verdicts == ["fail", "pass", "pass", "fail"]


def test_plumb_is_unverified_without_a_height():
    (check,) = erection_tolerance(measure="plumb", deviation_mm=0).checks
    assert (check.status, check.missing) == ("unverified", ("height_mm",))


def test_an_erection_measure_is_not_a_fabrication_one():
    with pytest.raises(BadInput, match="measure: must be one of length, section"):
        tolerance(group="linear", measure="plumb", length_mm=6000)
