"""How a piece is lifted, stored and hauled."""

from typing import Annotated, Self

from pydantic import model_validator

from precast.calc.errors import BadInput, Problem
from precast.calc.schema import Schema, entry
from precast.calc.text import Choice, Text, label
from precast.calc.units import CM, PERCENT, M
from precast.codes.nbr9062.lifting import Device


class Loop(Schema):
    """One lifting device: a loop, a hole, an anchor or a clamp. All of a piece's are alike."""

    material: Annotated[Device, entry("Device")]
    diameter_mm: Annotated[float | None, entry("Diameter", ge=3, le=150)] = None
    bundle: Annotated[int, entry("Strands in each loop", ge=1, le=4)] = 1
    rated_load_kn: Annotated[float | None, entry("Rated load, from the maker's certificate", gt=0, le=5000)] = None
    anchor: Annotated[str | None, entry("Anchor's name in the plant's catalogue", max_length=80)] = None

    @model_validator(mode="after")
    def _is_identified(self) -> Self:
        key = "anchor" if self.material is Device.ANCHOR else "diameter_mm"
        if self.material is not Device.CLAMP and not getattr(self, key):
            raise BadInput(Problem(Text("is required"), key))
        return self


class Points(Choice):
    TWO = "2", label("Two")
    FOUR = "4", label("Four")
    EIGHT = "8", label("Eight")

    @classmethod
    def _missing_(cls, value: object) -> "Points | None":
        return next((points for points in cls if points.value == str(value)), None)


class Rigging(Schema):
    """What differs from two loops on the axis, equally far from the ends."""

    points: Annotated[Points, entry("Lifting points")] = Points.TWO
    equalised: Annotated[bool, entry("The rigging equalises the points")] = False
    far_position_mm: Annotated[float | None, entry("Far loop, from the far end", M, ge=0, le=100_000)] = None
    inner_position_mm: Annotated[float | None, entry("Inner loops, from each end", M, gt=0, le=50_000)] = None
    side_distance_mm: Annotated[float | None, entry("Loops' distance from the side face", CM, gt=0, le=10_000)] = None
    adverse: Annotated[bool, entry("The shape sticks to the mould")] = False
    beta_a: Annotated[float | None, entry("βa from recorded experience, over 300 kN", ge=1, le=3)] = None


class Posture(Choice):
    AS_CAST = "as_cast", label("As cast")
    ON_EDGE = "on_edge", label("Tilted up onto its long edge")
    ON_END = "on_end", label("Stood up on its end")


class Standing(Schema):
    """The device that stands a piece on its end, or each of the two that tilt it onto its edge."""

    device: Annotated[Loop | None, entry("Lifting device")] = None
    position_mm: Annotated[float | None, entry("Distance from the head; zero if in the head", M, ge=0, le=50_000)] = (
        None
    )
    embedment_mm: Annotated[float | None, entry("Loop embedment", CM, gt=0, le=5000)] = None


class Supports(Schema):
    """Two supports. One that is not placed lies under its loop."""

    position_mm: Annotated[float | None, entry("Support, from each end", M, ge=0, le=100_000)] = None
    far_position_mm: Annotated[float | None, entry("Far support, from the far end", M, ge=0, le=100_000)] = None
    roll_stiffness_knm_per_rad: Annotated[float | None, entry("Roll stiffness", gt=0, le=1e7)] = None


class Truck(Supports):
    slope_rad: Annotated[float, entry("Road's cross slope", PERCENT, ge=0, le=0.2)] = 0.06
    seat_height_mm: Annotated[float, entry("Piece's underside over the roll centre", CM, ge=0, le=5000)] = 1200
    roll_centre_mm: Annotated[float, entry("Roll centre over the road", CM, ge=0, le=3000)] = 600
    half_track_mm: Annotated[float, entry("Half the track", CM, ge=300, le=3000)] = 900
