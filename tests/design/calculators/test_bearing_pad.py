import pytest

from precast.calc.errors import BadInput
from precast.design.calculators import calculator
from tests.support.parts import statuses, values

# ND Engenharia 2026, calculation record of a precast warehouse
PLAIN = {"a_mm": 200, "b_mm": 300, "layer_mm": 10, "shore": 60, "ng_kn": 101.8, "nq_kn": 24.6}
LARGE = PLAIN | {"displacement_mm": 3.9, "theta_g_rad": 0.0028, "theta_q_rad": 0.001}
SMALL = LARGE | {"a_mm": 100, "b_mm": 100, "ng_kn": 21.8, "nq_kn": 5.7, "displacement_mm": 1.4, "theta_g_rad": 0.0113}
LAMINATED = PLAIN | {"ng_kn": 267.7, "nq_kn": 49.6, "layers": 2, "side_cover_mm": 4, "displacement_mm": 3.2}
LAMINATED |= {"theta_g_rad": 0.0009, "theta_q_rad": 0.0005}


def checks(**given):
    return {check.id: check for check in calculator("bearing-pad")(**given).checks}


@pytest.mark.parametrize(
    ("given", "expected"),
    [(LARGE, (6.0, 2.1067, 3.9, 1.8279)), (SMALL, (2.5, 2.75, 1.4, 2.601)), (LAMINATED, (5.7917, 5.2883, 3.2, 1.8017))],
)
def test_a_pad_matches_the_worked_examples(given, expected):
    keys = ("shape_factor", "pressure_mpa", "ah_mm", "tau_mpa")
    assert values("bearing-pad", **given) == pytest.approx(dict(zip(keys, expected, strict=True)), rel=1e-4)


@pytest.mark.parametrize(
    ("given", "least", "permanent", "total", "failed"),
    [(LARGE, 1.73, 0.0027, 0.0033, ["pad_lift_off_permanent", "pad_lift_off_total"]), (SMALL, 2.21, 0.015, 0.0182, [])],
)
def test_least_pressure_and_lift_off_match_the_published_figures(given, least, permanent, total, failed):
    found = checks(**given)
    assert found["pad_least_pressure"].limit == pytest.approx(least, abs=0.005)
    assert found["pad_lift_off_permanent"].limit == pytest.approx(permanent, abs=0.00006)
    assert found["pad_lift_off_total"].limit == pytest.approx(total, abs=0.00006)
    assert [name for name, check in found.items() if check.status != "pass"] == failed


def test_outer_cover_counts_in_the_height_where_it_is_given():  # the source's own 1.73 MPa
    assert values("bearing-pad", **LAMINATED, outer_cover_mm=2.5)["tau_mpa"] == pytest.approx(1.73, abs=0.01)


@pytest.mark.parametrize(("side", "limit"), [(150, 8), (151, 11), (200, 11), (300, 12.5), (301, 15)])
def test_a_laminated_pads_pressure_goes_by_its_smaller_side(side, limit):
    assert checks(**LAMINATED | {"a_mm": 400, "b_mm": side})["pad_pressure"].limit == limit


@pytest.mark.parametrize(
    ("check", "given", "key", "sound", "faulty"),
    [
        ("pressure", PLAIN | {"nq_kn": 0}, "ng_kn", 420, 420.1),
        ("distortion", PLAIN, "displacement_mm", 5, 5.01),
        ("least_pressure", PLAIN, "ng_kn", 100, 99.9),
        ("least_pressure", LAMINATED | {"displacement_mm": 0}, "ng_kn", 112.2, 2 * 192 * 292 / 1000),
        ("squash", SMALL | {"displacement_mm": 0, "nq_kn": 0}, "ng_kn", 53.5, 53.6),  # σ = 3.75 / 0.7
        ("shear_total", PLAIN | {"nq_kn": 0}, "ng_kn", 1200, 1201),
        ("thinnest_layer", LAMINATED, "layer_mm", 5, 4.9),
        ("thickest_layer", LAMINATED, "layer_mm", 25, 25.1),
        ("side_cover", LAMINATED, "side_cover_mm", 4, 3.9),
        ("plate", LAMINATED, "plate_mm", 2, 1.9),
        ("outer_cover", LAMINATED, "outer_cover_mm", 2.5, 2.4),
        # 0.1 × 101.8 + 0.6 × (200 − H/3000) × 0.3 = H at 43.57 kN
        ("sliding_permanent", PLAIN, "hg_kn", 43.5, 43.6),
        # 0.1 × 126.4 + 0.6 × (200 − H/6000) × 0.3 = H at 47.22 kN
        ("sliding_total", PLAIN, "hq_kn", 47.2, 47.3),
    ],
)
def test_a_pad_passes_up_to_each_limit_and_fails_past_it(check, given, key, sound, faulty):
    assert statuses("bearing-pad", **given | {key: sound})[f"pad_{check}"] == "pass"
    assert statuses("bearing-pad", **given | {key: faulty})[f"pad_{check}"] == "fail"


def test_a_pad_near_to_sliding_passes_with_advice_to_restrain_it():
    assert "restraint" in str(checks(**PLAIN, hg_kn=40)["pad_sliding_permanent"].advice)
    assert checks(**PLAIN, hg_kn=30)["pad_sliding_permanent"].advice is None


def test_permanent_horizontal_force_moves_a_pad_twice_as_far_and_frost_halves_it():
    assert values("bearing-pad", **PLAIN, hg_kn=6, hq_kn=6)["ah_mm"] == pytest.approx(3)
    assert values("bearing-pad", **PLAIN, hg_kn=6, hq_kn=6, freezing=True)["ah_mm"] == pytest.approx(1.5)


@pytest.mark.parametrize(("layer", "status"), [(39.9, "pass"), (40, "unverified")])
def test_a_pad_as_thick_as_a_fifth_of_its_side_is_not_known_to_be_stable(layer, status):
    assert statuses("bearing-pad", **PLAIN | {"layer_mm": layer})["pad_stability"] == status


def test_a_pad_pushed_off_its_seat_fails():
    assert calculator("bearing-pad")(**PLAIN, displacement_mm=250).status == "fail"


@pytest.mark.parametrize("shore", [60, 60.0, "60"])
def test_hardness_may_be_a_number_or_typed(shore):
    assert values("bearing-pad", **LARGE | {"shore": shore})["tau_mpa"] == pytest.approx(1.8279, rel=1e-4)


@pytest.mark.parametrize(
    ("change", "named"),
    [({"shore": 65}, "shore"), ({"layers": 2}, "side_cover_mm"), ({"side_cover_mm": 100}, "side_cover_mm")],
)
def test_an_impossible_pad_is_refused_by_name(change, named):
    with pytest.raises(BadInput, match=named):
        values("bearing-pad", **PLAIN | change)


@pytest.mark.parametrize(
    ("check", "given", "key", "sound", "faulty"),
    [
        ("dry_joint", {"joint": "dry", "fck_mpa": 28}, "nd_kn", 84, 84.1),
        ("dry_joint", {"joint": "dry", "fck_mpa": 50}, "nd_kn", 100, 100.1),
        ("dry_joint", {"joint": "dry", "fck_mpa": 28, "restrained": True}, "nd_kn", 120, 120.1),
        ("dry_joint", {"joint": "dry", "fck_mpa": 50, "restrained": True}, "nd_kn", 150, 150.1),
        ("mortar_pressure", {"joint": "mortar"}, "nd_kn", 500, 501),
        ("mortar_shear", {"joint": "mortar", "nd_kn": 300}, "hd_kn", 30, 30.1),
        ("mortar_strength", {"joint": "mortar", "nd_kn": 300}, "filling_mpa", 30, 29.9),
        ("cast_joint", {"joint": "cast", "nd_kn": 300, "fck_mpa": 35}, "filling_mpa", 35, 34.9),
    ],
)
def test_a_joint_with_no_pad_passes_up_to_each_limit_and_fails_past_it(check, given, key, sound, faulty):
    given = given | {"a_mm": 250, "b_mm": 400}
    assert statuses("contact-joint", **given | {key: sound})[check] == "pass"
    assert statuses("contact-joint", **given | {key: faulty})[check] == "fail"
