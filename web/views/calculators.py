"""The calculators. A calculation is all in its address, so it can be kept as a bookmark or sent to a colleague."""

from collections import defaultdict
from functools import partial

from flask import Blueprint, render_template, request
from flask.typing import ResponseReturnValue

from precast.calc.calculator import Calculation, Calculator
from precast.calc.errors import BadInput
from precast.calc.schema import Schema
from precast.calc.text import Text
from precast.design.calculators import calculator, calculator_names
from precast.language import say
from precast.plant.names import folded
from precast.plant.refusals import NotFound
from precast.reports import wording
from precast.reports.calculator import calculator_report
from precast.reports.drawings.calculators import calculator_pictures
from precast.reports.recorded import letterhead_of
from precast.reports.structure import title_at

from ..access import EVERYONE, allowed
from ..context import reading
from ..responses import download
from ..schema_forms.form import SchemaForm
from ..slots import MENU, Group, Link

blueprint = Blueprint("calculators", __name__, url_prefix="/calculators")
MENU[Group.ENGINEERING].append(Link(50, Text("Calculators"), "calculators.index"))
for words in (wording.authority, wording.comparison, wording.remark, wording.worked_line):
    blueprint.add_app_template_filter(words)

# A calculator goes on the shelf that holds the longest start of its clause.
SHELVES = (
    (Text("Handling and stability"), ("NBR 9062 5.3", "NBR 9062 6.1", "NBR 9062 10")),
    (Text("Connections and bearings"), ("NBR 9062 5.1.2", "NBR 9062 6.2.3", "NBR 9062 6.3", "NBR 9062 7")),
    (Text("Tolerances and quality"), ("NBR 9062 3", "NBR 9062 5.2", "NBR 9062 8", "NBR 12655")),
    (Text("Sections and members"), ("", "NBR 9062 5.1.2.12", "NBR 9062 5.3.1")),
)
SHELF_OF = {clause: title for title, clauses in SHELVES for clause in clauses}


@blueprint.get("/")
@allowed(*EVERYONE)
def index() -> str:
    shelved = defaultdict(list)
    for name in sorted(calculator_names(), key=lambda name: folded(say(calculator(name).title))):
        found = calculator(name)
        shelved[SHELF_OF[max(filter(found.clause.startswith, SHELF_OF), key=len)]].append((name, found))
    shelves = [(title, shelved[title]) for title, _ in SHELVES if shelved[title]]
    return render_template("calculators/index.html", shelves=shelves)


@blueprint.get("/<name>")
@allowed(*EVERYONE)
def show(name: str) -> ResponseReturnValue:
    chosen = _named(name)
    form, inputs, calculation = _worked(chosen)
    results = {}
    if inputs and calculation:
        checks = wording.with_needs(calculation.checks, partial(title_at, chosen.inputs))
        results = {"checks": checks, "pictures": calculator_pictures(name, inputs, calculation)}
    page = render_template(
        "calculators/show.html", name=name, calculator=chosen, form=form, calculation=calculation, **results
    )
    return page, 422 if form.faults else 200


@blueprint.get("/<name>/report")
@allowed(*EVERYONE)
def report(name: str) -> ResponseReturnValue:
    _, inputs, _ = _worked(_named(name))
    if inputs is None:
        return show(name)
    return download(f"{name}.pdf", calculator_report(name, inputs, letterhead_of(reading())))


def _named(name: str) -> Calculator[Schema]:
    try:
        return calculator(name)
    except BadInput as error:
        raise NotFound(*error.problems) from None


def _worked(chosen: Calculator[Schema]) -> tuple[SchemaForm[Schema], Schema | None, Calculation | None]:
    """With nothing typed, the form holds the calculator's example."""
    if request.args:
        form = SchemaForm.posted(chosen.inputs, request.args)
    else:
        form = SchemaForm(chosen.inputs, chosen.inputs.read(chosen.example))
    try:
        if inputs := form.read():
            return form, inputs, chosen.work(inputs)
    except BadInput as error:
        form.refuse(error)
    return form, None, None
