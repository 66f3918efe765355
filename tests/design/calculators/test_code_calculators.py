import pytest

from precast.calc.errors import BadInput
from precast.codes.editions import Code
from precast.design.calculators import calculator

NAMES = "concrete", "flexure", "shear", "anchorage"
SECTION = {"b_mm": 150, "h_mm": 400, "d_mm": 365, "fck_mpa": 20}
concrete, flexure, shear, anchorage = map(calculator, NAMES)


def values(calculation):
    return calculation.to_json()["values"]


def failed(calculation):
    return {check.id for check in calculation.checks if check.status == "fail"}


@pytest.mark.parametrize("name", NAMES)
def test_c60_is_refused_under_2003_by_the_codes_name(name):
    with pytest.raises(BadInput, match=r"fck_mpa: 60\sMPa is outside the scope of NBR 6118:2003"):
        calculator(name)(**calculator(name).example | {"code": "nbr6118-2003", "fck_mpa": 60})


@pytest.mark.parametrize("code", Code)
@pytest.mark.parametrize("name", NAMES)
def test_a_calculation_names_its_edition_and_cites_no_other_standard(name, code):
    found = calculator(name)(**calculator(name).example | {"code": code})
    steps = [*found.steps, *(step for check in found.checks for step in check.steps)]
    assert code.label in str(found.assumptions[0])
    standards = {each.clause[:2] for each in (*found.checks, *(step.source for step in steps))}
    assert standards == {"EN" if code is Code.EN1992_FR else "NB"}


@pytest.mark.parametrize(
    ("cement", "strength"),
    [("CP V-ARI", 24.56), ("cp5", 24.56), ("CP II-E-32", 23.36), (None, 23.36), ("CP-III", 20.52), ("cp iv", 20.52)],
)
def test_strength_at_seven_days_goes_by_the_cement(cement, strength):
    assert values(concrete(fck_mpa=30, age_days=7, cement=cement))["fcj_mpa"] == pytest.approx(strength, abs=0.01)


def test_the_eurocode_grows_the_mean_strength_and_has_no_initial_modulus():
    found = values(concrete(code="en1992-fr", fck_mpa=30, age_days=7, cement="N"))
    assert found["fcj_mpa"] == pytest.approx(0.7788 * 38 - 8, abs=0.01)
    assert "eci_mpa" not in found
    with pytest.raises(BadInput, match="age_days"):
        concrete(code="en1992-fr", fck_mpa=30, age_days=3)


def test_steel_that_2003_allowed_is_not_ductile_enough_in_2014():
    assert [failed(flexure(**SECTION, as_cm2=6.1, code=code)) for code in list(Code)[:2]] == [set(), {"ductility"}]


def test_following_the_advice_on_too_little_steel_passes():
    found = flexure(**SECTION, md_knm=60.98, as_mm2=400)
    assert "4.507" in str(found.checks[0].advice)
    assert flexure(**SECTION, md_knm=60.98, as_mm2=450.7).status == "pass"


def test_a_moment_that_no_steel_can_take_fails():
    assert failed(flexure(**SECTION, md_knm=400)) == {"greatest_steel"}
    found = flexure(**SECTION, md_knm=100, d2_mm=200)
    assert (failed(found), values(found)["as_mm2"]) == ({"bending"}, None)


@pytest.mark.parametrize(
    ("more", "field"),
    [
        ({}, "md_knm"),
        ({"md_knm": 9, "d_mm": 400}, "d_mm"),
        ({"md_knm": 9, "bf_mm": 600}, "hf_mm"),
        ({"md_knm": 9, "bf_mm": 90, "hf_mm": 80}, "bf_mm"),
    ],
)
def test_a_section_that_cannot_be_is_refused_by_its_field(more, field):
    with pytest.raises(BadInput, match=f"^{field}: "):
        flexure(**SECTION | more)


def test_struts_crush_just_past_their_limit_and_lie_within_the_codes_angles():
    web = {"b_mm": 150, "d_mm": 365, "fck_mpa": 20}
    assert [shear(**web, vd_kn=V).status for V in (194.2, 194.4)] == ["pass", "fail"]
    assert shear(**web, vd_kn=50, theta_deg=21.8, code="en1992-fr").status == "pass"
    with pytest.raises(BadInput, match="theta_deg: 29° is outside the scope of NBR 6118:2014"):
        shear(**web, vd_kn=50, theta_deg=29)


def test_a_hook_shortens_an_anchorage_and_a_thick_bar_has_no_lap():
    bar = {"bar_mm": 10, "fck_mpa": 30, "available_cm": 25}
    assert [anchorage(**bar, hooked=hooked).status for hooked in (False, True)] == ["fail", "pass"]
    thick = values(anchorage(bar_mm=40, fck_mpa=30))
    assert (thick["fbd_mpa"], thick["lap_mm"]) == (pytest.approx(0.92 * 3.2585, rel=1e-3), None)


def test_a_notebook_shows_the_values_and_the_worked_lines():
    html = flexure(**SECTION, md_knm=60.98)._repr_html_()
    assert "<td>4.507\xa0cm²</td>" in html
    assert "A<sub>s</sub> = σ<sub>cd</sub> · λ · x · b / f<sub>yd</sub>" in html
