from contextlib import suppress

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from precast.calc.errors import BadInput
from precast.design.calculators import calculator

PARTS = (
    "connection gamma-z bearing-pad corbel dapped-end beam-end column-head socket contact-joint interface bonded-bar "
    "fire-panel fire-slab stack clearance"
)


@pytest.mark.parametrize(
    ("name", "change", "failed", "words"),
    [
        ("bearing-pad", {"ng_kn": 220, "nq_kn": 60}, "pad_pressure", "175×250"),
        ("corbel", {"tie_bars": 2}, "corbel_tie", "Use a tie of"),
        ("socket", {"embedment_mm": 600}, "socket_embedment", "66\xa0cm"),
        ("fire-panel", {"thickness_mm": 80}, "fire_thickness", "100\xa0mm"),
        ("stack", {"soil_kpa": 100}, "stack_soil", "to 4"),
        ("bonded-bar", {"fd_kn": 100}, "bonded_force", "Ø25"),
        ("contact-joint", {"hd_kn": 30}, "mortar_shear", "dowel"),
        ("lifting-loop", {"embedment_mm": 200}, "loop_bond", "46\xa0cm"),
        ("lifting-loop", {"angle_deg": 40, "embedment_mm": 700}, "sling_angle", "45°"),
        ("lifting-loop", {"material": "ca50", "embedment_mm": None}, "loop_material", "1 strand of 9.5"),
    ],
)
def test_a_calculator_says_what_would_pass_a_failed_check(name, change, failed, words):
    found = calculator(name)
    (check,) = (check for check in found(**found.example | change).checks if check.id == failed)
    assert check.status == "fail"
    assert words in str(check.advice)


@pytest.mark.parametrize("name", PARTS.split())
@settings(max_examples=15)
@given(data=st.data())
def test_figures_far_from_the_usual_are_answered_or_refused_and_never_crash(name, data):
    found = calculator(name)
    figures = {key: value for key, value in found.example.items() if isinstance(value, int | float)}
    scales = st.dictionaries(st.sampled_from(sorted(figures)), st.sampled_from([0, 0.01, 0.3, 3, 40, -1]), max_size=3)
    inputs = found.example | {key: figures[key] * scale for key, scale in data.draw(scales).items()}
    with suppress(BadInput):
        assert all(check.demand is None or check.demand >= 0 for check in found(**inputs).checks)


def test_a_slender_beam_is_told_the_greatest_distance_between_its_loops():
    by_width, _ = calculator("lateral-stability")(span_mm=16_000, flange_width_mm=300, h_mm=900).checks
    assert str(by_width.advice).endswith("to 15\xa0m")


@pytest.mark.parametrize(
    ("name", "change", "id", "clause"),
    [
        ("connection", {}, "connection_moment", "5.1.2.9"),
        ("connection", {"typology": "4"}, "connection_moment", "5.1.2.8"),
        ("bearing-pad", {"theta_g_rad": 0.002, "theta_q_rad": 0}, "pad_lift_off_total", "7.2.1.6.23"),
        (
            "bearing-pad",
            {"theta_g_rad": 0.002, "theta_q_rad": 0, "side_cover_mm": 4},
            "pad_lift_off_total",
            "7.2.1.6.24",
        ),
    ],
)
def test_a_check_cites_the_one_clause_that_applies(name, change, id, clause):
    found = calculator(name)
    assert [check.clause for check in found(**found.example | change).checks if check.id == id] == [
        f"NBR 9062 {clause}"
    ]
