import pytest

from precast.calc.errors import BadInput
from precast.design.calculators import calculator

BULB_TEE = {"length_mm": 41_452.8, "iy_mm4": 1.5664e10, "camber_mm": 74.2}
HUNG = BULB_TEE | {"span_mm": 35_966.4, "flange_width_mm": 1066.8, "h_mm": 1828.8, "e_mpa": 32_674, "y_top_mm": 899.2}
PLAIN_HUNG = HUNG | {"weight_kn": 499.4, "sweep_mm": 21.59, "offset_mm": 6.35, "m_lat_knm": 137.1, "m_knm": 1799.4}
LOOP = {"weight_kn": 40, "points": 2, "angle_deg": 90, "material": "strand", "diameter_mm": 12.7, "fcj_mpa": 21}
PANEL = {"kind": "panel", "phase": "erection", "length_mm": 10_165, "weight_kn": 31.77, "overhang_mm": 2104}


def calc(name, given):
    return calculator(name)(**given).to_json()


@pytest.mark.parametrize(
    ("name", "given", "values", "status"),
    [
        pytest.param(
            "lifting-loop",
            LOOP | {"weight_kn": 117.8, "points": 4, "equalised": True, "fcj_mpa": 35},
            {"fd_kn": 114.85, "rd_kn": 206.09, "bond_length_mm": 747.33},
            "pass",
            id="ND Engenharia 2026, loops of beam TS-01",
        ),
        pytest.param(
            "handling",
            PANEL,
            {"beta_a": 1.3, "sagging_md_knm": 11.738, "hogging_md_knm": 11.691},
            "pass",
            id="ND Engenharia 2026, wall panel lifted at 0.207 L",
        ),
        pytest.param(
            "lateral-stability",
            PLAIN_HUNG,
            {"l_over_bf": 33.714, "lh_over_bf2": 57.796, "fs_cracking": 1.8441, "fs_failure": 1.8394},
            "pass",
            id="PCI lateral stability of girders, example 6.1.1",
        ),
        pytest.param(
            "lateral-stability",
            PLAIN_HUNG | {"weight_kn": 529.7, "offset_mm": 23.75, "m_lat_knm": 149.8, "m_knm": 1908.4},
            {"l_over_bf": 33.714, "lh_over_bf2": 57.796, "fs_cracking": 1.2352, "fs_failure": 1.4701},
            "fail",
            id="PCI Girder Stability Analysis 1.1, example 6.1.1 with brackets",
        ),
        pytest.param(
            "hauling",
            BULB_TEE
            | {"span_mm": 35_356.8, "weight_kn": 499.4, "e_mpa": 35_384, "sweep_mm": 68.58, "offset_mm": 25.4}
            | {"m_lat_knm": 187.8, "m_knm": 1723.3, "y_cg_mm": 2148.8, "k_knm_per_rad": 4575.9, "slope_rad": 0.06}
            | {"half_track_mm": 914.4, "roll_centre_mm": 609.6},
            {
                "z0_mm": 223.91,
                "y_mm": 2178,
                "ei_mm": 52.433,
                "fs_cracking": 1.4283,
                "fs_failure": 2.825,
                "fs_rollover": 1.9939,
            },
            "pass",
            id="PCI lateral stability of girders, example 6.2.1",
        ),
        pytest.param(
            "lateral-stability",
            {"span_mm": 9430, "flange_width_mm": 150, "h_mm": 600},
            {"l_over_bf": 62.867, "lh_over_bf2": 251.47},
            "fail",
            id="ND Engenharia 2026, beam VB 15 × 60",
        ),
    ],
)
def test_published_examples(name, given, values, status):
    found = calc(name, given)
    assert found["values"] == pytest.approx(values, rel=1e-4)
    assert found["status"] == status


@pytest.mark.parametrize(
    ("phase", "beta_a"), [("demoulding", 1.4), ("storage", 1.4), ("transport", 1.3), ("erection", 1.4)]
)
def test_an_adverse_shape_raises_beta_a_except_on_the_road(phase, beta_a):
    assert calc("handling", PANEL | {"phase": phase, "adverse": True})["values"]["beta_a"] == beta_a


def test_past_a_quarter_of_the_length_nothing_sags():
    assert calc("handling", PANEL | {"overhang_mm": 3000})["values"]["sagging_md_knm"] == 0


@pytest.mark.parametrize(
    ("changes", "status"),
    [
        ({"angle_deg": 45}, "pass"),
        ({"angle_deg": 44.9}, "fail"),
        ({"weight_kn": 105.6}, "pass"),  # 206.09 / 3.9 = 52.84 kN a loop
        ({"weight_kn": 105.8}, "fail"),
        ({"weight_kn": 200, "points": 4}, "fail"),
        ({"weight_kn": 200, "points": 4, "equalised": True}, "pass"),
        ({"embedment_mm": 714}, "pass"),  # 39 kN / (π · 12.7 · 1.370)
        ({"embedment_mm": 713}, "fail"),
        ({"fcj_mpa": 14}, "fail"),
        *(({"material": steel, "diameter_mm": 25}, "fail") for steel in ("ca25", "ca50", "ca60")),
        *(({"material": "a36", "diameter_mm": size, "weight_kn": 5}, "pass") for size in (10, 25)),
        *(({"material": "a36", "diameter_mm": size, "weight_kn": 5}, "fail") for size in (9.9, 25.1)),
        ({"material": "a36", "diameter_mm": 20, "bundle": 2}, "fail"),
        ({"material": "wire_rope", "embedment_mm": 100}, "unverified"),
        ({"material": "wire_rope", "rated_load_kn": 26}, "pass"),
    ],
)
def test_the_limits_of_a_loop(changes, status):
    assert calc("lifting-loop", LOOP | changes)["status"] == status


def test_a_hooked_a36_bar_needs_seven_tenths_of_its_bond_length():
    values = calc("lifting-loop", LOOP | {"material": "a36", "diameter_mm": 20})["values"]
    assert values == pytest.approx({"fd_kn": 78, "rd_kn": 136.59, "bond_length_mm": 380.55}, rel=1e-4)


def test_masts_analysis_stands_in_for_the_limits_of_slenderness_only_when_whole():
    narrow = PLAIN_HUNG | {"flange_width_mm": 600}
    assert calc("lateral-stability", narrow)["status"] == "pass"
    assert calc("lateral-stability", narrow | {"m_knm": None})["status"] == "unverified"
    assert calc("lateral-stability", narrow | {"e_mpa": None})["status"] == "fail"


@pytest.mark.parametrize(
    ("use", "stage", "span", "limit"),
    [
        ("floor", "release_camber", 9000, 30),
        ("floor", "erection_camber", 9000, 36),
        ("floor", "erection_deflection", 9000, 18),
        ("floor", "completed_deflection", 7000, 20),
        ("floor", "final_deflection", 15_000, 60),
        ("floor", "final_deflection", 15_003, 50.01),
        ("floor", "final_deflection", 20_000, 66.667),
        ("floor", "final_deflection", 21_000, 60),
        ("roof", "camber", 9000, 60),
        ("roof", "final_deflection", 25_000, 100),
        ("roof", "ponding_deflection", 8000, 20),
    ],
)
def test_the_limits_of_tables_8_and_9(use, stage, span, limit):
    given = {"use": use, "stage": stage, "span_mm": span}
    assert calc("deflection-limit", given)["values"]["limit_mm"] == pytest.approx(limit, rel=1e-5)
    statuses = [
        calc("deflection-limit", given | {"deflection_mm": size})["status"] for size in (limit - 0.01, -limit - 0.01)
    ]
    assert statuses == ["pass", "fail"]


@pytest.mark.parametrize(
    ("member", "exposure", "plain", "reduced"),
    [
        ("reinforced", "I", 20, 20),
        ("reinforced", "IV", 45, 40),
        ("reinforced_slab", "I", 15, 15),
        ("reinforced_slab", "II", 20, 15),
        ("prestressed", "I", 25, 25),
        ("prestressed", "III", 40, 35),
        ("thin_prestressed", "I", 20, 15),
        ("hollow_core", "II", 25, 20),
        ("hollow_core", "III", 35, 30),
    ],
)
def test_a_factory_takes_a_further_five_millimetres_off_the_cover_down_to_a_floor(member, exposure, plain, reduced):
    given = {"member": member, "exposure_class": exposure, "fck_mpa": 40, "water_cement_ratio": 0.45}
    covers = [calc("cover", given | {"regime": regime})["values"]["cover_min_mm"] for regime in ("site", "factory")]
    assert covers == [plain, reduced]


@pytest.mark.parametrize(
    ("name", "given", "field"),
    [
        ("handling", PANEL | {"overhang_mm": 5082.5}, "overhang_mm"),
        ("handling", PANEL | {"phase": "service"}, "phase"),
        ("lifting-loop", LOOP | {"diameter_mm": 11}, "diameter_mm"),
        ("lifting-loop", LOOP | {"angle_deg": 0}, "angle_deg"),
        ("lateral-stability", PLAIN_HUNG | {"span_mm": 42_000}, "span_mm"),
        ("lateral-stability", PLAIN_HUNG | {"sweep_mm": 0, "offset_mm": 0}, "offset_mm"),
        ("deflection-limit", {"use": "roof", "stage": "release_camber", "span_mm": 9000}, "stage"),
    ],
)
def test_impossible_inputs_are_refused_by_name(name, given, field):
    with pytest.raises(BadInput) as refusal:
        calc(name, given)
    assert [problem.field for problem in refusal.value.problems] == [field]
