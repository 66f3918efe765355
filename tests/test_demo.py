import pytest
from sqlalchemy import select

from precast.demo.layout import shed
from precast.store.models.inspections import NonConformity
from precast.store.models.lots import Lot
from precast.store.models.projects import Revision
from precast.workflow import JOURNEY, State


def test_the_shed_has_about_the_pieces_asked_for():
    assert [len(shed(wanted)) / wanted for wanted in (300, 2000)] == pytest.approx([1, 1], abs=0.1)


@pytest.mark.demo
def test_the_demo_has_pieces_in_every_state_and_one_fault_of_each_kind(works):
    assert [state for state in (*JOURNEY, State.SCRAPPED) if not works.serials(state)] == []
    with works.reading() as tx:
        assert "made-up" in tx.profile.name
        assert {"pass", "fail"} <= set(tx.db.scalars(select(Revision.status)))
        assert "fail" in set(tx.db.scalars(select(Lot.status)))
        assert "plumb" in {found.measure for found in tx.db.scalars(select(NonConformity)) if found.is_open}


@pytest.mark.demo
def test_the_demo_has_new_passwords_each_time_and_is_not_filled_twice(precast, works):
    before = works.serials()
    first, second = (precast("demo", "--no-serve", "--json").json["users"] for _ in range(2))
    assert [user["name"] for user in first] == [user["role"] for user in first]
    assert first[0]["password"] != second[0]["password"]
    assert works.serials() == before


def test_a_real_plant_is_left_alone(precast, works):
    works.import_marks()
    assert precast("demo", "--no-serve", "--json").json == {"users": []}
    assert len(works.serials()) == 3
