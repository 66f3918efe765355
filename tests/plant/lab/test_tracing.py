import pytest

from precast.plant.lab.deliveries import DeliveryNote, receive, undo_use, use_delivery
from precast.plant.lab.lots import lot_named
from precast.plant.lab.materials import inspect_delivery
from precast.plant.lab.tracing import deliveries_in, hold_all, pieces_from, whereabouts
from precast.plant.pieces import pieces_named
from precast.plant.refusals import Refused
from precast.store.models.lab_deliveries import Delivery
from tests.support.lab import day, held, open_lot


def deliver(works, material, serials=(), lot=None):
    with works.writing() as tx:
        delivery = receive(tx, DeliveryNote.read({"material": material, "supplier": "Mill", "batch": "H-1"}))
        use_delivery(tx, delivery, serials, [lot_named(tx, lot)] if lot else [])
        return delivery.id


def traced(works, number):
    with works.reading() as tx:
        return {
            piece.serial: str(where)
            for piece, where in whereabouts(tx, pieces_from(tx, tx.get(Delivery, number))).items()
        }


def test_a_heat_of_steel_is_followed_to_the_building_and_held_in_one_step(works, beams):
    number = deliver(works, "steel", beams[:3])
    works.advance(beams[0], "erected")
    works.advance(beams[1], "shipped", lot="L-2")
    assert list(traced(works, number).values()) == [
        "Standing in Shed",
        "On the way to Shed",
        "At the plant, not yet cast",
    ]
    with works.writing() as tx:
        hold_all(tx, tx.get(Delivery, number), "recalled")
    assert held(works) == beams[:3]


def test_cement_reaches_the_pieces_cast_in_its_lot_afterwards(works, beams):
    open_lot(works)
    number = deliver(works, "cement", lot="L-1")
    works.advance(beams[:2], "cast", at=day(0))
    assert list(traced(works, number)) == beams[:2]


def test_pieces_know_their_own_deliveries_and_not_their_neighbours(works, cast):
    deliver(works, "steel", cast[1:2])
    deliver(works, "cement", lot="L-1")
    with works.reading() as tx:
        found = deliveries_in(tx, pieces_named(tx, [cast[0], cast[2]]))
        assert {delivery.material: len(pieces) for delivery, pieces in found.items()} == {"cement": 2}


def test_a_wrong_tie_is_undone_with_its_reason(works, beams):
    number = deliver(works, "steel", beams[:2])
    with works.writing() as tx:
        undo_use(tx, tx.get(Delivery, number), "another heat", beams[:1])
    assert list(traced(works, number)) == beams[1:2]


def test_cement_that_fails_its_inspection_holds_what_it_made_and_makes_no_more(works, beams):
    works.advance(beams[0], "cast", at=day(0))
    number = deliver(works, "cement", lot="L-1")
    with works.writing() as tx:
        inspect_delivery(tx, tx.get(Delivery, number), {"identity": True, "tests": False})
    assert held(works) == beams[:1]
    with pytest.raises(Refused, match="failed its inspection"):
        works.advance(beams[1], "cast", at=day(0))


def test_a_delivery_typed_twice_is_recorded_once(works, beams):
    deliver(works, "steel", beams)
    with pytest.raises(Refused, match="as delivery 1"):
        deliver(works, "steel", beams)
