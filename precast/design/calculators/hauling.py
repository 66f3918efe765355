"""Mast's analysis of a beam on a truck."""

from typing import Annotated, Self

from pydantic import model_validator

from precast.calc.calculator import Calculation, Calculator, Value
from precast.calc.checks import Phase
from precast.calc.errors import BadInput, Problem
from precast.calc.rules import worked
from precast.calc.schema import Schema, entry
from precast.calc.text import Text, label
from precast.calc.units import CM, CM4, KN, KNM, KNM_PER_RAD, PERCENT, M
from precast.codes.nbr9062.stability import AGAINST_CRACKING, AGAINST_FAILURE, ANALYSIS, cracking_tilt
from precast.design.handling import mast
from precast.design.verifying import Verifier


class HaulingInputs(Schema):
    span_mm: Annotated[float, entry("Distance between loops or supports", M, gt=0, le=100_000)]
    length_mm: Annotated[float, entry("Length", M, gt=0, le=100_000)]
    weight_kn: Annotated[float, entry("Weight", gt=0, le=12_500)]
    e_mpa: Annotated[float, entry("Modulus at that age", ge=1000, le=100_000)]
    iy_mm4: Annotated[float, entry("Inertia about the weak axis", CM4, ge=1, le=1e15)]
    y_cg_mm: Annotated[float, entry("Centroid over the roll centre, before camber", CM, gt=0, le=10_000)]
    camber_mm: Annotated[float, entry("Camber", ge=-1000, le=1000)] = 0
    sweep_mm: Annotated[float, entry("Sideways bow", ge=0, le=1000)]
    offset_mm: Annotated[float, entry("Supports' sideways error", ge=0, le=1000)]
    m_lat_knm: Annotated[float, entry("Sideways moment that cracks the top flange", ge=0, le=1e6)]
    m_knm: Annotated[float, entry("Moment of own weight at that section", gt=0, le=1e6)]
    k_knm_per_rad: Annotated[float, entry("Roll stiffness", gt=0, le=1e7)]
    slope_rad: Annotated[float, entry("Road's cross slope", PERCENT, ge=0, le=0.2)]
    half_track_mm: Annotated[float, entry("Half the track", CM, ge=300, le=3000)]
    roll_centre_mm: Annotated[float, entry("Roll centre over the road", CM, ge=0, le=1400)]

    @model_validator(mode="after")
    def _can_be_hauled(self) -> Self:
        if self.span_mm > self.length_mm:
            raise BadInput(Problem(Text("is longer than the piece"), "span_mm"))
        if self.sweep_mm == 0 and self.offset_mm == 0:
            raise BadInput(Problem(mast.TOO_STRAIGHT, "offset_mm"))
        return self


def calculate(given: HaulingInputs) -> Calculation:
    bow = given.camber_mm, given.sweep_mm, given.offset_mm
    girder = mast.Girder(given.length_mm, given.span_mm, given.weight_kn * KN, given.e_mpa, given.iy_mm4, *bow)
    stiffness = given.k_knm_per_rad * KNM_PER_RAD
    seated = mast.Seated(girder, stiffness, given.slope_rad, given.y_cg_mm, given.half_track_mm, given.roll_centre_mm)

    def against_cracking() -> float:
        return seated.against_cracking(cracking_tilt(given.m_lat_knm * KNM, given.m_knm * KNM))

    verify = Verifier(Phase.TRANSPORT)
    cracking = verify(ANALYSIS, lambda: (AGAINST_CRACKING, against_cracking()), mast.CRACKING)
    failure = verify(ANALYSIS, lambda: (AGAINST_FAILURE, seated.against_failure()), mast.FAILURE)
    rollover = verify(ANALYSIS, lambda: (AGAINST_FAILURE, seated.against_rollover()), mast.ROLLOVER)
    with worked(False):
        values = [
            Value("Sideways shift of the centre of mass under all the weight", "z0_mm", girder.shift),
            Value("Height of the centre of mass over the roll centre", "y_mm", seated.height),
            Value("Initial eccentricity", "ei_mm", girder.eccentricity),
            Value("Safety against cracking", "fs_cracking", cracking.limit),
            Value("Safety against failure", "fs_failure", failure.limit),
            Value("Safety against rollover", "fs_rollover", rollover.limit),
        ]
    return Calculation(values, [cracking, failure, rollover], [mast.AS_TYPED])


CALCULATOR = Calculator(
    title=label("Lateral stability, hauled"),
    summary=label("Mast's factors of safety against cracking, failure and rollover for a beam on a truck."),
    clause="NBR 9062 6.1.3",
    inputs=HaulingInputs,
    calculate=calculate,
    example={
        "span_mm": 16_000,
        "length_mm": 20_000,
        "weight_kn": 140,
        "e_mpa": 32_000,
        "iy_mm4": 2.2e9,
        "y_cg_mm": 1800,
        "camber_mm": 25,
        "sweep_mm": 46,
        "offset_mm": 25,
        "m_lat_knm": 45,
        "m_knm": 210,
        "k_knm_per_rad": 3000,
        "slope_rad": 0.06,
        "half_track_mm": 900,
        "roll_centre_mm": 600,
    },
)
