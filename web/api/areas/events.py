"""The record itself: the feed that another system follows, and what an auditor asks of it."""

from collections import defaultdict
from collections.abc import Sequence
from datetime import datetime
from functools import partial
from typing import Annotated, Any, Literal

from pydantic import Field
from sqlalchemy import Select, select

from precast.calc.checks import Status
from precast.calc.errors import BadInput, Problem
from precast.calc.text import Text
from precast.plant import auditing
from precast.plant.auditing import AUDITORS
from precast.plant.pieces import history_of, with_design
from precast.plant.transaction import GREATEST_ID, Transaction
from precast.store.models.events import Channel, Event, EventPiece
from precast.store.models.pieces import Piece
from precast.store.models.projects import Project
from precast.workflow import Question

from ...access import EVERYONE, OFFICE
from ..inputs import Id, Name, Names, Remark
from ..listing import LARGEST_PAGE, Listing
from ..resources import Of, Resource
from ..routing import Area
from .inspections import NonConformityItem
from .marks import RevisionItem
from .pieces import PieceItem, StepItem

routes = Area("Events and audit")


class EventItem(Resource):
    id: int
    kind: Annotated[str, Field(description="Such as `piece.cast`, `mark.released` or `lot.tested`.")]
    summary: str
    details: dict[str, Any]
    serials: Annotated[list[str], Field(description="The pieces that it concerns.")]
    actor: str
    channel: Channel
    happened_at: datetime
    recorded_at: datetime
    project_id: int | None
    corrects: Annotated[int | None, Of("corrects_id"), Field(description="The event that this one puts right.")]
    hash: str


class Feed(Resource):
    items: list[EventItem]
    cursor: Annotated[int, Field(description="Send it as `after` next time, even if there were no items.")]
    more: Annotated[bool, Field(description="Whether more are waiting now.")]


class AuditResult(Resource):
    status: Status
    events: Annotated[int, Of("checkpoint.events")]
    checkpoint: Annotated[str, Of(lambda audit: str(audit.checkpoint))]
    findings: list[str]


def with_serials(tx: Transaction, events: Sequence[Event]) -> list[EventItem]:
    links = select(EventPiece.event_id, Piece.serial).join(Piece).where(tx.visible(Piece.project_id))
    serials = defaultdict(list)
    for event_id, serial in tx.db.execute(
        links.where(EventPiece.event_id.in_([e.id for e in events])).order_by(Piece.id)
    ):
        serials[event_id].append(serial)
    return [EventItem.of(event, serials=serials[event.id]) for event in events]


def _asking(tx: Transaction, question: Question, project_id: int | None, actor: str = "") -> Select[Any]:
    return auditing.asking(tx, question, tx.get(Project, project_id) if project_id else None, actor)


@routes.get("/feed", *OFFICE)
def follow_events(
    tx: Transaction,
    after: Annotated[int, Field(ge=0, le=GREATEST_ID, description="The cursor of the last answer.")] = 0,
    limit: Annotated[int, Field(ge=1, le=LARGEST_PAGE)] = 100,
    kinds: Annotated[Names, Field(max_length=100)] = (),
    project_id: Id | None = None,
) -> Feed:
    """Follow the events, oldest first

    Events are numbered in the order in which they were committed, so following the cursor misses and repeats none.
    """
    last = auditing.checkpoint_of(tx).events
    if after > last:
        raise BadInput(Problem(Text("is past the last event, {last}: was a backup restored?", last=str(last)), "after"))
    query = auditing.events(tx, tx.get(Project, project_id) if project_id else None).where(Event.id > after)
    query = query.where(Event.kind.in_(kinds)) if kinds else query
    found = tx.db.scalars(query.order_by(None).order_by(Event.id).limit(limit + 1)).all()
    more = len(found) > limit
    cursor = found[limit - 1].id if more else last
    return Feed(items=with_serials(tx, found[:limit]), cursor=cursor, more=more)


@routes.get("/events", *AUDITORS)
def list_events(
    tx: Transaction,
    project_id: Id | None = None,
    actor: Name = "",
    only: Literal["signatures", "late", "corrections"] | None = None,
) -> Listing[EventItem]:
    """List the events, newest first"""
    return Listing(_asking(tx, Question(only or Question.EVENTS), project_id, actor), partial(with_serials, tx))


@routes.get("/pieces/{serial}/events", *EVERYONE)
def list_piece_events(tx: Transaction, piece: Piece) -> Listing[EventItem]:
    """List a piece's history, oldest first"""
    return Listing(history_of(tx, piece), partial(with_serials, tx))


@routes.get("/audit/verification", *AUDITORS)
def verify_record(
    tx: Transaction, checkpoint: Annotated[Remark | None, Field(description="As a dossier prints it.")] = None
) -> AuditResult:
    """Prove that the record is whole and unaltered"""
    return AuditResult.of(auditing.verify(tx, checkpoint))


@routes.get("/audit/concessions", *AUDITORS)
def list_concessions(tx: Transaction, project_id: Id | None = None) -> Listing[NonConformityItem]:
    """List the faults that were used as they are"""
    return Listing(_asking(tx, Question.CONCESSIONS, project_id))


@routes.get("/audit/verified-elsewhere", *AUDITORS)
def list_verified_elsewhere(tx: Transaction, project_id: Id | None = None) -> Listing[RevisionItem]:
    """List the revisions that were released on another's document"""
    return Listing(_asking(tx, Question.ELSEWHERE, project_id))


@routes.get("/audit/steps-out-of-order", *AUDITORS)
def list_steps_out_of_order(tx: Transaction, project_id: Id | None = None) -> Listing[StepItem]:
    """List the steps that are dated before a record that allowed them"""
    return Listing(_asking(tx, Question.OUT_OF_ORDER, project_id))


@routes.get("/audit/taken-over", *AUDITORS)
def list_taken_over(tx: Transaction, project_id: Id | None = None) -> Listing[PieceItem]:
    """List the pieces that were cast with no gates behind them"""
    return Listing(with_design(_asking(tx, Question.TAKEN_OVER, project_id)))
