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
    for refusing in (lambda: bars_of(mark), lambda: check_layout(mark.bearings, mark.corbels, mark.length_mm)):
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
    near = ("loop_position_mm", mark.loop_position_mm)
    far = ("rigging.far_position_mm", rigging.far_position_mm) if rigging else near
    far = near if far[1] is None else far
    pairs = [(near, far)]
    for name, supports in (("storage", mark.storage), ("truck", mark.truck)):
        if supports:
            own, own_far = (f"{name}.position_mm", supports.position_mm), supports.far_position_mm
            first, second = (near, far) if own[1] is None else (own, own)
            pairs.append((first, second if own_far is None else (f"{name}.far_position_mm", own_far)))
    for (_, first), (key, second) in dict.fromkeys(pairs):
        if first is not None and second is not None and first + second >= length:
            figures = {"near": Quantity(first, M), "far": Quantity(second, M), "length": Quantity(length, M)}
            yield Problem(Text("{near} and {far} from the ends leave no span in a piece of {length}", **figures), key)
    inner = rigging and rigging.inner_position_mm
    if inner and not max(near[1] or 0, far[1] or 0) < inner < length / 2:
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
