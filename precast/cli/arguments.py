"""Arguments that several verbs take, and how they are read."""

from collections.abc import Iterable, Sequence
from datetime import date, datetime
from pathlib import Path
from typing import Annotated

import typer

from precast.calc.errors import BadInput, Problem
from precast.calc.text import Text
from precast.language import read_number, speaking
from precast.plant.files import File

LARGEST_FILE = 500 * 2**20


def moment(typed: str) -> datetime:
    try:
        return datetime.fromisoformat(typed)
    except ValueError:
        raise BadInput(Text("“{value}” is not a time such as 2027-03-15T14:30", value=typed)) from None


def day(typed: str) -> date:
    try:
        return date.fromisoformat(typed)
    except ValueError:
        raise BadInput(Text("“{value}” is not a date such as 2027-03-15", value=typed)) from None


At = Annotated[
    datetime | None, typer.Option(parser=moment, metavar="TIME", help="When it happened (ISO); now by default.")
]
ProjectName = Annotated[str, typer.Option("--project", metavar="NAME", help="The project's name.")]
Serials = Annotated[list[str], typer.Argument(metavar="SERIAL...", help="The pieces' serials.")]
Attachments = Annotated[list[Path] | None, typer.Option("--attach", metavar="FILE", help="Kept with the record.")]


def number(typed: str, name: str = "") -> float:
    """With either decimal mark, and read alike whatever the language of the answer."""
    try:
        with speaking("en"):
            return read_number(typed)
    except BadInput as error:
        raise BadInput(*(Problem(problem.cause, name) for problem in error.problems)) from None


def pairs(words: Iterable[str]) -> dict[str, str]:
    found: dict[str, str] = {}
    for word in words:
        key, equals, value = (part.strip() for part in word.partition("="))
        if not (key and equals):
            raise BadInput(Text("“{value}” should read name=value", value=word))
        if key in found:
            raise BadInput(Problem(Text("is given twice"), key))
        found[key] = value
    return found


def file_at(path: Path) -> File:
    if path.stat().st_size > LARGEST_FILE:
        raise BadInput(Text("{name} is larger than {size} MB", name=path.name, size=LARGEST_FILE // 2**20))
    return File(path.name, path.read_bytes())


def files_at(paths: Sequence[Path] | None) -> list[File]:
    return [file_at(path) for path in paths or ()]
