"""`precast crane` and `precast erection`."""

from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from precast.calc.checks import Status
from precast.calc.errors import BadInput, Problem
from precast.calc.text import Text
from precast.calc.units import KG, PERCENT, TONNE, M, Quantity
from precast.cli.app import app, opened_plant, reading, signer, writing
from precast.cli.arguments import ProjectName, file_at, number, pairs
from precast.cli.jobs import Columns, DecimalMark, Sheet
from precast.cli.output import Table, answer, in_chosen_language, save, working
from precast.cli.reports import Out, report

if TYPE_CHECKING:
    from precast.calc.schema import Schema
    from precast.plant.erection.review import Review
    from precast.store.models.erection import StoredCrane

crane = typer.Typer(help="Cranes and their load charts.")
erection = typer.Typer(help="A project's erection: its supports, its method and its plan.")
app.add_typer(crane, name="crane")
app.add_typer(erection, name="erection")

Pairs = Annotated[list[str] | None, typer.Argument(metavar="KEY=VALUE...", help="A blank value clears a key.")]


@crane.command("import")
def import_crane(
    file: Path,
    name: Annotated[str, typer.Option("--name", metavar="NAME", help="A new crane, or one whose charts to replace.")],
    unit: Annotated[str | None, typer.Option(metavar="t|kg|kN", help="Of a grid's capacities.")] = None,
    sheet: Sheet = None,
    decimal_mark: DecimalMark = None,
    column: Columns = None,
) -> None:
    """Read a crane's load charts from a spreadsheet."""
    from precast.exchange.job import ReadingOptions
    from precast.exchange.tables.unit_names import unit_named
    from precast.plant.erection.cranes import import_charts

    if (known := unit_named(unit, KG) if unit else None) is None and unit:
        raise BadInput(
            Problem(Text("must be one of {choices}, not “{value}”", choices="t, kg, kN", value=unit), "--unit")
        )
    options = ReadingOptions(pairs(column or ()), decimal_mark, sheet)
    with writing() as tx:
        row = import_charts(tx, name, file_at(file), known, options)
    answer(row.inputs, _cranes_table([row]))


@crane.command()
def template(out: Out) -> None:
    """Write the charts of a made-up crane, as CSV or XLSX, to copy the form of."""
    from precast.exchange.load_charts import as_table
    from precast.exchange.tables.writer import write_table
    from precast.plant.erection.cranes import example_ratings

    with in_chosen_language():
        content = write_table(out.name, as_table(example_ratings()))
    answer({"file": str(out)}, save(out, content))


@crane.command("list")
def list_cranes() -> None:
    """List the cranes."""
    from precast.plant.erection.cranes import cranes_of

    with reading() as tx:
        rows = list(cranes_of(tx))
    answer([row.inputs for row in rows], _cranes_table(rows))


@crane.command("set")
def describe(name: str, figures: Pairs = None) -> None:
    """Say what a chart does not: hook_block_kg, clearance_m, maintenance, inspected_until and others."""
    from precast.planning.erection.cranes import Crane
    from precast.plant.erection.cranes import crane_named, describe_crane
    from precast.reports.inputs import described

    with writing() as tx:
        row = crane_named(tx, name)
        machine = (before := Crane.read(row.inputs).machine).read(_with(before, figures))
        if machine != before:
            describe_crane(tx, row, machine)
    with in_chosen_language():
        answer(machine.to_json(), Table(("", ""), described(machine)))


@erection.command()
def method(
    project: ProjectName,
    figures: Pairs = None,
    cranes: Annotated[list[str] | None, typer.Option("--crane", metavar="NAME", help="To be used; repeats.")] = None,
    forbid: Annotated[
        list[str] | None,
        typer.Option(metavar="NAME=X1;Y1;X2;Y2", help="A rectangle, in m, where no crane may stand; NAME= removes it."),
    ] = None,
) -> None:
    """Show or change how the job is done: start, lift_min, pickup_m, chart_share and others."""
    from precast.plant.erection.cranes import crane_named
    from precast.plant.erection.setup import save_method, setup_of
    from precast.plant.projects import project_named
    from precast.reports.inputs import described

    with writing() as tx:
        chosen = project_named(tx, project)
        setup, named = setup_of(tx, chosen), pairs(forbid or ())
        areas = [area for area in setup.method.forbidden if area.name not in named]
        rectangles = [_rectangle(name, corners) for name, corners in named.items() if corners]
        found = setup.method.read(_with(setup.method, figures) | {"forbidden": [*areas, *rectangles]})
        used = [crane_named(tx, name) for name in cranes] if cranes else setup.cranes
        if figures or cranes or forbid:
            save_method(tx, chosen, found, used)
    names = [row.name for row in used]
    with in_chosen_language():
        answer(found.to_json() | {"cranes": names}, Table(("", ""), [(Text("Cranes"), names), *described(found)]))


@erection.command()
def supports(
    project: ProjectName,
    place: Annotated[str | None, typer.Argument(help="A place's name, or its piece's serial.")] = None,
    on: Annotated[list[str] | None, typer.Option(metavar="PLACE", help="It bears on these alone; repeats.")] = None,
    on_nothing: Annotated[bool, typer.Option("--on-nothing", help="It bears on no precast piece.")] = False,
) -> None:
    """List what bears on what, or correct it for one place."""
    from precast.plant.erection.supports import Frame, name_of, set_supports
    from precast.plant.projects import project_named
    from precast.plant.site.building import position_named

    if (on or on_nothing) and (not place or (on and on_nothing)):
        raise BadInput(Text("Give a place, with either --on or --on-nothing"))
    with writing() if on or on_nothing else reading() as tx:
        chosen = project_named(tx, project)
        only = [position_named(tx, chosen, place)] if place else []
        if on or on_nothing:
            set_supports(tx, only[0], [position_named(tx, chosen, name) for name in on or ()])
        frame = Frame(tx, chosen.id)
        found = [(position, frame.beneath(position)) for position in only or frame.positions.values()]
        document = [
            {"place": each.id, "name": each.name, "mark": each.mark.name, "supports": [other.id for other in beneath]}
            for each, beneath in found
        ]
        rows = [(name_of(position), [*map(name_of, beneath)] or None) for position, beneath in found]
    answer(document, Table((Text("Mark and place"), Text("Bears on")), rows))


@erection.command("plan")
def plan_erection(
    project: ProjectName, adopt: Annotated[bool, typer.Option("--adopt", help="Make it the project's plan.")] = False
) -> None:
    """Sequence the job and choose the crane's stations. Adopting it dates each piece."""
    from precast.planning.erection.planner import plan
    from precast.plant.erection import proposals
    from precast.plant.erection.review import Review
    from precast.plant.erection.worksite import Worksite
    from precast.plant.projects import project_named

    with opened_plant() as plant, working(Text("Choosing the crane's stations")):
        with plant.reading(signer()) as tx:
            job = proposals.job_to_plan(tx, project_named(tx, project))
        proposal = plan(job)
        with (plant.writing if adopt else plant.reading)(signer()) as tx:
            review = Review(Worksite(tx, project_named(tx, project)), proposal)
            document, words = _plan_json(review), list(_for_people(review))
            if adopt:
                proposals.adopt(tx, review.site.project, proposal)
    ending = Text("The plan was adopted") if adopt else Text("Nothing was changed: --adopt keeps it")
    answer(document, *words, ending, status=review.status)


@erection.command()
def show(project: ProjectName) -> None:
    """Check the adopted plan against the project as it is now."""
    from precast.plant.erection.review import review_of
    from precast.plant.projects import project_named

    with reading() as tx:
        review = review_of(tx, project_named(tx, project))
        answer(_plan_json(review), *_for_people(review), status=review.status)


@report.command("erection")
def print_plan(project: ProjectName, out: Out) -> None:
    """The erection plan of NBR 9062 11.2.2, with a rigging sheet for each mark."""
    from precast.plant.projects import project_named
    from precast.reports.erection.plan import erection_plan

    with reading() as tx, working(Text("Writing the report")), in_chosen_language():
        content = erection_plan(tx, project_named(tx, project))
    answer({"file": str(out)}, save(out, content))


def _with(before: "Schema", figures: list[str] | None) -> dict[str, object]:
    """A typed key replaces the one that says the same in another unit."""
    from precast.calc.units import split_key

    typed = pairs(figures or ())
    stems = {split_key(key)[0] for key in typed}
    kept = {key: value for key, value in before.to_json().items() if split_key(key)[0] not in stems}
    is_figure = {key: value.lstrip("+-").replace(",", "").replace(".", "").isdecimal() for key, value in typed.items()}
    words = {"name", "maintenance"}
    return kept | {key: number(v, key) if is_figure[key] and key not in words else v for key, v in typed.items() if v}


def _rectangle(name: str, corners: str) -> dict[str, object]:
    figures = [number(each.strip(), name) for each in corners.split(";")]
    if len(figures) != 4:
        raise BadInput(Problem(Text("needs four figures, as in 0;-12;40;-4"), name))
    return {"name": name} | dict(zip(("x1_m", "y1_m", "x2_m", "y2_m"), figures, strict=True))


def _cranes_table(rows: list["StoredCrane"]) -> Table:
    from precast.planning.erection.cranes import Crane

    lines = (
        (
            found.name,
            chart.title,
            [Quantity(chart.rows[end].radius_mm, M) for end in (0, -1)],
            [Quantity(chart.rows[end].capacity_kg, TONNE) for end in (0, -1)],
            Text("made up") if found.made_up else "",
        )
        for found in (Crane.read(row.inputs) for row in rows)
        for chart in found.charts
    )
    return Table((Text("Crane"), Text("Load chart"), Text("Radius"), Text("Capacity"), ""), lines)


def _plan_json(review: "Review") -> dict[str, object]:
    return {
        "status": review.status,
        "stations": [station.to_json() for station in review.plan.stations],
        "lifts": [
            lift.to_json()
            | {"number": number, "mark": position.mark.name, "serial": piece and piece.serial}
            | {"radius_mm": checked and round(checked.radius)}
            | {"checks": [check.to_json() for check in checked.checks] if checked else []}
            for number, lift, position, piece, checked in review.entries
        ],
        "left_out": [{"reason": str(reason), "places": places} for reason, places in review.plan.omissions],
        "breaches": [{"rule": rule, "text": str(text), "place": at} for rule, text, at in review.validator.breaches],
        "notes": [str(caution) for caution in review.cautions],
    }


def _for_people(review: "Review") -> Iterator[object]:
    lines = [
        (
            shift.number,
            shift.station.crane,
            [Quantity(shift.station.x_mm, M), Quantity(shift.station.y_mm, M)],
            len(shift.entries),
            [shift.entries[0].lift.day, shift.entries[-1].lift.day],
            (use := shift.hardest.utilisation) and Quantity(use, PERCENT),
        )
        for shift in review.shifts
    ]
    yield Table((Text("Station"), Text("Crane"), "X, Y", Text("Lifts"), Text("Days"), Text("Hardest lift")), lines)
    for heading, faults in (
        (Text("Left out of the plan"), review.left_out),
        (Text("The plan no longer holds: plan again"), review.breaches),
    ):
        yield from (heading, *faults) if faults else ()
    yield from review.cautions
    if review.status is not Status.PASS:
        yield review.status
