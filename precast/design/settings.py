"""The figures that the standards leave to the plant, and its catalogue of lifting anchors."""

from typing import Annotated, Self

from pydantic import model_validator

from precast.calc.errors import BadInput, Problem
from precast.calc.schema import Schema, entry
from precast.calc.text import Text
from precast.calc.units import CM
from precast.codes.nbr6118.combinations import Occupancy
from precast.codes.nbr9062.corbels import StrutLimit


class Anchor(Schema):
    """A proprietary anchor, as its maker's certificate rates it. A rated load is a static one, along the sling."""

    name: Annotated[str, entry("Name", min_length=1, max_length=80)]
    rated_load_kn: Annotated[float, entry("Rated load, from the maker's certificate", gt=0, le=5000)]
    sideways_load_kn: Annotated[float | None, entry("Rated load pulled sideways", gt=0, le=5000)] = None
    length_mm: Annotated[float, entry("Length", CM, gt=0, le=5000)]
    least_edge_mm: Annotated[float, entry("Least distance to an edge", CM, gt=0, le=5000)]
    least_strength_mpa: Annotated[float, entry("Least concrete strength", gt=0, le=90)] = 15
    certificate: Annotated[str | None, entry("Certificate", max_length=200)] = None


class LoopSettings(Schema):
    two_strands: Annotated[float, entry("Two strands count as", ge=1, le=2)] = 1.9
    three_strands: Annotated[float, entry("Three strands count as", ge=1, le=3)] = 2.8
    four_strands: Annotated[float, entry("Four strands count as", ge=1, le=4)] = 3.3
    strand_bend: Annotated[float, entry("Share of strength that a bent strand keeps", gt=0, le=1)] = 0.7
    a36_bend: Annotated[float, entry("Share of strength that a bent A36 bar keeps", gt=0, le=1)] = 1.0
    strand_bond: Annotated[float, entry("Bond strength of strand, over fctd", ge=0.1, le=3)] = 1.2
    a36_bond: Annotated[float, entry("Bond strength of A36 bar, over fctd", ge=0.1, le=3)] = 1.0
    strand_hook: Annotated[float, entry("Factor on the bond length of strand", ge=0.5, le=2)] = 1.0
    a36_hook: Annotated[float, entry("Factor on the bond length of hooked A36 bar", ge=0.5, le=2)] = 0.7
    side_distance: Annotated[float, entry("Least distance to a side face, in diameters", ge=1, le=20)] = 3

    def efficiency(self, bundle: int) -> float:
        return (1, self.two_strands, self.three_strands, self.four_strands)[bundle - 1]


class StabilitySettings(Schema):
    hanging_sweep: Annotated[float, entry("Length over sideways bow, hanging", ge=100, le=5000)] = 1000
    hanging_offset_mm: Annotated[float, entry("Loops' sideways error", ge=1, le=100)] = 15
    hauled_sweep: Annotated[float, entry("Length over sideways bow, hauled", ge=100, le=5000)] = 960
    hauled_extra_sweep_mm: Annotated[float, entry("Further bow, hauled", ge=0, le=200)] = 25
    hauled_offset_mm: Annotated[float, entry("Supports' sideways error", ge=1, le=200)] = 25


class DesignSettings(Schema):
    unit_weight_kn_per_m3: Annotated[float, entry("Unit weight of concrete", ge=20, le=30)] = 25
    occupancy: Annotated[Occupancy, entry("Occupancy, where a mark states none")] = Occupancy.WAREHOUSE
    erection_age_days: Annotated[float, entry("Age at erection", ge=1, le=365)] = 28
    completion_age_days: Annotated[float, entry("Age when the dead load arrives", ge=1, le=730)] = 60
    column_creep: Annotated[float, entry("Creep coefficient of slender columns", ge=0.5, le=5)] = 2.5
    strut: Annotated[StrutLimit, entry("Limit on a short corbel's strut")] = StrutLimit.STRUT
    fire_rating_min: Annotated[float | None, entry("Fire rating that the project states", gt=0, le=240)] = None
    loops: Annotated[LoopSettings, entry("Lifting loops")] = LoopSettings.model_construct()
    stability: Annotated[StabilitySettings, entry("Lateral stability")] = StabilitySettings.model_construct()
    anchors: Annotated[tuple[Anchor, ...], entry("Catalogue of lifting anchors", max_length=500)] = ()

    def anchor(self, name: str | None) -> Anchor | None:
        return next((anchor for anchor in self.anchors if anchor.name.casefold() == (name or "").casefold()), None)

    @model_validator(mode="after")
    def _is_consistent(self) -> Self:
        if self.completion_age_days < self.erection_age_days:
            raise BadInput(Problem(Text("must not be less than the age at erection"), "completion_age_days"))
        for index, anchor in enumerate(self.anchors):
            if self.anchor(anchor.name) is not anchor:
                raise BadInput(Problem(Text("is already in the catalogue"), f"anchors.{index}.name"))
        return self


DEFAULT_SETTINGS = DesignSettings.model_construct()  # validating would cost every calculator its quick start
