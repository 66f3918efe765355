"""Documents of stored revisions, under the plant's own letterhead."""

from collections.abc import Sequence
from inspect import signature

from sqlalchemy import select

from precast.calc.text import Text
from precast.design.results import Figures
from precast.plant.revisions import FIGURE_TABLES
from precast.plant.settings import design_settings, logo_of
from precast.plant.transaction import Transaction
from precast.reports.calculation import calculation_report
from precast.reports.letterhead import Letterhead
from precast.reports.piece_sheet import piece_sheet
from precast.reports.subject import Subject
from precast.store.models.projects import Project, Revision


def letterhead_of(tx: Transaction, project: Project | None = None) -> Letterhead:
    """A project's own engineer comes with their own CREA number; otherwise the plant's signs."""
    plant = tx.profile
    signer = project if project and project.engineer else plant
    art = (project.art if project else None) or signer.art
    return Letterhead(plant.name, logo_of(tx), signer.engineer, signer.crea, art, project.name if project else None)


def subject_of(tx: Transaction, revision: Revision) -> Subject:
    mark = revision.mark
    changes = [
        Text(
            "{number}. {reason} ({name}, {day})",
            number=each.number,
            reason=each.reason,
            name=each.created_by,
            day=tx.day_of(each.created_at),
        )
        for each in mark.revisions[: revision.number]
    ]
    return Subject(
        revision.design,
        mark.quantity,
        revision.carried,
        revision.number,
        revision.designer,
        revision.settings,
        revision.status,
        _release(tx, revision),
        changes,
    )


def figures_of(tx: Transaction, revision: Revision) -> list[Figures]:
    """As they were stored."""
    return [
        kind(*(getattr(row, field) for field in signature(kind).parameters))
        for kind, table in FIGURE_TABLES.items()
        for row in tx.db.scalars(select(table).filter_by(revision_id=revision.id).order_by(table.id))
    ]


def calculation_of(tx: Transaction, project: Project, revisions: Sequence[Revision]) -> bytes:
    subjects = [subject_of(tx, revision) for revision in revisions]
    return calculation_report(subjects, design_settings(tx, project), letterhead_of(tx, project))


def sheets_of(tx: Transaction, project: Project, revisions: Sequence[Revision]) -> bytes:
    subjects = [subject_of(tx, revision) for revision in revisions]
    return piece_sheet(subjects, design_settings(tx, project), letterhead_of(tx, project))


def _release(tx: Transaction, revision: Revision) -> Text | None:
    if revision.released_at is None:
        return None
    words = Text("Released by {name} on {day}", name=revision.released_by, day=tx.day_of(revision.released_at))
    if document := revision.verified_elsewhere:
        words = Text("{released}, verified elsewhere: {document}", released=words, document=document)
    if document := revision.approval:
        words = Text("{released}, on the design office's approval: {document}", released=words, document=document)
    return words
