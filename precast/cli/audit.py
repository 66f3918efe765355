"""`precast audit`: proof that the record is whole."""

from typing import Annotated

import typer

from precast.calc.text import Text
from precast.cli.app import app, reading
from precast.cli.output import answer, working

audit = typer.Typer(help="Prove the record.")
app.add_typer(audit, name="audit")


@audit.command()
def verify(
    checkpoint: Annotated[
        str | None, typer.Option(metavar="COUNT:HASH", help="From a dossier: it must still be in the chain.")
    ] = None,
) -> None:
    """Prove that the records are whole and unaltered."""
    from precast.plant.auditing import verify

    with working(Text("Replaying the record")), reading() as tx:
        found = verify(tx, checkpoint)
    events = found.checkpoint.events
    document = {"status": found.status, "events": events, "checkpoint": str(found.checkpoint)}
    whole = Text("The record is whole: {events} events. Checkpoint {at}", events=events, at=str(found.checkpoint))
    answer(document | {"findings": [*map(str, found.findings)]}, *found.findings or [whole], status=found.status)
