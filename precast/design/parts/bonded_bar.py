"""A bar bonded with resin into a hole drilled in the piece."""

from math import prod
from typing import Annotated, Self

from pydantic import Field, model_validator

from precast.calc.checks import Criterion
from precast.calc.schema import Schema, entry
from precast.calc.text import Text
from precast.calc.units import CM, KN, MM
from precast.codes.nbr6118.steel import bar_area
from precast.codes.nbr9062 import bonded_bars
from precast.design.parts.fields import LONGEST, MOST_FORCE, refuse
from precast.design.parts.sheet import Sheet

FORCE = Criterion("Tension in the bonded bar", "bonded_force", "NBR 9062 7.2.2.4", KN)
SHALLOW = Criterion("Least depth of the bonded bar", "bonded_least_depth", "NBR 9062 7.2.2.4", CM, detailing=True)
DEEP = Criterion("Greatest depth of the bonded bar", "bonded_greatest_depth", "NBR 9062 7.2.2.4", CM, detailing=True)
HOLE = Criterion("Diameter of the hole", "bonded_hole", "NBR 9062 7.2.2.4", MM, detailing=True)
EDGE = Criterion("From the bonded bar to an edge", "bonded_edge", "NBR 9062 7.2.2.4", CM, detailing=True)
SPACING = Criterion("From the bonded bar to the next", "bonded_spacing", "NBR 9062 7.2.2.4", CM, detailing=True)

Distances = tuple[Annotated[float, Field(gt=0, le=LONGEST)], ...]


class BondedBar(Schema):
    bar_mm: Annotated[float, entry("Diameter of the bar", ge=3, le=50)]
    depth_mm: Annotated[float | None, entry("Bonded depth", CM, gt=0, le=5000)] = None
    hole_mm: Annotated[float | None, entry("Diameter of the hole", gt=0, le=200)] = None
    edges_mm: Annotated[Distances, entry("Distances to the near edges", CM, max_length=4)] = ()
    spacings_mm: Annotated[Distances, entry("Distances to the near bars", CM, max_length=8)] = ()
    fd_kn: Annotated[float | None, entry("Design tension in the bar", ge=0, le=MOST_FORCE)] = None

    @model_validator(mode="after")
    def _fits_its_hole(self) -> Self:
        if self.hole_mm is not None and self.hole_mm <= self.bar_mm:
            raise refuse("hole_mm", Text("must be wider than the bar"))
        return self


def place_of(index: int) -> Text:
    return Text("bonded bar {number}", number=index + 1)


def check_bonded_bar(sheet: Sheet, bar: BondedBar, f_yd: float) -> tuple[float, float]:
    """Gives the factor on the bar's strength, and its resistance."""
    phi = bar.bar_mm
    factor = prod(bonded_bars.edge_factor(edge, phi) for edge in bar.edges_mm)
    factor *= prod(bonded_bars.neighbour_factor(spacing, phi) for spacing in bar.spacings_mm)
    resistance = bonded_bars.bonded_resistance(factor, bar_area(phi), f_yd)
    sheet.check(FORCE, None if bar.fd_kn is None else bar.fd_kn * KN, resistance, "fd_kn")
    sheet.check(SHALLOW, bonded_bars.SHALLOWEST * phi, bar.depth_mm, "depth_mm")
    sheet.check(DEEP, bar.depth_mm, bonded_bars.DEEPEST * phi, "depth_mm")
    sheet.check(HOLE, bar.hole_mm, bonded_bars.WIDEST_HOLE * phi, "hole_mm")
    for criterion, distances in ((EDGE, bar.edges_mm), (SPACING, bar.spacings_mm)):
        if distances:
            sheet.check(criterion, bonded_bars.NEAREST * phi, min(distances))
    sheet.assume(
        Text(
            "A bonded bar has no near edge or bar but those listed; an edge between two rows of the table takes the "
            "lower factor. Each bar needs a record of its hole, depth, cleaning and resin (NBR 9062 7.2.2.4.6)."
        )
    )
    return factor, resistance
