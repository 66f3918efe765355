"""`precast strength`: a lot's test results."""

from datetime import date
from typing import Annotated

import typer

from precast.calc.checks import status_of
from precast.cli.app import app, writing
from precast.cli.arguments import At, day, number
from precast.cli.lab import InstrumentName, instrument
from precast.cli.output import answer, checks_table
from precast.workflow import Purpose


@app.command()
def strength(
    lot: str,
    results: Annotated[list[str], typer.Argument(metavar="MPA...", help="One figure a sample.")],
    purpose: Annotated[Purpose, typer.Option("--for", help="For release from the mould, or at the design age.")],
    cast_on: Annotated[
        date | None, typer.Option(parser=day, metavar="DATE", help="The specimens' day, if the lot spans several.")
    ] = None,
    press: InstrumentName = None,
    at: At = None,
) -> None:
    """Record a lot's strength results, and judge them."""
    from precast.plant.lab.lots import lot_named, record_strength

    with writing(at) as tx:
        tested = lot_named(tx, lot)
        checks = record_strength(
            tx, tested, [number(result) for result in results], purpose, cast_on, instrument(tx, press, "press")
        )
    status = status_of(checks)
    document = {"lot": tested.name, "status": status, "fck_est_mpa": tested.estimate}
    answer(document | {"checks": [check.to_json() for check in checks]}, checks_table(checks), status=status)
