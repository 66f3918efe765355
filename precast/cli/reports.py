"""`precast report`: documents from the record. Other modules add theirs to `report`."""

from pathlib import Path
from typing import Annotated

import typer

from precast.calc.errors import BadInput
from precast.calc.text import Text
from precast.cli.app import app, reading
from precast.cli.arguments import ProjectName
from precast.cli.output import answer, in_chosen_language, save, working

report = typer.Typer(help="Write a document from the record.")
app.add_typer(report, name="report")

Out = Annotated[Path, typer.Option(metavar="FILE", help="Where to write it.")]
MarkNames = Annotated[list[str] | None, typer.Option("--mark", metavar="MARK", help="Only this mark; repeats.")]


@report.command()
def dossier(
    out: Out,
    project: Annotated[str | None, typer.Option(metavar="NAME", help="Of this project.")] = None,
    lot: Annotated[str | None, typer.Option(metavar="NAME", help="Of this lot's pieces.")] = None,
    piece: Annotated[list[str] | None, typer.Option(metavar="SERIAL", help="Of this piece; repeats.")] = None,
) -> None:
    """The conformity record, as PDF."""
    from precast.plant.auditing import checkpoint_of
    from precast.plant.lab.lots import lot_named
    from precast.plant.pieces import pieces_named
    from precast.plant.projects import project_named
    from precast.reports.dossier.whole import lot_dossier, piece_dossier, project_dossier

    with reading() as tx, working(Text("Writing the report")), in_chosen_language():
        if piece:
            content = piece_dossier(tx, pieces_named(tx, piece))
        elif lot:
            content = lot_dossier(tx, lot_named(tx, lot))
        elif project:
            content = project_dossier(tx, project_named(tx, project))
        else:
            raise BadInput(Text("Give --project, --lot or --piece"))
        checkpoint = checkpoint_of(tx)
    answer({"file": str(out), "checkpoint": str(checkpoint)}, save(out, content))


@report.command()
def calculation(project: ProjectName, out: Out, marks: MarkNames = None) -> None:
    """The calculation report of a project's marks."""
    _write_marks(project, marks, out, sheets=False)


@report.command()
def sheets(project: ProjectName, out: Out, marks: MarkNames = None) -> None:
    """The piece sheets of a project's marks (NBR 9062 5.6.1.2)."""
    _write_marks(project, marks, out, sheets=True)


def _write_marks(project: str, names: list[str] | None, out: Path, *, sheets: bool) -> None:
    from precast.plant.projects import marks_named, marks_of, project_named
    from precast.reports.recorded import calculation_of, sheets_of

    with reading() as tx, working(Text("Writing the report")), in_chosen_language():
        chosen = project_named(tx, project)
        revisions = [mark.revision for mark in (marks_named(tx, chosen, names) if names else marks_of(tx, chosen))]
        wrote = save(out, (sheets_of if sheets else calculation_of)(tx, chosen, revisions))
    answer({"file": str(out)}, wrote)
