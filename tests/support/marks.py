"""Marks that pass, for tests to vary."""

from precast.design.assessment import assess
from precast.design.mark import Mark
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
