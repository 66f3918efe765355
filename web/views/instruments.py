"""Instruments, their calibrations, and the readings that none covers."""

from collections.abc import Iterator

from flask import Blueprint, render_template, url_for
from werkzeug import Response

from precast.calc.checks import Status
from precast.calc.text import Text
from precast.plant.attachments import attachments_of
from precast.plant.lab import instruments
from precast.plant.lab.entries import KEEPERS, TESTERS
from precast.plant.transaction import Transaction
from precast.store.models.lab_beds import CuringLog, TensioningRecord
from precast.store.models.lab_instruments import Calibration, Instrument, InstrumentKind
from precast.store.models.lots import StrengthTest

from .. import typed
from ..access import OFFICE, allowed
from ..context import reading, writing
from ..responses import done
from ..slots import Todo, todo

blueprint = Blueprint("instruments", __name__)


@blueprint.app_template_global()
def instrument_options(kind: str) -> list[tuple[str, Text]]:
    """Those in use, the calibrated ones first."""
    today = reading().today
    found = sorted(
        instruments.instruments(reading(), InstrumentKind(kind)), key=lambda each: not each.is_calibrated_on(today)
    )
    words = {True: Text("{name}"), False: Text("{name} (out of calibration)")}
    return [(each.name, words[each.is_calibrated_on(today)].given(name=each.name)) for each in found]


@blueprint.app_template_global()
def calibration_flag(entry: StrengthTest | CuringLog | TensioningRecord) -> Text | None:
    return instruments.flag_of(reading(), entry)


@blueprint.get("/instruments")
@allowed(*OFFICE)
def index() -> str:
    tx = reading()
    standings = {each: instruments.standing_of(each, tx.today) for each in instruments.instruments(tx)}
    return render_template("lab/instruments.html", standings=standings, kinds=InstrumentKind)


@blueprint.get("/instruments/<int:instrument_id>")
@allowed(*OFFICE)
def show(instrument_id: int) -> str:
    tx = reading()
    instrument = tx.get(Instrument, instrument_id)
    return render_template(
        "lab/instrument.html",
        instrument=instrument,
        standing=instruments.standing_of(instrument, tx.today),
        flagged=instruments.flagged_readings(tx, instrument),
        files=attachments_of(tx, *instrument.calibrations),
        today=tx.today,
    )


@blueprint.post("/instruments")
@allowed(*KEEPERS)
def add() -> Response:
    with writing() as tx:
        added = instruments.add_instrument(
            tx, typed.text("name"), typed.choice("kind", InstrumentKind) or InstrumentKind.OTHER
        )
    return done(Text("Instrument {name} added", name=added.name), url_for(".show", instrument_id=added.id))


@blueprint.post("/instruments/<int:instrument_id>/calibrations")
@allowed(*KEEPERS)
def calibrate(instrument_id: int) -> Response:
    days = typed.day("done_on", Text("Calibrated on")), typed.day("valid_until", Text("Valid until"))
    with writing() as tx:
        instruments.calibrate(tx, tx.get(Instrument, instrument_id), *days, typed.text("certificate"), typed.files())
    return done(Text("The calibration was recorded"), url_for(".show", instrument_id=instrument_id))


@blueprint.post("/calibrations/<int:calibration_id>/withdraw")
@allowed(*KEEPERS)
def withdraw(calibration_id: int) -> Response:
    with writing() as tx:
        instruments.withdraw_calibration(tx, tx.get(Calibration, calibration_id), typed.text("reason"))
    return done(Text("The correction was recorded"))


@blueprint.post("/instruments/<int:instrument_id>/use")
@allowed(*KEEPERS)
def retire(instrument_id: int) -> Response:
    with writing() as tx:
        summary = instruments.set_retired(tx, tx.get(Instrument, instrument_id), typed.ticked("retired"))
    return done(summary)


@todo(*TESTERS)
def instruments_to_calibrate(tx: Transaction) -> Iterator[Todo]:
    for each in instruments.instruments(tx):
        status, words = instruments.standing_of(each, tx.today)
        if status is not Status.PASS and not each.retired:
            text = Text("Calibrate {name}. {standing}", name=each.name, standing=words)
            yield Todo(text, url_for("instruments.show", instrument_id=each.id), tone=status)
