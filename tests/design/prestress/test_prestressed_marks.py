import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from precast.calc.checks import Phase
from precast.calc.errors import BadInput
from precast.calc.rules import worked
from precast.design.assessment import assess
from precast.design.prestress.marked import camber_history
from precast.design.results import DeflectionFigures
from precast.language import speaking, voice
from tests.support.prestressed import check_of, checks_of, failures, hollow_core, i_beam, restrung, row

HEAVILY_STRUNG = (row(6, 60), row(6, 110))


@pytest.mark.parametrize("mark", [i_beam(), hollow_core()], ids=["I beam", "hollow-core"])
def test_a_sound_prestressed_piece_passes_in_every_phase(mark):
    found = assess(mark)
    assert found.status == "pass"
    assert {check.phase for check in found.checks} == set(Phase)
    stages = [each for each in found.figures if isinstance(each, DeflectionFigures)]
    assert [mark.span / each.limit for each in stages] == pytest.approx([300, 250, 500, 350, 250])


@pytest.mark.parametrize("mark", [i_beam(), hollow_core(), i_beam(exposure_class="I", live_load_kn_per_m=20)])
def test_every_worked_line_prints_and_is_the_same_the_second_time(mark):
    with worked():
        first, second = ([check.steps for check in checks_of(mark)] for _ in range(2))
    with speaking("pt_BR"):
        assert all(" = " in step.markup(voice()) for steps in first for step in steps)
    assert first == second
    assert {"Loss by seating of the wedges", "Transfer length", "Loss by shrinkage, creep and relaxation"} <= {
        step.source.title for steps in first for step in steps
    }


@pytest.mark.parametrize(
    ("mark", "failure"),
    [
        (i_beam(release_strength_mpa=20), ("least_strength", "demoulding")),
        (restrung(i_beam(release_strength_mpa=21), *HEAVILY_STRUNG), ("prestress_compression", "demoulding")),
        (restrung(i_beam(), *HEAVILY_STRUNG), ("prestress_tension", "demoulding")),
        (i_beam(top_bars=[{"count": 2, "diameter_mm": 8}]), ("prestress_tension_steel", "demoulding")),
        (i_beam(truck={"position_mm": 3000}), ("prestress_tension", "transport")),
        (i_beam(live_load_kn_per_m=11), ("decompression", "service")),
        (i_beam(live_load_kn_per_m=19), ("crack_formation", "service")),
        (i_beam(live_load_kn_per_m=18), ("bending", "service")),
        (i_beam(live_load_kn_per_m=32, exposure_class="I"), ("crack_width", "service")),
        (i_beam(live_load_kn_per_m=45), ("final_deflection", "service")),
        (i_beam(stirrups={"diameter_mm": 5, "spacing_mm": 300}), ("shear", "service")),
        (i_beam(bottom_bars=[]), ("anchored_tie", "service")),
        (restrung(hollow_core(), row(7, 40)), ("erection_camber", "erection")),
        (restrung(hollow_core(release_strength_mpa=21), row(17, 25)), ("transfer_bending", "demoulding")),
        (hollow_core(live_load_kn_per_m=10), ("shear", "service")),
        (hollow_core(loop_position_mm=3000), ("handling_bending", "demoulding")),
        (restrung(hollow_core(), row(2, 40)), ("bending", "construction")),
    ],
    ids=lambda value: value[0] if isinstance(value, tuple) else "",
)
def test_a_prestressed_piece_fails_where_it_should(mark, failure):
    assert failure in failures(mark)


def test_by_the_sea_the_frequent_load_may_not_decompress_what_it_may_in_town():
    assert check_of(i_beam(live_load_kn_per_m=9), "decompression").status == "pass"
    assert check_of(i_beam(live_load_kn_per_m=9, exposure_class="III"), "decompression").status == "fail"


def test_in_the_country_cracks_may_open_and_widen_with_the_load():
    widths = [check_of(i_beam(exposure_class="I", live_load_kn_per_m=q), "crack_width").demand for q in (6, 19, 24)]
    assert 0 == widths[0] < widths[1] < widths[2]
    assert "decompression" not in {check.id for check in checks_of(i_beam(exposure_class="I"))}


def test_sleeves_relieve_the_ends_but_long_ones_leave_the_span_unanchored():
    def sleeved(length):
        return restrung(
            i_beam(), row(4, 60), row(4, 110, debonded=[{"count": 4, "length_mm": length}] if length else [])
        )

    assert check_of(sleeved(3000), "prestress_tension").demand < check_of(sleeved(0), "prestress_tension").demand
    assert check_of(sleeved(5500), "bending").limit < 0.75 * check_of(sleeved(0), "bending").limit
    assert ("decompression", "service") in failures(sleeved(5500))


@pytest.mark.parametrize(("sleeved", "status"), [(4, "pass"), (5, "fail")])
def test_a_third_of_the_steel_stays_bonded_up_to_the_support(sleeved, status):
    slab = restrung(hollow_core(), row(6, 40, debonded=[{"count": sleeved, "length_mm": 300}]))
    assert check_of(slab, "steel_to_support").status == status


def test_a_topping_adds_strength_and_holds_the_camber_back():
    topped, bare = hollow_core(), hollow_core(topping=None, interface=None)
    assert check_of(topped, "bending", Phase.SERVICE).limit > 1.25 * check_of(bare, "bending", Phase.SERVICE).limit
    assert camber_history(topped).permanent[-1][1] < camber_history(bare).permanent[-1][1]


def test_a_roof_piece_is_held_to_table_8():
    roof = i_beam(use="roof", ponding=True)
    limits = {each.stage: each.limit for each in assess(roof).figures if isinstance(each, DeflectionFigures)}
    assert limits == pytest.approx({"camber": 98, "final_deflection": 58.8, "ponding_deflection": 36.75})
    assert check_of(roof, "camber").demand == pytest.approx(max(camber for _, camber in camber_history(roof).permanent))


def test_shipping_later_finds_less_prestress():
    early, late = (restrung(i_beam(), transport_age_days=age) for age in (1, 14))
    assert (
        check_of(late, "prestress_compression", "transport").demand
        < 0.95 * check_of(early, "prestress_compression", "transport").demand
    )


BLANKS = ["length_mm", "section", "fck_mpa", "release_strength_mpa", "exposure_class", "loop_position_mm"]


@pytest.mark.parametrize("key", [*BLANKS, "dead_load_kn_per_m", "live_load_kn_per_m", "stirrups", "cover_mm"])
def test_a_blank_input_is_named_and_no_check_goes_missing(key):
    whole, blanked = checks_of(i_beam()), checks_of(i_beam(**{key: None, "span_mm": None}))
    assert {(check.id, check.phase) for check in whole} <= {(check.id, check.phase) for check in blanked}
    assert len({(check.id, check.phase, str(check.where)) for check in blanked}) == len(blanked)
    assert any(key in check.missing for check in blanked)


@pytest.mark.parametrize("changes", [{"kind": "column"}, {"span_mm": 10_000}])
def test_what_the_method_does_not_cover_is_unverified(changes):
    assert ("bending", "unverified") in {(check.id, check.status) for check in checks_of(i_beam(**changes))}


@pytest.mark.parametrize(
    "mark",
    [
        restrung(i_beam(), row(4, 60), row(5, 110)),
        restrung(i_beam(), jack_stress_mpa=1480),
        i_beam(live_load_kn_per_m=11),
        restrung(hollow_core(), row(7, 40)),
        restrung(hollow_core(), row(6, 40, debonded=[{"count": 6, "length_mm": 300}])),
        restrung(hollow_core(water_cement_ratio=0.5), row(5, 28)),
    ],
)
def test_advice_on_the_strands_makes_the_piece_pass(mark):
    failed = assess(mark)
    assert failed.status == "fail"
    assert assess(mark.changed(**failed.remedies[0].changes)).status == "pass"


SHAPES = [
    {"b_mm": 200, "h_mm": 400},
    {"shape": "l", "b_mm": 400, "h_mm": 600, "web_mm": 250, "ledge_mm": 200},
    {"shape": "u", "b_mm": 900, "h_mm": 400, "web_mm": 60, "flange_mm": 70, "bottom_b_mm": 400},
    {"shape": "double_t", "b_mm": 2400, "h_mm": 500, "web_mm": 110, "flange_mm": 50},
    {"shape": "pile", "diameter_mm": 380},
]
ROWS = st.builds(
    row,
    st.integers(1, 14),
    st.floats(20, 360),
    debonded=st.lists(st.fixed_dictionaries({"count": st.just(1), "length_mm": st.floats(1, 900)}), max_size=1),
)


@settings(max_examples=40)
@given(
    section=st.sampled_from(SHAPES),
    rows=st.lists(ROWS, min_size=1, max_size=4),
    length=st.floats(2000, 30_000),
    strength=st.floats(8, 40),
    exposure=st.sampled_from(["I", "IV"]),
    kind=st.sampled_from(["beam", "slab", "tile", "pile"]),
)
def test_any_strands_in_any_shape_get_a_verdict_on_the_bed(section, rows, length, strength, exposure, kind):
    prestress = {"bed_length_mm": 60_000, "rows": rows}
    plain = {"span_mm": None, "bottom_bars": [], "top_bars": [], "exposure_class": exposure, "kind": kind}
    try:
        mark = i_beam(section=section, prestress=prestress, length_mm=length, release_strength_mpa=strength, **plain)
    except BadInput as refusal:
        assert "outside the concrete" in str(refusal)  # noqa: PT017
        return
    assert check_of(mark, "prestress_compression").demand > 0
