"""`precast check`, `import` and `pieces`: a job's files in, and its pieces out."""

from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from precast.calc.checks import Status, worst
from precast.calc.text import Text
from precast.calc.units import KN, M3, Quantity, Unit
from precast.cli.app import app, reading, writing
from precast.cli.arguments import At, ProjectName, file_at, pairs
from precast.cli.letterhead import Art, Crea, Engineer, Logo, PlantName, letterhead
from precast.cli.output import Table, answer, checks_table, in_chosen_language, save, working
from precast.plant.files import File

if TYPE_CHECKING:
    from precast.design.results import Assessment
    from precast.exchange.job import Job
    from precast.plant.comparing import Comparison

JobFile = Annotated[Path, typer.Argument(metavar="FILE", help="CSV, XLSX, XLS, ODS, TOML, IFC or IFCZIP.")]
Sheet = Annotated[str | None, typer.Option(metavar="NAME", help="The sheet to read, or * for all.")]
DecimalMark = Annotated[str | None, typer.Option(metavar=",|.", help="Where the file leaves it open.")]
Columns = Annotated[list[str] | None, typer.Option(metavar="HEADER=KEY", help="Read a column as, say, length_m.")]
Take = Annotated[list[str] | None, typer.Option(metavar="GROUP", help="Take a model's group of elements as precast.")]
Leave = Annotated[list[str] | None, typer.Option(metavar="GROUP", help="Leave out a model's group of elements.")]


@app.command()
def check(
    file: JobFile,
    pdf: Annotated[Path | None, typer.Option(metavar="FILE", help="Also write the calculation report.")] = None,
    sheet: Sheet = None,
    decimal_mark: DecimalMark = None,
    column: Columns = None,
    take: Take = None,
    leave: Leave = None,
    plant: PlantName = None,
    engineer: Engineer = None,
    crea: Crea = None,
    art: Art = None,
    logo: Logo = None,
) -> None:
    """Check a piece list or a model, with no database."""
    from precast.design.assessment import assess
    from precast.design.carrying import carried_by
    from precast.design.settings import DEFAULT_SETTINGS

    job = _read(file_at(file), sheet, decimal_mark, pairs(column or ()), take, leave)
    carried = carried_by(listed.mark for listed in job.marks)
    with working(Text("Checking")):
        found = [(each, assess(each.mark, DEFAULT_SETTINGS, carried.get(each.mark.name, ()))) for each in job.marks]
    wrote = []
    if pdf:
        from precast.reports.calculation import calculation_report
        from precast.reports.subject import Subject

        subjects = [Subject(e.mark, e.quantity, carried.get(e.mark.name, ()), designer=e.designer) for e in job.marks]
        with working(Text("Writing the report")), in_chosen_language():
            heading = letterhead(plant, engineer, crea, art, logo)
            wrote.append(save(pdf, calculation_report(subjects, DEFAULT_SETTINGS, heading)))
    status = worst(assessment.status for _, assessment in found)
    marks = [_mark_json(listed.mark.name, listed.quantity, assessment) for listed, assessment in found]
    summary = Table(
        (Text("Mark"), Text("Kind"), Text("Quantity"), Text("Volume"), Text("Weight"), Text("Verdict")),
        (
            (e.mark.name, e.mark.kind, e.quantity, _shown(a.volume, M3), _shown(a.weight, KN), a.status)
            for e, a in found
        ),
    )
    reasons = [part for listed, assessment in found for part in _reasons(listed.mark.name, assessment)]
    answer({"status": status, "marks": marks}, *_remarks(job), summary, *reasons, *wrote, status=status)


@app.command("import")
def import_(
    file: JobFile,
    project: ProjectName,
    dry_run: Annotated[bool, typer.Option("--dry-run", help="Show what would change, and store nothing.")] = False,
    keep_others: Annotated[bool, typer.Option("--keep-others", help="Remove no mark that the file lacks.")] = False,
    sheet: Sheet = None,
    decimal_mark: DecimalMark = None,
    column: Columns = None,
    take: Take = None,
    leave: Leave = None,
    at: At = None,
) -> None:
    """Add or revise a project's marks, all or nothing."""
    from precast.plant.comparing import compare
    from precast.plant.headers import recalled, remember_headers, remembered_headers
    from precast.plant.importing import import_job
    from precast.plant.projects import find_project

    source = file_at(file)
    with reading() as tx:
        known = remembered_headers(tx)
    job = _read(source, sheet, decimal_mark, known | pairs(column or ()), take, leave)
    earlier = recalled(known, job.headers)
    notes = [Text("Read as in an earlier import: {headers}.", headers=earlier)] if earlier else []
    with working(Text("Checking")), reading() if dry_run else writing(at) as tx:
        if dry_run:
            comparison = compare(tx, find_project(tx, project), job, source.name, keep_others=keep_others)
        else:
            remember_headers(tx, {header.text: header.key or "" for header in job.headers})
            comparison = import_job(tx, project, job, source, keep_others=keep_others)
        totals, changes = comparison.to_json(), _changes(comparison)
    outcome = Text(
        "{pieces} pieces of {marks} marks, {volume_m3} m³: {added} added, {changed} changed, {removed} removed",
        **totals,
    )
    answer(totals, *notes, *_remarks(job), changes, outcome, *([Text("Nothing was stored.")] if dry_run else []))


@app.command()
def pieces(
    project: ProjectName,
    out: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Also write CSV, XLSX or IFC, by its ending.")
    ] = None,
) -> None:
    """List a project's pieces."""
    from precast.plant.listing import piece_file, piece_json, piece_rows
    from precast.plant.pieces import pieces_of
    from precast.plant.projects import project_named

    with reading() as tx, in_chosen_language():
        chosen = project_named(tx, project)
        found = pieces_of(tx, chosen)
        shown = save(out, piece_file(tx, chosen, out.name)) if out else Table(*piece_rows(found))
        answer([piece_json(piece) for piece in found], shown)


def _read(
    file: File,
    sheet: str | None,
    decimal_mark: str | None,
    columns: dict[str, str],
    take: list[str] | None,
    leave: list[str] | None,
) -> "Job":
    from precast.exchange.job import ReadingOptions
    from precast.exchange.reading import read_job

    groups = dict.fromkeys(take or (), True) | dict.fromkeys(leave or (), False)
    with working(Text("Reading {file}", file=file.name)):
        return read_job(*file, ReadingOptions(columns, decimal_mark, sheet, groups))


def _remarks(job: "Job") -> list[object]:
    groups = ((group.key, group.description, group.count, group.taken, group.reason) for group in job.groups)
    return [*job.notes, Table((Text("Group"), "", Text("Elements"), Text("Taken"), Text("Reason")), groups)]


def _mark_json(name: str, quantity: int, assessment: "Assessment") -> dict[str, object]:
    return {
        "mark": name,
        "quantity": quantity,
        "status": assessment.status,
        "volume_m3": assessment.volume and assessment.volume / M3,
        "weight_kn": assessment.weight and assessment.weight / KN,
        "checks": [check.to_json() for check in assessment.checks],
        "assumptions": [str(assumption) for assumption in assessment.assumptions],
    }


def _reasons(name: str, assessment: "Assessment") -> Iterator[object]:
    from precast.design.fields import field_title

    if assessment.status is Status.FAIL:
        yield Text("{name} fails:", name=name)
        yield checks_table(check for check in assessment.checks if check.status is Status.FAIL)
    elif assessment.status is Status.UNVERIFIED:
        missing = dict.fromkeys(key for check in assessment.checks for key in check.missing)
        yield Text("{name} is unverified, for lack of: {inputs}", name=name, inputs=[*map(field_title, missing)])


def _changes(comparison: "Comparison") -> Table:
    rows = [
        (change.design.name, change.added, change.changed, change.removed, change.status)
        for change in comparison.changes
        if change.added or change.changed or change.removed
    ]
    return Table((Text("Mark"), Text("Added"), Text("Changed"), Text("Removed"), Text("Verdict")), rows)


def _shown(figure: float | None, unit: Unit) -> Quantity | None:
    return None if figure is None else Quantity(figure, unit)
