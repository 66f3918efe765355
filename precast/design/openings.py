"""What is left of a section beside an opening."""

from collections.abc import Callable, Sequence
from itertools import combinations

from precast.calc.checks import Check, Criterion, Phase
from precast.calc.rules import rule, worked
from precast.calc.text import Text
from precast.calc.units import KN, KNM, Length, Moment
from precast.design.description.body import Opening
from precast.design.piece import Piece
from precast.design.reinforced.bent import Bent, Face
from precast.design.reinforced.capacity import shear_capacity
from precast.design.remembering import remembered
from precast.design.shapes import Rectangle
from precast.design.verifying import METHOD, Figures, Unknown, Verifier

NET_BENDING = Criterion("Bending beside an opening", "opening", "NBR 6118 13.2.5", KNM)
NET_SHEAR = Criterion("Shear beside an opening", "opening_shear", "NBR 6118 13.2.5", KN)
WEB_HOLE = Criterion("Holes in the web need no reinforcement", "opening", "NBR 6118 13.2.5.1")
LARGEST_WEB_HOLE, LEAST_RIM = 120, 50
STEPS = 8
SLENDEREST_STRIP = 6  # an opening's length over the depth of a strip that spans it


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
        return [verify(NET_BENDING, lambda: net_bending(piece, verify.phase, moment_at, supports()))]
    return [verify.require(WEB_HOLE, lambda: _exempt(piece, supports()))]


def check_openings_on_edge(
    piece: Piece,
    verify: Verifier,
    moment_at: Callable[[float], float],
    supports: Callable[[], Sequence[float]],
    shear: Callable[[], float],
) -> list[Check]:
    """In the piece's own plane. `shear` is the greatest design force anywhere along it."""

    def sheared() -> Figures:
        def capacity(x: float) -> float:
            strength = piece.strength(verify.phase)
            return sum(shear_capacity(piece, strip, strength) for strip in _strips(piece, x, Face.LEFT))

        with worked(False):
            weakest = min((x for hole in piece.mark.openings for x in (hole.start, hole.end)), key=capacity)
        return shear(), capacity(weakest)

    return [
        verify(NET_BENDING, lambda: net_bending(piece, verify.phase, moment_at, supports(), on_edge=True)),
        verify(NET_SHEAR, sheared),
    ]


def net_bending(
    piece: Piece, phase: Phase, moment_at: Callable[[float], float], supports: Sequence[float], *, on_edge: bool = False
) -> Figures:
    """On edge, the strips over and under an opening each bend by themselves, which is on the safe side."""
    _require_solid(piece)
    strength = piece.strength(phase)

    def figures(x: float) -> Figures:
        moment = moment_at(x)
        if on_edge:
            strips = _strips(piece, x, Face.LEFT if moment >= 0 else Face.RIGHT)
            return abs(moment), sum(strip.strength(strength).moment for strip in strips)
        whole = piece.bent(Face.BOTTOM if moment >= 0 else Face.TOP).strength(strength).moment
        lost = sum(hole.width_mm for hole in piece.mark.openings if hole.start <= x <= hole.end)
        return abs(moment), net_resistance(whole, lost, piece.shape.width)

    def excess(x: float) -> float:
        demand, limit = figures(x)
        return demand / max(limit, 1)

    places = [x for hole in piece.mark.openings for x in _places(hole, supports)]
    with worked(False):
        worst = max(places, key=excess)
    return figures(worst)


def _require_solid(piece: Piece) -> None:
    if piece.mark.prestress or not piece.bent(Face.BOTTOM).is_rectangle:
        raise Unknown(METHOD, Text("An opening in a prestressed or ribbed piece needs the engineer's own check"))


def _strips(piece: Piece, x: float, face: Face) -> list[Bent]:
    _require_solid(piece)
    return _strips_beside(piece, tuple(hole for hole in piece.mark.openings if hole.start <= x <= hole.end), face)


@remembered
def _strips_beside(piece: Piece, holes: tuple[Opening, ...], face: Face) -> list[Bent]:
    """Each with the bars that keep their cover in it."""
    half, longest = piece.shape.width / 2, max(hole.length_mm for hole in holes)
    rims = sorted(hole.offset_mm + side * hole.width_mm / 2 for hole in holes for side in (-1, 1))
    strips = []
    for near, far in zip([-half, *rims[1::2]], [*rims[::2], half], strict=True):
        if far - near < 1:
            continue
        middle, reach = (near + far) / 2, (far - near) / 2 - piece.cover
        bars = [bar._replace(x=bar.x - middle) for bar in piece.bent(Face.BOTTOM).bars if abs(bar.x - middle) <= reach]
        if len({bar.x for bar in bars}) < 2 or longest > SLENDEREST_STRIP * (far - near):
            raise Unknown(METHOD, Text("A strip this narrow beside an opening needs the engineer's own check"))
        shape = Rectangle(b_mm=far - near, h_mm=piece.shape.depth)
        strips.append(Bent(shape, bars, face, piece.mark.fyk_mpa, piece.regime, None))
    return strips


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
