"""The dossier of a project, a lot or some pieces, and the export that carries it with its evidence."""

from collections.abc import Sequence
from typing import IO

from precast.calc.text import Text
from precast.plant.auditing import checkpoint_of
from precast.plant.pieces import PieceFilter, matching, with_record
from precast.plant.transaction import Transaction
from precast.reports.dossier import design, evidence, exceptions, laboratory, register, site, summary
from precast.reports.dossier.spreadsheets import record_workbook
from precast.reports.loads import dossier as loads
from precast.reports.pdf.document import Document
from precast.reports.recorded import letterhead_of
from precast.store.archive import write_archive
from precast.store.models.lots import Lot
from precast.store.models.pieces import Piece
from precast.store.models.projects import Project

PARTS = (
    exceptions.add_to,
    design.add_to,
    laboratory.add_to,
    register.add_to,
    loads.add_to,
    site.add_to,
    evidence.add_to,
)


def project_dossier(tx: Transaction, project: Project) -> bytes:
    return dossier(tx, _pieces_of(tx, project), Text("Project {name}", name=project.name), project)


def lot_dossier(tx: Transaction, lot: Lot) -> bytes:
    pieces = tx.db.scalars(with_record(matching(tx, PieceFilter()).where(Piece.lot_id == lot.id))).all()
    return dossier(tx, pieces, Text("Lot {name}", name=lot.name))


def piece_dossier(tx: Transaction, pieces: Sequence[Piece]) -> bytes:
    subject = Text("Piece {serial}|{count} pieces, from {serial}", count=len(pieces), serial=pieces[0].serial)
    return dossier(tx, pieces, subject)


def dossier(tx: Transaction, pieces: Sequence[Piece], subject: Text, project: Project | None = None) -> bytes:
    """`pieces` are loaded `with_record`."""
    projects = {piece.project for piece in pieces}
    letterhead = letterhead_of(tx, project or (projects.pop() if len(projects) == 1 else None))
    checkpoint = checkpoint_of(tx)
    footnote = Text("Checkpoint {checkpoint}", checkpoint=str(checkpoint))
    document = Document(Text("Conformity dossier"), letterhead, subject, footnote=footnote)
    summary.add_to(document, tx, pieces)
    document.heading(Text("Contents"), level=3)
    document.contents()
    for add_part in PARTS:
        add_part(document, tx, pieces)
    summary.add_proof(document, checkpoint)
    document.signatures()
    return document.to_bytes()


def write_export(tx: Transaction, project: Project, target: IO[bytes]) -> None:
    pieces = _pieces_of(tx, project)
    documents = {
        "dossier.pdf": dossier(tx, pieces, Text("Project {name}", name=project.name), project),
        "record.xlsx": record_workbook(tx, pieces),
    }
    write_archive(tx.db.connection(), project.id, documents, target)


def _pieces_of(tx: Transaction, project: Project) -> Sequence[Piece]:
    return tx.db.scalars(with_record(matching(tx, PieceFilter(project)))).all()
