"""A project's adopted plan, and what can be told of it without checking it again."""

from datetime import date
from hashlib import sha256

from sqlalchemy import func, select

from precast.planning.erection.plans import Plan
from precast.plant.erection.order import lifts_of
from precast.plant.transaction import Transaction
from precast.store.models.erection import ErectionPlan, ErectionSetup, PlannedLift, StoredCrane, SupportEdit
from precast.store.models.pieces import Piece
from precast.store.models.production import CalendarDay
from precast.store.models.projects import Position, Project, ProjectMark, Setting
from precast.store.models.site import StoredSiteRules
from precast.workflow import STANDING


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


def lifts_awaited(tx: Transaction, project: Project, until: date) -> dict[date, int]:
    """For each day up to that one, how many of its lifts have not been made."""
    filled = select(Piece.id).where(Piece.position_id == PlannedLift.position_id, Piece.state.in_(STANDING))
    query = select(PlannedLift.day, func.count()).filter_by(project_id=project.id).group_by(PlannedLift.day)
    return dict(tx.db.execute(query.where(PlannedLift.day <= until, ~filled.exists())).all())


def basis_of(tx: Transaction, project: Project) -> str:
    """Changes whenever something that a plan was checked against does."""
    boxes = Position.x, Position.y, Position.z, Position.length, Position.width, Position.depth, Position.axes
    own = (
        (Position.removed, *boxes),
        (ProjectMark.revision_number,),
        (ErectionSetup.inputs, ErectionSetup.crane_ids),
        (SupportEdit.position_id, SupportEdit.support_id, SupportEdit.bears),
        (StoredSiteRules.inputs,),
    )
    queries = [
        *(select(*columns).filter_by(project_id=project.id).order_by(columns[0].class_.id) for columns in own),
        select(StoredCrane.inputs).order_by(StoredCrane.id),
        select(CalendarDay.day, CalendarDay.worked).order_by(CalendarDay.day),
        select(Setting.value).filter_by(key="production"),
    ]
    return sha256(repr([[tuple(row) for row in tx.db.execute(query)] for query in queries]).encode()).hexdigest()
