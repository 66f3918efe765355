"""`precast compare`: one beam under each design code."""

from pathlib import Path
from typing import Annotated

import typer

from precast.calc.errors import BadInput
from precast.calc.text import Text
from precast.cli.app import app
from precast.cli.arguments import file_at, pairs
from precast.cli.calc import typed_inputs, usage
from precast.cli.letterhead import Art, Crea, Engineer, Logo, PlantName, letterhead
from precast.cli.output import Table, answer, in_chosen_language, save


@app.command()
def compare(
    inputs: Annotated[
        list[str] | None, typer.Argument(metavar="KEY=VALUE...", help="Leave them out to see the keys.")
    ] = None,
    file: Annotated[Path | None, typer.Option(metavar="TOML", help="The same keys; those typed replace them.")] = None,
    pdf: Annotated[Path | None, typer.Option(metavar="FILE", help="Also write the report.")] = None,
    plant: PlantName = None,
    engineer: Engineer = None,
    crea: Crea = None,
    art: Art = None,
    logo: Logo = None,
) -> None:
    """Design one beam under each code, with no database, and show the three side by side."""
    from precast.calc.units import KG, Quantity
    from precast.design import comparison
    from precast.design.members.beam.description import EXAMPLE

    if not inputs and not file:
        raise BadInput(*usage("precast compare", comparison.Question, EXAMPLE))
    typed = typed_inputs(comparison.Question, pairs(inputs or []))
    found = comparison.compare(comparison.Question.read(_beneath(file, typed) if file else typed))
    wrote = []
    if pdf:
        from precast.reports.comparison import comparison_report

        with in_chosen_language():
            wrote.append(save(pdf, comparison_report(found, letterhead(plant, engineer, crea, art, logo))))
    codes = [each.code for each in found.answers]
    steel = [
        {at: [Quantity(round(mass, 1), KG), status] for at, mass, status in each.samples} for each in found.answers
    ]
    ranged = ([Quantity(at, found.unit), *(each.get(at) for each in steel)] for at in sorted(set().union(*steel)))
    tables = (
        Table(("", *codes), ([title, *cells] for title, cells in found.rows)),
        Table((Text("Steel over the range"), *codes), ranged),
    )
    answer(found.to_json(), *tables, *found.assumptions, *wrote, status=found.status)


def _beneath(path: Path, typed: dict[str, object]) -> dict[str, object]:
    """The file's keys, less those that were typed in any unit."""
    from precast.calc.units import split_key
    from precast.exchange.toml_job import read_document

    file, stems = file_at(path), {split_key(key)[0] for key in typed}
    return {
        key: value for key, value in read_document(file.name, file.data).items() if split_key(key)[0] not in stems
    } | typed
