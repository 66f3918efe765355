"""A solid rectangular slab: its clear spans, its edges, and what it carries."""

from typing import Annotated, Self

from pydantic import model_validator

from precast.calc.errors import BadInput, Problem
from precast.calc.schema import Schema, entry
from precast.calc.text import Choice, Text, label
from precast.calc.units import CM, KN_PER_M3, M
from precast.codes.nbr6118.actions import wall_weight
from precast.codes.nbr6118.slabs import SlabUse
from precast.design.members.materials import Cover, Materials, Name, SurfaceLoad, require_room
from precast.mechanics.plates.panel import Panel, Side, Support

SlabDepth = Annotated[float, entry("Thickness", CM, ge=60, le=600)]
TopCover = Annotated[float | None, entry("Top cover, under a screed", ge=10, le=100)]


class Axis(Choice):
    X = "x", label("Along x")
    Y = "y", label("Along y")

    @property
    def number(self) -> int:
        return 0 if self is Axis.X else 1


class Masonry(Schema):
    height_mm: Annotated[float, entry("Height", M, ge=100, le=20_000)]
    thickness_mm: Annotated[float, entry("Thickness, with the render", CM, ge=10, le=1000)] = 190
    masonry_kn_per_m3: Annotated[float, entry("Unit weight", gt=0, le=30)] = 14.58

    @property
    def line_load(self) -> float:
        return wall_weight(self.masonry_kn_per_m3 * KN_PER_M3, self.thickness_mm, self.height_mm)


class Wall(Masonry):
    along: Annotated[Axis, entry("Direction")]
    length_mm: Annotated[float, entry("Length", M, ge=100, le=50_000)]

    @property
    def weight(self) -> float:
        return self.line_load * self.length_mm


class ConcentratedLoad(Schema):
    x_mm: Annotated[float, entry("Centre, from the west support's face", M, ge=0, le=30_000)]
    y_mm: Annotated[float, entry("Centre, from the south support's face", M, ge=0, le=30_000)]
    side_x_mm: Annotated[float, entry("Side along x", CM, ge=50, le=30_000)]
    side_y_mm: Annotated[float, entry("Side along y", CM, ge=50, le=30_000)]
    dead_kn: Annotated[float, entry("Dead load", ge=0, le=5000)] = 0
    live_kn: Annotated[float, entry("Live load", ge=0, le=5000)] = 0


class Neighbour(Schema):
    """A slab that goes on beyond an edge, at the same level."""

    name: Name = "L"
    span_mm: Annotated[float, entry("Its shorter clear span, or its overhang", M, ge=100, le=30_000)]
    moment_knm_per_m: Annotated[float, entry("Its own moment at this edge, under g + q", ge=0, le=5000)] = 0
    length_mm: Annotated[float | None, entry("Length shared, if not the whole edge", M, gt=0, le=30_000)] = None
    h_mm: Annotated[float | None, entry("Its thickness, if different", CM, ge=60, le=600)] = None
    cantilever: Annotated[bool, entry("It is a cantilever")] = False
    billed_there: Annotated[bool, entry("The top bars are in its bill")] = False


class Edge(Schema):
    support: Annotated[Support, entry("Support")] = Support.SIMPLE
    width_mm: Annotated[float, entry("Support's width", CM, ge=50, le=3000)] = 140
    neighbours: Annotated[tuple[Neighbour, ...], entry("Slabs beyond", max_length=20)] = ()

    @property
    def bearing(self) -> float:
        return 0 if self.support is Support.FREE else self.width_mm


class SlabLoads(Schema):
    h_mm: SlabDepth
    use: Annotated[SlabUse, entry("Use")] = SlabUse.FLOOR
    finishes_kn_per_m2: Annotated[SurfaceLoad, entry("Finishes")]
    live_kn_per_m2: Annotated[SurfaceLoad, entry("Live load")]
    walls: Annotated[tuple[Wall, ...], entry("Walls", max_length=30)] = ()
    concentrated: Annotated[tuple[ConcentratedLoad, ...], entry("Concentrated loads", max_length=20)] = ()


class _Plan(Schema):
    name: Name = "L1"
    clear_x_mm: Annotated[float, entry("Clear span along x", M, ge=200, le=30_000)]
    clear_y_mm: Annotated[float, entry("Clear span along y", M, ge=200, le=30_000)]


class Slab(Materials, SlabLoads, _Plan):
    cover_mm: Cover = None
    top_cover_mm: TopCover = None
    west: Annotated[Edge, entry("West edge")] = Edge()
    east: Annotated[Edge, entry("East edge")] = Edge()
    south: Annotated[Edge, entry("South edge")] = Edge()
    north: Annotated[Edge, entry("North edge")] = Edge()

    def edge(self, side: Side) -> Edge:
        return (self.west, self.east, self.south, self.north)[2 * side.axis + side.end]

    @property
    def clear(self) -> Panel:
        return Panel((self.clear_x_mm, self.clear_y_mm), tuple(self.edge(side).support for side in Side))

    @property
    def cover(self) -> float:
        return self.cover_mm or self.nominal_cover(slab=True)

    @property
    def top_cover(self) -> float:
        return self.top_cover_mm or self.cover

    @model_validator(mode="after")
    def _can_be_built(self) -> Self:
        require_room(self.h_mm, max(self.cover, self.top_cover), "h_mm")
        problems = (
            [] if self.clear.stands else [Problem(Text("A slab needs one fixed edge, or two that are supported"))]
        )
        for side in Side:
            if self.edge(side).neighbours and side not in self.clear.held:
                problems.append(Problem(Text("a free edge has no slab beyond it"), f"{side.value}.neighbours"))
        for index, load in enumerate(self.concentrated):
            if load.x_mm > self.clear_x_mm or load.y_mm > self.clear_y_mm:
                problems.append(Problem(Text("lies outside the slab"), f"concentrated.{index}"))
        if problems:
            raise BadInput(*problems)
        return self
