"""The concrete that surrounds a lifting device, and the load that comes to it."""

from math import pi
from typing import NamedTuple

from precast.calc.rules import show_step
from precast.calc.units import KN, M, Quantity
from precast.design.handling.situations import STATICS, Situation, rows_of
from precast.design.piece import Piece
from precast.design.quantities import sideways_centre
from precast.design.remembering import remembered
from precast.design.shapes import Rectangle

BALANCED_OVERHANG = 0.207
RIB_LEVEL = 0.1
RIB_LEVELS = RIB_LEVEL, 0.99
LEVELS = 8


class Seat(NamedTuple):
    """From the device: to the nearest side face, through the concrete that its legs go into, and to the nearer end."""

    side: float
    depth: float
    end: float


def side_distance(piece: Piece) -> float:
    """Of the nearer row of loops. Unless placed, one row is over the centroid and two are over ribs or balanced."""
    shape = piece.shape
    if piece.rigging.side_distance_mm is not None:
        return piece.rigging.side_distance_mm
    if rows_of(piece) == 1:
        return shape.width / 2 + shape.outline.properties.x
    ribs = max((shape.outline.spans(level * shape.depth) for level in RIB_LEVELS), key=len)
    return shape.width / 2 + sum(ribs[0]) / 2 if len(ribs) > 1 else BALANCED_OVERHANG * shape.width


@remembered
def seat_in_top(situation: Situation, embedment: float | None) -> Seat:
    piece, stations = situation.piece, situation.diagram.supports
    shape, side = piece.shape, side_distance(piece)
    x, end = side - shape.width / 2, min(stations[0], piece.length - stations[-1])
    if _in_an_opening(piece, stations, x):
        return Seat(side, 0, end)
    if isinstance(shape, Rectangle):
        return Seat(side, shape.depth, end)
    upright = shape.outline.turned(pi / 2).spans(x)
    if not upright:
        return Seat(0, 0, end)
    top, bottom = (-y for y in upright[0])
    reach = min(embedment or shape.depth, top - bottom)
    levels = (top - reach * (step + 0.5) / LEVELS for step in range(LEVELS))
    faces = [abs(x - face) for y in levels for span in shape.outline.spans(y) for face in span]
    return Seat(min(faces), top - bottom, end)


@remembered
def loads_on_loops(situation: Situation) -> list[tuple[float, float]]:
    """(position, characteristic load on the heavier loop there). Unless the rigging equalises, only two count."""
    piece, share = situation.piece, 1.0
    if piece.rigging.equalised and rows_of(piece) == 2:
        share = 0.5
        if piece.mark.section is not None:
            astray = abs(sideways_centre(piece.mark, piece.shape, piece.length))
            share = min(0.5 + astray / max(piece.shape.width - 2 * side_distance(piece), 1), 1)
    return [(x, force * share) for x, force in situation.diagram.reactions]


@remembered
def heaviest_load(situation: Situation) -> float:
    position, load = max(loads_on_loops(situation), key=lambda loop: loop[1])
    weight, centre = Quantity(situation.piece.weight, KN), Quantity(situation.piece.loading.centre, M)
    given = {"G": weight, "x_G": centre, "x": Quantity(position, M)}
    show_step("Share of the weight on the heaviest loop", STATICS, "G_k", Quantity(load, KN), **given)
    return load


def _in_an_opening(piece: Piece, stations: tuple[float, ...], x: float) -> bool:
    rows = (x, -x) if rows_of(piece) == 2 else (x,)
    return any(
        not piece.mark.is_plate or any(abs(row - hole.offset_mm) <= hole.width_mm / 2 for row in rows)
        for hole in piece.mark.openings
        if any(hole.start <= station <= hole.end for station in stations)
    )
