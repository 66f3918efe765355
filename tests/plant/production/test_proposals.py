import pytest

from precast.calc.checks import Status
from precast.plant.due_dates import reschedule
from precast.plant.holds import hold, settle
from precast.plant.pieces import piece_named
from precast.plant.production import proposals
from precast.plant.production.calendar import lose_day
from precast.plant.production.materials import weekly_needs
from precast.plant.production.outlook import outlook_of
from precast.plant.production.pours import move_pour, pin_pour
from precast.plant.production.problems import breaches_to_mend
from precast.plant.production.schedule import pour_of
from precast.plant.projects import project_named
from precast.plant.refusals import Forbidden, Refused
from precast.store.models.production import CastingLine, Pour
from precast.workflow import Cause, Decision, Role
from tests.support.production import A_SHORT_SEARCH
from tests.support.works import BEAM, COLUMN, listed

FIRST, SECOND, THIRD = ["SHE-0001", "SHE-0002"], ["SHE-0003", "SHE-0004"], ["SHE-0005"]


def move(casting, slot, days, line_id=None):
    with casting.works.writing(Role.PLANNER) as tx:
        move_pour(tx, tx.get(Pour, slot.id), tx.get(CastingLine, line_id or slot.line.id), casting.day(days))


def pin(casting, slot):
    with casting.works.writing(Role.PLANNER) as tx:
        pin_pour(tx, tx.get(Pour, slot.id), pinned=True)


def outlook(works):
    with works.reading() as tx:
        return outlook_of(tx, project_named(tx, "Shed"))


def test_a_proposal_changes_nothing_until_it_is_adopted_and_then_each_piece_has_its_pour(casting, works):
    proposal = casting.propose()
    assert casting.plan() == []
    casting.adopt(proposal)
    assert casting.plan() == [(1, FIRST), (2, SECOND), (3, THIRD)]
    with works.reading() as tx:
        assert pour_of(tx, piece_named(tx, "SHE-0003")).day == casting.day(2)


def test_the_search_casts_just_in_time(casting):
    casting.adopt(casting.propose(A_SHORT_SEARCH))
    assert [(days, len(serials)) for days, serials in casting.plan()] == [(11, 1), (12, 2), (13, 2)]


def test_only_a_planner_adopts(casting, works):
    proposal = casting.propose()
    with pytest.raises(Forbidden), works.writing(Role.INSPECTOR) as tx:
        proposals.adopt(tx, proposal)


def test_a_proposal_overtaken_by_a_casting_or_a_lost_day_is_refused(casting, works):
    proposal = casting.propose()
    with works.writing() as tx:
        lose_day(tx, casting.day(2), "Rain")
    with pytest.raises(Refused, match="does not work on"):
        casting.adopt(proposal)
    proposal = casting.propose()
    works.advance("SHE-0005", "cast")
    with pytest.raises(Refused, match="plan again"):
        casting.adopt(proposal)
    assert casting.plan() == []


def test_after_a_lost_day_the_plan_is_flagged_and_planning_again_moves_only_that_pour(casting, works):
    casting.adopt()
    with works.writing() as tx:
        lose_day(tx, casting.day(2), "Rain")
    assert [breach.rule for breach in breaches_to_mend(casting.schedule())] == ["working_day"]
    casting.adopt(casting.propose(A_SHORT_SEARCH))
    assert casting.plan() == [(1, FIRST), (3, THIRD), (13, SECOND)]
    assert breaches_to_mend(casting.schedule()) == []


def test_a_scrapped_piece_is_recast_while_what_is_cast_or_pinned_stays(casting, works):
    slots = casting.adopt(casting.propose(from_today=True))
    works.advance(FIRST, "cast")
    pin(casting, slots[1])
    with works.writing() as tx:
        hold(tx, ["SHE-0001"], "Honeycombed", Cause.HONEYCOMBING)
        settle(tx, ["SHE-0001"], Decision.SCRAP)
    assert [item.serial for item in casting.schedule().unplanned] == ["SHE-0006"]
    casting.adopt(casting.propose(A_SHORT_SEARCH, from_today=True))
    assert casting.plan() == [(0, ["SHE-0002"]), (1, SECOND), (2, ["SHE-0005", "SHE-0006"])]
    assert [slot.pinned for slot in casting.schedule().slots] == [False, True, False]


def test_an_earlier_date_brings_its_piece_forward(casting, works):
    casting.adopt(casting.propose(A_SHORT_SEARCH))
    with works.writing() as tx:
        reschedule(tx, {piece_named(tx, "SHE-0005"): casting.day(9)})
    assert outlook(works).status is Status.FAIL
    proposal = casting.propose(A_SHORT_SEARCH)
    casting.adopt(proposal)
    assert outlook(works).status is Status.PASS
    assert proposal.figures.moved_pieces <= 2


def test_a_piece_that_is_not_released_or_is_held_waits_and_says_why(casting, works):
    works.import_marks(listed(quantity=5), listed(BEAM.changed(name="V-02"), 1, due=casting.day(8)))
    with works.writing() as tx:
        hold(tx, ["SHE-0001"], "Drawing in doubt")
    blocked = {lack.subject: (str(lack.what), slot.day) for slot in casting.adopt() for lack in slot.blocks}
    assert {serial: why for serial, (why, _) in blocked.items()} == {
        "SHE-0001": "it is on hold",
        "SHE-0006": "mark V-02 is not released",
    }
    assert min(day for _, day in blocked.values()) == casting.day(3)


def test_pieces_of_unknown_size_or_with_no_line_are_left_out_with_the_reason(casting, works):
    works.import_marks(listed(quantity=5), listed(COLUMN, 1), listed(BEAM.changed(name="V-09", section=None), 1))
    assert [str(each.reason) for each in casting.propose().left_out] == [
        "No line takes the family Column 30×50 C40",
        "the length or volume of mark V-09 is not known",
    ]


def test_a_move_that_breaks_a_rule_names_it_and_changes_nothing(casting):
    first, second, _ = casting.adopt()
    short, other = casting.add_line("Short", 15), casting.add_line("Columns", kinds=[COLUMN.kind])
    pin(casting, second)
    for slot, days, line, rule in (
        (first, 2, None, "The line must be free"),
        (first, 5, short, "The pieces must fit the line"),
        (first, 5, other, "The line must take the family"),
        (first, -1, None, "has gone by"),
        (second, 9, None, "A pinned pour stays"),
    ):
        with pytest.raises(Refused, match=rule):
            move(casting, slot, days, line)
    move(casting, first, 9)
    assert casting.plan() == [(2, SECOND), (3, THIRD), (9, FIRST)]


def test_a_pour_that_is_cast_cannot_move(casting, works):
    first, *_ = casting.adopt()
    works.advance(FIRST, "cast")
    with pytest.raises(Refused, match="has been cast"):
        move(casting, first, 9)


@pytest.mark.parametrize(("days", "late"), [(13, []), (14, [1])])
def test_the_site_has_its_pieces_if_each_is_cured_by_its_date(casting, works, days, late):
    assert outlook(works).status is Status.UNVERIFIED
    move(casting, casting.adopt()[2], days)
    found = outlook(works)
    assert ([by for _, by in found.late], found.status) == (late, Status.FAIL if late else Status.PASS)
    assert found.needed == [(casting.day(20), 5)]
    assert found.planned == [(casting.day(8), 2), (casting.day(9), 4), (casting.day(days + 7), 5)]


def test_shipped_pieces_make_the_actual_curve(casting, works):
    works.advance(FIRST, "shipped")
    assert outlook(works).shipped == [(casting.today, 2)]


def test_the_weeks_concrete_is_that_of_the_pours_not_yet_cast(casting, works):
    casting.adopt()
    works.advance(FIRST, "cast")
    weeks = weekly_needs(casting.schedule())
    assert sum(week.concrete[40] for week in weeks) == pytest.approx(3 * 0.3 * 0.6 * 7.5)
    assert {week.monday.isoweekday() for week in weeks} == {1}
