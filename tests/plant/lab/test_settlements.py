import pytest
from sqlalchemy import select

from precast.calc.errors import BadInput
from precast.plant.holds import hold
from precast.plant.lab.corrections import correct_specimen, correct_test
from precast.plant.lab.lots import lot_named
from precast.plant.lab.samples import specimen_numbered
from precast.plant.lab.settlements import reassess, record_cores, withdraw_settlement
from precast.plant.refusals import Forbidden, Refused
from precast.store.models.events import Event
from precast.workflow import Role
from tests.support.lab import WEAK, crush, day, held, sample, strength
from tests.support.works import BEAM, listed

# Its 20 mm of cover is allowed only from C40 on (NBR 9062 9.2.1).
THINLY_COVERED = BEAM.changed(name="V-02", cover_mm=20, water_cement_ratio=0.45)


@pytest.fixture
def failed(works, cast):
    strength(works, WEAK)
    return cast


def on_lot(works, use_case, *given, roles=()):
    with works.writing(*roles) as tx:
        return use_case(tx, lot_named(tx, "L-1"), *given)


def correct_last(works, results, *roles):
    with works.writing(*roles) as tx:
        correct_test(tx, lot_named(tx, "L-1").tests[-1], results, "mistyped")


def accepted(works):
    return [piece.serial for piece in map(works.piece, works.serials()) if piece.lot.accepts(piece)]


@pytest.mark.parametrize(("lowest", "cleared"), [(40, True), (39.9, False)])
def test_cores_clear_a_lot_from_exactly_fck(works, failed, lowest, cleared):
    on_lot(works, record_cores, [lowest, 44, 45], "Report 7")
    assert (accepted(works), held(works)) == ((failed, []) if cleared else ([], failed))


def test_coring_again_does_not_undo_a_weak_core(works, failed):
    on_lot(works, record_cores, [36, 44, 45], "Report 7")
    on_lot(works, record_cores, [44, 44, 45], "Report 8")
    assert held(works) == failed


def test_two_cores_are_too_few(works, failed):
    with pytest.raises(BadInput, match="at least three"):
        on_lot(works, record_cores, [44, 45], "Report 7")


def test_clearing_a_lot_leaves_its_pieces_other_holds(works, failed):
    with works.writing() as tx:
        hold(tx, failed[:1], "chipped")
    on_lot(works, record_cores, [44, 44, 45], "Report 7")
    assert held(works) == failed[:1]


def test_weak_cores_hold_a_lot_that_had_too_few_samples(works, cast):
    on_lot(works, record_cores, [33, 44, 45], "Report 7")
    assert held(works) == cast


def test_a_reassessment_frees_only_the_marks_that_hold_at_the_strength_found(works):
    works.import_marks(listed(), listed(THINLY_COVERED))
    serials = works.serials()
    works.advance(serials, "cast", at=day(0))
    strength(works, WEAK)
    settlement = on_lot(works, reassess, "Letter 3")
    assert (settlement.strength, [mark["status"] for mark in settlement.marks]) == (35, ["pass", "fail"])
    assert (accepted(works), held(works)) == (serials[:3], serials[3:])
    assert works.piece(serials[0]).non_conformities[0].approval == "Letter 3"


def test_concrete_under_twenty_megapascals_cannot_be_reassessed(works, cast):
    strength(works, [18] * 6)
    with pytest.raises(Refused, match="Least class"):
        on_lot(works, reassess, "Letter 3")


def test_only_an_engineer_settles_a_lot(works, failed):
    with pytest.raises(Forbidden):
        on_lot(works, reassess, "Letter 3", roles=[Role.INSPECTOR])


def test_a_reassessment_lapses_when_the_concrete_proves_weaker_still(works, failed):
    on_lot(works, reassess, "Letter 3")
    assert held(works) == []
    correct_last(works, [result - 2 for result in WEAK])
    assert (accepted(works), held(works)) == ([], failed)


def test_withdrawn_cores_hold_the_lot_again(works, failed):
    on_lot(works, record_cores, [44, 44, 45], "Report 7")
    with works.writing() as tx:
        withdraw_settlement(tx, lot_named(tx, "L-1").settlements[0], "another lot's")
    assert held(works) == failed


def test_a_correction_names_the_wrong_entry_and_lifts_the_holds_that_rested_on_it(works, failed):
    correct_last(works, [result + 10 for result in WEAK])
    with works.reading() as tx:
        correction, wrong = tx.db.scalars(select(Event).order_by(Event.id.desc()).limit(2))
    assert (correction.corrects_id, held(works), accepted(works)) == (wrong.id, [], failed)
    assert "mistyped" in str(correction.summary)


def test_an_inspector_cannot_correct_a_failure_away(works, failed):
    with pytest.raises(Forbidden):
        correct_last(works, [], Role.INSPECTOR)
    assert held(works) == failed


@pytest.mark.parametrize("results", [[20], []])
def test_a_piece_demoulded_on_a_wrong_result_is_held(works, cast, results):
    works.advance(cast[0], "demoulded", at=day(1))
    correct_last(works, results, Role.INSPECTOR)
    assert held(works) == cast[:1]


def test_a_corrected_specimen_changes_its_lots_verdict(works, beams):
    works.advance(beams[0], "cast", at=day(0))
    sample(works, ages_days=[28])
    crush(works, {1: 48, 2: 38}, on=28)
    assert works.piece(beams[0]).lot.status == "pass"
    with works.writing() as tx:
        correct_specimen(tx, specimen_numbered(tx, 1), 38.5, "misread")
    assert held(works) == beams[:1]
