"""From a lot or a delivery to every piece that it went into, and from pieces back to what made them."""

from collections import defaultdict
from collections.abc import Collection, Sequence

from sqlalchemy import ColumnElement, or_, select
from sqlalchemy.orm import InstrumentedAttribute, selectinload

from precast.calc.text import Text
from precast.plant.holds import open_holds
from precast.plant.lab.deliveries import title_of
from precast.plant.lab.entries import KEEPERS, reason_given
from precast.plant.pieces import visible_pieces, with_design
from precast.plant.refusals import Refused
from precast.plant.transaction import Transaction
from precast.store.models.lab_beds import CuredPiece, CuringLog, TensionedPiece, TensioningRecord
from precast.store.models.lab_deliveries import Delivery, DeliveryUse
from precast.store.models.lots import Lot
from precast.store.models.pieces import Piece
from precast.store.models.yard import YardSpot
from precast.workflow import ENDED, STANDING, UNCAST, Cause, State


def pieces_from(tx: Transaction, source: Lot | Delivery) -> Sequence[Piece]:
    if isinstance(source, Lot):
        concerned = Piece.lot_id == source.id
    else:
        uses = select(DeliveryUse).filter_by(delivery_id=source.id).subquery()
        concerned = or_(Piece.id.in_(select(uses.c.piece_id)), Piece.lot_id.in_(select(uses.c.lot_id)))
    return tx.db.scalars(with_design(visible_pieces(tx).where(concerned)).order_by(Piece.id)).all()


def whereabouts(tx: Transaction, pieces: Sequence[Piece]) -> dict[Piece, Text]:
    ids = [piece.id for piece in pieces]
    spots = {spot.piece_id: spot for spot in tx.db.scalars(select(YardSpot).where(_among(YardSpot.piece_id, ids)))}
    return {piece: _where(piece, spots.get(piece.id)) for piece in pieces}


def _where(piece: Piece, spot: YardSpot | None) -> Text:
    if spot:
        return Text("In the yard: {place}, stack {stack}", place=spot.place, stack=spot.stack)
    if piece.state in STANDING and piece.position:
        return Text("Standing at {place}, {project}", place=piece.position.name, project=piece.project.name)
    if piece.state in STANDING:
        return Text("Standing in {project}", project=piece.project.name)
    if piece.state in UNCAST:
        return Text("At the plant, not yet cast")
    return {
        State.CAST: Text("At the plant, in its mould"),
        State.DEMOULDED: Text("At the plant"),
        State.STORED: Text("At the plant, in the yard"),
        State.SHIPPED: Text("On the way to {project}", project=piece.project.name),
        State.RECEIVED: Text("On site at {project}", project=piece.project.name),
    }.get(piece.state, Text("Out of use"))


def hold_all(tx: Transaction, source: Lot | Delivery, reason: str) -> list[Piece]:
    """Wherever they are, erected ones too."""
    tx.require(*KEEPERS)
    name = Text("Lot {lot}", lot=source.name) if isinstance(source, Lot) else title_of(source)
    why = Text("{where}: {cause}", where=name, cause=reason_given(reason))
    pieces = [piece for piece in pieces_from(tx, source) if piece.state not in ENDED]
    if not pieces:
        raise Refused(Text("There is no piece to hold"))
    open_holds(tx, pieces, Cause.MATERIAL, why)
    tx.record("piece.held", Text("Put on hold: {reason}", reason=why), pieces=pieces, cause=Cause.MATERIAL)
    return pieces


def deliveries_in(tx: Transaction, pieces: Sequence[Piece]) -> dict[Delivery, list[Piece]]:
    """Each delivery that went into any of these pieces, with those pieces."""
    by_id, by_lot = {piece.id: piece for piece in pieces}, defaultdict(list)
    for piece in pieces:
        by_lot[piece.lot_id].append(piece)
    theirs = or_(_among(DeliveryUse.piece_id, by_id), DeliveryUse.lot_id.in_([lot for lot in by_lot if lot]))
    found: dict[Delivery, dict[Piece, None]] = defaultdict(dict)
    for use in tx.db.scalars(select(DeliveryUse).where(theirs).options(selectinload(DeliveryUse.delivery))):
        for piece in by_lot[use.lot_id] if use.lot_id else filter(None, [by_id.get(use.piece_id or 0)]):
            found[use.delivery][piece] = None
    return {delivery: list(found[delivery]) for delivery in sorted(found, key=lambda delivery: delivery.id)}


def deliveries_in_lot(tx: Transaction, lot: Lot) -> Sequence[Delivery]:
    pieces = select(Piece.id).filter_by(lot_id=lot.id)
    uses = select(DeliveryUse.delivery_id).where(or_(DeliveryUse.lot_id == lot.id, DeliveryUse.piece_id.in_(pieces)))
    return tx.db.scalars(select(Delivery).where(Delivery.id.in_(uses)).order_by(Delivery.id)).all()


def bed_records_of(tx: Transaction, pieces: Sequence[Piece]) -> dict[CuringLog | TensioningRecord, list[Piece]]:
    """Each tensioning and curing log of any of these pieces, oldest first, with those pieces."""
    by_id = {piece.id: piece for piece in pieces}
    found: dict[CuringLog | TensioningRecord, list[Piece]] = defaultdict(list)
    tensioned = select(TensioningRecord, TensionedPiece.piece_id).join(TensionedPiece)
    cured = select(CuringLog, CuredPiece.piece_id).join(CuredPiece)
    for query in (
        tensioned.where(_among(TensionedPiece.piece_id, by_id)),
        cured.where(_among(CuredPiece.piece_id, by_id)),
    ):
        for record, piece_id in tx.db.execute(query):
            if piece_id in by_id:
                found[record].append(by_id[piece_id])
    return dict(sorted(found.items(), key=lambda each: each[0].at))


def _among(
    column: InstrumentedAttribute[int] | InstrumentedAttribute[int | None], ids: Collection[int]
) -> ColumnElement[bool]:
    """A range, since a project's ids may be more than one statement can name. The caller drops the strangers."""
    return column.between(min(ids, default=0), max(ids, default=0))
