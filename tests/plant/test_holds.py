import pytest

from precast.design.measures import Measure
from precast.plant.checklists import inspect
from precast.plant.corrections import correct
from precast.plant.files import File
from precast.plant.holds import hold, quarantine, return_to_plant, settle
from precast.plant.measuring import measure
from precast.plant.pieces import history_of, piece_named
from precast.plant.refusals import Forbidden, Refused
from precast.plant.steps import step
from precast.workflow import Action, Decision, Role, Stage

PIECE = "SHE-0001"


@pytest.fixture
def shipped(works):
    works.import_marks()
    works.advance(PIECE, "shipped")
    return works


@pytest.fixture
def held(shipped):
    do(shipped, hold, [PIECE], "Cracked corner")
    return shipped


def do(works, use_case, *arguments, **options):
    with works.writing() as tx:
        return use_case(tx, *arguments, **options)


def receive(works):
    do(works, step, Action.RECEIVE, [PIECE])
    return works.piece(PIECE).state


def read_length(works, deviation):
    with works.writing() as tx:
        measure(tx, piece_named(tx, PIECE), {Measure.LENGTH: deviation})


def last_entry(works, kind):
    with works.reading() as tx:
        return [event for event in history_of(tx, piece_named(tx, PIECE)) if event.kind == kind][-1]


def test_no_step_moves_a_held_piece(held):
    with pytest.raises(Refused, match="on hold: Cracked corner"):
        receive(held)


def test_a_piece_is_used_as_it_is_only_on_an_approval(held):
    with pytest.raises(Refused, match=r"12\.1\.9"):
        do(held, settle, [PIECE], Decision.USE)
    do(held, settle, [PIECE], Decision.USE, files=[File("approval.pdf", b"signed")])
    assert receive(held) == "received"


def test_a_fault_found_after_erection_needs_the_designers_approval(shipped):
    shipped.advance(PIECE, "erected")
    do(shipped, hold, [PIECE], "Struck by a truck")
    with pytest.raises(Refused, match="designer's approval"):
        do(shipped, settle, [PIECE], Decision.USE)


def test_only_an_engineer_settles(held):
    with pytest.raises(Forbidden), held.writing(Role.INSPECTOR, Role.SITE) as tx:
        settle(tx, [PIECE], Decision.REPAIR)


def test_a_repair_is_inspected_again_before_the_piece_moves(held):
    do(held, settle, [PIECE], Decision.REPAIR)
    with pytest.raises(Refused, match="inspected again"):
        receive(held)
    do(held, inspect, Stage.STORAGE, [PIECE])
    assert receive(held) == "received"


def test_a_repaired_size_is_measured_again(shipped):
    read_length(shipped, 16)  # 7.5 m takes ±15 mm: NBR 9062 Table 2
    do(shipped, settle, [PIECE], Decision.REPAIR)
    do(shipped, inspect, Stage.STORAGE, [PIECE])
    with pytest.raises(Refused, match="measured again"):
        receive(shipped)
    read_length(shipped, 15)
    assert receive(shipped) == "received"


def test_scrapping_orders_a_replacement_under_a_new_serial(held):
    (new,) = do(held, settle, [PIECE], Decision.SCRAP)
    assert (held.piece(PIECE).state, new.serial, new.state) == ("scrapped", "SHE-0004", "released")
    assert new.replaces_id == held.piece(PIECE).id


def test_a_piece_that_is_not_held_is_not_settled_or_quarantined(shipped):
    with pytest.raises(Refused, match="not on hold"):
        do(shipped, settle, [PIECE], Decision.SCRAP)
    with pytest.raises(Refused, match="not on hold"):
        do(shipped, quarantine, [PIECE])


def test_a_returned_piece_stays_held_and_needs_a_new_transport_checklist(held):
    do(held, return_to_plant, [PIECE])
    with pytest.raises(Refused, match=r"(?s)on hold.*Transport checklist"):
        do(held, step, Action.SHIP, [PIECE])


def test_a_wrong_step_is_withdrawn_by_a_new_event_that_names_it(shipped):
    wrong = last_entry(shipped, "piece.shipped")
    do(shipped, correct, wrong.id, [PIECE], "The wrong label was read")
    assert shipped.piece(PIECE).state == "stored"
    assert last_entry(shipped, "entry.withdrawn").corrects_id == wrong.id
    with pytest.raises(Refused, match="not in force"):
        do(shipped, correct, wrong.id, [PIECE], "Again")


def test_steps_are_withdrawn_last_first(shipped):
    with pytest.raises(Refused, match="moved on since"):
        do(shipped, correct, last_entry(shipped, "piece.stored").id, [PIECE], "Wrong piece")


def test_withdrawing_a_signature_that_a_step_relied_on_holds_the_piece(shipped):
    do(shipped, correct, last_entry(shipped, "piece.inspected").id, [PIECE], "Signed for another truck")
    assert shipped.piece(PIECE).on_hold


def test_an_inspector_cannot_lift_a_hold_by_correcting_it(held):
    entry = last_entry(held, "piece.held").id
    with pytest.raises(Forbidden), held.writing(Role.INSPECTOR) as tx:
        correct(tx, entry, [PIECE], "Wrong piece")
    do(held, correct, entry, [PIECE], "Wrong piece")
    assert not held.piece(PIECE).on_hold
