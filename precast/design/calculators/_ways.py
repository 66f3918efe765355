"""What advice may vary in a calculator: what it does in a part, and the inputs of those that are no part."""

from precast.calc.checks import Check
from precast.calc.schema import Schema
from precast.calc.text import Text
from precast.design.advice.rigging_changes import lifting_devices, named
from precast.design.parts import ways
from precast.design.parts.changes import Change, Way, stepped, up_to_demand
from precast.design.settings import DEFAULT_SETTINGS


def strand_loops(given: Schema, check: Check) -> list[Change]:
    return [
        Change(
            {"material": loop.material.value, "diameter_mm": loop.diameter_mm, "bundle": loop.bundle},
            Text("Use {device} at each point", device=named(loop)),
        )
        for loop in lifting_devices(DEFAULT_SETTINGS)
    ]


WAYS: dict[str, tuple[Way, ...]] = ways.WAYS | {
    "least_strength": (up_to_demand("fcj_mpa", 1),),
    "sling_angle": (up_to_demand("angle_deg", 5),),
    "loop_bond": (up_to_demand("embedment_mm", 10),),
    **dict.fromkeys(("loop_material", "loop_strength", "a36_bundle"), (strand_loops,)),
    **dict.fromkeys(("a36_least_diameter", "a36_greatest_diameter"), (strand_loops,)),
    "lateral_stability": (stepped("span_mm", -50, 300),),
}
