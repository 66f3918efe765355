from datetime import UTC, date, datetime, timedelta

import pytest

from precast.calc.errors import BadInput
from precast.plant.checklist_items import add_item, items_of
from precast.plant.checklists import inspect
from precast.plant.gates import CHECKLISTS
from precast.plant.pieces import pieces_named
from precast.plant.refusals import Forbidden, NotFound, Refused
from precast.plant.steps import step
from precast.workflow import Action, Cause, Role, Stage
from tests.support.works import BEAM, listed

FIRST, SECOND = "SHE-0001", "SHE-0002"


@pytest.fixture
def shed(works):
    works.import_marks()
    return works


def sign(works, *stages, serials=(FIRST,), at=None):
    with works.writing(at=at) as tx:
        for stage in stages:
            inspect(tx, stage, serials)


def take(works, action, serials=(FIRST,), at=None):
    with works.writing(at=at) as tx:
        step(tx, action, serials, lot="L-1" if action is Action.CAST else None)


def test_a_piece_goes_from_designed_to_accepted(shed):
    shed.advance(FIRST, "accepted")
    assert [taken.action for taken in shed.piece(FIRST).steps] == list(Action)


def test_a_piece_of_an_unreleased_mark_is_not_cast(shed):
    sign(shed, Stage.REINFORCEMENT, Stage.MOULD)
    with pytest.raises(Refused, match="V-01 is not released"):
        take(shed, Action.CAST)


@pytest.mark.parametrize(("action", "stage"), [(action, stage) for action in Action for stage in CHECKLISTS[action]])
def test_each_gate_needs_its_checklist(shed, action, stage):
    shed.advance(FIRST, action.before)
    sign(shed, *(other for other in CHECKLISTS[action] if other is not stage))
    with pytest.raises(Refused, match=f"the {stage.label} checklist is not signed"):
        take(shed, action)


def test_the_gates_ask_for_the_checklists_that_the_standard_names():  # NBR 9062 12.1.7
    assert {action.value: [stage.value for stage in stages] for action, stages in CHECKLISTS.items() if stages} == {
        "cast": ["reinforcement", "mould"],
        "demould": ["concreting"],
        "store": ["storage"],
        "ship": ["transport"],
        "accept": ["erection"],
    }


def test_casting_needs_a_lot(shed):
    shed.release("V-01")
    sign(shed, Stage.REINFORCEMENT, Stage.MOULD)
    with pytest.raises(Refused, match="Name the lot"), shed.writing() as tx:
        step(tx, Action.CAST, [FIRST], lot=" ")


@pytest.mark.parametrize("action", [Action.CAST, Action.STORE, Action.RECEIVE, Action.ACCEPT])
def test_a_step_is_not_repeated_or_skipped_to(shed, action):
    shed.advance(FIRST, "cast")
    with pytest.raises(Refused, match="its state is Cast"):
        take(shed, action)


@pytest.mark.parametrize(("figure", "action"), [("transport", Action.SHIP), ("erection", Action.ERECT)])
def test_a_later_phase_waits_for_its_own_strength(works, figure, action):
    works.import_marks(listed(BEAM.changed(**{f"{figure}_strength_mpa": 35})))
    works.advance(FIRST, action.before)
    sign(works, *CHECKLISTS[action])
    with pytest.raises(Refused, match=r"reached 30.MPa, and it needs 35"):
        take(works, action)


def test_pieces_move_all_or_none(shed):
    shed.release("V-01")
    sign(shed, Stage.REINFORCEMENT, Stage.MOULD)
    with pytest.raises(Refused, match=SECOND):
        take(shed, Action.CAST, [FIRST, SECOND])
    assert shed.serials("cast") == []


def test_a_serial_given_twice_moves_once(shed):
    shed.advance(FIRST, "shipped")
    take(shed, Action.RECEIVE, [FIRST, " she-0001 "])
    assert [taken.action for taken in shed.piece(FIRST).steps].count(Action.RECEIVE) == 1


def test_an_unknown_serial_is_named(shed):
    with pytest.raises(NotFound, match="SHE-9999"):
        take(shed, Action.RECEIVE, [FIRST, "SHE-9999"])


def test_the_site_team_does_not_cast_and_the_plant_does_not_erect(shed):
    for role, action in [(Role.SITE, Action.CAST), (Role.INSPECTOR, Action.ERECT), (Role.AUDITOR, Action.ACCEPT)]:
        with pytest.raises(Forbidden), shed.writing(role) as tx:
            step(tx, action, [FIRST])


def test_nothing_is_recorded_in_the_future(shed):
    with pytest.raises(BadInput, match="future"):
        sign(shed, Stage.MOULD, at=datetime.now(UTC) + timedelta(hours=1))


def test_the_plants_calendar_gives_the_day_of_casting(shed):
    shed.advance(FIRST, "cast", at=datetime(2025, 3, 11, 1, 30, tzinfo=UTC))
    assert shed.piece(FIRST).cast_on == date(2025, 3, 10)


def test_a_checklist_dated_after_its_step_lets_it_through_and_is_flagged(shed):
    shed.advance(FIRST, "demoulded", at=datetime(2025, 3, 10, tzinfo=UTC))
    sign(shed, Stage.STORAGE, at=datetime(2025, 3, 14, tzinfo=UTC))
    take(shed, Action.STORE, at=datetime(2025, 3, 12, tzinfo=UTC))
    flags = [str(taken.dated_after) for taken in shed.piece(FIRST).steps if taken.dated_after]
    assert flags == ["Store is dated before the Storage checklist"]


def test_a_piece_not_yet_cast_is_not_inspected_in_the_yard(shed):
    with pytest.raises(Refused, match="not cast yet"):
        sign(shed, Stage.STORAGE)


def test_an_item_that_does_not_conform_holds_the_piece_and_outweighs_an_earlier_signature(shed):
    shed.advance(FIRST, "demoulded")
    sign(shed, Stage.STORAGE)
    with shed.writing() as tx:
        answers = dict.fromkeys(items_of(tx, Stage.STORAGE, []), True) | {"cracks": False}
        inspect(tx, Stage.STORAGE, [FIRST], answers)
    assert [found.cause for found in shed.piece(FIRST).non_conformities] == [Cause.CRACK]
    with pytest.raises(Refused, match=r"(?s)on hold.*not signed"):
        take(shed, Action.STORE)


def test_the_plants_own_item_must_be_answered_too(shed):
    with shed.writing() as tx:
        standard = dict.fromkeys(items_of(tx, Stage.MOULD, pieces_named(tx, [FIRST])), True)
        add_item(tx, Stage.MOULD, "Release agent applied")
    with pytest.raises(BadInput, match="no answer: Release agent applied"), shed.writing() as tx:
        inspect(tx, Stage.MOULD, [FIRST], standard)
