"""From the erection date back to the casting bed."""

import pytest

from precast.demo.plant import PROJECT
from precast.design.mark import Kind
from precast.plant.erection.order import pieces_in_order
from precast.plant.erection.review import review_of
from precast.plant.holds import hold, settle
from precast.plant.loads import planning
from precast.plant.loads.dispatch import Dispatch
from precast.plant.loads.vehicles import save_vehicle
from precast.plant.production.outlook import outlook_of
from precast.plant.production.schedule import Schedule
from precast.plant.projects import project_named
from precast.plant.steps import step
from precast.workflow import Action, Decision, Role
from tests.support.erection import adopt, ready_to_plan, set_method
from tests.support.loads import TRUCK
from tests.support.site import V1, V2, place, shed


@pytest.fixture
def casting(works):
    made = ready_to_plan(works)
    made.add_line(kinds=(Kind.BEAM, Kind.COLUMN))
    with works.writing() as tx:
        save_vehicle(tx, TRUCK)
    return made


def plan_it_all(works, casting):
    adopt(works)
    with works.writing() as tx:
        planning.adopt(tx, shed(tx), planning.propose(tx, shed(tx)))
    casting.adopt()


def needed(works):
    with works.reading() as tx:
        return {each.piece.serial: each for each in pieces_in_order(tx, shed(tx))}


def assert_the_chain_holds(works, casting):
    lifts, slots = needed(works), casting.schedule().slots
    cured = {item.serial: item.ready_on(slot.day) for slot in slots for item in slot.items}
    with works.reading() as tx:
        loads = Dispatch(tx, shed(tx)).open
        assert [breach for load in loads for breach in load.breaches] == []
        leaving = {piece.serial: load.row.due for load in loads for piece in load.pieces}
        assert outlook_of(tx, shed(tx)).status == "pass"
    assert list(leaving) == list(lifts)
    for serial, lift in lifts.items():
        assert cured[serial] <= leaving[serial] <= lift.piece.due < lift.day


def test_loads_follow_the_sequence_and_casting_follows_the_loads(works, casting):
    plan_it_all(works, casting)
    assert_the_chain_holds(works, casting)


def test_an_earlier_start_shows_on_the_planners_list_until_all_is_planned_again(works, casting, client_of):
    plan_it_all(works, casting)
    set_method(works, start=casting.day(20))
    adopt(works)
    assert "leave after the site needs them" in client_of("planner").get("/").text
    plan_it_all(works, casting)
    assert_the_chain_holds(works, casting)
    assert "after the site needs" not in client_of("planner").get("/").text


def test_a_start_too_soon_to_cast_for_is_planned_and_said_to_be_late(works, casting):
    set_method(works, start=casting.day(3))
    plan_it_all(works, casting)
    with works.reading() as tx:
        outlook = outlook_of(tx, shed(tx))
    assert (outlook.status, len(outlook.late)) == ("fail", 6)


def test_a_scrapped_pieces_replacement_takes_its_lift_its_date_and_a_seat(works, casting):
    plan_it_all(works, casting)
    before = needed(works)[V1]
    works.advance([V1], "cast")
    with works.writing() as tx:
        hold(tx, [V1], "Cracked")
    with works.writing() as tx:
        (new,) = settle(tx, [V1], Decision.SCRAP)
    after = needed(works)[new.serial]
    assert (after.number, after.piece.due) == (before.number, before.piece.due)
    plan_it_all(works, casting)
    assert_the_chain_holds(works, casting)


def test_a_piece_whose_place_another_takes_is_needed_when_that_one_was(works, casting):
    set_method(works, lift_min=480)
    adopt(works)
    sooner = works.piece(V1).due
    assert sooner < works.piece(V2).due
    works.advance([V1], "received")
    with works.writing() as tx:
        step(tx, Action.ERECT, [V1], place=place(tx, "V2"))
    assert works.piece(V2).due == sooner


@pytest.mark.demo
def test_the_demo_is_planned_from_its_erection_to_its_casting(works):
    with works.reading() as tx:
        project = project_named(tx, PROJECT)
        review, loads = review_of(tx, project), Dispatch(tx, project).open
        assert (review.status, review.breaches, review.left_out) == ("unverified", [], [])
        assert loads
        assert [breach for load in loads for breach in load.faults] == []
        assert Schedule(tx).unplanned == []


@pytest.mark.demo
def test_the_demos_site_can_erect_the_first_piece_of_the_sequence_that_it_has_received(works):
    with works.writing(Role.SITE) as tx:
        order = pieces_in_order(tx, project_named(tx, PROJECT))
        serial = next(each.piece.serial for each in order if each.piece.state == "received")
        step(tx, Action.ERECT, [serial])
    assert works.piece(serial).state == "erected"


def test_a_demo_with_nothing_left_to_erect_is_still_made(precast):
    assert precast("demo", "--pieces", 1, "--no-serve").code == 0
