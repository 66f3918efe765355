import pytest

from precast.design.calculators import calculator
from tests.support.members import values_of


def combined(situation="normal", occupancy="dwelling", **effects):
    actions = [{"nature": nature, "effect": effect} for nature, effect in effects.items()]
    return values_of(calculator("combinations")(situation=situation, occupancy=occupancy, actions=actions))


def test_each_variable_action_leads_in_turn():
    found = combined(permanent=60, live=25, wind=30)
    assert found["ultimate_greatest"] == pytest.approx(1.4 * (60 + 25 + 0.6 * 30))
    assert found["rare_greatest"] == pytest.approx(60 + 30 + 0.4 * 25)
    assert found["frequent_greatest"] == pytest.approx(60 + 0.3 * 30 + 0.3 * 25)
    assert found["quasi_permanent_greatest"] == pytest.approx(60 + 0.3 * 25)


def test_against_uplift_the_weight_is_not_factored_and_the_live_load_is_away():
    found = combined(permanent=60, live=25, wind=-50)
    assert (found["ultimate_least"], found["ultimate_greatest"]) == pytest.approx((60 - 1.4 * 50, 1.4 * 85))


@pytest.mark.parametrize(
    ("situation", "expected"),
    [
        ("normal", 1.4 * 100 + 1.2 * 5 + 1.4 * 40 + 1.2 * 0.6 * 10),
        ("construction", 1.3 * 100 + 1.2 * 5 + 1.2 * 40 + 0.6 * 10),
        ("exceptional", 1.2 * 100 + 200 + 0.8 * 40),
    ],
)
def test_each_situation_has_the_factors_of_table_11_1(situation, expected):
    found = combined(situation, "warehouse", permanent=100, imposed=5, live=40, temperature=10, exceptional=200)
    assert found["ultimate_greatest"] == pytest.approx(expected)
