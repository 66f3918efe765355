"""A project's adopted plan, and what can be told of it without checking it again."""

from collections import Counter
from hashlib import sha256
from typing import Any

from sqlalchemy import BigInteger, Select, String, cast, func, select

from precast.planning.erection.plans import Plan
from precast.plant.erection.order import lifts_of
from precast.plant.transaction import Transaction
from precast.store.models.erection import ErectionPlan, ErectionSetup, PlannedLift, StoredCrane, SupportEdit
from precast.store.models.pieces import Piece
from precast.store.models.production import CalendarDay
from precast.store.models.projects import Position, Project, ProjectMark, Setting
from precast.store.models.site import StoredSiteRules
from precast.workflow import JOURNEY, STANDING

TO_ERECT = tuple(state for state in JOURNEY if state not in STANDING)


def adopted_plan(tx: Transaction, project_id: int) -> ErectionPlan | None:
    return tx.db.scalar(select(ErectionPlan).filter_by(project_id=project_id))


def plan_of(tx: Transaction, adopted: ErectionPlan) -> Plan:
    lifts = [
        {key: getattr(row, key) for key in ("day", "stage", "station", "braced", "propped", "threaded")}
        | {"place": row.position_id, "boom_mm": row.boom}
        for row in lifts_of(tx, adopted.project_id)
    ]
    return Plan.read(adopted.outline | {"lifts": lifts})


def lift_of(tx: Transaction, piece: Piece) -> PlannedLift | None:
    return tx.db.scalar(select(PlannedLift).filter_by(position_id=piece.position_id or 0))


def plans_under_way(tx: Transaction) -> list[tuple[Project, ErectionPlan]]:
    """Of the projects that have pieces left to erect."""
    unerected = select(Piece.project_id).where(Piece.state.in_(TO_ERECT))
    query = select(Project, ErectionPlan).join(ErectionPlan).where(Project.id.in_(unerected), tx.visible(Project.id))
    return [(project, adopted) for project, adopted in tx.db.execute(query.order_by(Project.name))]


def lifts_awaited(tx: Transaction) -> Counter[tuple[int, bool]]:
    """How many lifts are due and not made, by project's id and by whether their day has gone by."""
    query = select(PlannedLift.project_id, PlannedLift.day).join(Piece, Piece.position_id == PlannedLift.position_id)
    due = tx.db.execute(query.where(Piece.state.in_(TO_ERECT), PlannedLift.day <= tx.today))
    return Counter((project_id, day < tx.today) for project_id, day in due)


def basis_of(tx: Transaction, project: Project) -> str:
    """Changes whenever something that a plan was checked against does."""
    own = (
        (ProjectMark.revision_number,),
        (ErectionSetup.inputs, ErectionSetup.crane_ids),
        (SupportEdit.position_id, SupportEdit.support_id, SupportEdit.bears),
        (StoredSiteRules.inputs,),
    )
    queries = [
        _summed_places(project),
        *(select(*columns).filter_by(project_id=project.id).order_by(columns[0].class_.id) for columns in own),
        select(StoredCrane.inputs).order_by(StoredCrane.id),
        select(CalendarDay.day, CalendarDay.worked).order_by(CalendarDay.day),
        select(Setting.value).filter_by(key="production"),
    ]
    return sha256(repr([[tuple(row) for row in tx.db.execute(query)] for query in queries]).encode()).hexdigest()


def _summed_places(project: Project) -> Select[*tuple[Any, ...]]:
    """A few rows for thousands of places: each figure in whole mm, weighted by the place's id, and added up."""
    figures = Position.x, Position.y, Position.z, Position.length, Position.width, Position.depth
    sums = (func.sum((1 + Position.id % 997) * cast(figure, BigInteger)) for figure in figures)
    alike = Position.removed, Position.mark_id, cast(Position.axes, String)
    query = select(*alike, func.sum(Position.id), *sums).where(Position.project_id == project.id)
    return query.group_by(*alike).order_by(*alike)
