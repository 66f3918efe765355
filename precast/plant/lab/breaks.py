"""Breaking specimens. Their results become the lot's strength tests, which are what the gates read."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from datetime import date, datetime, timedelta
from typing import NamedTuple

from precast.calc.checks import Check, Status
from precast.calc.errors import BadInput, Problem
from precast.calc.text import Text
from precast.calc.units import DAYS, MPA, Quantity
from precast.codes.nbr12655.acceptance import sample_strength
from precast.design.lots import require_plausible
from precast.plant.holds import close_holds
from precast.plant.lab.entries import TESTERS, coming_event, record_of_lot
from precast.plant.lab.instruments import calibration_flag
from precast.plant.lab.lots import require_pieces
from precast.plant.lab.samples import specimen_numbered
from precast.plant.lab.verdicts import live_pieces, rejudging, release_checks, verdict_of
from precast.plant.transaction import Transaction
from precast.store.models.lab_instruments import Instrument
from precast.store.models.lab_samples import Specimen
from precast.store.models.lots import Lot, StrengthTest
from precast.workflow import Purpose

LEEWAY = timedelta(days=1)


class Break(NamedTuple):
    """`place` is the row of a file that it came from."""

    specimen: Specimen
    strength: float
    at: datetime
    place: Text | None = None


def break_specimens(
    tx: Transaction, strengths: Mapping[int, float], press: Instrument | None = None
) -> dict[Lot, list[Check]]:
    """Takes MPa by specimen number, and gives the checks of each lot whose tests that completes."""
    tx.require(*TESTERS)
    if not strengths:
        raise BadInput(Text("Give at least one result"))
    breaks = [Break(specimen_numbered(tx, number), strength, tx.at) for number, strength in strengths.items()]
    if problems := [problem for each in breaks for problem in problems_of(tx, each)]:
        raise BadInput(*problems)
    return record_breaks(tx, breaks, press)


def problems_of(tx: Transaction, found: Break) -> Iterator[Problem]:
    specimen = found.specimen
    place = found.place or Text("Specimen {number}", number=str(specimen.id))
    try:
        require_plausible([found.strength])
    except BadInput as error:
        yield Problem(error.problems[0].cause, place=place)
    if not specimen.is_waiting:
        yield Problem(Text("already has its result; if that is wrong, correct it on the lot's page"), place=place)
    elif found.at < specimen.sample.at:
        yield Problem(
            Text("cannot be broken before it was moulded, on {day}", day=specimen.sample.cast_on), place=place
        )
    elif specimen.purpose is Purpose.DESIGN and tx.day_of(found.at) < specimen.due_on - LEEWAY:
        yield Problem(Text("is for the design age, and is not due until {day}", day=specimen.due_on), place=place)


def record_breaks(tx: Transaction, breaks: Sequence[Break], press: Instrument | None) -> dict[Lot, list[Check]]:
    """Part of a use case, with one event for each lot."""
    by_lot: dict[Lot, list[Break]] = defaultdict(list)
    for each in breaks:
        by_lot[each.specimen.sample.lot].append(each)
    return {lot: _record(tx, lot, own, press) for lot, own in by_lot.items()}


def bring_test_up_to_date(tx: Transaction, lot: Lot, cast_on: date, age: float) -> StrengthTest | None:
    """Part of a use case. A release test waits for all its samples, so that a weak one is never left behind."""
    samples = [[each for each in s.specimens if each.age == age] for s in lot.samples if s.cast_on == cast_on]
    finished = [specimens for specimens in samples if not any(each.is_waiting for each in specimens)]
    strengths = [[each.strength for each in specimens if each.strength] for specimens in finished]
    results = [sample_strength(sample) for sample in strengths if sample]
    test = next((test for test in lot.tests if (test.cast_on, test.age) == (cast_on, age)), None)
    if not results:
        if test:
            remove_test(tx, test)
        return None
    broken = [each for specimens in finished for each in specimens if each.strength]
    if test is None:
        if broken[0].purpose is Purpose.RELEASE and len(finished) < len(samples):
            return None
        test = StrengthTest(purpose=broken[0].purpose, cast_on=cast_on, age=age, event_id=coming_event(tx))
        lot.tests.append(test)
    test.results, test.by, test.at = results, tx.actor.name, max(each.broken_at or tx.at for each in broken)
    return test


def remove_test(tx: Transaction, test: StrengthTest) -> None:
    """Part of a use case. The events keep what it said."""
    lot = test.lot
    tx.db.delete(test)
    tx.db.flush()
    tx.db.expire(lot, ["tests"])


def flags_of(tx: Transaction, specimen: Specimen) -> list[Text]:
    """What a reader of its result should know."""
    if specimen.discarded:
        return [Text("Discarded: {reason}", reason=specimen.remark)]
    flags = [calibration_flag(tx, specimen.instrument, specimen.broken_at)]
    if specimen.broken_at and tx.day_of(specimen.broken_at) > specimen.due_on + LEEWAY:
        age = (tx.day_of(specimen.broken_at) - specimen.sample.cast_on).days
        flags.append(Text("Broken late, at {age}", age=Quantity(age, DAYS)))
    if specimen.remark:
        flags.append(Text("Corrected: {reason}", reason=specimen.remark))
    return [flag for flag in flags if flag]


def _record(tx: Transaction, lot: Lot, breaks: Sequence[Break], press: Instrument | None) -> list[Check]:
    at_design_age = any(each.specimen.purpose is Purpose.DESIGN for each in breaks)
    if at_design_age:
        require_pieces(lot)
    groups = dict.fromkeys((each.specimen.sample.cast_on, each.specimen.age) for each in breaks)
    with rejudging(tx, lot) as groundless:
        for specimen, strength, at, _ in breaks:
            specimen.strength, specimen.broken_at, specimen.instrument = strength, at, press
            specimen.by, specimen.event_id = tx.actor.name, coming_event(tx)
        tests = [test for group in groups if (test := bring_test_up_to_date(tx, lot, *group))]
    if at_design_age and lot.status is Status.PASS:
        close_holds(tx, groundless, Text("With all its samples, lot {lot} passes", lot=lot.name))
    strengths = [each.strength for each in breaks]
    summary = Text(
        "Lot {lot}: {count} specimen broken, at {most}|Lot {lot}: {count} specimens broken, from {least} to {most}",
        lot=lot.name,
        count=len(breaks),
        least=min(strengths),
        most=Quantity(max(strengths), MPA),
    )
    days = {cast_on for cast_on, _ in groups}
    concerned = [piece for piece in live_pieces(lot) if at_design_age or piece.cast_on in days]
    record_of_lot(tx, lot, "lot.tested", summary, pieces=concerned)
    checks = [check for test in tests if test.purpose is Purpose.RELEASE for check in release_checks(test)]
    return [*checks, *(verdict_of(lot).checks if at_design_age else ())]
