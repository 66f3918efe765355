"""The dossier's loads: on which truck, and under which invoice, each piece left."""

from collections import defaultdict
from collections.abc import Sequence

from sqlalchemy import select

from precast.calc.text import Text
from precast.plant.loads.dispatch import shipped_loads
from precast.plant.transaction import Transaction
from precast.reports.dossier.cells import serials, signed
from precast.reports.pdf.document import Document
from precast.reports.pdf.tables import Column
from precast.store.models.loads import Load, LoadPiece
from precast.store.models.pieces import Piece


def add_to(document: Document, tx: Transaction, pieces: Sequence[Piece]) -> None:
    by_id, carried = {piece.id: piece for piece in pieces}, defaultdict(list)
    left = select(Load, LoadPiece.piece_id).join(LoadPiece).where(Load.shipped_at.is_not(None))
    left = left.where(Load.project_id.in_({piece.project_id for piece in pieces}))
    for row, piece_id in tx.db.execute(left.order_by(Load.shipped_at, Load.id, LoadPiece.turn)):
        if piece_id in by_id:
            carried[row].append(by_id[piece_id])
    if not carried:
        return
    document.heading(Text("Loads##on trucks"))
    document.table(
        [
            Column(Text("Manifest"), 1),
            Column(Text("Shipped by"), 1.3),
            Column(Text("Vehicle"), 2),
            Column(Text("Invoice (nota fiscal)"), 1.3),
            Column(Text("Special permit (AET)"), 1.3),
            Column(Text("Pieces"), 4),
        ],
        (
            [
                load.row.code,
                signed(tx, load.row.shipped_by, load.row.shipped_at),
                "\n".join(filter(None, [load.loaded.vehicle.name, load.row.plate])),
                load.row.invoice or Text("not on record"),
                load.row.permit or (Text("needed, and not on record") if load.loaded.permits else None),
                serials(carried[load.row]),
            ]
            for load in shipped_loads(tx, carried)
        ),
        size=7,
    )
