"""Where non-conformities come from, and first-pass yield."""

from flask import Blueprint, render_template

from precast.calc.text import Text
from precast.plant.projects import project_choices
from precast.plant.quality_figures import Source, first_pass_yield, pareto, period_from
from precast.reports.drawings.quality import pareto_chart, yield_chart
from precast.store.models.projects import Project

from .. import typed
from ..access import OFFICE, allowed
from ..context import reading

blueprint = Blueprint("quality", __name__)


@blueprint.get("/non-conformities/figures")
@allowed(*OFFICE)
def show() -> str:
    tx = reading()
    project = tx.get(Project, project_id) if (project_id := typed.whole("project")) else None
    since = period_from(tx, typed.day("since", Text("Since")))
    weeks = first_pass_yield(tx, project, since)
    return render_template(
        "holds/figures.html",
        chosen=project,
        projects=project_choices(tx),
        since=since,
        paretos=[
            pareto_chart(source, [(rank.name or Text("Not named"), rank.faults) for rank in ranks])
            for source in Source
            if (ranks := pareto(tx, source, project, since))
        ],
        weeks=weeks,
        by_week=weeks and yield_chart([week.monday.toordinal() for week in weeks], [week.share for week in weeks]),
    )
