"""A crane's load charts in a spreadsheet: a row for each radius of each boom, or the maker's grid of radii by booms."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise
from typing import NamedTuple

from precast.calc.text import Text, label
from precast.calc.units import KG, MM, TONNE, M, Quantity, Unit
from precast.exchange.job import NO_ANSWERS, ReadingOptions
from precast.exchange.limits import bad_file
from precast.exchange.tables.cells import Spelling, as_number
from precast.exchange.tables.columns import Column
from precast.exchange.tables.reader import Row, Table, read_table
from precast.exchange.tables.unit_names import unit_named
from precast.exchange.tables.writer import Tabulation
from precast.exchange.words import fold

RADIUS = Column(
    "radius_mm", label("Radius"), as_number, "raio de operacao,raio de trabalho,alcance,working radius", True, M
)
CAPACITY = Column("capacity_kg", label("Capacity"), as_number, "carga,capacidade de carga,load,swl,wll", shown=TONNE)
BOOM = Column("boom_mm", label("Boom"), as_number, "comprimento da lanca,boom length", shown=M)
SETUP = Column(
    "setup", label("Counterweight and outriggers"), also="configuracao,configuration,contrapeso,counterweight"
)
OUTRIGGERS = Column("outriggers", label("Outriggers"), also="patolamento,estabilizadores")
HEIGHT = Column("hook_height_mm", label("Hook height"), as_number, "altura,height,altura de icamento", shown=M)
CRANE = Column("crane", label("Crane"), also="modelo,model,equipamento")
COLUMNS = (RADIUS, CAPACITY, BOOM, SETUP, OUTRIGGERS, HEIGHT, CRANE)

LEAST_RADIUS, LONGEST_BOOM, HEAVIEST_LOAD = 0.5 * M, 250 * M, 3000 * TONNE
# A long boom may carry a little more further out. A leap is a lost decimal mark.
STEEPEST_RISE = 2
_BOOM_HEADER = re.compile(r"(?:lanca|boom|l)? ?(?:de|of|=)? ?(\d{1,3}(?:[.,]\d{1,2})?) ?(m)? ?(?:[(\[](\w+)[)\]])?")


class Rating(NamedTuple):
    """One figure of a chart, in mm and kg."""

    setup: str
    boom: float | None
    radius: float
    capacity: float
    hook_height: float | None = None


def read_ratings(
    name: str, content: bytes, unit: Unit | None = None, options: ReadingOptions = NO_ANSWERS
) -> list[Rating]:
    """`unit` is that of a grid's capacities, where its headers do not give it.

    A blank cell rates nothing. Where several sheets are read, each is a setup of its own.
    """
    table = read_table(name, content, COLUMNS, options)
    columns: dict[str, float | None] = {CAPACITY.key: None}
    if not any(CAPACITY.key in row.values for row in table.rows):
        table, columns = _as_a_grid(name, content, table, unit, options)
    several_sheets = len({row.layout.sheet.name for row in table.rows}) > 1
    found: dict[tuple[str, float | None, float], Rating] = {}
    cells: dict[Rating, tuple[Row, str]] = {}
    for row in table.rows:
        for key, rating in _ratings(row, columns, row.layout.sheet.name if several_sheets else ""):
            if found.setdefault(rating[:3], rating) != rating:
                row.refuse(key, Text("differs from an earlier row for the same boom and radius"))
            cells[rating] = row, key
    ratings = sorted(found.values(), key=lambda rating: (rating.setup, rating.boom or 0, rating.radius))
    for near, far in pairwise(ratings):
        if near[:2] == far[:2] and 0 < near.capacity * STEEPEST_RISE < far.capacity:
            row, key = cells[far]
            row.refuse(key, Text("is more than twice the capacity at the radius before it: check both figures"))
    _refuse_mixtures(table.rows)
    table.check()
    if not any(rating.capacity for rating in ratings):
        raise bad_file(name, Text("gives no capacity"))
    return ratings


def as_table(ratings: Sequence[Rating]) -> Tabulation:
    """Reads back as it is."""

    def metres(length: float | None) -> Quantity | None:
        return None if length is None else Quantity(length, M)

    headers = [column.heading for column in (SETUP, BOOM, RADIUS, CAPACITY, HEIGHT)]
    rows = [
        (each.setup, metres(each.boom), metres(each.radius), Quantity(each.capacity, TONNE), metres(each.hook_height))
        for each in ratings
    ]
    return Tabulation(Text("Load charts"), headers, rows)


def made_up_ratings(setup: str) -> list[Rating]:
    """Shaped like those of a mobile crane of 100 t, and true of none."""
    radii = (3, 4, 5, 6, 7, 8, 9, 10, 12, 14, 16, 18, 20, 22, 24, 26, 28, 30, 34, 38, 42)
    return [
        Rating(setup, boom * M, radius * M, round(min(1300 / boom, (760 - 2 * boom) / radius**1.35), 1) * TONNE)
        for boom in (15, 24, 33, 42, 50)
        for radius in radii
        if boom / 7 <= radius <= boom - 4
    ]


def _as_a_grid(
    name: str, content: bytes, table: Table, unit: Unit | None, options: ReadingOptions
) -> tuple[Table, dict[str, float | None]]:
    """Reads it again, now with a column of capacities for each header that is a boom's length."""
    booms: dict[str, float | None] = {}
    answers = dict(options.columns)
    for header in table.headers:
        words = header.text.casefold().replace("ç", "c")
        if header.key is None and (found := _BOOM_HEADER.fullmatch(words)):
            own = unit_named(found[3], KG) if found[3] and found[3] != "m" else unit
            if own is None:
                cause = Text("does not say the unit of its capacities: choose it, or write headers such as “24 m (t)”")
                raise bad_file(name, cause)
            stem = f"boom{len(booms)}"
            booms[f"{stem}_kg"] = as_number(found[1], Spelling(M, MM))
            answers[header.text] = f"{stem} ({own.symbol})"
        elif header.key is None and re.search(r"\d", header.text) and answers.get(header.text) != "":
            raise bad_file(name, Text("has a column “{header}”, which is not a boom's length in m", header=header.text))
    if not booms:
        raise bad_file(name, Text("needs a column “Capacity (t)”, or one for each boom, headed as “24 m (t)”"))
    columns = [RADIUS, SETUP, OUTRIGGERS, CRANE, *(Column(key, key, as_number) for key in booms)]
    return read_table(name, content, columns, replace(options, columns=answers)), booms


def _ratings(row: Row, columns: dict[str, float | None], sheet: str) -> Iterator[tuple[str, Rating]]:
    radius, height = row.values.get(RADIUS.key), row.values.get(HEIGHT.key)
    if row.problems or radius is None:
        return
    setup = ", ".join(filter(None, (sheet, row.values.get(SETUP.key), row.values.get(OUTRIGGERS.key))))
    for key, headed in columns.items():
        capacity, boom = row.values.get(key), headed or row.values.get(BOOM.key)
        if capacity is None:
            continue
        for field, figure, least, most, unit in (
            (RADIUS.key, radius, LEAST_RADIUS, boom or LONGEST_BOOM, M),
            (key, capacity, 0, HEAVIEST_LOAD, TONNE),
            (BOOM.key, boom, 2 * M, LONGEST_BOOM, M),
            (HEIGHT.key, height, 1 * M, LONGEST_BOOM, M),
        ):
            if figure is not None and not least <= figure <= most:
                low, high, value = (Quantity(each, unit) for each in (least, most, figure))
                row.refuse(field, Text("must be from {low} to {high}, not {value}", low=low, high=high, value=value))
        yield key, Rating(setup, boom, radius, capacity, height)


def _refuse_mixtures(rows: Sequence[Row]) -> None:
    """A blank could belong to the chart above it or to none, and one crane must never get another's figures."""
    for column in (BOOM, SETUP, OUTRIGGERS):
        if any(row.values.get(column.key) for row in rows):
            for row in rows:
                if not row.values.get(column.key) and not row.problems:
                    row.refuse(column.key, Text("is blank, though other rows give it: fill it in on every row"))
    cranes = defaultdict(list)
    for row in rows:
        cranes[fold(row.values.get(CRANE.key) or "")].append(row)
    for others in [rows for crane, rows in cranes.items() if crane][1:]:
        others[0].refuse(CRANE.key, Text("names a second crane: give each its own file"))
