"""Adds a file's marks to a project, or revises them: all or nothing."""

from collections.abc import Sequence

from precast.calc.text import Text
from precast.exchange.job import Job
from precast.plant.attachments import attach, attachments_of, content_of
from precast.plant.comparing import Comparison, MarkChange, compare, origin_of
from precast.plant.due_dates import set_due
from precast.plant.files import File
from precast.plant.positions import apply_places
from precast.plant.projects import find_project, start_project
from precast.plant.revisions import store_revisions
from precast.plant.supply import supply
from precast.plant.transaction import Transaction
from precast.store.models.pieces import Piece
from precast.store.models.projects import Project, ProjectMark
from precast.workflow import Role

MODEL_ENDINGS = (".ifc", ".ifczip")


def import_job(tx: Transaction, project_name: str, job: Job, file: File, *, keep_others: bool = False) -> Comparison:
    """`job` is what `file` was read as. The file is kept with the project, which is started if its name is new."""
    tx.require(Role.ENGINEER)
    project = find_project(tx, project_name) or start_project(tx, project_name)
    comparison = compare(tx, project, job, file.name, keep_others=keep_others)
    reached = _apply(tx, project, job, comparison.changes)
    source = attach(tx, project, file, project.id)
    totals = comparison.to_json()
    summary = Text(
        "Imported {file}. Pieces added: {added}; changed: {changed}; removed: {removed}",
        file=source.name,
        added=totals["added"],
        changed=totals["changed"],
        removed=totals["removed"],
    )
    tx.record("job.imported", summary, pieces=reached, project=project, file=source.name, totals=totals)
    return comparison


def models_of(tx: Transaction, project: Project) -> list[File]:
    """The models imported into a project, newest first."""
    models = [found for found in attachments_of(tx, project) if found.name.lower().endswith(MODEL_ENDINGS)]
    return [File(model.name, content_of(tx, model)) for model in reversed(models)]


def _apply(tx: Transaction, project: Project, job: Job, changes: Sequence[MarkChange]) -> list[Piece]:
    marks = [(change.stored or _new_mark(tx, project, job, change), change) for change in changes]
    reached = store_revisions(tx, [(mark, change.revision) for mark, change in marks if change.revision])
    for mark, change in marks:
        reached += apply_places(tx, mark, change.places)
        if listed := change.listed:
            mark.other_columns = {**mark.other_columns, **listed.other_columns}
            if job.is_model:
                mark.modelled = listed.mark.to_json()
            if listed.due and listed.due != mark.due:
                set_due(tx, mark, listed.due)
    return reached + supply(tx, {mark: change.quantity for mark, change in marks})


def _new_mark(tx: Transaction, project: Project, job: Job, change: MarkChange) -> ProjectMark:
    name = change.design.name
    return tx.add(
        ProjectMark(project=project, name=name, origin=origin_of(job), revision_number=0, quantity=0, other_columns={})
    )
