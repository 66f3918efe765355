"""Two sound prestressed marks, for tests to start from."""

from precast.design.assessment import assess
from precast.design.mark import Mark

COMMON = {
    "regime": "factory",
    "exposure_class": "II",
    "fck_mpa": 40,
    "release_strength_mpa": 28,
    "sling_angle_deg": 60,
}
I_BEAM = COMMON | {
    "name": "VP-01",
    "kind": "beam",
    "length_mm": 15_000,
    "span_mm": 14_700,
    "section": {"shape": "i", "b_mm": 400, "h_mm": 900, "web_mm": 120, "flange_mm": 150, "haunch_mm": 70},
    "cover_mm": 25,
    "bottom_bars": [{"count": 2, "diameter_mm": 16}],
    "top_bars": [{"count": 4, "diameter_mm": 12.5}],
    "stirrups": {"diameter_mm": 8, "spacing_mm": 200},
    "loop": {"material": "strand", "diameter_mm": 12.7, "bundle": 2},
    "loop_position_mm": 900,
    "loop_embedment_mm": 900,
    "dead_load_kn_per_m": 8,
    "live_load_kn_per_m": 6,
    "prestress": {
        "bed_length_mm": 100_000,
        "rows": [
            {"count": 4, "diameter_mm": 12.7, "y_mm": 60},
            {"count": 4, "diameter_mm": 12.7, "y_mm": 110, "debonded": [{"count": 2, "length_mm": 2000}]},
        ],
    },
}
HOLLOW_CORE = COMMON | {
    "name": "LA-01",
    "kind": "slab",
    "length_mm": 7500,
    "span_mm": 7400,
    "section": {"shape": "hollow_core", "b_mm": 1250, "h_mm": 200, "cores": 6, "core_mm": 150},
    "topping": {"h_mm": 50, "fck_mpa": 30},
    "interface": {"least_topping_mm": 35},
    "cover_mm": 25,
    "loop": {"material": "clamp", "rated_load_kn": 25},
    "loop_position_mm": 400,
    "dead_load_kn_per_m": 1.25,
    "live_load_kn_per_m": 3.75,
    "prestress": {"bed_length_mm": 120_000, "slump": "stiff", "rows": [{"count": 6, "diameter_mm": 12.7, "y_mm": 40}]},
}


def i_beam(**changes):
    return Mark.read(I_BEAM | changes)


def hollow_core(**changes):
    return Mark.read(HOLLOW_CORE | changes)


def restrung(mark, *rows, **changes):
    """The mark with other rows of strands, or other figures for its bed."""
    return mark.changed(prestress=mark.prestress.to_json() | ({"rows": rows} if rows else {}) | changes)


def row(count, y_mm, **more):
    return {"count": count, "diameter_mm": 12.7, "y_mm": y_mm, **more}


def checks_of(mark):
    return assess(mark, advise=False).checks


def check_of(mark, id_, phase=None):
    """The first with that id: the one at transfer, where a later one has the same id."""
    return next(check for check in checks_of(mark) if check.id == id_ and phase in (None, check.phase))


def failures(mark):
    return {(check.id, check.phase.value) for check in checks_of(mark) if check.status == "fail"}
