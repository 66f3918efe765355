"""From a lot or a delivery to its pieces, and from a piece to what made it."""

from collections.abc import Sequence

from flask import Blueprint, render_template
from werkzeug import Response

from precast.calc.checks import Phase
from precast.calc.text import Text
from precast.plant.lab.entries import KEEPERS
from precast.plant.lab.gates import release_test_of
from precast.plant.lab.tracing import bed_records_of, deliveries_in, hold_all, pieces_from, whereabouts
from precast.plant.transaction import Transaction
from precast.store.models.lab_deliveries import Delivery
from precast.store.models.lots import Lot
from precast.store.models.pieces import Piece

from .. import typed
from ..access import OFFICE, allowed
from ..context import reading, writing
from ..responses import done
from ..slots import PIECE_PANELS

blueprint = Blueprint("tracing", __name__)


@blueprint.app_template_global()
def whereabouts_of(pieces: Sequence[Piece]) -> dict[Piece, Text]:
    return whereabouts(reading(), pieces)


@blueprint.get("/lots/<int:lot_id>/pieces")
@allowed(*OFFICE)
def of_lot(lot_id: int) -> str:
    lot = reading().get(Lot, lot_id)
    return render_template("lots/pieces.html", lot=lot, pieces=pieces_from(reading(), lot))


@blueprint.post("/<any(lots, deliveries):kind>/<int:source_id>/hold")
@allowed(*KEEPERS)
def hold(kind: str, source_id: int) -> Response:
    with writing() as tx:
        source = tx.get(Lot, source_id) if kind == "lots" else tx.get(Delivery, source_id)
        held = hold_all(tx, source, typed.text("reason"))
    return done(Text("{count} piece put on hold|{count} pieces put on hold", count=len(held)))


@PIECE_PANELS.add(30)
def concrete_and_materials(tx: Transaction, piece: Piece) -> str | None:
    deliveries, beds = deliveries_in(tx, [piece]), bed_records_of(tx, [piece])
    if not (piece.lot or deliveries or beds or piece.revision.design.prestress):
        return None
    return render_template(
        "lab/piece_panel.html",
        piece=piece,
        release=release_test_of(piece),
        needed=piece.revision.design.strength_for(Phase.DEMOULDING),
        deliveries=deliveries,
        beds=beds,
    )
