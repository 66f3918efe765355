"""The interface with a topping, bonded bars, fire, stacks and clearances. Figures are from the standard."""

import pytest

from precast.calc.errors import BadInput
from tests.support.parts import statuses, values

INTERFACE = {"fmd_kn": 600, "av_mm": 3000, "b_mm": 200, "fck_mpa": 27}  # fctd = 1.35 MPa
BAR = {"bar_mm": 20, "fyk_mpa": 460}  # fyd = 400 MPa
SLAB = {"rating_min": 120, "depth_mm": 200}
STACK = {"pieces": 4, "weight_kn": 30, "batten_mm": 100, "contact_mm": 100, "fcj_mpa": 20}


@pytest.mark.parametrize(
    ("steel", "strength"),
    [(None, 0.405), (40, 0.405), (70, 0.45 * 0.0035 * 500 / 1.15 + 0.6075), (120, 0.9 * 0.006 * 500 / 1.15 + 0.81)],
)
def test_an_interface_gains_strength_from_steel_between_02_and_05_percent(steel, strength):
    found = values("interface", **INTERFACE, as_mm2=steel, s_mm=steel and 100)
    assert (found["tau_sd_mpa"], found["tau_rd_mpa"]) == pytest.approx((1, strength))


def test_a_smooth_interface_and_a_busy_slab_joint_need_tests_or_a_study():
    found = statuses("interface", **INTERFACE, rough=False, joint_shear_mpa=0.21)
    assert (found["interface_shear"], found["slab_joint"]) == ("unverified", "unverified")
    assert statuses("interface", **INTERFACE, joint_shear_mpa=0.2)["slab_joint"] == "pass"


@pytest.mark.parametrize(
    ("edges", "spacings", "factor"),
    [([], [], 1), ([80], [], 0.7), ([110], [], 0.75), ([140], [], 0.9), ([141], [281], 1), ([], [280], 0.9),
     ([100, 120], [180], 0.75 * 0.8 * 0.8)],
)  # fmt: skip
def test_each_near_edge_and_bar_lowers_a_bonded_bars_stress(edges, spacings, factor):
    found = values("bonded-bar", **BAR, edges_mm=edges, spacings_mm=spacings)
    assert found["stress_limit_mpa"] == pytest.approx(400 * factor)


@pytest.mark.parametrize(
    ("aggregate", "rating", "least"),
    [("lightweight", 60, 65), ("calcareous", 120, 110), ("siliceous", 240, 175), ("siliceous", 91, 120)],
)
def test_a_panels_thickness_in_fire_follows_table_6(aggregate, rating, least):
    assert values("fire-panel", rating_min=rating, aggregate=aggregate) == {"thickness_min_mm": least}


def test_a_thin_panel_rates_thirty_minutes_and_no_more():
    assert statuses("fire-panel", rating_min=30, aggregate="siliceous", thickness_mm=60) == {"fire_thin": "pass"}
    assert statuses("fire-panel", rating_min=31, aggregate="siliceous", thickness_mm=60) == {"fire_thickness": "fail"}


@pytest.mark.parametrize(
    ("change", "expected"),
    [
        ({"moment_percent": 39}, (200, 40, 70)),
        ({"moment_percent": 40}, (200, 50, 70)),
        ({"confined": True, "depth_mm": 211}, (200, 45, 60)),
        ({"support": "continuous", "depth_mm": 350}, (250, 35, 60)),
        ({"support": "continuous", "rating_min": 180, "depth_mm": 351}, (300, 45, 45)),
        ({"rating_min": 30}, (0, 30, 100)),
    ],
)
def test_a_hollow_core_slab_in_fire_follows_tables_3_to_5(change, expected):
    assert tuple(values("fire-slab", **SLAB | change).values()) == pytest.approx(expected)


def test_independent_tolerances_add_as_squares_and_movement_in_full():
    found = values("clearance", fabrication_mm=12, setting_out_mm=4, others_mm=[3], movement_mm=2)
    assert found == {"clearance_min_mm": pytest.approx(15)}


@pytest.mark.parametrize(
    ("name", "check", "given", "key", "sound", "faulty"),
    [
        ("interface", "interface_shear", INTERFACE, "fmd_kn", 243, 243.1),
        ("interface", "interface_crushing", INTERFACE | {"fck_mpa": 28}, "fmd_kn", 2999, 3000),
        ("interface", "interface_ties", INTERFACE | {"wide": False, "s_mm": 200}, "as_mm2", 40, 0),
        ("interface", "topping_nominal", INTERFACE, "topping_mm", 50, 49),
        ("interface", "topping_least", INTERFACE, "least_topping_mm", 30, 29),
        ("bonded-bar", "bonded_force", BAR, "fd_kn", 125.6, 125.7),
        ("bonded-bar", "bonded_least_depth", BAR, "depth_mm", 160, 159),
        ("bonded-bar", "bonded_greatest_depth", BAR, "depth_mm", 400, 401),
        ("bonded-bar", "bonded_hole", BAR, "hole_mm", 30, 31),
        ("bonded-bar", "bonded_edge", BAR, "edges_mm", [200, 80], [200, 79]),
        ("bonded-bar", "bonded_spacing", BAR, "spacings_mm", [80], [79]),
        ("fire-panel", "fire_thickness", {"rating_min": 90, "aggregate": "siliceous"}, "thickness_mm", 100, 99),
        ("fire-slab", "fire_depth", SLAB, "depth_mm", 200, 199),
        ("fire-slab", "fire_axis", SLAB, "axis_mm", 50, 49),
        ("fire-slab", "fire_top_steel", SLAB | {"support": "continuous"}, "top_steel_cm2_per_m", 8, 7.9),
        ("fire-slab", "fire_shear", SLAB | {"vrd_kn": 100}, "shear_kn", 70, 70.1),
        ("stack", "stack_contact", STACK, "fcj_mpa", 20, 19.9),
        ("stack", "stack_contact", STACK | {"designed_base": True}, "fcj_mpa", 15, 14.9),
        ("stack", "stack_soil", STACK | {"base_m2": 0.5}, "soil_kpa", 120, 119),
        ("stack", "stack_toppling", STACK | {"height_mm": 400}, "width_mm", 300, 299),
        ("clearance", "clearance", {"fabrication_mm": 0}, "clearance_mm", 10, 9.9),
    ],
)
def test_a_part_passes_up_to_each_limit_and_fails_past_it(name, check, given, key, sound, faulty):
    assert statuses(name, **given | {key: sound})[check] == "pass"
    assert statuses(name, **given | {key: faulty})[check] == "fail"


@pytest.mark.parametrize(
    ("name", "given", "named"),
    [
        ("interface", INTERFACE | {"as_mm2": 100}, "s_mm"),
        ("bonded-bar", BAR | {"hole_mm": 20}, "hole_mm"),
        ("fire-slab", SLAB | {"rating_min": 240}, "rating_min"),
        ("stack", STACK | {"soil_kpa": 100}, "base_m2"),
    ],
)
def test_half_a_description_or_an_impossible_one_is_refused_by_name(name, given, named):
    with pytest.raises(BadInput, match=named):
        values(name, **given)
