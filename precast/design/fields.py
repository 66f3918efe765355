"""What people call a mark's fields, and how a form groups them."""

from collections.abc import Iterator
from typing import get_args

from precast.calc.schema import Schema
from precast.calc.text import Text
from precast.design.mark import Mark
from precast.design.settings import DesignSettings
from precast.design.verifying import METHOD

NOT_FIELDS = {
    METHOD: Text("a method of calculation"),
    "carried": Text("the loads of the marks that bear on this one"),
    "limit": Text("the project's own limit"),
}
GROUPS: list[tuple[Text, tuple[str, ...]]] = [
    (Text("Piece"), ("name", "kind", "length_mm", "section", "hollow_core", "envelope", "volume_m3", "weight_kn")),
    (
        Text("Concrete"),
        (
            *("fck_mpa", "release_strength_mpa", "transport_strength_mpa", "erection_strength_mpa", "regime"),
            *("exposure_class", "cover_mm", "water_cement_ratio", "aggregate", "aggregate_size_mm"),
        ),
    ),
    (Text("Reinforcement"), ("bottom_bars", "top_bars", "stirrups", "fyk_mpa", "cross_bars", "placed_bars")),
    (Text("Prestress"), ("prestress",)),
    (
        Text("Lifting"),
        ("loop", "loop_position_mm", "loop_embedment_mm", "sling_angle_deg", "rigging", "posture", "standing"),
    ),
    (Text("Storage and transport"), ("storage", "stack", "truck")),
    (
        Text("Loads in service"),
        (
            "dead_load_kn_per_m",
            "live_load_kn_per_m",
            "span_mm",
            "use",
            "occupancy",
            "ponding",
            "topping",
            "interface",
            "fire",
        ),
    ),
    (
        Text("Column"),
        ("forces", "buckling_length_x_mm", "buckling_length_y_mm", "corbels", "head", "socket", "rainwater_inside"),
    ),
    (Text("Bearings and connections"), ("bearings", "clearance", "bonded_bars")),
    (Text("Openings and added concrete"), ("openings", "blocks")),
    (Text("Notes for the piece sheet"), ("surface_treatment", "handling_care")),
]


def field_title(key: str) -> Text:
    """For a key of a check's `missing`: a dotted path into a mark, or into the settings. Any other stands as it is."""
    if key in NOT_FIELDS:
        return NOT_FIELDS[key]
    head, _, rest = key.partition(".")
    schemas: list[type[Schema]] = [DesignSettings if head == "settings" else Mark]
    title: Text | None = None
    for part in (rest if head == "settings" else key).split("."):
        if part.isdigit() and title:
            title = Text("{name} {number}", name=title, number=int(part) + 1)
            continue
        fields = [schema.model_fields[part] for schema in schemas if part in schema.model_fields]
        if not fields:
            return Text("{name}", name=key)
        own = Text(fields[0].title or part)
        title = Text("{where}: {cause}", where=title, cause=own) if title else own
        schemas = [inner for field in fields for inner in _schemas_in(field.annotation)]
    return title or Text("{name}", name=key)


def _schemas_in(annotation: object) -> Iterator[type[Schema]]:
    if isinstance(annotation, type) and issubclass(annotation, Schema):
        yield annotation
    for member in get_args(annotation):
        yield from _schemas_in(member)
