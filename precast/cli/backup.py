"""`precast backup`, `restore` and `move`: the whole plant, while it is in use."""

from contextlib import closing
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from precast.calc.text import Text
from precast.cli.app import app, opened_plant
from precast.cli.output import answer, working

if TYPE_CHECKING:
    from precast.store.chain import Checkpoint

Replace = Annotated[bool, typer.Option("--replace", help="Overwrite the plant that is there.")]


@app.command()
def backup(file: Path) -> None:
    """Copy the plant, attachments included, into one new file."""
    from precast.store.copying import back_up

    with opened_plant() as plant, working(Text("Copying")):
        reached = back_up(plant.database, file)
    _copied(reached)


@app.command()
def restore(file: Path, replace: Replace = False) -> None:
    """Fill the database from a backup."""
    from precast.store.copying import restore

    with opened_plant() as plant, working(Text("Copying")):
        reached = restore(file, plant.database, replace=replace)
    _copied(reached)


@app.command()
def move(to: Annotated[str, typer.Argument(metavar="URL_OR_FILE")], replace: Replace = False) -> None:
    """Copy the plant into another database, such as PostgreSQL. This one is left as it is."""
    from precast.store.copying import copy
    from precast.store.database import Database

    with opened_plant() as plant, closing(Database(to)) as target, working(Text("Copying")):
        reached = copy(plant.database, target, replace=replace)
    _copied(reached)


def _copied(reached: "Checkpoint") -> None:
    answer(
        {"events": reached.events, "checkpoint": str(reached)},
        Text("Copied {events} events. Checkpoint {at}", events=reached.events, at=str(reached)),
    )
