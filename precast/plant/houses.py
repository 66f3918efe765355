"""An engineer keeps a small building with a project, and makes marks of designed members."""

from collections.abc import Sequence

from sqlalchemy import select

from precast.calc.errors import BadInput, Problem
from precast.calc.text import Text
from precast.design.house.description import House
from precast.design.mark import Mark
from precast.design.members.casting import mark_of
from precast.design.members.member import Member
from precast.plant.editing import Order, add_mark, revise_mark
from precast.plant.projects import marks_of
from precast.plant.refusals import Refused
from precast.plant.settings import design_settings
from precast.plant.transaction import Transaction
from precast.store.models.houses import ProjectHouse
from precast.store.models.projects import Project, ProjectMark
from precast.workflow import Role


def houses_of(tx: Transaction, project: Project) -> Sequence[ProjectHouse]:
    return tx.db.scalars(select(ProjectHouse).filter_by(project_id=project.id).order_by(ProjectHouse.name)).all()


def house_named(tx: Transaction, project: Project, name: str) -> ProjectHouse | None:
    return tx.db.scalar(select(ProjectHouse).filter_by(project_id=project.id, name=name))


def description_of(kept: ProjectHouse) -> House:
    return House.read(kept.inputs)


def add_house(tx: Transaction, project: Project, house: House) -> ProjectHouse:
    tx.require(Role.ENGINEER)
    _require_free_name(tx, project, house.name)
    kept = tx.add(
        ProjectHouse(project=project, name=house.name, inputs=house.to_json(), version=1, changed_by=tx.actor.name)
    )
    tx.record("house.added", Text("Building {name} was added", name=house.name), project=project)
    return kept


def revise_house(tx: Transaction, kept: ProjectHouse, house: House, based_on: int | None = None) -> None:
    """`based_on` is the version that the engineer was looking at. Marks already made from it do not change."""
    tx.require(Role.ENGINEER)
    if based_on not in (None, kept.version):
        raise Refused(Text("{name} made revision {number} meanwhile", name=kept.changed_by, number=kept.version))
    if house == description_of(kept):
        return
    if house.name != kept.name:
        _require_free_name(tx, kept.project, house.name)
    kept.name, kept.inputs, kept.version, kept.changed_by = house.name, house.to_json(), kept.version + 1, tx.actor.name
    tx.record("house.revised", Text("Building {name} was changed", name=house.name), project=kept.project)


def remove_house(tx: Transaction, kept: ProjectHouse) -> None:
    tx.require(Role.ENGINEER)
    project, summary = kept.project, Text("Building {name} was removed", name=kept.name)
    tx.db.delete(kept)
    tx.record("house.removed", summary, project=project)


def proposed_mark(tx: Transaction, project: Project | None, member: Member, name: str | None = None) -> Mark:
    """It searches for a way to lift it, so ask before taking the write lock."""
    return mark_of(member, design_settings(tx, project), name=name or member.name)


def mark_named(tx: Transaction, project: Project, name: str) -> ProjectMark | None:
    return next((mark for mark in marks_of(tx, project) if mark.name == name), None)


def make_mark(tx: Transaction, project: Project, design: Mark, *, replacing: bool = False) -> ProjectMark:
    """A mark that has this name already gets a new revision, but only if that is what was asked."""
    reason = Text("From a designed member")
    if replacing and (mark := mark_named(tx, project, design.name)):
        revise_mark(tx, mark, design, reason=reason)
        return mark
    return add_mark(tx, project, design, Order(designer=tx.actor.name), reason)


def _require_free_name(tx: Transaction, project: Project, name: str) -> None:
    if house_named(tx, project, name):
        raise BadInput(Problem(Text("The project already has a building “{name}”", name=name), "name"))
