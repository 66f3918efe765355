"""Every bar that runs along a mark."""

from functools import lru_cache
from typing import TYPE_CHECKING

from precast.design.description.layout import Bar, lay_out, place
from precast.design.description.steel import Bars, PlacedBar
from precast.design.shapes import BaseShape

if TYPE_CHECKING:
    from precast.design.mark import Mark

USUAL_AGGREGATE_SIZE = 19


def bars_of(mark: "Mark") -> tuple[Bar, ...]:
    """Those whose places are known: the bottom and top bars need the cover."""
    if mark.section is None:
        return ()
    stone = mark.aggregate_size_mm or USUAL_AGGREGATE_SIZE
    if mark.cover_mm is None:
        return _bars(mark.section, 0, (), (), mark.placed_bars, stone)
    inset = mark.cover_mm + outer_steel(mark)
    return _bars(mark.section, inset, mark.bottom_bars or (), mark.top_bars or (), mark.placed_bars, stone)


def outer_steel(mark: "Mark") -> float:
    """The diameter of what lies between the bars and the cover."""
    return mark.stirrups.diameter_mm if mark.stirrups else 0


@lru_cache(maxsize=1024)
def _bars(
    shape: BaseShape,
    inset: float,
    bottom: tuple[Bars, ...],
    top: tuple[Bars, ...],
    placed: tuple[PlacedBar, ...],
    stone: float,
) -> tuple[Bar, ...]:
    return tuple(place(shape, placed, lay_out(shape, inset, bottom, top, stone)))
