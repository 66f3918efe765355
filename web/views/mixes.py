"""Mixes and their control charts."""

from collections.abc import Iterator

from flask import Blueprint, render_template, url_for
from werkzeug import Response

from precast.calc.checks import Status
from precast.calc.rules import worked
from precast.calc.text import Text
from precast.design.control_chart import ASSUMPTIONS
from precast.plant.lab.entries import KEEPERS
from precast.plant.lab.mixes import MixDesign, control_of, is_in_use, mixes, save_mix
from precast.plant.transaction import Transaction
from precast.reports.drawings.laboratory import control_charts
from precast.store.models.lots import Mix

from ..access import OFFICE, allowed
from ..context import reading, writing
from ..lab_pages import form_for, posted
from ..responses import done
from ..slots import Todo, todo

blueprint = Blueprint("mixes", __name__)


@blueprint.get("/mixes")
@allowed(*OFFICE)
def index() -> str:
    tx = reading()
    return render_template(
        "lab/mixes.html", controls=[control_of(tx, mix) for mix in mixes(tx)], form=form_for(MixDesign)
    )


@blueprint.get("/mixes/<int:mix_id>")
@allowed(*OFFICE)
def show(mix_id: int) -> str:
    tx = reading()
    mix = tx.get(Mix, mix_id)
    with worked():
        control = control_of(tx, mix)
    return render_template(
        "lab/mix.html",
        mix=mix,
        control=control,
        charts=control_charts(control.chart),
        signalled=[
            (result, signal) for result, signal in zip(control.results, control.chart.signals, strict=True) if signal
        ],
        form=None if is_in_use(tx, mix) else form_for(MixDesign, MixDesign.of(mix)),
        assumptions=ASSUMPTIONS,
    )


@blueprint.post("/mixes")
@allowed(*KEEPERS)
def save() -> Response:
    design = posted(MixDesign)
    with writing() as tx:
        mix = save_mix(tx, design)
    return done(Text("Mix {name} saved", name=mix.name), url_for(".show", mix_id=mix.id))


@todo(*KEEPERS)
def mixes_that_scatter(tx: Transaction) -> Iterator[Todo]:
    for mix in mixes(tx):
        if (uniformity := control_of(tx, mix).uniformity) and uniformity.status is Status.FAIL:
            words = Text("Mix {name} scatters too much for factory status", name=mix.name)
            yield Todo(words, url_for("mixes.show", mix_id=mix.id), tone=Status.FAIL)
