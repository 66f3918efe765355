"""A total station's points, in and out: GSI, or a table with a header or a stated order of columns."""

import re
from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from pathlib import PurePath

from precast.calc.errors import BadInput, Problem
from precast.calc.text import Choice, Text, label
from precast.calc.units import CM, MM, M, Unit
from precast.design.survey.points import Point
from precast.exchange import limits
from precast.exchange.gsi import is_gsi, read_gsi, write_gsi
from precast.exchange.tables.cells import Spelling, as_number, as_text
from precast.exchange.tables.columns import Column
from precast.exchange.tables.questions import ColumnQuestion
from precast.exchange.tables.reader import BadTable, Row, read_table
from precast.exchange.tables.sheets import Cell, is_workbook
from precast.exchange.tables.writer import Tabulation, write_table
from precast.exchange.words import decode, fold

MOST_POINTS = 50_000
FARTHEST = 1e8 * M
_LETTERS = {"p": "id", "e": "east", "x": "east", "n": "north", "y": "north", "z": "height", "h": "height", "d": ""}
_WORDS = {"id": "id", "point": "id", "east": "east", "north": "north", "height": "height", "code": ""}
_FIGURE = re.compile(r"[+-]?\d[\d.,]*")


class LengthUnit(Choice):
    METRES = "m", label("Metres")
    CENTIMETRES = "cm", label("Centimetres")
    MILLIMETRES = "mm", label("Millimetres")
    FEET = "ft", label("Feet")


_UNITS = dict(zip(LengthUnit, (M, CM, MM, Unit("ft", "ft", "length", 304.8)), strict=True))


class NoCoordinates(BadInput):
    """A sound file that holds nothing to judge."""


def read_points(name: str, content: bytes, order: str = "", unit: LengthUnit | None = None) -> list[Point]:
    """`order` is as in PENZ or PNEZD. A table is in metres unless `unit` or its header says otherwise."""
    limits.check_size(name, content, limits.TABLE_BYTES)
    if not is_workbook(content) and is_gsi(text := decode(name, content)):
        points = _from_gsi(name, text)
    else:
        points = _from_table(name, content, _keys(order), _UNITS[unit] if unit else None)
    if len(points) > MOST_POINTS:
        raise limits.bad_file(name, Text("has more than the limit of {limit} points", limit=MOST_POINTS))
    return points


def write_points(name: str, points: Sequence[Point]) -> bytes:
    """By the ending of `name`. A .txt file is PENZ in metres with no header, which most instruments take."""
    ending = PurePath(name).suffix.lower()
    if ending == ".gsi":
        return write_gsi(points)
    if ending == ".txt":
        return "".join(map(_bare_line, points)).encode()
    if ending not in (".csv", ".xlsx"):
        raise limits.bad_file(name, Text("must end in {endings}", endings=[".csv", ".xlsx", ".txt", ".gsi"]))
    rows = [(point.name, *(None if figure is None else figure / M for figure in point[1:])) for point in points]
    return write_table(name, Tabulation(Text("Setting out"), [column.heading for column in _columns(None)], rows))


def _bare_line(point: Point) -> str:
    name = re.sub(r'[\s,;"]+', "_", point.name).lstrip("=+-@")
    return ",".join([name, *("" if figure is None else f"{figure / M:.4f}" for figure in point[1:])]) + "\r\n"


def _from_gsi(name: str, text: str) -> list[Point]:
    points, observed = read_gsi(name, text)
    if not points:
        cause = Text(
            "has no coordinates, only {count} record of angles and distances. Export it with east, north and height."
            "|has no coordinates, only {count} records of angles and distances. Export it with east, north and height.",
            count=observed,
        )
        raise NoCoordinates(Problem(cause if observed else Text("has no coordinates"), place=Text("{file}", file=name)))
    return points


def _keys(order: str) -> list[str]:
    words = fold(order).split()
    names = list(words[0]) if len(words) == 1 else words
    keys = [(_LETTERS | _WORDS).get(name) for name in names]
    wanted = [key for key in keys if key]
    if keys and (None in keys or len(set(wanted)) < len(wanted) or not {"id", "east", "north"} <= set(wanted)):
        raise BadInput(
            Text(
                "“{order}” is no order of columns. Use P for the point, E for east, N for north, Z for height "
                "and D for anything else, as in PENZ or PNEZD.",
                order=order,
            )
        )
    return [key or "" for key in keys]


def _columns(unit: Unit | None) -> tuple[Column, ...]:
    figure = partial(_coordinate, unit)
    return (
        Column(
            "id",
            label("Point"),
            also="ponto,nome,name,pt,p,pto,point id,point name,point number,n ponto",
            required=True,
        ),
        Column("east_mm", label("East"), figure, "e,x,este,leste,easting,coord e,coord x", True, M),
        Column("north_mm", label("North"), figure, "n,y,norte,northing,coord n,coord y", True, M),
        Column(
            "height_mm",
            label("Elevation##of a point"),
            figure,
            "z,h,cota,elevacao,altura,altitude,elev,coord z",
            False,
            M,
        ),
    )


def _coordinate(stated: Unit | None, cell: Cell, spelling: Spelling) -> float:
    """Instruments write three decimals and never group thousands, so `12.345` is twelve metres and a bit."""
    mark = spelling.decimal_mark or ("," if "," in as_text(cell) else ".")
    figure = as_number(cell, replace(spelling, unit=stated or spelling.unit or M, decimal_mark=mark))
    if abs(figure) > FARTHEST:
        raise BadInput(Text("is too large for a coordinate"))
    return figure


def _from_table(name: str, content: bytes, order: Sequence[str], unit: Unit | None) -> list[Point]:
    try:
        table = read_table(name, content, _columns(unit), order=order)
    except BadTable as error:
        if any(isinstance(problem, ColumnQuestion) for problem in error.problems) and not order:
            cause = Text(
                "has no header naming the point, east and north. State the order of its columns, as in PENZ or PNEZD."
            )
            raise BadInput(Problem(cause, "columns", Text("{file}", file=name))) from None
        raise
    while order and table.rows and _is_heading(table.rows[0]):
        del table.rows[0]
    table.check()
    if not table.rows:
        raise NoCoordinates(Problem(Text("has no coordinates"), place=Text("{file}", file=name)))
    values = (row.values for row in table.rows)
    return [Point(each["id"], each["east_mm"], each["north_mm"], each.get("height_mm")) for each in values]


def _is_heading(row: Row) -> bool:
    cells = row.layout.sheet.rows[row.number - 1]
    return bool(row.problems) and not any(_FIGURE.fullmatch(as_text(cell)) for cell in cells[1:])
