"""What is left of a section beside an opening."""

from collections.abc import Callable, Sequence
from itertools import combinations

from precast.calc.checks import Check, Criterion
from precast.calc.rules import rule, worked
from precast.calc.text import Text
from precast.calc.units import KNM, Length, Moment
from precast.design.description.body import Opening
from precast.design.piece import Piece
from precast.design.reinforced.bent import Face
from precast.design.verifying import METHOD, Figures, Unknown, Verifier

NET_BENDING = Criterion("Bending beside an opening", "opening", "NBR 6118 13.2.5", KNM)
WEB_HOLE = Criterion("Holes in the web need no reinforcement", "opening", "NBR 6118 13.2.5.1")
LARGEST_WEB_HOLE, LEAST_RIM = 120, 50
STEPS = 8


@rule("Moment of resistance beside an opening", "NBR 6118 13.2.5", "M_Rd_net", ours=True)
def net_resistance(M_Rd: Moment, b_open: Length, b: Length) -> Moment:
    return M_Rd * max(1 - b_open / b, 0)


def check_openings(
    piece: Piece, verify: Verifier, moment_at: Callable[[float], float], supports: Callable[[], Sequence[float]]
) -> list[Check]:
    """`moment_at` gives design moments, sagging positive."""
    if not piece.mark.openings:
        return []
    if piece.mark.is_plate:
        return [verify(NET_BENDING, lambda: _net_bending(piece, verify, moment_at, supports()))]
    return [verify.require(WEB_HOLE, lambda: _exempt(piece, supports()))]


def _net_bending(
    piece: Piece, verify: Verifier, moment_at: Callable[[float], float], supports: Sequence[float]
) -> Figures:
    if piece.mark.prestress or not piece.bent(Face.BOTTOM).is_rectangle:
        raise Unknown(METHOD, Text("An opening in a prestressed or ribbed piece needs the engineer's own check"))

    def figures(x: float) -> Figures:
        moment = moment_at(x)
        whole = piece.bent(Face.BOTTOM if moment >= 0 else Face.TOP).strength(piece.strength(verify.phase)).moment
        lost = sum(hole.width_mm for hole in piece.mark.openings if hole.start <= x <= hole.end)
        return abs(moment), net_resistance(whole, lost, piece.shape.width)

    def excess(x: float) -> float:
        demand, limit = figures(x)
        return demand / max(limit, 1)

    places = [x for hole in piece.mark.openings for x in _places(hole, supports)]
    with worked(False):
        worst = max(places, key=excess)
    return figures(worst)


def _places(hole: Opening, supports: Sequence[float]) -> list[float]:
    along = [hole.start + hole.length_mm * step / STEPS for step in range(STEPS)]
    return [*along, hole.end, *(x for x in supports if hole.start < x < hole.end)]


def _exempt(piece: Piece, supports: Sequence[float]) -> bool:
    """A web hole's offset is upward from mid-depth."""
    holes, depth = piece.mark.openings, piece.shape.depth
    rim = max(LEAST_RIM, 2 * piece.cover)
    small = all(max(hole.length_mm, hole.width_mm) <= min(LARGEST_WEB_HOLE, depth / 3) for hole in holes)
    low = all(rim + hole.width_mm / 2 - depth / 2 <= hole.offset_mm <= 0 for hole in holes)
    apart = all(abs(one.position_mm - other.position_mm) >= 2 * depth for one, other in combinations(holes, 2))
    clear = all(abs(hole.position_mm - x) >= 2 * depth for hole in holes for x in supports)
    if not (small and low and apart and clear):
        raise Unknown(METHOD, Text("A web hole that is large, high or near a support needs the engineer's own check"))
    return True
