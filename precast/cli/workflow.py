"""`precast release` and `step`: the gates."""

from collections.abc import Iterable
from typing import TYPE_CHECKING, Annotated, Literal

import typer

from precast.calc.text import Text
from precast.cli.app import app, reading, writing
from precast.cli.arguments import At, Attachments, ProjectName, Serials, files_at
from precast.cli.output import Table, answer
from precast.workflow import Action

if TYPE_CHECKING:
    from precast.store.models.pieces import Piece

Move = Literal["cast", "demould", "store", "ship", "receive", "erect", "accept", "quarantine", "return"]


def pieces_now(pieces: Iterable["Piece"], **more: object) -> tuple[dict[str, object], Table]:
    """Where pieces stand after a verb. Call it before the transaction ends, and answer with it after."""
    from precast.plant.listing import piece_json

    pieces = list(pieces)
    rows = [(piece.serial, piece.mark.name, piece.state, piece.on_hold) for piece in pieces]
    table = Table((Text("Serial"), Text("Mark"), Text("State"), Text("On hold")), rows)
    return {"pieces": [piece_json(piece) for piece in pieces], **more}, table


@app.command()
def release(
    marks: Annotated[list[str], typer.Argument(metavar="MARK...")],
    project: ProjectName,
    verified_elsewhere: Annotated[
        str | None, typer.Option(metavar="REF", help="The document that covers what is unverified.")
    ] = None,
    approval: Annotated[
        str | None, typer.Option(metavar="REF", help="The design office's approval, if you are the designer.")
    ] = None,
    attach: Attachments = None,
    at: At = None,
) -> None:
    """Approve marks for casting, all or none."""
    from precast.plant.projects import marks_named, project_named
    from precast.plant.release import release

    with writing(at) as tx:
        chosen = marks_named(tx, project_named(tx, project), marks)
        done = pieces_now(
            release(tx, chosen, verified_elsewhere=verified_elsewhere, approval=approval, files=files_at(attach))
        )
    answer(*done)


@app.command()
def step(
    action: Move,
    serials: Serials,
    lot: Annotated[str | None, typer.Option(metavar="NAME", help="The lot of concrete, when casting.")] = None,
    mould: Annotated[str | None, typer.Option(metavar="NAME", help="When casting; else the plan's line.")] = None,
    at: At = None,
) -> None:
    """Move pieces on, all or none."""
    from precast.plant.holds import quarantine, return_to_plant
    from precast.plant.steps import step

    aside = {"quarantine": quarantine, "return": return_to_plant}
    with writing(at) as tx:
        moved = (
            aside[action](tx, serials) if action in aside else step(tx, Action(action), serials, lot=lot, mould=mould)
        )
        done = pieces_now(moved)
    answer(*done)


@app.command()
def keep(serials: Serials, reason: Annotated[str, typer.Option(help="Why they still serve.")], at: At = None) -> None:
    """Decide that pieces cast before their mark changed still serve."""
    from precast.plant.editing import keep_as_cast

    with writing(at) as tx:
        done = pieces_now(keep_as_cast(tx, serials, reason))
    answer(*done)


@app.command()
def history(serial: str) -> None:
    """Show all that is on record of a piece."""
    from precast.plant.auditing import event_json
    from precast.plant.pieces import history_of, piece_named

    with reading() as tx:
        events = history_of(tx, piece_named(tx, serial))
        rows = [(str(event.id), event.happened_at.astimezone(tx.zone), event.actor, event.summary) for event in events]
        answer([*map(event_json, events)], Table((Text("Entry"), Text("When"), Text("Who"), Text("What")), rows))
