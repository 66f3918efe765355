"""`precast lab`: mixes, lots, samples and specimens. Other modules add their verbs to `lab`."""

from collections.abc import Mapping, Sequence
from datetime import date
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from precast.calc.checks import Check, Status, status_of
from precast.calc.errors import BadInput
from precast.calc.text import Text
from precast.calc.units import M3, MPA, Quantity
from precast.cli.app import app, reading, writing
from precast.cli.arguments import At, Attachments, day, file_at, files_at, number, pairs
from precast.cli.calc import typed_inputs
from precast.cli.output import Table, answer, checks_table, tell

if TYPE_CHECKING:
    from precast.plant.transaction import Transaction
    from precast.store.models.lab_instruments import Instrument
    from precast.store.models.lots import Lot

lab = typer.Typer(help="The laboratory: lots, specimens, curing, tensioning, instruments and deliveries.")
app.add_typer(lab, name="lab")

Inputs = Annotated[list[str] | None, typer.Argument(metavar="KEY=VALUE...")]
Reason = Annotated[str, typer.Option(help="Why, for the record.")]
InstrumentName = Annotated[str | None, typer.Option("--instrument", metavar="NAME", help="What it was read with.")]


@lab.command()
def mix(name: str, inputs: Inputs = None) -> None:
    """Add a mix, or with no keys show its control chart.

    Keys: fck_mpa, cement (cp1 to cp5), water_cement, consistency, target_mm, tolerance_mm, condition, recipe.
    """
    from precast.plant.lab.mixes import MixDesign, control_of, mix_named, save_mix

    if inputs:
        with writing() as tx:
            saved = save_mix(tx, MixDesign.read(typed_inputs(MixDesign, pairs(inputs)) | {"name": name}))
        return answer({"mix": saved.name}, Text("Mix {name} saved", name=saved.name))
    with reading() as tx:
        control = control_of(tx, mix_named(tx, name))
    checks, chart = [control.uniformity] if control.uniformity else [], control.chart
    rows = [(each.lot, each.strength, signal) for each, signal in zip(control.results, chart.signals, strict=True)]
    samples = [dict(zip(("lot", "strength_mpa", "signal"), row, strict=True)) for row in rows]
    document = {"mix": control.mix.name, "mean_mpa": chart.mean, "deviation_mpa": chart.deviation, "samples": samples}
    return judged(document, checks, Table((Text("Lot"), "MPa", Text("To look into")), rows))


@lab.command()
def lot(
    name: str,
    mix: Annotated[
        str | None, typer.Option(metavar="NAME", help="Open the lot with this mix, or name its mix.")
    ] = None,
    one_bed: Annotated[bool, typer.Option("--one-bed", help="With --mix: no limit of volume.")] = False,
    every_batch: Annotated[bool, typer.Option("--every-batch", help="With --mix: total sampling.")] = False,
    at: At = None,
) -> None:
    """Show a lot's verdict, limits and tests, or open it."""
    from precast.plant.lab import verdicts
    from precast.plant.lab.lots import lot_named, set_up_lot
    from precast.plant.lab.mixes import mix_named

    if mix:
        with writing(at) as tx:
            opened = set_up_lot(tx, name, mix_named(tx, mix), one_bed=one_bed, every_batch=every_batch)
        return answer({"lot": opened.name, "mix": mix}, Text("Lot {lot} is of mix {mix}", lot=opened.name, mix=mix))
    if one_bed or every_batch:
        raise BadInput(Text("--one-bed and --every-batch go with --mix"))
    with reading() as tx:
        found = lot_named(tx, name)
        status, words = verdicts.standing_of(found)
        checks, volume = (
            [*verdicts.verdict_of(found).checks, *verdicts.limits_of(found)],
            verdicts.volume_of(found.pieces),
        )
        tests = [(test.id, test.purpose, test.cast_on, test.results) for test in found.tests]
    document = {
        "lot": found.name,
        "status": status,
        "fck_est_mpa": found.estimate,
        "cores_mpa": found.cored,
        "volume_m3": volume and volume / M3,
        "tests": [dict(zip(("id", "purpose", "cast_on", "results_mpa"), test, strict=True)) for test in tests],
        "checks": [check.to_json() for check in checks],
    }
    table = Table((Text("No."), Text("Test"), Text("Moulded on"), "MPa"), tests)
    return answer(document, words, checks_table(checks), table, status=status)


@lab.command()
def sample(lot: str, inputs: Inputs = None, at: At = None) -> None:
    """Take a sample (slump_mm, spread_mm, j_ring_mm, batch, ages_days="1;7;28"), and number its specimens."""
    from precast.plant.lab.lots import lot_named
    from precast.plant.lab.samples import Sampling, consistency_of, take_sample

    sampling = Sampling.read(typed_inputs(Sampling, pairs(inputs or ())))
    with writing(at) as tx:
        taken = take_sample(tx, lot_named(tx, lot), sampling)
        check = consistency_of(taken)
    rows = [(each.id, each.age, each.due_on) for each in taken.specimens]
    specimens = [dict(zip(("specimen", "age_days", "due"), row, strict=True)) for row in rows]
    table = Table((Text("Specimen"), Text("Age"), Text("Due on")), rows)
    judged({"sample": taken.number, "specimens": specimens}, [check] if check and not check.missing else [], table)


@lab.command()
def due(on: Annotated[date | None, typer.Option(parser=day, metavar="DATE", help="Today by default.")] = None) -> None:
    """List the specimens to break, overdue ones too."""
    from precast.plant.lab.samples import specimens_due

    with reading() as tx:
        found = specimens_due(tx, on or tx.today)
        rows = [(each.id, each.sample.lot.name, each.sample.number, each.age, each.due_on) for each in found]
    answer(
        [dict(zip(("specimen", "lot", "sample", "age_days", "due"), row, strict=True)) for row in rows],
        Text("{count} specimen to break|{count} specimens to break", count=len(rows)),
        Table((Text("Specimen"), Text("Lot"), Text("Sample"), Text("Age"), Text("Due on")), rows),
    )


@lab.command("break")
def break_(
    results: Annotated[list[str], typer.Argument(metavar="SPECIMEN=MPA...")],
    press: InstrumentName = None,
    at: At = None,
) -> None:
    """Record the strength of specimens."""
    from precast.plant.lab.breaks import break_specimens

    strengths = {_specimen(key): number(value, key) for key, value in pairs(results).items()}
    with writing(at) as tx:
        checks = break_specimens(tx, strengths, instrument(tx, press, "press"))
    _answer_results(
        len(strengths), checks, Text("{count} result recorded.|{count} results recorded.", count=len(strengths))
    )


@lab.command("import")
def import_(
    path: Annotated[Path, typer.Argument(metavar="FILE")],
    press: InstrumentName = None,
    decimal_mark: Annotated[str | None, typer.Option(metavar=",|.", help="Where the file leaves it open.")] = None,
    sheet: Annotated[str | None, typer.Option(metavar="NAME", help="Which sheet; * for all.")] = None,
    at: At = None,
) -> None:
    """Record the results in the press's spreadsheet, all or none."""
    from precast.exchange.job import ReadingOptions
    from precast.exchange.press import read_press_results
    from precast.plant.lab.press_import import import_results

    if decimal_mark not in (None, ",", "."):
        raise BadInput(Text("must be one of {choices}, not “{value}”", choices=", .", value=decimal_mark))
    file = file_at(path)
    results = read_press_results(*file, ReadingOptions(decimal_mark=decimal_mark, sheet=sheet))
    with writing(at) as tx:
        imported = import_results(tx, results, file, instrument(tx, press, "press"))
    _answer_results(imported.recorded, imported.checks, imported.summary)


@lab.command()
def correct(
    reason: Reason,
    results: Annotated[
        list[str] | None, typer.Argument(metavar="MPA...", help="The right figures; none withdraws it.")
    ] = None,
    specimen: Annotated[int | None, typer.Option(metavar="NUMBER")] = None,
    test: Annotated[int | None, typer.Option(metavar="NUMBER", help="As `lab lot` lists it.")] = None,
) -> None:
    """Correct or withdraw a specimen's result, or a test that was typed."""
    from precast.plant.lab.corrections import correct_specimen, correct_test
    from precast.plant.lab.samples import specimen_numbered
    from precast.store.models.lots import StrengthTest

    figures = [number(result) for result in results or ()]
    with writing() as tx:
        if test and not specimen:
            event = correct_test(tx, tx.get(StrengthTest, test), figures, reason)
        elif specimen and not test and len(figures) <= 1:
            event = correct_specimen(tx, specimen_numbered(tx, specimen), next(iter(figures), None), reason)
        else:
            raise BadInput(Text("Name either a test, or a specimen with at most one result"))
    answer({"event": event.id, "corrects": event.corrects_id}, event.summary)


@lab.command()
def settle(
    lot: str,
    reference: Annotated[str, typer.Option(metavar="REF", help="The cores' report, or the designer's document.")],
    cores: Annotated[
        list[str] | None, typer.Argument(metavar="MPA...", help="Of cores; none for a reassessment.")
    ] = None,
    attach: Attachments = None,
    at: At = None,
) -> None:
    """Settle a lot by cores or by the designer's reassessment. Its marks are checked again at the strength found."""
    from precast.plant.lab.lots import lot_named
    from precast.plant.lab.settlements import reassess, record_cores, summary_of
    from precast.plant.lab.verdicts import standing_of

    with writing(at) as tx:
        doubted, files = lot_named(tx, lot), files_at(attach)
        if cores:
            settlement = record_cores(tx, doubted, [number(core) for core in cores], reference, files)
        else:
            settlement = reassess(tx, doubted, reference, files)
        status, words = standing_of(doubted)
    marks = [
        {"mark": mark["name"], "status": mark["status"], "utilisation": mark["utilisation"]}
        for mark in settlement.marks
    ]
    table = Table(
        (Text("Mark"), Quantity(settlement.strength, MPA)), [(mark["mark"], Status(mark["status"])) for mark in marks]
    )
    document = {"lot": doubted.name, "status": status, "strength_mpa": settlement.strength, "marks": marks}
    answer(document, summary_of(settlement), table, words, status=status)


def instrument(tx: "Transaction", name: str | None, kind: str) -> "Instrument | None":
    """Tells at once if the readings will be flagged."""
    from precast.plant.lab.instruments import calibration_flag, instrument_used
    from precast.store.models.lab_instruments import InstrumentKind

    used = instrument_used(tx, name, InstrumentKind(kind))
    if flag := calibration_flag(tx, used, tx.at):
        tell(flag)
    return used


def judged(document: Mapping[str, object], checks: Sequence[Check], *for_people: object) -> None:
    """Where nothing was there to be judged, it was simply done."""
    status = status_of(checks) if checks else Status.PASS
    judgement = {"status": status if checks else None, "checks": [check.to_json() for check in checks]}
    answer({**document, **judgement}, *for_people, checks_table(checks), status=status)


def _answer_results(count: int, checks: "Mapping[Lot, Sequence[Check]]", summary: Text) -> None:
    named = [
        check._replace(where=Text("{name}", name=[lot.name, *filter(None, [check.where])]))
        for lot, own in checks.items()
        for check in own
    ]
    judged({"recorded": count, "lots": [lot.name for lot in checks]}, named, summary)


def _specimen(typed: str) -> int:
    if not (typed.isascii() and typed.isdecimal() and len(typed) < 10):
        raise BadInput(Text("There is no specimen {number}", number=typed))
    return int(typed)
