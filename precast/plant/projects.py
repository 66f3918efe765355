"""Starting a project, and finding projects and their marks."""

import re
from collections.abc import Iterable, Sequence
from itertools import chain, count

from sqlalchemy import CompoundSelect, select
from sqlalchemy.orm import joinedload

from precast.calc.errors import BadInput
from precast.calc.text import Text
from precast.plant.names import LONGEST_NAME, folded, required
from precast.plant.refusals import NotFound
from precast.plant.transaction import Transaction
from precast.store.models.pieces import Piece
from precast.store.models.projects import Project, ProjectMark
from precast.workflow import UNFINISHED, Role


def projects(tx: Transaction) -> Sequence[Project]:
    return tx.db.scalars(select(Project).where(tx.visible(Project.id)).order_by(Project.name)).all()


def under_way() -> CompoundSelect[int]:
    """The ids of projects with work left. Everyday pages keep to these, and so do not slow down as the plant ages."""
    unfinished = select(Piece.project_id).where(Piece.state.in_(UNFINISHED)).correlate(None)
    return unfinished.union_all(select(Project.id).filter_by(serials_issued=0).correlate(None))


def projects_under_way(tx: Transaction, besides: Iterable[int] = ()) -> Sequence[Project]:
    """`besides` are the ids of others to include, finished or not."""
    wanted = Project.id.in_(under_way()) | Project.id.in_(besides)
    return tx.db.scalars(select(Project).where(tx.visible(Project.id), wanted).order_by(Project.name)).all()


def project_choices(tx: Transaction) -> list[tuple[int, str]]:
    """Each project's id and name, finished ones too."""
    query = select(Project.id, Project.name).where(tx.visible(Project.id)).order_by(Project.name)
    return [(project_id, name) for project_id, name in tx.db.execute(query)]


def find_project(tx: Transaction, name: str) -> Project | None:
    """Case and accents aside, so that a slip of the keyboard does not start a second project."""
    return next((project for project in projects(tx) if folded(project.name) == folded(name)), None)


def project_named(tx: Transaction, name: str) -> Project:
    if project := find_project(tx, name):
        return project
    names = [project.name for project in projects(tx)]
    if not names:
        raise NotFound(Text("There is no project “{name}”: none has been imported yet", name=name))
    raise NotFound(Text("There is no project “{name}”. There are: {names}", name=name, names=names))


def start_project(tx: Transaction, name: str) -> Project:
    tx.require(Role.ENGINEER)
    name = free_name(tx, name)
    project = tx.add(Project(name=name, code=_free_code(tx, name), serials_issued=0))
    tx.record("project.started", Text("Project {name} was started", name=name), project=project)
    return project


def marks_of(tx: Transaction, project: Project, *, removed_too: bool = False) -> Sequence[ProjectMark]:
    """In the order in which they came, each with its current revision."""
    query = select(ProjectMark).filter_by(project_id=project.id).options(joinedload(ProjectMark.revision))
    return tx.db.scalars(
        (query if removed_too else query.where(ProjectMark.quantity > 0)).order_by(ProjectMark.id)
    ).all()


def marks_named(tx: Transaction, project: Project, names: Iterable[str]) -> list[ProjectMark]:
    known = {mark.name: mark for mark in marks_of(tx, project)}
    wanted = list(dict.fromkeys(name.strip() for name in names))
    if unknown := [name for name in wanted if name not in known]:
        raise NotFound(Text("Project {project} has no mark {names}", project=project.name, names=unknown))
    return [known[name] for name in wanted]


def free_name(tx: Transaction, typed: str, own: Project | None = None) -> str:
    name = required(typed, Text("The project's name"), LONGEST_NAME)
    if find_project(tx, name) not in (None, own):
        raise BadInput(Text("There is already a project “{name}”", name=name))
    return name


def _free_code(tx: Transaction, name: str) -> str:
    stem = re.sub("[^a-z]", "", folded(name))[:3].upper() or "P"
    taken = set(tx.db.scalars(select(Project.code)))
    return next(code for code in chain([stem], (f"{stem}{number}" for number in count(2))) if code not in taken)
