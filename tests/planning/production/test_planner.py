import importlib.util
from itertools import product

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from precast.planning.production.effort import Effort, Stage
from precast.planning.production.planner import plan
from precast.planning.production.plans import Plan
from precast.planning.production.problem import Problem
from precast.planning.production.validator import Validator
from tests.support.production import A_SHORT_SEARCH, day, line, piece, pour, problem

STEADY = {"late_piece_day": 500, "pour": 400, "changeover": 900, "stock_m3_day": 3, "moved_piece": 100}


@pytest.fixture(scope="module")
def reference(shared):
    """The format's own maker and checker of problems."""
    spec = importlib.util.spec_from_file_location("reference", shared / "tools/production.py")
    spec.loader.exec_module(module := importlib.util.module_from_spec(spec))
    return module


def days_of(found):
    return {name: (each.date - day(0)).days for each in found.pours for name in each.pieces}


def test_two_beams_share_one_pour_on_the_last_day_that_is_on_time():
    found = plan(problem(piece("a", due=16), piece("b", due=18)), A_SHORT_SEARCH)
    assert days_of(found) == {"a": 9, "b": 9}
    assert found.figures.cost == 400 + 2 * 3


def test_a_family_is_cast_early_where_that_saves_a_changeover():
    pieces = [piece("a", due=14), piece("b", due=14), piece("p", "purlin", due=21), piece("c", due=30)]
    assert plan(problem(*pieces), A_SHORT_SEARCH).figures.changeovers == 1


def test_a_late_piece_is_never_the_way_to_save_a_changeover():
    # Beams on days 0 and 4 and the purlin on day 7 would be a changeover (900) fewer for one day late (500).
    pieces = [piece("a", length_mm=20_000, due=7), piece("p", "purlin", due=11), piece("b", length_mm=20_000, due=40)]
    found = plan(problem(*pieces, weekdays=[1, 2, 3, 4, 5, 6, 7], holidays=[day(2), day(3)]), A_SHORT_SEARCH)
    assert (found.figures.late_pieces, found.figures.changeovers) == (0, 2)


def test_the_days_concrete_splits_a_pour_that_would_fit_the_bed():
    found = plan(problem(piece("a", volume_m3=3), piece("b", volume_m3=3), concrete_m3_per_day=5), A_SHORT_SEARCH)
    assert (found.figures.pours, found.figures.late_pieces) == (2, 0)


def test_a_piece_due_too_soon_is_cast_first_and_the_reason_is_given():
    found = plan(problem(piece("a", due=3)), A_SHORT_SEARCH)
    assert (days_of(found), found.figures.late_piece_days, found.lower_bound) == ({"a": 0}, 4, 400 + 4 * 500)
    assert str(found.late[0].reason) == "Due too soon: beam cannot be cast and cured before 2027-03-08"


def test_an_overloaded_bed_gets_the_least_lateness_and_the_reason():
    found = plan(problem(*(piece(name, due=7) for name in "abcdef")), A_SHORT_SEARCH)
    assert found.figures.late_piece_days == 2 * 2 + 2 * 4
    assert str(found.late[0].reason) == "No room was found in time on the lines that take beam"


@pytest.mark.parametrize(
    ("odd", "reason"),
    [
        (piece("x", length_mm=20_501), "Longer than the longest line for beam"),
        (piece("x", volume_m3=51), "more than a whole day's concrete"),
        (piece("x", "purlin"), "No line takes the family purlin"),
        (piece("x", earliest="2099-01-01"), "There is no day for it"),
    ],
)
def test_a_piece_that_cannot_be_cast_is_left_out_with_its_reason_and_the_rest_is_planned(odd, reason):
    found = plan(problem(piece("a"), odd, lines=[line(families=["beam"])]), A_SHORT_SEARCH)
    assert (list(days_of(found)), found.left_out[0].pieces) == (["a"], ("x",))
    assert reason in str(found.left_out[0].reason)


def test_no_pieces_make_an_empty_plan():
    assert plan(problem(), A_SHORT_SEARCH).pours == ()


def test_a_pinned_pour_keeps_its_day_and_takes_no_other_piece():
    found = plan(problem(piece("a"), piece("b"), pinned=[pour(1, "a")]), A_SHORT_SEARCH)
    assert days_of(found) == {"a": 1, "b": 23}


def test_a_pour_pinned_to_a_lost_day_is_let_go_and_the_plan_says_so():
    found = plan(problem(piece("a"), pinned=[pour(1, "a")], holidays=[day(1)]), A_SHORT_SEARCH)
    assert (days_of(found), found.let_go) == ({"a": 23}, (pour(1, "a"),))
    assert "cannot stay" in str(found.notes[0])


def test_after_a_lost_day_only_that_days_pour_moves():
    before = [pour(0, "a", "b"), pour(2, "c", "d"), pour(4, "e", "f"), pour(9, "g", "h")]
    pieces = [piece(name, due=20) for name in "abcdefgh"]
    found = plan(problem(*pieces, previous=before, holidays=[day(2)], costs=STEADY), A_SHORT_SEARCH)
    assert {name: on for name, on in days_of(found).items() if name not in "cd"} == dict(
        zip("abefgh", (0, 0, 4, 4, 9, 9), strict=True)
    )
    assert (found.figures.moved_pieces, found.figures.late_pieces) == (2, 0)


def test_a_recast_piece_joins_a_pour_with_room_and_nothing_moves():
    pieces = [piece(name, due=20) for name in "abcn"]
    found = plan(problem(*pieces, previous=[pour(7, "a", "b"), pour(9, "c")], costs=STEADY), A_SHORT_SEARCH)
    assert days_of(found) == {"a": 7, "b": 7, "c": 9, "n": 9}


def test_beds_are_packed_exactly_where_first_fit_needs_one_more():
    beds = [(44, 31, 25), (42, 32, 26), (41, 30, 29), (48, 27, 25), (39, 33, 28), (46, 28, 26)]
    pieces = [
        piece(f"{n}-{m}", "purlin", size * 205, due=90) for n, bed in enumerate(beds) for m, size in enumerate(bed)
    ]
    only_pours = problem(*pieces, costs={"late_piece_day": 500, "pour": 1})
    assert plan(only_pours, Effort(moves=0)).figures.pours > 6
    found = plan(only_pours, A_SHORT_SEARCH)
    assert found.figures.pours == found.lower_bound == 6


def test_the_bound_knows_more_than_the_total_length():
    # Their lengths add up to under four beds, but a 60 % piece shares with no 45 % piece: 3 + 4 / 2.
    pieces = [piece(str(n), "purlin", size * 205) for n, size in enumerate([60] * 3 + [45] * 4)]
    assert plan(problem(*pieces, costs={"pour": 1}), A_SHORT_SEARCH).lower_bound == 5


def test_with_no_time_there_is_still_a_valid_plan_and_a_note():
    found = plan(problem(piece("a"), piece("b", "purlin")), Effort(seconds=0))
    assert set(days_of(found)) == {"a", "b"}
    assert "no time to search" in str(found.notes[0])


def test_a_seed_repeats_its_plan_which_survives_being_stored():
    given = problem(*(piece(str(n), ("beam", "purlin")[n % 2], 3000 + 700 * n, 8 + n) for n in range(20)))
    stages = set()
    first = plan(given, Effort(moves=50_000, seed=3, report=lambda stage, _: stages.add(stage)))
    assert first == plan(given, Effort(moves=50_000, seed=3)) == Plan.from_json(first.to_json(translatable=True))
    assert Stage.SEARCHING in stages


@st.composite
def problems(draw, most_pieces):
    families = [
        {
            "name": name,
            "gap_mm": draw(st.sampled_from([0, 10.5, 400])),
            "cure_days": 2,
            "cycle_days": draw(st.integers(0, 3)),
        }
        for name in ("beam", "purlin", "slab")
    ]
    names = st.sampled_from(["beam", "purlin", "slab"])
    lines = [
        line(
            name,
            families=draw(st.lists(names, min_size=1, unique=True)),
            length_mm=draw(st.sampled_from([12_000, 30_000])),
            max_pieces=draw(st.sampled_from([None, 1, 3])),
            changeover_days=draw(st.integers(0, 2)),
            set_up_for=draw(st.none() | names),
            free_on=draw(st.none() | st.integers(-4, 3).map(day)),
        )
        for name in ("bed", "table", "mould")[: draw(st.integers(1, 3))]
    ]
    pieces = [
        piece(
            str(number),
            draw(names),
            draw(st.sampled_from([3000, 5999.5, 6000, 11_000, 14_000])),
            draw(st.integers(-2, 25)),
            draw(st.sampled_from([0.4, 1.5, 4])),
            earliest=draw(st.none() | st.integers(0, 9).map(day)),
        )
        for number in range(draw(st.integers(most_pieces // 2, most_pieces)))
    ]
    limit = draw(st.sampled_from([4, 7, 50]))
    return problem(*pieces, families=families, lines=lines, concrete_m3_per_day=limit, costs=STEADY, holidays=[day(3)])


@settings(max_examples=25)
@given(problems(30), st.integers(0, 12))
def test_any_plan_keeps_every_rule_also_when_it_is_pinned_and_made_again(given, lost):
    first = plan(given, Effort(moves=20_000))
    again = given.changed(previous=first.pours, pinned=first.pours[::3], holidays=[day(3), day(lost)])
    for asked, found in ((given, first), (again, plan(again, Effort(moves=20_000)))):
        left_out = [name for each in found.left_out for name in each.pieces]
        assert Validator(asked.unpinning(found.let_go)).breaches(found.pours, left_out) == []
        assert all(each.date == day(lost) for each in found.let_go) or lost < min(
            (each.date - day(0)).days for each in found.let_go
        )
        assert found.lower_bound <= found.figures.cost


@settings(max_examples=12)
@given(problems(2))
def test_no_plan_at_all_costs_less_than_the_bound(given):
    found, validator = plan(given, Effort(moves=0)), Validator(given)
    cast = list(days_of(found))
    left_out = [each.id for each in given.pieces if each.id not in cast]
    for places in product(product(range(24), [each.name for each in given.lines]), repeat=len(cast)):
        pours = [
            pour(number, *(name for name, at in zip(cast, places, strict=True) if at == (number, on)), on=on)
            for number, on in set(places)
        ]
        if not validator.breaches(pours, left_out):
            assert validator.figures(pours).cost >= found.lower_bound


def test_a_whole_plant_is_planned_with_nothing_late_for_less_than_its_reference(reference):
    given = reference.plant(2000, 7)
    found = plan(Problem.read(given), Effort(moves=12_000_000))
    figures = reference.check(given, found.to_json())
    assert (figures["late_piece_day"], figures["cost"]) == (0, pytest.approx(found.figures.cost, abs=0.11))
    assert found.lower_bound < figures["cost"] <= 0.92 * given["reference_cost"]


def test_forty_beds_that_can_be_filled_exactly_are(reference):
    given = reference.beds(40, 7)
    assert reference.check(given, plan(Problem.read(given), A_SHORT_SEARCH).to_json())["pour"] == 40
