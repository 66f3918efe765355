"""A temperature logger's file: a date and time in each row, and a column for each probe."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime, timedelta, tzinfo

from precast.calc.errors import BadInput
from precast.calc.text import Text, label
from precast.design.curing import COLDEST_READING, HOTTEST_READING, Trace
from precast.exchange.job import NO_ANSWERS, Header, ReadingOptions
from precast.exchange.limits import bad_file
from precast.exchange.tables.cells import Spelling, as_number, as_text, excerpt
from precast.exchange.tables.columns import Column
from precast.exchange.tables.dates import as_moment, as_time
from precast.exchange.tables.reader import Row, Table, read_table
from precast.exchange.tables.sheets import Cell
from precast.exchange.words import fold

MOST_PROBES = 16
MOST_READINGS = 20_000
# A logger that writes the month first seems to jump a month at midnight.
LONGEST_SILENCE = timedelta(days=20)

_DATE = Column(
    "date",
    label("Date"),
    also="data hora,data e hora,date time,date and time,timestamp,instante,dia,day",
)
_TIME = Column("time", label("Time of day"), also="hora,horario,tempo")
_TEMPERATURE = re.compile(r"\btemp(?!o\b)|\b(o|deg)?[cf]$|\b(celsius|fahrenheit)\b")
_NUMBERED_PROBE = re.compile(r"(t|ch|tc|canal|channel|sonda|probe|sensor|termopar|thermocouple) ?\d+\b.*")
_NOT_THE_CONCRETE = re.compile(
    r"\b(amb\w*|extern\w*|outside|set ?point|sp|program\w*|alarm\w*|dew\w*|orvalho|rh|ur|h?umid\w*)\b"
)
_UNIT_IN_BRACKETS = re.compile(r"\s*[(\[][°º]?[CF][)\]]$")
_FAHRENHEIT = re.compile(r"\b((o|deg)?f|fahrenheit)\b")


@dataclass(frozen=True, slots=True)
class TemperatureLog:
    """Each trace's times count from `start`. `notes` say what was left out."""

    start: datetime
    probes: dict[str, Trace]
    notes: Sequence[Text] = ()


def read_temperature_log(name: str, content: bytes, zone: tzinfo) -> TemperatureLog:
    """Times that state no zone are taken in `zone`."""
    probes, notes = _probes(name, _dated(name, content, []).headers)
    keys = {f"probe{number}": probe for number, probe in enumerate(probes)}
    columns = [Column(key, key, _as_fahrenheit if _FAHRENHEIT.search(fold(keys[key])) else _as_celsius) for key in keys]
    options = ReadingOptions(columns={probe: key for key, probe in keys.items()})
    table = _dated(name, content, columns, options)
    if len(table.rows) > MOST_READINGS:
        raise bad_file(name, Text("has more than the limit of {limit} rows", limit=MOST_READINGS))
    readings = _readings(table.rows, keys, zone)
    table.check()
    if short := [probe for probe in probes if len(readings[probe]) < 2]:
        if short == probes:
            raise bad_file(name, Text("needs at least two readings of a probe"))
        notes.append(Text("Left out, for lack of readings: {columns}", columns=short))
    start = min(min(readings[probe]) for probe in probes if probe not in short)
    kept = [probe for probe in probes if probe not in short]
    names = [_UNIT_IN_BRACKETS.sub("", probe) or probe for probe in kept]
    traces = {
        name if names.count(name) == 1 else probe: _trace(readings[probe], start)
        for name, probe in zip(names, kept, strict=True)
    }
    return TemperatureLog(start, traces, [*table.notes, *notes])


def _dated(name: str, content: bytes, probes: Sequence[Column], options: ReadingOptions = NO_ANSWERS) -> Table:
    table = read_table(name, content, [_DATE, _TIME, *probes], options)
    if not all(row.values.keys() & {_DATE.key, _TIME.key} for row in table.rows):
        raise bad_file(name, Text("has no column headed “Date and time”, or “Date” and “Time”"))
    return table


def _probes(name: str, headers: Sequence[Header]) -> tuple[list[str], list[Text]]:
    others = [header.text for header in headers if not header.key]
    probes = [
        header
        for header in others
        if (_TEMPERATURE.search(fold(header)) or _NUMBERED_PROBE.fullmatch(fold(header)))
        and "%" not in header
        and not _NOT_THE_CONCRETE.search(fold(header))
    ]
    if not probes:
        raise bad_file(name, Text("has no column of temperatures, such as “Temperature (°C)” or “Probe 1”"))
    if len(probes) > MOST_PROBES:
        raise bad_file(name, Text("has more than the limit of {limit} probes", limit=MOST_PROBES))
    rest = [header for header in others if header not in probes]
    return probes, [Text("Not taken as the concrete's temperature: {columns}", columns=rest)] if rest else []


def _readings(rows: Sequence[Row], probes: dict[str, str], zone: tzinfo) -> dict[str, dict[datetime, float]]:
    readings: dict[str, dict[datetime, float]] = {probe: {} for probe in probes.values()}
    before = None
    for row in rows:
        if (moment := _moment(row)) is None:
            continue
        moment = moment if moment.tzinfo else moment.replace(tzinfo=zone)
        if before and abs(moment - before) > LONGEST_SILENCE:
            cause = Text(
                "is {days} days from the row above: write the day before the month", days=abs(moment - before).days
            )
            row.refuse(_DATE.key, cause)
        before = moment
        for key, probe in probes.items():
            if (found := row.values.get(key)) is not None and readings[probe].setdefault(moment, found) != found:
                row.refuse(key, Text("is a second, different reading for {time}", time=moment))
    return readings


def _moment(row: Row) -> datetime | None:
    """Loggers head one column of dates and times “Date” or “Time” alike."""
    given = [column.key for column in (_DATE, _TIME) if column.key in row.values]
    key = given[0]
    try:
        moment = as_moment(row.values[key] or "")
        if len(given) == 2:
            key = _TIME.key
            moment = datetime.combine(moment, as_time(_day_fraction(row.values[key] or "")))
    except BadInput as error:
        row.refuse(key, error.problems[0].cause)
        return None
    return moment


def _day_fraction(text: str) -> Cell:
    return float(text.replace(",", ".")) if re.fullmatch(r"0([.,]\d+)?", text) else text


def _degrees(cell: Cell) -> float:
    """No temperature runs to thousands, so whichever mark it has is the decimal one."""
    figure = re.sub(r"\s*[°º]?\s*[CF]?$", "", as_text(cell))
    return as_number(
        cell if isinstance(cell, datetime) else figure, Spelling(decimal_mark="," if "," in figure else ".")
    )


def _as_celsius(cell: Cell, spelling: Spelling) -> float:
    return _as_fahrenheit(cell, spelling) if as_text(cell).endswith("F") else _plausible(_degrees(cell), cell)


def _as_fahrenheit(cell: Cell, _: Spelling) -> float:
    return _plausible(round((_degrees(cell) - 32) / 1.8, 2), cell)


def _plausible(celsius: float, cell: Cell) -> float:
    if not COLDEST_READING <= celsius <= HOTTEST_READING:
        raise BadInput(
            Text("“{value}” is no temperature of concrete; clear the cell if the probe failed", value=excerpt(cell))
        )
    return celsius


def _trace(readings: dict[datetime, float], start: datetime) -> Trace:
    moments = sorted(readings)
    days = [(moment.timestamp() - start.timestamp()) / timedelta(days=1).total_seconds() for moment in moments]
    return Trace(days, [readings[moment] for moment in moments])
