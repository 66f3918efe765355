"""Leica's GSI-8 and GSI-16: a line is a record, made of words of index, information, sign and data."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from precast.calc.errors import BadInput, Problem
from precast.calc.text import Text
from precast.design.survey.points import Point
from precast.exchange.words import unaccented

POINT_ID, EAST, NORTH, HEIGHT = "11", "81", "82", "83"
OBSERVATIONS = {"21", "22", "31", "32", "33"}
MILLIMETRES = {"0": 1, ".": 1, "6": 0.1, "8": 0.01, "1": 0.3048, "7": 0.03048}
LONG_WORD, SHORT_WORD, HEAD = 16, 8, 7
PROBLEMS_LISTED = 50

_RECORD = re.compile(r"(?m)^[ \t]*\*?\d\d[\d.]{4}[+-]\S{8}")
_HEAD = re.compile(r"\d\d[\d.]{4}[+-]")
_BLANK = re.compile(r"0*-+")


class Word(NamedTuple):
    code: str
    unit: str
    sign: str
    data: str


class Records(NamedTuple):
    """`observed` counts the records of angles or distances that have no coordinates."""

    points: list[Point]
    observed: int


def is_gsi(text: str) -> bool:
    return bool(_RECORD.search(text[:2000]))


def read_gsi(name: str, text: str) -> Records:
    points, problems, observed = [], [], 0
    for number, line in enumerate(text.split("\n"), 1):
        try:
            words = {word.code: word for word in _words(line.strip())}
            if point := _point(words):
                points.append(point)
            elif words.keys() & OBSERVATIONS:
                observed += 1
        except BadInput as error:
            place = Text("{file}, line {line}", file=name, line=str(number))
            problems.append(Problem(error.problems[0].cause, place=place))
    if problems:
        raise BadInput(*problems[:PROBLEMS_LISTED])
    return Records(points, observed)


def write_gsi(points: Sequence[Point]) -> bytes:
    """GSI-16, to a tenth of a millimetre."""
    lines = []
    for number, point in enumerate(points, 1):
        name = re.sub(r"[^!-~]+", "_", unaccented(point.name).upper())
        if len(name) > LONG_WORD:
            raise BadInput(Text("“{name}” is too long for a GSI file: export to CSV instead", name=point.name))
        figures = ((EAST, point.x), (NORTH, point.y), (HEIGHT, point.z))
        words = [f"{code}..16{round(figure * 10):+017d}" for code, figure in figures if figure is not None]
        lines.append(f"*{POINT_ID}{number % 10_000:04d}+{name:0>16} {' '.join(words)} \r\n")
    return "".join(lines).encode("ascii")


def _words(line: str) -> Iterator[Word]:
    """By width, not by spaces, since a name may hold one."""
    rest, width = (line[1:], LONG_WORD) if line.startswith("*") else (line, SHORT_WORD)
    while rest:
        word, gap = rest[: HEAD + width], rest[HEAD + width : HEAD + width + 1]
        if not _HEAD.match(word) or len(word) < HEAD + width or gap.strip():
            raise BadInput(Text("“{word}” is no GSI word: the file is damaged or cut short", word=rest[:24].strip()))
        yield Word(word[:2], word[5], word[6], word[HEAD:])
        rest = rest[HEAD + width :].lstrip()


def _point(words: dict[str, Word]) -> Point | None:
    east, north, height = (_length(words[code]) if code in words else None for code in (EAST, NORTH, HEIGHT))
    if east is None and north is None:
        return None
    if east is None or north is None:
        raise BadInput(Text("has only one of east and north"))
    if POINT_ID not in words:
        raise BadInput(Text("has coordinates but no point's name"))
    return Point(words[POINT_ID].data.strip().lstrip("0") or "0", east, north, height)


def _length(word: Word) -> float | None:
    if _BLANK.fullmatch(word.data):
        return None
    if not (word.data.isascii() and word.data.isdigit()):
        raise BadInput(Text("word {code} must be a number, not “{value}”", code=word.code, value=word.data))
    if word.unit not in MILLIMETRES:
        raise BadInput(Text("word {code} has the unit {unit}, which is no length", code=word.code, unit=word.unit))
    return round(int(word.sign + word.data) * MILLIMETRES[word.unit], 5)
