"""`precast measure`: deviations from the design."""

from typing import Annotated

import typer

from precast.calc.checks import status_of
from precast.cli.app import app, writing
from precast.cli.arguments import At, number, pairs
from precast.cli.output import answer, checks_table


@app.command()
def measure(
    serial: str,
    readings: Annotated[
        list[str],
        typer.Argument(metavar="MEASURE=MM...", help="Such as length=-8, plumb=12, or plumb.x=12 along one axis."),
    ],
    height_mm: Annotated[
        float | None, typer.Option(help="Where a plumb or lean was read; else the piece's length.")
    ] = None,
    at: At = None,
) -> None:
    """Record a piece's deviations, of fabrication or erection, and judge them."""
    from precast.design.readings import Reading
    from precast.plant.measuring import record_readings
    from precast.plant.pieces import piece_named

    typed = {name: number(value, name) for name, value in pairs(readings).items()}
    height = typed.pop("height_mm", height_mm)
    found = [Reading.named(name, deviation, height) for name, deviation in typed.items()]
    with writing(at) as tx:
        checks = record_readings(tx, piece_named(tx, serial), found)
    status = status_of(checks)
    answer({"status": status, "checks": [check.to_json() for check in checks]}, checks_table(checks), status=status)
