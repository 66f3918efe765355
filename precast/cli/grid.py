"""`precast site grid`: places for a project that has no model."""

from pathlib import Path
from typing import Annotated

import typer

from precast.calc.errors import BadInput
from precast.calc.text import Text
from precast.cli.app import reading, writing
from precast.cli.arguments import ProjectName, files_at
from precast.cli.output import answer, in_chosen_language, save
from precast.cli.site import site


@site.command()
def grid(
    project: ProjectName,
    files: Annotated[
        list[Path] | None, typer.Argument(metavar="[FILE...]", help="Tables of lines and levels, and of placements.")
    ] = None,
    out: Annotated[Path | None, typer.Option(metavar="FILE.xlsx", help="Write the project's grid, to fill in.")] = None,
    decimal_mark: Annotated[str | None, typer.Option(metavar=",|.", help="Where the figures leave it open.")] = None,
) -> None:
    """Give a project's marks their places from grid lines and levels."""
    from precast.exchange.grid.tables import read_grid, write_grid
    from precast.plant.projects import project_named
    from precast.plant.site.grid import grid_of, save_grid, unplaced_marks

    if bool(files) == bool(out) or (out and out.suffix.lower() != ".xlsx"):
        raise BadInput(Text("Give either the files to read, or --out with a name that ends in .xlsx"))
    if out:
        with reading() as tx, in_chosen_language():
            wrote = save(out, write_grid(grid_of(tx, project_named(tx, project))))
        answer({"file": str(out)}, wrote)
        return
    given = files_at(files)
    with writing() as tx:
        chosen = project_named(tx, project)
        placed = save_grid(tx, chosen, read_grid(given, grid_of(tx, chosen), decimal_mark))
        left = {mark.name: count for mark, count in unplaced_marks(tx, chosen)}
    listed = [f"{name} × {count}" for name, count in left.items()]
    notes = [Text("{where}: {cause}", where=Text("Pieces with no place"), cause=listed)] if left else []
    answer(placed._asdict() | {"unplaced": left}, placed.summary, *notes)
