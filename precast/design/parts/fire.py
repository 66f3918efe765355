"""The fire rating of solid panels and hollow-core slabs, by the standard's tables."""

from typing import Annotated, NamedTuple, Self

from pydantic import model_validator

from precast.calc.checks import Criterion
from precast.calc.schema import Schema, entry
from precast.calc.text import Text
from precast.calc.units import CM2_PER_M, KN, MM, MM2_PER_M, PERCENT
from precast.codes.nbr9062 import fire
from precast.codes.nbr9062.fire import FireAggregate, SlabSupport
from precast.design.parts.fields import MOST_FORCE, together
from precast.design.parts.sheet import Sheet
from precast.design.verifying import Figures

PANEL = Criterion("Thickness of the panel in fire", "fire_thickness", "NBR 9062 5.3.1.5", MM, detailing=True)
THIN = Criterion("A thin piece with the least cover resists 30 minutes of fire", "fire_thin", "NBR 9062 5.3.1.5")
DEPTH = Criterion("Depth of the slab in fire", "fire_depth", "NBR 9062 5.3.1.5", MM, detailing=True)
AXIS = Criterion("Axis distance of the strands in fire", "fire_axis", "NBR 9062 5.3.1.5", MM, detailing=True)
CONTINUITY = Criterion(
    "Top steel of a continuous slab in fire", "fire_top_steel", "NBR 9062 5.3.1.5", CM2_PER_M, detailing=True
)
SHEAR = Criterion("Shear of the slab in fire", "fire_shear", "NBR 9062 5.3.1.5", KN)
RATING = Criterion("Fire resistance", "fire", "NBR 9062 5.3.1.5")


class SlabInFire(Schema):
    support: Annotated[SlabSupport, entry("How the slab is supported")] = SlabSupport.SIMPLE
    moment_percent: Annotated[float, entry("Moment in fire, as a share of MRd", ge=0, le=100)] = 100
    confined: Annotated[bool, entry("Confined by a reinforced topping")] = False
    top_steel_mm2_per_m: Annotated[float | None, entry("Top steel over the supports", CM2_PER_M, ge=0, le=1e5)] = None
    shear_kn: Annotated[float | None, entry("Shear force in fire", ge=0, le=MOST_FORCE)] = None
    vrd_kn: Annotated[float | None, entry("Shear resistance when cold", gt=0, le=MOST_FORCE)] = None

    @model_validator(mode="after")
    def _has_both_shears(self) -> Self:
        together(self, "shear_kn", "vrd_kn")
        return self


class _Rated(Schema):
    rating_min: Annotated[float | None, entry("Fire rating, where it is not the project's", ge=1, le=240)] = None
    aggregate: Annotated[FireAggregate, entry("Aggregate of a panel")] = FireAggregate.SILICEOUS


class Fire(SlabInFire, _Rated):
    pass


class SlabNeeds(NamedTuple):
    depth: float
    axis: float
    shear_kept: float


def check_thin_piece(sheet: Sheet, rating: float, thickness: float) -> bool:
    """Whether the piece has its rating by being thin, with no need of a table."""
    rated = rating <= fire.THIN_PIECE_RATING and thickness <= fire.THIN_PIECE
    if rated:
        sheet.require(THIN, True)
        sheet.assume(Text("A thin piece's rating of 30 minutes rests on its having the least cover."))
    return rated


def check_panel(sheet: Sheet, rating: float, aggregate: FireAggregate, thickness: float | None) -> float:
    least = fire.panel_thickness(aggregate, rating)
    if thickness is None or thickness >= least or not check_thin_piece(sheet, rating, thickness):
        sheet.check(PANEL, least, thickness, "section")
    _note_next_column(sheet, rating, fire.PANEL_RATINGS)
    return least


def check_slab(
    sheet: Sheet, slab: SlabInFire, rating: float, depth: float, axis: float | None, shear: Figures | None = None
) -> SlabNeeds:
    """`shear` is the force in fire and the resistance when cold, for a slab that does not state them."""
    share = slab.moment_percent * PERCENT
    least_depth = fire.slab_depth(slab.support, rating, share)
    sheet.check(DEPTH, least_depth, depth)
    relief = fire.CONFINEMENT_RELIEF if slab.confined and slab.support is SlabSupport.SIMPLE else 0
    least_axis = fire.slab_axis_distance(slab.support, rating, share, relief)
    sheet.check(AXIS, least_axis, axis, "prestress")
    if slab.support is SlabSupport.CONTINUOUS:
        steel = slab.top_steel_mm2_per_m
        sheet.check(CONTINUITY, fire.CONTINUITY_STEEL, steel and steel * MM2_PER_M, "top_steel_mm2_per_m")
    kept = fire.shear_kept(rating, depth)
    if slab.shear_kn is not None and slab.vrd_kn:
        sheet.check(SHEAR, slab.shear_kn * KN, kept * slab.vrd_kn * KN)
    elif kept < 1 and shear:
        sheet.assume(Text("The shear in fire is that of 1.2 times the permanent load and the lasting live load."))
        sheet.check(SHEAR, shear[0], kept * shear[1])
    elif kept < 1:
        sheet.lack(SHEAR, "shear_kn", "vrd_kn")
    if share >= fire.LIGHT_MOMENT:
        sheet.assume(
            Text("With a moment in fire from 40 % of MRd on, or not given, the table's strictest entry is taken.")
        )
    _note_next_column(sheet, rating, fire.SLAB_RATINGS)
    return SlabNeeds(least_depth, least_axis, kept)


def _note_next_column(sheet: Sheet, rating: float, ratings: tuple[int, ...]) -> None:
    if rating not in ratings:
        sheet.assume(Text("A fire rating that the table lacks takes the next longer one."))
