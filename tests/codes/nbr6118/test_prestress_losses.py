import pytest

from precast.codes.nbr6118 import prestress_losses as code
from precast.codes.nbr6118.bond import Bond
from precast.codes.nbr6118.prestressed import fibre_stress
from precast.codes.nbr6118.strands import bond_at


@pytest.mark.parametrize(("level", "percent"), [(0.4, 0), (0.5, 0), (0.6, 1.3), (0.65, 1.9), (0.7, 2.5), (0.8, 3.5)])
def test_relaxation_follows_table_8_4(level, percent):
    assert code.relaxation_at_1000_hours(level * 1900, 1900) == pytest.approx(percent / 100)


def test_relaxation_is_the_tables_at_1000_hours_and_ends_at_two_and_a_half_times_it():
    assert [code.relaxation(0.02, days) for days in (0, 41.67, 1e6)] == pytest.approx([0, 0.02, 0.05])


def test_the_shortcut_gives_the_worked_loss_of_a_15_m_beam():  # pc-26
    stress = fibre_stress(1, 2241.92e3, 720_000, 38 * 15_000**2 / 8, 480, -480, 86_400e6)
    percent = code.shortcut_loss(100, 6.632, 2.5, stress)
    assert (stress, percent, 2241.92 * (1 - percent / 100)) == pytest.approx((3.1547, 13.218, 1945.6), rel=1e-4)


def test_the_full_method_agrees_with_the_shortcut_where_the_standard_says_it_holds():
    creep, chi = 2.5, code.steel_creep(2.5 * 0.025)
    full = code.delayed_loss(8e-5 * creep, 200_000, 6, 8, creep, 1330, chi, 0.05)
    assert full == pytest.approx(code.shortcut_loss(1330, 6, creep, 8), rel=0.15)


@pytest.mark.parametrize(
    ("height", "depth", "bond"),
    [(300, 500, Bond.GOOD), (301, 500, Bond.POOR), (600, 900, Bond.GOOD), (601, 900, Bond.POOR)],
)
def test_bond_is_poor_near_the_top_of_a_deep_pour(height, depth, bond):
    assert bond_at(height, depth) is bond
