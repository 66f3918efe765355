"""How a mark's parts sit on it, and which marks it bears on."""

from collections.abc import Iterator, Sequence

from precast.calc.errors import BadInput, Problem
from precast.calc.text import Text
from precast.design.parts.bearing import HEAD, Bearing, End
from precast.design.parts.corbel import Corbel
from precast.design.shapes import BaseShape


def supports_of(bearings: Sequence[Bearing]) -> set[str]:
    """The names of the marks that a mark with these bearings rests on."""
    return {bearing.support for bearing in bearings if bearing.support}


def check_layout(
    bearings: Sequence[Bearing], corbels: Sequence[Corbel], length: float | None, section: BaseShape | None = None
) -> None:
    if problems := [*_problems(bearings, corbels, length), *(_oversized_nibs(bearings, section) if section else ())]:
        raise BadInput(*problems)


def _oversized_nibs(bearings: Sequence[Bearing], section: BaseShape) -> Iterator[Problem]:
    for index, nib in enumerate(bearing.dapped_end for bearing in bearings):
        if nib and nib.h_mm >= section.depth:
            yield Problem(Text("must be less than the piece's depth"), f"bearings.{index}.dapped_end.h_mm")
        if nib and nib.b_mm > section.width:
            yield Problem(Text("cannot be more than the piece's width"), f"bearings.{index}.dapped_end.b_mm")


def _problems(bearings: Sequence[Bearing], corbels: Sequence[Corbel], length: float | None) -> Iterator[Problem]:
    if len(bearings) > 1 and sorted(bearing.end for bearing in bearings) != [End.END, End.START]:
        yield Problem(Text("describe both ends at once, or the first and the second apart"), "bearings.1.end")
    names = [HEAD]
    for index, corbel in enumerate(corbels):
        if corbel.name in names:
            yield Problem(
                Text("“{name}” already names a corbel or the head", name=corbel.name), f"corbels.{index}.name"
            )
        names.append(corbel.name)
        if corbel.level_mm < corbel.h_mm or (length and corbel.level_mm > length):
            yield Problem(Text("puts the corbel off the piece"), f"corbels.{index}.level_mm")
