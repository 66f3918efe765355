"""NBR 6118:2014, section 11: Tables 11.1 to 11.4, and out-of-plumb."""

from math import sqrt

import pytest

from precast.codes.nbr6118 import actions, combinations, sway
from precast.codes.nbr6118.actions import Action, Nature, Service, Situation
from precast.codes.nbr6118.combinations import Occupancy
from tests.support.figures import approx

EVERY = [Action(nature, 100 if nature is Nature.LIVE else 1) for nature in Nature]


def test_each_occupancy_has_table_11_2s_factors():
    assert [each.psi for each in Occupancy] == [(0.5, 0.4, 0.3), (0.7, 0.6, 0.4), (0.8, 0.7, 0.6), (0.6, 0.3, 0)]
    assert (Occupancy.PUBLIC.psi_1, Occupancy.PUBLIC.psi_2) == (0.6, 0.4)
    assert Action(Nature.TEMPERATURE, 1).psi == (0.6, 0.5, 0.3)


def test_one_load_is_factored_by_its_situation():
    assert (combinations.ultimate_load(10, 5), combinations.construction_load(10)) == approx((21, 13))
    assert combinations.GAMMA_Q_CONSTRUCTION == 1.2
    assert actions.layer_weight(actions.REINFORCED_CONCRETE, 100) == approx(2.5e-3)


@pytest.mark.parametrize(
    ("situation", "factors"),
    [
        ("normal", [1.4, 1.2, 1.4, 1.4 * 0.6, 1.2 * 0.6, 0]),
        ("construction", [1.3, 1.2, 1.2, 1.2 * 0.6, 0.6, 0]),
        ("exceptional", [1.2, 0, 0.5, 0.6, 0, 1]),
    ],
)
def test_one_action_leads_and_the_others_are_reduced(situation, factors):
    assert actions.ultimate_factors(EVERY, 1, Situation(situation)) == approx(factors)


def test_of_what_helps_or_does_nothing_only_the_permanent_load_counts():
    idle = [action._replace(effect=0) for action in EVERY]
    assert actions.ultimate_factors(EVERY, -1) == actions.ultimate_factors(idle, 1) == [1, 0, 0, 0, 0, 0]
    for helping, sign in ((EVERY, -1), (idle, 1)):
        assert actions.service_factors(helping, sign, Service.RARE) == [1, 1, 0, 0, 0, 0]


@pytest.mark.parametrize(
    ("combination", "variable"),
    [("rare", [1, 0.3, 0.5]), ("frequent", [0.4, 0, 0.3]), ("quasi_permanent", [0.3, 0, 0.3])],
)
def test_in_service_the_permanent_actions_are_whole(combination, variable):
    assert actions.service_factors(EVERY, 1, Service(combination)) == [1, 1, *variable, 0]


def test_a_column_leans_between_1_in_300_and_1_in_200():
    assert [1 / sway.column_lean(H) for H in (3000, 6250, 16_000)] == approx([200, 250, 400])
    assert [1 / sway.lean_alone(1 / n) for n in (250, 400)] == approx([250, 300])
    assert (sway.frame_lean(1, 4), sway.LONE_COLUMN_LEAN) == approx((sqrt(0.625), 1 / 200))


def test_the_smaller_of_wind_and_lean_is_dropped_only_under_30_percent():
    moments = (100, 29.9), (100, 30), (30, 100), (29.9, 100)
    assert [sway.sideways_action(*each) for each in moments] == ["wind", "both", "both", "lean"]


def test_stability_takes_the_lesser_of_two_moduli():
    assert [sway.global_modulus(30e3, E_cs) for E_cs in (25e3, 29e3)] == approx([27.5e3, 30e3])
