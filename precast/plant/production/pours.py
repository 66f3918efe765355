"""Changing the adopted plan by hand."""

from dataclasses import replace
from datetime import date

from precast.calc.errors import BadInput
from precast.calc.text import Text
from precast.planning.production.problem import LAST_DAY
from precast.planning.production.validator import Breach, Rule
from precast.plant.production.calendar import PLANNERS
from precast.plant.production.problems import breaches_of
from precast.plant.production.schedule import Schedule, Slot, slot_of
from precast.plant.refusals import NotFound, Refused
from precast.plant.transaction import Transaction
from precast.store.models.production import CastingLine, Pour


def move_pour(tx: Transaction, pour: Pour, line: CastingLine, day: date | None) -> Slot:
    """Refused, naming the rule, if it would break one that the plan does not break already."""
    tx.require(*PLANNERS)
    if day is None or day > LAST_DAY:
        raise BadInput(Text("Choose a day"))
    slot = _still_open(tx, pour)
    if pour.pinned:
        raise Refused(Breach(Rule.PINNED, Text("unpin it first")).text)
    if day < tx.today:
        raise Refused(Breach(Rule.WORKING_DAY, Text("{day} has gone by", day=day)).text)
    schedule = Schedule(tx)
    slot = next(each for each in schedule.slots if each.id == slot.id)
    moved, others = replace(slot, line=line, day=day), [other for other in schedule.ahead if other is not slot]
    already = set(breaches_of(schedule, others)) | set(breaches_of(schedule, schedule.ahead))
    if broken := [breach.text for breach in breaches_of(schedule, [*others, moved]) if breach not in already]:
        raise Refused(*broken)
    pour.line, pour.day = line, day
    tx.record("production.moved", Text("Pour moved to {day} on {line}", day=day, line=line.name), pour=pour.id)
    return moved


def pin_pour(tx: Transaction, pour: Pour, *, pinned: bool) -> None:
    """A pinned pour keeps its line, day and pieces when the plant is planned again."""
    tx.require(*PLANNERS)
    _still_open(tx, pour)
    pour.pinned = pinned
    words = Text("Pour of {day} on {line} pinned") if pinned else Text("Pour of {day} on {line} unpinned")
    tx.record("production.pinned", words.given(day=pour.day, line=pour.line.name), pour=pour.id)


def pour_with_pieces(tx: Transaction, pour: Pour) -> Slot:
    if slot := slot_of(tx, pour):
        return slot
    raise NotFound(Text("Every piece of this pour has been withdrawn"))


def _still_open(tx: Transaction, pour: Pour) -> Slot:
    slot = pour_with_pieces(tx, pour)
    if slot.is_cast:
        raise Refused(Text("This pour has been cast"))
    return slot
