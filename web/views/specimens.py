"""Samples and specimens: what to break today, and results typed or imported."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import groupby

from flask import Blueprint, render_template, url_for
from sqlalchemy import func, select
from werkzeug import Response

from precast.calc.checks import Check, Status, status_of
from precast.calc.errors import BadInput
from precast.calc.text import Text
from precast.exchange.job import ReadingOptions
from precast.exchange.press import read_press_results
from precast.plant.lab import samples
from precast.plant.lab.breaks import break_specimens, flags_of
from precast.plant.lab.corrections import correct_specimen
from precast.plant.lab.entries import KEEPERS, TESTERS
from precast.plant.lab.press_import import import_results, sheet_to_fill_in
from precast.plant.transaction import Transaction
from precast.store.models.lab_instruments import InstrumentKind
from precast.store.models.lab_samples import Sample, Specimen
from precast.store.models.lots import Lot

from .. import typed
from ..access import OFFICE, allowed
from ..context import reading, writing
from ..lab_pages import chosen_instrument, form_for, posted
from ..responses import done, download
from ..slots import MENU, Group, Link, Todo, todo

blueprint = Blueprint("specimens", __name__)
MENU[Group.QUALITY].append(Link(10, Text("Laboratory"), "specimens.due"))
blueprint.add_app_template_global(samples.consistency_of)


@blueprint.app_template_filter()
def specimen_flags(specimen: Specimen) -> list[Text]:
    return flags_of(reading(), specimen)


@blueprint.get("/laboratory")
@allowed(*OFFICE)
def due() -> str:
    tx = reading()
    day = typed.day("day") or tx.today
    found = samples.specimens_due(tx, day)
    pairs = [list(pair) for _, pair in groupby(found, key=lambda each: (each.sample_id, each.age))]
    return render_template("lab/due.html", pairs=pairs, day=day, today=tx.today, ahead=samples.due_after(tx, day))


@blueprint.get("/laboratory/specimens.xlsx")
@allowed(*OFFICE)
def sheet() -> Response:
    day = typed.day("day") or reading().today
    return download(f"{day}.xlsx", sheet_to_fill_in(samples.specimens_due(reading(), day)))


@blueprint.post("/laboratory/results")
@allowed(*TESTERS)
def results() -> Response:
    strengths = {
        number: strength
        for number in typed.wholes("specimen")
        if (strength := typed.number(f"mpa-{number}", Text("Specimen {number}", number=str(number)))) is not None
    }
    with writing() as tx:
        checks = break_specimens(tx, strengths, chosen_instrument(tx, InstrumentKind.PRESS))
    return done(
        _with_verdicts(Text("{count} result recorded.|{count} results recorded.", count=len(strengths)), checks),
        url_for(".due"),
    )


@blueprint.post("/laboratory/import")
@allowed(*TESTERS)
def upload() -> Response:
    file = typed.file()
    mark = {"comma": ",", "point": "."}.get(typed.text("decimal_mark"))
    found = read_press_results(*file, ReadingOptions(decimal_mark=mark, sheet=typed.text("sheet") or None))
    with writing() as tx:
        imported = import_results(tx, found, file, chosen_instrument(tx, InstrumentKind.PRESS))
    return done(_with_verdicts(imported.summary, imported.checks), url_for(".due"))


@blueprint.post("/lots/<int:lot_id>/samples")
@allowed(*TESTERS)
def take(lot_id: int) -> Response:
    sampling = posted(samples.Sampling)
    with writing() as tx:
        sample = samples.take_sample(tx, tx.get(Lot, lot_id), sampling)
    numbers = [str(specimen.id) for specimen in sample.specimens]
    words = Text(
        "Sample {number} taken. Write these numbers on its specimens: {numbers}", number=sample.number, numbers=numbers
    )
    return done(words, url_for("lots.show", lot_id=lot_id))


@blueprint.get("/samples/<int:sample_id>")
@allowed(*OFFICE)
def sample(sample_id: int) -> str:
    found = reading().get(Sample, sample_id)
    given = {"batch": found.batch, "slump_mm": found.slump, "spread_mm": found.spread, "j_ring_mm": found.j_ring}
    fresh = form_for(samples.FreshConcrete, given)
    return render_template("lab/sample.html", sample=found, lot=found.lot, fresh=fresh)


@blueprint.post("/samples/<int:sample_id>")
@allowed(*KEEPERS)
def correct_sample(sample_id: int) -> Response:
    fresh = posted(samples.FreshConcrete)
    with writing() as tx:
        samples.correct_sample(tx, tx.get(Sample, sample_id), fresh, typed.text("why"))
    return done(Text("The correction was recorded"), url_for(".sample", sample_id=sample_id))


@blueprint.post("/specimens/correct")
@allowed(*KEEPERS)
def correct() -> Response:
    strength = None if typed.ticked("discard") else typed.number("strength", Text("Strength"))
    if strength is None and not typed.ticked("discard"):
        raise BadInput(Text("Give the right result"))
    with writing() as tx:
        correct_specimen(
            tx, samples.specimen_numbered(tx, typed.whole("specimen") or 0), strength, typed.text("reason")
        )
    return done(Text("The correction was recorded"))


@todo(*TESTERS)
def specimens_to_break(tx: Transaction) -> Iterator[Todo]:
    waiting = samples.due_by(tx.today).subquery()
    count, oldest = tx.db.execute(select(func.count(), func.min(waiting.c.due_on))).one()
    if count:
        words = Text("{count} specimen to break|{count} specimens to break", count=count)
        yield Todo(words, url_for("specimens.due"), tone=Status.UNVERIFIED if oldest < tx.today else Status.PASS)


def _with_verdicts(words: Text, checks: Mapping[Lot, Sequence[Check]]) -> Text:
    verdicts = [Text("{where}: {cause}", where=lot.name, cause=status_of(own)) for lot, own in checks.items() if own]
    return Text("{words} {verdicts}", words=words, verdicts=verdicts)
