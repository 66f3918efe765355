"""What is worth varying for each check, the cheapest first. It only proposes: the checks, run again, decide."""

from collections.abc import Callable, Iterator
from functools import partial
from itertools import chain

from precast.calc.checks import Check, Phase
from precast.design.advice import body_changes as body
from precast.design.advice import rigging_changes as rigging
from precast.design.advice.options import Candidate, Option
from precast.design.families import Trial
from precast.design.parts import remedies as parts
from precast.design.prestress import remedies as prestress

Way = Callable[[Trial, Check], Iterator[Candidate]]

PATIENCE, LONG_PATIENCE = 3, 25
UNEVEN: set[Way] = {
    *(body.more_bars, body.more_top_bars, body.more_cross_bars),
    *(body.stronger_when_handled, rigging.other_devices),
}

LOOPS: tuple[Way, ...] = (partial(rigging.moved_loops, inward=True), partial(rigging.moved_loops, inward=False))
HOLDS: tuple[Way, ...] = tuple(
    partial(way, inward=inward)
    for way in (rigging.moved_standing_point, rigging.moved_loops, rigging.moved_far_loop, rigging.moved_supports)
    for inward in (True, False)
)
BENT: tuple[Way, ...] = (
    *HOLDS,
    body.stronger_when_handled,
    body.more_bars,
    rigging.more_points,
    rigging.steeper_slings,
    body.deeper,
)
STIRRUPS = (body.closer_stirrups, body.thicker_stirrups)
SHEARED = (*STIRRUPS, body.thicker_web, body.wider, body.deeper, body.stronger_concrete)
SAGGING = (body.more_bars, body.deeper, body.stronger_concrete)
PULLED = (rigging.other_devices, rigging.steeper_slings, rigging.more_points, body.stronger_when_handled)
STRESSED: tuple[Way, ...] = (*HOLDS, body.stronger_when_handled, body.stronger_concrete, body.deeper)
LARGER = (body.deeper, body.wider)

WAYS: dict[str, tuple[Way, ...]] = {
    "least_strength": (body.stronger_when_handled,),
    "cover": (body.more_cover, body.deeper),
    "sling_angle": (rigging.steeper_slings,),
    "sling_compression": (rigging.steeper_slings, body.stronger_when_handled),
    **dict.fromkeys(("loop_material", "a36_bundle"), (rigging.other_devices,)),
    **dict.fromkeys(("a36_least_diameter", "a36_greatest_diameter"), (rigging.other_devices,)),
    "loop_strength": (*PULLED, rigging.longer_legs),
    "loop_bond": (rigging.longer_legs, body.stronger_when_handled, *PULLED[:3], body.deeper),
    "loop_fit": (rigging.shorter_legs, rigging.other_devices, *LOOPS, body.deeper),
    "loop_splitting": (rigging.other_devices, *LOOPS, *LARGER),
    "anchor_concrete": (body.stronger_when_handled, rigging.other_devices),
    "standing_device": (rigging.other_devices, body.stronger_when_handled),
    "balance": HOLDS,
    "lateral_stability": (*HOLDS, rigging.steeper_slings, rigging.stiffer_supports, body.wider, rigging.more_points),
    **dict.fromkeys(("handling_bending", "handling_cracking", "column_steel_stress"), BENT),
    "handling_shear": (*HOLDS, body.stronger_when_handled, *SHEARED),
    "cross_bending": (body.more_cross_bars, body.stronger_when_handled, rigging.more_points, body.deeper),
    "opening": (*HOLDS, body.more_bars, body.more_top_bars, body.deeper),
    "opening_shear": (body.stronger_when_handled, body.more_bars, body.deeper),
    "bending": (body.more_bars, body.stronger_when_handled, *LARGER),
    "bending_both_ways": (body.more_bars, body.deeper),
    "shear": SHEARED,
    **dict.fromkeys(("crack_width", "completed_deflection", "final_deflection", "ponding_deflection"), SAGGING),
    "erection_deflection": (body.stronger_when_handled, *SAGGING),
    **dict.fromkeys(("least_steel", "least_moment"), (body.more_bars,)),
    "ductility": (body.more_top_bars, body.stronger_concrete, *LARGER),
    **dict.fromkeys(("greatest_steel", "column_greatest_steel"), (body.fewer_bars, *LARGER)),
    **dict.fromkeys(("least_stirrups", "stirrup_spacing", "tie_spacing", "tie_diameter"), STIRRUPS),
    "column_strength": (body.more_bars, body.stronger_concrete, *LARGER),
    "column_least_steel": (body.more_bars,),
    **dict.fromkeys(("column_slenderness", "column_side", "column_area"), LARGER),
    **dict.fromkeys(("prestress_compression", "prestress_tension", "transfer_bending"), STRESSED),
    "anchored_tie": (body.more_bars,),
    "prestress_tension_steel": (*HOLDS, body.more_top_bars),
    **dict.fromkeys(("release_camber", "erection_camber", "camber"), (body.stronger_when_handled, body.deeper)),
    **dict.fromkeys(("crack_formation", "decompression"), (body.stronger_concrete, body.deeper)),
}


def options_for(trial: Trial, check: Check) -> Iterator[Option]:
    """Before service, handling a piece otherwise costs less than changing its strands."""
    own = [Option(way(trial, check), _patience(way, check)) for way in WAYS.get(check.id, ())]
    strands = prestress.remedies(trial.mark, check)
    yield from parts.remedies(trial.mark, check)
    yield from chain(strands, own) if check.phase is Phase.SERVICE else chain(own, strands)


def _patience(way: Way, check: Check) -> int:
    """Some changes act by jumps, as stability does where the limits of slenderness take over from the analysis."""
    return LONG_PATIENCE if way in UNEVEN or check.id == "lateral_stability" else PATIENCE
