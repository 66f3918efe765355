from io import BytesIO

import pytest
from pypdf import PdfReader

from precast.calc.errors import BadInput
from precast.calc.text import Text
from precast.planning.erection.cranes import Machine
from precast.plant.erection import cranes, proposals
from precast.plant.erection.adopted import adopted_plan
from precast.plant.erection.review import is_broken, review_of
from precast.plant.erection.setup import Arrangements, save_arrangements
from precast.plant.erection.supports import Frame, set_supports
from precast.plant.files import File
from precast.plant.holds import hold
from precast.plant.refusals import Forbidden, Refused
from precast.plant.site.rules import SiteRules, save_site_rules
from precast.reports.erection.plan import erection_plan
from precast.workflow import Role
from tests.support.erection import add_crane, adopt, propose, ready_to_plan, set_method
from tests.support.site import A1, A2, A3, B1, COLUMNS, V1, V2, build, place, shed

WEAK = File("weak.csv", b"Boom (m);Radius (m);Capacity (t)\n40;4;4\n40;24;4\n")


@pytest.fixture
def casting(works):
    return ready_to_plan(works)


def sequence(works):
    with works.reading() as tx:
        return [(entry.position.name, entry.piece.serial) for entry in review_of(tx, shed(tx)).entries]


def verdict(works):
    with works.reading() as tx:
        review = review_of(tx, shed(tx))
        rules = {breach.rule for breach in review.validator.breaches}
        assert is_broken(tx, shed(tx), review.adopted) == bool(rules)
        return review.status, rules


def printed(works):
    with works.reading() as tx:
        return [" ".join(page.extract_text().split()) for page in PdfReader(BytesIO(erection_plan(tx, shed(tx)))).pages]


def test_a_proposal_changes_nothing_and_adopting_it_dates_each_piece_the_day_before_its_lift(works, casting):
    proposal = propose(works)
    assert works.piece(A1).due is None
    adopt(works, proposal)
    assert [works.piece(serial).due for _, serial in sequence(works)] == [*map(casting.day, (29, 29, 30, 30, 31, 31))]
    assert [serial for _, serial in sequence(works)][4:] == [V1, V2]
    assert verdict(works) == ("pass", set())


def test_planning_says_what_it_lacks(works):
    works.import_marks()
    with pytest.raises(Refused, match=r"(?s)no places yet.*No crane"):
        propose(works)


def test_a_finished_building_is_not_planned(works):
    ready_to_plan(works, "erected")
    with pytest.raises(Refused, match="already erected"):
        propose(works)


def test_only_planners_and_engineers_adopt_and_only_engineers_change_supports(works, casting):
    proposal = propose(works)
    with pytest.raises(Forbidden), works.writing(Role.SITE) as tx:
        proposals.adopt(tx, shed(tx), proposal)
    with pytest.raises(Forbidden), works.writing(Role.PLANNER) as tx:
        set_supports(tx, place(tx, "V1"), [])


def test_a_proposal_that_the_project_has_outgrown_is_refused(works, casting):
    proposal = propose(works)
    add_crane(works, file=WEAK)
    with pytest.raises(Refused, match=r"(?s)plan again.*too heavy"):
        adopt(works, proposal)
    with works.reading() as tx:
        assert adopted_plan(tx, shed(tx).id) is None


def test_an_adopted_plan_fails_once_its_crane_is_weaker_and_the_next_is_the_nearest_that_holds(works, casting):
    """The chart allows 3.4 t: a column is 3.21 t on the hook, and a beam 4.41 t."""
    adopt(works)
    add_crane(works, file=WEAK)
    assert verdict(works) == ("fail", {"capacity"})
    assert "no longer holds" in printed(works)[0]
    adopt(works)
    assert {serial for _, serial in sequence(works)} == set(COLUMNS)
    assert verdict(works) == ("fail", set())
    assert "V-01 (V1), V-01 (V2): too heavy" in printed(works)[0]


def test_an_adopted_plan_fails_when_a_new_model_moves_a_place_out_of_reach(works, casting):
    adopt(works)
    set_method(works, headroom_mm=600)
    assert verdict(works) == ("pass", set())
    with works.writing() as tx:
        place(tx, "B1").y += 60_000
        tx.record("test.moved", Text("Saved"))
    assert "capacity" in verdict(works)[1]


def test_a_plan_that_lifts_nothing_is_not_adopted_and_says_why(works, casting):
    set_method(works, forbidden=[{"name": "All", "x1_m": -99, "y1_m": -99, "x2_m": 99, "y2_m": 99}])
    with pytest.raises(Refused, match=r"(?s)lifts nothing.*nowhere that it may"):
        adopt(works)


def test_a_plan_holds_while_it_is_carried_out_and_the_next_lifts_only_what_is_left(works, casting):
    adopt(works)
    works.advance(COLUMNS, "erected")
    assert verdict(works) == ("pass", set())
    adopt(works)
    assert sequence(works) == [("V1", V1), ("V2", V2)]


def test_pieces_in_stock_go_to_the_places_that_are_filled_first_and_held_ones_to_the_last(works, casting):
    works.advance([A3, B1], "stored")
    with works.writing() as tx:
        hold(tx, [A1], "Doubt")
    adopt(works)
    serials = [serial for _, serial in sequence(works)]
    assert (set(serials[:2]), serials[2:4]) == ({A3, B1}, [A2, A1])
    before = sequence(works)
    adopt(works)
    assert sequence(works) == before


def test_a_support_added_by_hand_breaks_the_plan_and_orders_the_next(works, casting):
    adopt(works)
    with works.writing() as tx:
        set_supports(tx, place(tx, "V1"), [place(tx, "A1"), place(tx, "V2")])
        assert [each.name for each in Frame(tx, shed(tx).id).beneath(place(tx, "V1"))] == ["A1", "V2"]
    assert verdict(works) == ("fail", {"support"})
    adopt(works)
    assert [name for name, _ in sequence(works)][4:] == ["V2", "V1"]


@pytest.mark.parametrize("support", ["V1", "A1"])
def test_a_piece_cannot_bear_on_itself_or_on_what_it_carries(works, casting, support):
    with pytest.raises(BadInput, match="which it carries"), works.writing() as tx:
        set_supports(tx, place(tx, "A1"), [place(tx, support)])


def test_the_sequence_waits_for_the_joints_that_the_sites_rules_name(works, casting):
    with works.writing() as tx:
        save_site_rules(tx, shed(tx), SiteRules.read({"joint_strengths": [{"kind": "column", "strength_mpa": 15}]}))
    set_method(works, joint_days=5, lift_min=30)
    assert {lift.day for lift in adopt(works).lifts} == {casting.day(30), casting.day(35)}


def test_nothing_passes_on_a_made_up_crane(works):
    build(works, "released")
    with works.writing() as tx:
        cranes.add_made_up_crane(tx)
    adopt(works)
    assert verdict(works) == ("unverified", set())
    assert "is made up: no real lift may rest on its figures" in printed(works)[0]


def test_a_crane_in_an_adopted_plan_keeps_its_name_and_is_not_removed(works, casting):
    adopt(works)
    with pytest.raises(Refused, match="uses Crane"), works.writing() as tx:
        cranes.remove_crane(tx, cranes.crane_named(tx, "crane"))
    with pytest.raises(Refused, match="uses Crane"), works.writing() as tx:
        cranes.describe_crane(tx, cranes.crane_named(tx, "Crane"), Machine(name="Other"))


def test_the_printed_plan_has_every_item_of_the_clause_and_a_page_of_rigging_for_each_mark(works, casting):
    adopt(works)
    with works.writing() as tx:
        save_arrangements(tx, shed(tx), Arrangements(safety="Nobody under <b>the</b> boom"))
    *body, column, beam = printed(works)
    for letter in ("a", "b", "c", "d", "e", "f", "g", "h", "i, k, l", "j", "m"):
        assert f"(11.2.2 {letter})" in " ".join(body[1:])
    assert "Nobody under <b>the</b> boom" in " ".join(body)
    assert all(words in body[0] for words in ("Unverified", "Still to be stated", "Erection engineer"))
    assert "Rigging sheet: P-01" in column
    # 1.3 × 33.75 kN / 2 / sin 60° is 2.58 t, and 1.05 × 3.442 + 0.1 + 0.7 is 4.414 t.
    assert all(words in beam for words in ("Rigging sheet: V-01", "2 legs at 60°", "2.6 t", "4.414"))
