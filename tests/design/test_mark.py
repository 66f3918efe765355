import json

import pytest

from precast.calc.checks import Phase
from precast.calc.errors import BadInput
from precast.design.fields import GROUPS, field_title
from precast.design.mark import Mark
from precast.design.quantities import volume_of, weight_of
from precast.design.reinforcement import bars_of
from precast.design.settings import DEFAULT_SETTINGS, DesignSettings
from tests.support.marks import bars, beam, column, rectangle, slab


def opening(position, length=100, width=100, offset=0):
    return {"position_mm": position, "length_mm": length, "width_mm": width, "offset_mm": offset}


@pytest.mark.parametrize(
    ("changes", "field"),
    [
        ({"loop_position_mm": 8000}, "loop_position_mm"),
        ({"loop_position_mm": 3750}, "loop_position_mm"),
        ({"rigging": {"far_position_mm": 6000}}, "rigging.far_position_mm"),
        ({"rigging": {"points": 4, "inner_position_mm": 1000}}, "rigging.inner_position_mm"),
        ({"rigging": {"side_distance_mm": 151}}, "rigging.side_distance_mm"),
        ({"rigging": {"points": 3}}, "rigging.points"),
        ({"truck": {"position_mm": 4000}}, "truck.position_mm"),
        ({"storage": {"far_position_mm": 6500}}, "storage.far_position_mm"),
        ({"standing": {"position_mm": 3750}}, "standing.position_mm"),
        ({"span_mm": 7501}, "span_mm"),
        ({"release_strength_mpa": 41}, "release_strength_mpa"),
        ({"erection_strength_mpa": 41}, "erection_strength_mpa"),
        ({"bottom_bars": bars(40, 32)}, "bottom_bars"),
        ({"section": rectangle(80, 600), "top_bars": []}, "bottom_bars"),
        ({"section": rectangle(300, 100)}, "top_bars"),
        ({"placed_bars": [{"x_mm": 145, "y_mm": 300, "diameter_mm": 12.5}]}, "placed_bars.0"),
        ({"placed_bars": [{"x_mm": 100, "y_mm": 45, "diameter_mm": 12.5}]}, "placed_bars.0"),
        ({"openings": [opening(7480)]}, "openings.0.position_mm"),
        ({"openings": [opening(3000, offset=260)]}, "openings.0"),
        ({"openings": [opening(3000), opening(3050)]}, "openings.1"),
        ({"blocks": [{"position_mm": 7600, "volume_m3": 0.1}]}, "blocks.0.position_mm"),
        ({"loop": {"material": "strand"}}, "loop.diameter_mm"),
        ({"loop": {"material": "anchor"}}, "loop.anchor"),
        ({"length_mm": float("nan")}, "length_mm"),
    ],
)
def test_what_cannot_be_cast_is_refused_by_name(changes, field):
    with pytest.raises(BadInput) as refusal:
        beam(**changes)
    assert [problem.field for problem in refusal.value.problems] == [field]


def test_every_impossibility_is_named_at_once():
    with pytest.raises(BadInput) as refusal:
        beam(release_strength_mpa=45, loop_position_mm=4000, bottom_bars=bars(40, 32))
    assert len(refusal.value.problems) == 3


@pytest.mark.parametrize("mark", [beam(), column(), slab(), Mark(name="007", kind="other")], ids=lambda mark: mark.name)
def test_a_mark_survives_being_stored(mark):
    assert Mark.read(json.loads(json.dumps(mark.to_json()))) == mark


def test_bars_that_do_not_fit_in_one_layer_start_another():
    levels = [bar.y for bar in bars_of(beam(bottom_bars=bars(7, 20), top_bars=[]))]
    assert levels == [43] * 6 + [83]  # 234 mm inside the stirrups take six bars with gaps of 22.8


def test_the_thickest_bars_go_to_the_corners():
    laid = bars_of(beam(bottom_bars=bars(1, 12.5) + bars(2, 20), top_bars=[]))
    assert sorted((bar.x, bar.diameter) for bar in laid) == [(-107, 20), (0, 12.5), (107, 20)]


def test_a_round_pile_has_its_bars_in_a_circle():
    pile = column(kind="pile", section={"shape": "pile", "diameter_mm": 400})
    assert [round(abs(complex(bar.x, bar.y - 200))) for bar in bars_of(pile)] == [147] * 6


def test_transport_and_erection_take_the_release_strength_unless_given():
    mark = beam(erection_strength_mpa=30)
    assert [mark.strength_for(phase) for phase in Phase] == [21, 21, 21, 30, 40, 40]


def test_openings_lighten_a_piece_and_blocks_add_to_it():
    mark = slab(openings=[opening(2000, 500, 400)], blocks=[{"position_mm": 0, "volume_m3": 0.1}])
    assert volume_of(mark) == pytest.approx((0.768 - 0.032 + 0.1) * 1e9)
    assert weight_of(mark, DesignSettings(unit_weight_kn_per_m3=24)) == pytest.approx(0.836 * 24e3)


def test_an_envelope_gives_no_weight():
    assert weight_of(Mark(name="A", kind="beam", length_mm=5000, envelope=rectangle(300, 600))) is None


def test_the_form_holds_each_field_once_and_each_has_a_title():
    assert sorted(name for _, names in GROUPS for name in names) == sorted(Mark.model_fields)
    assert all(field.title for field in Mark.model_fields.values())


@pytest.mark.parametrize(
    ("key", "title"),
    [
        ("cover_mm", "Cover"),
        ("truck.roll_stiffness_knm_per_rad", "Supports on the truck: Roll stiffness"),
        ("openings.1.width_mm", "Openings 2: Width"),
        ("settings.anchors", "Catalogue of lifting anchors"),
        ("{unknown}", "{unknown}"),
    ],
)
def test_a_missing_input_has_a_name_for_people(key, title):
    assert str(field_title(key)) == title


def test_a_catalogue_names_each_anchor_once():
    anchor = {"rated_load_kn": 25, "length_mm": 85, "least_edge_mm": 70}
    with pytest.raises(BadInput, match=r"anchors\.1\.name"):
        DesignSettings.read({"anchors": [anchor | {"name": "A"}, anchor | {"name": "a"}]})


def test_the_default_settings_survive_being_stored():
    assert DesignSettings.read(json.loads(json.dumps(DEFAULT_SETTINGS.to_json()))) == DEFAULT_SETTINGS
