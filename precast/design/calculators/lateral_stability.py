"""A beam's slenderness, and Mast's analysis of it hanging from its loops."""

from typing import Annotated, Self

from pydantic import model_validator

from precast.calc.calculator import Calculation, Calculator, Value
from precast.calc.checks import Check, Phase, Status
from precast.calc.errors import BadInput, Problem
from precast.calc.schema import Schema, entry
from precast.calc.text import Text, label
from precast.calc.units import CM, CM4, KN, KNM, MM, M, Quantity
from precast.codes.nbr9062 import stability
from precast.codes.nbr9062.stability import AGAINST_CRACKING, AGAINST_FAILURE, ANALYSIS, SLENDERNESS
from precast.design.calculators._advice import advising
from precast.design.handling import mast
from precast.design.settings import DEFAULT_SETTINGS
from precast.design.verifying import Verifier, known

GIRDER = ("length_mm", "weight_kn", "e_mpa", "iy_mm4", "y_top_mm")
MOMENTS = ("m_lat_knm", "m_knm")
OURS = DEFAULT_SETTINGS.stability


class StabilityInputs(Schema):
    span_mm: Annotated[float, entry("Distance between loops or supports", M, gt=0, le=100_000)]
    flange_width_mm: Annotated[float, entry("Width of the compressed zone", CM, ge=1, le=20_000)]
    h_mm: Annotated[float, entry("Depth", CM, gt=0, le=20_000)]
    length_mm: Annotated[float | None, entry("Length", M, gt=0, le=100_000)] = None
    weight_kn: Annotated[float | None, entry("Weight", gt=0, le=12_500)] = None
    e_mpa: Annotated[float | None, entry("Modulus at that age", ge=1000, le=100_000)] = None
    iy_mm4: Annotated[float | None, entry("Inertia about the weak axis", CM4, ge=1, le=1e15)] = None
    y_top_mm: Annotated[float | None, entry("Roll axis over the centroid", CM, gt=0, le=20_000)] = None
    camber_mm: Annotated[float | None, entry("Camber", ge=-1000, le=1000)] = None
    sweep_mm: Annotated[float | None, entry("Sideways bow", ge=0, le=1000)] = None
    offset_mm: Annotated[float | None, entry("Loops' sideways error", ge=0, le=1000)] = None
    m_lat_knm: Annotated[float | None, entry("Sideways moment that cracks the top flange", ge=0, le=1e6)] = None
    m_knm: Annotated[float | None, entry("Moment of own weight at that section", gt=0, le=1e6)] = None

    @model_validator(mode="after")
    def _can_hang(self) -> Self:
        if self.length_mm is not None and self.span_mm > self.length_mm:
            raise BadInput(Problem(Text("is longer than the piece"), "span_mm"))
        if self.sweep_mm == 0 and self.offset_mm == 0:
            raise BadInput(Problem(mast.TOO_STRAIGHT, "offset_mm"))
        return self

    def lacking(self, *keys: str) -> list[str]:
        return [key for key in keys if getattr(self, key) is None]


@advising
def calculate(given: StabilityInputs) -> Calculation:
    verify, span, width = Verifier(Phase.ERECTION), given.span_mm, given.flange_width_mm
    by_width, by_depth = stability.GREATEST_SPAN_RATIO, stability.GREATEST_DEPTH_RATIO
    ratios = [
        verify(SLENDERNESS, lambda: (stability.span_ratio(span, width), by_width), mast.BY_WIDTH),
        verify(SLENDERNESS, lambda: (stability.depth_ratio(span, given.h_mm, width), by_depth), mast.BY_DEPTH),
    ]
    values = [Value("L/bf", "l_over_bf", ratios[0].demand), Value("L·h/bf²", "lh_over_bf2", ratios[1].demand)]
    if len(given.lacking(*GIRDER[1:], *MOMENTS)) == len(GIRDER[1:] + MOMENTS):
        return Calculation(values, ratios)
    cracking, failure = _analyse(given)
    factors = [
        Value("Safety against cracking", "fs_cracking", cracking.limit),
        Value("Safety against failure", "fs_failure", failure.limit),
    ]
    values += [value for value in factors if value.figure is not None]
    stocky = all(check.status is Status.PASS for check in ratios)
    if stocky:
        checks = [*ratios, *(check for check in (cracking, failure) if not check.missing)]
    else:
        checks = [*ratios, failure] if failure.missing else [cracking, failure]
    return Calculation(values, checks, _assumptions(given, stocky or bool(failure.missing)))


def _analyse(given: StabilityInputs) -> tuple[Check, Check]:
    def against_cracking() -> float:
        tilt = stability.cracking_tilt(known(given.m_lat_knm, "m_lat_knm") * KNM, known(given.m_knm, "m_knm") * KNM)
        return _hanging(given).against_cracking(tilt)

    cracks = Verifier(Phase.ERECTION, lambda: given.lacking(*GIRDER, *MOMENTS))
    fails = Verifier(Phase.ERECTION, lambda: given.lacking(*GIRDER))
    return (
        cracks(ANALYSIS, lambda: (AGAINST_CRACKING, against_cracking()), mast.CRACKING),
        fails(ANALYSIS, lambda: (AGAINST_FAILURE, _hanging(given).against_failure()), mast.FAILURE),
    )


def _hanging(given: StabilityInputs) -> mast.Hanging:
    length, weight, modulus, inertia, y_top = (known(getattr(given, key), key) for key in GIRDER)
    sweep = length / OURS.hanging_sweep if given.sweep_mm is None else given.sweep_mm
    offset = OURS.hanging_offset_mm if given.offset_mm is None else given.offset_mm
    girder = mast.Girder(length, given.span_mm, weight * KN, modulus, inertia, given.camber_mm or 0, sweep, offset)
    return mast.Hanging(girder, y_top)


def _assumptions(given: StabilityInputs, by_slenderness: bool) -> list[Text]:
    assumptions = [mast.AS_TYPED, Text("The slings are upright.")]
    if given.lacking("sweep_mm", "offset_mm"):
        ours = {"sweep": OURS.hanging_sweep, "offset": Quantity(OURS.hanging_offset_mm, MM)}
        assumptions.append(Text("Unless given, the bow is L/{sweep} and the loops are {offset} astray.", **ours))
    if not by_slenderness:
        assumptions.append(Text("The beam is beyond the limits of 6.1.6, and this analysis stands in their place."))
    return assumptions


CALCULATOR = Calculator(
    title=label("Lateral stability, hanging"),
    summary=label("A beam's limits of slenderness, and Mast's factors of safety while it hangs from its loops."),
    clause="NBR 9062 6.1",
    inputs=StabilityInputs,
    calculate=calculate,
    example={
        "span_mm": 16_000,
        "flange_width_mm": 400,
        "h_mm": 1200,
        "length_mm": 20_000,
        "weight_kn": 140,
        "e_mpa": 28_000,
        "iy_mm4": 2.2e9,
        "y_top_mm": 600,
        "camber_mm": 25,
        "sweep_mm": 20,
        "offset_mm": 15,
        "m_lat_knm": 45,
        "m_knm": 210,
    },
)
