"""The cover that a mark's steel needs, and the cover that it has."""

from precast.calc.checks import Check, Phase
from precast.calc.rules import worked
from precast.calc.text import Text
from precast.calc.units import MM, Quantity
from precast.codes.nbr9062 import cover
from precast.codes.nbr9062.cover import COVER, Member
from precast.design.mark import Kind
from precast.design.piece import Piece
from precast.design.reinforcement import outer_steel
from precast.design.verifying import Figures, Unknown, Verifier

STONE_PER_COVER = 1.2


def cover_needed(piece: Piece, member: Member, given: float) -> float:
    """A cover that only the factory's reduction allows is unverified until that is earned."""
    mark, exposure = piece.mark, piece.exposure
    reduced = cover.earns_reduction(piece.regime, mark.fck_mpa, mark.water_cement_ratio)
    needed = cover.least_cover(member, exposure, reduced=reduced is True)
    if reduced is None and given < needed:
        with worked(False):
            would_do = given >= cover.least_cover(member, exposure, reduced=True)
        if would_do:
            full = Quantity(needed, MM)
            reason = Text(
                "Under {cover} it needs an fck of 40 MPa and a water/cement ratio of 0.45 or less", cover=full
            )
            raise Unknown("fck_mpa" if mark.fck_mpa is None else "water_cement_ratio", reason)
    return needed


def check_cover(piece: Piece) -> list[Check]:
    """Of the bars. Strands have a check of their own."""
    mark = piece.mark
    if mark.prestress and not (mark.stirrups or mark.bottom_bars or mark.top_bars or mark.placed_bars):
        return []
    verify = Verifier(Phase.SERVICE, lambda: piece.lacking("cover_mm", "exposure_class"))
    return [verify(COVER, lambda: _compared(piece))]


def _compared(piece: Piece) -> Figures:
    """A placed bar, or a layer in a thin piece, may lie nearer a face than the stated cover."""
    mark, given = piece.mark, piece.cover
    bars, outer = piece.bars, outer_steel(mark)
    for x, y, size in bars:
        clear = piece.shape.outline.clearance((x, y)) if mark.placed_bars else min(y, piece.shape.depth - y)
        given = min(given, max(round(clear - size / 2 - outer, 6), 0))
    member = Member.REINFORCED_SLAB if mark.is_plate and mark.kind is not Kind.PANEL else Member.REINFORCED
    thickest = max([outer, *(bar.diameter - outer for bar in bars)])
    needed = cover.cover_for_bar(cover_needed(piece, member, given), thickest)
    return max(needed, (mark.aggregate_size_mm or 0) / STONE_PER_COVER), given
