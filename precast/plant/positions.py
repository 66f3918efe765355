"""Follows a mark's places from one model to the next. Exporters change every GUID, so nearness decides."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from math import dist

from sqlalchemy import select

from precast.exchange.job import Place, Vector
from precast.plant.transaction import Transaction
from precast.store.models.pieces import Piece
from precast.store.models.projects import Position, Project, ProjectMark
from precast.workflow import STANDING

SAME_PLACE_MM = 1.0


@dataclass(frozen=True)
class PlaceChanges:
    kept: Sequence[tuple[Position, Place]] = ()
    added: Sequence[Place] = ()
    removed: Sequence[Position] = ()
    moved: Sequence[Position] = ()


def centre_of(position: Position) -> Vector:
    return position.x, position.y, position.z


def positions_by_mark(tx: Transaction, project: Project) -> dict[int, list[Position]]:
    found = defaultdict(list)
    query = select(Position).filter_by(project_id=project.id, removed=False).order_by(Position.id)
    for position in tx.db.scalars(query):
        found[position.mark_id].append(position)
    return found


def match_places(positions: Sequence[Position], places: Sequence[Place]) -> PlaceChanges:
    """Those that have not moved pair first; the rest pair so that they have moved the least in all."""
    unmatched = defaultdict(list)
    for position in reversed(positions):
        unmatched[tuple(map(round, centre_of(position)))].append(position)
    kept, new = [], []
    for place in places:
        if same := unmatched.get(tuple(map(round, place.centre))):
            kept.append((same.pop(), place))
        else:
            new.append(place)
    old = [position for left in unmatched.values() for position in left]
    pairs = _nearest_pairs(old, new) if old and new else {}
    taken = set(pairs.values())
    kept += ((old[i], new[j]) for i, j in pairs.items())
    return PlaceChanges(
        kept,
        [place for j, place in enumerate(new) if j not in taken],
        [position for i, position in enumerate(old) if i not in pairs],
        [position for position, place in kept if dist(centre_of(position), place.centre) > SAME_PLACE_MM],
    )


def apply_places(tx: Transaction, mark: ProjectMark, changes: PlaceChanges) -> list[Piece]:
    """Part of a use case. Gives the pieces whose place moved or went; one that stands there goes to the engineer."""
    disturbed = [position.id for position in (*changes.moved, *changes.removed)]
    for position in changes.removed:
        position.removed = True
    added = [(tx.add(Position(mark=mark, project_id=mark.project_id)), place) for place in changes.added]
    for position, place in (*changes.kept, *added):
        position.x, position.y, position.z = place.centre
        position.length, position.width, position.depth = place.size
        position.axes = [component for axis in place.axes for component in axis]
        position.name = place.name or position.name or f"#{position.id}"
        position.storey, position.guid = place.storey, place.guid
    pieces = list(tx.db.scalars(select(Piece).where(Piece.position_id.in_(disturbed)))) if disturbed else []
    for piece in pieces:
        piece.superseded |= piece.state in STANDING
    return pieces


def _nearest_pairs(old: Sequence[Position], new: Sequence[Place]) -> dict[int, int]:
    from scipy.optimize import linear_sum_assignment
    from scipy.spatial.distance import cdist

    rows, columns = linear_sum_assignment(cdist([*map(centre_of, old)], [place.centre for place in new]))
    return dict(zip(rows.tolist(), columns.tolist(), strict=True))
