"""Deliveries of materials, and the pieces that they went into."""

from datetime import datetime
from typing import Annotated

from pydantic import Field
from sqlalchemy import select

from precast.plant.lab import deliveries
from precast.plant.lab.deliveries import RECEIVERS, DeliveryNote
from precast.plant.lab.entries import KEEPERS, TESTERS
from precast.plant.lab.lots import lot_named
from precast.plant.lab.materials import inspect_delivery, items_for
from precast.plant.lab.tracing import deliveries_in, deliveries_in_lot, hold_all, pieces_from
from precast.plant.transaction import Transaction
from precast.store.models.lab_deliveries import Delivery, Material
from precast.store.models.lots import Lot
from precast.store.models.pieces import Piece

from ...access import EVERYONE, OFFICE
from ..inputs import Name, Names, Remark, Uploads
from ..listing import Listing, narrowed
from ..resources import FileItem, Of, Resource, files_of
from ..routing import Area
from .inspections import QuestionItem, questions
from .pieces import PieceItem, PieceList, piece_list

routes = Area("Materials")


class DeliveryItem(Resource):
    id: int
    material: Material
    supplier: str
    batch: str
    description: str | None
    invoice: str | None
    certificate: str | None
    accepted: Annotated[bool | None, Field(description="Null until it is inspected.")]
    by: str
    at: datetime


class DeliveryDetail(DeliveryItem):
    checklist: Annotated[list[QuestionItem], Of(lambda delivery: questions(items_for(delivery.material)).rows)]
    answers: dict[str, bool] | None
    lots: Annotated[list[str], Of(lambda delivery: [use.lot.name for use in delivery.uses if use.lot])]
    files: list[FileItem]


@routes.get("/deliveries", *OFFICE)
def list_deliveries(
    tx: Transaction,
    material: Material | None = None,
    supplier: Name | None = None,
    batch: Name | None = None,
    invoice: Name | None = None,
) -> Listing[DeliveryItem]:
    """List the deliveries"""
    filters = (Delivery.supplier, supplier), (Delivery.batch, batch), (Delivery.invoice, invoice)
    return Listing(narrowed(select(Delivery).order_by(Delivery.id), (Delivery.material, material), *filters))


@routes.post("/deliveries", *RECEIVERS)
def receive_delivery(tx: Transaction, body: DeliveryNote, files: Uploads = ()) -> DeliveryDetail:
    """Record a delivery, with its certificates"""
    return get_delivery(tx, deliveries.receive(tx, body, files))


@routes.get("/deliveries/{delivery_id}", *OFFICE)
def get_delivery(tx: Transaction, delivery: Delivery) -> DeliveryDetail:
    """Get a delivery"""
    return DeliveryDetail.of(delivery, files=files_of(tx, [delivery]))


@routes.post("/deliveries/{delivery_id}/certificates", *RECEIVERS)
def add_certificate(
    tx: Transaction, delivery: Delivery, number: Name | None = None, files: Uploads = ()
) -> DeliveryDetail:
    """Add a certificate that came after the goods"""
    deliveries.add_certificate(tx, delivery, number, files)
    return get_delivery(tx, delivery)


@routes.post("/deliveries/{delivery_id}/inspections", *TESTERS)
def sign_delivery_checklist(tx: Transaction, delivery: Delivery, answers: dict[Name, bool]) -> DeliveryDetail:
    """Sign a delivery's checklist

    One that fails holds whatever was made with it.
    """
    inspect_delivery(tx, delivery, answers)
    return get_delivery(tx, delivery)


@routes.post("/deliveries/{delivery_id}/corrections", *RECEIVERS)
def correct_delivery(tx: Transaction, delivery: Delivery, body: DeliveryNote, reason: Remark) -> DeliveryDetail:
    """Replace what is on record of a delivery"""
    deliveries.correct_delivery(tx, delivery, body, reason)
    return get_delivery(tx, delivery)


@routes.post("/deliveries/{delivery_id}/uses", *RECEIVERS)
def use_delivery(tx: Transaction, delivery: Delivery, serials: Names = (), lots: Names = ()) -> DeliveryDetail:
    """Tie a delivery to the pieces or the lots that it went into"""
    deliveries.use_delivery(tx, delivery, serials, [lot_named(tx, name) for name in lots])
    return get_delivery(tx, delivery)


@routes.post("/deliveries/{delivery_id}/uses/withdrawal", *RECEIVERS)
def withdraw_delivery_use(
    tx: Transaction, delivery: Delivery, reason: Remark, serials: Names = (), lots: Names = ()
) -> DeliveryDetail:
    """Untie a delivery from the wrong pieces or lots"""
    deliveries.undo_use(tx, delivery, reason, serials, [lot_named(tx, name) for name in lots])
    return get_delivery(tx, delivery)


@routes.post("/deliveries/{delivery_id}/holds", *KEEPERS)
def hold_delivery(tx: Transaction, delivery: Delivery, reason: Remark) -> PieceList:
    """Hold every piece that a delivery went into, wherever it is"""
    return piece_list(hold_all(tx, delivery, reason))


@routes.get("/deliveries/{delivery_id}/pieces", *OFFICE)
def list_delivery_pieces(tx: Transaction, delivery: Delivery) -> Listing[PieceItem]:
    """List the pieces that a delivery went into"""
    return Listing(pieces_from(tx, delivery))


@routes.get("/pieces/{serial}/deliveries", *EVERYONE)
def list_piece_deliveries(tx: Transaction, piece: Piece) -> Listing[DeliveryItem]:
    """List the deliveries that went into a piece"""
    return Listing(list(deliveries_in(tx, [piece])))


@routes.get("/lots/{lot_id}/deliveries", *OFFICE)
def list_lot_deliveries(tx: Transaction, lot: Lot) -> Listing[DeliveryItem]:
    """List the deliveries that went into a lot or its pieces"""
    return Listing(deliveries_in_lot(tx, lot))
