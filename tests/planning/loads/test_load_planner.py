from dataclasses import replace
from datetime import timedelta

from hypothesis import given, settings
from hypothesis import strategies as st

from precast.calc.text import Text
from precast.planning.loads.bound import lower_bound
from precast.planning.loads.examples import example_vehicles
from precast.planning.loads.job import Cargo, Job
from precast.planning.loads.planner import plan
from precast.planning.loads.validator import Loaded, breaches_between
from tests.support.loads import DAY, RULES, SEMI, TRUCK, body, in_order

SLAB = body(2, 6, 125, 20, 0.4, "slab")


def planned(pieces, *vehicles, cuts=()):
    """The loads, which the validator has passed, and the reasons for what is left out."""
    job = Job(pieces, vehicles or (TRUCK, SEMI), RULES)
    found = plan(job, cuts)
    loads = [Loaded(trip, {piece.id: piece for piece in pieces}, RULES) for trip in found.trips]
    assert [*(breach for load in loads for breach in load.breaches), *breaches_between(loads)] == []
    carried = [seat.piece for trip in found.trips for seat in trip.seats]
    assert sorted([*carried, *found.left_out]) == sorted(piece.id for piece in pieces)
    assert lower_bound(job) <= len(loads)
    return loads, {piece: str(why) for piece, why in found.left_out.items()}


def ids(loads):
    return [[each.cargo.id for each in load.placed] for load in loads]


def test_trucks_are_filled_to_the_lawful_mass_and_the_rest_takes_the_smaller_one():
    pieces = in_order(*[SLAB] * 30)  # the semi-trailer may carry 41.5 - 14 = 27.5 t, which is 13 slabs
    loads, _ = planned(pieces)
    assert [(load.vehicle.name, len(load.placed)) for load in loads] == [("Semi", 13), ("Semi", 13), ("Truck", 4)]
    assert [piece for load in ids(loads) for piece in load] == [piece.id for piece in pieces]
    assert lower_bound(Job(pieces, [TRUCK, SEMI], RULES)) == 3


def test_a_load_is_slid_along_the_deck_to_spare_an_axle():
    (load,), _ = planned(in_order(body(27)), SEMI)  # the triple takes 20 t and the kingpin 7.2 t
    assert 6860 < load.centre[0] < 6926
    assert load.permits == []


def test_stacks_are_no_higher_than_they_need_be():
    (load,), _ = planned(in_order(*[body(2)] * 6), TRUCK)
    assert {each.seat.level for each in load.placed} == {1}


def test_pieces_that_may_come_in_any_order_are_packed_and_not_merely_cut():
    bodies = [body(tonnes) for tonnes in (9, 9, 5, 5)]
    assert len(planned(in_order(*bodies), TRUCK)[0]) == 3
    assert len(planned([replace(piece, batch=0) for piece in in_order(*bodies)], TRUCK)[0]) == 2


def test_only_the_piece_that_needs_a_permit_travels_under_one():
    loads, _ = planned(in_order(body(), body(30), body(), body(8, 17, loop_m=4.2)))
    assert ids(loads) == [["P0"], ["P1"], ["P2", "P3"]]
    assert [bool(load.permits) for load in loads] == [False, True, True]


def test_what_no_vehicle_takes_is_left_out_with_its_reason_and_the_rest_goes():
    heavy, long, held, sound = in_order(body(40), body(9, 20, loop_m=1), body(), body())
    loads, left_out = planned([heavy, long, replace(held, barred=Text("it is on hold")), sound])
    assert ids(loads) == [["P3"]]
    assert left_out["P0"] == "it weighs 40\xa0t, and the strongest vehicle carries 34\xa0t"
    assert "with 19\xa0m of deck under its supports" in left_out["P1"]
    assert left_out["P2"] == "it is on hold"


def test_a_young_piece_follows_later_and_holds_no_other_up():
    first, young, third = in_order(body(), body(), body())
    loads, _ = planned([first, replace(young, ready=DAY + timedelta(3)), third])
    assert ids(loads) == [["P0", "P2"], ["P1"]]
    assert [load.trip.day for load in loads] == [DAY, DAY + timedelta(3)]


def test_a_piece_goes_at_most_a_week_early():
    pieces = [Cargo(f"P{days}", body(), days, DAY + timedelta(days)) for days in (0, 7, 8)]
    assert ids(planned(pieces)[0]) == [["P0", "P7"], ["P8"]]


def test_no_load_spans_one_that_is_fixed():
    first, _, last = in_order(body(), body(), body())
    assert ids(planned([first, last], cuts=[1])[0]) == [["P0"], ["P2"]]


BODIES = st.builds(
    lambda tonnes, length, size, share, kind: body(tonnes, length, *size, round(share * length, 1), kind),
    st.sampled_from([0.3, 1, 2.2, 4, 7, 13, 26, 36]),
    st.sampled_from([2, 4.6, 6, 6.05, 7.5, 9, 12, 15, 24]),
    st.sampled_from([(16, 35), (30, 60), (40, 40), (40, 150), (125, 20), (250, 50), (300, 15)]),
    st.sampled_from([0.05, 0.2]),
    st.sampled_from(["beam", "slab", "stair"]),
)


@settings(max_examples=80)
@given(st.lists(BODIES, min_size=1, max_size=5), st.randoms(use_true_random=False), st.integers(1, 20))
def test_any_plan_passes_the_validator(bodies, dice, ties):
    pieces = [
        Cargo(
            f"P{n}", dice.choice(bodies), n // ties, DAY + timedelta(n // ties), DAY + timedelta(dice.choice([0, 0, 5]))
        )
        for n in range(dice.randint(1, 40))
    ]
    if dice.random() < 0.3:
        pieces = [replace(piece, rank=rank, batch=piece.rank) for rank, piece in enumerate(pieces)]
    vehicles = dice.sample([TRUCK, SEMI, *example_vehicles()], dice.randint(1, 4))
    for load in planned(pieces, *vehicles)[0]:
        if load.permits:
            alone = (planned([each.cargo], *vehicles)[0][0] for each in load.placed)
            assert any(each.permits for each in alone)
