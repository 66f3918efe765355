import pytest

from precast.planning.production.validator import Rule, Validator
from tests.support.production import day, line, piece, pour, problem

A, B, C = piece("a"), piece("b"), piece("c", "purlin")


def broken(given, *pours, left_out=()):
    return [breach.rule for breach in Validator(given).breaches(pours, left_out)]


@pytest.mark.parametrize(("length", "rules"), [(9_999, []), (10_000, []), (10_001, [Rule.FIT])])
def test_pieces_and_the_gaps_between_them_may_fill_the_bed_exactly(length, rules):
    assert broken(problem(A, piece("b", length_mm=length)), pour(0, "a", "b")) == rules


@pytest.mark.parametrize(("most", "rules"), [(1, [Rule.FIT]), (2, [])])
def test_a_mould_holds_only_so_many_pieces(most, rules):
    assert broken(problem(A, B, lines=[line(max_pieces=most)]), pour(0, "a", "b")) == rules


@pytest.mark.parametrize(
    ("first", "second", "rules"), [(0, 0, [Rule.CYCLE]), (0, 1, [Rule.CYCLE]), (0, 2, []), (4, 7, [])]
)
def test_a_cycle_of_two_days_runs_through_the_weekend(first, second, rules):
    assert broken(problem(A, B), pour(first, "a"), pour(second, "b")) == rules


@pytest.mark.parametrize(
    ("first", "second", "rules"), [(0, 2, [Rule.CHANGEOVER]), (0, 3, []), (3, 7, [Rule.CHANGEOVER]), (3, 8, [])]
)
def test_a_changeover_takes_a_working_day_and_a_weekend_is_none(first, second, rules):
    assert broken(problem(A, C), pour(first, "a"), pour(second, "c")) == rules


def test_a_line_remembers_its_last_pour_before_the_start():
    given = problem(C, lines=[line(set_up_for="beam", free_on=day(1))])
    assert [broken(given, pour(number, "c")) for number in (0, 1, 2)] == [[Rule.CYCLE], [Rule.CHANGEOVER], []]


@pytest.mark.parametrize("number", [-3, 2, 5])
def test_nothing_is_cast_before_the_start_on_a_holiday_or_on_a_saturday(number):
    assert broken(problem(A, holidays=[day(2)]), pour(number, "a")) == [Rule.WORKING_DAY]


@pytest.mark.parametrize(("limit", "rules"), [(0.29, [Rule.CONCRETE]), (0.3, [])])
def test_the_lines_share_the_days_concrete(limit, rules):
    pieces = piece("a", volume_m3=0.1), piece("b", volume_m3=0.2)
    given = problem(*pieces, concrete_m3_per_day=limit, lines=[line(), line("other")])
    assert broken(given, pour(0, "a"), pour(0, "b", on="other")) == rules


def test_every_piece_is_cast_once_or_admitted_to_be_left_out():
    assert broken(problem(A, B), pour(0, "a")) == [Rule.ONCE]
    assert broken(problem(A, B), pour(0, "a"), left_out=["b"]) == []
    assert broken(problem(A), pour(0, "a"), pour(2, "a")) == [Rule.ONCE]
    assert broken(problem(A), pour(0, "a", "ghost")) == [Rule.ONCE]


def test_a_pour_holds_one_family_that_its_line_takes():
    assert broken(problem(A, C), pour(0, "a", "c")) == [Rule.ONE_FAMILY]
    assert broken(problem(C, lines=[line(families=["beam"])]), pour(0, "c")) == [Rule.LINE]
    assert broken(problem(C), pour(0, "c", on="nowhere")) == [Rule.LINE]


def test_earliest_dates_and_pins_bind():
    waiting = problem(piece("a", earliest=day(1)))
    assert (broken(waiting, pour(0, "a")), broken(waiting, pour(1, "a"))) == ([Rule.EARLIEST], [])
    assert broken(problem(A, pinned=[pour(1, "a")]), pour(2, "a")) == [Rule.PINNED]


def test_a_breach_names_its_rule_and_its_figures():
    (breach,) = Validator(problem(A, piece("b", length_mm=11_000))).breaches([pour(0, "a", "b")])
    assert str(breach.text).replace("\xa0", " ") == "The pieces must fit the line: they need 21.5 m, and bed has 20.5 m"


def test_the_cost_adds_pours_changeovers_lateness_stock_and_moves():
    costs = {"late_piece_day": 500, "pour": 400, "changeover": 900, "stock_m3_day": 3, "moved_piece": 10}
    given = problem(piece("a", due=10, volume_m3=2), piece("c", "purlin", due=6), costs=costs, previous=[pour(1, "a")])
    # a is cured on day 7, three days early; c on day 8, two days late.
    assert Validator(given).figures([pour(0, "a"), pour(3, "c")]).cost == 2 * 400 + 900 + 2 * 500 + 3 * 2 * 3 + 10
