"""Curing logs with their forecasts, and the tensioning of strands."""

from flask import Blueprint, render_template, url_for
from sqlalchemy import select
from sqlalchemy.orm import selectinload
from werkzeug import Response

from precast.calc.checks import status_of
from precast.calc.rules import take_steps, worked
from precast.calc.text import Text
from precast.codes.nbr6118.concrete import Cement
from precast.design import curing as curing_rules
from precast.design import maturity
from precast.design import tensioning as tensioning_rules
from precast.design.tensioning import Tensioning, judge_strand, judge_tensioning
from precast.exchange.loggers import read_temperature_log
from precast.plant.attachments import attachments_of
from precast.plant.lab.beds import title_of, verdict_on, withdraw_bed_record
from precast.plant.lab.curing import forecast_of, record_curing
from precast.plant.lab.entries import KEEPERS, TESTERS
from precast.plant.lab.lots import lot_named, open_lots
from precast.plant.lab.tensioning import expected_of, record_tensioning
from precast.plant.pieces import pieces_named
from precast.reports.drawings.laboratory import forecast_chart, strands_chart, temperature_chart
from precast.store.models.lab_beds import CuringLog, TensioningRecord
from precast.store.models.lab_instruments import InstrumentKind

from .. import typed
from ..access import OFFICE, allowed
from ..context import reading, writing
from ..lab_pages import chosen_instrument, form_for, listed_serials, posted
from ..paging import page_of
from ..responses import done

blueprint = Blueprint("beds", __name__)
blueprint.add_app_template_global(title_of, "bed_title")


@blueprint.app_template_global()
def bed_url(record: CuringLog | TensioningRecord) -> str:
    return url_for("beds.curing" if isinstance(record, CuringLog) else "beds.tensioning", record_id=record.id)


@blueprint.get("/curing")
@allowed(*OFFICE)
def curing_logs() -> str:
    query = select(CuringLog).options(selectinload(CuringLog.lot), selectinload(CuringLog.links))
    page = page_of(query.order_by(CuringLog.at.desc(), CuringLog.id.desc()), size=40)
    return render_template(
        "beds/curing_logs.html", page=page, lots=open_lots(reading()), lot=typed.text("lot"), cements=Cement
    )


@blueprint.post("/curing")
@allowed(*TESTERS)
def upload() -> Response:
    file = typed.file()
    log = read_temperature_log(*file, reading().zone)
    with writing() as tx:
        record = record_curing(
            tx,
            lot_named(tx, typed.text("lot")),
            typed.text("bed"),
            log,
            file,
            serials=listed_serials(),
            logger=chosen_instrument(tx, InstrumentKind.THERMOMETER),
            cement=typed.choice("cement", Cement),
        )
    return done(Text("{words}. {notes}", words=verdict_on(record), notes=list(log.notes)), bed_url(record))


@blueprint.get("/curing/<int:record_id>")
@allowed(*OFFICE)
def curing(record_id: int) -> str:
    record = reading().get(CuringLog, record_id)
    with worked():
        checks = curing_rules.judge_curing(record.probes)
        bed, steps = forecast_of(record), take_steps()
    return render_template(
        "beds/curing.html",
        record=record,
        checks=checks,
        chart=temperature_chart(record.probes),
        bed=bed,
        steps=steps,
        forecast_chart=bed and forecast_chart(bed.trace, bed.forecast, bed.needed),
        files=attachments_of(reading(), record),
        assumptions=[*curing_rules.ASSUMPTIONS, *(maturity.ASSUMPTIONS if bed else ())],
    )


@blueprint.get("/tensioning")
@allowed(*OFFICE)
def tensionings() -> str:
    query = select(TensioningRecord).options(selectinload(TensioningRecord.links))
    page = page_of(query.order_by(TensioningRecord.at.desc(), TensioningRecord.id.desc()), size=40)
    return render_template("beds/tensionings.html", page=page)


@blueprint.get("/tensioning/new")
@allowed(*TESTERS)
def new_tensioning() -> str:
    pieces = pieces_named(reading(), listed_serials())
    kinds = expected_of(pieces)
    chosen = min(typed.whole("kind") or 0, len(kinds) - 1)
    form = form_for(Tensioning, kinds[chosen] if kinds else None)
    return render_template("beds/tension.html", pieces=pieces, kinds=kinds, chosen=chosen, form=form)


@blueprint.post("/tensioning")
@allowed(*TESTERS)
def tension() -> Response:
    readings = posted(Tensioning)
    with writing() as tx:
        jack = chosen_instrument(tx, InstrumentKind.JACK)
        record = record_tensioning(tx, typed.serials(), typed.text("bed"), readings, jack)
    return done(verdict_on(record), bed_url(record))


@blueprint.get("/tensioning/<int:record_id>")
@allowed(*OFFICE)
def tensioning(record_id: int) -> str:
    record = reading().get(TensioningRecord, record_id)
    readings = record.readings
    with worked():
        checks = judge_tensioning(readings)
    return render_template(
        "beds/tensioning.html",
        record=record,
        readings=readings,
        checks=checks,
        strands=[status_of(judge_strand(readings, index)) for index in range(len(readings.forces_kn))],
        chart=strands_chart(readings),
        assumptions=tensioning_rules.ASSUMPTIONS,
    )


@blueprint.post("/<any(curing, tensioning):kind>/<int:record_id>/withdraw")
@allowed(*KEEPERS)
def withdraw(kind: str, record_id: int) -> Response:
    with writing() as tx:
        record = tx.get(CuringLog, record_id) if kind == "curing" else tx.get(TensioningRecord, record_id)
        withdraw_bed_record(tx, record, typed.text("reason"))
    return done(Text("The correction was recorded"), bed_url(record))
