"""What an auditor looks for first: faults, corrections, late entries, and pieces with no gates behind them."""

from collections import defaultdict
from collections.abc import Mapping, Sequence

from precast.calc.checks import Status
from precast.calc.text import Text
from precast.language import show
from precast.plant.auditing import concerning, corrections, recorded_late
from precast.plant.transaction import Transaction
from precast.reports.dossier.cells import serials, signed
from precast.reports.pdf.cells import Badge
from precast.reports.pdf.document import Document
from precast.reports.pdf.tables import Column
from precast.store.models.events import Event
from precast.store.models.inspections import NonConformity
from precast.store.models.pieces import Piece


def add_to(document: Document, tx: Transaction, pieces: Sequence[Piece]) -> None:
    document.heading(Text("Non-conformities and exceptions"))
    _non_conformities(document, tx, [found for piece in pieces for found in piece.non_conformities])
    _out_of_order(document, tx, pieces)
    _entries(document, tx, Text("Recorded late"), concerning(tx, recorded_late(tx, None), pieces))
    _entries(document, tx, Text("Corrections"), concerning(tx, corrections(tx, None), pieces))
    if taken_over := [piece for piece in pieces if piece.taken_over]:
        document.heading(Text("Taken over"), level=2)
        document.paragraph(
            Text("These were cast before the record began, and no gate stands behind their earlier steps.")
        )
        names = (f"{p.serial} ({p.former_serial})" if p.former_serial else p.serial for p in taken_over)
        document.paragraph(", ".join(names))
    if superseded := [piece for piece in pieces if piece.superseded]:
        document.heading(Text("Cast before its design changed"), level=2)
        document.paragraph(Text("These await the engineer's decision: {serials}", serials=serials(superseded)))


def _non_conformities(document: Document, tx: Transaction, all_found: Sequence[NonConformity]) -> None:
    if not all_found:
        document.paragraph(Text("No non-conformity is on record."))
    alike = defaultdict(list)
    for found in all_found:
        alike[found.opened_at, str(found.description), found.settled_at, found.reinspected_at].append(found)
    document.table(
        [
            Column(Text("Pieces"), 3.8),
            Column(Text("What was found"), 6),
            Column(Text("Opened"), 2.4),
            Column(Text("Decision"), 5),
            Column(Text("Settled"), 2.6),
        ],
        (
            [
                serials([found.piece for found in same]),
                f"{show(same[0].cause)}\n{show(same[0].description)}",
                signed(tx, same[0].opened_by, same[0].opened_at),
                _outcome(tx, same[0]),
                signed(tx, same[0].settled_by, same[0].settled_at),
            ]
            for _, same in sorted(alike.items(), key=lambda entry: entry[0][:2])
        ),
    )


def _outcome(tx: Transaction, found: NonConformity) -> object:
    if found.is_open:
        return Badge(Status.FAIL, Text("On hold"))
    if found.awaits_reinspection:
        return Text("{decision}; not yet reinspected", decision=found.settlement)
    if found.reinspected_at:
        return Text("{decision}; reinspected on {day}", decision=found.settlement, day=tx.day_of(found.reinspected_at))
    return found.settlement


def _entries(document: Document, tx: Transaction, title: Text, found: Mapping[Event, Sequence[Piece]]) -> None:
    if found:
        document.heading(title, level=2)
        titles = Text("Entry"), Text("What"), Text("Pieces"), Text("When"), Text("Recorded")
        document.table(
            list(map(Column, titles, (1, 5, 3, 1.5, 1.7))),
            (
                [str(e.id), e.summary, serials(own), tx.day_of(e.happened_at), signed(tx, e.actor, e.recorded_at)]
                for e, own in found.items()
            ),
        )


def _out_of_order(document: Document, tx: Transaction, pieces: Sequence[Piece]) -> None:
    alike = defaultdict(list)
    for step in (step for piece in pieces for step in piece.steps if step.dated_after and not step.voided):
        alike[step.at, step.by, show(step.dated_after)].append(step.piece)
    if alike:
        document.heading(Text("Dates out of order"), level=2)
        document.table(
            [Column(Text("Pieces"), 3), Column(Text("What was found"), 6), Column(Text("Step"), 2)],
            ([serials(same), words, signed(tx, by, at)] for (at, by, words), same in alike.items()),
        )
