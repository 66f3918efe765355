"""The plant's cranes, and their load charts."""

from itertools import groupby

from flask import Blueprint, render_template, request, url_for
from flask.typing import ResponseReturnValue
from werkzeug import Response

from precast.calc.errors import BadInput
from precast.calc.text import Text
from precast.calc.units import KG, KN, TONNE
from precast.exchange.job import ReadingOptions
from precast.exchange.load_charts import as_table
from precast.exchange.tables.writer import write_xlsx
from precast.language import say
from precast.planning.erection.cranes import Crane, Machine
from precast.plant.attachments import attachments_of
from precast.plant.erection import cranes
from precast.plant.erection.cranes import ERECTION_PLANNERS
from precast.reports.erection.pictures import chart_pictures
from precast.store.models.erection import StoredCrane

from .. import typed
from ..access import OFFICE, allowed
from ..context import reading, writing
from ..responses import done, download
from ..schema_forms.form import SchemaForm
from ..slots import MENU, Group, Link

blueprint = Blueprint("cranes", __name__, url_prefix="/cranes")
MENU[Group.PLANT].append(Link(70, Text("Cranes"), "cranes.index"))

UNITS = {unit.key: unit for unit in (TONNE, KG, KN)}


@blueprint.get("")
@allowed(*OFFICE)
def index() -> str:
    found = {row.id: Crane.read(row.inputs) for row in cranes.cranes_of(reading())}
    return render_template("cranes/index.html", cranes=found, units=[(key, unit.symbol) for key, unit in UNITS.items()])


@blueprint.get("/example.xlsx")
@allowed(*OFFICE)
def template() -> Response:
    return download(f"{say('Load charts')}.xlsx", write_xlsx(as_table(cranes.example_ratings())))


@blueprint.post("")
@allowed(*ERECTION_PLANNERS)
def upload() -> Response:
    options = ReadingOptions(decimal_mark=typed.text("decimal") or None, sheet=typed.text("sheet") or None)
    with writing() as tx:
        row = cranes.import_charts(tx, typed.text("name"), typed.file(), UNITS.get(typed.text("unit")), options)
    return done(Text("The charts were read: compare them with the maker's"), url_for(".show", crane_id=row.id))


@blueprint.post("/made-up")
@allowed(*ERECTION_PLANNERS)
def add_made_up() -> Response:
    with writing() as tx:
        row = cranes.add_made_up_crane(tx)
    return done(Text("Saved"), url_for(".show", crane_id=row.id))


@blueprint.get("/<int:crane_id>")
@allowed(*OFFICE)
def show(crane_id: int) -> str:
    return _page(reading().get(StoredCrane, crane_id))


@blueprint.post("/<int:crane_id>")
@allowed(*ERECTION_PLANNERS)
def describe(crane_id: int) -> ResponseReturnValue:
    form = SchemaForm.posted(Machine, request.form)
    try:
        if machine := form.read():
            with writing() as tx:
                cranes.describe_crane(tx, tx.get(StoredCrane, crane_id), machine)
            return done(Text("Saved"), url_for(".show", crane_id=crane_id))
    except BadInput as error:
        form.refuse(error)
    return _page(reading().get(StoredCrane, crane_id), form), 422


@blueprint.post("/<int:crane_id>/remove")
@allowed(*ERECTION_PLANNERS)
def remove(crane_id: int) -> Response:
    with writing() as tx:
        cranes.remove_crane(tx, row := tx.get(StoredCrane, crane_id))
    return done(Text("Crane {name} removed", name=row.name), url_for(".index"))


def _page(row: StoredCrane, form: SchemaForm[Machine] | None = None) -> str:
    crane = Crane.read(row.inputs)
    return render_template(
        "cranes/show.html",
        row=row,
        crane=crane,
        form=form or SchemaForm(Machine, crane.machine),
        pictures=chart_pictures(crane),
        setups=[list(charts) for _, charts in groupby(crane.charts, key=lambda chart: chart.setup)],
        files=attachments_of(reading(), row),
    )
