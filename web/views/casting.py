"""What production is planned with: lines, families, the calendar and the costs."""

from datetime import timedelta

from flask import Blueprint, render_template, request, url_for
from flask.typing import ResponseReturnValue
from werkzeug import Response

from precast.calc.errors import BadInput
from precast.calc.text import Text
from precast.design.mark import Kind
from precast.planning.production.problem import Family
from precast.plant.production.calendar import (
    PLANNERS,
    Calendar,
    ProductionSettings,
    lose_day,
    save_settings,
    work_day,
)
from precast.plant.production.families import ALONE, BY_DESIGN, Families, put_in_family, save_family
from precast.plant.production.lines import LineSize, add_usual_lines, lines_of, save_line
from precast.store.models.production import CastingLine
from precast.store.models.projects import ProjectMark

from .. import typed
from ..access import OFFICE, allowed
from ..context import reading, writing
from ..responses import done
from ..schema_forms.form import SchemaForm
from ..slots import REMEDIES

blueprint = Blueprint("casting", __name__, url_prefix="/production")
REMEDIES["lines"] = lambda _: url_for("casting.lines")

CALENDAR_SHOWN = timedelta(days=365)


@blueprint.get("/lines")
@allowed(*OFFICE)
def lines() -> str:
    found, families = lines_of(reading()), Families.to_cast(reading()).in_order
    return render_template(
        "production/lines.html",
        lines=found,
        takes={
            line: [*map(Kind, line.kinds), *(family.name for family in families if family.key in line.families)]
            for line in found
        },
        homeless=[family.name for family in families if not any(map(family.goes_on, found))],
    )


@blueprint.route("/lines/new", methods=["GET", "POST"])
@blueprint.route("/lines/<int:line_id>", methods=["GET", "POST"])
@allowed(*PLANNERS)
def line(line_id: int | None = None) -> ResponseReturnValue:
    found = None if line_id is None else reading().get(CastingLine, line_id)
    form = SchemaForm(LineSize, LineSize.of(found) if found else {"changeover_days": 1, "in_use": True})
    kinds, keys = ([*map(Kind, found.kinds)], found.families) if found else ([], [])
    families = Families.to_cast(reading())
    if request.method == "POST":
        form, kinds = SchemaForm.posted(LineSize, request.form), typed.choices("kind", Kind)
        ticked = [key for key in request.form.getlist("family") if key in families.by_key]
        keys = [*(key for key in keys if key not in families.by_key), *ticked]
        try:
            if size := form.read():
                with writing() as tx:
                    save_line(tx, size, kinds, keys, found and tx.get(CastingLine, found.id))
                return done(Text("Saved"), url_for(".lines"))
        except BadInput as error:
            form.refuse(error)
    page = render_template(
        "production/line.html", form=form, line=found, kinds=Kind, families=families.in_order, taken=[*kinds, *keys]
    )
    return page, 422 if form.faults else 200


@blueprint.post("/lines/usual")
@allowed(*PLANNERS)
def usual_lines() -> Response:
    with writing() as tx:
        added = add_usual_lines(tx)
    words = Text("{count} usual line was added: correct its size|{count} usual lines were added: correct their sizes")
    return done(words.given(count=len(added)), url_for(".lines"))


@blueprint.get("/families")
@allowed(*OFFICE)
def families() -> str:
    found, plant_lines = Families.to_cast(reading()).in_order, lines_of(reading())
    cast_on = {family.key: [line.name for line in plant_lines if family.goes_on(line)] for family in found}
    return render_template("production/families.html", families=found, cast_on=cast_on)


@blueprint.route("/families/<key>", methods=["GET", "POST"])
@allowed(*PLANNERS)
def family(key: str) -> ResponseReturnValue:
    catalogue = Families.to_cast(reading())
    found = catalogue.keyed(key)
    form = SchemaForm.posted(Family, request.form) if request.method == "POST" else SchemaForm(Family, found.rules)
    try:
        if request.method == "POST" and (rules := form.read()):
            with writing() as tx:
                save_family(tx, key, rules)
            return done(Text("Saved"), url_for(".families"))
    except BadInput as error:
        form.refuse(error)
    others = [
        (ALONE, Text("A family of its own")),
        (BY_DESIGN, Text("The family of its design")),
        *((other.key, other.name) for other in catalogue.in_order if other is not found),
    ]
    return render_template(
        "production/family.html", form=form, family=found, others=others
    ), 422 if form.faults else 200


@blueprint.post("/families")
@allowed(*PLANNERS)
def regroup() -> Response:
    with writing() as tx:
        if not (marks := typed.wholes("mark")):
            raise BadInput(Text("Choose at least one mark"))
        for mark_id in marks:
            put_in_family(tx, tx.get(ProjectMark, mark_id), typed.text("family"))
    return done(Text("Saved"), url_for(".families"))


@blueprint.get("/calendar")
@allowed(*OFFICE)
def calendar() -> str:
    tx = reading()
    found = Calendar(tx)
    special = {**found.holidays, **found.closed}
    days = sorted(
        day for day in special if tx.today <= day <= tx.today + CALENDAR_SHOWN and day.isoweekday() in found.weekdays
    )
    return render_template("production/calendar.html", calendar=found, days=[(day, special[day]) for day in days])


@blueprint.post("/calendar/lost")
@allowed(*PLANNERS)
def lose() -> Response:
    with writing() as tx:
        lose_day(tx, typed.day("day", Text("Day")), typed.text("reason"))
    return done(Text("Saved. If pours were planned for that day, plan again"))


@blueprint.post("/calendar/worked")
@allowed(*PLANNERS)
def work() -> Response:
    with writing() as tx:
        work_day(tx, typed.day("day", Text("Day")))
    return done(Text("Saved"))


@blueprint.route("/settings", methods=["GET", "POST"])
@allowed(*PLANNERS)
def settings() -> ResponseReturnValue:
    form = SchemaForm(ProductionSettings, Calendar(reading()).settings)
    if request.method == "POST":
        form = SchemaForm.posted(ProductionSettings, request.form)
        if given := form.read():
            with writing() as tx:
                save_settings(tx, given)
            return done(Text("Saved"), url_for(".settings"))
    return render_template("production/settings.html", form=form), 422 if form.faults else 200
