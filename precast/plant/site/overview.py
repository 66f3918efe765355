"""Every place of a building at a glance: its floor, its piece, and how near to its limits that piece stands."""

from collections import defaultdict
from collections.abc import Sequence
from statistics import median
from typing import NamedTuple

from sqlalchemy import select

from precast.calc.checks import Status
from precast.calc.text import Choice, Text, label
from precast.calc.units import M, Quantity
from precast.design.survey.resting import Bounds
from precast.plant.measuring import is_approved
from precast.plant.site.as_built import AsBuilt, as_it_stands, with_readings
from precast.plant.site.building import box_of, positions_of
from precast.plant.transaction import Transaction
from precast.store.models.inspections import NonConformity
from precast.store.models.measurements import Measurement
from precast.store.models.pieces import Piece
from precast.store.models.projects import Position, Project
from precast.workflow import STANDING

NEAR_ITS_LIMIT = 0.8
LEAST_STOREY = 2000


class Deviation(Choice):
    NOT_ERECTED = "not_erected", label("Not erected")
    UNMEASURED = "unmeasured", label("Not measured, or with no limit")
    WITHIN = "within", label("Within tolerance")
    NEAR = "near", label("Within, but over 80 % of the limit")
    APPROVED = "approved", label("Approved as they are")
    BEYOND = "beyond", label("Out of tolerance")


class Holding(Choice):
    FREE = "free", label("Not on hold")
    CHANGED = "changed", label("Design changed")
    HELD = "held", label("On hold")


class Glance(NamedTuple):
    """`reading` is the one that takes the most of its limit, and `holds` say why the piece is held."""

    position: Position
    piece: Piece | None
    deviation: Deviation
    reading: Measurement | None
    holds: Sequence[Text]

    @property
    def holding(self) -> Holding:
        if self.piece and self.piece.on_hold:
            return Holding.HELD
        return Holding.CHANGED if self.piece and self.piece.superseded else Holding.FREE


class Floor(NamedTuple):
    """`level` is where most of its pieces have their undersides."""

    name: Text
    level: float
    positions: Sequence[Position]


def glances(tx: Transaction, project: Project) -> list[Glance]:
    placed = select(Piece).filter_by(project_id=project.id).where(Piece.position_id.is_not(None))
    pieces = {piece.position_id: piece for piece in tx.db.scalars(placed)}
    standing = tx.db.scalars(with_readings(placed.where(Piece.state.in_(STANDING))))
    built = {piece.position_id: as_it_stands(piece) for piece in standing}
    holds = defaultdict(list)
    for found in tx.db.scalars(select(NonConformity).join(NonConformity.piece).filter_by(project_id=project.id)):
        if found.is_open:
            holds[found.piece.position_id].append(found.description)
    return [
        Glance(position, pieces.get(position.id), *_deviation(built.get(position.id)), holds[position.id])
        for position in positions_of(tx, project.id)
    ]


def floors_of(positions: Sequence[Position]) -> list[Floor]:
    """From the lowest up. Places that name no storey are parted wherever their undersides leave a storey's gap."""
    undersides = {position: Bounds.of(*box_of(position)).bottom for position in positions}
    storeys: dict[str | float, list[Position]] = defaultdict(list)
    level = -float("inf")
    for position in sorted(positions, key=undersides.__getitem__):
        if not position.storey and undersides[position] > level + LEAST_STOREY:
            level = undersides[position]
        storeys[position.storey or level].append(position)
    floors = [Floor(_floor_name(key), median(map(undersides.__getitem__, here)), here) for key, here in storeys.items()]
    return sorted(floors, key=lambda floor: floor.level)


def _floor_name(storey: str | float) -> Text:
    if isinstance(storey, str):
        return Text("{name}", name=storey)
    return Text("Level {level}", level=Quantity(round(storey, -1) + 0, M))


def _deviation(built: AsBuilt | None) -> tuple[Deviation, Measurement | None]:
    if built is None:
        return Deviation.NOT_ERECTED, None
    worst = max(built.readings, key=_gravity, default=None)
    if built.status is Status.FAIL:
        return Deviation.BEYOND, worst
    if built.status is Status.UNVERIFIED or worst is None:
        return Deviation.UNMEASURED, worst
    if built.approved:
        return Deviation.APPROVED, worst
    return Deviation.NEAR if _share(worst) > NEAR_ITS_LIMIT else Deviation.WITHIN, worst


def _gravity(row: Measurement) -> tuple[bool, float]:
    return row.status is Status.FAIL and not is_approved(row), _share(row)


def _share(row: Measurement) -> float:
    return abs(row.deviation / row.limit) if row.limit else 0
