"""Checklists, readings, and the non-conformities that hold a piece."""

from collections.abc import Mapping
from datetime import datetime
from typing import Annotated

from pydantic import Field

from precast.calc.checks import Status
from precast.calc.errors import BadInput
from precast.calc.text import Text
from precast.design.measures import Measure, gauges_of
from precast.design.readings import Direction, Reading
from precast.plant import checklist_items, checklists, holds
from precast.plant.auditing import non_conformities
from precast.plant.measuring import MEASURERS, record_readings, standing_readings
from precast.plant.pieces import pieces_named
from precast.plant.site.outbox import Deviation
from precast.plant.site.receiving import photograph
from precast.plant.transaction import Transaction
from precast.store.models.inspections import ChecklistItem, NonConformity
from precast.store.models.pieces import Piece
from precast.workflow import Cause, Decision, Role, Stage, State

from ...access import EVERYONE, OFFICE
from ..inputs import Id, Name, Names, Remark, Serials, Uploads
from ..listing import Listing, narrowed
from ..resources import Of, Resource, Verdict, verdict
from ..routing import Area
from .pieces import PieceDetail, PieceItem, PieceList, get_piece, piece_list

routes = Area("Inspection")


class QuestionItem(Resource):
    key: str
    text: str


class OwnQuestionItem(Resource):
    id: int
    stage: Stage
    key: str
    text: Annotated[str, Of("words")]
    retired: bool


class InspectionItem(Resource):
    stage: Stage
    passed: bool
    answers: dict[str, bool]
    note: str | None
    by: str
    at: datetime
    voided: bool


class GaugeItem(Resource):
    measure: Measure
    nominal_mm: list[float]
    lower_mm: Annotated[float | None, Of(lambda gauge: gauge.limits and gauge.limits[0])]
    upper_mm: Annotated[float | None, Of(lambda gauge: gauge.limits and gauge.limits[1])]
    share_of_height: Annotated[float | None, Of("per_mm"), Field(description="A further limit on plumb and lean.")]


class MeasurementItem(Resource):
    measure: Measure
    direction: Direction | None
    spot: str
    deviation_mm: float
    height_mm: float | None
    limit_mm: float | None
    status: Status
    by: str
    at: datetime
    voided: bool


class NonConformityItem(Resource):
    id: int
    serial: Annotated[str, Of("piece.serial")]
    project_id: Annotated[int, Of("piece.project_id")]
    cause: Cause
    description: str
    found_in: State
    opened_by: str
    opened_at: datetime
    decision: Decision | None
    settlement: str | None
    approval: str | None
    settled_by: str | None
    settled_at: datetime | None
    reinspected_at: datetime | None


class SettlementResult(PieceList):
    replacements: Annotated[list[PieceItem], Field(description="The pieces to cast instead of those scrapped.")]


def questions(items: Mapping[str, Text]) -> Listing[QuestionItem]:
    return Listing([{"key": key, "text": text} for key, text in items.items()])


@routes.get("/checklists/{stage}", *EVERYONE)
def list_checklist(tx: Transaction, stage: Stage, serials: Names = ()) -> Listing[QuestionItem]:
    """List a checklist's items

    Name the pieces, and those with strands get the items on prestressing too.
    """
    return questions(checklist_items.items_of(tx, stage, pieces_named(tx, serials) if serials else []))


@routes.post("/inspections/{stage}", Role.INSPECTOR, Role.SITE)
def sign_checklist(
    tx: Transaction,
    stage: Stage,
    serials: Serials,
    all_ok: bool = False,
    answers: Annotated[dict[Name, bool] | None, Field(description="Whether each item conforms, by its key.")] = None,
    note: Remark | None = None,
    photos: Uploads = (),
) -> PieceList:
    """Sign a checklist

    Give either `all_ok` or `answers`. An item that does not conform holds the pieces.
    """
    if all_ok == (answers is not None):
        raise BadInput(Text("Give either “all_ok” or “answers”"))
    return piece_list(checklists.inspect(tx, stage, serials, answers, note=note, photos=photos))


@routes.get("/pieces/{serial}/inspections", *EVERYONE)
def list_inspections(tx: Transaction, piece: Piece) -> Listing[InspectionItem]:
    """List a piece's checklists"""
    return Listing(piece.inspections)


@routes.get("/checklist-items", *OFFICE)
def list_checklist_items(tx: Transaction) -> Listing[OwnQuestionItem]:
    """List the items that the plant has added to the standard's"""
    return Listing(checklist_items.own_items(tx))


@routes.post("/checklist-items", *checklist_items.KEEPERS)
def add_checklist_item(tx: Transaction, stage: Stage, text: Remark) -> OwnQuestionItem:
    """Add an item to a checklist"""
    checklist_items.add_item(tx, stage, text)
    return OwnQuestionItem.of(checklist_items.own_items(tx)[-1])


@routes.delete("/checklist-items/{item_id}", *checklist_items.KEEPERS)
def retire_checklist_item(tx: Transaction, item: ChecklistItem) -> None:
    """Take one of the plant's items off its checklist"""
    checklist_items.retire_item(tx, item)


@routes.get("/pieces/{serial}/tolerances", *EVERYONE)
def list_tolerances(tx: Transaction, piece: Piece, erection: bool = False) -> Listing[GaugeItem]:
    """List what is measured of a piece in the plant, or once erected, with the limits that govern"""
    own, length = piece.project.tolerances, piece.project.structure_length
    return Listing(gauges_of(piece.revision.design, erection=erection, tightened=own, structure_length=length))


@routes.get("/pieces/{serial}/measurements", *EVERYONE)
def list_measurements(
    tx: Transaction, piece: Piece, standing: Annotated[bool, Field(description="Only those not replaced.")] = False
) -> Listing[MeasurementItem]:
    """List a piece's readings"""
    return Listing(standing_readings(piece) if standing else piece.measurements)


@routes.post("/pieces/{serial}/measurements", *MEASURERS)
def measure_piece(tx: Transaction, piece: Piece, readings: Annotated[list[Deviation], Field(max_length=50)]) -> Verdict:
    """Record deviations from the design, and judge them

    One that is out of tolerance holds the piece.
    """
    taken = [Reading(each.measure, each.deviation_mm, each.direction, each.spot, each.height_mm) for each in readings]
    return verdict(record_readings(tx, piece, taken))


@routes.post("/pieces/{serial}/photos", *holds.HOLDERS)
def add_photos(tx: Transaction, piece: Piece, photos: Uploads, note: Remark | None = None) -> PieceDetail:
    """Add photographs to a piece's record"""
    photograph(tx, piece, photos, note)
    return get_piece(tx, piece)


@routes.get("/non-conformities", *EVERYONE)
def list_non_conformities(
    tx: Transaction,
    project_id: Id | None = None,
    serial: Name | None = None,
    settled: bool | None = None,
    cause: Cause | None = None,
) -> Listing[NonConformityItem]:
    """List non-conformities, newest first"""
    of_pieces = (Piece.project_id, project_id), (Piece.serial, serial and serial.upper())
    own = (NonConformity.settled_at.is_not(None), settled), (NonConformity.cause, cause)
    return Listing(narrowed(non_conformities(tx, None), *of_pieces, *own))


@routes.post("/holds", *holds.HOLDERS)
def hold_pieces(
    tx: Transaction, serials: Serials, reason: Remark, cause: Cause = Cause.OTHER, photos: Uploads = ()
) -> PieceList:
    """Open a non-conformity, which holds each piece"""
    return piece_list(holds.hold(tx, serials, reason, cause, photos))


@routes.post("/settlements", *holds.SETTLERS)
def settle_pieces(
    tx: Transaction,
    serials: Serials,
    decision: Decision,
    approval: Remark | None = None,
    note: Remark | None = None,
    files: Uploads = (),
) -> SettlementResult:
    """Decide what becomes of held pieces"""
    replacements = holds.settle(tx, serials, decision, approval=approval, note=note, files=files)
    return SettlementResult.of(None, pieces=pieces_named(tx, serials), replacements=replacements)


@routes.post("/quarantines", *holds.MOVERS)
def quarantine_pieces(tx: Transaction, serials: Serials) -> PieceList:
    """Record that held pieces were taken out of the way"""
    return piece_list(holds.quarantine(tx, serials))


@routes.post("/returns", *holds.MOVERS)
def return_pieces(tx: Transaction, serials: Serials) -> PieceList:
    """Record that pieces came back to the plant"""
    return piece_list(holds.return_to_plant(tx, serials))
