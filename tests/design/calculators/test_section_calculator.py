import pytest

from precast.calc.errors import BadInput
from precast.design.calculators import calculator

section = calculator("section")
COLUMN = {
    "section": {"b_mm": 140, "h_mm": 300},
    "fck_mpa": 30,
    "bars": [{"count": 2, "diameter_mm": 10, "y_mm": y, "x_mm": [-29, 29]} for y in (41, 259)],
}
BEAM = {
    "section": {"b_mm": 140, "h_mm": 450},
    "fck_mpa": 30,
    "bars": [{"count": 3, "diameter_mm": 12.5, "y_mm": 36.25}],
}


def values(**given):
    return section(**given).to_json()["values"]


def test_a_beam_has_its_gross_and_cracked_properties():  # house-beam-v301-inertia-span
    expected = {"area_mm2": 63_000, "w_top_mm3": 140 * 450**2 / 6, "cracked_x_mm": 111.52, "cracked_ix_mm4": 327.85e6}
    assert {key: values(**BEAM)[key] for key in expected} == pytest.approx(expected, rel=1e-4)


def test_a_topping_of_the_same_concrete_deepens_the_beam():
    found = values(**BEAM, topping={"h_mm": 50, "fck_mpa": 30})
    assert found["composite_ix_mm4"] == pytest.approx(140 * 500**3 / 12)
    assert found["mrd_knm"] - values(**BEAM)["mrd_knm"] == pytest.approx(368.2 * 434.8 * 50 / 1e6, rel=0.02)


def test_strands_resist_what_a_hand_calculation_gives():
    strands = [{"count": 3, "diameter_mm": 12.7, "y_mm": 60, "stress_mpa": 1100}]
    force = 297 * 1710 / 1.15
    block = force / (0.85 * 40 / 1.4 * 300)
    found = values(section={"b_mm": 300, "h_mm": 600}, fck_mpa=40, strands=strands)["mrd_knm"] * 1e6
    assert 1 < found / (force * (540 - block / 2)) < 1.035  # the strand hardens by 3 % at 15 ‰


@pytest.mark.parametrize(("moment", "status"), [(39.26, "pass"), (39.27, "fail"), (-39.26, "pass"), (-39.27, "fail")])
def test_a_column_passes_up_to_its_resistance_either_way(moment, status):  # house-column-p04-section
    assert section(**COLUMN, nd_kn=239.7, md_knm=moment).status == status


def test_the_upper_storeys_column_fails_in_biaxial_bending():  # house-column-p04-upper-section
    check = section(**COLUMN, nd_kn=98.41, md_knm=12.78, myd_knm=10.68).checks[-1]
    assert (check.status, check.utilisation) == ("fail", pytest.approx(1.0864, rel=1e-4))


@pytest.mark.parametrize("forces", [{"nd_kn": 1000}, {"nd_kn": -200}, {"nd_kn": 1000, "myd_knm": 1}])
def test_an_axial_force_beyond_the_section_fails(forces):
    found = section(**COLUMN, **forces)
    assert (found.status, found.to_json()["values"]["mrd_knm"]) == ("fail", None)


def test_a_tie_with_all_its_steel_on_one_side_cannot_be_pulled_on_its_axis():
    assert section(**BEAM, nd_kn=-100).status == "fail"
    assert section(**BEAM, nd_kn=-100, md_knm=20).status == "pass"


def test_plain_concrete_fails_under_any_moment():
    assert section(**BEAM | {"bars": []}, md_knm=1).status == "fail"


@pytest.mark.parametrize("row", [{"y_mm": 460}, {"y_mm": 5}, {"y_mm": 40, "x_mm": [-70, 0, 30]}])
def test_a_bar_outside_the_concrete_is_refused_by_its_row(row):
    with pytest.raises(BadInput, match=r"bars\.0: puts a bar outside the concrete"):
        section(**BEAM | {"bars": [{"count": 3, "diameter_mm": 12.5, **row}]})
