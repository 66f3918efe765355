import pytest

from precast.calc.errors import BadInput
from precast.plant.gates import gate
from precast.plant.lab.lots import lot_named, set_up_lot
from precast.plant.lab.mixes import MixDesign, control_of, mix_named, save_mix
from precast.plant.lab.verdicts import limits_of
from precast.plant.pieces import piece_named
from precast.plant.refusals import Refused
from precast.workflow import Action
from tests.support.lab import C40, MONDAY, WEAK, day, held, open_lot, strength
from tests.support.works import BEAM, COLUMN, listed


def lacks(works, serial, action):
    with works.reading() as tx:
        return [
            str(lack.what) for lack in gate(tx, piece_named(tx, serial), Action(action)) if lack.where.kind == "lot"
        ]


@pytest.mark.parametrize(("lowest", "opens"), [(20.9, False), (21, True)])
def test_a_piece_leaves_its_mould_when_the_lowest_result_reaches_its_figure(works, cast, lowest, opens):
    strength(works, [30, lowest], "release", on=1)
    assert (lacks(works, cast[0], "demould") == []) == opens


def test_the_latest_release_test_counts_even_if_it_was_typed_first(works, cast):
    strength(works, [19], "release", on=2)
    strength(works, [25], "release", on=1)
    assert "has reached 19" in lacks(works, cast[0], "demould")[0]


def test_a_release_test_speaks_only_for_the_pieces_of_its_day(works, beams):
    works.advance(beams[0], "cast", at=day(0))
    works.advance(beams[1], "cast", at=day(1))
    with pytest.raises(BadInput, match="on which day"):
        strength(works, [25], "release", on=2)
    strength(works, [25], "release", on=2, cast_on=MONDAY)
    assert lacks(works, beams[0], "demould") == []
    assert "no release test" in lacks(works, beams[1], "demould")[0]


def test_a_lot_with_a_design_result_takes_no_more_pieces(works, beams):
    works.advance(beams[0], "cast", at=day(0))
    strength(works, [45])
    with pytest.raises(Refused, match="takes no more pieces"):
        works.advance(beams[1], "cast")


def test_design_results_add_up_until_there_are_enough(works, cast):
    assert strength(works, [45] * 5)[0].status == "unverified"
    assert strength(works, [45])[0].status == "pass"


def test_a_lot_that_fails_holds_each_of_its_pieces_once(works, cast):
    strength(works, WEAK)
    strength(works, [37])
    assert [len(works.piece(serial).non_conformities) for serial in cast] == [1] * 6


def test_testing_on_until_a_lot_passes_does_not_lift_its_holds(works, cast):
    strength(works, [39, 40, 42, 42, 42, 42])
    assert strength(works, [42] * 20)[0].status == "pass"
    assert held(works) == cast


def test_a_lot_that_casting_opened_is_flagged_past_its_limits_and_never_refused(works):
    works.import_marks(listed(quantity=1), listed(BEAM.changed(name="V-02", fck_mpa=45), 1))
    first, second = works.serials()
    works.advance(first, "cast", at=day(0))
    works.advance(second, "cast", at=day(9))
    with works.reading() as tx:
        failed = [check.id for check in limits_of(lot_named(tx, "L-1")) if check.status == "fail"]
    assert failed == ["lot_duration", "lot_one_fck"]


def test_a_lot_of_a_mix_takes_pieces_for_one_week(works, beams):
    open_lot(works)
    works.advance(beams[0], "cast", at=day(0))
    works.advance(beams[1], "cast", at=day(6))
    with pytest.raises(Refused, match="Days of casting"):
        works.advance(beams[2], "cast", at=day(7))


@pytest.mark.parametrize("one_bed", [False, True])
def test_a_lot_of_columns_ends_at_fifty_cubic_metres_unless_it_is_one_bed(works, one_bed):
    works.import_marks(listed(COLUMN, 61))  # 0.825 m³ each: sixty make 49.5
    open_lot(works, one_bed=one_bed)
    *sixty, last = works.serials()
    works.advance(sixty, "cast", at=day(0))
    if one_bed:
        works.advance(last, "cast", at=day(0))
    else:
        with pytest.raises(Refused, match="Volume of the lot"):
            works.advance(last, "cast", at=day(0))
    assert len(works.serials("cast")) == 60 + one_bed


def test_a_piece_is_not_cast_in_a_mix_weaker_than_its_design(works):
    works.import_marks(listed(BEAM.changed(fck_mpa=45)))
    open_lot(works)
    with pytest.raises(Refused, match="The mix gives"):
        works.advance(works.serials(), "cast", at=day(0))


def test_sampling_cannot_be_called_total_once_too_few_results_are_in(works, cast):
    strength(works, [45, 46])
    with pytest.raises(Refused, match="stay as they are"):
        open_lot(works, every_batch=True)


def test_a_mix_that_lots_are_made_of_cannot_change(works):
    open_lot(works)
    with pytest.raises(Refused, match="another name"), works.writing() as tx:
        save_mix(tx, MixDesign.read(C40 | {"name": "C40 of L-1", "fck_mpa": 30}))


@pytest.mark.parametrize(("consistency", "status"), [("slump", "fail"), ("zero_slump", None)])
def test_a_mix_is_judged_across_its_lots_unless_it_has_no_slump(works, beams, consistency, status):
    with works.writing() as tx:
        mix = save_mix(tx, MixDesign.read(C40 | {"consistency": consistency}))
        for name in "AB":
            set_up_lot(tx, name, mix)
    for serial, name, result in zip(beams, "AB", (44, 52), strict=False):
        works.advance(serial, "cast", lot=name, at=day(0))
        strength(works, [result] * 10, lot=name)
    with works.reading() as tx:
        uniformity = control_of(tx, mix_named(tx, "C40")).uniformity
    assert (uniformity and uniformity.status) == status  # 4 · √(20/19) = 4.1 MPa
