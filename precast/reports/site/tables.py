"""The tables that the site's documents and the dossier share."""

from collections.abc import Iterable, Sequence

from precast.calc.text import Text
from precast.calc.units import MPA, Quantity
from precast.plant.measuring import standing_readings
from precast.plant.site.joints import grout_tests_of, strength_of
from precast.plant.transaction import Transaction
from precast.reports.pdf.document import Document
from precast.reports.pdf.tables import Column
from precast.reports.site.wording import outcome, signed
from precast.store.models.measurements import Measurement
from precast.store.models.pieces import Piece
from precast.store.models.site import Foundation, Joint

SMALL = 7.5


def place_of(piece: Piece) -> str | None:
    return piece.position.name if piece.position else None


def add_readings(document: Document, tx: Transaction, rows: Sequence[Measurement]) -> None:
    standing = {row.id for piece in {row.piece for row in rows} for row in standing_readings(piece)}
    columns = [
        Column(Text("Piece"), 10.5),
        Column(Text("Place"), 9),
        Column(Text("Measure"), 22),
        Column("mm", 6.5, "right"),
        Column(Text("Limit"), 7.5, "right"),
        Column(Text("Verdict"), 13),
        Column(Text("Recorded"), 15),
        Column("", 21),
    ]
    lines = (
        (
            row.piece.serial,
            place_of(row.piece),
            row.reading.title,
            signed(row.deviation),
            row.limit,
            row.status,
            Text("{time}, {name}", time=tx.day_of(row.at), name=row.by),
            outcome(row, standing=row.id in standing) or "",
        )
        for row in rows
    )
    document.table(columns, lines, SMALL)


def add_joints(document: Document, tx: Transaction, joints: Sequence[Joint]) -> None:
    tests = {project_id: grout_tests_of(tx, project_id) for project_id in {joint.project_id for joint in joints}}
    columns = [
        Column(Text("Piece"), 10),
        Column(Text("Where on the piece"), 14),
        Column(Text("Joint"), 33),
        Column(Text("Strength"), 12, "right"),
        Column(Text("Verdict"), 13),
        Column(Text("Recorded"), 21),
    ]

    def line(joint: Joint) -> Sequence[object]:
        strength = strength_of(joint, tests[joint.project_id].get(joint.batch or ""))
        recorded = Text("{time}, {name}", time=tx.day_of(joint.at), name=joint.by)
        return (
            joint.piece.serial,
            joint.spot,
            joint.description,
            strength and Quantity(strength, MPA),
            joint.status,
            recorded,
        )

    document.table(columns, map(line, joints), SMALL)


def add_foundations(document: Document, tx: Transaction, foundations: Iterable[Foundation]) -> None:
    columns = [
        Column(Text("Place"), 10),
        *(Column(f"{axis} (mm)", 8, "right") for axis in "XYZ"),
        Column(Text("Verdict"), 13),
        Column(Text("Surveyed"), 22),
        Column(Text("Accepted##foundation"), 31),
    ]

    def line(row: Foundation) -> Sequence[object]:
        accepted = row.accepted_at and [tx.day_of(row.accepted_at), *filter(None, (row.accepted_by, row.approval))]
        return (
            row.position.name,
            *map(signed, (row.dx, row.dy, row.dz)),
            row.status,
            [tx.day_of(row.at), row.by],
            accepted,
        )

    document.table(columns, map(line, foundations), SMALL)
