"""A plane frame as TOML."""

import re
from typing import Any

import tomli_w

from precast.calc.errors import BadInput, Problem
from precast.calc.text import Text
from precast.design.frame.description import Frame
from precast.exchange.toml_job import read_document, spelled_out
from precast.exchange.words import fold

_CHOICES = "building", "method", "occupancy"


def read_frame(name: str, content: bytes) -> Frame:
    """A section may be written as in a piece list: "30x60 cm"."""
    document = read_document(name, content)
    for key in _CHOICES:
        if isinstance(document.get(key), str):
            document[key] = fold(document[key]).replace(" ", "_")
    try:
        for key in ("columns", "beams"):
            if isinstance(tables := document.get(key), list):
                document[key] = [_member(f"{key}.{index}", table) for index, table in enumerate(tables)]
        return Frame.read(document)
    except BadInput as error:
        raise in_file(name, error) from None


def write_frame(frame: Frame) -> bytes:
    return tomli_w.dumps(frame.model_dump(mode="json", exclude_defaults=True) | _sections_tagged(frame)).encode()


def in_file(name: str, error: BadInput) -> BadInput:
    """Tables are counted from 1, as whoever wrote the file counts them."""

    def placed(problem: Problem) -> Problem:
        path = re.sub(r"\.(\d+)", lambda index: f"[{int(index[1]) + 1}]", problem.field)
        return Problem(problem.cause, problem.field, Text("{file}", file=", ".join(filter(None, [name, path]))))

    return BadInput(*map(placed, error.problems))


def _sections_tagged(frame: Frame) -> dict[str, Any]:
    """A shape's tag is a default too, and has to stay."""
    return {
        key: [
            member.model_dump(mode="json", exclude_defaults=True)
            | ({"section": member.section.to_json()} if member.section else {})
            for member in members
        ]
        for key, members in (("columns", frame.columns), ("beams", frame.beams))
        if members
    }


def _member(path: str, table: object) -> object:
    if not isinstance(table, dict):
        return table
    try:
        return {own: value for key, given in table.items() for own, value in spelled_out(key, given).items()}
    except BadInput as error:
        raise BadInput(*(Problem(problem.cause, f"{path}.section") for problem in error.problems)) from None
