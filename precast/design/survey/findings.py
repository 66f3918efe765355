"""What a survey says of each piece alone: its position, plumb, lean and level."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from math import hypot
from typing import NamedTuple

from precast.design.limits import Measure
from precast.design.readings import Direction, Reading
from precast.design.survey.points import BASE, FIRST_END, FOUNDATION, SECOND_END, TOP, Sighting, Stand

LEAST_RISE = 500


class Finding(NamedTuple):
    stand: Stand
    reading: Reading


def by_stand(sightings: Sequence[Sighting]) -> dict[Stand, dict[str, Sighting]]:
    """Later sightings replace earlier ones."""
    found: dict[Stand, dict[str, Sighting]] = defaultdict(dict)
    for sighting in sightings:
        if sighting.role != FOUNDATION:
            found[sighting.stand][sighting.role] = sighting
    return found


def of_each_piece(new: Sequence[Sighting], earlier: Sequence[Sighting] = ()) -> list[Finding]:
    """`earlier` lends a column its base when only its upper points were measured again."""
    known = by_stand([*earlier, *new])
    findings: list[Finding] = []
    for stand, points in by_stand(new).items():
        if stand.is_column:
            findings += _column(points, known[stand].get(BASE))
        elif TOP in points:
            findings += _position(points[TOP], Measure.FOOTING_POSITION)
            findings += _level(points[TOP], "")
        else:
            findings += _spanning(stand, points)
    return findings


def across(stand: Stand, dx: float, dy: float) -> tuple[float, Direction]:
    """The part of a movement that is square to a stand, signed along the design axis nearest to that direction."""
    run_x, run_y = stand.end[0] - stand.start[0], stand.end[1] - stand.start[1]
    return component(-run_y, run_x, dx, dy)


def component(line_x: float, line_y: float, dx: float, dy: float) -> tuple[float, Direction]:
    """The part of a movement that lies along a line, signed along the design axis nearest to that line."""
    direction, leading = (Direction.X, line_x) if abs(line_x) >= abs(line_y) else (Direction.Y, line_y)
    along = (dx * line_x + dy * line_y) / (hypot(line_x, line_y) or 1)
    return round(along if leading > 0 else -along, 1) + 0, direction


def _column(points: Mapping[str, Sighting], base: Sighting | None) -> Iterator[Finding]:
    if BASE in points:
        yield from _position(points[BASE], Measure.COLUMN_POSITION)
    for role in (TOP, BASE):
        if (point := points.get(role)) and point.dz is not None:
            yield Finding(point.stand, Reading(Measure.COLUMN_POSITION, point.dz, Direction.Z))
            break
    for role, point in points.items():
        if role != BASE:
            yield from _out_of_upright(point, base)


def _out_of_upright(upper: Sighting, base: Sighting | None) -> Iterator[Finding]:
    """With no base on record, the column is taken to stand where the design puts it."""
    column = upper.stand
    foot = base.z if base and base.dz is None and base.z is not None else column.start[2]
    height = round((column.end[2] if upper.role == TOP or upper.z is None else upper.z) - foot)
    if height < LEAST_RISE:
        return
    measure, floor = (Measure.PLUMB, "") if upper.role == TOP else (Measure.LEAN, upper.role)
    yield Finding(column, Reading(measure, round(upper.dx - (base.dx if base else 0), 1), Direction.X, floor, height))
    yield Finding(column, Reading(measure, round(upper.dy - (base.dy if base else 0), 1), Direction.Y, floor, height))


def _spanning(stand: Stand, points: Mapping[str, Sighting]) -> Iterator[Finding]:
    for role, point in points.items():
        yield from _level(point, role)
    if FIRST_END in points and SECOND_END in points:
        first, second = points[FIRST_END], points[SECOND_END]
        skew, direction = across(stand, second.dx - first.dx, second.dy - first.dy)
        yield Finding(stand, Reading(Measure.PLAN, skew, direction, SECOND_END))


def _position(point: Sighting, measure: Measure) -> list[Finding]:
    return [
        Finding(point.stand, Reading(measure, point.dx, Direction.X)),
        Finding(point.stand, Reading(measure, point.dy, Direction.Y)),
    ]


def _level(point: Sighting, spot: str) -> list[Finding]:
    return [] if point.dz is None else [Finding(point.stand, Reading(Measure.LEVEL, point.dz, Direction.Z, spot))]
