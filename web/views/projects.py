"""Projects, and a project's marks with what may be cast and why not."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence

from flask import Blueprint, render_template, url_for
from sqlalchemy import func, or_, select
from sqlalchemy.orm import contains_eager
from werkzeug import Response

from precast.calc.checks import Status
from precast.calc.text import Choice, Text, label, shortened
from precast.design.fields import field_title
from precast.plant import release
from precast.plant.pieces import count_by_state
from precast.plant.projects import under_way
from precast.plant.transaction import Transaction
from precast.store.models.figures import StoredCheck
from precast.store.models.pieces import Piece
from precast.store.models.projects import Project, ProjectMark, Revision
from precast.workflow import ENDED, JOURNEY, Role, State

from .. import typed
from ..access import EVERYONE, OFFICE, allowed
from ..context import reading, writing
from ..paging import page_of
from ..responses import done
from ..slots import MENU, PROJECT_PANELS, PROJECT_TABS, REMEDIES, Group, Link, Todo, todo

blueprint = Blueprint("projects", __name__)
MENU[Group.TOP].append(Link(10, Text("Projects"), "projects.index"))
PROJECT_TABS += [Link(0, Text("Overview"), "projects.show"), Link(10, Text("Marks"), "projects.marks")]
REMEDIES["mark"] = lambda ids: url_for("marks.show", mark_id=ids[0])

MOST_REASONS = 3


class Standing(Choice):
    PASS = "pass", label("Ready to release")
    UNVERIFIED = "unverified", label("Unverified")
    FAIL = "fail", label("Fails")
    RELEASED = "released", label("Released")


MARKS_WAITING = {
    Status.PASS: Text("{count} mark is ready to release|{count} marks are ready to release"),
    Status.UNVERIFIED: Text("{count} mark is unverified|{count} marks are unverified"),
    Status.FAIL: Text("{count} mark fails its checks|{count} marks fail their checks"),
}


@blueprint.get("/projects")
@allowed(*EVERYONE)
def index() -> str:
    tx = reading()
    finished = typed.ticked("finished")
    is_finished = Project.id.not_in(under_way())
    listed = select(Project).where(tx.visible(Project.id), is_finished if finished else ~is_finished)
    if words := typed.text("q"):
        listed = listed.where(or_(*(each.icontains(words, autoescape=True) for each in (Project.name, Project.client))))
    page = page_of(listed.order_by(Project.id.desc() if finished else Project.name), size=25)
    counts: dict[int, Counter[State]] = defaultdict(Counter)
    by_state = select(Piece.project_id, Piece.state, func.count()).group_by(Piece.project_id, Piece.state)
    for project_id, state, count in tx.db.execute(
        by_state.where(Piece.project_id.in_([each.id for each in page.items]))
    ):
        counts[project_id][state] = count
    return render_template(
        "projects/index.html",
        page=page,
        finished=finished,
        any_finished=tx.db.scalar(select(Project.id).where(tx.visible(Project.id), is_finished).limit(1)),
        words=words,
        counts=counts,
        journey=JOURNEY,
    )


@blueprint.get("/projects/<int:project_id>")
@allowed(*EVERYONE)
def show(project_id: int) -> str:
    tx = reading()
    project = tx.get(Project, project_id)
    totals = select(func.count(), func.sum(Revision.volume), func.count().filter(Piece.on_hold)).join_from(
        Piece, Revision
    )
    pieces, volume, held = tx.db.execute(totals.where(Piece.project_id == project.id, Piece.state.not_in(ENDED))).one()
    marks = select(Revision.status, Revision.released_at.is_not(None), func.count()).join(ProjectMark.revision)
    marks = marks.where(ProjectMark.project_id == project.id, ProjectMark.quantity > 0)
    standings: Counter[Standing] = Counter()
    for status, released, count in tx.db.execute(marks.group_by(Revision.status, Revision.released_at.is_not(None))):
        standings[Standing.RELEASED if released else Standing(status)] += count
    return render_template(
        "projects/show.html",
        project=project,
        journey=JOURNEY,
        counts=count_by_state(tx, project),
        pieces=pieces,
        volume=volume,
        held=held,
        standings={standing: standings[standing] for standing in Standing},
        panels=PROJECT_PANELS.render(tx, project),
    )


@blueprint.get("/projects/<int:project_id>/marks")
@allowed(*OFFICE)
def marks(project_id: int) -> str:
    tx = reading()
    project = tx.get(Project, project_id)
    query = select(ProjectMark).join(ProjectMark.revision).options(contains_eager(ProjectMark.revision))
    query = query.where(ProjectMark.project_id == project.id, ProjectMark.quantity > 0).order_by(ProjectMark.id)
    if words := typed.text("q"):
        query = query.where(ProjectMark.name.icontains(words, autoescape=True))
    if (standing := typed.choice("standing", Standing)) is Standing.RELEASED:
        query = query.where(Revision.released_at.is_not(None))
    elif standing:
        query = query.where(Revision.released_at.is_(None), Revision.status == Status(standing))
    page = page_of(query, size=200)
    return render_template(
        "projects/marks.html",
        project=project,
        page=page,
        words=words,
        standing=standing,
        standings=Standing,
        why_not=_why_not(tx, [mark.revision for mark in page.items]),
    )


@blueprint.post("/release")
@allowed(Role.ENGINEER)
def release_marks() -> Response:
    with writing() as tx:
        chosen = [tx.get(ProjectMark, mark_id) for mark_id in dict.fromkeys(typed.wholes("mark"))]
        elsewhere, approval = typed.text("verified_elsewhere"), typed.text("approval")
        pieces = release.release(tx, chosen, verified_elsewhere=elsewhere, approval=approval, files=typed.files())
    return done(Text("{count} piece may now be cast|{count} pieces may now be cast", count=len(pieces)))


@todo(Role.ENGINEER)
def first_project(tx: Transaction) -> Iterator[Todo]:
    if tx.db.scalar(select(Project.id).limit(1)) is None:
        yield Todo(Text("Start the first project: import a piece list or a model"), url_for("imports.start"))


@todo(Role.ENGINEER)
def marks_waiting(tx: Transaction) -> Iterator[Todo]:
    waiting = select(Project, Revision.status, func.count()).join_from(Project, ProjectMark).join(ProjectMark.revision)
    waiting = waiting.where(Project.id.in_(under_way()), Revision.released_at.is_(None), ProjectMark.quantity > 0)
    for project, status, count in tx.db.execute(waiting.group_by(Project.id, Revision.status)):
        url = url_for("projects.marks", project_id=project.id, standing=status.value)
        yield Todo(MARKS_WAITING[status].given(count=count), url, project.name, status)


def _why_not(tx: Transaction, revisions: Sequence[Revision]) -> dict[int, list[Text]]:
    """For each revision that does not pass, the checks that fail, or else the inputs that it lacks."""
    verdicts = {revision.id: revision.status for revision in revisions if not revision.released_at}
    query = select(StoredCheck).where(StoredCheck.revision_id.in_(verdicts), StoredCheck.status != Status.PASS)
    found: dict[int, dict[str, Text]] = defaultdict(dict)
    for check in tx.db.scalars(query.order_by(StoredCheck.id)):
        if check.status is Status.FAIL:
            found[check.revision_id].setdefault(check.key, check.title)
        elif verdicts[check.revision_id] is Status.UNVERIFIED:
            found[check.revision_id] |= {key: field_title(key) for key in check.missing or ()}
    return {revision_id: shortened(list(reasons.values()), MOST_REASONS) for revision_id, reasons in found.items()}
