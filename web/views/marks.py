"""A mark's page, its documents, and the changes that one click makes."""

from collections.abc import Callable

from flask import Blueprint, render_template, url_for
from sqlalchemy import func, select
from werkzeug import Response

from precast.calc.checks import Status, status_of
from precast.calc.text import Text
from precast.design.assessment import assess
from precast.exchange.job import ListedMark
from precast.exchange.toml_job import write_toml
from precast.language import show as in_words
from precast.plant.attachments import attachments_of
from precast.plant.editing import revise_mark
from precast.plant.projects import marks_of
from precast.plant.refusals import NotFound
from precast.plant.release import release_gate
from precast.plant.settings import design_settings
from precast.plant.transaction import Transaction
from precast.reports.figures import figure_tables
from precast.reports.inputs import described, differences
from precast.reports.recorded import calculation_of, figures_of, sheets_of, subject_of
from precast.reports.subject import Study
from precast.store.models.pieces import Piece
from precast.store.models.projects import Project, ProjectMark, Revision
from precast.workflow import Role, State

from .. import mark_editor, typed
from ..access import EVERYONE, OFFICE, allowed
from ..context import reading, writing
from ..responses import done, download
from ..slots import PROJECT_DOCUMENTS, Link, reasons_for

blueprint = Blueprint("marks", __name__)
PROJECT_DOCUMENTS.append(Link(10, Text("Calculation report"), "marks.project_calculation"))
PROJECT_DOCUMENTS.append(Link(15, Text("Piece sheets"), "marks.project_sheets"))
blueprint.add_app_template_global(status_of)
blueprint.add_app_template_global(differences)


@blueprint.get("/marks/<int:mark_id>")
@allowed(*EVERYONE)
def show(mark_id: int) -> str:
    tx, revision = reading(), _revision(mark_id)
    mark, is_current = revision.mark, revision is revision.mark.revision
    study = Study(subject_of(tx, revision), revision.settings)
    counts = select(Piece.state, func.count()).filter_by(mark_id=mark.id).group_by(Piece.state)
    by_state = dict(tx.db.execute(counts).all())
    may_change = is_current and tx.may(Role.ENGINEER)
    lacks = release_gate(tx, mark, elsewhere=True, approved=True) if is_current and not revision.released_at else []
    return render_template(
        "marks/show.html",
        project=mark.project,
        mark=mark,
        revision=revision,
        is_current=is_current,
        may_change=may_change,
        study=study,
        failures=study.that_are(Status.FAIL),
        gaps=study.that_are(Status.UNVERIFIED),
        inputs=described(revision.design, but=("name", "kind")),
        tables=figure_tables(figures_of(tx, revision)),
        pieces=[(state, by_state[state]) for state in State if state in by_state],
        obstacles=reasons_for((lack._replace(where=None) for lack in lacks), named=False),
        needs_approval=may_change and not lacks and bool(release_gate(tx, mark, elsewhere=True)),
        settings_changed=is_current and design_settings(tx, mark.project) != revision.settings,
        attachments=attachments_of(tx, revision),
    )


@blueprint.get("/marks/<int:mark_id>/calculation")
@allowed(*EVERYONE)
def calculation(mark_id: int) -> Response:
    revision = _revision(mark_id)
    report = calculation_of(reading(), revision.mark.project, [revision])
    return download(_file_name(revision, Text("Calculation report"), "pdf"), report)


@blueprint.get("/marks/<int:mark_id>/sheet")
@allowed(*EVERYONE)
def sheet(mark_id: int) -> Response:
    revision = _revision(mark_id)
    return download(
        _file_name(revision, Text("Piece sheet"), "pdf"), sheets_of(reading(), revision.mark.project, [revision])
    )


@blueprint.get("/projects/<int:project_id>/calculation")
@allowed(*OFFICE)
def project_calculation(project_id: int) -> Response:
    return _for_every_mark(project_id, Text("Calculation report"), calculation_of)


@blueprint.get("/projects/<int:project_id>/sheets")
@allowed(*EVERYONE)
def project_sheets(project_id: int) -> Response:
    return _for_every_mark(project_id, Text("Piece sheets"), sheets_of)


@blueprint.get("/marks/<int:mark_id>/toml")
@allowed(*OFFICE)
def toml(mark_id: int) -> Response:
    revision = _revision(mark_id)
    mark = revision.mark
    listed = ListedMark(revision.design, mark.quantity, revision.designer, mark.due, mark.other_columns)
    return download(_file_name(revision, Text("Mark"), "toml"), write_toml([listed]))


@blueprint.post("/marks/<int:mark_id>/advice")
@allowed(Role.ENGINEER)
def follow_advice(mark_id: int) -> Response:
    """The advice is found again, so that the record says in our own words what was done."""
    seen = _revision(mark_id)
    remedies = dict(enumerate(assess(seen.design, seen.settings, seen.carried).remedies))
    if (remedy := remedies.get(typed.whole("remedy") or 0)) is None:
        raise NotFound(Text("That advice no longer holds"))
    with writing() as tx:
        mark, reason = tx.get(ProjectMark, mark_id), Text("Advice followed: {advice}", advice=remedy.text)
        revise_mark(tx, mark, seen.design.changed(**remedy.changes), reason=reason, based_on=seen.number)
    return mark_editor.revised(mark)


@blueprint.post("/marks/<int:mark_id>/check-again")
@allowed(Role.ENGINEER)
def check_again(mark_id: int) -> Response:
    with writing() as tx:
        mark = tx.get(ProjectMark, mark_id)
        changed = revise_mark(tx, mark, mark.revision.design, based_on=typed.whole("revision"))
    return (
        mark_editor.revised(mark) if changed else done(Text("Nothing was changed"), url_for(".show", mark_id=mark_id))
    )


@blueprint.route("/marks/<int:mark_id>/edit", methods=["GET", "POST"])
@allowed(Role.ENGINEER)
def edit(mark_id: int) -> mark_editor.Answer:
    mark = reading().get(ProjectMark, mark_id)
    return mark_editor.answer(mark.project, mark, _revision(mark_id))


@blueprint.route("/projects/<int:project_id>/marks/new", methods=["GET", "POST"])
@allowed(Role.ENGINEER)
def new(project_id: int) -> mark_editor.Answer:
    """`like` is a mark to start from."""
    like = typed.whole("like")
    return mark_editor.answer(reading().get(Project, project_id), None, _revision(like) if like else None)


@blueprint.post("/projects/<int:project_id>/marks/preview")
@allowed(Role.ENGINEER)
def preview(project_id: int) -> str:
    return mark_editor.preview(reading().get(Project, project_id))


def _revision(mark_id: int) -> Revision:
    """The one that the request names, or else the current one."""
    mark, number = reading().get(ProjectMark, mark_id), typed.whole("revision")
    if number is None:
        return mark.revision
    if not 1 <= number <= mark.revision_number:
        raise NotFound(Text("There is no such record"))
    return mark.revisions[number - 1]


def _for_every_mark(
    project_id: int, kind: Text, write: Callable[[Transaction, Project, list[Revision]], bytes]
) -> Response:
    tx = reading()
    project = tx.get(Project, project_id)
    return download(
        f"{in_words(kind)} {project.name}.pdf", write(tx, project, [m.revision for m in marks_of(tx, project)])
    )


def _file_name(revision: Revision, kind: Text, ending: str) -> str:
    return f"{in_words(kind)} {revision.mark.name} R{revision.number}.{ending}"
