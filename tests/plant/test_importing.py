import pytest
from sqlalchemy import select

from precast.calc.errors import BadInput
from precast.design.mark import Mark
from precast.exchange.job import Place
from precast.plant.checklists import inspect
from precast.plant.editing import keep_as_cast
from precast.plant.refusals import Refused
from precast.plant.steps import step
from precast.store.models.figures import DeflectionLimit, LiftingInsert, StoredCheck, Tolerance
from precast.workflow import Action, Stage
from tests.support.works import BEAM, COLUMN, listed

MODELLED = Mark.read({"name": "V-01", "kind": "beam", "length_m": 7.5, "volume_m3": 1.35})


def places(*easts):
    axes = (1, 0, 0), (0, 1, 0), (0, 0, 1)
    return [Place((east * 1000.0, 0, 0), (7500, 300, 600), axes, name=f"at {east}") for east in easts]


def model(works, *easts, mark=MODELLED):
    return works.import_marks(listed(mark, len(easts), None, places=places(*easts)), is_model=True)


def counts(totals):
    return totals["added"], totals["changed"], totals["removed"]


def test_an_import_counts_what_the_file_holds_and_then_pieces(works):
    totals = works.import_marks(listed(), listed(COLUMN, 2))
    assert totals == {"pieces": 5, "marks": 2, "volume_m3": 5.7, "added": 5, "changed": 0, "removed": 0}


def test_the_same_file_again_changes_nothing(works):
    works.import_marks()
    works.release("V-01")
    assert counts(works.import_marks()) == (0, 0, 0)
    assert len(works.serials("released")) == 3


def test_checks_and_figures_are_rows_that_can_be_queried(works):
    works.import_marks()
    with works.reading() as tx:
        assert tx.db.scalar(select(Tolerance.upper).filter_by(measure="length")) == 15
        assert tx.db.scalar(select(DeflectionLimit.limit).filter_by(stage="final_deflection")) == 7500 / 250
        assert set(tx.db.scalars(select(LiftingInsert.beta_a))) == {3.0}
        assert set(tx.db.scalars(select(StoredCheck.status))) == {"pass"}


def test_a_changed_mark_loses_its_release_and_its_signatures(works):
    works.import_marks()
    works.release("V-01")
    with works.writing() as tx:
        inspect(tx, Stage.REINFORCEMENT, ["SHE-0001"])
        inspect(tx, Stage.MOULD, ["SHE-0001"])
    assert counts(works.import_marks(listed(BEAM.changed(cover_mm=30)))) == (0, 3, 0)
    assert works.serials("released") == []
    works.release("V-01")
    with pytest.raises(Refused, match=r"(?s)Reinforcement.*Mould"), works.writing() as tx:
        step(tx, Action.CAST, ["SHE-0001"], lot="L-1")


def test_a_piece_already_cast_keeps_its_revision_and_goes_to_the_engineer(works):
    works.import_marks()
    works.advance("SHE-0001", "cast")
    works.import_marks(listed(BEAM.changed(cover_mm=30)))
    cast = works.piece("SHE-0001")
    assert (cast.state, cast.revision.number, cast.revision.design.cover_mm, cast.superseded) == ("cast", 1, 25, True)
    with works.writing() as tx:
        keep_as_cast(tx, ["SHE-0001"], "It stands indoors")
    assert not works.piece("SHE-0001").superseded


def test_a_smaller_quantity_withdraws_uncast_pieces_and_no_serial_is_used_again(works):
    works.import_marks()
    works.advance("SHE-0003", "cast")
    assert counts(works.import_marks(listed(quantity=1))) == (0, 0, 2)
    assert counts(works.import_marks(listed(quantity=2))) == (1, 0, 0)
    assert works.serials("withdrawn") == ["SHE-0001", "SHE-0002"]
    assert works.serials("released") == ["SHE-0004"]


def test_a_mark_that_the_revised_list_lacks_is_removed_but_its_cast_pieces_stay(works):
    works.import_marks(listed(), listed(COLUMN, 2))
    works.advance("SHE-0004", "cast")
    assert counts(works.import_marks(listed())) == (0, 0, 2)
    assert (works.piece("SHE-0004").superseded, works.piece("SHE-0005").state) == (True, "withdrawn")


def test_a_list_that_shares_no_mark_adds_to_the_job(works):
    works.import_marks(listed())
    assert counts(works.import_marks(listed(COLUMN, 2))) == (2, 0, 0)


def test_a_partial_list_can_be_told_to_remove_nothing(works):
    works.import_marks(listed(), listed(COLUMN, 2))
    assert counts(works.import_marks(listed(), keep_others=True)) == (0, 0, 0)


def test_a_list_completes_a_models_mark_and_leaves_its_other_marks(works):
    other = MODELLED.changed(name="V-02")
    works.import_marks(listed(MODELLED, 3, None), listed(other, 1, None), is_model=True)
    assert counts(works.import_marks(listed())) == (0, 3, 0)
    assert works.piece("SHE-0001").revision.status == "pass"


def test_a_model_never_erases_what_an_engineer_entered(works):
    model(works, 0, 8, 16)
    works.import_marks(listed(BEAM.changed(kind="purlin")))
    assert counts(model(works, 0, 8, 16)) == (0, 0, 0)
    assert counts(model(works, 0, 8, 16, mark=MODELLED.changed(length_mm=7400))) == (0, 3, 0)
    design = works.piece("SHE-0001").revision.design
    assert (design.length_mm, design.kind, design.bottom_bars) == (7400, "purlin", BEAM.bottom_bars)


def test_a_change_that_does_not_fit_what_the_mark_has_is_refused_whole(works):
    works.import_marks()
    with pytest.raises(BadInput, match="Mark V-01"):
        model(works, 0, 8, 16, mark=MODELLED.changed(length_mm=2000))
    assert works.piece("SHE-0001").revision.number == 1


def test_pieces_follow_their_nearest_places_and_a_move_is_a_change(works):
    model(works, 0, 8, 16)
    assert counts(model(works, 16, 0, 8.5)) == (0, 1, 0)
    assert [works.piece(serial).position.x for serial in works.serials()] == [0, 8500, 16000]


def test_the_piece_whose_place_goes_is_the_one_withdrawn(works):
    model(works, 0, 8, 16)
    assert counts(model(works, 8, 16)) == (0, 0, 1)
    assert works.serials("withdrawn") == ["SHE-0001"]


def test_any_piece_of_a_mark_may_take_any_of_its_places_once(works):
    works.import_marks(listed(places=places(0, 8, 16)))
    works.advance(["SHE-0001", "SHE-0003"], "received")
    with works.writing() as tx:
        step(tx, Action.ERECT, ["SHE-0001"], place=tx.db.merge(works.piece("SHE-0002").position, load=False))
    assert [works.piece(serial).position.name for serial in works.serials()] == ["at 8", "at 0", "at 16"]
    with pytest.raises(Refused, match="SHE-0001 already stands"), works.writing() as tx:
        step(tx, Action.ERECT, ["SHE-0003"], place=tx.db.merge(works.piece("SHE-0001").position, load=False))


def test_projects_with_like_names_get_serials_of_their_own(works):
    works.import_marks(listed(quantity=1), project="Galpão 1")
    works.import_marks(listed(quantity=1), project="Galpão 2")
    works.import_marks(listed(quantity=1), project="galpao 2")
    assert works.serials() == ["GAL-0001", "GAL2-0001"]
