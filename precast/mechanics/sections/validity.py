"""Refuses, by name, a polygon that no mould could make."""

from collections.abc import Sequence
from itertools import combinations, product

from precast.calc.errors import BadInput
from precast.calc.text import Text
from precast.mechanics.sections.outline import Outline, Point, Ring, edges_of, signed_area

Edge = tuple[Point, Point]
LEAST_AREA = 1


def sound_outline(boundary: Sequence[Point], voids: Sequence[Sequence[Point]] = ()) -> Outline:
    outer = _sound_ring(boundary, Text("the outline"))
    holes = [_sound_ring(void, Text("void {number}", number=number)) for number, void in enumerate(voids, 1)]
    for number, hole in enumerate(holes, 1):
        if _rings_meet(outer, hole) or not _encloses(outer, hole):
            raise BadInput(Text("void {number} is not wholly inside the outline", number=number))
    for (first, one), (second, other) in combinations(enumerate(holes, 1), 2):
        if _rings_meet(one, other) or _encloses(one, other) or _encloses(other, one):
            raise BadInput(Text("voids {first} and {second} overlap", first=first, second=second))
    return Outline(outer, holes)


def _sound_ring(points: Sequence[Point], name: Text) -> Ring:
    """A corner typed twice running, such as the first again at the end, counts once."""
    ring = tuple(start for start, end in edges_of(points) if start != end)
    if len(ring) < 3:
        raise BadInput(Text("{ring} needs at least three different corners", ring=name))
    for (first, one), (second, other) in combinations(enumerate(edges_of(ring), 1), 2):
        if 1 < second - first < len(ring) - 1 and _edges_meet(one, other):
            raise BadInput(
                Text("{ring} crosses itself: side {first} meets side {second}", ring=name, first=first, second=second)
            )
    if abs(signed_area(ring)) < LEAST_AREA:
        raise BadInput(Text("{ring} encloses no area", ring=name))
    return ring


def _encloses(ring: Ring, other: Ring) -> bool:
    return Outline(ring).clearance(other[0]) > 0


def _rings_meet(one: Ring, other: Ring) -> bool:
    return any(_edges_meet(*pair) for pair in product(edges_of(one), edges_of(other)))


def _edges_meet(one: Edge, other: Edge) -> bool:
    (a, b), (c, d) = one, other
    if any(max(a[i], b[i]) < min(c[i], d[i]) or max(c[i], d[i]) < min(a[i], b[i]) for i in (0, 1)):
        return False
    return _turn(a, b, c) * _turn(a, b, d) <= 0 and _turn(c, d, a) * _turn(c, d, b) <= 0


def _turn(a: Point, b: Point, c: Point) -> float:
    return (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])
