"""A mark: the design that its pieces are cast from. What is not known is None, never zero."""

from typing import Annotated, Self

from pydantic import model_validator

from precast.calc.checks import Phase
from precast.calc.errors import BadInput
from precast.calc.schema import Schema, entry
from precast.calc.text import Choice, label
from precast.calc.units import CM, M
from precast.codes.nbr6118.combinations import Occupancy
from precast.codes.nbr6118.concrete import Aggregate
from precast.codes.nbr6118.exposure import Exposure
from precast.codes.nbr9062.deflection import Use
from precast.codes.nbr9062.regime import Regime
from precast.design.description.body import Block, Opening
from precast.design.description.forces import ColumnForces
from precast.design.description.impossible import impossibilities
from precast.design.description.rigging import Loop, Posture, Rigging, Standing, Supports, Truck
from precast.design.description.steel import Bars, PlacedBar, SpacedBars, Stirrups
from precast.design.parts.bearing import Bearing
from precast.design.parts.bonded_bar import BondedBar
from precast.design.parts.clearance import Clearance
from precast.design.parts.corbel import Corbel
from precast.design.parts.fire import Fire
from precast.design.parts.head import Head
from precast.design.parts.interface import Interface
from precast.design.parts.socket import Socket
from precast.design.parts.stack import Stack
from precast.design.prestress.strands import Prestress
from precast.design.shapes import Rectangle, Shape, Topping


class Kind(Choice):
    BEAM = "beam", label("Beam")
    PURLIN = "purlin", label("Purlin")
    COLUMN = "column", label("Column")
    SLAB = "slab", label("Slab")
    PANEL = "panel", label("Panel")
    TILE = "tile", label("Roof tile")
    STAIR = "stair", label("Stair")
    PILE = "pile", label("Pile")
    FOOTING = "footing", label("Footing")
    OTHER = "other", label("Other")


PHASE_STRENGTHS = {Phase.TRANSPORT: "transport_strength_mpa", Phase.ERECTION: "erection_strength_mpa"}
PLATES = frozenset({Kind.SLAB, Kind.PANEL, Kind.TILE, Kind.STAIR})


class Mark(Schema):
    name: Annotated[str, entry("Mark", min_length=1, max_length=80)]
    kind: Annotated[Kind, entry("Kind")]
    length_mm: Annotated[float | None, entry("Length", M, ge=1, le=100_000)] = None
    section: Annotated[Shape | None, entry("Section")] = None
    envelope: Annotated[Rectangle | None, entry("Overall width and depth, where the section is not known")] = None
    volume_m3: Annotated[float | None, entry("Stated volume", gt=0, le=500)] = None
    weight_kn: Annotated[float | None, entry("Stated weight", gt=0, le=12_500)] = None
    fck_mpa: Annotated[float | None, entry("fck", ge=20, le=90)] = None
    release_strength_mpa: Annotated[float | None, entry("Release strength", gt=0, le=90)] = None
    transport_strength_mpa: Annotated[float | None, entry("Strength for transport", gt=0, le=90)] = None
    erection_strength_mpa: Annotated[float | None, entry("Strength for erection", gt=0, le=90)] = None
    regime: Annotated[Regime | None, entry("Regime")] = None
    exposure_class: Annotated[Exposure | None, entry("Exposure class")] = None
    cover_mm: Annotated[float | None, entry("Cover", gt=0, le=150)] = None
    bottom_bars: Annotated[tuple[Bars, ...] | None, entry("Bottom bars", max_length=10)] = None
    top_bars: Annotated[tuple[Bars, ...] | None, entry("Top bars", max_length=10)] = None
    stirrups: Annotated[Stirrups | None, entry("Stirrups")] = None
    loop: Annotated[Loop | None, entry("Lifting loop")] = None
    loop_position_mm: Annotated[float | None, entry("Loop position, from each end", M, ge=0, le=50_000)] = None
    loop_embedment_mm: Annotated[float | None, entry("Loop embedment", CM, gt=0, le=5000)] = None
    sling_angle_deg: Annotated[float | None, entry("Sling angle", gt=0, le=90)] = None
    dead_load_kn_per_m: Annotated[float | None, entry("Dead load", ge=0, le=2000)] = None
    live_load_kn_per_m: Annotated[float | None, entry("Live load", ge=0, le=2000)] = None
    span_mm: Annotated[float | None, entry("Span in service, if shorter than the piece", M, gt=0, le=100_000)] = None
    use: Annotated[Use | None, entry("Use")] = None
    occupancy: Annotated[Occupancy | None, entry("Occupancy")] = None
    ponding: Annotated[bool, entry("Water may pond on it")] = False
    aggregate: Annotated[Aggregate | None, entry("Aggregate")] = None
    water_cement_ratio: Annotated[float | None, entry("Water/cement ratio", ge=0.2, le=1)] = None
    aggregate_size_mm: Annotated[float | None, entry("Greatest aggregate size", ge=4, le=50)] = None
    fyk_mpa: Annotated[float, entry("fyk", ge=250, le=600)] = 500
    hollow_core: Annotated[bool, entry("Hollow-core slab")] = False
    placed_bars: Annotated[tuple[PlacedBar, ...], entry("Bars placed one by one", max_length=500)] = ()
    cross_bars: Annotated[SpacedBars | None, entry("Bars across a slab or panel, in each face")] = None
    openings: Annotated[tuple[Opening, ...], entry("Openings", max_length=50)] = ()
    blocks: Annotated[tuple[Block, ...], entry("Concrete outside the section", max_length=50)] = ()
    rigging: Annotated[Rigging | None, entry("Rigging")] = None
    posture: Annotated[Posture | None, entry("Position once erected")] = None
    standing: Annotated[Standing | None, entry("Standing or tilting it up")] = None
    storage: Annotated[Supports | None, entry("Supports in storage")] = None
    truck: Annotated[Truck | None, entry("Supports on the truck")] = None
    forces: Annotated[tuple[ColumnForces, ...] | None, entry("Column's forces in service", max_length=200)] = None
    buckling_length_x_mm: Annotated[float | None, entry("Buckling length under Mxd", M, gt=0, le=200_000)] = None
    buckling_length_y_mm: Annotated[float | None, entry("Buckling length under Myd", M, gt=0, le=200_000)] = None
    prestress: Annotated[Prestress | None, entry("Prestress")] = None
    topping: Annotated[Topping | None, entry("Topping")] = None
    bearings: Annotated[tuple[Bearing, ...], entry("Bearings and connections", max_length=2)] = ()
    corbels: Annotated[tuple[Corbel, ...], entry("Corbels", max_length=40)] = ()
    head: Annotated[Head | None, entry("Column head")] = None
    socket: Annotated[Socket | None, entry("Socket")] = None
    interface: Annotated[Interface | None, entry("Interface with the topping")] = None
    bonded_bars: Annotated[tuple[BondedBar, ...], entry("Bonded bars", max_length=40)] = ()
    fire: Annotated[Fire | None, entry("Fire")] = None
    stack: Annotated[Stack | None, entry("Stack")] = None
    clearance: Annotated[Clearance | None, entry("Clearance")] = None
    rainwater_inside: Annotated[bool, entry("Rainwater touches the concrete inside")] = False
    surface_treatment: Annotated[str | None, entry("Surface treatment", max_length=500)] = None
    handling_care: Annotated[str | None, entry("Care in handling", max_length=1000)] = None

    @property
    def span(self) -> float | None:
        return self.span_mm or self.length_mm

    @property
    def is_plate(self) -> bool:
        return self.kind in PLATES

    @property
    def is_hollow_core(self) -> bool:
        return self.hollow_core or (self.section is not None and self.section.shape == "hollow_core")

    @property
    def final_use(self) -> Use:
        return self.use or (Use.ROOF if self.kind in (Kind.PURLIN, Kind.TILE) else Use.FLOOR)

    @property
    def final_posture(self) -> Posture:
        return self.posture or (Posture.ON_END if self.kind in (Kind.COLUMN, Kind.PILE) else Posture.AS_CAST)

    def strength_for(self, phase: Phase) -> float | None:
        """What the concrete must have reached. Transport and erection take the release figure unless given."""
        if phase in (Phase.CONSTRUCTION, Phase.SERVICE):
            return self.fck_mpa
        stated = PHASE_STRENGTHS.get(phase)
        return (getattr(self, stated) if stated else None) or self.release_strength_mpa

    @model_validator(mode="after")
    def _can_be_made(self) -> Self:
        if problems := impossibilities(self):
            raise BadInput(*problems)
        return self
