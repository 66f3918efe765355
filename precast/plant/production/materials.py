"""The concrete and steel that the adopted plan needs, week by week."""

from collections import defaultdict
from dataclasses import dataclass, field
from datetime import date, timedelta

from precast.planning.production.steel import Steel, kilograms_in, states_its_steel
from precast.plant.production.schedule import Schedule


@dataclass
class WeekNeeds:
    """Concrete is in m³ by fck (None where it is not known) and steel in kg. `unstated` names marks with no steel."""

    monday: date
    concrete: dict[float | None, float] = field(default_factory=lambda: defaultdict(float))
    steel: dict[Steel, float] = field(default_factory=lambda: defaultdict(float))
    unstated: set[str] = field(default_factory=set)


def weekly_needs(schedule: Schedule) -> list[WeekNeeds]:
    """For the pours from today on that have not been cast."""
    weeks: dict[date, WeekNeeds] = {}
    for slot in (slot for slot in schedule.ahead if not slot.is_cast):
        monday = slot.day - timedelta(slot.day.weekday())
        week = weeks.setdefault(monday, WeekNeeds(monday))
        marks = [item.revision.design for item in slot.items]
        week.concrete[slot.fck] += slot.volume_m3
        for steel, kilograms in kilograms_in(marks, slot.line.length).items():
            week.steel[steel] += kilograms
        week.unstated |= {mark.name for mark in marks if not states_its_steel(mark)}
    return list(weeks.values())
