"""Limits from NBR 9062 5.2.2.6: position and spacing ±10 mm, lean H/400, runways 20 mm, 0.1 % of the length."""

import pytest

from precast.calc.errors import BadInput
from precast.design.survey.points import Point
from precast.plant.holds import settle
from precast.plant.refusals import Refused
from precast.plant.site.control import save_control_points
from precast.plant.site.foundations import foundations_of
from precast.plant.site.rules import SiteRules, save_site_rules
from precast.workflow import Decision
from tests.support.site import A1, A2, A3, COLUMNS, V1, V2, build, column, held, shed, survey


@pytest.fixture(autouse=True)
def _building(works):
    build(works, "erected")


def failed(found):
    return {(name, check.id) for name, check in found.verdicts if check.status == "fail"}


def test_a_survey_holds_the_column_that_leans_and_a_later_one_frees_it(works):
    assert failed(survey(works, *column("A1", (3, 0), (19, 0)), *column("A2"))) == {("A1", "lean")}
    assert held(works) == [A1]
    assert survey(works, Point("A1.T", 18, 0, 6000)).status == "pass"
    assert held(works) == []
    assert [
        row.deviation for row in works.piece(A1).measurements if (row.measure, row.direction) == ("plumb", "x")
    ] == [16, 15]


def test_columns_surveyed_on_different_days_are_judged_against_each_other(works):
    survey(works, *column("A1", (-6, 0)))
    assert failed(survey(works, *column("A2", (5, 0)))) == {("A1", "plan"), ("A2", "plan")}
    assert held(works) == [A1, A2]
    survey(works, *column("A2", (4, 0)))
    assert held(works) == []


@pytest.mark.parametrize(
    ("drift", "faults"), [(8, set()), (8.5, {("A1", "plan_cumulative"), ("A3", "plan_cumulative")})]
)
def test_sixteen_metres_of_structure_may_grow_by_16_mm(works, drift, faults):
    assert failed(survey(works, *column("A1", (-drift, 0)), *column("A2"), *column("A3", (drift, 0)))) == faults


@pytest.mark.parametrize(("marks", "runway_fails"), [((), False), (("V-01",), True)])
def test_a_crane_runway_is_held_to_20_mm_of_level_where_others_have_30(works, marks, runway_fails):
    with works.writing() as tx:
        save_site_rules(tx, shed(tx), SiteRules(runway_marks=marks))
    found = survey(works, Point("V1.1", 250, 0, 5990), Point("V2.2", 15_750, 0, 6011))
    assert (("V1", "level_runway") in failed(found), ("V1", "level_cumulative") in failed(found)) == (
        runway_fails,
        False,
    )
    assert held(works) == ([V1, V2] if runway_fails else [V2])


def test_an_approved_deviation_is_not_held_again_until_it_grows(works):
    survey(works, *column("A3", (0, 14)))
    with works.writing() as tx:
        settle(tx, [A3], Decision.USE, approval="Designer's letter 4")
    survey(works, *column("A3", (0, 13)))
    assert held(works) == []
    survey(works, *column("A3", (0, 15)))
    assert held(works) == [A3]


def test_a_survey_from_a_free_station_is_fitted_by_its_control_points(works):
    control = [Point("M1", -5000, 0, 0), Point("M2", 20_000, 3000, 500)]
    with works.writing() as tx:
        save_control_points(tx, shed(tx), control)
    turned = [
        Point(name, 500_000 - y, 900_000 + x, z + 100_000) for name, x, y, z in (*control, *column("A2", (12, 0)))
    ]
    assert failed(survey(works, *turned)) == {("A2", "column_position")}


def test_swapped_axes_are_named_and_nothing_is_stored(works):
    with pytest.raises(BadInput, match="East and north are swapped"):
        survey(works, *(Point(name, y, x, z) for name, x, y, z in (*column("A2"), *column("A3"))))
    assert not any(works.piece(serial).measurements for serial in COLUMNS)


def test_points_matched_only_by_nearness_are_judged_only_when_asked(works):
    points = Point("101", 8000, 25, 0), Point("102", 50_000, 0, 0)
    with pytest.raises(BadInput, match="1 lies near one"):
        survey(works, *points)
    assert failed(survey(works, *points, by_nearness=True)) == {("A2", "column_position")}


def test_a_point_far_from_the_place_that_it_names_is_no_pass(works):
    assert survey(works, *column("A1"), Point("A2.T", 16_000, 0, 6000)).status == "unverified"
    assert held(works) == []


def test_a_point_may_name_its_piece_by_serial(works):
    survey(works, Point(f"{A2}.B", 8011, 0, 0))
    assert held(works) == [A2]


def test_the_same_file_is_recorded_once(works):
    survey(works, *column("A1"))
    with pytest.raises(Refused, match="already recorded"):
        survey(works, *column("A1"))


def test_a_point_on_a_foundation_puts_it_on_record(works):
    survey(works, Point("B1.F", 41, 12_000, -2))
    with works.reading() as tx:
        (found,) = foundations_of(tx, shed(tx).id).values()
        assert (found.position.name, found.dx, found.dz, found.status) == ("B1", 41, -2, "fail")
