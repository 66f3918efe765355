"""The record of some pieces as a workbook, for an auditor's own sorting and filtering."""

from collections.abc import Sequence
from datetime import datetime

from precast.calc.text import Text
from precast.exchange.tables.writer import Tabulation, write_xlsx
from precast.plant.listing import piece_rows
from precast.plant.transaction import Transaction
from precast.store.models.pieces import Piece


def record_workbook(tx: Transaction, pieces: Sequence[Piece]) -> bytes:
    def local(moment: datetime | None) -> datetime | None:
        return moment and moment.astimezone(tx.zone)

    serial, who, when, withdrawn = Text("Serial"), Text("Who"), Text("When"), Text("Withdrawn")
    releases = Tabulation(
        Text("Releases"),
        (Text("Mark"), Text("Revision"), Text("Verdict"), Text("Designer"), who, when, Text("Verified elsewhere")),
        (
            (r.mark.name, r.number, r.status, r.designer, r.released_by, local(r.released_at), r.verified_elsewhere)
            for r in dict.fromkeys(piece.revision for piece in pieces)
        ),
    )
    steps = Tabulation(
        Text("Steps taken"),
        (serial, Text("Step"), who, when, Text("Recorded late"), withdrawn),
        ((p.serial, s.action, s.by, local(s.at), s.dated_after, s.voided) for p in pieces for s in p.steps),
    )
    inspections = Tabulation(
        Text("Inspections"),
        (serial, Text("Checklist"), Text("Conforms"), who, when, Text("Note"), withdrawn),
        ((p.serial, i.stage, i.passed, i.by, local(i.at), i.note, i.voided) for p in pieces for i in p.inspections),
    )
    measures = Tabulation(
        Text("Measures"),
        (serial, Text("Measure"), Text("Deviation (mm)"), Text("Verdict"), who, when),
        ((p.serial, m.measure, m.deviation, m.status, m.by, local(m.at)) for p in pieces for m in p.measurements),
    )
    faults = Tabulation(
        Text("Non-conformities"),
        (serial, Text("Cause"), Text("What was found"), who, Text("Opened"), Text("Decision"), who, Text("Settled")),
        (
            (
                p.serial,
                n.cause,
                n.description,
                n.opened_by,
                local(n.opened_at),
                n.settlement,
                n.settled_by,
                local(n.settled_at),
            )
            for p in pieces
            for n in p.non_conformities
        ),
    )
    return write_xlsx(Tabulation(Text("Pieces"), *piece_rows(pieces)), releases, steps, inspections, measures, faults)
