"""Dates and times as people and loggers write them. The day comes before the month."""

import re
from contextlib import suppress
from datetime import date, datetime, time, timedelta

from precast.calc.errors import BadInput
from precast.calc.text import Text
from precast.exchange.tables.cells import Spelling, as_text, excerpt
from precast.exchange.tables.sheets import Cell
from precast.exchange.words import unaccented

_MONTH_NAMES = (
    "january janeiro", "february fevereiro", "march marco", "april abril", "may maio", "june junho", "july julho",
    "august agosto", "september setembro", "october outubro", "november novembro", "december dezembro",
)  # fmt: skip
_MONTHS = {
    name[:letters]: number
    for number, names in enumerate(_MONTH_NAMES, 1)
    for name in names.split()
    for letters in (3, 4, None)
}
_FILLERS = re.compile(
    r"\b(de|of|as|at|(mon|tues?|wed(nes)?|thu(rs)?|fri|sat(ur)?|sun)(day)?"
    r"|(seg(unda)?|ter(ca)?|qua(rta)?|qui(nta)?|sex(ta)?)(-feira)?|sab(ado)?|dom(ingo)?)\b|(?<=\d)(st|nd|rd|th|o)\b"
)
_CLOCK = re.compile(
    r"(?:(?<![\d:])|t)(\d{1,2})(?::|h(?=\d|$))(\d\d)?(?::(\d\d)(?:[.,]\d+)?)?(?:min|h)? ?(?:([ap])\.?m\.?)?"
    r" ?(z|utc|gmt|[+-]\d\d(?::?\d\d)?)?$"
)
_SPREADSHEET_EPOCH = datetime.combine(date(1899, 12, 30), time())
_YEARS = range(1970, 2200)


def as_date(cell: Cell, _: Spelling | None = None) -> date:
    return as_moment(cell).date()


def as_moment(cell: Cell, _: Spelling | None = None) -> datetime:
    """With no zone unless the cell states one. A date alone is its midnight."""
    with suppress(ValueError, OverflowError):
        if (moment := _moment(cell)).year in _YEARS:
            return moment
    raise BadInput(Text("must be a date with the day first, such as 15/03/2027, not “{value}”", value=excerpt(cell)))


def as_time(cell: Cell, _: Spelling | None = None) -> time:
    """A time of day, for files that give it in a column of its own."""
    if isinstance(cell, datetime):
        return cell.time()
    if isinstance(cell, float) and 0 <= cell < 1:
        return _serial(cell).time()
    with suppress(ValueError):
        if clock := _CLOCK.fullmatch(unaccented(as_text(cell))):
            return _time(clock)
    raise BadInput(Text("must be a time such as 14:30, not “{value}”", value=excerpt(cell)))


def _moment(cell: Cell) -> datetime:
    if isinstance(cell, datetime):
        return cell
    text = unaccented(as_text(cell))
    if re.fullmatch(r"[3-6]\d{4}([.,]\d+)?", text):
        return _serial(float(text.replace(",", ".")))
    if clock := _CLOCK.search(text):
        return datetime.combine(_day(text[: clock.start()]), _time(clock))
    if re.fullmatch(r"\d{8}(t\d{4,6}z?)?", text):
        return datetime.fromisoformat(text.upper())
    return datetime.combine(_day(text), time())


def _serial(days: float) -> datetime:
    return _SPREADSHEET_EPOCH + timedelta(seconds=round(days * 86_400))


def _day(text: str) -> date:
    day, month, year = re.findall(r"\d+|[^\W\d]+", _FILLERS.sub(" ", text))
    if day in _MONTHS:
        day, month = month, day
    elif len(day) == 4:
        day, year = year, day
    if len(year) not in (2, 4):
        raise ValueError(year)
    return date(int(year) + (2000 if len(year) == 2 else 0), _MONTHS.get(month) or int(month), int(day))


def _time(clock: re.Match[str]) -> time:
    hour, minute, second, half, zone = clock.groups()
    hours = int(hour) % 12 + 12 * (half == "p") if half else int(hour)
    offset = "Z" if zone in ("z", "utc", "gmt") else zone or ""
    return time.fromisoformat(f"{hours:02}:{minute or '00'}:{second or '00'}{offset}")
