"""A sound plan is spoilt in one way at a time."""

import ast
import inspect
from dataclasses import replace
from datetime import date

import pytest

from precast.planning.erection import lifts, validator
from precast.planning.erection.plans import Lift, Plan, Station
from precast.planning.erection.validator import Validator
from tests.support.erection import MONDAY, chart, crane, frame, job, named, with_member

SOUTH = Station(crane="Crane", setup="", x_mm=4000, y_mm=-7000, exit_deg=270)
JOB = job(frame(bays=1))
TOWER = job(frame(bays=1, floors=3), lift_min=10)


def by_hand(given=JOB, order=None, station=SOUTH, **changes):
    """In the order in which the frame lists them, on one day. Each of `changes` gives a lift's field by name."""
    usual = {"day": MONDAY, "stage": 1, "station": 1, "boom_mm": 40_000, "propped": True}
    found = [
        Lift(place=named(given, name).id, **usual | {key: value(name) for key, value in changes.items()})
        for name in order or names(given)
    ]
    return Plan(stations=(station,), lifts=tuple(found))


def names(given=JOB):
    return [each.name for each in given.members.values()]


def broken(given, plan):
    found = Validator(given, plan)
    assert (found.status == "fail") == bool(found.breaches)
    return {breach.rule for breach in found.breaches}


def test_the_plan_made_by_hand_passes():
    assert Validator(JOB, by_hand()).status == "pass"


@pytest.mark.parametrize(
    ("rule", "given", "plan"),
    [
        ("roll", JOB, by_hand(order=names()[:-1])),
        ("roll", JOB, by_hand(order=[*names(), names()[-1]])),
        ("roll", with_member(JOB, "P0.0.0", standing=True), by_hand()),
        ("roll", replace(JOB, members=dict(list(JOB.members.items())[:-1])), by_hand()),
        ("support", JOB, by_hand(order=[*names()[1:5], "P0.0.0", *names()[5:]])),
        ("joint", job(frame(bays=1), grouted=["column"]), by_hand()),
        ("chart", JOB, by_hand(boom_mm=lambda _: 30_000)),
        ("chart", JOB, by_hand(station=SOUTH.changed(crane="Another"))),
        ("chart", JOB, by_hand(station=SOUTH.changed(setup="No counterweight"))),
        ("weight", with_member(JOB, "P0.0.0", mass=None), by_hand()),
        ("capacity", with_member(JOB, "V0.0.1", mass=6800), by_hand()),
        ("capacity", JOB, by_hand(station=SOUTH.changed(y_mm=-12_100))),
        ("height", replace(JOB, cranes=[crane(chart({4: (40, 9), 24: (9, 7)}))]), by_hand()),
        ("room", JOB, by_hand(station=SOUTH.changed(y_mm=-5600))),
        ("exit", JOB, by_hand(station=SOUTH.changed(exit_deg=90))),
        ("balance", JOB, by_hand(propped=lambda name: name != "V0.0.0")),
        ("day", JOB, by_hand(day=lambda _: date(2027, 3, 6))),
        ("day", replace(JOB, closed=frozenset([MONDAY])), by_hand()),
        ("day", job(frame(bays=1), lift_min=61), by_hand()),
        ("order", JOB, by_hand(day=lambda name: date(2027, 3, 2) if name == "P0.0.0" else MONDAY)),
        ("stage", TOWER, by_hand(TOWER)),
        ("tie", TOWER, by_hand(TOWER, stage=lambda name: 1 + (name[1] == "2"))),
    ],
)
def test_each_broken_rule_is_named(rule, given, plan):
    assert broken(given, plan) == {rule}


@pytest.mark.parametrize(("edge", "rules"), [(-12.4, {"area"}), (-12.6, set())])
def test_a_station_keeps_the_cranes_whole_room_out_of_a_forbidden_area(edge, rules):
    ditch = {"name": "Ditch", "x1_m": -20, "y1_m": edge, "x2_m": 20, "y2_m": -30}
    assert broken(job(frame(bays=1), forbidden=[ditch]), by_hand()) == rules


def test_a_third_floor_passes_once_the_two_below_are_tied_or_if_it_is_braced():
    later = {"stage": lambda name: 1 + (name[1] == "2"), "day": lambda name: date(2027, 3, 3 if name[1] == "2" else 1)}
    assert broken(TOWER, by_hand(TOWER, **later)) == set()
    assert broken(TOWER, by_hand(TOWER, braced=lambda name: name[1] == "2")) == set()


def test_a_piece_is_not_lowered_through_one_that_stands_unless_the_plan_says_so():
    given = job(frame(bays=1, floors=2))
    order = sorted(names(given), key=lambda name: name == "L0.0.0.0")
    assert broken(given, by_hand(given, order)) == {"cover"}
    assert broken(given, by_hand(given, order, threaded=lambda name: name == "L0.0.0.0")) == set()


def test_an_inner_beam_that_takes_one_side_first_needs_a_prop():
    given = job(frame(bays=1, spans=2), [crane(chart({4: 40, 30: 9}))])
    edges, frame_first = {"propped": lambda name: name != "V0.0.1"}, names(given)[:-4]
    assert broken(given, by_hand(given, **edges)) == {"balance"}
    in_turn = [*frame_first, "L0.0.0.0", "L0.0.1.0", "L0.0.0.1", "L0.0.1.1"]
    assert broken(given, by_hand(given, in_turn, **edges)) == set()


@pytest.mark.parametrize("module", [validator, lifts])
def test_the_validator_imports_nothing_of_the_planner(module):
    imported = {node.module for node in ast.walk(ast.parse(inspect.getsource(module))) if hasattr(node, "module")}
    own = {name.rpartition(".")[2] for name in imported if name.startswith("precast.planning")}
    assert own <= {"cranes", "lifts", "plans", "problem"}
