"""One storey of a column. An x moment has its lever arm along hx."""

from typing import Annotated, Self

from pydantic import model_validator

from precast.calc.errors import BadInput, Problem
from precast.calc.schema import Schema, entry
from precast.calc.text import Choice, Text, label
from precast.calc.units import CM, CM2, KNM, M
from precast.codes.nbr6118.actions import REINFORCED_CONCRETE
from precast.design.members.materials import Cover, Materials, Name, require_room

SideX = Annotated[float, entry("Side along x", CM, ge=100, le=3000)]
SideY = Annotated[float, entry("Side along y", CM, ge=100, le=3000)]
EndMoment = Annotated[float, entry("Moment", ge=-1e5, le=1e5)]


class SecondOrder(Choice):
    CURVATURE = "curvature", label("Approximate curvature")
    STIFFNESS = "stiffness", label("Approximate stiffness")


class _Shaft(Schema):
    """Forces are characteristic. A negative Nk pulls, and two moments of the same sign stretch the same face."""

    name: Name = "P1"
    hx_mm: SideX
    hy_mm: SideY
    height_mm: Annotated[float, entry("Height, from floor to floor", M, ge=300, le=30_000)]
    beam_x_mm: Annotated[float, entry("Depth of the beam along x", CM, ge=0, le=3000)] = 0
    beam_y_mm: Annotated[float, entry("Depth of the beam along y", CM, ge=0, le=3000)] = 0
    cantilever: Annotated[bool, entry("Its top is free")] = False
    nk_kn: Annotated[float, entry("Axial force Nk at the top", ge=-1e5, le=1e6)]
    mx_top_knm: Annotated[EndMoment, entry("Moment Mkx at the top")] = 0
    mx_bottom_knm: Annotated[EndMoment, entry("Moment Mkx at the foot")] = 0
    my_top_knm: Annotated[EndMoment, entry("Moment Mky at the top")] = 0
    my_bottom_knm: Annotated[EndMoment, entry("Moment Mky at the foot")] = 0
    second_order: Annotated[SecondOrder, entry("Second-order method")] = SecondOrder.CURVATURE


class Column(Materials, _Shaft):
    cover_mm: Cover = None
    steel_above_mm2: Annotated[float, entry("Steel of the storey above", CM2, ge=0, le=1e6)] = 0

    @property
    def sides(self) -> tuple[float, float]:
        return self.hx_mm, self.hy_mm

    @property
    def area(self) -> float:
        return self.hx_mm * self.hy_mm

    @property
    def weight(self) -> float:
        return REINFORCED_CONCRETE * self.area * self.height_mm

    @property
    def is_pulled(self) -> bool:
        return self.nk_kn < 0

    @property
    def cover(self) -> float:
        return self.cover_mm or self.nominal_cover(slab=False)

    def end_moments(self, axis: int) -> tuple[float, float]:
        """At the top and at the foot."""
        top, foot = ((self.mx_top_knm, self.mx_bottom_knm), (self.my_top_knm, self.my_bottom_knm))[axis]
        return top * KNM, foot * KNM

    @model_validator(mode="after")
    def _can_be_built(self) -> Self:
        require_room(self.hx_mm, self.cover + 1 * CM, "hx_mm")
        require_room(self.hy_mm, self.cover + 1 * CM, "hy_mm")
        if max(self.beam_x_mm, self.beam_y_mm) >= self.height_mm:
            raise BadInput(Problem(Text("must be more than the depth of the beams"), "height_mm"))
        return self
