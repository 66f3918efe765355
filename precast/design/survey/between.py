"""The tolerances between pieces: consecutive supports, joints, and what adds up across the structure (5.2.2.6)."""

from collections import defaultdict
from collections.abc import Callable, Collection, Iterator, Sequence
from heapq import nsmallest
from itertools import combinations, product
from math import dist, hypot

from precast.design.limits import Measure
from precast.design.readings import Direction, Reading
from precast.design.survey.findings import Finding, across, by_stand, component
from precast.design.survey.points import BASE, TOP, Sighting, Stand

NEIGHBOURS_TRIED = 32
WIDEST_JOINT = 1000
"""Two ends this close are adjacent: it allows for a column between two beams."""
SAME_OUTLINE = 50

Gap = Callable[[Sighting, Sighting], tuple[float, Direction | None]]


def between_pieces(
    stands: Sequence[Stand],
    new: Sequence[Sighting],
    earlier: Sequence[Sighting] = (),
    in_question: Collection[tuple[str, Measure]] = (),
) -> list[Finding]:
    """Each finding is given to both of its pieces, since either can be moved.

    A cumulative one goes to the worst pair, and to those `in_question` from an earlier survey, which it may clear.
    """
    known = by_stand([*earlier, *new])
    moved = set(by_stand(new))
    columns = [stand for stand in stands if stand.is_column]
    bases = {stand: points[BASE] for stand, points in known.items() if BASE in points}
    levelled = [point for points in known.values() for point in points.values() if point.dz is not None]
    ends = [point for stand, points in known.items() if TOP not in stand.roles for point in points.values()]
    findings = [*_consecutive(columns, bases, moved), *_joints(ends, moved)]
    cumulative: list[tuple[Measure, list[Sighting], Gap]] = [
        (Measure.PLAN_CUMULATIVE, list(bases.values()), _stretch),
        (Measure.LEVEL_CUMULATIVE, levelled, _step),
        (Measure.LEVEL_RUNWAY, [point for point in levelled if point.stand.runway], _step),
    ]
    for measure, points, gap in cumulative:
        if any(point.stand in moved for point in points):
            again = [point for point in points if (point.stand.name, measure) in in_question]
            length = structure_length(columns) if measure is Measure.PLAN_CUMULATIVE else None
            findings += _cumulative(measure, points, again, gap, length)
    return findings


def consecutive_to(column: Stand, columns: Sequence[Stand]) -> list[Stand]:
    """Its neighbours along the grid: those with no third column nearer to both, which leaves out diagonals."""
    beside = [other for other in columns if _apart(column, other) > 0 and _side_by_side(column, other)]
    nearest = nsmallest(NEIGHBOURS_TRIED, beside, key=lambda other: _apart(column, other))
    return [
        other
        for index, other in enumerate(nearest)
        if not any(
            max(_apart(column, third), _apart(other, third)) < _apart(column, other) for third in nearest[:index]
        )
    ]


def structure_length(columns: Sequence[Stand]) -> float | None:
    """The longer side of the grid of columns, whichever way the grid is turned."""
    neighbours = consecutive_to(columns[0], columns) if columns else []
    if not neighbours:
        return None
    run_x, run_y = (neighbours[0].start[axis] - columns[0].start[axis] for axis in (0, 1))
    along = [column.start[0] * run_x + column.start[1] * run_y for column in columns]
    square = [column.start[1] * run_x - column.start[0] * run_y for column in columns]
    return round(max(max(along) - min(along), max(square) - min(square)) / hypot(run_x, run_y))


def _consecutive(columns: Sequence[Stand], bases: dict[Stand, Sighting], moved: set[Stand]) -> Iterator[Finding]:
    pairs = dict.fromkeys(
        pair
        for column in bases
        if column in moved
        for other in consecutive_to(column, columns)
        if other in bases
        for pair in ((column, other), (other, column))
    )
    for column, other in pairs:
        yield Finding(column, Reading(Measure.PLAN, *_stretch(bases[column], bases[other]), other.name))


def _joints(ends: Sequence[Sighting], moved: set[Stand]) -> Iterator[Finding]:
    cells: dict[tuple[int, ...], list[Sighting]] = defaultdict(list)
    for end in ends:
        cells[int(end.design.x // WIDEST_JOINT), int(end.design.y // WIDEST_JOINT)].append(end)
    for (column, row), here in cells.items():
        around = [end for i, j in product((-1, 0, 1), repeat=2) for end in cells.get((column + i, row + j), ())]
        for end, other in product(here, around):
            if not moved.isdisjoint((end.stand, other.stand)) and _continues(end, other):
                offset, direction = across(end.stand, end.dx - other.dx, end.dy - other.dy)
                yield Finding(end.stand, Reading(Measure.JOINT_ALIGNMENT, offset, direction, other.stand.name))
                if end.dz is not None and other.dz is not None:
                    yield Finding(end.stand, Reading(Measure.JOINT_ALIGNMENT, *_step(end, other), other.stand.name))


def _continues(end: Sighting, other: Sighting) -> bool:
    """Whether the design runs one piece's outline on into the other's."""
    here, there = end.design, other.design
    if end.stand == other.stand or end.stand.kind is not other.stand.kind or here.distance_to(there) > WIDEST_JOINT:
        return False
    offsets = [across(end.stand, x - here.x, y - here.y)[0] for x, y, _ in (other.stand.start, other.stand.end)]
    return max(*map(abs, offsets), abs((here.z or 0) - (there.z or 0))) <= SAME_OUTLINE


def _cumulative(
    measure: Measure, points: Sequence[Sighting], again: Sequence[Sighting], gap: Gap, length: float | None
) -> list[Finding]:
    if len(points) < 2:
        return []
    # Levels differ most between the highest and the lowest, so the rest need not be paired.
    by_level = sorted(points, key=lambda point: point.dz or 0)
    candidates = points if gap is _stretch else (by_level[0], by_level[-1])
    worst = max(combinations(candidates, 2), key=lambda pair: abs(gap(*pair)[0]))
    found: dict[Stand, Finding] = {}
    for point in (*worst, *again):
        deviation, direction = max((gap(point, other) for other in candidates), key=lambda each: abs(each[0]))
        if point.stand not in found or abs(deviation) > abs(found[point.stand].reading.deviation):
            found[point.stand] = Finding(point.stand, Reading(measure, deviation, direction, structure_length=length))
    return list(found.values())


def _stretch(point: Sighting, other: Sighting) -> tuple[float, Direction]:
    """How far `point` has moved along the line to `other`, beyond what `other` has."""
    line_x, line_y = (point.stand.start[axis] - other.stand.start[axis] for axis in (0, 1))
    return component(line_x, line_y, point.dx - other.dx, point.dy - other.dy)


def _step(point: Sighting, other: Sighting) -> tuple[float, Direction]:
    return round((point.dz or 0) - (other.dz or 0), 1), Direction.Z


def _apart(column: Stand, other: Stand) -> float:
    return dist(column.start[:2], other.start[:2])


def _side_by_side(column: Stand, other: Stand) -> bool:
    return min(column.end[2], other.end[2]) > max(column.start[2], other.start[2])
