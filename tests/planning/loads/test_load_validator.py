from dataclasses import replace
from datetime import timedelta

import pytest

from precast.calc.errors import BadInput
from precast.calc.text import Text
from precast.design.mark import Mark
from precast.design.settings import DEFAULT_SETTINGS
from precast.planning.loads.bodies import body_of
from precast.planning.loads.job import Seat, Trip
from precast.planning.loads.validator import Loaded, breaches_between
from precast.planning.loads.vehicles import Road, Vehicle
from tests.support.loads import DAY, RULES, SEMI, TRUCK, body, in_order
from tests.support.works import BEAM


def loaded(pieces, *seats, vehicle=TRUCK, day=DAY):
    """A seat is (stack, level, x, y)."""
    trip = Trip(vehicle, day, [Seat(piece.id, *seat) for piece, seat in zip(pieces, seats, strict=True)])
    return Loaded(trip, {piece.id: piece for piece in pieces}, RULES)


def said(load):
    return [str(breach.text) for breach in load.breaches]


def test_a_rigid_truck_shares_its_load_by_the_lever_rule():
    load = loaded(in_order(body(12)), (1, 1, 250, 0))  # centre 4 m back: 1 m ahead of the tandem, on a 6 m wheelbase
    assert [figure.value for figure in load.axle_figures] == pytest.approx([3500 + 2000, 4500 + 10_000])
    assert (load.breaches, load.permits) == ([], [])


def test_a_semi_trailer_passes_its_kingpins_share_to_the_tractor():
    load = loaded(in_order(body(24)), (1, 1, 3250, 0), vehicle=SEMI)  # 6 t on the kingpin, a tenth of it steered
    assert [figure.value for figure in load.axle_figures] == pytest.approx([5600, 8900, 23_500])


@pytest.mark.parametrize(
    ("kinds", "length_m", "tonnes"),
    [  # CONTRAN Resolution 882/2021
        (("steering", "single"), 9, 16),
        (("steering", "tandem"), 11, 23),
        (("two_steering", "tandem"), 12, 29),
        (("steering", "single", "triple"), 17, 41.5),
        (("steering", "tandem", "triple"), 17, 48.5),
        (("steering", "tandem", "triple"), 15.9, 45),
        (("steering", "tandem", "three_spaced"), 17, 53),
    ],
)
def test_the_lawful_gross_mass(kinds, length_m, tonnes):
    usual = TRUCK if len(kinds) == 2 else SEMI
    axles = [group.changed(kind=kind) for group, kind in zip(usual.axles, kinds, strict=True)]
    assert Road().gross_of(usual.changed(axles=axles, length_mm=length_m * 1000)) == tonnes * 1000


@pytest.mark.parametrize(
    ("piece", "x", "why"),
    [
        (body(b_cm=260), 3000, None),
        (body(b_cm=261), 3000, "Width of 2.61\xa0m, over 2.6\xa0m"),
        (body(h_cm=280), 3000, None),
        (body(h_cm=281), 3000, "Height of 4.41\xa0m, over 4.4\xa0m"),
        (body(length_m=15.3, loop_m=3), 0, None),
        (body(length_m=15.4, loop_m=3), 0, "Length of 19.4\xa0m, over 19.3\xa0m"),
        (body(16), 1250, "Single axle of 10.7\xa0t, over 10\xa0t"),
    ],
)
def test_beyond_a_limit_of_the_road_it_needs_a_permit_and_is_not_refused(piece, x, why):
    load = loaded(in_order(piece), (1, 1, x, 0), vehicle=SEMI)
    assert (list(map(str, load.permits)), load.breaches) == ([why] if why else [], [])


@pytest.mark.parametrize(
    ("bodies", "seats", "words"),
    [
        ([body(16.1)], [(1, 1, 0, 0)], "Payload of 16.1\xa0t, over 16\xa0t"),
        ([body(15)], [(1, 1, 1200, 0)], "Tandem axles of 19.38\xa0t, over 19\xa0t"),
        ([body(length_m=3, loop_m=0.5)], [(1, 1, 5000, 0)], "centre lies beyond the axles"),
        ([body()], [(1, 1, 0, 300)], "30\xa0cm off the axis"),
        ([body(length_m=9.6)], [(1, 1, 0, 0)], "take up 9.6\xa0m, on a deck of 8.5\xa0m"),
        ([body(length_m=9.4, loop_m=0.4)], [(1, 1, 0, 0)], "P0 does not rest wholly on the deck"),
        ([body(b_cm=250)], [(1, 1, 0, 100)], "P0 sticks out at the side"),
        ([body(), body()], [(1, 1, 0, -170), (2, 1, 0, 170)], "P0 is too near P1"),
        ([body()], [(1, 2, 0, 0)], "a piece is missing under P0"),
        ([body(), body(loop_m=1.4)], [(1, 2, 0, 0), (1, 1, 0, 0)], "supports of P0 are not over those of P1"),
        ([body(b_cm=40), body()], [(1, 2, 0, 0), (1, 1, 0, 0)], "P0 is wider than the top of P1"),
        ([body(), body()], [(1, 1, 0, 0), (1, 2, 0, 0)], "P0 is erected before P1, but lies under it"),
        ([body(), body(kind="stair")], [(1, 2, 0, 0), (1, 1, 0, 0)], "P1 goes in stacks of at most 1"),
        ([body(b_cm=20), body(b_cm=20)], [(1, 2, 0, 0), (1, 1, 0, 0)], "the stack on P1 could topple"),
        ([body(), body(stack={"pieces": 2, "batten_mm": 10})], [(1, 2, 0, 0), (1, 1, 0, 0)], "would crush P1"),
    ],
)
def test_each_broken_rule_is_named(bodies, seats, words):
    (found,) = said(loaded(in_order(*bodies), *seats))
    assert words in found


def test_a_held_or_young_piece_is_named():
    held, young = in_order(body(), body())
    pieces = [replace(held, barred=Text("it is on hold")), replace(young, ready=DAY + timedelta(1))]
    assert said(loaded(pieces, (1, 2, 0, 0), (1, 1, 0, 0))) == [
        "Pieces that may be loaded: P0: it is on hold",
        "Concrete's age: P1 will be too young until 2027-03-02",
    ]


def test_loads_come_in_erection_order_unless_a_piece_was_too_young():
    first, second = in_order(body(), body())

    def between(*pieces):
        return [str(breach.what) for _, breach in breaches_between([loaded([each], (1, 1, 0, 0)) for each in pieces])]

    assert between(first, second) == []
    assert between(second, first) == ["P0 is erected before P1, which comes on an earlier load"]
    assert between(second, replace(first, ready=DAY + timedelta(1))) == []
    assert between(first, first) == ["P0 is loaded twice"]


def test_a_piece_rests_where_its_design_says():
    def supports(mark):
        found = body_of(mark, DEFAULT_SETTINGS, RULES)
        return found.supports, found.supports_assumed

    assert supports(BEAM) == ((1500, 6000), False)
    assert supports(BEAM.changed(truck={"position_m": 0.5, "far_position_m": 1})) == ((500, 6500), False)
    assert supports(BEAM.changed(rigging={"points": 4, "inner_position_m": 3})) == ((1500, 3000, 4500, 6000), False)
    assert supports(BEAM.changed(loop_position_mm=None)) == (pytest.approx((1552.5, 5947.5)), True)


def test_a_mark_of_unknown_weight_has_no_body():
    unknown = Mark.read({"name": "X", "kind": "beam", "length_m": 6, "envelope": {"b_cm": 30, "h_cm": 60}})
    assert body_of(unknown, DEFAULT_SETTINGS, RULES) is None


@pytest.mark.parametrize(
    ("changes", "field"),
    [
        ({"deck_length_mm": 18_000}, "deck_length_mm"),
        ({"kingpin_mm": None}, "kingpin_mm"),
        ({"kingpin_mm": 2000}, "kingpin_mm"),
        ({"axles": SEMI.axles[::-1]}, "axles"),
        ({"payload_kg": float("nan")}, "payload_kg"),
    ],
)
def test_an_impossible_vehicle_is_refused_by_name(changes, field):
    with pytest.raises(BadInput) as error:
        Vehicle.read(dict(SEMI) | changes)
    assert [problem.field for problem in error.value.problems] == [field]
