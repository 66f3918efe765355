"""The names on a PDF that is made with no database to ask."""

from pathlib import Path
from typing import Annotated

import typer

from precast.cli.arguments import file_at
from precast.reports.letterhead import Letterhead

PlantName = Annotated[str | None, typer.Option(envvar="PRECAST_PLANT", metavar="NAME", help="The plant, for the PDF.")]
Engineer = Annotated[str | None, typer.Option(envvar="PRECAST_ENGINEER", metavar="NAME", help="Who signs the PDF.")]
Crea = Annotated[str | None, typer.Option(envvar="PRECAST_CREA", metavar="NUMBER", help="The engineer's CREA.")]
Art = Annotated[str | None, typer.Option(envvar="PRECAST_ART", metavar="NUMBER", help="The job's ART.")]
Logo = Annotated[Path | None, typer.Option(envvar="PRECAST_LOGO", metavar="FILE", help="A PNG or JPEG, for the PDF.")]


def letterhead(
    plant: str | None, engineer: str | None, crea: str | None, art: str | None, logo: Path | None
) -> Letterhead:
    from precast.plant.logo import as_logo

    return Letterhead(plant, as_logo(file_at(logo)) if logo else None, engineer, crea, art)
