"""A mark: the design that its pieces are cast from. What is not known is None, never zero."""

from typing import Annotated, Literal

from precast.calc.schema import Schema, entry
from precast.calc.text import Choice, label
from precast.calc.units import CM, M
from precast.codes.nbr9062.regime import Regime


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


class Rectangle(Schema):
    shape: Literal["rectangle"] = "rectangle"
    b_mm: Annotated[float, entry("Width", CM, gt=0, le=20_000)]
    h_mm: Annotated[float, entry("Depth", CM, gt=0, le=20_000)]


class Bars(Schema):
    count: Annotated[int, entry("Number of bars", ge=1, le=500)]
    diameter_mm: Annotated[float, entry("Diameter", ge=3, le=50)]


class Stirrups(Schema):
    diameter_mm: Annotated[float, entry("Diameter", ge=3, le=25)]
    spacing_mm: Annotated[float, entry("Spacing", CM, ge=20, le=1000)]
    legs: Annotated[int, entry("Legs", ge=1, le=20)] = 2


class Loop(Schema):
    material: Literal["strand", "a36", "wire_rope", "ca25", "ca50", "ca60"]
    diameter_mm: Annotated[float, entry("Diameter", ge=3, le=60)]
    bundle: Annotated[int, entry("Strands in each loop", ge=1, le=4)] = 1


class Mark(Schema):
    name: Annotated[str, entry("Mark", min_length=1, max_length=80)]
    kind: Annotated[Kind, entry("Kind")]
    length_mm: Annotated[float | None, entry("Length", M, gt=0, le=100_000)] = None
    section: Annotated[Rectangle | None, entry("Section")] = None
    envelope: Annotated[Rectangle | None, entry("Overall width and depth, where the section is not known")] = None
    volume_m3: Annotated[float | None, entry("Stated volume", gt=0, le=500)] = None
    weight_kn: Annotated[float | None, entry("Stated weight", gt=0, le=12_500)] = None
    fck_mpa: Annotated[float | None, entry("fck", ge=20, le=90)] = None
    release_strength_mpa: Annotated[float | None, entry("Release strength", gt=0, le=90)] = None
    transport_strength_mpa: Annotated[float | None, entry("Strength for transport", gt=0, le=90)] = None
    erection_strength_mpa: Annotated[float | None, entry("Strength for erection", gt=0, le=90)] = None
    regime: Annotated[Regime | None, entry("Regime")] = None
    exposure_class: Literal["I", "II", "III", "IV"] | None = None
    cover_mm: Annotated[float | None, entry("Cover", gt=0, le=150)] = None
    bottom_bars: Annotated[tuple[Bars, ...] | None, entry("Bottom bars")] = None
    top_bars: Annotated[tuple[Bars, ...] | None, entry("Top bars")] = None
    stirrups: Annotated[Stirrups | None, entry("Stirrups")] = None
    loop: Annotated[Loop | None, entry("Lifting loop")] = None
    loop_position_mm: Annotated[float | None, entry("Loop position, from each end", M, ge=0, le=50_000)] = None
    loop_embedment_mm: Annotated[float | None, entry("Loop embedment", CM, gt=0, le=5000)] = None
    sling_angle_deg: Annotated[float | None, entry("Sling angle", gt=0, le=90)] = None
    dead_load_kn_per_m: Annotated[float | None, entry("Dead load", ge=0, le=2000)] = None
    live_load_kn_per_m: Annotated[float | None, entry("Live load", ge=0, le=2000)] = None
