"""All that a phone has to know of a project to work with no signal, in the reader's language."""

from collections.abc import Iterable, Sequence

from flask import url_for

from precast.calc.checks import Status
from precast.calc.units import GRAVITY, TONNE, M, Quantity
from precast.codes.nbr9062.fabrication_tolerances import Limits
from precast.design.limits import Allowance, Sizes
from precast.design.mark import Kind
from precast.design.measures import Gauge, Measure, gauges_of
from precast.design.readings import AXES, LEVELS
from precast.language import show
from precast.plant import steps
from precast.plant.checklist_items import items_of
from precast.plant.checklists import signature_of, signers
from precast.plant.erection.order import lifts_of
from precast.plant.gates import CONDITIONS, gate
from precast.plant.measuring import MEASURERS, is_approved
from precast.plant.pieces import PieceFilter, matching, with_record
from precast.plant.projects import projects_under_way
from precast.plant.refusals import Lack
from precast.plant.site.as_built import as_it_stands, with_readings
from precast.plant.site.building import positions_of
from precast.plant.site.foundations import ACCEPTERS
from precast.plant.site.gates import Groundwork, groundwork_of, ready_beneath
from precast.plant.site.log import DIARISTS
from precast.plant.site.receiving import trucks_of
from precast.plant.transaction import Transaction
from precast.reports.site.wording import outcome, signed
from precast.store.models.pieces import Piece
from precast.store.models.projects import Position, Project, Revision
from precast.workflow import JOURNEY, STANDING, Action, Stage, State

Json = dict[str, object]
SITE_STEPS = (Action.RECEIVE, Action.ERECT, Action.ACCEPT)
ON_THEIR_WAY = (State.SHIPPED, State.RECEIVED)
AT_WORK = (*ON_THEIR_WAY, State.ERECTED)


def snapshot(tx: Transaction, project: Project) -> Json:
    positions, pieces = positions_of(tx, project.id), _pieces(tx, project)
    one_of_each = {piece.revision: piece for piece in pieces}
    groundwork = groundwork_of(tx, project.id)
    coming = {piece.mark_id for piece in pieces if piece.state in ON_THEIR_WAY}
    taken = {piece.position_id for piece in pieces if piece.state in STANDING}
    turns = {lift.position_id: lift.number for lift in lifts_of(tx, project.id)}
    roles = {action.value: steps.ROLES[action] for action in SITE_STEPS}
    roles |= {"measure": MEASURERS, "checklist": signers(Stage.ERECTION), "approve": ACCEPTERS, "note": DIARISTS}
    return {
        "id": project.id,
        "name": project.name,
        "building": url_for("building.show", project_id=project.id),
        "user": tx.actor.name,
        "may": [name for name, needed in roles.items() if tx.may(*needed)],
        "projects": [{"id": each.id, "name": each.name} for each in projects_under_way(tx, [project.id])],
        "designs": {revision.id: _design(tx, project, revision, piece) for revision, piece in one_of_each.items()},
        "pieces": [_piece(tx, piece) for piece in pieces],
        "places": [
            _place(each, groundwork, each.mark_id in coming and each.id not in taken) | {"lift": turns.get(each.id)}
            for each in positions
        ],
        "trucks": [
            {"name": show(name), "papers": [*map(show, papers)], "serials": [piece.serial for piece in load]}
            for name, papers, load in trucks_of(tx, pieces)
        ],
        "foundation": {
            "position": _limits(project, Measure.FOOTING_POSITION),
            "level": _limits(project, Measure.LEVEL),
        },
    }


def _pieces(tx: Transaction, project: Project) -> list[Piece]:
    """Most are still at the plant or already accepted, so only the others come with their whole record."""
    live = matching(tx, PieceFilter(project))
    at_work = Piece.state.in_(AT_WORK) | Piece.on_hold
    queries = (
        with_record(live.where(at_work)),
        with_readings(live.where(~at_work, Piece.state == State.ACCEPTED)),
        live.where(~at_work, Piece.state != State.ACCEPTED),
    )
    return sorted((piece for query in queries for piece in tx.db.scalars(query)), key=lambda piece: piece.id)


def _design(tx: Transaction, project: Project, revision: Revision, piece: Piece) -> Json:
    gauges = gauges_of(
        revision.design, erection=True, tightened=project.tolerances, structure_length=project.structure_length
    )
    length = revision.design.length_mm
    facts = [
        revision.kind,
        length and Quantity(length, M),
        revision.weight and Quantity(round(revision.weight / GRAVITY, -1), TONNE),
    ]
    return {
        "mark": piece.mark.name,
        "mark_id": piece.mark_id,
        "facts": [show(fact) for fact in facts if fact],
        "length": length,
        "gauges": [*map(_gauge, gauges)],
        "checklist": [[key, show(words)] for key, words in items_of(tx, Stage.ERECTION, [piece]).items()],
    }


def _gauge(gauge: Gauge) -> Json:
    measure = gauge.measure
    return {
        "measure": measure.value,
        "title": show(measure),
        "axes": AXES.get(measure, ("z" if measure in LEVELS else None,)),
        "limits": gauge.limits,
        "per_mm": gauge.per_mm,
    }


def _limits(project: Project, measure: Measure) -> Limits | None:
    own = project.tolerances.get(measure)
    return Allowance.of(measure, Sizes()).narrowed(Limits(*own) if own else None).limits


def _piece(tx: Transaction, piece: Piece) -> Json:
    holds = [found for found in piece.non_conformities if found.is_open] if piece.on_hold else []
    readings = as_it_stands(piece).readings if piece.state in (*AT_WORK, State.ACCEPTED) else []
    return {
        "serial": piece.serial,
        "design": piece.revision_id,
        "state": piece.state.value,
        "place": piece.position_id,
        "holds": [{"text": show(found.description), "measure": found.measure} for found in holds],
        "lacks": _lacks(tx, piece),
        "signed": piece.state in AT_WORK and bool(signature_of(piece, Stage.ERECTION)),
        "readings": [
            {
                "measure": row.measure.value,
                "title": show(row.reading.title),
                "figure": signed(row.deviation),
                "status": (Status.UNVERIFIED if is_approved(row) else row.status).value,
                "advice": show(outcome(row, standing=True) or ""),
            }
            for row in sorted(readings, key=lambda row: row.status is Status.PASS)
        ],
    }


def _lacks(tx: Transaction, piece: Piece) -> dict[str, Sequence[str]]:
    """For the steps ahead, since a phone may take several unheard. It follows holds, checklists and places itself."""
    if piece.state not in AT_WORK:
        return {}
    ahead = [action for action in SITE_STEPS if JOURNEY.index(action.before) >= JOURNEY.index(piece.state)]
    repaired = any(found.awaits_reinspection for found in piece.non_conformities)
    unchecked = gate(tx, piece, Action.ERECT) if repaired else []
    always = _said(lack for lack in unchecked if lack.where and lack.where.kind in ("measure", "checklist"))
    return {
        action.value: always
        + _said(
            lack
            for condition in CONDITIONS.get(action, ())
            if condition is not ready_beneath or not piece.position
            for lack in condition(tx, piece)
        )
        for action in ahead
    }


def _place(position: Position, groundwork: Groundwork, awaited: bool) -> Json:
    foundation = groundwork.foundations.get(position.id)
    lacks = list(groundwork.lacks_at(position)) if awaited else []
    return {
        "id": position.id,
        "name": position.name,
        "storey": position.storey,
        "mark_id": position.mark_id,
        "column": position.mark.revision.kind is Kind.COLUMN,
        "foundation": foundation and ("accepted" if foundation.accepted_at else foundation.status.value),
        "surveyed": foundation and [foundation.dx, foundation.dy, foundation.dz, foundation.embedment],
        "lacks": [{"text": show(lack.what), "kind": lack.where and lack.where.kind} for lack in lacks],
    }


def _said(lacks: Iterable[Lack]) -> list[str]:
    return [show(lack.what) for lack in lacks]
