"""What no plant could cast. It is refused by name, whereas what is merely unsafe fails a check."""

from collections.abc import Iterator
from itertools import combinations
from typing import TYPE_CHECKING

from precast.calc.errors import BadInput, Problem
from precast.calc.text import Text
from precast.calc.units import CM, MPA, M, Quantity
from precast.design.parts.layout import check_layout
from precast.design.reinforcement import bars_of

if TYPE_CHECKING:
    from precast.design.mark import Mark


def impossibilities(mark: "Mark") -> list[Problem]:
    problems = list(_strengths(mark))
    if mark.length_mm is not None:
        problems += [*_supports(mark, mark.length_mm), *_along(mark, mark.length_mm)]
    problems += _across(mark)
    if mark.prestress is not None:
        problems += mark.prestress.misfits(mark.section, mark.length_mm)
    for refusing in (
        lambda: bars_of(mark),
        lambda: check_layout(mark.bearings, mark.corbels, mark.length_mm, mark.section),
    ):
        try:
            refusing()
        except BadInput as refusal:
            problems += refusal.problems
    return problems


def _strengths(mark: "Mark") -> Iterator[Problem]:
    for key in ("release_strength_mpa", "transport_strength_mpa", "erection_strength_mpa"):
        strength = getattr(mark, key)
        if strength and mark.fck_mpa and strength > mark.fck_mpa:
            figures = {"strength": Quantity(strength, MPA), "fck": Quantity(mark.fck_mpa, MPA)}
            yield Problem(Text("{strength} is more than the fck, {fck}", **figures), key)


def _supports(mark: "Mark", length: float) -> Iterator[Problem]:
    rigging = mark.rigging
    near, far = mark.loop_position_mm, rigging.far_position_mm if rigging else None
    overhangs = {"loop_position_mm" if far is None else "rigging.far_position_mm": (near, far)}
    for name, supports in (("storage", mark.storage), ("truck", mark.truck)):
        if supports and supports.far_position_mm is not None:
            first = near if supports.position_mm is None else supports.position_mm
            overhangs[f"{name}.far_position_mm"] = first, supports.far_position_mm
        elif supports:
            overhangs[f"{name}.position_mm"] = supports.position_mm, None
    for key, (first, second) in overhangs.items():
        ends = (first or 0), (first or 0) if second is None else second
        if sum(ends) >= length:
            figures = {"near": Quantity(ends[0], M), "far": Quantity(ends[1], M), "length": Quantity(length, M)}
            yield Problem(Text("{near} and {far} from the ends leave no span in a piece of {length}", **figures), key)
    inner = rigging and rigging.inner_position_mm
    if inner and not max(near or 0, far or 0) < inner < length / 2:
        yield Problem(Text("must lie between the outer loops and the middle"), "rigging.inner_position_mm")


def _along(mark: "Mark", length: float) -> Iterator[Problem]:
    beyond = Text("lies beyond the end of the piece")
    if mark.span_mm and mark.span_mm > length:
        yield Problem(Text("is longer than the piece"), "span_mm")
    if mark.standing and (mark.standing.position_mm or 0) >= length / 2:
        yield Problem(Text("must lie in the upper half of the piece"), "standing.position_mm")
    for index, block in enumerate(mark.blocks):
        if block.position_mm > length:
            yield Problem(beyond, f"blocks.{index}.position_mm")
    for index, opening in enumerate(mark.openings):
        if opening.start < 0 or opening.end > length:
            yield Problem(beyond, f"openings.{index}.position_mm")


def _across(mark: "Mark") -> Iterator[Problem]:
    for (_, one), (index, other) in combinations(enumerate(mark.openings), 2):
        alongside = one.start < other.end and other.start < one.end
        if alongside and 2 * abs(one.offset_mm - other.offset_mm) <= one.width_mm + other.width_mm:
            yield Problem(Text("overlaps another opening"), f"openings.{index}")
    if (shape := mark.section) is None:
        return
    for index, opening in enumerate(mark.openings):
        room = shape.width if mark.is_plate else shape.depth
        if opening.width_mm >= room or abs(opening.offset_mm) + opening.width_mm / 2 > room / 2:
            yield Problem(Text("does not fit in {room} of concrete", room=Quantity(room, CM)), f"openings.{index}")
    if mark.rigging and (mark.rigging.side_distance_mm or 0) > shape.width / 2:
        yield Problem(Text("is more than half of the width"), "rigging.side_distance_mm")
