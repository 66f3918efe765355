"""Dossiers, reports, labels, and the files that people attached."""

from io import BytesIO
from typing import Annotated

from flask import request
from pydantic import Field

from precast.calc.text import Text
from precast.plant.attachments import content_of
from precast.plant.auditing import AUDITORS
from precast.plant.files import File
from precast.plant.pieces import pieces_named
from precast.plant.projects import marks_of
from precast.plant.transaction import Transaction
from precast.reports.dossier.whole import lot_dossier, piece_dossier, project_dossier, write_export
from precast.reports.labels import labels
from precast.reports.recorded import calculation_of, sheets_of
from precast.store.models.files import Attachment
from precast.store.models.lots import Lot
from precast.store.models.projects import Project, ProjectMark

from ...access import EVERYONE, OFFICE
from ..inputs import Id, Serials
from ..resources import Download, Pdf, pdf
from ..routing import Area
from .marks import revision_numbered

routes = Area("Documents")


@routes.get("/files/{file_id}", *EVERYONE)
def download_file(tx: Transaction, file: Attachment) -> Download:
    """Download an attached file"""
    return File(file.name, content_of(tx, file))


@routes.get("/projects/{project_id}/dossier.pdf", *EVERYONE)
def print_project_dossier(tx: Transaction, project: Project) -> Pdf:
    """Print a project's conformity record"""
    return pdf(Text("Dossier"), project.name, project_dossier(tx, project))


@routes.get("/lots/{lot_id}/dossier.pdf", *OFFICE)
def print_lot_dossier(tx: Transaction, lot: Lot) -> Pdf:
    """Print a lot's conformity record"""
    return pdf(Text("Dossier"), lot.name, lot_dossier(tx, lot))


@routes.ask("/dossier.pdf", *EVERYONE)
def print_pieces_dossier(tx: Transaction, serials: Serials) -> Pdf:
    """Print some pieces' conformity record"""
    pieces = pieces_named(tx, serials)
    return pdf(Text("Dossier"), pieces[0].serial, piece_dossier(tx, pieces))


@routes.get("/projects/{project_id}/export.zip", *AUDITORS)
def download_export(tx: Transaction, project: Project) -> Download:
    """Download a project's record, in a form that an auditor can verify elsewhere"""
    write_export(tx, project, archive := BytesIO())
    return File(f"{project.name}.zip", archive.getvalue())


@routes.get("/projects/{project_id}/calculation.pdf", *OFFICE)
def print_project_calculation(tx: Transaction, project: Project) -> Pdf:
    """Print the calculation report of every mark"""
    revisions = [mark.revision for mark in marks_of(tx, project)]
    return pdf(Text("Calculation report"), project.name, calculation_of(tx, project, revisions))


@routes.get("/projects/{project_id}/sheets.pdf", *EVERYONE)
def print_project_sheets(tx: Transaction, project: Project) -> Pdf:
    """Print the sheet of every mark"""
    return pdf(Text("Piece sheets"), project.name, sheets_of(tx, project, [m.revision for m in marks_of(tx, project)]))


@routes.get("/marks/{mark_id}/calculation.pdf", *EVERYONE)
def print_mark_calculation(tx: Transaction, mark: ProjectMark, revision: Id | None = None) -> Pdf:
    """Print a mark's calculation report"""
    content = calculation_of(tx, mark.project, [revision_numbered(mark, revision)])
    return pdf(Text("Calculation report"), mark.name, content)


@routes.get("/marks/{mark_id}/sheet.pdf", *EVERYONE)
def print_mark_sheet(tx: Transaction, mark: ProjectMark, revision: Id | None = None) -> Pdf:
    """Print a mark's sheet"""
    return pdf(Text("Piece sheet"), mark.name, sheets_of(tx, mark.project, [revision_numbered(mark, revision)]))


@routes.ask("/labels.pdf", *EVERYONE)
def print_labels(
    tx: Transaction, serials: Serials, thermal: Annotated[bool, Field(description="One label a page.")] = False
) -> Pdf:
    """Print labels with QR codes"""
    address = tx.profile.address or request.url_root
    return pdf(Text("Labels"), "", labels(pieces_named(tx, serials), address, tx.profile.name, thermal=thermal))
