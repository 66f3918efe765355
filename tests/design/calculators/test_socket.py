import pytest

from precast.calc.errors import BadInput
from tests.support.parts import statuses, values

FOOT = {"nd_kn": 200, "md_knm": 200, "vd_kn": 40, "h_mm": 400, "b_mm": 400, "interface": "smooth"}
KEYED = FOOT | {"interface": "keyed", "dc_mm": 700, "embedment_mm": 650}


def test_a_socket_between_the_two_eccentricities_interpolates():  # J. H. Silva 2026, reworked by 7.7.3.4
    found = values("socket", **FOOT | {"nd_kn": 800, "interface": "rough", "embedment_mm": 700})
    assert [found[key] for key in ("embedment_min_mm", "hsfd_kn", "nbd_kn")] == pytest.approx(
        [651.35, 331.41, 683.82], rel=1e-4
    )


@pytest.mark.parametrize(
    ("change", "least"),
    [
        ({"nd_kn": 1000, "md_knm": 1000, "vd_kn": 0, "interface": "keyed"}, 640),  # J. H. Silva 2026
        ({"md_knm": 12}, 600),
        ({"md_knm": 12, "interface": "keyed"}, 480),
        ({"md_knm": 160}, 800),
        ({"md_knm": 0, "h_mm": 200}, 400),
        ({"nd_kn": 0}, 800),
        ({"nd_kn": -50, "md_knm": 0, "interface": "keyed"}, 800),
        ({"bar_mm": 25, "fck_mpa": 40}, 983.4),  # lb in poor bond
    ],
)
def test_the_least_embedment_follows_table_15_and_its_floors(change, least):
    assert values("socket", **FOOT | change)["embedment_min_mm"] == pytest.approx(least, rel=1e-4)


def test_a_smooth_socket_at_large_eccentricity_follows_7_7_3_1():
    t = (80 - 90) / 1.09
    front = (200e6 - 200e3 * (100 + 0.3 * t) + 40e3 * (800 - t)) / (640 + 120)
    found = values("socket", **FOOT)
    assert (found["hsfd_kn"], found["nbd_kn"]) == pytest.approx((front / 1000, 188 / 1.09))


def test_a_smooth_socket_at_small_eccentricity_has_no_friction():
    found = values("socket", **FOOT | {"md_knm": 12})
    assert (found["hsfd_kn"], found["nbd_kn"]) == pytest.approx((1.5 * 12 / 0.6 + 1.25 * 40, 200))


def test_a_keyed_socket_loads_both_walls_and_leaves_a_fifth_to_the_base():
    found = values("socket", **KEYED)
    assert (found["hsfd_kn"], found["hspd_kn"], found["nbd_kn"]) == pytest.approx((296 / 1.82, 170 / 0.441, 40))
    assert values("socket", **KEYED | {"nd_kn": 2000})["hspd_kn"] == 0
    assert values("socket", **KEYED | {"dc_mm": None})["hsfd_kn"] is None


def test_hangers_lift_at_most_half_of_the_axial_force_off_the_base():
    assert values("socket", **FOOT, hanger_provided_mm2=115)["nbd_kn"] == pytest.approx(188 / 1.09 - 50)
    assert values("socket", **FOOT, hanger_provided_mm2=2000)["nbd_kn"] == pytest.approx(188 / 1.09 - 100)


@pytest.mark.parametrize(
    ("check", "given", "key", "sound", "faulty"),
    [
        ("embedment", FOOT, "embedment_mm", 800, 799),
        ("anchorage", FOOT | {"bar_mm": 25, "fck_mpa": 40}, "embedment_mm", 984, 983),
        ("tension", FOOT | {"nd_kn": -10}, "interface", "rough", "smooth"),
        ("pressure", FOOT | {"fck_mpa": 28}, "b_mm", 220, 218),  # 280.2 kN against 8 MPa on 160 mm
        ("fit", FOOT | {"wall_mm": 200}, "dc_mm", 600, 599),
        ("wall", FOOT, "wall_mm", 150, 149),
        ("base", FOOT, "base_mm", 200, 199),
        ("horizontal", FOOT | {"wall_mm": 200}, "horizontal_mm2", 500, 499),
        ("horizontal", KEYED, "horizontal_mm2", 444, 443),
        ("upright", KEYED, "upright_mm2", 743, 742),
    ],
)
def test_a_socket_passes_up_to_each_limit_and_fails_past_it(check, given, key, sound, faulty):
    assert statuses("socket", **given | {key: sound})[f"socket_{check}"] == "pass"
    assert statuses("socket", **given | {key: faulty})[f"socket_{check}"] == "fail"


def test_walls_inside_the_column_are_refused():
    with pytest.raises(BadInput, match="dc_mm: must be more than h_mm"):
        values("socket", **KEYED | {"dc_mm": 400})
