"""An elastomeric pad, plain or laminated."""

from dataclasses import replace
from typing import Annotated, NamedTuple, Self

from pydantic import model_validator

from precast.calc.checks import Criterion
from precast.calc.schema import Schema, entry
from precast.calc.text import Text
from precast.calc.units import KN, MM, MPA, PERCENT, RAD
from precast.codes.nbr9062 import bearings
from precast.design.parts.fields import MOST_FORCE, Numbered, refuse
from precast.design.parts.sheet import Sheet

PRESSURE = Criterion("Pressure on the pad", "pad_pressure", "NBR 9062 7.2.1.6.19", MPA)
SQUASH = Criterion("Compression strain of the pad", "pad_squash", "NBR 9062 7.2.1.6.20", PERCENT)
DISTORTION = Criterion("Shear strain of the pad", "pad_distortion", "NBR 9062 7.2.1.6.21", MM)
SLIDING_PERMANENT = Criterion(
    "Sliding, permanent loads", "pad_sliding_permanent", "NBR 9062 7.2.1.6.22", KN, strict=True
)
SLIDING_TOTAL = Criterion("Sliding, all loads", "pad_sliding_total", "NBR 9062 7.2.1.6.22", KN, strict=True)
LEAST_PLAIN = Criterion("Least pressure on the pad", "pad_least_pressure", "NBR 9062 7.2.1.6.22", MPA, detailing=True)
LEAST_LAMINATED = Criterion(
    "Least pressure on the pad", "pad_least_pressure", "NBR 9062 7.2.1.6.22", MPA, strict=True, detailing=True
)
LIFT_OFF_PERMANENT = Criterion(
    "Edge lift-off, permanent loads", "pad_lift_off_permanent", "NBR 9062 7.2.1.6.23", RAD, strict=True
)
LIFT_OFF_TOTAL = Criterion("Edge lift-off, all loads", "pad_lift_off_total", "NBR 9062 7.2.1.6.23", RAD, strict=True)
LAMINATED_LIFT_OFF = {
    each: replace(each, clause="NBR 9062 7.2.1.6.24") for each in (LIFT_OFF_PERMANENT, LIFT_OFF_TOTAL)
}
SHEAR_PERMANENT = Criterion(
    "Shear stress in the pad, permanent loads", "pad_shear_permanent", "NBR 9062 7.2.1.6.25", MPA
)
SHEAR_TOTAL = Criterion("Shear stress in the pad, all loads", "pad_shear_total", "NBR 9062 7.2.1.6.25", MPA)
STABILITY = Criterion("Stability of the pad", "pad_stability", "NBR 9062 7.2.1.6.26", MM, strict=True, detailing=True)
THIN_LAYER = Criterion(
    "Thinnest elastomer layer", "pad_thinnest_layer", "NBR 9062 7.2.1.6.6–7.2.1.6.8", MM, detailing=True
)
THICK_LAYER = Criterion(
    "Thickest elastomer layer", "pad_thickest_layer", "NBR 9062 7.2.1.6.6–7.2.1.6.8", MM, detailing=True
)
PLATE = Criterion(
    "Thickness of the pad's steel plates", "pad_plate", "NBR 9062 7.2.1.6.6–7.2.1.6.8", MM, detailing=True
)
OUTER_COVER = Criterion("Outer cover of the pad", "pad_outer_cover", "NBR 9062 7.2.1.6.6–7.2.1.6.8", MM, detailing=True)
SIDE_COVER = Criterion("Side cover of the pad", "pad_side_cover", "NBR 9062 7.2.1.6.6–7.2.1.6.8", MM, detailing=True)

IN_CONTACT = (LEAST_PLAIN, SLIDING_PERMANENT, LIFT_OFF_PERMANENT, SLIDING_TOTAL, SQUASH, LIFT_OFF_TOTAL)
UNDER_MOVEMENT = (DISTORTION, *IN_CONTACT, SHEAR_PERMANENT, SHEAR_TOTAL)


class Shore(Numbered):
    SOFT = "50", "50"
    MEDIUM = "60", "60"
    HARD = "70", "70"


class Pad(Schema):
    a_mm: Annotated[float, entry("Side along the span, a", ge=10, le=2000)]
    b_mm: Annotated[float, entry("Side across the span, b", ge=10, le=5000)]
    layer_mm: Annotated[float, entry("Thickness of an elastomer layer", ge=1, le=200)]
    shore: Annotated[Shore, entry("Hardness, Shore A")]
    layers: Annotated[int, entry("Elastomer layers", ge=1, le=30)] = 1
    side_cover_mm: Annotated[float | None, entry("Side cover, for a laminated pad", ge=0, le=100)] = None
    plate_mm: Annotated[float | None, entry("Thickness of a steel plate", gt=0, le=50)] = None
    outer_cover_mm: Annotated[float | None, entry("Outer cover, top and bottom", gt=0, le=50)] = None
    freezing: Annotated[bool, entry("In service below 0 °C")] = False

    @model_validator(mode="after")
    def _is_plain_or_laminated(self) -> Self:
        if self.side_cover_mm is None and (self.layers > 1 or self.plate_mm or self.outer_cover_mm):
            raise refuse(
                "side_cover_mm", Text("is required for a laminated pad: a plain pad is one layer, with no steel")
            )
        if min(self.core) <= 0:
            raise refuse("side_cover_mm", Text("leaves no room for the steel plates"))
        return self

    @property
    def laminated(self) -> bool:
        return self.side_cover_mm is not None

    @property
    def core(self) -> tuple[float, float]:
        """The sides that carry load: those of the steel plates, where there are any."""
        margin = 2 * (self.side_cover_mm or 0)
        return self.a_mm - margin, self.b_mm - margin

    @property
    def elastomer(self) -> float:
        return self.layers * self.layer_mm + 2 * (self.outer_cover_mm or 0)

    @property
    def shape_factor(self) -> float:
        return bearings.shape_factor(*self.core, self.layer_mm)


class Movements(Schema):
    """What a bearing takes besides its vertical load."""

    hg_kn: Annotated[float | None, entry("Permanent horizontal force Hg", ge=0, le=MOST_FORCE)] = None
    hq_kn: Annotated[float | None, entry("Variable horizontal force Hq", ge=0, le=MOST_FORCE)] = None
    displacement_mm: Annotated[float | None, entry("Imposed displacement", ge=0, le=1000)] = None
    theta_g_rad: Annotated[float | None, entry("Rotation under permanent loads", ge=0, le=bearings.SMALL_ROTATION)] = (
        None
    )
    theta_q_rad: Annotated[float | None, entry("Rotation under variable loads", ge=0, le=bearings.SMALL_ROTATION)] = (
        None
    )


class PadLoads(NamedTuple):
    N_g: float
    N_q: float
    H_g: float
    H_q: float
    imposed: float
    theta_g: float
    theta_q: float

    @property
    def permanent(self) -> "PadLoads":
        return self._replace(N_q=0, H_q=0, theta_q=0)


class PadResult(NamedTuple):
    pressure: float
    a_h: float
    tau: float


def check_pad(sheet: Sheet, pad: Pad, loads: PadLoads, rotation_known: bool = True) -> PadResult:
    G = bearings.shear_modulus(int(pad.shore), pad.freezing)
    a_h = _displacement(pad, loads, G)
    sheet.check(DISTORTION, a_h, pad.elastomer / 2)
    pressure = check_pressure(sheet, pad, loads.N_g, loads.N_q)
    if a_h < pad.core[0]:
        _check_contact(sheet, pad, loads, G, a_h, rotation_known)
    else:
        sheet.beyond_method(SQUASH, Text("The displacement leaves none of the pad in contact."))
    _check_shear(sheet, SHEAR_PERMANENT, pad, loads.permanent, G)
    tau = _check_shear(sheet, SHEAR_TOTAL, pad, loads, G)
    if loads.imposed:
        sheet.assume(Text("A pad's imposed displacement counts as permanent, and its force takes the full G."))
    return PadResult(pressure, a_h, tau)


def check_pressure(sheet: Sheet, pad: Pad, N_g: float, N_q: float) -> float:
    pressure = bearings.mean_pressure(N_g, N_q, pad.a_mm, pad.b_mm)
    greatest = bearings.laminated_pressure_limit(pad.a_mm, pad.b_mm) if pad.laminated else bearings.PLAIN_PRESSURE
    sheet.check(PRESSURE, pressure, greatest)
    return pressure


def _displacement(pad: Pad, loads: PadLoads, G: float) -> float:
    return bearings.displacement(loads.imposed, pad.elastomer, loads.H_g, loads.H_q, G, pad.a_mm, pad.b_mm)


def _check_contact(sheet: Sheet, pad: Pad, loads: PadLoads, G: float, a_h: float, rotation_known: bool) -> None:
    (a_ef, b_ef), h = pad.core, pad.elastomer
    squash = bearings.laminated_squash if pad.laminated else bearings.plain_squash
    area = bearings.effective_area(a_ef, a_h, b_ef)
    least = bearings.LEAST_LAMINATED_PRESSURE if pad.laminated else bearings.least_plain_pressure(pad.a_mm, pad.b_mm)
    sheet.check(LEAST_LAMINATED if pad.laminated else LEAST_PLAIN, least, bearings.effective_pressure(loads.N_g, area))
    for case, sliding, lift_off in (
        (loads.permanent, SLIDING_PERMANENT, LIFT_OFF_PERMANENT),
        (loads, SLIDING_TOTAL, LIFT_OFF_TOTAL),
    ):
        sigma = bearings.effective_pressure(case.N_g + case.N_q, area)
        force = bearings.sliding_force(case.H_g + case.H_q, G, pad.a_mm, pad.b_mm, case.imposed, h)
        friction = bearings.friction_force(sigma, case.N_g + case.N_q)
        sheet.check(sliding, force, friction)
        if bearings.RESTRAINT_ADVISED_FROM * friction < force < friction:
            sheet.advise(Text("Over 85 % of the friction is used: a restraint against sliding is advised."))
        delta = squash(h, sigma, G, pad.shape_factor)
        if sliding is SLIDING_TOTAL:
            sheet.check(SQUASH, bearings.compression_strain(delta, h), bearings.GREATEST_SQUASH)
        if rotation_known:
            c = bearings.LAMINATED_TILT if pad.laminated else bearings.PLAIN_TILT
            criterion = LAMINATED_LIFT_OFF[lift_off] if pad.laminated else lift_off
            sheet.check(criterion, bearings.tilt(case.theta_g, case.theta_q), bearings.lift_off_tilt(c, delta, a_ef))


def _check_shear(sheet: Sheet, criterion: Criterion, pad: Pad, loads: PadLoads, G: float) -> float:
    tau = bearings.total_shear(
        bearings.compression_shear(loads.N_g, loads.N_q, pad.shape_factor, pad.a_mm, pad.b_mm),
        bearings.displacement_shear(G, _displacement(pad, loads, G), pad.elastomer),
        bearings.rotation_shear(G, pad.a_mm, bearings.tilt(loads.theta_g, loads.theta_q), pad.layer_mm, pad.elastomer),
    )
    sheet.check(criterion, tau, bearings.shear_limit(G))
    return tau


def check_build(sheet: Sheet, pad: Pad) -> None:
    if pad.elastomer < pad.a_mm / 5:
        sheet.check(STABILITY, pad.elastomer, pad.a_mm / 5)
    else:
        sheet.beyond_method(STABILITY, Text("Make the pad thinner than a fifth of its side a, or study its stability."))
    if pad.laminated:
        sheet.check(THIN_LAYER, bearings.THINNEST_LAYER, pad.layer_mm)
        sheet.check(THICK_LAYER, pad.layer_mm, bearings.THICKEST_LAYER)
        sheet.check(SIDE_COVER, bearings.THINNEST_SIDE_COVER, pad.side_cover_mm)
        sheet.check(PLATE, bearings.THINNEST_PLATE, pad.plate_mm, "plate_mm")
        sheet.check(OUTER_COVER, bearings.THINNEST_OUTER_COVER, pad.outer_cover_mm, "outer_cover_mm")
        sheet.assume(Text("A pad's outer cover layers count in its height only where they are given."))
