"""The column is 30 × 50 cm of C40 with 3Ø20 in each face, 5.5 m long. Worked by hand."""

import pytest

from precast.calc.rules import worked
from tests.support.marks import bars, check_of, checks_of, column, rectangle

SHORT = {"buckling_length_x_mm": 2000, "buckling_length_y_mm": 2000}


def strength(forces, **changes):
    with worked():
        return check_of(column(forces=forces, **changes), "column_strength")


def moments(check):
    return [check.steps[-1].inputs[name].value / 1e6 for name in ("M_xd", "M_yd")]


def test_a_column_with_no_forces_is_unverified_in_service():
    assert [check.missing for check in (strength(None), strength([]))] == [("forces",), ("forces",)]
    assert check_of(column(forces=None), "tie_spacing").status == "unverified"


def test_a_short_column_takes_the_least_moment_or_its_lean_whichever_is_worse():
    assert moments(strength([{"nd_kn": 1000}], **SHORT)) == pytest.approx([30, 24])
    assert moments(strength([{"nd_kn": 1000, "mxd_knm": -60}], **SHORT)) == pytest.approx([60 + 13.75, 24])


def test_a_cantilever_adds_the_moment_of_its_own_curvature():  # ν < 0.5, so 1/r = 0.005/h
    expected = [68.25 + 600 * 11**2 / 10 * 0.01, 14.4 + 600 * 5.5**2 / 10 * 0.005 / 0.3]
    assert moments(strength([{"nd_kn": 600, "mxd_knm": 60}])) == pytest.approx(expected)


def test_with_no_axial_force_it_resists_as_a_beam():  # 428.4 kN of steel on a lever of about 41 cm
    assert 1 / strength([{"nd_kn": 0, "mxd_knm": 100}]).demand == pytest.approx(1.79, rel=0.02)


@pytest.mark.parametrize(("pull", "status"), [(-856, "pass"), (-858, "fail")])
def test_in_tension_only_the_bars_hold(pull, status):  # 18.85 cm² at 454.5 MPa
    assert strength([{"nd_kn": pull}]).status == status


def test_no_column_carries_its_whole_squash_load():  # 3923 kN of concrete and 792 kN of steel
    assert [strength([{"nd_kn": load}], **SHORT).status for load in (3000, 4500, 9000)] == ["pass", "fail", "fail"]


def test_the_worst_combination_governs():
    light, heavy = {"name": "wind", "nd_kn": 100, "mxd_knm": 170}, {"nd_kn": 600, "mxd_knm": 60}
    check = strength([heavy, light])
    assert check.demand == strength([light]).demand > strength([heavy]).demand
    assert any("wind" in step.markup() for step in check.steps)


def test_a_column_with_unequal_faces_is_bent_towards_the_weaker():
    weak_top, weak_bottom = {"top_bars": bars(2, 12.5)}, {"bottom_bars": bars(2, 12.5)}
    demands = [strength([{"nd_kn": 200, "mxd_knm": 60}], **faces).demand for faces in (weak_top, weak_bottom)]
    assert demands[0] == pytest.approx(demands[1], rel=1e-4)


def test_past_a_slenderness_of_90_creep_counts_and_past_140_nothing_is_claimed():
    def at(length, **forces):
        return strength([{"nd_kn": 300, "mxd_knm": 60, **forces}], buckling_length_x_mm=length)

    assert at(16_000).status == "pass"
    assert moments(at(16_000))[0] > moments(at(16_000, lasting_share=0))[0] > 64.1 * 1.15
    assert (at(20_200).missing, at(20_300).missing) == ((), ("method",))


def test_a_slender_column_loaded_past_buckling_fails():
    assert strength([{"nd_kn": 2500}], buckling_length_x_mm=20_000).status == "fail"


def test_a_loaded_column_is_never_more_slender_than_200():
    assert check_of(column(buckling_length_x_mm=29_000), "column_slenderness").status == "fail"


def test_tension_takes_away_the_concretes_share_of_shear():
    limits = [checks_of(column(forces=[{"nd_kn": axial}]), "shear")[0].limit for axial in (1, -1)]
    assert limits == pytest.approx([152.0e3 + 87.96e3, 87.96e3], rel=1e-3)


def test_a_narrow_column_takes_greater_forces():
    narrow = column(section=rectangle(150, 500), cover_mm=25, bottom_bars=bars(2, 16), top_bars=bars(2, 16))
    assert check_of(narrow, "shear", "service", "under Mxd").demand == pytest.approx(1.2 * 20e3)
    assert check_of(narrow, "tie_spacing").limit == 150
