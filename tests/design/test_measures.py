"""Figures from NBR 9062:2017 Table 2, 5.2.2.6 and 5.2.3.2."""

import pytest

from precast.calc.errors import BadInput
from precast.design.mark import Mark
from precast.design.measures import gauges_of, judge, tolerances_of


def mark(kind, length=None, b=None, h=None, **more):
    section = {"shape": "rectangle", "b_mm": b, "h_mm": h} if b else None
    return Mark.read({"name": "M", "kind": kind, "length_mm": length, "section": section} | more)


def verdicts(checks):
    return {check.id: (check.status, check.limit) for check in checks}


COLUMN = mark("column", 6000, 400, 400)


def test_a_six_metre_column_within_plumb_can_still_lean_too_far():
    assert verdicts(judge(COLUMN, "plumb", 15)) == {"plumb": ("pass", 20), "lean": ("pass", 15)}
    assert verdicts(judge(COLUMN, "plumb", -18)) == {"plumb": ("pass", 20), "lean": ("fail", 15)}


def test_a_tall_column_is_held_to_25_mm_of_plumb():
    assert verdicts(judge(COLUMN, "plumb", 26, height=12_000)) == {"plumb": ("fail", 25), "lean": ("pass", 30)}


def test_a_piece_of_unknown_length_has_no_verdict_on_plumb():
    assert {check.status for check in judge(mark("column"), "plumb", 0)} == {"unverified"}


def test_a_project_tightens_and_adds_limits_but_never_loosens_them():
    assert verdicts(judge(COLUMN, "length", 6, tightened={"length": (-5, 5)})) == {"length": ("fail", 5)}
    assert verdicts(judge(COLUMN, "length", 16, tightened={"length": (-50, 50)})) == {"length": ("fail", 15)}
    assert verdicts(judge(COLUMN, "flatness", 2, tightened={"flatness": (-4, 4)})) == {"flatness": ("pass", 4)}
    assert verdicts(judge(COLUMN, "flatness", 2)) == {"flatness": ("unverified", None)}


@pytest.mark.parametrize(("deviation", "status"), [(30, "unverified"), (51, "fail")])
def test_a_projects_limit_does_not_stand_in_for_a_size_that_is_unknown(deviation, status):
    (check,) = judge(mark("beam"), "length", deviation, tightened={"length": (-50, 50)})
    assert check.status == status


@pytest.mark.parametrize(("thickness", "limits"), [(120, (-3, 5)), (121, (-5, 10))])
def test_a_panel_of_12_cm_or_less_is_a_thin_piece(thickness, limits):
    found = {row.measure: (row.lower, row.upper) for row in tolerances_of(mark("panel", 6000, 2400, thickness))}
    assert (found["thickness"], found["flatness"]) == (limits, (-6, 6))


def test_a_form_shows_the_limit_that_governs_a_columns_plumb():
    plumb = gauges_of(COLUMN, erection=True)[0]
    assert (plumb.measure, plumb.limits, plumb.per_mm) == ("plumb", (-25, 25), 1 / 400)


def test_a_form_shows_the_design_size_beside_each_limit():
    found = {gauge.measure: gauge[1:3] for gauge in gauges_of(mark("beam", 7500, 300, 600))}
    assert found["length"] == ((7500,), (-15, 15))
    assert found["section"] == ((300, 600), (-5, 10))
    assert "flatness" not in found


@pytest.mark.parametrize(("measure", "deviation"), [("plumb", float("nan")), ("length", float("inf")), ("girth", 1)])
def test_what_is_no_measure_or_no_number_is_refused(measure, deviation):
    with pytest.raises(BadInput, match=measure):
        judge(COLUMN, measure, deviation)


def test_a_hollow_core_slab_is_unverified_until_its_limits_are_entered():
    slab = mark("slab", 8000, 1250, 200, hollow_core=True)
    assert verdicts(judge(slab, "length", 0)) == {"length": ("unverified", None)}
    assert judge(slab, "length", 18, tightened={"length": (-20, 20)})[0].status == "unverified"
    assert judge(slab, "length", 18, tightened={"hollow_core.length": (-20, 20)})[0].status == "pass"
    assert tolerances_of(slab) == []
