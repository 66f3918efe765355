import cmath
from dataclasses import replace
from datetime import date
from math import cos, dist, radians, sin
from random import Random

import pytest
import shapely

from precast.design.survey.resting import Bounds
from precast.planning.erection.planner import plan
from precast.planning.erection.validator import Validator
from tests.support.erection import MONDAY, UPRIGHT, chart, crane, frame, job, member, named, with_member


def planned(given):
    found = plan(given, tactics=2)
    assert Validator(given, found).breaches == []
    return found


def lifts_of(given):
    return {given.members[lift.place].name: lift for lift in planned(given).lifts}


def left_out(given):
    omissions = planned(given).omissions
    return {
        given.members[place].name: " ".join(str(reason).split()) for reason, places in omissions for place in places
    }


def area(x1, y1, x2, y2, **more):
    return {"name": "Keep out", "x1_m": x1, "y1_m": y1, "x2_m": x2, "y2_m": y2, **more}


def test_each_piece_bears_on_what_is_under_it():
    given = job(frame(floors=2))
    beneath = {each.name: {given.members[key].name for key in each.supports} for each in given.members.values()}
    assert beneath["P0.0.0"] == set()
    assert beneath["P1.1.0"] == {"P0.1.0"}
    assert beneath["V1.0.1"] == {"P1.0.1", "P1.1.1"}
    assert beneath["L0.1.0.1"] == {"V0.1.0", "V0.1.1"}


def test_a_small_frame_goes_up_from_one_station_as_columns_then_beams_then_slabs():
    lifts = lifts_of(job())
    assert "".join(name[0] for name in lifts) == "P" * 6 + "V" * 4 + "L" * 4
    assert {lift.station for lift in lifts.values()} == {1}


def test_an_edge_beam_is_propped_and_an_inner_one_is_loaded_from_both_sides_in_turn():
    lifts = lifts_of(job(frame(bays=1, spans=2)))
    assert {name for name, lift in lifts.items() if lift.propped} == {"V0.0.0", "V0.0.2"}


@pytest.mark.parametrize(("storey", "stages"), [(4, [1, 1, 2, 2]), (7, [1, 2, 3, 4])])
def test_a_stage_is_at_most_two_floors_or_twelve_metres(storey, stages):
    lifts = lifts_of(job(frame(bays=1, floors=4, storey=storey)))
    assert [lifts[f"L{floor}.0.0.0"].stage for floor in range(4)] == stages
    assert not any(lift.braced for lift in lifts.values())


@pytest.mark.parametrize(("height", "braced"), [(12, False), (12.1, True)])
def test_a_column_taller_than_a_stage_is_braced(height, braced):
    column = member("P", "column", (0, 0, height / 2), (height, 0.4, 0.4), UPRIGHT)
    assert lifts_of(job([column]))["P"].braced is braced


def test_beams_wait_for_their_columns_grout_over_working_days():
    given = replace(job(grouted=["column"], joint_days=4), closed=frozenset([date(2027, 3, 3)]))
    lifts = lifts_of(given)
    assert (lifts["P0.0.0"].day, lifts["V0.0.0"].day) == (MONDAY, date(2027, 3, 8))


def test_a_day_holds_only_the_lifts_that_fit_in_it():
    days = [lift.day.day for lift in planned(job(day_hours=2, lift_min=50)).lifts]
    assert days == [1, 1, 2, 2, 3, 3, 4, 4, 5, 5, 8, 8, 9, 9]


def test_a_long_building_needs_few_stations():
    """The crane places 3 t out to 20 m, so that one station serves under 40 m of these 96."""
    found = planned(job(frame(bays=12)))
    assert 3 <= found.fewest_stations <= len(found.stations) <= 5


def test_no_station_reaches_into_a_forbidden_area():
    found = planned(job(forbidden=[area(-60, -60, 60, 9)]))
    assert found.left_out == ()
    assert all(station.y_mm >= 9000 + 5500 for station in found.stations)


def test_the_crane_does_not_leave_through_a_forbidden_area_if_it_has_another_way():
    given = job(forbidden=[area(-60, -60, 60, 9), area(-60, 30, 60, 40)])
    for station in planned(given).stations:
        x, y, way = station.x_mm, station.y_mm, radians(station.exit_deg)
        road = shapely.LineString([(x, y), (x + 1e5 * cos(way), y + 1e5 * sin(way))])
        assert not any(road.intersects(shapely.Polygon(each.outline)) for each in given.method.forbidden)


def test_the_shortest_boom_that_will_do_is_used():
    given = job(cranes=[crane(chart({4: 40, 8: 24, 12: 14}, boom=20), chart())])
    found = planned(given)
    (station,) = found.stations
    for lift in found.lifts:
        radius = dist(given.members[lift.place].box.centre[:2], (station.x_mm, station.y_mm))
        assert lift.boom_mm == (20_000 if radius < 12_000 else 40_000)


def test_the_larger_of_two_cranes_takes_what_the_smaller_cannot():
    given = with_member(job(cranes=[crane(), crane(chart({4: 90, 10: 60}), name="Large")]), "V0.0.0", mass=30_000)
    found = planned(given)
    station = next(lift.station for lift in found.lifts if lift.place == named(given, "V0.0.0").id)
    assert (found.stations[station - 1].crane, found.left_out) == ("Large", ())


def test_what_stands_is_not_lifted_again_and_what_goes_under_it_is_flagged():
    given = job(frame(bays=1, floors=2))
    for each in given.members.values():
        given = with_member(given, each.name, standing=each.name != "L0.0.0.0")
    assert [(name, lift.threaded) for name, lift in lifts_of(given).items()] == [("L0.0.0.0", True)]


@pytest.mark.parametrize(
    ("change", "reason"),
    [
        ({"mass": None}, "its weight is not known"),
        ({"mass": 25_000}, "too heavy: it needs a chart that shows 31.59 t at the 8 m where it leaves the truck"),
        ({"rigging_height": 45_000}, "no boom that can carry it takes the hook up to 50.1 m"),
    ],
)
def test_a_piece_that_cannot_be_lifted_is_left_out_with_what_it_carries_and_the_rest_is_planned(change, reason):
    carried = "it bears on a piece that is left out"
    assert left_out(with_member(job(), "V0.0.0", **change)) == {
        "V0.0.0": reason,
        "L0.0.0.0": carried,
        "L0.0.0.1": carried,
    }


def test_a_site_with_nowhere_to_stand_says_how_near_the_crane_must_be():
    reasons = left_out(job(forbidden=[area(-100, -100, 100, 100)]))
    assert len(reasons) == 14
    assert set(reasons.values()) == {"the crane must stand within 20 m of it, and has nowhere that it may"}


def test_pieces_that_bear_on_one_another_are_named_and_do_not_hang_the_planner():
    given = job()
    reasons = left_out(with_member(given, "P0.0.0", supports=[named(given, "V0.0.0").id]))
    assert "bear on one another" in reasons["P0.0.0"] == reasons["V0.0.0"]
    assert len(reasons) == 4


def test_a_piece_deep_inside_what_already_stands_is_walled_in():
    given = job([replace(each, standing=each.name != "L0.3.3.0") for each in frame(bays=7, spans=7)])
    assert "no room near enough" in left_out(given)["L0.3.3.0"]


def test_the_same_job_gives_the_same_plan():
    assert plan(job(frame(bays=5)), tactics=3) == plan(job(frame(bays=5)), tactics=3)


def moved(each, turn, shift):
    def turned(vector, shift=0):
        point = complex(*vector[:2]) * turn + shift
        return point.real, point.imag, vector[2]

    return replace(each, box=Bounds(turned(each.box.centre, shift), tuple(map(turned, each.box.arms))))


@pytest.mark.parametrize("seed", range(20))
def test_any_frame_gets_a_plan_that_the_validator_accepts(seed):
    """Turned, far from the origin, with pieces missing or standing, odd weights, and a strip to keep off."""
    dice = Random(seed)
    turn, shift = cmath.rect(1, dice.choice([0, dice.uniform(0, 7)])), dice.choice([0, 3e8 + 7e9j])
    whole = list(frame(dice.randint(1, 5), dice.randint(1, 3), dice.randint(1, 4), dice.choice([3, 4, 6.5])))
    built = dice.choice([0, 0, dice.randrange(len(whole))])
    members = [
        replace(moved(each, turn, shift), mass=dice.choice([2000, 3000, dice.uniform(500, 9000)]), standing=n < built)
        for n, each in enumerate(whole)
        if dice.random() > 0.05
    ]
    ends = [(shift / 1000 + complex(dice.uniform(-30, 30), dice.uniform(-30, 30))) for _ in range(2)]
    strip = area(ends[0].real, ends[0].imag, ends[1].real, ends[1].imag, width_m=4)
    machine = crane(chart({4: 40, 8: 24, 14: 12}, boom=22), chart({9: 20, 16: 11, 24: 7, 32: 4}, boom=45))
    pace = {"lift_min": dice.choice([20, 45, 600]), "move_min": dice.choice([0, 90, 1000])}
    given = job(members, [machine], dice.choice([(), ["column"], ["column", "beam"]]), forbidden=[strip], **pace)
    found = planned(given)
    assert len(found.lifts) + sum(len(each.places) for each in found.omissions) == sum(not m.standing for m in members)
