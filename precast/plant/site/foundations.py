"""Foundations are surveyed and accepted before their columns go up (NBR 9062 11.1)."""

from collections.abc import Iterator, Sequence
from typing import Annotated

from sqlalchemy import select

from precast.calc.checks import Check, Criterion, Phase, Status, status_of
from precast.calc.errors import BadInput
from precast.calc.schema import Schema, entry
from precast.calc.text import Text
from precast.calc.units import CM, MM, Quantity
from precast.codes.nbr9062.erection_tolerances import level
from precast.design.mark import Kind
from precast.design.measures import Measure
from precast.design.readings import Direction, Reading
from precast.plant.names import optional
from precast.plant.refusals import Lack, Where, refuse_if
from precast.plant.site.rules import SiteRules
from precast.plant.transaction import Transaction
from precast.store.models.projects import Position, Project
from precast.store.models.site import Foundation
from precast.workflow import Role

SURVEYORS = (Role.SITE, Role.INSPECTOR)
ACCEPTERS = (Role.SITE, Role.ENGINEER)
EMBEDMENT = Criterion("Depth of the socket", "foundation_embedment", "NBR 9062 11.1", CM)


class FoundationSurvey(Schema):
    dx_mm: Annotated[float, entry("Deviation along X", ge=-5000, le=5000)]
    dy_mm: Annotated[float, entry("Deviation along Y", ge=-5000, le=5000)]
    dz_mm: Annotated[float | None, entry("Deviation in level", ge=-5000, le=5000)] = None
    embedment_mm: Annotated[float | None, entry("Depth of the socket", CM, gt=0, le=10_000)] = None


def judge_foundation(project: Project, position: Position, found: FoundationSurvey) -> list[Check]:
    """A socket may be as much too shallow as its floor may be too high."""
    mark = position.mark.revision.design
    readings = [
        Reading(Measure.FOOTING_POSITION, found.dx_mm, Direction.X),
        Reading(Measure.FOOTING_POSITION, found.dy_mm, Direction.Y),
        *([] if found.dz_mm is None else [Reading(Measure.LEVEL, found.dz_mm)]),
    ]
    checks = [check for reading in readings for check in reading.judged(mark, project.tolerances)]
    if found.dz_mm is None:
        checks.append(Measure.LEVEL.criterion.unverified(Phase.ERECTION, "dz_mm"))
    if found.embedment_mm is not None and (needed := mark.socket and mark.socket.embedment_mm):
        checks.append(EMBEDMENT.compare(Phase.ERECTION, needed - level(), found.embedment_mm))
    remedy = Text("Correct the foundation, or have a transition structure designed (NBR 9062 5.2.2.7)")
    return [check.advising(remedy) if check.status is Status.FAIL else check for check in checks]


def survey_foundation(tx: Transaction, position: Position, found: FoundationSurvey) -> list[Check]:
    """A new survey has to be accepted anew, unless it only confirms a foundation that conformed and was accepted."""
    tx.require(*SURVEYORS)
    project = tx.get(Project, position.project_id)
    checks = judge_foundation(project, position, found)
    faults = [check.title for check in checks if check.status is not Status.PASS]
    row = Foundation(
        project_id=project.id,
        position=position,
        dx=found.dx_mm,
        dy=found.dy_mm,
        dz=found.dz_mm,
        embedment=found.embedment_mm,
        status=status_of(checks),
        remark=Text("{name}", name=faults) if faults else None,
        by=tx.actor.name,
        at=tx.at,
    )
    before = foundations_of(tx, project.id, position).get(position.id)
    if before and before.status is row.status is Status.PASS:
        row.accepted_by, row.accepted_at = before.accepted_by, before.accepted_at
    tx.add(row)
    summary = Text(
        "Foundation of {place} surveyed: {deviations} ({status})",
        place=position.name,
        deviations=[None if figure is None else Quantity(figure, MM) for figure in (row.dx, row.dy, row.dz)],
        status=row.status,
    )
    tx.record("site.foundation_surveyed", summary, project=project)
    return checks


def accept_foundations(
    tx: Transaction, project: Project, positions: Sequence[Position], approval: str | None = None
) -> None:
    """One that does not conform takes an engineer, and the document that allows it."""
    tx.require(*ACCEPTERS)
    if not positions:
        raise BadInput(Text("Choose at least one foundation"))
    approval = optional(approval, Text("The approval's reference"))
    latest = foundations_of(tx, project.id)
    refuse_if(
        Lack(reason, Where("foundation", project.id), position.name)
        for position in positions
        if (reason := _cannot_accept(tx, latest.get(position.id), approval))
    )
    for row in (latest[position.id] for position in positions):
        row.accepted_by, row.accepted_at = tx.actor.name, tx.at
        row.approval = None if row.status is Status.PASS else approval
    summary = Text("Foundations accepted: {places}", places=[position.name for position in positions])
    tx.record("site.foundations_accepted", summary, project=project)


def foundations_of(tx: Transaction, project_id: int, only: Position | None = None) -> dict[int, Foundation]:
    """The latest survey of each, by its place's id."""
    query = select(Foundation).filter_by(project_id=project_id).order_by(Foundation.at, Foundation.id)
    return {row.position_id: row for row in tx.db.scalars(query.filter_by(position_id=only.id) if only else query)}


def foundation_lacks(
    position: Position, found: Foundation | None, rules: SiteRules, on_a_column: bool
) -> Iterator[Lack]:
    where = Where("foundation", position.project_id)
    if found and not found.accepted_at:
        yield Lack(Text("the foundation of {place} is not accepted", place=position.name), where)
    elif not found and rules.foundations_first and position.mark.revision.kind is Kind.COLUMN and not on_a_column:
        yield Lack(Text("the foundation of {place} is not surveyed", place=position.name), where)


def _cannot_accept(tx: Transaction, found: Foundation | None, approval: str | None) -> Text | None:
    if found is None:
        return Text("its foundation is not surveyed")
    if found.accepted_at:
        return Text("its foundation is already accepted")
    if found.status is not Status.PASS and not (approval and tx.may(Role.ENGINEER)):
        return Text(
            "its foundation does not show conformity ({faults}): survey it again, or an engineer names the approval",
            faults=found.remark,
        )
    return None
