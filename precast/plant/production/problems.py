"""The plant's own data, put as a production problem."""

from collections.abc import Iterable, Sequence
from datetime import date, timedelta

from precast.planning.production.problem import FIRST_DAY, LAST_DAY, Line, Piece, Pour, Problem
from precast.planning.production.validator import Breach, Figures, Validator
from precast.plant.production.schedule import Item, Schedule, Slot
from precast.store.models.production import CastingLine


def first_day(schedule: Schedule, *, from_today: bool) -> date:
    """Today is left alone unless asked for, and always once something has been cast."""
    under_way = any(slot.is_cast for slot in schedule.ahead)
    return schedule.today + timedelta(0 if from_today and not under_way else 1)


def settled_slots(schedule: Schedule, start: date) -> list[Slot]:
    """What planning from `start` does not touch: pours that are cast, and those of a working day before it."""
    return [
        slot
        for slot in schedule.slots
        if slot.is_cast or (schedule.today <= slot.day < start and schedule.calendar.works(slot.day))
    ]


def problem_to_plan(schedule: Schedule, start: date) -> Problem:
    settled = settled_slots(schedule, start)
    kept = {item.id for slot in settled if slot.day >= schedule.today for item in slot.items}
    items = [item for item in schedule.to_cast if item.id not in kept and not item.unplannable]
    settled_ids = {slot.id for slot in settled}
    movable = [slot for slot in schedule.slots if slot.id not in settled_ids]
    pinned = [slot for slot in movable if slot.pinned and slot.day >= start]
    insisted = {item.id for slot in pinned for item in slot.items}
    unblocked = schedule.today + timedelta(schedule.calendar.settings.blocked_days)
    pieces = [_piece(schedule, item, unblocked if item.blocked and item.id not in insisted else None) for item in items]
    return _problem(schedule, start, settled, pieces).changed(pinned=as_pours(pinned), previous=as_pours(movable))


def breaches_of(schedule: Schedule, ahead: Sequence[Slot]) -> list[Breach]:
    """The rules that these pours would break, were they the plan from today on."""
    history = [slot for slot in schedule.slots if slot.is_cast and slot.day < schedule.today]
    pieces = [_piece(schedule, item, None) for slot in ahead for item in slot.items if not item.unplannable]
    return Validator(_problem(schedule, schedule.today, history, pieces)).breaches(as_pours(ahead))


def breaches_to_mend(schedule: Schedule) -> list[Breach]:
    """What has gone wrong with the plan since it was adopted. What was cast is a fact, whatever rule it broke."""
    facts = set(breaches_of(schedule, [slot for slot in schedule.ahead if slot.is_cast]))
    return [breach for breach in breaches_of(schedule, schedule.ahead) if breach not in facts]


def figures_of(schedule: Schedule, start: date) -> Figures | None:
    """Of the adopted plan from `start` on, to set beside a proposal."""
    problem = problem_to_plan(schedule, start)
    pours = [pour for pour in problem.previous if pour.date >= start]
    return Validator(problem).figures(pours) if pours else None


def as_pours(slots: Iterable[Slot]) -> tuple[Pour, ...]:
    sized = ((slot, tuple(item.serial for item in slot.items if not item.unplannable)) for slot in slots)
    return tuple(Pour(line=slot.line.name, date=slot.day, pieces=serials) for slot, serials in sized if serials)


def _problem(schedule: Schedule, start: date, history: Sequence[Slot], pieces: Sequence[Piece]) -> Problem:
    calendar, last = schedule.calendar, {slot.line.id: slot for slot in history}
    return Problem.read(
        {
            "start": start,
            "weekdays": calendar.weekdays,
            "holidays": sorted(calendar.closed),
            "concrete_m3_per_day": calendar.settings.concrete_m3,
            "costs": calendar.settings.costs,
            "families": [family.rules for family in schedule.families.by_key.values()],
            "lines": [_line(schedule, line, last.get(line.id)) for line in schedule.lines],
            "pieces": pieces,
        }
    )


def _line(schedule: Schedule, line: CastingLine, last: Slot | None) -> Line:
    return Line(
        name=line.name,
        families=tuple(family.name for family in schedule.families.by_key.values() if family.goes_on(line)),
        length_mm=line.length,
        max_pieces=line.max_pieces,
        changeover_days=line.changeover_days,
        set_up_for=last.family.name if last else None,
        free_on=last.free_on if last else None,
    )


def _piece(schedule: Schedule, item: Item, earliest: date | None) -> Piece:
    due = item.due or schedule.today + timedelta(schedule.calendar.settings.undated_days)
    return Piece(
        id=item.serial,
        family=item.family.name,
        length_mm=max(round(item.length or 0), 1),
        volume_m3=item.volume_m3 or 0,
        due=min(max(due, FIRST_DAY), LAST_DAY),
        earliest=earliest,
    )
