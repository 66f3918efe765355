from datetime import UTC, datetime, timedelta

import pytest

from precast.calc.errors import BadInput
from precast.plant.auditing import checkpoint_of
from precast.plant.checklists import inspect
from precast.plant.corrections import correct
from precast.plant.holds import hold, return_to_plant, settle
from precast.plant.refusals import Forbidden, Refused
from precast.plant.site.as_built import as_it_stands
from precast.plant.site.foundations import FoundationSurvey, accept_foundations, survey_foundation
from precast.plant.site.handover import hand_over
from precast.plant.site.joints import JointRecord, record_grout_test, record_joint
from precast.plant.site.rules import SiteRules, save_site_rules
from precast.plant.site.waiting import batches_awaited, foundations_to_accept
from precast.plant.steps import step
from precast.workflow import Action, Decision, Role, Stage
from tests.support.site import A1, A2, A3, B1, V1, V2, build, column, place, shed, survey
from tests.support.works import COLUMN, listed

GROUT = JointRecord(kind="grout", batch="g1")
COLUMNS_NEED_20 = {"joint_strengths": [{"kind": "column", "strength_mpa": 20}]}


def erect(works, *serials, at=None):
    with works.writing() as tx:
        step(tx, Action.ERECT, serials, place=at and place(tx, at))


def rule(works, **rules):
    with works.writing() as tx:
        save_site_rules(tx, shed(tx), SiteRules.read(rules))


def found(works, name, dx=0, dz=0):
    with works.writing() as tx:
        survey_foundation(tx, place(tx, name), FoundationSurvey(dx_mm=dx, dy_mm=0, dz_mm=dz))


def accept(works, name, *roles, approval=None):
    with works.writing(*roles) as tx:
        accept_foundations(tx, shed(tx), [place(tx, name)], approval)


def grout(works, *serials, strength=None):
    with works.writing() as tx:
        if serials:
            record_joint(tx, serials, GROUT)
        if strength:
            record_grout_test(tx, shed(tx), "G1", [strength, 40])


def test_a_column_waits_for_the_foundation_of_the_place_that_it_takes(works):
    build(works)
    found(works, "A2", dx=40)
    with pytest.raises(Refused, match="the foundation of A2 is not accepted"):
        erect(works, A1, at="A2")
    accept(works, "A2", Role.SITE)
    erect(works, A1, at="A2")
    assert (works.piece(A1).position.name, works.piece(A2).position.name) == ("A2", "A1")


def test_a_project_may_ask_for_every_columns_foundation(works):
    build(works)
    rule(works, foundations_first=True)
    with pytest.raises(Refused, match="the foundation of A1 is not surveyed"):
        erect(works, A1)


@pytest.mark.parametrize("seen", [{"dx": 40.1}, {"dz": -10.1}, {"dz": None}])
def test_a_foundation_that_does_not_show_conformity_takes_an_engineer_and_an_approval(works, seen):
    build(works)
    found(works, "A1", **seen)
    for role, approval in ((Role.SITE, "Drawing 12"), (Role.ENGINEER, None)):
        with pytest.raises(Refused, match="does not show conformity"):
            accept(works, "A1", role, approval=approval)
    accept(works, "A1", Role.ENGINEER, approval="Drawing 12")
    erect(works, A1)


def test_an_accepted_foundation_found_out_of_place_has_to_be_accepted_again(works):
    build(works)
    found(works, "A1")
    accept(works, "A1")
    found(works, "A1", dx=60)
    with pytest.raises(Refused, match="not accepted"):
        erect(works, A1)


def test_a_beam_waits_for_the_grout_of_the_columns_that_carry_it_and_no_others(works):
    build(works)
    rule(works, **COLUMNS_NEED_20)
    with pytest.raises(Refused, match="A1, beneath it, is not erected yet"):
        erect(works, V1)
    erect(works, A1, A2, A3, B1)
    with pytest.raises(Refused, match="A1, beneath it, has no sound grouted joint"):
        erect(works, V1)
    grout(works, A1, A2)
    with pytest.raises(Refused, match="needs a test showing 20"):
        erect(works, V1)
    grout(works, strength=19.9)
    with pytest.raises(Refused, match=r"has 19\.9.MPa and needs 20"):
        erect(works, V1)
    grout(works, strength=20)
    erect(works, V1)
    with pytest.raises(Refused, match="A3, beneath it"):
        erect(works, V2)


def test_a_column_that_comes_down_goes_up_again_with_no_joint_and_no_reading(works):
    build(works)
    rule(works, **COLUMNS_NEED_20)
    erect(works, A1, A2)
    grout(works, A1, A2, strength=30)
    survey(works, *column("A1", top=(30, 0)))
    with works.writing() as tx:
        return_to_plant(tx, [A1])
        settle(tx, [A1], Decision.REPAIR)
        inspect(tx, Stage.STORAGE, [A1])
    works.advance(A1, "erected")
    assert as_it_stands(works.piece(A1)).status == "unverified"
    with pytest.raises(Refused, match="A1, beneath it, has no sound grouted joint"):
        erect(works, V1)


def test_a_joint_entered_by_mistake_is_withdrawn_and_then_opens_no_gate(works):
    build(works)
    rule(works, **COLUMNS_NEED_20)
    erect(works, A1, A2)
    grout(works, A1, A2)
    with works.writing(Role.INSPECTOR) as tx:
        correct(tx, checkpoint_of(tx).events, [A2], "Only A1 was grouted")
    grout(works, strength=30)
    with pytest.raises(Refused, match="A2, beneath it, has no sound grouted joint"):
        erect(works, V1)


def test_only_an_engineer_withdraws_a_joint_that_holds_its_piece(works):
    build(works, "erected", [A1])
    with works.writing() as tx:
        record_joint(tx, [A1], GROUT.changed(sound=False))
        wrong = checkpoint_of(tx).events
    with pytest.raises(Forbidden), works.writing(Role.INSPECTOR) as tx:
        correct(tx, wrong, [A1], "Another column's")
    with works.writing(Role.ENGINEER) as tx:
        correct(tx, wrong, [A1], "Another column's")
    assert not works.piece(A1).on_hold


def test_only_a_foundations_latest_survey_waits_to_be_accepted(works):
    build(works)
    found(works, "A1", dx=60)
    for name in ("A1", "A2"):
        found(works, name)
    accept(works, "A1")
    with works.reading() as tx:
        assert foundations_to_accept(tx) == {shed(tx): 1}


@pytest.mark.parametrize(("strength", "awaited"), [(None, [["G1"]]), (19.9, [["G1"]]), (20, [])])
def test_a_batch_of_grout_is_awaited_until_it_is_strong_enough(works, strength, awaited):
    build(works)
    rule(works, **COLUMNS_NEED_20)
    erect(works, A1)
    grout(works, A1, strength=strength)
    with works.reading() as tx:
        assert list(batches_awaited(tx).values()) == awaited


def test_no_grout_is_awaited_once_everything_stands(works):
    build(works, "erected")
    rule(works, **COLUMNS_NEED_20)
    grout(works, A1)
    with works.reading() as tx:
        assert batches_awaited(tx) == {}


def test_a_test_of_a_batch_says_nothing_of_a_joint_grouted_after_it(works):
    build(works, "erected", [A1, A2], at=datetime.now(UTC) - timedelta(1))
    works.advance(V1, "received", lot="L-2")
    rule(works, **COLUMNS_NEED_20)
    grout(works, A1, strength=30)
    grout(works, A2)
    with pytest.raises(Refused, match="the grout of A2"):
        erect(works, V1)


def test_with_no_places_a_beam_waits_for_every_standing_column(works):
    works.import_marks(listed(COLUMN, 2), listed(quantity=1))
    works.advance([A1, A2, A3], "received")
    rule(works, **COLUMNS_NEED_20)
    erect(works, A1)
    erect(works, A2)
    grout(works, A1, strength=25)
    with pytest.raises(Refused, match=f"{A2}, beneath it"):
        erect(works, A3)


@pytest.mark.parametrize(
    ("change", "sound"),
    [
        ({}, True),
        ({"depth_mm": 127}, False),
        ({"depth_mm": 320}, True),
        ({"depth_mm": 321}, False),
        ({"hole_mm": 24.5}, False),
        ({"cleaned": False}, False),
    ],
)
def test_a_bonded_bar_of_16_mm_needs_a_clean_hole_of_8_to_20_diameters(works, change, sound):  # NBR 9062 7.2.2.4
    build(works, "erected", [A1])
    bar = {"kind": "bonded_bar", "bar_mm": 16, "hole_mm": 24, "depth_mm": 128, "resin": "Epoxy", "cleaned": True}
    with works.writing() as tx:
        record_joint(tx, [A1], JointRecord.read(bar | change))
    assert works.piece(A1).on_hold != sound


def test_a_bonded_bars_record_needs_its_hole_depth_cleaning_and_resin():
    with pytest.raises(BadInput) as error:
        JointRecord.read({"kind": "bonded_bar", "bar_mm": 16})
    assert [problem.field for problem in error.value.problems] == ["hole_mm", "depth_mm", "resin", "cleaned"]


def test_only_accepted_pieces_free_of_holds_are_handed_over_and_each_once(works):
    build(works, "accepted", [A1, A2])
    with works.writing() as tx:
        hold(tx, [A2], "Struck by a truck")
        row = hand_over(tx, shed(tx), "The client's engineer")
    assert (row.piece_ids, row.outstanding) == ([works.piece(A1).id], 5)
    with pytest.raises(Refused, match="No piece is ready"), works.writing() as tx:
        hand_over(tx, shed(tx), "The client's engineer")
