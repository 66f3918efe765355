"""Vehicles and pieces whose figures can be worked by hand."""

from datetime import date

from precast.design.mark import Mark
from precast.design.settings import DEFAULT_SETTINGS
from precast.planning.loads.bodies import body_of
from precast.planning.loads.job import Cargo
from precast.planning.loads.vehicles import LoadRules, Vehicle

RULES = LoadRules()
DAY = date(2027, 3, 1)
TRUCK = Vehicle.read(
    {
        "name": "Truck",
        "payload_t": 16,
        "length_m": 11,
        "deck_length_m": 8.5,
        "deck_width_m": 2.6,
        "deck_height_m": 1.3,
        "overhang_m": 1,
        "axles": [
            {"kind": "steering", "position_m": -1, "tare_t": 3.5},
            {"kind": "tandem", "position_m": 5, "tare_t": 4.5, "rating_t": 19},
        ],
    }
)
SEMI = Vehicle.read(
    {
        "name": "Semi",
        "payload_t": 34,
        "length_m": 17,
        "deck_length_m": 13,
        "deck_width_m": 2.6,
        "deck_height_m": 1.5,
        "overhang_m": 4,
        "kingpin_m": 1,
        "axles": [
            {"kind": "steering", "position_m": -2.6, "tare_t": 5},
            {"kind": "single", "position_m": 1.4, "tare_t": 3.5},
            {"kind": "triple", "position_m": 9, "tare_t": 5.5},
        ],
    }
)


def body(tonnes=3.0, length_m=7.5, b_cm=30, h_cm=60, loop_m=1.5, kind="beam", **more):
    """Known by its envelope, so that it weighs exactly what is said."""
    mark = Mark.read(
        {
            "name": "M",
            "kind": kind,
            "length_m": length_m,
            "envelope": {"shape": "rectangle", "b_cm": b_cm, "h_cm": h_cm},
            "weight_tf": tonnes,
            "loop_position_m": loop_m,
            "release_strength_mpa": 21,
        }
        | more
    )
    return body_of(mark, DEFAULT_SETTINGS, RULES)


def in_order(*bodies, due=DAY):
    return [Cargo(f"P{rank}", each, rank, due) for rank, each in enumerate(bodies)]
