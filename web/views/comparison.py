"""One beam under each code. Like a calculator, it is all in its address."""

from flask import Blueprint, render_template, request
from flask.typing import ResponseReturnValue

from precast.calc.errors import BadInput
from precast.calc.text import Text
from precast.design.comparison import Comparison, Question, compare
from precast.design.members.beam.description import EXAMPLE
from precast.reports.comparison import comparison_pictures, comparison_report
from precast.reports.drawings.members.beam import draw
from precast.reports.recorded import letterhead_of

from ..access import EVERYONE, allowed
from ..context import reading
from ..responses import download
from ..schema_forms.form import Groups, SchemaForm
from ..slots import MENU, Group, Link

blueprint = Blueprint("comparison", __name__, url_prefix="/compare")
MENU[Group.ENGINEERING].append(Link(55, Text("Comparison of codes"), "comparison.show"))

GROUPS: Groups = [
    (Text("Beam"), ("b_mm", "h_mm", "fck_mpa", "exposure_class", "theta_deg", "en_theta_deg", "vary", "spans")),
    (Text("Range of the chart"), ("span_range_mm", "fck_range_mpa")),
    (Text("Flange and supports"), ("bf_mm", "hf_mm", "supports")),
]


@blueprint.get("/")
@allowed(*EVERYONE)
def show() -> ResponseReturnValue:
    return _page(*_compared())


@blueprint.get("/report")
@allowed(*EVERYONE)
def report() -> ResponseReturnValue:
    form, comparison = _compared()
    if comparison is None:
        return _page(form, None)
    return download("comparison.pdf", comparison_report(comparison, letterhead_of(reading())))


def _page(form: SchemaForm[Question], comparison: Comparison | None) -> ResponseReturnValue:
    pictures = comparison_pictures(comparison) if comparison else []
    page = render_template("comparison.html", form=form, comparison=comparison, pictures=pictures, draw=draw)
    return page, 422 if form.faults else 200


def _compared() -> tuple[SchemaForm[Question], Comparison | None]:
    """With nothing typed, the form holds an example."""
    if request.args:
        form = SchemaForm.posted(Question, request.args, GROUPS)
    else:
        form = SchemaForm(Question, Question.read(EXAMPLE), GROUPS)
    try:
        if question := form.read():
            return form, compare(question)
    except BadInput as error:
        form.refuse(error)
    return form, None
