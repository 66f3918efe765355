import pytest

from precast.calc.errors import BadInput
from precast.calc.units import KN, KNM
from precast.design.members.footing import Footing, base_moment, design_footing
from tests.support.members import ailing, check_of, values_of

PAD = {"column_x_mm": 400, "column_y_mm": 200, "nk_kn": 600, "allowable_kpa": 300, "fck_mpa": 25}


def designed(**changes):
    return design_footing(Footing.read(PAD | changes))


def test_a_centred_load_gets_a_rigid_pad_with_about_equal_overhangs():
    design = designed()
    assert design.status == "pass"
    assert (design.sides, design.depth) == ((1600, 1350), 450)
    assert values_of(design)["pressure_kpa"] == pytest.approx(630 / (1.6 * 1.35))
    assert "punching" not in {check.id for check in design.checks}


def test_moments_both_ways_add_at_a_corner():
    found = values_of(designed(a_m=2, b_m=1.5, h_cm=40, mx_knm=40, my_knm=-15))
    assert found["pressure_kpa"] == pytest.approx(630 / 3 + 6 * 40 / (1.5 * 4) + 6 * 15 / (2 * 2.25))


def test_an_offset_that_opposes_the_moment_evens_the_pressure():
    design = designed(mx_knm=60, offset_x_cm=-10)
    assert design.pressure.slopes == (0, 0)
    assert design.sides[0] * design.sides[1] < designed(mx_knm=60).sides[0] * designed(mx_knm=60).sides[1]


def test_on_weak_soil_its_whole_weight_presses_but_bends_nothing():
    design = designed(a_m=3, b_m=3, h_m=1, allowable_kpa=80)
    assert values_of(design)["pressure_kpa"] == pytest.approx(600 / 9 + 25)
    assert ailing(design) == {"soil_pressure"}
    assert base_moment(design.given, design.pressure, 0) == pytest.approx(630 / 9 * 1.36**2 * 3 / 2 * KNM)


def test_where_its_weight_outgrows_its_base_it_says_so_and_a_thin_one_bears():
    assert "set a lesser depth" in str(check_of(designed(allowable_kpa=50), "soil_pressure").advice)
    assert designed(allowable_kpa=50, h_cm=55).status == "pass"


def test_a_light_column_with_a_great_moment_is_held_by_the_pads_weight():
    design = designed(nk_kn=20, mx_knm=30)
    weight = 25e-6 * design.concrete
    assert design.status == "pass"
    assert 30 * KNM / (20 * KN + weight) <= (1 / 2 - 2 / 9) * design.sides[0] * 1.01  # two thirds of it bear


def test_a_flexible_pad_is_checked_as_a_slab_and_told_a_depth_that_passes():
    design = designed(nk_kn=1500, h_cm=45)
    assert "punching" in ailing(design)
    assert designed(nk_kn=1500, h_mm=check_of(design, "punching").advice.values["h"].value).status == "pass"


def test_a_column_at_the_edge_tips_it():
    design = designed(a_m=1.6, b_m=2, offset_x_cm=60)
    assert "soil_contact" in ailing(design)
    assert "strap beam" in str(check_of(design, "soil_contact").advice)


def test_a_column_off_the_pad_is_refused():
    with pytest.raises(BadInput, match="a_mm: must be at least 180"):
        designed(a_m=1.6, offset_x_cm=70)
