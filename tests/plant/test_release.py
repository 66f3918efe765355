import pytest

from precast.plant.editing import Order, revise_mark
from precast.plant.projects import marks_named, project_named
from precast.plant.refusals import Forbidden, Refused
from precast.plant.release import release
from precast.workflow import Role
from tests.support.works import BEAM, COLUMN, listed

THIN_COVER = BEAM.changed(cover_mm=15)


def edit(works, design, by, order=None):
    with works.writing(name=by) as tx:
        (mark,) = marks_named(tx, project_named(tx, "Shed"), [design.name])
        return revise_mark(tx, mark, design, order)


def test_a_mark_that_passes_is_released_with_all_its_pieces(works):
    works.import_marks()
    works.release("V-01")
    assert works.serials("released") == ["SHE-0001", "SHE-0002", "SHE-0003"]


def test_only_an_engineer_releases(works):
    works.import_marks()
    with pytest.raises(Forbidden), works.writing(Role.INSPECTOR, Role.ADMIN) as tx:
        release(tx, marks_named(tx, project_named(tx, "Shed"), ["V-01"]))


def test_no_document_covers_a_check_that_fails(works):
    works.import_marks(listed(THIN_COVER))
    with pytest.raises(Refused, match=r"fails .*9\.2\.1"):
        works.release("V-01", verified_elsewhere="Report 7")


def test_what_is_unverified_needs_the_document_that_verifies_it(works):
    works.import_marks(listed(COLUMN))
    with pytest.raises(Refused, match="unverified"):
        works.release("P-01", verified_elsewhere="  ")
    works.release("P-01", verified_elsewhere="Report 7")
    assert works.piece("SHE-0001").revision.verified_elsewhere == "Report 7"


def test_marks_are_released_all_or_none(works):
    works.import_marks(listed(), listed(COLUMN))
    with pytest.raises(Refused):
        works.release("V-01", "P-01")
    assert works.serials("released") == []


@pytest.mark.parametrize(
    ("mark", "lacking"),
    [
        (listed(BEAM.changed(fck_mpa=None)), "fck"),
        (listed(BEAM.changed(release_strength_mpa=None)), "release strength"),
        (listed(BEAM.changed(length_mm=None)), "weight"),
        (listed(designer=None), "designer"),
    ],
)
def test_some_inputs_cannot_be_verified_elsewhere(works, mark, lacking):
    works.import_marks(mark)
    with pytest.raises(Refused, match=f"needs its {lacking}"):
        works.release("V-01", verified_elsewhere="Report 7")


def test_a_designer_does_not_release_their_own_mark_however_they_spell_their_name(works):
    works.import_marks(listed(designer="Escritório  Técnico"))
    with pytest.raises(Refused, match="is its designer"):
        works.release("V-01", by="escritorio tecnico")


def test_a_lone_engineer_releases_on_the_design_offices_approval(works):
    works.import_marks(listed(designer="engineer"))
    works.release("V-01", by="engineer", approval="Letter 12")
    assert works.piece("SHE-0001").revision.approval == "Letter 12"


def test_whoever_changes_an_input_is_a_designer_too(works):
    works.import_marks()
    edit(works, BEAM.changed(cover_mm=30), by="engineer")
    with pytest.raises(Refused, match="is its designer"):
        works.release("V-01", by="engineer")


def test_changing_only_the_quantity_makes_no_revision_and_no_designer(works):
    works.import_marks()
    assert not edit(works, BEAM, by="engineer", order=Order(quantity=4, designer="designer"))
    works.release("V-01", by="engineer")
    assert len(works.serials("released")) == 4


def test_importing_the_designers_file_is_no_change_of_ones_own(works):
    works.import_marks()
    works.import_marks(listed(BEAM.changed(cover_mm=30)))
    works.release("V-01", by="operator")
    assert works.piece("SHE-0001").revision.number == 2


def test_importing_changes_that_name_no_designer_makes_one_a_designer(works):
    works.import_marks()
    works.import_marks(listed(BEAM.changed(cover_mm=30), designer=None))
    with pytest.raises(Refused, match="is its designer"):
        works.release("V-01", by="operator")


@pytest.mark.parametrize(
    ("failing", "blanked"),
    [
        (THIN_COVER, {"cover_mm": None}),
        (THIN_COVER, {"exposure_class": None}),
        (BEAM.changed(live_load_kn_per_m=80), {"live_load_kn_per_m": None}),
        (BEAM.changed(live_load_kn_per_m=80), {"section": None, "weight_kn": 34}),
        (BEAM.changed(loop={"material": "ca50", "diameter_mm": 16}), {"loop": None}),
    ],
)
def test_blanking_the_input_of_a_failed_check_does_not_make_it_waivable(works, failing, blanked):
    works.import_marks(listed(failing))
    works.import_marks(listed(failing.changed(**blanked)))
    works.import_marks(listed(failing.changed(**blanked, sling_angle_deg=70)))
    with pytest.raises(Refused, match="blanking an input"):
        works.release("V-01", verified_elsewhere="Report 7")


def test_a_failure_that_was_mended_no_longer_stands_in_the_way(works):
    works.import_marks(listed(COLUMN.changed(cover_mm=15)))
    works.import_marks(listed(COLUMN))
    works.release("P-01", verified_elsewhere="Report 7")
    assert len(works.serials("released")) == 3


def test_a_revision_is_released_once(works):
    works.import_marks()
    works.release("V-01", by="first engineer")
    with pytest.raises(Refused, match="already released"):
        works.release("V-01", by="second engineer")


def test_a_mark_that_bears_on_a_misspelt_support_is_not_released(works):
    works.import_marks(listed(BEAM.changed(bearings=[{"support": "P-1"}])), listed(COLUMN))
    with pytest.raises(Refused, match="bears on P-1, which is no mark"):
        works.release("V-01", verified_elsewhere="Report 1")
    edit(works, BEAM.changed(bearings=[{"support": "P-01"}]), by="another engineer")
    works.release("V-01", verified_elsewhere="Report 1")
    assert len(works.serials("released")) == 3
