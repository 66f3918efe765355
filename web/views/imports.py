"""Importing a job: the upload, a preview in which the file's questions are answered, and the files to start from."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from flask import Blueprint, redirect, render_template, request, url_for
from werkzeug import Response

from precast.calc.checks import Status
from precast.calc.errors import BadInput, Problem
from precast.calc.text import Text, shortened
from precast.calc.units import ONE
from precast.exchange.job import ElementGroup, Header, NothingPrecast, ReadingOptions
from precast.exchange.list_columns import COLUMNS
from precast.exchange.list_writer import as_piece_list
from precast.exchange.reading import ENDINGS, read_job
from precast.exchange.tables.questions import ColumnQuestion, DecimalQuestion, SheetQuestion
from precast.exchange.tables.reader import BadTable
from precast.exchange.tables.unit_names import usual_units
from precast.exchange.tables.writer import write_xlsx
from precast.exchange.template import template_csv, template_xlsx
from precast.exchange.toml_job import write_toml
from precast.exchange.words import fold
from precast.language import say, show
from precast.plant.attachments import keep_for_preview, kept_for_preview
from precast.plant.comparing import MarkChange, compare
from precast.plant.headers import recalled, remember_headers, remembered_headers
from precast.plant.importing import import_job
from precast.plant.listing import listed_marks
from precast.plant.names import LONGEST_NAME, required
from precast.plant.projects import find_project, project_named, projects
from precast.reports.inputs import differences
from precast.store.models.projects import Project
from precast.workflow import Role

from .. import typed
from ..access import OFFICE, allowed
from ..context import reading, writing
from ..responses import done, download
from ..slots import MENU, PROJECT_DOCUMENTS, Group, Link
from ..spreadsheets import at_most

blueprint = Blueprint("imports", __name__)
MENU[Group.ENGINEERING].append(Link(0, Text("Import a job"), "imports.start"))
PROJECT_DOCUMENTS += [
    Link(60, Text("Piece list (XLSX)"), "imports.marks_as_list"),
    Link(61, Text("Marks (TOML)"), "imports.marks_as_toml"),
]

MOST_MARKS_SHOWN = 500
MOST_FAILURES_NAMED = 3


@dataclass
class Findings:
    """What is known of a file, whether or not it could be read to the end."""

    problems: Sequence[Problem] = ()
    headers: Sequence[Header] = ()
    groups: Sequence[ElementGroup] = ()
    notes: Sequence[Text] = ()

    @classmethod
    def of(cls, error: BadInput) -> "Findings":
        if isinstance(error, NothingPrecast):
            return cls(error.problems[:1], groups=error.groups)
        return cls(error.problems, error.headers if isinstance(error, BadTable) else ())

    @property
    def sheets(self) -> Sequence[str]:
        return next((problem.sheets for problem in self.problems if isinstance(problem, SheetQuestion)), ())

    @property
    def asks_decimal_mark(self) -> bool:
        return any(isinstance(problem, DecimalQuestion) for problem in self.problems)

    @property
    def asks_columns(self) -> bool:
        return any(isinstance(problem, ColumnQuestion) for problem in self.problems)


@blueprint.get("/import")
@allowed(Role.ENGINEER)
def start() -> str:
    names = [project.name for project in projects(reading())]
    return render_template("imports/start.html", names=names, name=typed.text("project"), endings=ENDINGS)


@blueprint.post("/import")
@allowed(Role.ENGINEER)
def upload() -> Response:
    name, file = _project_name(), typed.file()
    with writing() as tx:
        token = keep_for_preview(tx, file)
    return redirect(url_for(".preview", token=token, project=name), 303)


@blueprint.get("/import/<token>")
@allowed(Role.ENGINEER)
def preview(token: str) -> str:
    tx, name = reading(), _project_name()
    file, project, options = kept_for_preview(tx, token), find_project(tx, name), _options()
    comparison, found = None, Findings()
    try:
        job = read_job(*file, options)
        found = Findings((), job.headers, job.groups, job.notes)
        comparison = compare(tx, project, job, file.name, keep_others=typed.ticked("keep_others"))
    except BadInput as error:
        found = (
            Findings(error.problems, found.headers, found.groups)
            if found.headers or found.groups
            else Findings.of(error)
        )
    changes = sorted(comparison.changes, key=_urgency) if comparison else []
    return render_template(
        "imports/preview.html",
        token=token,
        file_name=file.name,
        name=project.name if project else name,
        is_revision=project is not None,
        found=found,
        options=options,
        remembered=recalled(remembered_headers(tx), found.headers),
        meanings=_meanings,
        comparison=comparison,
        changes=at_most(changes, MOST_MARKS_SHOWN),
        verdicts={status: sum(change.status is status for change in changes) for status in Status},
        differences=differences,
        failures=_failures,
    )


@blueprint.post("/import/<token>")
@allowed(Role.ENGINEER)
def confirm(token: str) -> Response:
    name, file = _project_name(), kept_for_preview(reading(), token)
    job = read_job(*file, _options())
    with writing() as tx:
        remember_headers(tx, {header.text: header.key or "" for header in job.headers})
        totals = import_job(tx, name, job, file, keep_others=typed.ticked("keep_others")).to_json()
        project_id = project_named(tx, name).id
    counts = {key: totals[key] for key in ("added", "changed", "removed")}
    outcome = Text(
        "Imported {file}. Pieces added: {added}; changed: {changed}; removed: {removed}", file=file.name, **counts
    )
    return done(outcome, url_for("projects.marks", project_id=project_id))


@blueprint.get("/import/template.<any(xlsx, csv):ending>")
@allowed(*OFFICE)
def template(ending: str) -> Response:
    return download(f"{say('Piece list')}.{ending}", template_xlsx() if ending == "xlsx" else template_csv())


@blueprint.get("/projects/<int:project_id>/marks.xlsx")
@allowed(*OFFICE)
def marks_as_list(project_id: int) -> Response:
    project = reading().get(Project, project_id)
    return download(f"{project.name}.xlsx", write_xlsx(as_piece_list(listed_marks(reading(), project))))


@blueprint.get("/projects/<int:project_id>/marks.toml")
@allowed(*OFFICE)
def marks_as_toml(project_id: int) -> Response:
    project = reading().get(Project, project_id)
    return download(f"{project.name}.toml", write_toml(listed_marks(reading(), project)))


def _project_name() -> str:
    return required(typed.text("project"), Text("The project's name"), LONGEST_NAME)


def _options() -> ReadingOptions:
    given = request.values.getlist
    return ReadingOptions(
        columns=remembered_headers(reading()) | dict(zip(given("header"), given("key"), strict=False)),
        decimal_mark=typed.text("decimal_mark") or None,
        sheet=typed.text("sheet") or None,
        groups={key: key in given("take") for key in given("group")},
    )


def _meanings(header: Header) -> list[tuple[str, str]]:
    """What a header may be read as: each column of ours, in each usual unit."""
    meanings = dict(_keys_and_headings())
    for column in COLUMNS:
        if header.key and header.key not in meanings and header.key.startswith(column.stem):
            unit = header.key.removeprefix(column.stem).strip("_")
            meanings[header.key] = say("{title} ({unit})", title=Text(column.title), unit=unit or say("which unit?"))
    return sorted(meanings.items(), key=lambda meaning: fold(meaning[1]))


def _keys_and_headings() -> Iterator[tuple[str, str]]:
    for column in COLUMNS:
        if column.unit is ONE or column.has_usual_unit:
            yield column.key, show(column.heading)
        else:
            for unit in usual_units(column.unit):
                yield column.key_in(unit), say("{title} ({unit})", title=Text(column.title), unit=unit.symbol)


def _urgency(change: MarkChange) -> tuple[bool, bool]:
    """What the import would alter comes first, and failures first of those."""
    return not (change.added or change.changed or change.removed), change.status is not Status.FAIL


def _failures(change: MarkChange) -> object:
    checks = change.revision.assessment.checks if change.revision else ()
    titles = dict.fromkeys(check.criterion.title for check in checks if check.status is Status.FAIL)
    return shortened([Text(title) for title in titles], MOST_FAILURES_NAMED)
