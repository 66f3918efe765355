"""When the plant works, how much it can mix, and what it counts as a cost."""

from datetime import date
from functools import cache
from typing import Annotated, Literal

from holidays import OPTIONAL, PUBLIC
from holidays.countries.brazil import Brazil
from sqlalchemy import select

from precast.calc.errors import BadInput
from precast.calc.schema import Schema, entry
from precast.calc.text import Choice, Text, label
from precast.language import current_language
from precast.planning.production.problem import Costs
from precast.plant.names import LONGEST_NAME, required
from precast.plant.transaction import Transaction
from precast.store.models.production import CalendarDay
from precast.workflow import Role

PLANNERS = (Role.PLANNER,)
YEARS_AHEAD = 5
USUAL_COSTS = Costs(late_piece_day=500, pour=400, changeover=900, stock_m3_day=3, moved_piece=100)
WEEKDAYS = tuple(
    Text(day)
    for day in (label("Mon"), label("Tue"), label("Wed"), label("Thu"), label("Fri"), label("Sat"), label("Sun"))
)
FederalState = Literal[
    "AC", "AL", "AM", "AP", "BA", "CE", "DF", "ES", "GO", "MA", "MG", "MS", "MT", "PA",
    "PB", "PE", "PI", "PR", "RJ", "RN", "RO", "RR", "RS", "SC", "SE", "SP", "TO",
]  # fmt: skip


class Week(Choice):
    FIVE = "5", label("Monday to Friday")
    SIX = "6", label("Monday to Saturday")
    SEVEN = "7", label("Every day")


class ProductionSettings(Schema):
    concrete_m3: Annotated[float, entry("Concrete that can be mixed in a day", gt=0, le=100_000)] = 60
    week: Annotated[Week, entry("Working week")] = Week.FIVE
    state: Annotated[FederalState | None, entry("State, for its own holidays")] = None
    optional_holidays: Annotated[bool, entry("Also stop on Carnival and Corpus Christi")] = True
    blocked_days: Annotated[int, entry("Time allowed to release a mark or lift a hold", ge=0, le=365)] = 3
    undated_days: Annotated[int, entry("A piece with no date is taken as due in", ge=1, le=1000)] = 45
    costs: Annotated[Costs, entry("Costs, in any one currency")] = USUAL_COSTS


class Calendar:
    def __init__(self, tx: Transaction) -> None:
        self.settings = settings = tx.setting("production", ProductionSettings)
        self.weekdays = tuple(range(1, int(settings.week) + 1))
        self.exceptions = tx.db.scalars(select(CalendarDay).order_by(CalendarDay.day)).all()
        self.holidays = _holidays(tx.today.year, settings.state, settings.optional_holidays, current_language())
        worked = {each.day for each in self.exceptions if each.worked}
        self.closed = {day: name for day, name in self.holidays.items() if day not in worked}
        self.closed |= {each.day: each.reason for each in self.exceptions if not each.worked}

    def works(self, day: date) -> bool:
        return day.isoweekday() in self.weekdays and day not in self.closed


def save_settings(tx: Transaction, settings: ProductionSettings) -> None:
    tx.require(*PLANNERS)
    tx.save_setting("production", settings)
    tx.record("production.settings", Text("Production settings changed"))


def lose_day(tx: Transaction, day: date | None, reason: str) -> None:
    """Closes the plant for a day. Its pours stay on the board, flagged, until they are moved or planned again."""
    tx.require(*PLANNERS)
    if day is None or abs(day.year - tx.today.year) > YEARS_AHEAD:
        raise BadInput(Text("Choose a day within {years} years of today", years=YEARS_AHEAD))
    why = required(reason, Text("The reason"), LONGEST_NAME)
    row = _exception(tx, day) or tx.add(CalendarDay(day=day))
    row.worked, row.reason = False, why
    tx.record("production.day_lost", Text("No casting on {day}: {reason}", day=day, reason=why))


def work_day(tx: Transaction, day: date | None) -> None:
    """Opens a lost day again, or a holiday."""
    tx.require(*PLANNERS)
    calendar = Calendar(tx)
    if day is None or day not in calendar.closed:
        raise BadInput(Text("That day is neither a holiday nor a lost day"))
    row = _exception(tx, day)
    if day in calendar.holidays:
        row = row or tx.add(CalendarDay(day=day))
        row.worked, row.reason = True, calendar.holidays[day]
    else:
        tx.db.delete(row)
    tx.record("production.day_worked", Text("The plant works on {day}", day=day))


def _exception(tx: Transaction, day: date) -> CalendarDay | None:
    return tx.db.scalar(select(CalendarDay).filter_by(day=day))


@cache
def _holidays(year: int, state: str | None, optional: bool, language: str) -> dict[date, str]:
    """Of the optional days, only those that factories commonly keep: the rest are half days, or the civil service's."""
    years, spoken = range(year - 1, year + YEARS_AHEAD + 1), "pt_BR" if language == "pt_BR" else "en_US"
    found = dict(Brazil(years=years, subdiv=state, categories=PUBLIC, language=spoken))
    if optional:
        names = Brazil(years=years, categories=OPTIONAL, language=spoken)
        found |= {day: name for day, name in names.items() if name.startswith(("Carn", "Corpus"))}
    return found
