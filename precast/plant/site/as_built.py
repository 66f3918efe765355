"""The building as it stands: each erected piece's readings that no later one has replaced."""

from collections.abc import Sequence
from typing import NamedTuple

from sqlalchemy import Select
from sqlalchemy.orm import defer, selectinload

from precast.calc.checks import Status, worst
from precast.calc.text import Text
from precast.plant.measuring import is_approved, standing_readings
from precast.plant.pieces import visible_pieces, with_design
from precast.plant.transaction import Transaction
from precast.store.models.measurements import Measurement
from precast.store.models.pieces import Piece
from precast.store.models.projects import Project
from precast.workflow import STANDING


class AsBuilt(NamedTuple):
    piece: Piece
    readings: Sequence[Measurement]

    @property
    def status(self) -> Status:
        """A piece never measured is unverified. A deviation that was approved no longer counts against it."""
        return worst(Status.PASS if is_approved(row) else row.status for row in self.readings)

    @property
    def approved(self) -> bool:
        return any(map(is_approved, self.readings))


def as_built(tx: Transaction, project: Project) -> list[AsBuilt]:
    query = visible_pieces(tx).filter_by(project_id=project.id).where(Piece.state.in_(STANDING)).order_by(Piece.id)
    return [as_it_stands(piece) for piece in tx.db.scalars(with_readings(with_design(query)))]


def with_readings(query: Select[Piece]) -> Select[Piece]:
    """All that `as_it_stands` looks at."""
    return query.options(
        selectinload(Piece.measurements).options(defer(Measurement.checks), selectinload(Measurement.hold))
    )


def as_it_stands(piece: Piece) -> AsBuilt:
    return AsBuilt(piece, [row for row in standing_readings(piece) if row.measure.is_erection])


def tally(built: Sequence[AsBuilt]) -> list[tuple[Text, int]]:
    return [
        (Text("Pieces erected"), len(built)),
        (Text("Within tolerance"), sum(each.status is Status.PASS and not each.approved for each in built)),
        (Text("Out of tolerance"), sum(each.status is Status.FAIL for each in built)),
        (Text("Approved as they are"), sum(each.status is Status.PASS and each.approved for each in built)),
        (Text("Not measured, or with no limit"), sum(each.status is Status.UNVERIFIED for each in built)),
    ]
