"""The gap between a piece and its neighbour."""

from math import hypot
from typing import Annotated

from pydantic import Field

from precast.calc.checks import Criterion
from precast.calc.schema import Schema, entry
from precast.calc.text import Text
from precast.calc.units import MM
from precast.codes.nbr9062.clearances import least_clearance
from precast.design.parts.sheet import Sheet

CLEARANCE = Criterion("Clearance", "clearance", "NBR 9062 3.1, 3.15", MM, detailing=True)


class Clearance(Schema):
    """In a mark, the fabrication tolerance left out is that of the piece's length."""

    clearance_mm: Annotated[float | None, entry("Clearance", ge=0, le=1000)] = None
    fabrication_mm: Annotated[float | None, entry("Fabrication tolerance", ge=0, le=500)] = None
    setting_out_mm: Annotated[float, entry("Setting-out tolerance", ge=0, le=500)] = 10
    others_mm: Annotated[
        tuple[Annotated[float, Field(ge=0, le=500)], ...], entry("Other independent tolerances", max_length=12)
    ] = ()
    movement_mm: Annotated[float, entry("Volume change that closes the gap", ge=0, le=500)] = 0


def check_clearance(sheet: Sheet, gap: Clearance, fabrication: float) -> float:
    least = least_clearance(fabrication, gap.setting_out_mm, hypot(*gap.others_mm), gap.movement_mm)
    sheet.check(CLEARANCE, least, gap.clearance_mm, "clearance_mm")
    sheet.assume(Text("Independent tolerances combine as the root of the sum of their squares."))
    return least
