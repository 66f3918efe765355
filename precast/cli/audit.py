"""`precast audit`: proof that the record is whole."""

from pathlib import Path
from typing import Annotated

import typer

from precast.calc.text import Text, shortened
from precast.cli.app import app, reading
from precast.cli.arguments import ProjectName
from precast.cli.output import Table, answer, in_chosen_language, working
from precast.cli.reports import Out
from precast.workflow import Question

audit = typer.Typer(help="Prove the record.")
app.add_typer(audit, name="audit")


@audit.command()
def verify(
    file: Annotated[Path | None, typer.Argument(help="An export, which is checked with no database.")] = None,
    checkpoint: Annotated[
        str | None, typer.Option(metavar="COUNT:HASH", help="From a dossier: it must still be in the chain.")
    ] = None,
) -> None:
    """Prove that the records are whole and unaltered."""
    from precast.plant.auditing import verify, verify_export

    with working(Text("Replaying the record")):
        if file:
            with file.open("rb") as export:
                found = verify_export(export, checkpoint)
        else:
            with reading() as tx:
                found = verify(tx, checkpoint)
    events = found.checkpoint.events
    document = {"status": found.status, "events": events, "checkpoint": str(found.checkpoint)}
    whole = Text("The record is whole: {events} events. Checkpoint {at}", events=events, at=str(found.checkpoint))
    answer(document | {"findings": [*map(str, found.findings)]}, *found.findings or [whole], status=found.status)


@audit.command()
def show(
    question: Question,
    project: Annotated[str | None, typer.Option(metavar="NAME", help="Else the whole plant.")] = None,
    by: Annotated[str, typer.Option(metavar="NAME", help="Only this person's entries.")] = "",
) -> None:
    """Answer one of an auditor's questions."""
    from precast.plant.answers import answers_to
    from precast.plant.projects import project_named

    with reading() as tx:
        found = answers_to(tx, question, project_named(tx, project) if project else None)
        found, zone = [each for each in found if by in ("", each.by)], tx.zone
    rows = [(shortened(each.serials, 4), each.what, each.by, each.at and each.at.astimezone(zone)) for each in found]
    answer(
        [each._asdict() | {"what": str(each.what), "at": each.at and each.at.isoformat()} for each in found],
        Text("{where}: {cause}", where=question, cause=len(found)),
        Table((Text("Pieces"), Text("What"), Text("Who"), Text("When")), rows),
    )


@audit.command()
def export(project: ProjectName, out: Out) -> None:
    """Write a ZIP of a project's dossier, spreadsheets, events and attachments."""
    from precast.plant.projects import project_named
    from precast.reports.dossier.whole import write_export

    with reading() as tx, working(Text("Writing the report")), in_chosen_language():
        chosen = project_named(tx, project)
        with out.open("wb") as target:
            write_export(tx, chosen, target)
    answer({"file": str(out)}, Text("Wrote {file}", file=str(out)))
