"""A change of design is a new revision: checked, stored with its figures, and to be released again."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass
from math import isfinite

from sqlalchemy import select

from precast.calc.checks import Check
from precast.calc.text import Text
from precast.design import results
from precast.design.assessment import assess
from precast.design.carrying import carried_by
from precast.design.mark import Mark
from precast.design.settings import DesignSettings
from precast.plant.transaction import Transaction
from precast.store.base import Json
from precast.store.models import figures
from precast.store.models.inspections import Inspection
from precast.store.models.pieces import Piece
from precast.store.models.projects import ProjectMark, Revision
from precast.workflow import ENDED, UNCAST, Stage, State

FIGURE_TABLES: dict[type, type[figures.RevisionRow]] = {
    results.ToleranceFigures: figures.Tolerance,
    results.InsertFigures: figures.LiftingInsert,
    results.ConnectionFigures: figures.Connection,
    results.PadFigures: figures.BearingPad,
    results.DeflectionFigures: figures.DeflectionLimit,
}


@dataclass(frozen=True)
class Draft:
    """A design that is to become a revision. `editor` is whoever changed its inputs, if not its designer's file."""

    design: Mark
    designer: str | None
    reason: Text
    editor: str | None = None


@dataclass(frozen=True)
class CheckedDraft:
    draft: Draft
    settings: DesignSettings
    carried: Sequence[Mark]
    assessment: results.Assessment

    def differs_from(self, stored: Revision) -> bool:
        return self.assessment.checks != assess(stored.design, stored.settings, stored.carried).checks


def check_drafts(
    drafts: Iterable[Draft], others: Collection[ProjectMark], settings: DesignSettings
) -> dict[str, CheckedDraft]:
    """Assesses the drafts, and drafts each of the project's `others` whose checks they change by bearing on it."""
    drafts = list(drafts)
    bearing = (mark.revision.design for mark in others if mark.revision.inputs.get("bearings"))
    carried = carried_by([*(draft.design for draft in drafts), *bearing])

    def checked(draft: Draft) -> CheckedDraft:
        on_it = carried.get(draft.design.name, [])
        return CheckedDraft(draft, settings, on_it, assess(draft.design, settings, on_it))

    found = {draft.design.name: checked(draft) for draft in drafts}
    for mark in others:
        stored = mark.revision
        if carried.get(mark.name, []) != stored.carried:
            support = checked(Draft(stored.design, stored.designer, Text("A mark that bears on it changed")))
            if support.differs_from(stored):
                found[mark.name] = support
    return found


def store_revisions(tx: Transaction, changes: Sequence[tuple[ProjectMark, CheckedDraft]]) -> list[Piece]:
    """Part of a use case. Gives the pieces that the changes reach."""
    revised = [mark for mark, _ in changes if mark.revision_number]
    rows: dict[type[figures.RevisionRow], list[Json]] = defaultdict(list)
    for mark, checked in changes:
        revision = mark.revision = tx.add(_next_revision(tx, mark, checked))
        mark.revision_number = revision.number
        rows[figures.StoredCheck] += (_check_row(revision.id, check) for check in checked.assessment.checks)
        for figure in checked.assessment.figures:
            rows[FIGURE_TABLES[type(figure)]].append(figure._asdict() | {"revision_id": revision.id})
    for table, table_rows in rows.items():
        tx.journal.insert_many(table, table_rows)
    return _move_to_current_revision(tx, revised)


def checks_of(tx: Transaction, revision: Revision) -> Sequence[figures.StoredCheck]:
    table = figures.StoredCheck
    return tx.db.scalars(select(table).filter_by(revision_id=revision.id).order_by(table.id)).all()


def _next_revision(tx: Transaction, mark: ProjectMark, checked: CheckedDraft) -> Revision:
    draft, assessment = checked.draft, checked.assessment
    earlier_hands = mark.revision.designers if mark.revision_number else []
    return Revision(
        mark=mark,
        number=mark.revision_number + 1,
        kind=draft.design.kind,
        inputs=draft.design.to_json(),
        settings_inputs=checked.settings.to_json(),
        carried_inputs=[design.to_json() for design in checked.carried],
        editions=list(assessment.editions),
        status=assessment.status,
        utilisation=max(filter(None, (_finite(check.effort) for check in assessment.checks)), default=None),
        volume=assessment.volume,
        weight=assessment.weight,
        designer=draft.designer,
        designers=list(dict.fromkeys(filter(None, [*earlier_hands, draft.designer, draft.editor]))),
        reason=draft.reason,
        created_by=tx.actor.name,
        created_at=tx.at,
    )


def _check_row(revision_id: int, check: Check) -> Json:
    criterion = check.criterion
    return {
        "revision_id": revision_id,
        "key": criterion.id,
        "title": check.title,
        "clause": criterion.clause,
        "phase": check.phase,
        "status": check.status,
        "demand": _finite(check.demand),
        "limit": _finite(check.limit),
        "unit": criterion.unit.key,
        "utilisation": _finite(check.utilisation),
        "detailing": criterion.detailing,
        "missing": list(check.missing) or None,
        "advice": check.advice,
    }


def _finite(figure: float | None) -> float | None:
    return figure if figure is not None and isfinite(figure) else None


def _move_to_current_revision(tx: Transaction, marks: Sequence[ProjectMark]) -> list[Piece]:
    """Pieces not yet cast lose their release and their signatures. The others go to the engineer."""
    if not marks:
        return []
    theirs = Piece.mark_id.in_([mark.id for mark in marks])
    signatures = select(Inspection).join(Piece).where(theirs, Piece.state.in_(UNCAST))
    for signature in tx.db.scalars(signatures.where(Inspection.stage.in_((Stage.REINFORCEMENT, Stage.MOULD)))):
        signature.voided = True
    pieces = list(tx.db.scalars(select(Piece).where(theirs, Piece.state.not_in(ENDED))))
    for piece in pieces:
        if piece.state in UNCAST:
            piece.revision, piece.state = piece.mark.revision, State.DESIGNED
        else:
            piece.superseded = True
    return pieces
