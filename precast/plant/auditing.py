"""What an auditor asks: whether the record is whole, and what in it is out of the ordinary."""

from collections import defaultdict
from collections.abc import Callable, Sequence
from typing import IO, Any

from sqlalchemy import ColumnElement, Select, func, select, true
from sqlalchemy.orm import InstrumentedAttribute, contains_eager, selectinload

from precast.plant.transaction import Transaction
from precast.store import audit, journal
from precast.store.archive import verify_archive
from precast.store.chain import Checkpoint
from precast.store.models.events import RECORDED_LATE, Event, EventPiece
from precast.store.models.inspections import NonConformity
from precast.store.models.pieces import Piece, Step
from precast.store.models.projects import Project, ProjectMark, Revision
from precast.workflow import Decision, Question, Role

AUDITORS = (Role.AUDITOR, Role.ENGINEER, Role.INSPECTOR, Role.ADMIN)
SIGNATURES = (
    "mark.released", "piece.inspected", "piece.settled", "piece.kept", "piece.accepted", "piece.taken_over",
    "lot.tested", "lot.cored", "lot.reassessed", "delivery.inspected", "site.foundations_accepted", "site.handed_over",
)  # fmt: skip


def verify(tx: Transaction, checkpoint: str | None = None) -> audit.Audit:
    """`checkpoint` is as a dossier printed it."""
    tx.require(*AUDITORS)
    return audit.verify(tx.db.connection(), Checkpoint.read(checkpoint) if checkpoint else None)


def verify_export(export: IO[bytes], checkpoint: str | None = None) -> audit.Audit:
    return verify_archive(export, Checkpoint.read(checkpoint) if checkpoint else None)


def event_json(event: Event) -> dict[str, object]:
    return {
        "id": event.id,
        "kind": event.kind,
        "summary": str(event.summary),
        "details": event.details,
        "actor": event.actor,
        "channel": event.channel.value,
        "happened_at": event.happened_at.isoformat(),
        "recorded_at": event.recorded_at.isoformat(),
        "project_id": event.project_id,
        "corrects": event.corrects_id,
        "hash": event.hash,
    }


def checkpoint_of(tx: Transaction) -> Checkpoint:
    return journal.checkpoint(tx.db)


def non_conformities(tx: Transaction, project: Project | None) -> Select[NonConformity]:
    query = select(NonConformity).join(Piece).options(contains_eager(NonConformity.piece).selectinload(Piece.mark))
    return query.where(_of(tx, project, Piece.project_id)).order_by(NonConformity.id.desc())


def concessions(tx: Transaction, project: Project | None) -> Select[NonConformity]:
    return non_conformities(tx, project).where(NonConformity.decision == Decision.USE)


def verified_elsewhere(tx: Transaction, project: Project | None) -> Select[Revision]:
    query = (
        select(Revision).join(Revision.mark).options(contains_eager(Revision.mark).selectinload(ProjectMark.project))
    )
    on_a_document = Revision.verified_elsewhere.is_not(None) | Revision.approval.is_not(None)
    return query.where(on_a_document, _of(tx, project, ProjectMark.project_id)).order_by(Revision.id.desc())


def steps_out_of_order(tx: Transaction, project: Project | None) -> Select[Step]:
    query = select(Step).join(Piece).options(contains_eager(Step.piece).selectinload(Piece.mark))
    flagged = Step.dated_after.is_not(None) & ~Step.voided
    return query.where(flagged, _of(tx, project, Piece.project_id)).order_by(Step.id.desc())


def taken_over(tx: Transaction, project: Project | None) -> Select[Piece]:
    query = select(Piece).where(Piece.taken_over, _of(tx, project, Piece.project_id))
    return query.options(selectinload(Piece.mark)).order_by(Piece.id)


def events(tx: Transaction, project: Project | None, actor: str = "") -> Select[Event]:
    """An entry that spans projects, such as a lot's test, belongs to each whose pieces it concerns."""
    theirs = select(EventPiece.event_id).join(Piece).where(_of(tx, project, Piece.project_id))
    query = select(Event).order_by(Event.id.desc())
    if project or tx.actor.project_ids is not None:
        query = query.where(_of(tx, project, Event.project_id) | (Event.project_id.is_(None) & Event.id.in_(theirs)))
    return query.filter_by(actor=actor) if actor else query


def signatures(tx: Transaction, project: Project | None, actor: str = "") -> Select[Event]:
    unindexed = Event.kind + ""  # they are so common that reading back from the newest beats sorting them all
    return events(tx, project, actor).where(unindexed.in_(SIGNATURES))


def recorded_late(tx: Transaction, project: Project | None, actor: str = "") -> Select[Event]:
    return events(tx, project, actor).where(RECORDED_LATE[tx.db.connection().dialect.name])


def corrections(tx: Transaction, project: Project | None, actor: str = "") -> Select[Event]:
    return events(tx, project, actor).where(Event.corrects_id.is_not(None))


def concerning(tx: Transaction, query: Select[Event], pieces: Sequence[Piece]) -> dict[Event, list[Piece]]:
    """The query's events that concern any of these pieces, oldest first, each with those pieces."""
    by_id, own = {piece.id: piece for piece in pieces}, defaultdict(list)
    near = EventPiece.piece_id.between(min(by_id, default=0), max(by_id, default=0))
    links = query.with_only_columns(Event.id, EventPiece.piece_id).join(EventPiece, EventPiece.event_id == Event.id)
    for event_id, piece_id in tx.db.execute(links.where(near).order_by(EventPiece.piece_id)):
        if piece_id in by_id:
            own[event_id].append(by_id[piece_id])
    found = tx.db.scalars(query.where(Event.id.in_(select(EventPiece.event_id).where(near)))).all()
    return {event: own[event.id] for event in reversed(found) if event.id in own}


def actors(tx: Transaction) -> Sequence[str]:
    """Steps from each name to the next, where DISTINCT would read every event."""
    names = select(func.min(Event.actor).label("name")).cte("names", recursive=True)
    following = select(func.min(Event.actor)).where(Event.actor > names.c.name).scalar_subquery()
    names = names.union_all(select(following).where(names.c.name.is_not(None)))
    return tx.db.scalars(select(names.c.name).where(names.c.name.is_not(None))).all()


def pieces_concerned(tx: Transaction, event_ids: list[int]) -> dict[int, tuple[int, str]]:
    """For each event, how many pieces it concerns, and the first of their serials."""
    query = select(EventPiece.event_id, func.count(), func.min(Piece.serial)).join(Piece)
    found = tx.db.execute(query.where(EventPiece.event_id.in_(event_ids)).group_by(EventPiece.event_id))
    return {event_id: (count, first) for event_id, count, first in found}


def asking(tx: Transaction, question: Question, project: Project | None, actor: str = "") -> Select[Any]:
    """`actor` narrows the questions that are about entries."""
    tx.require(*AUDITORS)
    return ABOUT_ENTRIES[question](tx, project, actor) if question in ABOUT_ENTRIES else _OTHERS[question](tx, project)


ABOUT_ENTRIES = {
    Question.SIGNATURES: signatures,
    Question.LATE: recorded_late,
    Question.CORRECTIONS: corrections,
    Question.EVENTS: events,
}
_OTHERS: dict[Question, Callable[[Transaction, Project | None], Select[Any]]] = {
    Question.CONCESSIONS: concessions,
    Question.ELSEWHERE: verified_elsewhere,
    Question.OUT_OF_ORDER: steps_out_of_order,
    Question.TAKEN_OVER: taken_over,
}


def _of(
    tx: Transaction, project: Project | None, project_id: InstrumentedAttribute[int] | InstrumentedAttribute[int | None]
) -> ColumnElement[bool]:
    return tx.visible(project_id) & (project_id == project.id if project else true())
