"""A bed's temperature log: judged against the limits of steam curing, and read for a forecast."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date, datetime, timedelta
from math import inf

from sqlalchemy import select

from precast.calc.checks import Phase, Status, status_of
from precast.calc.errors import BadInput
from precast.calc.rules import worked
from precast.calc.text import Text
from precast.codes.nbr6118.concrete import Cement
from precast.design.curing import Trace, judge_curing
from precast.design.maturity import Forecast, forecast
from precast.exchange.loggers import TemperatureLog
from precast.plant.attachments import attach
from precast.plant.files import File
from precast.plant.lab.beds import bed_named, title_of, verdict_on
from precast.plant.lab.entries import TESTERS, coming_event, hold_for, record_of_lot
from precast.plant.lab.lots import require_pieces
from precast.plant.lab.verdicts import casting_days, class_of
from precast.plant.pieces import pieces_named
from precast.plant.transaction import Transaction
from precast.store.base import Json
from precast.store.models.lab_beds import SECONDS_IN_A_DAY, CuredPiece, CuringLog
from precast.store.models.lab_instruments import Instrument
from precast.store.models.lots import Lot
from precast.store.models.pieces import Piece
from precast.workflow import Cause

LONGEST_FORECAST_DAYS = 60


@dataclass(frozen=True, slots=True)
class BedForecast:
    """For the probe that is furthest behind. `ready_at` is None if the release strength is not in sight."""

    trace: Trace
    forecast: Forecast
    needed: float
    ready_at: datetime | None


def record_curing(
    tx: Transaction,
    lot: Lot,
    bed: str,
    log: TemperatureLog,
    file: File,
    *,
    serials: Sequence[str] = (),
    logger: Instrument | None = None,
    cement: Cement | None = None,
) -> CuringLog:
    """For the lot's pieces cast on the day that the log starts, unless some are named. A log that fails holds them.

    A longer log of the same cycle takes the place of the one imported while the bed was still curing.
    """
    tx.require(*TESTERS)
    require_pieces(lot)
    tx.past((log.start + timedelta(days=max(trace.times[-1] for trace in log.probes.values()))).astimezone(tx.zone))
    readings = {
        name: [[round(time * SECONDS_IN_A_DAY) for time in trace.times], list(trace.temperatures)]
        for name, trace in log.probes.items()
    }
    bed, start = bed_named(bed), tx.past(log.start)
    pieces = _pieces_cured(tx, lot, tx.day_of(start), serials)
    record = _begun_before(tx, lot, bed, start, readings)
    already_held = set(record.pieces) if record and record.status is Status.FAIL else set()
    record = record or CuringLog(lot=lot, bed=bed, at=start, event_id=coming_event(tx), links=[])
    checks = judge_curing(log.probes)
    record.readings, record.status, record.by = readings, status_of(checks), tx.actor.name
    record.peak = max(max(trace.temperatures) for trace in log.probes.values())
    record.instrument, record.cement = logger or record.instrument, cement or record.cement
    if serials or not record.links:
        record.links += [CuredPiece(piece=piece) for piece in pieces if piece not in record.pieces]
    attach(tx, tx.add(record), file)
    if failures := [check.title for check in checks if check.status is Status.FAIL]:
        why = Text("{what} fails: {checks}", what=title_of(record), checks=failures)
        hold_for(tx, record, [piece for piece in record.pieces if piece not in already_held], Cause.CURING, why)
    record_of_lot(tx, lot, "lot.cured", verdict_on(record), pieces=record.pieces)
    return record


def forecast_of(record: CuringLog) -> BedForecast | None:
    """Nothing where the cement is not known, from the lot's mix or with the log."""
    cement = record.lot.mix.cement if record.lot.mix else record.cement
    needed = max(piece.revision.design.strength_for(Phase.DEMOULDING) or 0 for piece in record.pieces)
    if not (cement and needed and (f_ck := class_of(record.lot))):
        return None
    with worked(False):
        trace = max(record.probes.values(), key=lambda each: forecast(each, f_ck, cement, needed).reached or inf)
    slowest = forecast(trace, f_ck, cement, needed)
    in_sight = slowest.reached is not None and slowest.reached <= LONGEST_FORECAST_DAYS
    return BedForecast(trace, slowest, needed, record.at + timedelta(days=slowest.reached or 0) if in_sight else None)


def _pieces_cured(tx: Transaction, lot: Lot, day: date, serials: Sequence[str]) -> list[Piece]:
    """A log may start after midnight, for pieces that were cast the evening before."""
    days = [each for each in casting_days(lot) if 0 <= (day - each).days <= 1]
    if not days:
        words = Text("The log starts on {day}, but lot {lot} was cast on {days}")
        raise BadInput(words.given(day=day, lot=lot.name, days=casting_days(lot)))
    if not serials:
        return [piece for piece in lot.pieces if piece.cast_on == days[-1]]
    pieces = pieces_named(tx, serials)
    if strangers := [piece.serial for piece in pieces if piece.lot is not lot or piece.cast_on not in days]:
        raise BadInput(Text("Not cast in lot {lot} when the log starts: {serials}", lot=lot.name, serials=strangers))
    return pieces


def _begun_before(tx: Transaction, lot: Lot, bed: str, start: datetime, readings: Json) -> CuringLog | None:
    def is_continued(earlier: Json) -> bool:
        return earlier.keys() == readings.keys() and all(
            longer[: len(shorter)] == shorter
            for name in earlier
            for shorter, longer in zip(earlier[name], readings[name], strict=True)
        )

    alike = tx.db.scalars(select(CuringLog).filter_by(lot_id=lot.id, bed=bed, at=start, withdrawn=None))
    return next((record for record in alike if is_continued(record.readings)), None)
