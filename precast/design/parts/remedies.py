"""What advice may vary for each check of a part. It only proposes: the checks, run again, decide."""

from collections.abc import Iterable, Iterator

from precast.calc.checks import Check
from precast.calc.schema import Schema
from precast.calc.text import Text
from precast.design.advice.options import Candidate, Option, with_value
from precast.design.mark import Mark
from precast.design.parts import bonded_bar, joints, seats
from precast.design.parts.changes import (
    Change,
    Way,
    deeper_bracket,
    down_to_limit,
    other_crossing_steel,
    other_pads,
    other_stitching,
    other_ties,
    roughened,
    smaller_core,
    stepped,
    thicker_panel,
    up_to_demand,
    wider_apart,
)

_TIES = (other_ties,)
_CONCRETE = (stepped("b_mm", 50), deeper_bracket, other_ties)
_PAD = (other_pads,)
_AREA = (stepped("a_mm", 10, 60), stepped("b_mm", 10, 60))
_INTERFACE = (stepped("s_mm", -10, 60), stepped("as_mm2", 10, 100))

WAYS: dict[str, tuple[Way, ...]] = {
    **dict.fromkeys(("pad_pressure", "pad_squash", "pad_distortion", "pad_least_pressure"), _PAD),
    **dict.fromkeys(("pad_sliding_permanent", "pad_sliding_total", "pad_shear_permanent", "pad_shear_total"), _PAD),
    **dict.fromkeys(("pad_lift_off_permanent", "pad_lift_off_total"), _PAD),
    "pad_thinnest_layer": (up_to_demand("layer_mm", 1),),
    "pad_thickest_layer": (down_to_limit("layer_mm", 1),),
    "pad_plate": (up_to_demand("plate_mm", 0.5),),
    "pad_outer_cover": (up_to_demand("outer_cover_mm", 0.5),),
    "pad_side_cover": (up_to_demand("side_cover_mm", 1),),
    "bearing_width": (down_to_limit("b_mm", 10), other_pads),
    "dry_joint": _AREA,
    "mortar_pressure": _AREA,
    "mortar_strength": (up_to_demand("filling_mpa", 1),),
    "cast_joint": (up_to_demand("filling_mpa", 1),),
    "connection_moment": (stepped("as_mm2", 50, 100),),
    "connection_grout": (up_to_demand("grout_mpa", 1),),
    "connection_through": (up_to_demand("through_mm2", 10),),
    **dict.fromkeys(("corbel_strut", "corbel_shear", "corbel_bending"), _CONCRETE),
    "corbel_tie": (other_ties, deeper_bracket),
    "corbel_tie_bar": _TIES,
    "corbel_tie_spacing": (down_to_limit("tie_spacing_mm", 5), other_ties),
    "corbel_tie_depth": (stepped("d_mm", 5),),
    **dict.fromkeys(("corbel_stitching", "corbel_stitching_bar", "corbel_stitching_spacing"), (other_stitching,)),
    "corbel_stirrups": (up_to_demand("stirrups_mm2", 10),),
    "corbel_edge": (up_to_demand("edge_mm", 5), stepped("length_mm", 10)),
    "corbel_hanger": (up_to_demand("hanger_provided_mm2", 10),),
    "corbel_outer_height": (up_to_demand("outer_h_mm", 10),),
    "corbel_face_steel": (up_to_demand("face_steel_mm2", 10),),
    "seat_width": (up_to_demand("b_mm", 10),),
    "seat_length": (stepped("length_mm", 10), stepped("a_mm", 10)),
    "dapped_hanger": (up_to_demand("hanger_provided_mm2", 10),),
    "dapped_hanger_zone": (down_to_limit("hanger_zone_mm", 5),),
    "dapped_loose_hangers": (down_to_limit("loose_hanger_mm2", 10),),
    "dapped_tie_reach": (up_to_demand("tie_reach_mm", 10),),
    "dapped_stitching_reach": (up_to_demand("stitching_reach_mm", 10),),
    "end_tie": (up_to_demand("tie_provided_mm2", 10),),
    "end_horizontal": (up_to_demand("horizontal_mm2", 10),),
    "end_vertical": (up_to_demand("vertical_mm2", 10),),
    "head_pressure": (stepped("fck_mpa", 5, 14), stepped("a0_mm", 10), stepped("b0_mm", 10)),
    "head_steel": (up_to_demand("steel_mm2", 10),),
    "head_top_third": (up_to_demand("top_steel_mm2", 10),),
    "socket_embedment": (up_to_demand("embedment_mm", 10),),
    "socket_anchorage": (up_to_demand("embedment_mm", 10),),
    "socket_tension": (roughened,),
    "socket_pressure": (stepped("embedment_mm", 10, 150), stepped("fck_mpa", 5, 14)),
    "socket_wall": (up_to_demand("wall_mm", 10),),
    "socket_base": (up_to_demand("base_mm", 10),),
    "socket_horizontal": (up_to_demand("horizontal_mm2", 10),),
    "socket_upright": (up_to_demand("upright_mm2", 10),),
    "interface_shear": (*_INTERFACE, other_crossing_steel),
    "interface_ties": (other_crossing_steel,),
    "interface_crushing": (stepped("fck_mpa", 5, 14),),
    "topping_nominal": (up_to_demand("h_mm", 10),),
    "topping_least": (up_to_demand("least_topping_mm", 5),),
    "bonded_force": (wider_apart, stepped("bar_mm", 1, 16)),
    "bonded_least_depth": (up_to_demand("depth_mm", 5),),
    "bonded_greatest_depth": (down_to_limit("depth_mm", 5),),
    "bonded_hole": (down_to_limit("hole_mm", 1),),
    "bonded_edge": (wider_apart,),
    "bonded_spacing": (wider_apart,),
    "fire_thickness": (thicker_panel,),
    "fire_depth": (stepped("h_mm", 10),),
    "fire_axis": (up_to_demand("y_mm", 1),),
    "fire_top_steel": (up_to_demand("top_steel_mm2_per_m", 10),),
    "hollow_wall": (smaller_core,),
    "stack_contact": (stepped("pieces", -1, 50), stepped("batten_mm", 10)),
    "stack_soil": (stepped("pieces", -1, 50), stepped("base_m2", 0.05, 100)),
    "stack_toppling": (stepped("pieces", -1, 50),),
    "clearance": (up_to_demand("clearance_mm", 1),),
}

# Where to look for the part behind a check, by the first word of its id: in the mark, and in one of its bearings.
IN_THE_MARK = {
    "head": ("head",),
    "seat": ("head",),
    "socket": ("socket",),
    "interface": ("interface", "topping"),
    "topping": ("interface", "topping"),
    "fire": ("fire", "topping", "section"),
    "hollow": ("section",),
    "stack": ("stack",),
    "clearance": ("clearance",),
}
IN_A_BEARING = {
    **dict.fromkeys(("dry", "mortar", "cast"), ("contact",)),
    **dict.fromkeys(("corbel", "dapped"), ("dapped_end",)),
    "pad": ("pad",),
    "bearing": ("pad", "contact"),
    "connection": ("connection",),
    "end": ("plain_end",),
}


def remedies(mark: Mark, check: Check) -> Iterator[Option]:
    """A way that does not suit a part proposes nothing for it."""
    for way in WAYS.get(check.id, ()):
        for path, part, where in _parts(mark, family=check.id.partition("_")[0]):
            if part and where == check.where and (changes := way(part, check)):
                yield Option(_candidates(mark, path, part, changes, where))


def _parts(mark: Mark, family: str) -> Iterator[tuple[str, Schema | None, Text | None]]:
    """Each part's path, the part, and the place that its checks name."""
    for key in IN_THE_MARK.get(family, ()):
        yield key, getattr(mark, key), None
    if family == "head":
        yield "", mark, None
    if family == "fire" and mark.prestress:
        yield from ((f"prestress.rows.{index}", row, None) for index, row in enumerate(mark.prestress.rows))
    for index, bearing in enumerate(mark.bearings):
        for key in IN_A_BEARING.get(family, ()):
            yield f"bearings.{index}.{key}", getattr(bearing, key), joints.place_of(bearing)
    for index, corbel in enumerate(mark.corbels):
        yield f"corbels.{index}", corbel, seats.place_of(corbel)
    for index, bar in enumerate(mark.bonded_bars):
        yield f"bonded_bars.{index}", bar, bonded_bar.place_of(index)


def _candidates(
    mark: Mark, path: str, part: Schema, changes: Iterable[Change], where: Text | None
) -> Iterator[Candidate]:
    for fields, text in changes:
        changed = with_value(mark, path, dict(part) | fields) if path else fields
        yield Candidate(changed, Text("{title} ({where})", title=text, where=where) if where else text)
