"""A project's places, with the piece that is planned for each or stands in it."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from sqlalchemy import select
from sqlalchemy.orm import selectinload

from precast.calc.errors import BadInput
from precast.calc.text import Text
from precast.design.mark import Kind
from precast.design.survey.points import Stand, Vector, folded
from precast.plant.refusals import NotFound
from precast.plant.site.rules import site_rules
from precast.plant.transaction import Transaction
from precast.store.models.pieces import Piece
from precast.store.models.projects import Position, Project, ProjectMark
from precast.workflow import STANDING

LONGEST_POINT_NAME = 14
"""With its role, a name then fits a GSI-16 word."""


class Location(NamedTuple):
    position: Position
    stand: Stand
    piece: Piece | None

    @property
    def standing(self) -> Piece | None:
        return self.piece if self.piece and self.piece.state in STANDING else None


def positions_of(tx: Transaction, project_id: int) -> Sequence[Position]:
    query = select(Position).filter_by(project_id=project_id, removed=False).order_by(Position.id)
    return tx.db.scalars(query.options(selectinload(Position.mark).selectinload(ProjectMark.revision))).all()


def locations_of(tx: Transaction, project: Project) -> dict[str, Location]:
    """By the name that surveys know each by: its own if that is short and unique, and else one made from its id.

    A column keeps a name that it shares only with other kinds, such as the footing and the piles at its crossing.
    """
    positions = positions_of(tx, project.id)
    pieces = {piece.position_id: piece for piece in tx.db.scalars(select(Piece).filter_by(project_id=project.id))}
    uses = Counter(folded(position.name) for position in positions)
    columns = Counter(folded(position.name) for position in positions if position.mark.revision.kind is Kind.COLUMN)
    runways = site_rules(tx, project.id).runway_marks
    found = {}
    for position in positions:
        own, piece, mark = position.name, pieces.get(position.id), position.mark
        rivals = columns if mark.revision.kind is Kind.COLUMN else uses
        usable = rivals[folded(own)] == 1 and _is_a_name(own) and len(own) <= LONGEST_POINT_NAME
        name = own if usable else f"LOC{position.id}"
        aliases = tuple(filter(_is_a_name, (own, mark.name, piece.serial if piece else "")))
        stand = Stand.in_box(name, mark.revision.kind, *box_of(position))
        found[name] = Location(position, replace(stand, aliases=aliases, runway=mark.name in runways), piece)
    return found


def position_named(tx: Transaction, project: Project, name: str) -> Position:
    locations = locations_of(tx, project).values()
    found = [each for each in locations if folded(each.stand.name) == folded(name)]
    found = found or [
        each for each in locations if folded(name) in map(folded, (each.position.name, *each.stand.aliases))
    ]
    if len(found) > 1:
        raise BadInput(
            Text("“{name}” could be any of {names}", name=name, names=[each.stand.name for each in found[:20]])
        )
    if not found:
        raise NotFound(Text("Project {project} has no place “{name}”", project=project.name, name=name))
    return found[0].position


def box_of(position: Position) -> tuple[Vector, Vector, tuple[Vector, Vector, Vector]]:
    """Its centre, its size, and its axes."""
    a, b, c, d, e, f, g, h, i = position.axes
    size = position.length, position.width, position.depth
    return (position.x, position.y, position.z), size, ((a, b, c), (d, e, f), (g, h, i))


def _is_a_name(name: str) -> bool:
    """Instruments number their points, so a bare number names nothing."""
    return any(letter.isalpha() for letter in name)
