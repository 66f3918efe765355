"""Deliveries of materials with their certificates, and the pieces and lots that used them."""

from collections.abc import Sequence
from typing import Annotated

from sqlalchemy import select

from precast.calc.errors import BadInput
from precast.calc.schema import Schema, entry
from precast.calc.text import Text, shortened
from precast.plant.attachments import attach
from precast.plant.files import File
from precast.plant.lab.entries import KEEPERS, coming_event, event_numbered, reason_given
from precast.plant.names import optional, required
from precast.plant.pieces import pieces_named
from precast.plant.refusals import Lack, Refused, Where
from precast.plant.transaction import Transaction
from precast.store.models.lab_deliveries import Delivery, DeliveryUse, Material
from precast.store.models.lots import Lot
from precast.store.models.pieces import Piece
from precast.workflow import Role

RECEIVERS = (*KEEPERS, Role.PLANNER)
MOST_USES_NAMED = 8


class DeliveryNote(Schema):
    material: Annotated[Material, entry("Material")]
    supplier: Annotated[str, entry("Supplier", min_length=1, max_length=120)]
    batch: Annotated[str, entry("Maker's heat, coil or lot", min_length=1, max_length=120)]
    description: Annotated[str | None, entry("Grade, size and quantity", max_length=200)] = None
    invoice: Annotated[str | None, entry("Invoice", max_length=120)] = None
    certificate: Annotated[str | None, entry("Certificate", max_length=120)] = None

    @classmethod
    def of(cls, delivery: Delivery) -> "DeliveryNote":
        return cls.read({key: getattr(delivery, key) for key in cls.model_fields})


def title_of(delivery: Delivery) -> Text:
    return Text(
        "{material} {batch}, from {supplier}",
        material=delivery.material,
        batch=delivery.batch,
        supplier=delivery.supplier,
    )


def rejected(delivery: Delivery) -> Lack:
    return Lack(Text("{what} failed its inspection", what=title_of(delivery)), Where("delivery", delivery.id))


def rejected_in(tx: Transaction, lot: Lot) -> list[Lack]:
    """What stops more pieces from being cast in a lot made with a delivery that was turned down."""
    query = select(Delivery).where(Delivery.accepted.is_(False), Delivery.uses.any(lot_id=lot.id))
    return [rejected(delivery) for delivery in tx.db.scalars(query)]


def receive(tx: Transaction, note: DeliveryNote, certificates: Sequence[File] = ()) -> Delivery:
    tx.require(*RECEIVERS)
    delivery = Delivery(by=tx.actor.name, at=tx.at, event_id=coming_event(tx))
    _fill_in(delivery, note)
    alike = {key: getattr(delivery, key) for key in ("material", "supplier", "batch", "invoice")}
    for twin in tx.db.scalars(select(Delivery).filter_by(**alike)):
        if delivery.invoice or tx.day_of(twin.at) == tx.day_of(tx.at):
            raise Refused(Text("That is already on record, as delivery {number}", number=str(twin.id)))
    tx.add(delivery)
    for file in certificates:
        attach(tx, delivery, file)
    tx.record("delivery.received", Text("Received: {what}", what=title_of(delivery)))
    return delivery


def add_certificate(tx: Transaction, delivery: Delivery, number: str | None, files: Sequence[File]) -> None:
    """It often comes after the goods. Changing a number that is on record is a correction."""
    tx.require(*RECEIVERS)
    number = optional(number, Text("Certificate"), 120)
    if not (number or files):
        raise BadInput(Text("Give the certificate's number or its file"))
    if number and delivery.certificate not in (None, number):
        raise Refused(
            Text("Its certificate is {number}: correct the delivery to change that", number=delivery.certificate)
        )
    delivery.certificate = number or delivery.certificate or files[0].name[-120:]
    for file in files:
        attach(tx, delivery, file)
    tx.record("delivery.certified", Text("Certificate added: {what}", what=title_of(delivery)))


def correct_delivery(tx: Transaction, delivery: Delivery, note: DeliveryNote, reason: str) -> None:
    tx.require(*RECEIVERS)
    old = title_of(delivery)
    _fill_in(delivery, note)
    summary = Text("{what} was corrected: {reason}", what=old, reason=reason_given(reason))
    tx.record("delivery.corrected", summary, corrects=event_numbered(tx, delivery.event_id))


def use_delivery(tx: Transaction, delivery: Delivery, serials: Sequence[str] = (), lots: Sequence[Lot] = ()) -> None:
    """Steel goes into pieces. Cement goes into a lot, and so into whatever is cast in it, now or later."""
    tx.require(*RECEIVERS)
    if delivery.accepted is False:
        raise Refused(rejected(delivery))
    pieces = pieces_named(tx, serials) if serials or not lots else []
    used = {(use.piece_id, use.lot_id) for use in delivery.uses}
    event = coming_event(tx)
    delivery.uses += [DeliveryUse(piece=piece, event_id=event) for piece in pieces if (piece.id, None) not in used]
    delivery.uses += [DeliveryUse(lot=lot, event_id=event) for lot in dict.fromkeys(lots) if (None, lot.id) not in used]
    tx.record("delivery.used", Text("Made with {what}", what=title_of(delivery)), pieces=_reached(pieces, lots))


def undo_use(
    tx: Transaction, delivery: Delivery, reason: str, serials: Sequence[str] = (), lots: Sequence[Lot] = ()
) -> None:
    """For a delivery that was tied to the wrong pieces or lot."""
    tx.require(*RECEIVERS)
    pieces = pieces_named(tx, serials) if serials or not lots else []
    wrong = [use for use in delivery.uses if use.piece in pieces or use.lot in lots]
    names = [piece.serial for piece in pieces] + [lot.name for lot in lots]
    if len(wrong) < len(set(names)):
        raise BadInput(
            Text(
                "{what} is not tied to each of {names}",
                what=title_of(delivery),
                names=shortened(names, MOST_USES_NAMED),
            )
        )
    summary = Text("Not made with {what}: {reason}", what=title_of(delivery), reason=reason_given(reason))
    event = event_numbered(tx, wrong[0].event_id)
    for use in wrong:
        tx.db.delete(use)
    tx.record("delivery.corrected", summary, pieces=_reached(pieces, lots), corrects=event)
    tx.db.expire(delivery, ["uses"])


def _reached(pieces: Sequence[Piece], lots: Sequence[Lot]) -> list[Piece]:
    return [*pieces, *(piece for lot in lots for piece in lot.pieces)]


def _fill_in(delivery: Delivery, note: DeliveryNote) -> None:
    delivery.material = note.material
    delivery.supplier, delivery.batch = (
        required(note.supplier, Text("Supplier")),
        required(note.batch, Text("Maker's heat, coil or lot")),
    )
    delivery.description = optional(note.description, Text("Grade, size and quantity"))
    delivery.invoice, delivery.certificate = (
        optional(note.invoice, Text("Invoice")),
        optional(note.certificate, Text("Certificate")),
    )
