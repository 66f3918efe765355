"""`precast yard`, `take-over` and `report labels`: the pieces on the ground."""

from pathlib import Path
from typing import Annotated

import typer

from precast.calc.errors import BadInput
from precast.calc.text import Text
from precast.cli.app import app, reading, writing
from precast.cli.arguments import At, ProjectName, Serials, file_at
from precast.cli.output import answer, in_chosen_language, save
from precast.cli.reports import Out, report
from precast.cli.workflow import pieces_now
from precast.workflow import ENDED

LOCAL_ADDRESS = "http://127.0.0.1:8000"


@app.command()
def yard(
    serials: Serials,
    place: Annotated[str, typer.Option(help="Where in the yard.")],
    stack: Annotated[str | None, typer.Option(help="The stack that they go on top of, in the order given.")] = None,
    at: At = None,
) -> None:
    """Record where pieces lie in the yard."""
    from precast.plant.yard import put_in_yard

    with writing(at) as tx:
        done = pieces_now(put_in_yard(tx, serials, place, stack))
    answer(*done)


@app.command()
def take_over(
    file: Annotated[Path, typer.Argument(metavar="FILE", help="Columns: mark, state, cast on, lot, quantity, serial.")],
    project: ProjectName,
    at: At = None,
) -> None:
    """Bring in pieces that were cast before the record began."""
    from precast.exchange.cast_pieces import read_cast_pieces
    from precast.plant.projects import project_named
    from precast.plant.taking_over import take_over

    source = file_at(file)
    listed = read_cast_pieces(*source)
    with writing(at) as tx:
        done = pieces_now(take_over(tx, project_named(tx, project), listed, source))
    answer(*done)


@report.command()
def labels(
    out: Out,
    project: Annotated[str | None, typer.Option(metavar="NAME", help="Of all this project's pieces.")] = None,
    piece: Annotated[list[str] | None, typer.Option(metavar="SERIAL", help="Of this piece; repeats.")] = None,
    thermal: Annotated[bool, typer.Option("--thermal", help="One 100 × 50 mm label to a page, not A4.")] = False,
    address: Annotated[str | None, typer.Option(metavar="URL", help="The server's; else the plant's setting.")] = None,
) -> None:
    """QR labels that open each piece's page."""
    from precast.plant.pieces import pieces_named, pieces_of
    from precast.plant.projects import project_named
    from precast.reports.labels import labels

    with reading() as tx, in_chosen_language():
        if piece:
            chosen = pieces_named(tx, piece)
        elif project:
            chosen = [each for each in pieces_of(tx, project_named(tx, project)) if each.state not in ENDED]
        else:
            raise BadInput(Text("Give --project or --piece"))
        address = address or tx.profile.address or LOCAL_ADDRESS
        wrote = save(out, labels(chosen, address, tx.profile.name, thermal=thermal))
    answer({"file": str(out), "address": address}, wrote, Text("The codes open {address}", address=address))
