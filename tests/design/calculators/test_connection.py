import pytest

from precast.calc.errors import BadInput
from precast.codes.nbr9062.connections import moment_ratio
from precast.design.calculators import calculator
from tests.support.parts import statuses, values

JOINT = {"typology": 1, "as_mm2": 1000, "bar_mm": 20, "d_mm": 500, "la_mm": 100, "ei_knm2": 100_000, "span_mm": 8000}


def test_a_semi_rigid_connection_matches_the_worked_example():  # ND Engenharia 2026, VM-01, at Es = 210 GPa
    given = {
        "typology": 1,
        "as_mm2": 2311,
        "bar_mm": 16,
        "d_mm": 617.8,
        "la_mm": 211,
        "ei_knm2": 854355,
        "span_mm": 8948,
    }
    expected = {"rsec_knm_per_rad": 227371, "alpha_r": 0.44252, "my_lim_knm": 642.48, "moment_ratio": 0.54352}
    found = values("connection", **given)
    assert found.pop("class") == "semi-rigid"
    assert found == pytest.approx(expected, rel=1e-4)


@pytest.mark.parametrize(
    ("change", "k", "stretch"),
    [
        ({"typology": 2}, 1.0, 500),
        ({"typology": 3}, 0.75, 700),
        ({"typology": "5"}, 0.85, 700),
        ({"typology": 6}, 0.75, 500),
        ({"typology": 6, "couplers": True}, 0.75, 600),
    ],
)
def test_each_typology_has_the_stiffness_of_table_1(change, k, stretch):
    assert values("connection", **JOINT | change)["rsec_knm_per_rad"] == pytest.approx(k * 52.5e6 / stretch)


@pytest.mark.parametrize("change", [{"typology": 4}, {"typology": 2, "welded_top": True}])
def test_welded_connections_with_no_formula_are_rigid(change):
    found = values("connection", **JOINT | change)
    assert (found["alpha_r"], found["class"]) == (pytest.approx(0.85), "rigid")


@pytest.mark.parametrize(
    ("stiffness_over_beams", "kind"), [(0.529, "pinned"), (9 / 17, "semi-rigid"), (16.99, "semi-rigid"), (17, "rigid")]
)
def test_the_class_changes_at_fixities_of_015_and_085(stiffness_over_beams, kind):
    assert values("connection", **JOINT | {"ei_knm2": 65625 * 8 / stiffness_over_beams})["class"] == kind


@pytest.mark.parametrize(
    ("check", "given", "key", "sound", "faulty"),
    [
        ("moment", {}, "md_rigid_knm", 225, 225.1),
        ("moment", {"typology": 4}, "md_rigid_knm", 191.25, 191.3),
        ("grout", {}, "grout_mpa", 30, 29),
        ("through", {"inner_column": True}, "through_mm2", 500, 499),
        ("ductility", {"tested_yield_rad": 0.004}, "tested_ultimate_rad", 0.0101, 0.01),
    ],
)
def test_a_connection_passes_up_to_each_limit_and_fails_past_it(check, given, key, sound, faulty):
    assert statuses("connection", **JOINT | given | {key: sound})[f"connection_{check}"] == "pass"
    assert statuses("connection", **JOINT | given | {key: faulty})[f"connection_{check}"] == "fail"


def test_a_test_gives_the_stiffness_as_yield_moment_over_yield_rotation():
    found = values("connection", **JOINT, tested_yield_rad=0.004, tested_ultimate_rad=0.02)
    assert found["rsec_knm_per_rad"] == pytest.approx(225 / 0.004)


def test_a_dowel_under_sagging_moment_is_a_pin_and_a_welded_plate_needs_a_study():
    assert values("connection", **JOINT, sagging=True)["class"] == "pinned"
    assert calculator("connection")(**JOINT | {"typology": 2}, sagging=True).status == "unverified"


def test_there_is_no_seventh_typology():
    with pytest.raises(BadInput, match="typology: must be one of"):
        values("connection", **JOINT | {"typology": 7})


def test_gamma_z_matches_the_five_storey_frame():  # Ferreira and others (NETPRE/UFSCar), αR = 0.40
    found = values("gamma-z", m1d_knm=2408, delta_md_knm=375.7)
    assert found == pytest.approx({"gamma_z": 1.1849, "amplifier": 1.1256}, rel=1e-4)


@pytest.mark.parametrize(
    ("gamma_z", "amplifier", "status"),
    [(1.1, 1, "pass"), (1.11, 1.0545, "pass"), (1.2, 1.2, "pass"), (1.29, 1.29, "pass"), (1.3, None, "fail")],
)
def test_horizontal_actions_are_amplified_by_the_band_of_gamma_z(gamma_z, amplifier, status):
    found = calculator("gamma-z")(m1d_knm=1000 * gamma_z, delta_md_knm=1000 * (gamma_z - 1)).to_json()
    assert (found["values"]["amplifier"], found["status"]) == (pytest.approx(amplifier), status)


def test_a_frame_whose_added_moment_reaches_the_first_is_refused_as_unstable():
    with pytest.raises(BadInput, match="unstable"):
        values("gamma-z", m1d_knm=100, delta_md_knm=100)


@pytest.mark.parametrize(("fixity", "ratio"), [(0.14, 0.19626), (0.4, 0.5), (1, 1)])
def test_the_end_moment_follows_the_fixity_as_in_the_five_storey_frame(fixity, ratio):  # Ferreira and others
    assert moment_ratio(fixity) == pytest.approx(ratio, rel=1e-4)
