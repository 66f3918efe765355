"""The record of some pieces as a workbook, for an auditor's own sorting and filtering."""

from collections.abc import Iterator, Sequence
from datetime import datetime

from precast.calc.text import Text
from precast.exchange.tables.writer import Tabulation, write_xlsx
from precast.plant import auditing
from precast.plant.lab import verdicts
from precast.plant.lab.beds import title_of
from precast.plant.lab.breaks import flags_of
from precast.plant.lab.instruments import flag_of
from precast.plant.lab.lots import lots_of
from precast.plant.lab.tracing import bed_records_of, deliveries_in
from precast.plant.listing import piece_rows
from precast.plant.transaction import Transaction
from precast.store.models.pieces import Piece

SERIAL, WHO, WHEN, WITHDRAWN = Text("Serial"), Text("Who"), Text("When"), Text("Withdrawn")
LOT, VERDICT, NOTE = Text("Lot"), Text("Verdict"), Text("Note")


def record_workbook(tx: Transaction, pieces: Sequence[Piece]) -> bytes:
    def local(cell: object) -> object:
        return cell.astimezone(tx.zone) if isinstance(cell, datetime) else cell

    sheets = (*_of_the_pieces(pieces), *_of_the_laboratory(tx, pieces), _entries(tx, pieces))
    return write_xlsx(*(sheet._replace(rows=([*map(local, row)] for row in sheet.rows)) for sheet in sheets))


def _of_the_pieces(pieces: Sequence[Piece]) -> Iterator[Tabulation]:
    yield Tabulation(Text("Pieces"), *piece_rows(pieces))
    yield Tabulation(
        Text("Releases"),
        (Text("Mark"), Text("Revision"), VERDICT, Text("Designer"), WHO, WHEN, Text("Verified elsewhere")),
        (
            (r.mark.name, r.number, r.status, r.designer, r.released_by, r.released_at, r.verified_elsewhere)
            for r in dict.fromkeys(piece.revision for piece in pieces)
        ),
    )
    yield Tabulation(
        Text("Steps taken"),
        (SERIAL, Text("Step"), WHO, WHEN, Text("Dates out of order"), WITHDRAWN),
        ((p.serial, s.action, s.by, s.at, s.dated_after, s.voided) for p in pieces for s in p.steps),
    )
    yield Tabulation(
        Text("Inspections"),
        (SERIAL, Text("Checklist"), Text("Conforms"), WHO, WHEN, NOTE, WITHDRAWN),
        ((p.serial, i.stage, i.passed, i.by, i.at, i.note, i.voided) for p in pieces for i in p.inspections),
    )
    yield Tabulation(
        Text("Measures"),
        (SERIAL, Text("Measure"), Text("Deviation (mm)"), VERDICT, WHO, WHEN, WITHDRAWN),
        ((p.serial, m.measure, m.deviation, m.status, m.by, m.at, m.voided) for p in pieces for m in p.measurements),
    )
    yield Tabulation(
        Text("Non-conformities"),
        (SERIAL, Text("Cause"), Text("What was found"), WHO, Text("Opened"), Text("Decision"), WHO, Text("Settled")),
        (
            (p.serial, n.cause, n.description, n.opened_by, n.opened_at, n.settlement, n.settled_by, n.settled_at)
            for p in pieces
            for n in p.non_conformities
        ),
    )


def _of_the_laboratory(tx: Transaction, pieces: Sequence[Piece]) -> Iterator[Tabulation]:
    lots = lots_of(tx, pieces)
    yield Tabulation(
        Text("Lots"),
        (LOT, Text("Mix"), "fck (MPa)", "fck,est (MPa)", VERDICT),
        (
            (lot.name, lot.mix and lot.mix.name, verdicts.class_of(lot), lot.estimate, verdicts.standing_of(lot)[1])
            for lot in lots
        ),
    )
    yield Tabulation(
        Text("Strength tests"),
        (LOT, Text("Test"), Text("Moulded on"), "MPa", WHO, WHEN, NOTE),
        (
            (lot.name, t.purpose, t.cast_on, result, t.by, t.at, flag_of(tx, t) or t.correction)
            for lot in lots
            for t in lot.tests
            for result in t.results
        ),
    )
    yield Tabulation(
        Text("Specimens"),
        (Text("Specimen"), LOT, Text("Sample"), Text("Age"), "MPa", WHO, WHEN, NOTE),
        (
            (s.id, lot.name, sample.number, s.age, s.strength, s.by, s.broken_at, flags_of(tx, s) or None)
            for lot in lots
            for sample in lot.samples
            for s in sample.specimens
        ),
    )
    yield Tabulation(
        Text("Curing and tensioning"),
        (SERIAL, Text("Bed"), VERDICT, WHO, WHEN, NOTE, WITHDRAWN),
        (
            (p.serial, title_of(r), r.status, r.by, r.at, flag_of(tx, r), r.withdrawn)
            for r, own in bed_records_of(tx, pieces).items()
            for p in own
        ),
    )
    yield Tabulation(
        Text("Materials"),
        (SERIAL, Text("Material"), Text("Supplier"), Text("Delivery##material"), Text("Certificate"), Text("Conforms")),
        (
            (p.serial, d.material, d.supplier, d.batch, d.certificate, d.accepted)
            for d, own in deliveries_in(tx, pieces).items()
            for p in own
        ),
    )


def _entries(tx: Transaction, pieces: Sequence[Piece]) -> Tabulation:
    return Tabulation(
        Text("Every entry"),
        (Text("Entry"), WHEN, Text("Recorded"), WHO, Text("What"), SERIAL),
        (
            (event.id, event.happened_at, event.recorded_at, event.actor, event.summary, piece.serial)
            for event, own in auditing.concerning(tx, auditing.events(tx, None), pieces).items()
            for piece in own
        ),
    )
