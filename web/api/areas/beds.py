"""Curing logs, the tensioning of strands, and the instruments that read them."""

from datetime import date, datetime
from typing import Annotated

from pydantic import Field
from sqlalchemy import select
from sqlalchemy.orm import selectinload

from precast.calc.checks import Status
from precast.codes.nbr6118.concrete import Cement
from precast.design.curing import judge_curing
from precast.design.tensioning import Tensioning, judge_tensioning
from precast.exchange.loggers import TemperatureLog, read_temperature_log
from precast.plant.lab import instruments
from precast.plant.lab.beds import withdraw_bed_record
from precast.plant.lab.curing import forecast_of, record_curing
from precast.plant.lab.entries import KEEPERS, TESTERS
from precast.plant.lab.tensioning import record_tensioning
from precast.plant.transaction import Transaction
from precast.store.models.lab_beds import CuredPiece, CuringLog, TensionedPiece, TensioningRecord
from precast.store.models.lab_instruments import Calibration, Instrument, InstrumentKind
from precast.store.models.lots import Lot

from ...access import OFFICE
from ..inputs import Day, Id, Name, Names, Remark, Serials, Upload, Uploads
from ..listing import Listing, narrowed
from ..resources import CheckItem, FileItem, Of, Resource, files_of
from ..routing import Area

routes = Area("Beds and instruments")


class BedRecordItem(Resource):
    id: int
    bed: str
    status: Status
    serials: Annotated[list[str], Of(lambda record: [piece.serial for piece in record.pieces])]
    instrument: Annotated[str | None, Of("instrument.name")]
    withdrawn: Annotated[str | None, Field(description="Why, if it was.")]
    by: str
    at: datetime


class CuringItem(BedRecordItem):
    lot_id: int
    peak_celsius: float


class ForecastItem(Resource):
    """For the probe that is furthest behind. It opens no gate."""

    strength_mpa: Annotated[float, Of("forecast.strength")]
    needed_mpa: float
    ready_at: datetime | None


class CuringDetail(CuringItem):
    checks: Annotated[list[CheckItem], Of(lambda record: judge_curing(record.probes))]
    forecast: Annotated[ForecastItem | None, Of(forecast_of)]
    files: list[FileItem]


class TensioningDetail(BedRecordItem):
    readings: Tensioning
    checks: Annotated[list[CheckItem], Of(lambda record: judge_tensioning(record.readings))]


class InstrumentItem(Resource):
    id: int
    name: str
    kind: InstrumentKind
    retired: bool
    valid_until: date | None


class CalibrationItem(Resource):
    id: int
    done_on: date
    valid_until: date
    certificate: str | None
    withdrawn: str | None


class FlaggedItem(Resource):
    what: str
    at: datetime


class InstrumentDetail(InstrumentItem):
    calibrations: list[CalibrationItem]
    uncalibrated_readings: list[FlaggedItem]
    files: list[FileItem]


@routes.get("/curing-logs", *OFFICE)
def list_curing_logs(tx: Transaction, lot_id: Id | None = None, serial: Name | None = None) -> Listing[CuringItem]:
    """List the curing logs"""
    query = select(CuringLog).options(selectinload(CuringLog.links)).order_by(CuringLog.id)
    query = query.where(CuringLog.links.any(CuredPiece.piece.has(serial=serial.upper()))) if serial else query
    return Listing(narrowed(query, (CuringLog.lot_id, lot_id)))


@routes.post(
    "/lots/{lot_id}/curing-logs", *TESTERS, first=lambda tx, file: read_temperature_log(file.name, file.data, tx.zone)
)
def import_curing_log(
    tx: Transaction,
    lot: Lot,
    bed: Name,
    file: Upload,
    ready: TemperatureLog,
    serials: Annotated[Names, Field(description="If not all the lot's pieces of that day.")] = (),
    logger: Name | None = None,
    cement: Cement | None = None,
) -> CuringDetail:
    """Record a temperature logger's file, and judge the curing"""
    used = instruments.instrument_used(tx, logger, InstrumentKind.THERMOMETER)
    return get_curing_log(tx, record_curing(tx, lot, bed, ready, file, serials=serials, logger=used, cement=cement))


@routes.get("/curing-logs/{log_id}", *OFFICE)
def get_curing_log(tx: Transaction, log: CuringLog) -> CuringDetail:
    """Get a curing log's verdict and forecast"""
    return CuringDetail.of(log, files=files_of(tx, [log]))


@routes.post("/curing-logs/{log_id}/withdrawal", *KEEPERS)
def withdraw_curing_log(tx: Transaction, log: CuringLog, reason: Remark) -> CuringItem:
    """Withdraw a wrong curing log"""
    withdraw_bed_record(tx, log, reason)
    return CuringItem.of(log)


@routes.get("/tensionings", *OFFICE)
def list_tensionings(tx: Transaction, serial: Name | None = None) -> Listing[BedRecordItem]:
    """List the tensionings"""
    links = TensioningRecord.links
    query = select(TensioningRecord).options(selectinload(links)).order_by(TensioningRecord.id)
    return Listing(query.where(links.any(TensionedPiece.piece.has(serial=serial.upper()))) if serial else query)


@routes.post("/tensionings", *TESTERS)
def tension_bed(tx: Transaction, serials: Serials, bed: Name, jack: Name, readings: Tensioning) -> TensioningDetail:
    """Record the tensioning of a bed's strands, and judge it"""
    used = instruments.instrument_used(tx, jack, InstrumentKind.JACK)
    return TensioningDetail.of(record_tensioning(tx, serials, bed, readings, used))


@routes.get("/tensionings/{tensioning_id}", *OFFICE)
def get_tensioning(tx: Transaction, tensioning: TensioningRecord) -> TensioningDetail:
    """Get a tensioning, with its readings"""
    return TensioningDetail.of(tensioning)


@routes.post("/tensionings/{tensioning_id}/withdrawal", *KEEPERS)
def withdraw_tensioning(tx: Transaction, tensioning: TensioningRecord, reason: Remark) -> BedRecordItem:
    """Withdraw a wrong tensioning"""
    withdraw_bed_record(tx, tensioning, reason)
    return BedRecordItem.of(tensioning)


@routes.get("/instruments", *OFFICE)
def list_instruments(tx: Transaction) -> Listing[InstrumentItem]:
    """List the instruments"""
    return Listing(instruments.instruments(tx))


@routes.post("/instruments", *KEEPERS)
def add_instrument(tx: Transaction, name: Name, kind: InstrumentKind) -> InstrumentItem:
    """Add an instrument"""
    return InstrumentItem.of(instruments.add_instrument(tx, name, kind))


@routes.get("/instruments/{instrument_id}", *OFFICE)
def get_instrument(tx: Transaction, instrument: Instrument) -> InstrumentDetail:
    """Get an instrument, with its calibrations and the readings that none covers"""
    flagged, files = instruments.flagged_readings(tx, instrument), files_of(tx, instrument.calibrations)
    return InstrumentDetail.of(instrument, uncalibrated_readings=flagged, files=files)


@routes.put("/instruments/{instrument_id}/retired", *KEEPERS)
def retire_instrument(tx: Transaction, instrument: Instrument, retired: bool) -> InstrumentItem:
    """Take an instrument out of use, or put it back"""
    instruments.set_retired(tx, instrument, retired)
    return InstrumentItem.of(instrument)


@routes.post("/instruments/{instrument_id}/calibrations", *KEEPERS)
def record_calibration(
    tx: Transaction,
    instrument: Instrument,
    done_on: Day,
    valid_until: Day,
    certificate: Name | None = None,
    files: Uploads = (),
) -> CalibrationItem:
    """Record a calibration"""
    return CalibrationItem.of(instruments.calibrate(tx, instrument, done_on, valid_until, certificate, files))


@routes.post("/calibrations/{calibration_id}/withdrawal", *KEEPERS)
def withdraw_calibration(tx: Transaction, calibration: Calibration, reason: Remark) -> CalibrationItem:
    """Withdraw a wrong calibration"""
    instruments.withdraw_calibration(tx, calibration, reason)
    return CalibrationItem.of(calibration)
