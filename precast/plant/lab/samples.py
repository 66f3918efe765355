"""Taking a sample, and which specimens are due."""

from collections.abc import Sequence
from datetime import date, datetime, timedelta
from typing import Annotated

from pydantic import Field
from sqlalchemy import Select, func, select
from sqlalchemy.orm import selectinload

from precast.calc.checks import Check
from precast.calc.errors import BadInput
from precast.calc.schema import Schema, entry
from precast.calc.text import Text
from precast.codes.nbr9062.concrete_control import DESIGN_AGE, LONGEST_LOT_DAYS, SPECIMENS_IN_A_SAMPLE, Consistency
from precast.design.consistency import check_consistency
from precast.plant.lab.entries import KEEPERS, TESTERS, coming_event, event_numbered, reason_given, record_of_lot
from precast.plant.lab.verdicts import casting_days, rejudging
from precast.plant.names import optional
from precast.plant.refusals import NotFound
from precast.plant.transaction import GREATEST_ID, Transaction
from precast.store.models.lab_samples import Sample, Specimen
from precast.store.models.lots import Lot

SpecimenAge = Annotated[float, Field(ge=0.1, le=DESIGN_AGE)]


class FreshConcrete(Schema):
    batch: Annotated[str | None, entry("Batch or truck", max_length=80)] = None
    slump_mm: Annotated[float | None, entry("Slump", ge=0, le=300)] = None
    spread_mm: Annotated[float | None, entry("Spread", ge=200, le=1000)] = None
    j_ring_mm: Annotated[float | None, entry("Spread through the J-ring", ge=200, le=1000)] = None


class Sampling(FreshConcrete):
    ages_days: Annotated[tuple[SpecimenAge, ...], entry("Ages to test at", min_length=1, max_length=8)] = (
        1,
        DESIGN_AGE,
    )


def take_sample(tx: Transaction, lot: Lot, sampling: Sampling) -> Sample:
    """Two specimens for each age. Those under 28 days test for release, and the others judge the lot."""
    tx.require(*TESTERS)
    with rejudging(tx, lot):
        sample = new_sample(tx, lot, max((each.number for each in lot.samples), default=0) + 1, tx.at)
        _note_consistency(sample, sampling)
        for age in sorted(set(sampling.ages_days)):
            for _ in range(SPECIMENS_IN_A_SAMPLE):
                new_specimen(tx, sample, age)
    summary = Text(
        "Lot {lot}: sample {number} taken, specimens {first} to {last}",
        lot=lot.name,
        number=sample.number,
        first=str(sample.specimens[0].id),
        last=str(sample.specimens[-1].id),
    )
    record_of_lot(tx, lot, "lot.sampled", summary)
    return sample


def new_sample(tx: Transaction, lot: Lot, number: int, at: datetime) -> Sample:
    """Part of a use case. A sample may be written down before the pieces of its day are."""
    day, days = tx.day_of(at), casting_days(lot)
    if days and day not in days and (max(day, days[-1]) - min(day, days[0])).days >= LONGEST_LOT_DAYS:
        raise BadInput(
            Text("Lot {lot} was cast on {days}: a sample of {day} is not of it", lot=lot.name, days=days, day=day)
        )
    sample = Sample(number=number, cast_on=day, by=tx.actor.name, at=at, event_id=coming_event(tx), specimens=[])
    lot.samples.append(sample)
    return sample


def new_specimen(tx: Transaction, sample: Sample, age: float) -> Specimen:
    """Part of a use case."""
    specimen = Specimen(age=age, due_on=tx.day_of(sample.at + timedelta(days=age)), discarded=False)
    sample.specimens.append(specimen)
    return specimen


def correct_sample(tx: Transaction, sample: Sample, fresh: FreshConcrete, reason: str) -> None:
    tx.require(*KEEPERS)
    _note_consistency(sample, fresh)
    summary = Text(
        "Lot {lot}: the consistency of sample {number} was corrected: {reason}",
        lot=sample.lot.name,
        number=sample.number,
        reason=reason_given(reason),
    )
    record_of_lot(tx, sample.lot, "lot.corrected", summary, corrects=event_numbered(tx, sample.event_id))


def consistency_of(sample: Sample) -> Check | None:
    mix = sample.lot.mix
    kind = mix.consistency if mix else Consistency.SELF_COMPACTING if sample.spread else Consistency.SLUMP
    target, tolerance = (mix.target, mix.tolerance) if mix else (None, 0)
    return check_consistency(kind, target, tolerance, slump=sample.slump, spread=sample.spread, j_ring=sample.j_ring)


def specimen_numbered(tx: Transaction, number: int) -> Specimen:
    if 0 < number <= GREATEST_ID and (specimen := tx.db.get(Specimen, number)):
        return specimen
    raise NotFound(Text("There is no specimen {number}", number=str(number)))


def due_by(day: date) -> Select[Specimen]:
    return select(Specimen).where(Specimen.strength.is_(None), ~Specimen.discarded, Specimen.due_on <= day)


def specimens_due(tx: Transaction, day: date) -> Sequence[Specimen]:
    """Those to break on that day, and those overdue."""
    query = due_by(day).options(selectinload(Specimen.sample).selectinload(Sample.lot))
    return tx.db.scalars(query.order_by(Specimen.due_on, Specimen.id)).all()


def due_after(tx: Transaction, day: date, days: int = 7) -> dict[date, int]:
    """How many fall due on each of the days that follow."""
    waiting = due_by(date.max).where(Specimen.due_on > day).subquery()
    counts = select(waiting.c.due_on, func.count()).group_by(waiting.c.due_on).order_by(waiting.c.due_on).limit(days)
    return dict(tx.db.execute(counts).all())


def _note_consistency(sample: Sample, fresh: FreshConcrete) -> None:
    sample.batch = optional(fresh.batch, Text("Batch or truck"))
    sample.slump, sample.spread, sample.j_ring = fresh.slump_mm, fresh.spread_mm, fresh.j_ring_mm
