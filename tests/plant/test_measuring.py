"""The columns are 6 m tall: plumb is limited to H/300 = 20 mm and lean to H/400 = 15 mm (NBR 9062 5.2.2.6, 5.2.3)."""

from datetime import UTC, datetime, timedelta

import pytest

from precast.calc.errors import BadInput
from precast.design.measures import Measure
from precast.design.readings import Direction, Reading
from precast.plant.corrections import correct
from precast.plant.holds import settle
from precast.plant.measuring import record_readings
from precast.plant.pieces import history_of, piece_named
from precast.plant.refusals import Forbidden, Refused
from precast.plant.site.rules import save_tolerances
from precast.workflow import Decision, Role
from tests.support.site import A1, V1, build, shed

X, Y, Z = Direction


@pytest.fixture
def read(works):
    build(works, "erected", [A1])

    def record(*readings, serial=A1, at=None):
        with works.writing(at=at) as tx:
            return record_readings(tx, piece_named(tx, serial), [Reading(Measure(m), *rest) for m, *rest in readings])

    return record


def withdraw_last_reading(works, *roles):
    with works.writing(*roles) as tx:
        event = [each for each in history_of(tx, piece_named(tx, A1)) if each.kind == "piece.measured"][-1]
        correct(tx, event.id, [A1], "Mistyped")


@pytest.mark.parametrize(
    ("reading", "advice"),
    [
        (("plumb", 26, X), "Move the top towards −X by at least 11 mm; 26 mm brings it to the design"),
        (("column_position", -14, Y), "Move it towards +Y by at least 4 mm; 14 mm brings it to the design"),
        (("level", 13), "Lower it by at least 3 mm; 13 mm brings it to the design"),
        (("column_position", -11, Z), "Raise it by at least 1 mm; 11 mm brings it to the design"),
    ],
)
def test_a_reading_out_of_tolerance_says_which_way_to_move_and_how_far(works, read, reading, advice):
    assert {str(check.advice).replace("\N{NO-BREAK SPACE}", " ") for check in read(reading)} == {advice}
    assert works.piece(A1).on_hold


def test_a_new_reading_after_adjusting_settles_the_old_and_both_stay(works, read):
    read(("plumb", 15.1))
    read(("plumb", 15))
    piece = works.piece(A1)
    assert not piece.on_hold
    assert [(row.deviation, row.status) for row in piece.measurements] == [(15.1, "fail"), (15, "pass")]
    assert "Adjusted" in str(piece.non_conformities[0].settlement)


@pytest.mark.parametrize(
    ("first", "second"),
    [
        (("plumb", 30, X), ("plumb", 1, Y)),
        (("plumb", 30), ("plumb", 1, X)),
        (("lean", 30, X, "", 6000), ("lean", 1, X, "", 3000)),
        (("level", 30, Z, "1"), ("level", 1, Z, "2")),
        (("plumb", 30), ("column_position", 1)),
    ],
)
def test_a_reading_settles_only_what_it_measured_again(works, read, first, second):
    read(first)
    read(second)
    assert works.piece(A1).on_hold


def test_readings_along_both_axes_settle_one_that_had_no_direction(works, read):
    read(("plumb", 30))
    read(("plumb", 1, X), ("plumb", 2, Y))
    assert not works.piece(A1).on_hold


@pytest.mark.parametrize(("now", "late", "on_hold"), [(30, 1, True), (1, 30, False)])
def test_an_older_reading_that_arrives_late_does_not_overrule_a_newer_one(works, read, now, late, on_hold):
    read(("plumb", now))
    read(("plumb", late), at=datetime.now(UTC) - timedelta(hours=1))
    assert works.piece(A1).on_hold == on_hold


def test_a_piece_cast_too_long_stays_held_whatever_the_next_reading_says(works, read):
    read(("length", 16))
    read(("length", 2))
    assert works.piece(A1).on_hold


def test_a_repaired_piece_waits_for_a_conforming_reading(works, read):
    read(("length", 16))
    with works.writing() as tx:
        settle(tx, [A1], Decision.REPAIR)
    read(("section", 1))
    assert works.piece(A1).non_conformities[0].awaits_reinspection
    read(("length", 15))
    assert not works.piece(A1).non_conformities[0].awaits_reinspection


def test_only_an_engineer_withdraws_a_mistyped_reading_and_so_frees_the_piece(works, read):
    read(("length", 160))
    with pytest.raises(Forbidden):
        withdraw_last_reading(works, Role.INSPECTOR)
    withdraw_last_reading(works)
    assert (works.piece(A1).on_hold, works.piece(A1).measurements[0].voided) == (False, True)


def test_withdrawing_the_reading_that_settled_a_hold_brings_the_hold_back(works, read):
    read(("plumb", 30))
    read(("plumb", 3))
    withdraw_last_reading(works)
    assert works.piece(A1).on_hold


def test_a_projects_tighter_limit_governs(works, read):
    with works.writing() as tx:
        save_tolerances(tx, shed(tx), {"plumb": (-8, 8)})
    assert [(check.status, check.limit) for check in read(("plumb", 9))] == [("fail", 8), ("pass", 15)]


@pytest.mark.parametrize("limits", [{"plumb": (2, 8)}, {"girth": (-1, 1)}, {"plumb": (-1, float("nan"))}])
def test_a_limit_that_no_true_piece_could_meet_is_refused(works, read, limits):
    with pytest.raises(BadInput), works.writing() as tx:
        save_tolerances(tx, shed(tx), limits)


def test_a_piece_that_is_not_cast_cannot_be_measured(read):
    with pytest.raises(Refused):
        read(("length", 1), serial=V1)
