"""The answers to an auditor's questions, all in one shape: which pieces, what, who and when."""

from collections import defaultdict
from datetime import datetime
from typing import NamedTuple

from sqlalchemy import select

from precast.calc.text import Text
from precast.plant.auditing import ABOUT_ENTRIES, asking
from precast.plant.transaction import Transaction
from precast.store.models.events import Event, EventPiece
from precast.store.models.inspections import NonConformity
from precast.store.models.pieces import Piece, Step
from precast.store.models.projects import Project, Revision
from precast.workflow import Question, State


class Answer(NamedTuple):
    serials: list[str]
    what: Text
    by: str | None
    at: datetime | None


def answers_to(tx: Transaction, question: Question, project: Project | None) -> list[Answer]:
    query = asking(tx, question, project)
    serials = defaultdict(list)
    if question in ABOUT_ENTRIES or question is Question.ELSEWHERE:
        of_entries = select(EventPiece.event_id, Piece.serial).join(Piece)
        of_revisions = select(Piece.revision_id, Piece.serial).where(Piece.state != State.WITHDRAWN)
        links = of_entries if question in ABOUT_ENTRIES else of_revisions
        theirs = [tx.visible(Piece.project_id), *([Piece.project_id == project.id] if project else [])]
        for row_id, serial in tx.db.execute(links.where(*theirs).order_by(Piece.id)):
            serials[row_id].append(serial)
    return [_answer(row, serials[row.id]) for row in tx.db.scalars(query)]


def _answer(row: Event | Revision | NonConformity | Step | Piece, serials: list[str]) -> Answer:
    both = Text("{where}: {cause}")
    match row:
        case Event():
            return Answer(serials, row.summary, row.actor, row.happened_at)
        case Revision():
            name = Text("{mark} rev. {number}", mark=row.mark.name, number=row.number)
            documents = [each for each in (row.verified_elsewhere, row.approval) if each]
            return Answer(serials, both.given(where=name, cause=documents), row.released_by, row.released_at)
        case NonConformity():
            what = both.given(where=row.description, cause=row.settlement)
            return Answer([row.piece.serial], what, row.settled_by, row.settled_at)
        case Step():
            return Answer([row.piece.serial], row.dated_after or Text(row.action.label), row.by, row.at)
        case Piece():
            return Answer([row.serial], both.given(where=row.mark.name, cause=row.state), None, None)
