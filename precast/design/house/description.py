"""A small building on a rectangular plan. x runs east and y north, and every place is that of an axis."""

from typing import Annotated, Self

from pydantic import model_validator

from precast.calc.errors import BadInput, Problem
from precast.calc.schema import Schema, entry
from precast.calc.text import Choice, Text, label
from precast.calc.units import CM, M
from precast.design.members.column.description import SecondOrder, SideX, SideY
from precast.design.members.footing import Allowable, Pad
from precast.design.members.materials import Cover, Materials, Name
from precast.design.members.slab.description import Axis, Masonry, SlabLoads, TopCover
from precast.design.members.stair import Steps
from precast.mechanics.plates.panel import Side

Coordinate = Annotated[float, entry("Place", M, ge=-500_000, le=500_000)]
LineLoad = Annotated[float, entry("Load", ge=0, le=1000)]
Range = tuple[float, float]


def _require_beyond(low: float, high: float, key: str, other: str) -> None:
    if high <= low:
        raise BadInput(Problem(Text("must be greater than {key}", key=other), key))


class Area(Schema):
    name: Name
    west_mm: Annotated[Coordinate, entry("West edge, x", M)]
    east_mm: Annotated[Coordinate, entry("East edge, x", M)]
    south_mm: Annotated[Coordinate, entry("South edge, y", M)]
    north_mm: Annotated[Coordinate, entry("North edge, y", M)]

    def range(self, axis: int) -> Range:
        return (self.south_mm, self.north_mm) if axis else (self.west_mm, self.east_mm)

    def size(self, axis: int) -> float:
        return self.range(axis)[1] - self.range(axis)[0]

    def line(self, side: Side) -> float:
        return self.range(side.axis)[side.end]

    @model_validator(mode="after")
    def _has_an_area(self) -> Self:
        _require_beyond(self.west_mm, self.east_mm, "east_mm", "west_mm")
        _require_beyond(self.south_mm, self.north_mm, "north_mm", "south_mm")
        return self


class PlanSlab(SlabLoads, Area):
    """An edge with no beam under it is free. The others are fixed or simple by what lies beyond, unless stated."""

    sunken: Annotated[bool, entry("It lies below the slabs around it")] = False
    fixed_edges: Annotated[tuple[Side, ...], entry("Edges to take as fixed")] = ()
    simple_edges: Annotated[tuple[Side, ...], entry("Edges to take as simply supported")] = ()

    @model_validator(mode="after")
    def _edges_agree(self) -> Self:
        if set(self.fixed_edges) & set(self.simple_edges):
            raise BadInput(Problem(Text("an edge cannot be both fixed and simply supported"), "simple_edges"))
        return self


class Heading(Choice):
    WEST = "west", label("Westward")
    EAST = "east", label("Eastward")
    SOUTH = "south", label("Southward")
    NORTH = "north", label("Northward")


class PlanStair(Steps, Area):
    """Each end bears on the beam under it, or on the landing of another flight."""

    rises: Annotated[Heading, entry("It rises")]
    from_below: Annotated[bool, entry("Its foot is on the floor below")] = False

    @property
    def head(self) -> Side:
        return Side(self.rises.value)

    @property
    def flight(self) -> float:
        return self.size(self.head.axis) - self.lower_landing_mm - self.upper_landing_mm

    @model_validator(mode="after")
    def _has_steps(self) -> Self:
        if self.flight < self.going_mm:
            raise BadInput(Problem(Text("the landings leave no room for steps"), "upper_landing_mm"))
        return self


class PlanBeam(Schema):
    """It bears on every column along it; an end with no column bears on the beam that it meets."""

    name: Name
    along: Annotated[Axis, entry("Direction")]
    at_mm: Annotated[Coordinate, entry("Line: y if along x, x if along y", M)]
    from_mm: Annotated[Coordinate, entry("Start", M)]
    to_mm: Annotated[Coordinate, entry("End", M)]
    b_mm: Annotated[float, entry("Width", CM, ge=100, le=2000)]
    h_mm: Annotated[float, entry("Depth", CM, ge=150, le=3000)]
    dead_kn_per_m: Annotated[LineLoad, entry("Further dead load")] = 0
    live_kn_per_m: Annotated[LineLoad, entry("Further live load")] = 0
    overhangs: Annotated[bool, entry("An end with no support is a cantilever")] = False
    rests_on: Annotated[tuple[Name, ...], entry("Beams that it crosses and bears on", max_length=20)] = ()
    wall: Annotated[Masonry | None, entry("Wall on it")] = None

    @property
    def range(self) -> Range:
        return self.from_mm, self.to_mm

    @model_validator(mode="after")
    def _has_a_length(self) -> Self:
        _require_beyond(self.from_mm, self.to_mm, "to_mm", "from_mm")
        return self


class PlanColumn(Schema):
    name: Annotated[str, entry("Name", min_length=1, max_length=30)]
    x_mm: Annotated[Coordinate, entry("x", M)]
    y_mm: Annotated[Coordinate, entry("y", M)]
    hx_mm: SideX
    hy_mm: SideY
    storeys: Annotated[int | None, entry("Storeys that it rises, if not all", ge=1, le=10)] = None
    footing: Annotated[Pad | None, entry("Footing, if its size or place is set")] = None

    @property
    def place(self) -> tuple[float, float]:
        return self.x_mm, self.y_mm

    @property
    def sides(self) -> tuple[float, float]:
        return self.hx_mm, self.hy_mm

    def inertia(self, axis: int) -> float:
        return self.hx_mm * self.hy_mm * self.sides[axis] ** 2 / 12

    def reaches(self, level: int) -> bool:
        """Levels count from 0, the lowest storey."""
        return self.storeys is None or level < self.storeys


class Storey(Schema):
    """Its columns, and the floor or the roof that they carry."""

    name: Name
    height_mm: Annotated[float, entry("Height, from floor to floor", M, ge=500, le=12_000)]
    slabs: Annotated[tuple[PlanSlab, ...], entry("Slabs", max_length=100)] = ()
    beams: Annotated[tuple[PlanBeam, ...], entry("Beams", max_length=100)] = ()
    stairs: Annotated[tuple[PlanStair, ...], entry("Flights of stairs", max_length=20)] = ()

    @property
    def names(self) -> list[str]:
        areas: tuple[Area, ...] = (*self.slabs, *self.stairs)
        return [area.name for area in areas] + [beam.name for beam in self.beams]


class _Named(Schema):
    name: Annotated[str, entry("Name", min_length=1, max_length=80)]


class General(Materials, _Named):
    allowable_kpa: Allowable
    slab_cover_mm: Annotated[Cover, entry("Cover in slabs, if not the class's")] = None
    top_cover_mm: TopCover = None
    beam_cover_mm: Annotated[Cover, entry("Cover in beams, if not the class's")] = None
    column_cover_mm: Annotated[Cover, entry("Cover in columns, if not the class's")] = None
    second_order: Annotated[SecondOrder, entry("Second-order method")] = SecondOrder.CURVATURE


class Columns(Schema):
    columns: Annotated[tuple[PlanColumn, ...], entry("Columns##members", max_length=100)] = ()


class House(Columns, General):
    """Whether its members meet one another is found when it is designed, so that a draft can be kept."""

    storeys: Annotated[tuple[Storey, ...], entry("Storeys, from the ground up", max_length=10)] = ()
