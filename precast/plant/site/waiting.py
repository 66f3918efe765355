"""What the work on every site is waiting for, in a fixed number of queries however many projects there are."""

from collections import defaultdict

from sqlalchemy import exists, func, select, tuple_
from sqlalchemy.orm import aliased

from precast.plant.site.joints import strength_of
from precast.plant.site.rules import SiteRules
from precast.plant.transaction import Transaction
from precast.store.models.pieces import Piece
from precast.store.models.projects import Project, Revision
from precast.store.models.site import Foundation, GroutTest, Joint, StoredSiteRules
from precast.workflow import JOURNEY, STANDING

TO_ERECT = tuple(state for state in JOURNEY if state not in STANDING)


def foundations_to_accept(tx: Transaction) -> dict[Project, int]:
    later = aliased(Foundation)
    surveyed_again = exists().where(
        later.position_id == Foundation.position_id, tuple_(later.at, later.id) > tuple_(Foundation.at, Foundation.id)
    )
    query = select(Project, func.count()).join(Foundation).where(Foundation.accepted_at.is_(None), ~surveyed_again)
    return dict(tx.db.execute(query.where(tx.visible(Project.id)).group_by(Project.id)).all())


def batches_awaited(tx: Transaction) -> dict[Project, list[str]]:
    """The grout that has not yet shown what the erection plan asks of it, where there are pieces still to go up."""
    unfinished = select(Piece.project_id).where(Piece.state.in_(TO_ERECT))
    ruled = select(Project, StoredSiteRules.inputs).join(StoredSiteRules).where(Project.id.in_(unfinished))
    sites = {
        project.id: (project, rules)
        for project, inputs in tx.db.execute(ruled.where(tx.visible(Project.id)))
        if (rules := SiteRules.read(inputs)).joint_strengths
    }
    tested = select(GroutTest).where(GroutTest.project_id.in_(sites)).order_by(GroutTest.at, GroutTest.id)
    tests = {(test.project_id, test.batch): test for test in tx.db.scalars(tested)}
    grouted = select(Joint, Revision.kind).join(Joint.piece).join(Piece.revision).order_by(Joint.at, Joint.id)
    grouted = grouted.where(Joint.project_id.in_(sites), Joint.batch.is_not(None), ~Joint.voided)
    grouted = grouted.where(Piece.state.in_(STANDING))
    latest = {(joint.piece_id, joint.spot.casefold()): (joint, kind) for joint, kind in tx.db.execute(grouted)}
    awaited: dict[Project, set[str]] = defaultdict(set)
    for joint, kind in latest.values():
        (project, rules), batch = sites[joint.project_id], joint.batch or ""
        if (strength_of(joint, tests.get((project.id, batch))) or 0) < (rules.strength_for(kind) or 0):
            awaited[project].add(batch)
    return {project: sorted(batches) for project, batches in awaited.items()}
