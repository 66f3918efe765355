"""Instruments and their calibration. A reading from one that is out of calibration stands, and is flagged."""

from collections.abc import Iterator, Sequence
from datetime import date, datetime, time, timedelta
from typing import Any, NamedTuple

from sqlalchemy import ColumnElement, SQLColumnExpression, select

from precast.calc.checks import Status
from precast.calc.errors import BadInput
from precast.calc.text import Text
from precast.plant.attachments import attach
from precast.plant.files import File
from precast.plant.lab.entries import KEEPERS, coming_event, event_numbered, mark_withdrawn
from precast.plant.names import LONGEST_NAME, optional, required
from precast.plant.refusals import NotFound
from precast.plant.transaction import Transaction
from precast.store.models.lab_beds import CuringLog, TensioningRecord
from precast.store.models.lab_instruments import Calibration, Instrument, InstrumentKind
from precast.store.models.lab_samples import Sample, Specimen
from precast.store.models.lots import StrengthTest

NOTICE = timedelta(days=30)


class Flagged(NamedTuple):
    """A reading that no calibration covers. `kind` and `key` say where it is shown."""

    what: Text
    at: datetime
    kind: str
    key: int


def instruments(tx: Transaction, kind: InstrumentKind | None = None) -> Sequence[Instrument]:
    """Of one kind, only those in use."""
    query = select(Instrument).filter_by(kind=kind, retired=False) if kind else select(Instrument)
    return tx.db.scalars(query.order_by(Instrument.retired, Instrument.name)).all()


def instrument_named(tx: Transaction, name: str) -> Instrument:
    if found := _find(tx, name):
        return found
    raise NotFound(Text("There is no instrument “{name}”", name=name))


def instrument_used(tx: Transaction, name: str | None, kind: InstrumentKind) -> Instrument | None:
    if not name:
        return None
    if (found := instrument_named(tx, name)).kind is not kind:
        raise BadInput(Text("{name} is not of the kind needed here: {kind}", name=found.name, kind=kind))
    return found


def add_instrument(tx: Transaction, name: str, kind: InstrumentKind) -> Instrument:
    tx.require(*KEEPERS)
    if _find(tx, name):
        raise BadInput(Text("There is already an instrument “{name}”", name=name))
    added = tx.add(Instrument(name=required(name, Text("The name")), kind=kind))
    tx.record("instrument.added", Text("Instrument {name} added", name=added.name))
    return added


def set_retired(tx: Transaction, instrument: Instrument, retired: bool) -> Text:
    tx.require(*KEEPERS)
    instrument.retired = retired
    words = Text("Instrument {name} taken out of use") if retired else Text("Instrument {name} back in use")
    return tx.record("instrument.retired", words.given(name=instrument.name)).summary


def calibrate(
    tx: Transaction,
    instrument: Instrument,
    done_on: date | None,
    valid_until: date | None,
    certificate: str | None = None,
    files: Sequence[File] = (),
) -> Calibration:
    tx.require(*KEEPERS)
    if not (done_on and valid_until and done_on <= tx.today and done_on < valid_until):
        raise BadInput(
            Text("Give the day of the calibration, which is not in the future, and a later day for its expiry")
        )
    number = optional(certificate, Text("Certificate"), LONGEST_NAME)
    calibration = Calibration(done_on=done_on, valid_until=valid_until, certificate=number, event_id=coming_event(tx))
    instrument.calibrations.append(tx.add(calibration))
    for file in files:
        attach(tx, calibration, file)
    tx.record("instrument.calibrated", Text("{name} calibrated until {day}", name=instrument.name, day=valid_until))
    return calibration


def withdraw_calibration(tx: Transaction, calibration: Calibration, reason: str) -> None:
    tx.require(*KEEPERS)
    summary = Text(
        "A calibration of {name} was withdrawn: {reason}",
        name=calibration.instrument.name,
        reason=mark_withdrawn(calibration, reason),
    )
    tx.record("instrument.corrected", summary, corrects=event_numbered(tx, calibration.event_id))


def standing_of(instrument: Instrument, today: date) -> tuple[Status, Text]:
    until = instrument.valid_until
    if until is None:
        return Status.FAIL, Text("Never calibrated")
    if not instrument.is_calibrated_on(today):
        return Status.FAIL, Text("Expired on {day}", day=until)
    if until - today <= NOTICE:
        return Status.UNVERIFIED, Text("Expires on {day}", day=until)
    return Status.PASS, Text("Valid until {day}", day=until)


def calibration_flag(tx: Transaction, instrument: Instrument | None, at: datetime | None) -> Text | None:
    """Worked out when asked, so that a certificate typed in late clears the readings that it covers."""
    if instrument and at and not instrument.is_calibrated_on(tx.day_of(at)):
        return Text("{name} was out of calibration", name=instrument.name)
    return None


def flag_of(tx: Transaction, entry: StrengthTest | CuringLog | TensioningRecord) -> Text | None:
    """A test that comes from specimens is flagged if any of them is."""
    if isinstance(entry, StrengthTest) and entry.age is not None:
        samples = (sample for sample in entry.lot.samples if sample.cast_on == entry.cast_on)
        specimens = (each for sample in samples for each in sample.specimens if each.age == entry.age and each.strength)
        return next(filter(None, (calibration_flag(tx, each.instrument, each.broken_at) for each in specimens)), None)
    return calibration_flag(tx, entry.instrument, entry.at)


def flagged_readings(tx: Transaction, instrument: Instrument) -> list[Flagged]:
    """The newest first."""
    return sorted(_uncovered(tx, instrument), key=lambda reading: reading.at, reverse=True)


def _uncovered(tx: Transaction, instrument: Instrument) -> Iterator[Flagged]:
    periods = [
        (
            datetime.combine(each.done_on, time.min, tx.zone),
            datetime.combine(min(each.valid_until, tx.today), time.max, tx.zone),
        )
        for each in instrument.calibrations
        if not each.withdrawn
    ]

    def outside(at: SQLColumnExpression[Any]) -> list[ColumnElement[bool]]:
        return [~at.between(*period) for period in periods]

    specimens = select(Specimen.id, Specimen.broken_at, Sample.lot_id).join(Specimen.sample)
    specimens = specimens.where(Specimen.instrument_id == instrument.id, ~Specimen.discarded)
    for number, at, lot_id in tx.db.execute(specimens.where(*outside(Specimen.broken_at))):
        yield Flagged(Text("Specimen {number}", number=str(number)), at or tx.now, "lot", lot_id)
    tests = select(StrengthTest).filter_by(instrument_id=instrument.id)
    for test in tx.db.scalars(tests.where(*outside(StrengthTest.at))):
        yield Flagged(Text("Strength test"), test.at, "lot", test.lot_id)
    logs = select(CuringLog).filter_by(instrument_id=instrument.id, withdrawn=None)
    for log in tx.db.scalars(logs.where(*outside(CuringLog.at))):
        yield Flagged(Text("Curing of {bed}", bed=log.bed), log.at, "curing", log.id)
    records = select(TensioningRecord).filter_by(instrument_id=instrument.id, withdrawn=None)
    for record in tx.db.scalars(records.where(*outside(TensioningRecord.at))):
        yield Flagged(Text("Tensioning of {bed}", bed=record.bed), record.at, "tensioning", record.id)


def _find(tx: Transaction, name: str) -> Instrument | None:
    return tx.db.scalar(select(Instrument).filter_by(name=required(name, Text("The name"), LONGEST_NAME)))
