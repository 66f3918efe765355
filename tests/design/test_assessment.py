import json

import pytest
from hypothesis import given, settings

from precast.calc.rules import worked
from precast.design.assessment import assess
from precast.design.fields import field_title
from precast.design.mark import Kind, Mark
from precast.design.results import DeflectionFigures, InsertFigures, ToleranceFigures
from tests.support.marks import BEAM, WITH_ANCHORS, any_mark, bars, beam, check_of, column, rectangle, slab
from tests.support.prestressed import hollow_core

SOUND = [beam(), column(), slab()]
ENGINEERING = sorted(BEAM.keys() - {"name", "kind", "regime"})
PURLIN = {"kind": "purlin", "length_mm": 16_000, "section": rectangle(100, 800), "loop_position_mm": 500}
LONG_COLUMN = {"length_mm": 14_000, "bottom_bars": bars(2, 16), "top_bars": bars(2, 16), "loop_position_mm": 800}


def statuses(mark):
    found = {}
    for check in assess(mark, WITH_ANCHORS, advise=False).checks:
        found.setdefault((check.id, check.phase), set()).add(check.status)
    return found


@pytest.mark.parametrize("mark", SOUND, ids=lambda mark: mark.name)
def test_a_sound_piece_passes_in_every_phase_of_handling_and_in_service(mark):
    assessment = assess(mark, WITH_ANCHORS)
    assert assessment.status == "pass"
    assert {check.phase for check in assessment.checks} >= {"demoulding", "storage", "transport", "erection", "service"}
    assert not assessment.remedies


@pytest.mark.parametrize(
    ("mark", "clause"),
    [
        (beam(release_strength_mpa=12), "8.2.2.2"),
        (beam(sling_angle_deg=30), "5.3.3.2"),
        (beam(loop={"material": "ca50", "diameter_mm": 16}), "5.3.3.5"),
        (beam(loop_embedment_mm=200), "5.3.3.4"),
        (beam(cover_mm=15), "9.2.1"),
        (beam(**PURLIN, bottom_bars=bars(1, 20), top_bars=bars(1, 12.5)), "6.1.3"),
        (column(**LONG_COLUMN), "5.3.2"),
    ],
)
def test_each_fault_fails_under_its_own_clause(mark, clause):
    failed = {check.clause for check in assess(mark, advise=False).checks if check.status == "fail"}
    assert f"NBR 9062 {clause}" in failed


def test_the_sample_piece_list_gets_its_verdicts(shared):
    from precast.exchange.reading import read_job

    lists = shared / "samples/lists"
    job = read_job("pecas.csv", (lists / "pecas.csv").read_bytes())
    verdicts = json.loads((lists / "verdicts.json").read_text())
    found = {listed.mark.name: assess(listed.mark, advise=False) for listed in job.marks}
    assert {name: each.status for name, each in found.items()} == {name: v["status"] for name, v in verdicts.items()}
    for name, verdict in verdicts.items():
        failed = [check.clause for check in found[name].checks if check.status == "fail"]
        assert "fails" not in verdict or any(clause.startswith(f"NBR 9062 {verdict['fails']}") for clause in failed)


@pytest.mark.parametrize("kind", Kind)
@pytest.mark.parametrize("stated", [{}, {"length_mm": 9000, "envelope": rectangle(300, 600), "volume_m3": 1.5}])
def test_a_mark_from_a_model_is_unverified_and_says_what_it_lacks(kind, stated):
    checks = assess(Mark.read({"name": "M", "kind": kind, **stated})).checks
    assert {check.status for check in checks} == {"unverified"}
    assert {"section", "loop", "release_strength_mpa", "cover_mm"} <= {key for check in checks for key in check.missing}


@pytest.mark.parametrize("field", ENGINEERING)
@pytest.mark.parametrize(
    "mark",
    [beam(), column(), beam(live_load_kn_per_m=90, loop_embedment_mm=100, cover_mm=10, top_bars=bars(9, 32))],
    ids=["beam", "column", "failing beam"],
)
def test_blanking_an_input_leaves_its_checks_in_place_and_unverified(mark, field):
    before, after = statuses(mark), statuses(mark.changed(**{field: None}))
    assert after.keys() >= before.keys() - {("loop_material", "erection")}
    assert all(after[key] <= before[key] | {"unverified"} for key in before)
    assert getattr(mark, field) is None or any("unverified" in found for found in after.values())


@settings(max_examples=80)
@given(any_mark())
def test_any_mark_is_assessed_and_each_check_can_be_told_apart_shown_and_stored(mark):
    checks = assess(mark, WITH_ANCHORS, advise=False).checks
    assert len({(check.id, check.phase, str(check.where)) for check in checks}) == len(checks)
    assert json.dumps([check.to_json() for check in checks], allow_nan=False)
    assert all(bool(check.missing) == (check.status == "unverified") for check in checks)
    assert all(str(field_title(key)) != key for check in checks for key in check.missing)


def test_a_slab_so_heavy_that_its_losses_have_no_value_is_assessed_all_the_same():
    assert assess(hollow_core().changed(length_mm=12_000, volume_m3=500), advise=False).status != "pass"


def test_concrete_too_young_for_the_formulas_fails_and_leaves_the_rest_unverified():
    mark = beam(release_strength_mpa=5)
    assert check_of(mark, "least_strength").status == "fail"
    assert check_of(mark, "loop_bond").missing == ("method",)
    assert "from 7 to 90" in str(check_of(mark, "loop_bond").advice)


@pytest.mark.parametrize("mark", SOUND, ids=lambda mark: mark.name)
def test_worked_lines_appear_only_when_asked_for_and_change_no_figure(mark):
    plain = assess(mark, WITH_ANCHORS).checks
    with worked():
        shown = assess(mark, WITH_ANCHORS).checks
    assert not any(check.steps for check in plain)
    assert [check._replace(steps=()) for check in shown] == plain
    assert all(check.steps for check in shown if check.id in ("handling_bending", "handling_shear", "shear"))


def test_the_record_gets_tolerances_inserts_and_limits_of_deflection():
    figures = assess(beam()).figures
    assert ("length", -15, 15) in [row[:3] for row in figures if isinstance(row, ToleranceFigures)]
    inserts = [row for row in figures if isinstance(row, InsertFigures) and row.phase == "demoulding"]
    assert [(row.position, row.beta_a, round(row.design_force)) for row in inserts] == [
        (1500, 3, 75_994),
        (6000, 3, 75_994),
    ]
    assert [round(row.limit, 1) for row in figures if isinstance(row, DeflectionFigures)] == [25, 30, 15, 21.4, 30]


def test_a_stated_weight_never_makes_a_piece_lighter_than_its_section():
    assert check_of(beam(weight_kn=3), "loop_strength").demand == check_of(beam(), "loop_strength").demand
    assert check_of(beam(weight_kn=67.5), "loop_strength").demand == pytest.approx(2 * 75_994, rel=1e-4)


def test_a_blank_regime_is_site_precast_and_says_so():
    assert any("site-precast" in str(text) for text in assess(beam(regime=None)).assumptions)
    assert check_of(beam(regime=None), "loop_strength").limit == check_of(beam(regime="site"), "loop_strength").limit


@pytest.mark.parametrize(
    ("changes", "status"),
    [
        ({"cover_mm": 25}, "pass"),
        ({"cover_mm": 24}, "unverified"),
        ({"cover_mm": 19}, "fail"),
        ({"cover_mm": 20, "water_cement_ratio": 0.45}, "pass"),
        ({"cover_mm": 20, "water_cement_ratio": 0.46}, "fail"),
        ({"cover_mm": 20, "water_cement_ratio": 0.45, "fck_mpa": 35}, "fail"),
        ({"cover_mm": 20, "water_cement_ratio": 0.45, "regime": "site"}, "fail"),
        ({"placed_bars": [{"x_mm": 130, "y_mm": 300, "diameter_mm": 10}]}, "fail"),
        ({"aggregate_size_mm": 32}, "fail"),
    ],
)
def test_a_factory_earns_five_millimetres_of_cover_only_with_dense_concrete(changes, status):
    assert check_of(beam(**changes), "cover").status == status


@pytest.mark.parametrize(("stated", "key"), [({"weight_kn": 3.44}, "weight_kn"), ({"volume_m3": 0.135}, "volume_m3")])
def test_tonnes_typed_as_kilonewtons_leave_a_sound_beam_unverified(stated, key):
    found = assess(beam(**stated))
    assert [(check.id, check.missing) for check in found.checks if check.status != "pass"] == [
        ("stated_weight", (key,))
    ]
    assert assess(beam(weight_kn=30)).status == "pass"
