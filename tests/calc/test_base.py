from math import inf, nan
from typing import Annotated

import pytest

from precast.calc.checks import Criterion, Phase, Status, status_of
from precast.calc.errors import BadInput, OutOfRange
from precast.calc.rules import take_steps, worked
from precast.calc.schema import Schema, entry
from precast.calc.text import ENGLISH, Text, shortened
from precast.calc.units import KN, Quantity
from precast.codes.nbr6118.concrete import design_strength, mean_tensile_strength
from precast.language import VOICES, read_number, speaking

FORCE = Criterion("Force", "force", "NBR 9062 0", KN)


class Block(Schema):
    b_mm: Annotated[float, entry("Width", gt=0)]


@pytest.mark.parametrize(
    ("demand", "limit", "status"),
    [(99, 100, "pass"), (100, 100, "pass"), (100.001, 100, "fail"), (nan, 100, "unverified"), (1, inf, "unverified")],
)
def test_a_check_passes_up_to_its_limit_and_never_on_a_non_number(demand, limit, status):
    assert FORCE.compare(Phase.SERVICE, demand, limit).status == status


def test_nothing_checked_is_not_a_pass():
    assert status_of([]) is Status.UNVERIFIED


def test_one_failure_outweighs_the_unverified():
    assert status_of([FORCE.unverified(Phase.SERVICE), FORCE.compare(Phase.SERVICE, 2, 1)]) is Status.FAIL


def test_a_rule_prints_symbols_then_values_then_its_result():
    with worked():
        design_strength(40, 1.3)
        (step,) = take_steps()
    assert step.markup(VOICES["pt_BR"]).replace("\N{NO-BREAK SPACE}", " ") == (
        "f<sub>cd</sub> = f<sub>ck</sub> / γ<sub>c</sub> = 40 MPa / 1,3 = 30,77 MPa"
    )


@pytest.mark.parametrize("strength", [0, -30, nan, 91])
def test_a_strength_outside_a_formulas_range_is_refused_by_name(strength):
    with pytest.raises(OutOfRange, match="f_ck"):
        mean_tensile_strength(strength)


@pytest.mark.parametrize("given", [{"b_mm": 1150}, {"b_cm": "115"}, {"b_m": 1.15}])
def test_a_key_may_be_given_in_any_unit_of_its_kind(given):
    assert Block.read(given).b_mm == 1150


@pytest.mark.parametrize(
    ("given", "cause"),
    [
        ({"b_kn": 1}, "not a known key"),
        ({"b_mm": 1, "b_cm": 1}, "given twice"),
        ({"b_mm": "nan"}, "must be a number"),
        ({"b_mm": -1}, "greater than 0"),
        ({}, "b_mm: is required"),
    ],
)
def test_bad_input_names_its_cause(given, cause):
    with pytest.raises(BadInput, match=cause):
        Block.read(given)


def test_stored_words_come_back_with_their_values():
    words = Text("{where}: {cause}", where="{braces}", cause=[Quantity(3000, KN), Phase.STORAGE])
    assert str(Text.from_json(words.to_json())) == "{braces}: 3\N{NO-BREAK SPACE}kN, Storage"


def test_a_long_list_says_how_many_more_there_are():
    assert ENGLISH.show(shortened("abcde", 2)) == "a, b, and 3 more"


@pytest.mark.parametrize(("typed", "number"), [("7,5", 7.5), ("7.5", 7.5), ("1.234,5", 1234.5), ("−3", -3)])
def test_a_brazilian_may_type_either_decimal_mark(typed, number):
    with speaking("pt_BR"):
        assert read_number(typed) == number


def test_a_number_that_could_be_read_two_ways_is_asked_about():
    with speaking("pt_BR"), pytest.raises(BadInput, match="two ways"):
        read_number("2.788")
