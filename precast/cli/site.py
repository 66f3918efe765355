"""`precast survey`, and the site's other verbs and reports."""

from collections.abc import Iterator, Sequence
from datetime import date
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from precast.calc.checks import Check, Status, status_of
from precast.calc.errors import BadInput
from precast.calc.text import Text
from precast.calc.units import MM, M, Quantity
from precast.cli.app import app, reading, writing
from precast.cli.arguments import At, Attachments, ProjectName, Serials, day, file_at, files_at, number, pairs
from precast.cli.output import Table, answer, checks_table, in_chosen_language, save
from precast.cli.reports import Out, report

if TYPE_CHECKING:
    from precast.design.survey.points import Point
    from precast.exchange.survey import LengthUnit
    from precast.plant.site.surveys import Preview

site = typer.Typer(help="Control points, setting out, foundations, joints and the hand-over.")
app.add_typer(site, name="site")

Order = Annotated[
    str, typer.Option("--columns", metavar="PENZ", help="Of a table with no header: point, east, north, height.")
]
UnitName = Annotated[
    str | None, typer.Option("--unit", metavar="m|cm|mm|ft", help="Of a table; else its header's, else m.")
]
Pairs = Annotated[list[str], typer.Argument(metavar="KEY=VALUE...")]


@app.command()
def survey(
    file: Path,
    project: ProjectName,
    dry_run: Annotated[
        bool, typer.Option("--dry-run", help="Show the points and verdicts, and store nothing.")
    ] = False,
    columns: Order = "",
    unit: UnitName = None,
    nearest: Annotated[bool, typer.Option("--nearest", help="Also judge points matched only by nearness.")] = False,
    at: At = None,
) -> None:
    """Read a total station's points (GSI, CSV, TXT) and judge the pieces that they name."""
    from precast.plant.projects import project_named
    from precast.plant.site.surveys import SurveyOptions, cannot_record, preview_survey, record_survey

    given, options = file_at(file), SurveyOptions(columns, _unit(unit), nearest)
    with reading() if dry_run else writing(at) as tx:
        found = (preview_survey if dry_run else record_survey)(tx, project_named(tx, project), given, options)
    if found.placing.fault:
        raise BadInput(found.placing.fault)
    notes = [reason] if (reason := cannot_record(found)) else found.placing.assumptions
    document = {
        "status": found.status,
        "points": [
            _point(point) | {"match": match.how, "place": match.sighting and match.sighting.design.name}
            for point, match in zip(found.points, found.placing.matches, strict=True)
        ],
        "residuals": [
            {"id": name, "dx_mm": dx, "dy_mm": dy, "dz_mm": dz} for name, dx, dy, dz in found.placing.fit.residuals
        ],
        "checks": [
            check.to_json() | {"place": name, "serial": found.serial_at(name)} for name, check in found.verdicts
        ],
        "notes": [str(note) for note in notes],
    }
    # A listing of points that match nothing claims nothing.
    answer(document, *_survey_tables(found), *notes, status=found.status if found.verdicts else Status.PASS)


@site.command()
def control(file: Path, project: ProjectName, columns: Order = "", unit: UnitName = None) -> None:
    """Replace a project's control points, which are on the design's axes."""
    from precast.exchange.survey import read_points
    from precast.plant.projects import project_named
    from precast.plant.site.control import save_control_points

    points = read_points(*file_at(file), columns, _unit(unit))
    with writing() as tx:
        save_control_points(tx, project_named(tx, project), points)
    answer({"points": [*map(_point, points)]}, Text("Control points: {names}", names=[point.name for point in points]))


@site.command()
def setout(
    project: ProjectName,
    out: Annotated[Path, typer.Option(metavar="FILE", help="Ending in .csv, .xlsx, .txt (PENZ) or .gsi.")],
    foundations: Annotated[bool, typer.Option("--foundations", help="The columns' foundations instead.")] = False,
) -> None:
    """Export the design's points for setting out."""
    from precast.exchange.survey import write_points
    from precast.plant.projects import project_named
    from precast.plant.site.control import setting_out

    with reading() as tx, in_chosen_language():
        points = setting_out(tx, project_named(tx, project), foundations=foundations)
        wrote = save(out, write_points(out.name, points))
    answer({"file": str(out), "points": len(points)}, wrote)


@site.command()
def foundation(place: str, figures: Pairs, project: ProjectName, at: At = None) -> None:
    """Record the survey of a place's foundation: dx_mm, dy_mm, dz_mm, embedment_mm."""
    from precast.plant.projects import project_named
    from precast.plant.site.building import position_named
    from precast.plant.site.foundations import FoundationSurvey, survey_foundation

    found = FoundationSurvey.read({key: number(value, key) for key, value in pairs(figures).items()})
    with writing(at) as tx:
        checks = survey_foundation(tx, position_named(tx, project_named(tx, project), place), found)
    _answer_checks(checks)


@site.command()
def accept_foundation(
    places: Annotated[list[str], typer.Argument(metavar="PLACE...")],
    project: ProjectName,
    approval: Annotated[str | None, typer.Option(metavar="REF", help="Needed for one that does not conform.")] = None,
    at: At = None,
) -> None:
    """Accept surveyed foundations, so that their columns may go up."""
    from precast.plant.projects import project_named
    from precast.plant.site.building import position_named
    from precast.plant.site.foundations import accept_foundations

    with writing(at) as tx:
        chosen = project_named(tx, project)
        accept_foundations(tx, chosen, [position_named(tx, chosen, name) for name in places], approval)
    answer({"accepted": places}, Text("Foundations accepted: {places}", places=places))


@site.command()
def joint(
    kind: Annotated[str, typer.Argument(metavar="grout|weld|bonded_bar")],
    serials: Serials,
    given: Annotated[
        list[str] | None,
        typer.Option(
            "--with", metavar="KEY=VALUE", help="spot, sound, batch, welder, bar_mm, hole_mm, depth_mm, resin, cleaned."
        ),
    ] = None,
    attach: Attachments = None,
    at: At = None,
) -> None:
    """Record a joint made on each of these pieces."""
    from precast.plant.site.joints import JointRecord, record_joint

    made = JointRecord.read(pairs(given or ()) | {"kind": kind})
    with writing(at) as tx:
        checks = record_joint(tx, serials, made, files_at(attach))
    _answer_checks(checks)


@site.command()
def grout(
    batch: str, results: Annotated[list[str], typer.Argument(metavar="MPA...")], project: ProjectName, at: At = None
) -> None:
    """Record a test of a batch of grout, one figure a sample."""
    from precast.plant.projects import project_named
    from precast.plant.site.joints import record_grout_test

    figures = [number(result) for result in results]
    with writing(at) as tx:
        record_grout_test(tx, project_named(tx, project), batch, figures)
    answer({"batch": batch, "strength_mpa": min(figures)}, Text("The test was recorded"))


@site.command()
def hand_over(
    project: ProjectName,
    to: Annotated[str, typer.Option(metavar="NAME", help="Who receives it for the client.")],
    storey: Annotated[str | None, typer.Option(help="Only this storey.")] = None,
    note: str | None = None,
    attach: Attachments = None,
    at: At = None,
) -> None:
    """Hand the accepted pieces over to the client."""
    from precast.plant.projects import project_named
    from precast.plant.site.handover import hand_over

    with writing(at) as tx:
        row = hand_over(tx, project_named(tx, project), to, storey=storey, note=note, files=files_at(attach))
    done = Text("{count} piece was handed over|{count} pieces were handed over", count=len(row.piece_ids))
    answer({"pieces": len(row.piece_ids), "outstanding": row.outstanding}, done)


@report.command()
def as_built(project: ProjectName, out: Out) -> None:
    """The erected pieces' deviations, drawn as arrows on the plan."""
    from precast.plant.projects import project_named
    from precast.reports.site.as_built import as_built_report

    with reading() as tx, in_chosen_language():
        wrote = save(out, as_built_report(tx, project_named(tx, project)))
    answer({"file": str(out)}, wrote)


@report.command()
def erection_log(
    project: ProjectName,
    out: Out,
    only: Annotated[
        date | None, typer.Option("--day", parser=day, metavar="DATE", help="Else every day worked.")
    ] = None,
) -> None:
    """The daily erection log."""
    from precast.plant.projects import project_named
    from precast.reports.site.log import erection_log

    with reading() as tx, in_chosen_language():
        wrote = save(out, erection_log(tx, project_named(tx, project), only))
    answer({"file": str(out)}, wrote)


@report.command("hand-over")
def hand_over_record(
    project: ProjectName, out: Out, number: Annotated[int | None, typer.Option(help="Else the latest.")] = None
) -> None:
    """The record of a hand-over, to sign."""
    from precast.plant.projects import project_named
    from precast.reports.site.hand_over import hand_over_record

    with reading() as tx, in_chosen_language():
        wrote = save(out, hand_over_record(tx, project_named(tx, project), number))
    answer({"file": str(out)}, wrote)


def _unit(typed: str | None) -> "LengthUnit | None":
    from precast.exchange.survey import LengthUnit

    units = [unit.value for unit in LengthUnit]
    if typed and typed not in units:
        raise BadInput(Text("must be one of {choices}, not “{value}”", choices=units, value=typed))
    return LengthUnit(typed) if typed else None


def _point(point: "Point") -> dict[str, object]:
    east, north, height = (None if figure is None else round(figure / M, 8) for figure in point[1:])
    return {"id": point.name, "east_m": east, "north_m": north, "height_m": height}


def _answer_checks(checks: Sequence[Check]) -> None:
    status = status_of(checks)
    answer({"status": status, "checks": [check.to_json() for check in checks]}, checks_table(checks), status=status)


def _survey_tables(found: "Preview") -> Iterator[Table]:
    from precast.reports.site.wording import coordinate
    from precast.reports.wording import comparison, remark

    yield Table(
        (Text("Point"), Text("East"), Text("North"), Text("Elevation##of a point"), Text("Match"), Text("Place")),
        (
            (point.name, *map(coordinate, point[1:]), match.how, match.sighting and match.sighting.design.name)
            for point, match in zip(found.points, found.placing.matches, strict=True)
        ),
    )
    yield Table(
        (Text("Residual at a control point"), "X", "Y", "Z"),
        (
            (name, *(None if each is None else Quantity(round(each, 1), MM) for each in (dx, dy, dz)))
            for name, dx, dy, dz in found.placing.fit.residuals
        ),
    )
    yield Table(
        (Text("Verdict"), Text("Place"), Text("Piece"), Text("Check"), Text("Figures"), ""),
        (
            (check.status, name, found.serial_at(name), check.title, comparison(check), remark(check))
            for name, check in found.verdicts
        ),
    )
