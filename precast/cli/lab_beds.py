"""`precast lab`: curing, tensioning and the instruments that they are read with."""

from datetime import date
from pathlib import Path
from typing import Annotated, Literal

import typer

from precast.calc.text import Text
from precast.calc.units import MPA, Quantity
from precast.cli.app import reading, writing
from precast.cli.arguments import At, Attachments, day, file_at, files_at, pairs
from precast.cli.calc import typed_inputs
from precast.cli.lab import InstrumentName, Reason, instrument, judged, lab
from precast.cli.output import Table, answer

Bed = Annotated[str, typer.Option(metavar="NAME", help="The bed or mould.")]


@lab.command()
def curing(
    path: Annotated[Path, typer.Argument(metavar="FILE", help="The logger's file.")],
    lot: Annotated[str, typer.Option(metavar="NAME")],
    bed: Bed,
    serials: Annotated[
        list[str] | None, typer.Argument(metavar="SERIAL...", help="Else the lot's pieces of that day.")
    ] = None,
    cement: Annotated[
        Literal["cp1", "cp2", "cp3", "cp4", "cp5"] | None, typer.Option(help="If the lot has no mix.")
    ] = None,
    logger: InstrumentName = None,
    at: At = None,
) -> None:
    """Judge a temperature log against NBR 9062 9.6.2.8, and forecast when the bed reaches its release strength."""
    from precast.codes.nbr6118.concrete import Cement
    from precast.design import curing as limits
    from precast.design import maturity
    from precast.exchange.loggers import read_temperature_log
    from precast.plant.lab.curing import forecast_of, record_curing
    from precast.plant.lab.lots import lot_named

    file = file_at(path)
    with reading() as tx:
        log = read_temperature_log(*file, tx.zone)
    with writing(at) as tx:
        used, kind = instrument(tx, logger, "thermometer"), Cement(cement) if cement else None
        record = record_curing(tx, lot_named(tx, lot), bed, log, file, serials=serials or (), logger=used, cement=kind)
        forecast = forecast_of(record)
    ready_at = forecast.ready_at.astimezone(tx.zone) if forecast and forecast.ready_at else None
    words = Text("A forecast needs the kind of cement.")
    if forecast:
        when = ready_at or Text("Not in sight")
        words = Text(
            "Forecast, which never releases a piece: {figure} at {time}",
            figure=Quantity(forecast.needed, MPA),
            time=when,
        )
    assumptions = [*limits.ASSUMPTIONS, *(maturity.ASSUMPTIONS if forecast else ())]
    document = {
        "id": record.id,
        "forecast": ready_at and ready_at.isoformat(timespec="minutes"),
        "assumptions": list(map(str, assumptions)),
    }
    judged(document, limits.judge_curing(log.probes), *log.notes, words, *assumptions)


@lab.command()
def tension(
    words: Annotated[list[str], typer.Argument(metavar="SERIAL... KEY=VALUE...")],
    bed: Bed,
    jack: InstrumentName = None,
    at: At = None,
) -> None:
    """Judge strands by forces_kn="…;…" and elongations_mm="…;…".

    length_m, area_mm2, modulus_gpa and design_force_kn come from the marks unless given.
    Also: initial_force_kn, slip_mm.
    """
    from precast.calc.units import split_key
    from precast.design.tensioning import ASSUMPTIONS, Tensioning, judge_tensioning
    from precast.plant.lab.tensioning import expected_of, record_tensioning
    from precast.plant.pieces import pieces_named

    serials = [word for word in words if "=" not in word]
    given = typed_inputs(Tensioning, pairs(word for word in words if "=" in word))
    stems = {split_key(key)[0] for key in given}
    with writing(at) as tx:
        kinds = expected_of(pieces_named(tx, serials))
        agreed = {
            key: value for kind in kinds for key, value in kind.items() if all(each[key] == value for each in kinds)
        }
        readings = Tensioning.read(
            {key: value for key, value in agreed.items() if split_key(key)[0] not in stems} | given
        )
        record = record_tensioning(tx, serials, bed, readings, instrument(tx, jack, "jack"))
    judged({"id": record.id, "assumptions": list(map(str, ASSUMPTIONS))}, judge_tensioning(readings), *ASSUMPTIONS)


@lab.command()
def withdraw(kind: Literal["curing", "tensioning"], number: int, reason: Reason) -> None:
    """Withdraw a wrong temperature log or tensioning, and the holds that it caused."""
    from precast.plant.lab.beds import withdraw_bed_record
    from precast.store.models.lab_beds import CuringLog, TensioningRecord

    with writing() as tx:
        record = tx.get(CuringLog, number) if kind == "curing" else tx.get(TensioningRecord, number)
        withdraw_bed_record(tx, record, reason)
    answer({"withdrawn": number}, Text("The correction was recorded"))


@lab.command()
def calibrate(
    name: str,
    until: Annotated[date, typer.Option(parser=day, metavar="DATE", help="The last day on which it holds.")],
    on: Annotated[date | None, typer.Option(parser=day, metavar="DATE", help="Today by default.")] = None,
    new: Annotated[
        Literal["press", "jack", "thermometer", "scale", "other"] | None,
        typer.Option(help="Add it first, as this kind."),
    ] = None,
    certificate: Annotated[str | None, typer.Option(metavar="REF")] = None,
    attach: Attachments = None,
) -> None:
    """Record an instrument's calibration."""
    from precast.plant.lab import instruments as use_cases
    from precast.store.models.lab_instruments import InstrumentKind

    with writing() as tx:
        found = use_cases.add_instrument(tx, name, InstrumentKind(new)) if new else use_cases.instrument_named(tx, name)
        use_cases.calibrate(tx, found, on or tx.today, until, certificate, files_at(attach))
    answer(
        {"instrument": found.name, "valid_until": until},
        Text("{name} calibrated until {day}", name=found.name, day=until),
    )


@lab.command()
def instruments() -> None:
    """List the instruments in use, with their calibration and the readings that none covers."""
    from precast.plant.lab import instruments as use_cases

    with reading() as tx:
        rows = [
            (
                each.name,
                each.kind,
                each.valid_until,
                each.is_calibrated_on(tx.today),
                len(use_cases.flagged_readings(tx, each)),
            )
            for each in use_cases.instruments(tx)
            if not each.retired
        ]
    answer(
        [
            dict(zip(("instrument", "kind", "valid_until", "calibrated", "flagged_readings"), row, strict=True))
            for row in rows
        ],
        Table(
            (Text("Instrument"), Text("Kind"), Text("Valid until"), Text("Calibrated"), Text("Flagged readings")), rows
        ),
    )
