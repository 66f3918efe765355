"""The options that every verb shares, and the plant that they open."""

from collections.abc import Iterator
from contextlib import closing, contextmanager
from contextvars import ContextVar
from datetime import datetime
from getpass import getuser
from typing import TYPE_CHECKING, Annotated, NamedTuple

import typer

from precast.calc.text import Text
from precast.cli.output import choose_language

if TYPE_CHECKING:
    from precast.plant.transaction import Actor, Plant, Transaction

app = typer.Typer(add_completion=False, rich_markup_mode=None, pretty_exceptions_enable=False)


class _Options(NamedTuple):
    database: str | None
    user: str | None


_options: ContextVar[_Options] = ContextVar("options")


def _show_version(wanted: bool) -> None:
    if wanted:
        from importlib.metadata import version

        print(f"precast {version('precast')}")
        raise typer.Exit


@app.callback()
def precast(
    db: Annotated[
        str | None, typer.Option(envvar="PRECAST_DB", metavar="URL_OR_FILE", help="A SQLite file or PostgreSQL URL.")
    ] = None,
    user: Annotated[
        str | None, typer.Option(envvar="PRECAST_USER", metavar="NAME", help="Who signs; else your login name.")
    ] = None,
    language: Annotated[
        str, typer.Option(envvar="PRECAST_LANGUAGE", metavar="en|pt", help="Of tables and PDFs.")
    ] = "en",
    version: Annotated[bool, typer.Option("--version", callback=_show_version, help="Show the version.")] = False,
) -> None:
    """Runs a precast concrete plant from piece list to erected building, under ABNT NBR 9062.

    Add --json to any verb for one JSON document. Exit codes: 0 done, 1 the answer is no, 2 bad input.
    """
    choose_language(language)
    _options.set(_Options(db, user))


def database_location() -> str:
    from platformdirs import user_data_path

    return _options.get().database or str(user_data_path("precast", appauthor=False) / "precast.db")


def signer() -> "Actor":
    from precast.plant.names import LONGEST_NAME, required
    from precast.plant.transaction import Actor

    try:
        name = _options.get().user or getuser()
    except (KeyError, OSError):
        name = None
    return Actor.at_the_command_line(required(name, Text("The name that signs (--user)"), LONGEST_NAME))


def opened_plant() -> "closing[Plant]":
    from precast.plant.transaction import Plant

    return closing(Plant(database_location()))


@contextmanager
def reading() -> Iterator["Transaction"]:
    with opened_plant() as plant, plant.reading(signer()) as tx:
        yield tx


@contextmanager
def writing(at: datetime | None = None) -> Iterator["Transaction"]:
    """Answer after the block: an answer of no ends the command, which inside it would undo the work."""
    with opened_plant() as plant, plant.writing(signer(), at) as tx:
        yield tx
