"""The project's model, with what the record says of each piece."""

from typing import TYPE_CHECKING

from precast.calc.checks import Status, worst
from precast.exchange.job import Place
from precast.plant.importing import models_of
from precast.plant.measuring import is_approved, standing_readings
from precast.plant.pieces import visible_pieces, with_record
from precast.plant.site.as_built import as_it_stands
from precast.plant.site.building import box_of
from precast.plant.transaction import Transaction
from precast.store.models.pieces import Piece
from precast.store.models.projects import Project
from precast.workflow import ENDED, STANDING, Action

if TYPE_CHECKING:
    from precast.exchange.ifc.writer import PieceRecord


def model_with_the_record(tx: Transaction, project: Project) -> bytes:
    """The model last imported, or a new one where there is none."""
    from precast.exchange.ifc.writer import write_back, write_new

    live = visible_pieces(tx).filter_by(project_id=project.id).where(Piece.state.not_in(ENDED)).order_by(Piece.id)
    records = [_record(tx, piece) for piece in tx.db.scalars(with_record(live))]
    models = models_of(tx, project)
    return write_back(*models[0], records) if models else write_new(project.name, records)


def verdict_on(piece: Piece) -> Status:
    """The worst of its design, its holds and its readings. One that stands unmeasured is unverified."""
    design = Status.PASS if piece.revision.released_at else piece.revision.status
    found = [design, *(row.status for row in standing_readings(piece) if not is_approved(row))]
    if piece.state in STANDING:
        found.append(as_it_stands(piece).status)
    if piece.superseded:
        found.append(Status.UNVERIFIED)
    return Status.FAIL if piece.on_hold else worst(found)


def _record(tx: Transaction, piece: Piece) -> "PieceRecord":
    from precast.exchange.ifc.writer import PieceRecord

    position, revision = piece.position, piece.revision
    erections = [step.at for step in piece.steps if step.action is Action.ERECT and not step.voided]
    return PieceRecord(
        serial=piece.serial,
        mark=revision.design,
        state=piece.state.value,
        verdict=verdict_on(piece),
        assessed_on=tx.today,
        on_hold=piece.on_hold,
        lot=piece.lot.name if piece.lot else None,
        cast_on=piece.cast_on,
        erected_on=tx.day_of(erections[-1]) if erections and piece.state in STANDING else None,
        place=Place(*box_of(position), position.name, position.storey, position.guid) if position else None,
        volume=revision.volume,
        weight=revision.weight,
    )
