"""Reads what a person typed or chose in a form or a query. What cannot be read is BadInput that names the field."""

from datetime import date, datetime
from typing import TypeVar

from flask import request

from precast.calc.errors import BadInput, Problem
from precast.calc.text import Choice, Text
from precast.language import read_number
from precast.plant.files import File

Chosen = TypeVar("Chosen", bound=Choice)


def text(name: str) -> str:
    return request.values.get(name, "").replace("\0", "").strip()


def ticked(name: str) -> bool:
    return bool(text(name))


def number(name: str, title: Text | None = None) -> float | None:
    try:
        return read_number(text(name)) if text(name) else None
    except BadInput as error:
        raise BadInput(*(Problem(problem.cause, name, title) for problem in error.problems)) from None


def numbers(name: str, title: Text | None = None) -> list[float]:
    """Several in one field, apart by spaces or semicolons."""
    try:
        return [read_number(each.rstrip(",")) for each in text(name).replace(";", " ").split()]
    except BadInput as error:
        raise BadInput(*(Problem(problem.cause, name, title) for problem in error.problems)) from None


def whole(name: str) -> int | None:
    return next(iter(wholes(name)), None)


def wholes(name: str) -> list[int]:
    """Such as the ids of the rows that were ticked."""
    given = [value.strip() for value in request.values.getlist(name) if value.strip()]
    if wrong := [value for value in given if not value.isdecimal() or len(value) > 9]:
        raise BadInput(Problem(Text("must be a whole number, not “{value}”", value=wrong[0]), name))
    return [int(value) for value in given]


def choice(name: str, among: type[Chosen]) -> Chosen | None:
    return next(iter(choices(name, among)), None)


def choices(name: str, among: type[Chosen]) -> list[Chosen]:
    try:
        return [among(value) for value in request.values.getlist(name) if value]
    except ValueError:
        wrong = Text("must be one of {choices}, not “{value}”", choices=list(among), value=text(name))
        raise BadInput(Problem(wrong, name)) from None


def day(name: str, title: Text | None = None) -> date | None:
    try:
        return date.fromisoformat(text(name)) if text(name) else None
    except ValueError:
        raise BadInput(Problem(Text("must be a date, not “{value}”", value=text(name)), name, title)) from None


def moment(name: str, title: Text | None = None) -> datetime | None:
    """With no zone unless it names one; the transaction gives it the plant's."""
    try:
        return datetime.fromisoformat(text(name)) if text(name) else None
    except ValueError:
        wrong = Text("must be a date and time, not “{value}”", value=text(name))
        raise BadInput(Problem(wrong, name, title)) from None


def files(name: str = "files") -> list[File]:
    return [File(upload.filename, upload.read()) for upload in request.files.getlist(name) if upload.filename]


def file(name: str = "file") -> File:
    if uploads := files(name):
        return uploads[0]
    raise BadInput(Text("Choose a file"))


def serials() -> list[str]:
    return request.values.getlist("s")
