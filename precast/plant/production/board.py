"""Lines by days: the plan as the board shows it, and what is wrong with it."""

from collections import defaultdict
from collections.abc import Sequence
from datetime import date, timedelta
from typing import NamedTuple

from precast.calc.text import Text
from precast.plant.production.calendar import WEEKDAYS
from precast.plant.production.schedule import Schedule, Slot
from precast.store.models.production import CastingLine

DAYS_SHOWN = 14


class BoardDay(NamedTuple):
    """`closed_for` names the holiday or the reason for a lost day."""

    day: date
    weekday: Text
    works: bool
    closed_for: str | None
    volume_m3: float


class Board:
    def __init__(self, schedule: Schedule, slots: Sequence[Slot], first: date | None = None) -> None:
        """With no `first` day it opens on this week, or on the next with a pour if there is none in sight."""
        today, calendar = schedule.today, schedule.calendar
        following = min((slot.day for slot in slots if slot.day >= today), default=today)
        first = first or (today if (following - _monday(today)).days < DAYS_SHOWN else following)
        self.first = _monday(first)
        self._slots: dict[tuple[int, date], list[Slot]] = defaultdict(list)
        self._occupied: set[tuple[int, date]] = set()
        self._changeovers: set[tuple[int, date]] = set()
        volumes: dict[date, float] = defaultdict(float)
        set_up: dict[int, str] = {}
        for slot in sorted(slots, key=lambda slot: slot.day):
            line = slot.line.id
            self._slots[line, slot.day].append(slot)
            self._occupied |= {(line, slot.day + timedelta(n)) for n in range(1, (slot.free_on - slot.day).days)}
            if set_up.setdefault(line, slot.family.key) != slot.family.key:
                self._changeovers.add((line, slot.day))
            set_up[line] = slot.family.key
            volumes[slot.day] += slot.volume_m3
        days = (self.first + timedelta(number) for number in range(DAYS_SHOWN))
        self.days = [
            BoardDay(day, WEEKDAYS[day.weekday()], calendar.works(day), calendar.closed.get(day), volumes[day])
            for day in days
        ]
        self.lines = [line for line in schedule.lines if line.in_use or line.id in set_up]
        self.longest = max((line.length for line in self.lines), default=1)
        shown = {slot.family.key for line in self.lines for each in self.days for slot in self.slots(line, each.day)}
        # Red and amber are kept for what is late or blocked.
        self.hues = {
            family.key: 80 + (130 + number * 95) % 245 for number, family in enumerate(schedule.families.in_order)
        }
        self.families = [family for family in schedule.families.in_order if family.key in shown]

    @property
    def earlier(self) -> date:
        return self.first - timedelta(7)

    @property
    def later(self) -> date:
        return self.first + timedelta(7)

    def slots(self, line: CastingLine, day: date) -> Sequence[Slot]:
        return self._slots.get((line.id, day), ())

    def is_occupied(self, line: CastingLine, day: date) -> bool:
        return (line.id, day) in self._occupied

    def changes_family(self, slot: Slot) -> bool:
        return (slot.line.id, slot.day) in self._changeovers


def _monday(day: date) -> date:
    return day - timedelta(day.weekday())
