"""The dossier's measures, foundations, joints and hand-overs."""

from collections.abc import Sequence

from precast.calc.text import Text
from precast.plant.site.foundations import foundations_of
from precast.plant.site.handover import hand_overs_of
from precast.plant.site.joints import joints_of
from precast.plant.transaction import Transaction
from precast.reports.pdf.document import Document
from precast.reports.pdf.tables import Column
from precast.reports.site.tables import add_foundations, add_joints, add_readings
from precast.store.models.pieces import Piece


def add_to(document: Document, tx: Transaction, pieces: Sequence[Piece]) -> None:
    ids, places = {piece.id for piece in pieces}, {piece.position_id for piece in pieces}
    projects = list(dict.fromkeys(piece.project for piece in pieces))
    foundations = [
        row for each in projects for row in foundations_of(tx, each.id).values() if row.position_id in places
    ]
    joints = [joint for each in projects for joint in joints_of(tx, each.id) if joint.piece_id in ids]
    hand_overs = [row for each in projects for row in hand_overs_of(tx, each) if not ids.isdisjoint(row.piece_ids)]
    if readings := [row for piece in pieces for row in piece.measurements]:
        document.heading(Text("Measures"))
        add_readings(document, tx, readings)
    if foundations or joints or hand_overs:
        document.heading(Text("On site"))
    if foundations:
        document.heading(Text("Foundations"), level=2)
        add_foundations(document, tx, foundations)
    if joints:
        document.heading(Text("Joints"), level=2)
        add_joints(document, tx, joints)
    if hand_overs:
        document.heading(Text("Hand-over"), level=2)
        titles = (Text("Handed over on"), Text("Handed over by"), Text("Received by"))
        rows = (
            (tx.day_of(row.at), row.by, row.received_by, len(ids.intersection(row.piece_ids))) for row in hand_overs
        )
        document.table([*map(Column, titles), Column(Text("Pieces"), 0.5, "right")], rows)
