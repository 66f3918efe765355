"""The record of a hand-over, for both parties to sign."""

from datetime import date

from precast.calc.text import Text
from precast.plant.pieces import visible_pieces, with_record
from precast.plant.refusals import NotFound
from precast.plant.site.as_built import AsBuilt, as_it_stands
from precast.plant.site.handover import hand_overs_of
from precast.plant.transaction import Transaction
from precast.reports.pdf.cells import Badge
from precast.reports.pdf.document import Document
from precast.reports.pdf.tables import Column
from precast.reports.recorded import letterhead_of
from precast.reports.site.tables import SMALL, place_of
from precast.store.models.pieces import Piece
from precast.store.models.projects import Project
from precast.workflow import Action


def hand_over_record(tx: Transaction, project: Project, number: int | None = None) -> bytes:
    """They are numbered from 1 in each project. With no number, the latest."""
    rows = hand_overs_of(tx, project)
    number = len(rows) if number is None else number
    if not 0 < number <= len(rows):
        raise NotFound(Text("Project {project} has no such hand-over on record", project=project.name))
    row = rows[number - 1]
    theirs = set(row.piece_ids)
    query = with_record(visible_pieces(tx).filter_by(project_id=project.id).order_by(Piece.id))
    pieces = [piece for piece in tx.db.scalars(query) if piece.id in theirs]
    title = Text("Hand-over record {number}", number=number)
    document = Document(title, letterhead_of(tx, project), Text("Of the precast structure, under NBR 9062 11.2.2"))
    document.facts(
        [
            (Text("Client"), project.client),
            (Text("Site's address"), project.address),
            (Text("Handed over on"), tx.day_of(row.at)),
            (Text("Handed over by"), row.by),
            (Text("Received by"), row.received_by),
            (Text("Pieces"), len(pieces)),
            (Text("Pieces still to hand over"), row.outstanding),
        ]
    )
    document.paragraph(
        Text(
            "On that day each piece below was erected and accepted: its erection checklist was signed, its concrete "
            "was accepted at the design age, and no non-conformity held it."
        )
    )
    if row.note:
        document.paragraph(Text("Remarks: {note}", note=row.note))
    _add_non_conformities(document, tx, pieces)
    document.heading(Text("Pieces"))
    titles = (Text("Piece"), Text("Mark"), Text("Place"), Text("Erected"), Text("Accepted"))
    columns = [*(Column(each) for each in titles), Column(Text("Erection tolerances"), 1.4)]
    lines = (
        (
            piece.serial,
            piece.mark.name,
            place_of(piece),
            _day(tx, piece, Action.ERECT),
            _day(tx, piece, Action.ACCEPT),
            _verdict(as_it_stands(piece)),
        )
        for piece in pieces
    )
    document.table(columns, lines, SMALL)
    document.signatures(
        (Text("Erection engineer"), project.erection_engineer or ""), (Text("For the client"), row.received_by)
    )
    return document.to_bytes()


def _add_non_conformities(document: Document, tx: Transaction, pieces: list[Piece]) -> None:
    if found := [each for piece in pieces for each in piece.non_conformities if each.decision or each.is_open]:
        document.heading(Text("Non-conformities of these pieces"))
        columns = [
            Column(Text("Piece"), 1),
            Column(Text("Found on"), 1),
            Column(Text("What was found"), 3.5),
            Column(Text("Outcome"), 3.5),
        ]
        rows = (
            (each.piece.serial, tx.day_of(each.opened_at), each.description, each.settlement or Text("On hold"))
            for each in found
        )
        document.table(columns, rows, SMALL)


def _day(tx: Transaction, piece: Piece, action: Action) -> date | None:
    return next(
        (tx.day_of(step.at) for step in reversed(piece.steps) if step.action is action and not step.voided), None
    )


def _verdict(built: AsBuilt) -> object:
    if not built.readings:
        return Text("Not measured")
    return Badge(built.status, Text("Approved as it is")) if built.approved and built.status == "pass" else built.status
