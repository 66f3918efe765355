"""Marks that pass, for tests to vary."""

from hypothesis import reject
from hypothesis import strategies as st

from precast.calc.errors import BadInput
from precast.design.assessment import assess
from precast.design.description.rigging import Posture
from precast.design.mark import Kind, Mark
from precast.design.settings import DEFAULT_SETTINGS


def bars(count, diameter):
    return [{"count": count, "diameter_mm": diameter}]


def strands(bundle, diameter=12.7):
    return {"material": "strand", "diameter_mm": diameter, "bundle": bundle}


def rectangle(b, h):
    return {"b_mm": b, "h_mm": h}


BEAM = {
    "name": "V-01",
    "kind": "beam",
    "length_mm": 7500,
    "section": rectangle(300, 600),
    "fck_mpa": 40,
    "release_strength_mpa": 21,
    "regime": "factory",
    "exposure_class": "II",
    "cover_mm": 25,
    "bottom_bars": bars(4, 20),
    "top_bars": bars(2, 16),
    "stirrups": {"diameter_mm": 8, "spacing_mm": 150},
    "loop": strands(2),
    "loop_position_mm": 1500,
    "loop_embedment_mm": 500,
    "sling_angle_deg": 60,
    "dead_load_kn_per_m": 12,
    "live_load_kn_per_m": 8,
}
HOLE = {"material": "hole", "diameter_mm": 50}
COLUMN = BEAM | {
    "name": "P-01",
    "kind": "column",
    "length_mm": 5500,
    "section": rectangle(300, 500),
    "cover_mm": 35,
    "bottom_bars": bars(3, 20),
    "top_bars": bars(3, 20),
    "stirrups": {"diameter_mm": 8, "spacing_mm": 200},
    "loop": strands(3),
    "loop_position_mm": 1150,
    "loop_embedment_mm": 440,
    "sling_angle_deg": 90,
    "dead_load_kn_per_m": None,
    "live_load_kn_per_m": None,
    "standing": {"device": HOLE},
    "forces": [{"nd_kn": 600, "mxd_knm": 60, "vxd_kn": 20}],
    "buckling_length_y_mm": 5500,
}
ANCHOR = {"material": "anchor", "anchor": "A-25"}
WITH_ANCHORS = DEFAULT_SETTINGS.changed(
    anchors=[{"name": "A-25", "rated_load_kn": 25, "sideways_load_kn": 12, "length_mm": 85, "least_edge_mm": 70}]
)
SLAB = BEAM | {
    "name": "L-01",
    "kind": "slab",
    "length_mm": 4000,
    "section": rectangle(1200, 160),
    "bottom_bars": bars(8, 10),
    "top_bars": bars(6, 8),
    "stirrups": None,
    "loop": ANCHOR,
    "loop_position_mm": 800,
    "loop_embedment_mm": None,
    "rigging": {"points": 4},
    "dead_load_kn_per_m": 1,
    "live_load_kn_per_m": 2,
}


def beam(**changes):
    return Mark.read(BEAM | changes)


def column(**changes):
    return Mark.read(COLUMN | changes)


def slab(**changes):
    """It passes with the settings WITH_ANCHORS."""
    return Mark.read(SLAB | changes)


def checks_of(mark, id, phase=None, settings=WITH_ANCHORS):
    checks = assess(mark, settings, advise=False).checks
    return [check for check in checks if check.id == id and phase in (None, check.phase)]


def check_of(mark, id, phase=None, where=None, settings=WITH_ANCHORS):
    """The first with that id, in that phase and place if given."""
    return next(check for check in checks_of(mark, id, phase, settings) if where in (None, str(check.where)))


SHAPES = [
    {"shape": "i", "b_mm": 400, "h_mm": 900, "web_mm": 140, "flange_mm": 150, "haunch_mm": 50},
    {"shape": "t", "b_mm": 800, "h_mm": 600, "web_mm": 250, "flange_mm": 100},
    {"shape": "l", "b_mm": 450, "h_mm": 700, "web_mm": 250, "ledge_mm": 300},
    {"shape": "double_t", "b_mm": 2400, "h_mm": 500, "web_mm": 160, "flange_mm": 100},
    {"shape": "pile", "diameter_mm": 500, "core_mm": 250},
]
VARIATIONS = {
    "kind": list(Kind),
    "length_mm": [None, 6000, 12_000, 18_000],
    "section": [None, rectangle(150, 800), rectangle(2500, 150), rectangle(400, 400), *SHAPES],
    "fck_mpa": [None, 25, 90],
    "release_strength_mpa": [None, 5, 12, 16],
    "erection_strength_mpa": [14, 25],
    "cover_mm": [None, 15, 40],
    "bottom_bars": [None, [], bars(2, 10), bars(8, 25)],
    "top_bars": [None, [], bars(2, 6.3)],
    "stirrups": [None, {"diameter_mm": 5, "spacing_mm": 400}],
    "loop": [None, strands(1, 9.5), HOLE, ANCHOR, {"material": "a36", "diameter_mm": 32, "bundle": 2}],
    "loop_position_mm": [None, 0, 300, 1900],
    "loop_embedment_mm": [None, 100, 900],
    "sling_angle_deg": [None, 30, 90],
    "live_load_kn_per_m": [None, 0, 40],
    "rigging": [{"points": 4}, {"points": 8, "equalised": True, "inner_position_mm": 2600}, {"far_position_mm": 300}],
    "posture": list(Posture),
    "truck": [{"position_mm": 200, "roll_stiffness_knm_per_rad": 100}],
    "openings": [[{"position_mm": 2000, "length_mm": 100, "width_mm": 80}]],
    "blocks": [[{"position_mm": 0, "volume_m3": 0.5}]],
    "forces": [None, [{"nd_kn": -200}], [{"nd_kn": 1500, "mxd_knm": 150}]],
}


@st.composite
def any_mark(draw, bases=(BEAM, COLUMN, SLAB)):
    """A sound mark with a few of its fields changed, for better or worse."""
    fields = draw(st.lists(st.sampled_from(sorted(VARIATIONS)), min_size=1, max_size=4, unique=True))
    changes = {field: draw(st.sampled_from(VARIATIONS[field])) for field in fields}
    try:
        return Mark.read(draw(st.sampled_from(bases)) | changes)
    except BadInput:
        reject()
