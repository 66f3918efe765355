from math import hypot
from random import Random

import pytest

from precast.calc.units import KN, KNM
from precast.codes.nbr6118 import columns
from precast.design.members.column.description import Column
from precast.design.members.column.design import design_column
from precast.mechanics.sections.ultimate import biaxial_resistance
from tests.support.members import ailing, check_of, values_of

POST = {"hx_mm": 400, "hy_mm": 200, "height_mm": 2800, "nk_kn": 794.4, "fck_mpa": 30}


def designed(**changes):
    return design_column(Column.read(POST | changes))


def test_by_approximate_curvature_it_is_that_of_a_hand_calculation():
    found, nu = values_of(designed()), 1120e3 / (80_000 * 30 / 1.4)
    assert (found["nd_kn"], found["slenderness_y"]) == pytest.approx((1120, 48.5), rel=1e-3)
    assert found["mdx_knm"] == pytest.approx(1120 * 0.027)
    assert found["mdy_knm"] == pytest.approx(1120 * (0.021 + 2.8**2 / 10 * 0.005 / (0.2 * (nu + 0.5))))


def test_by_approximate_stiffness_the_moment_gives_itself_back():
    moment = values_of(designed(second_order="stiffness"))["mdy_knm"]
    kappa_over_nu = 32 * (1 + 5 * moment / (0.2 * 1120))
    assert moment == pytest.approx(1120 * 0.021 / (1 - 12 * 14**2 / (120 * kappa_over_nu)))


@pytest.mark.parametrize("seed", range(8))
def test_the_bars_chosen_resist_every_case_solved_afresh(seed):
    random = Random(seed)
    moments = {f"m{axis}_{end}_knm": random.uniform(-25, 25) for axis in "xy" for end in ("top", "bottom")}
    design = designed(hy_mm=250, nk_kn=random.choice([-60, 30, 500, 900]), **moments)
    section = design.cage.section(design.given.rules)
    shares = [
        hypot(m_x, m_y) / biaxial_resistance(section, axial, m_x, m_y).moment
        for _, axial, m_x, m_y in design.cases
        if m_x + m_y
    ]
    assert design.status == "pass"
    assert max(shares) <= design.use.share * 1.001 <= 1.001


def test_the_upper_storey_of_the_published_house_needs_more_than_four_bars_of_10_mm():
    moments = {"mx_bottom_knm": 12.78 / 1.75, "my_bottom_knm": 10.68 / 1.75, "mx_top_knm": -6, "my_top_knm": -5}
    design = designed(hx_mm=300, hy_mm=140, height_mm=2700, beam_y_mm=450, nk_kn=53.4, **moments)
    assert design.status == "pass"
    assert design.cage.area > 4 * 78.6


def test_a_column_in_tension_hangs_on_its_bars_and_laps_them_twice_as_far():
    pulled, pushed = designed(nk_kn=-200), designed(nk_kn=200)
    assert pulled.status == "pass"
    assert 280 * KN / 434.8 <= pulled.cage.area <= 1.25 * 280 * KN / 434.8
    assert pulled.lap / pulled.cage.diameter == pytest.approx(2 * pushed.lap / pushed.cage.diameter, rel=0.03)
    assert "column_strength" in ailing(designed(nk_kn=-5000))


def test_a_free_top_doubles_its_length():
    found = values_of(designed(cantilever=True, hy_mm=300, nk_kn=200, mx_bottom_knm=30))
    assert found["le_x_mm"] == 5600
    assert found["mdx_knm"] * KNM > 1.4 * 30 * KNM


@pytest.mark.parametrize(
    ("changes", "name", "status"),
    [
        ({"height_mm": 5400, "nk_kn": 50}, columns.APPROXIMATE_METHOD.id, "unverified"),
        ({"hx_mm": 1100}, columns.SLENDERNESS.id, "unverified"),
        ({"hy_mm": 130, "nk_kn": 50}, "column_side", "fail"),
        ({"hx_mm": 200, "hy_mm": 150, "nk_kn": 50}, "column_area", "fail"),
        ({"exposure_class": "IV"}, "concrete_class", "fail"),
    ],
)
def test_what_the_methods_or_the_standard_do_not_cover_is_not_passed(changes, name, status):
    design = designed(**changes)
    assert status in {check.status for check in design.checks if check.id == name}
    assert all(check.advice for check in design.checks if check.status != "pass")


def test_one_that_is_crushed_is_told_a_size_that_passes():
    advice = check_of(designed(nk_kn=2000), "column_strength").advice.values
    assert designed(nk_kn=2000, hx_mm=10 * advice["hx"], hy_mm=advice["hy"].value).status == "pass"
