"""A made-up shed: a floor beam on pads, on the corbels of a column that stands in a socket."""

from precast.design.calculators import calculator
from precast.design.mark import Mark

COMMON = {"fck_mpa": 40, "release_strength_mpa": 21, "regime": "factory", "exposure_class": "II", "cover_mm": 25}
PAD = {"a_mm": 150, "b_mm": 250, "layer_mm": 10, "shore": 60}
BEAM = COMMON | {
    "name": "V-01",
    "kind": "beam",
    "length_mm": 7500,
    "section": {"b_mm": 300, "h_mm": 600},
    "bottom_bars": [{"count": 4, "diameter_mm": 20}],
    "top_bars": [{"count": 2, "diameter_mm": 12.5}],
    "stirrups": {"diameter_mm": 8, "spacing_mm": 150},
    "loop": {"material": "strand", "diameter_mm": 12.7, "bundle": 2},
    "loop_position_mm": 1500,
    "loop_embedment_mm": 500,
    "sling_angle_deg": 60,
    "dead_load_kn_per_m": 12,
    "live_load_kn_per_m": 8,
    "bearings": [
        {
            "support": "P-01",
            "seat": "C1",
            "pad": PAD,
            "plain_end": {"tie_provided_mm2": 400, "horizontal_mm2": 62, "vertical_mm2": 100},
        }
    ],
}
CORBEL = {
    "name": "C1",
    "level_mm": 4500,
    "faces": 2,
    "a_mm": 160,
    "d_mm": 260,
    "b_mm": 300,
    "h_mm": 300,
    "length_mm": 300,
    "outer_h_mm": 200,
    "tie_bars": 3,
    "tie_bar_mm": 12.5,
    "anchorage": "welded_bar",
    "stitching_bar_mm": 6.3,
    "stitching_spacing_mm": 80,
    "stirrups_mm2": 186,
    "face_steel_mm2": 940,
}
SOCKET = {
    "interface": "rough",
    "embedment_mm": 800,
    "dc_mm": 700,
    "fck_mpa": 30,
    "wall_mm": 200,
    "base_mm": 250,
    "horizontal_mm2": 630,
    "upright_mm2": 630,
}
COLUMN = COMMON | {
    "name": "P-01",
    "kind": "column",
    "length_mm": 6000,
    "section": {"b_mm": 400, "h_mm": 400},
    "bottom_bars": [{"count": 3, "diameter_mm": 20}],
    "top_bars": [{"count": 3, "diameter_mm": 20}],
    "stirrups": {"diameter_mm": 6.3, "spacing_mm": 150},
    "loop": {"material": "strand", "diameter_mm": 12.7, "bundle": 3},
    "loop_position_mm": 1250,
    "loop_embedment_mm": 350,
    "sling_angle_deg": 60,
    "standing": {"device": {"material": "hole", "diameter_mm": 50}, "position_mm": 1250},
    "forces": [{"nd_kn": 300, "mxd_knm": 60, "vxd_kn": 15}],
    "corbels": [CORBEL],
    "socket": SOCKET,
}
NIB = {
    "a_mm": 180, "d_mm": 260, "b_mm": 300, "h_mm": 300, "length_mm": 250, "tie_bars": 3, "tie_bar_mm": 12.5,
    "anchorage": "welded_bar", "edge_mm": 40, "stitching_bar_mm": 6.3, "stitching_spacing_mm": 80, "stirrups_mm2": 186,
    "hanger_provided_mm2": 400, "hanger_zone_mm": 120, "tie_reach_mm": 850, "stitching_reach_mm": 400,
}  # fmt: skip
CONNECTION = {
    "typology": 1, "as_mm2": 982, "bar_mm": 25, "d_mm": 550, "la_mm": 160, "md_rigid_knm": 190, "grout_mpa": 35,
}  # fmt: skip


def beam(bearing=None, **changes):
    return Mark.read(BEAM | {"bearings": [BEAM["bearings"][0] | (bearing or {})]} | changes)


def column(corbel=None, **changes):
    return Mark.read(COLUMN | {"corbels": [CORBEL | (corbel or {})]} | changes)


def values(name, /, **given):
    return calculator(name)(**given).to_json()["values"]


def statuses(name, /, **given):
    return {check.id: check.status for check in calculator(name)(**given).checks}
