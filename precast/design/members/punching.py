"""Punching of a slab round a rectangular column or load: inside the slab, at its edge, or at a corner."""

from math import ceil, pi, sqrt
from typing import Annotated, NamedTuple, Self

from pydantic import model_validator

from precast.calc.calculator import Calculation, Value
from precast.calc.checks import Check, Phase, Status
from precast.calc.errors import BadInput, Problem
from precast.calc.rules import show_step, worked
from precast.calc.schema import entry
from precast.calc.text import Choice, Text, label
from precast.calc.units import CM, CM2, KN, KNM, MM2_PER_M, MPA, Quantity
from precast.codes.nbr6118 import punching
from precast.design.members.materials import Concrete

MOST_RINGS = 20


class Contours(NamedTuple):
    """Round a loaded rectangle, by axis. `free` says that the slab ends at one of the faces across that axis."""

    sides: tuple[float, float]
    depth: float
    free: tuple[bool, bool]
    force: float
    moments: tuple[float, float] = (0, 0)

    def perimeter(self, distance: float) -> float:
        """A side that runs to a free edge counts only in part."""
        if not any(self.free):
            return punching.perimeter(*self.sides, distance)
        if all(self.free):
            length = self._counted(0) + self._counted(1) + pi * distance / 2
        else:
            axis = self.free.index(True)
            length = 2 * self._counted(axis) + self.sides[1 - axis] + pi * distance
        show_step("Reduced perimeter", "NBR 6118 19.5.2.3", "u", Quantity(length, CM), r=Quantity(distance, CM))
        return length

    def stress(self, distance: float) -> float:
        """On the contour at this distance from the faces. A corner is checked for each of its free edges in turn."""
        centred = punching.centred_stress(self.force, self.perimeter(distance), self.depth)
        from_moments = [self._from_moment(axis, distance) for axis in range(2) if self.moments[axis]]
        return centred + (max(from_moments, default=0) if all(self.free) else sum(from_moments))

    def _counted(self, axis: int) -> float:
        return min(1.5 * self.depth, self.sides[axis] / 2)

    def _from_moment(self, axis: int, r: float) -> float:
        """Each modulus is ∫|e|·dl along the whole contour, and `offset` is where the reduced one has its centroid."""
        c_1, c_2, moment = self.sides[axis], self.sides[1 - axis], abs(self.moments[axis])
        whole = punching.plastic_modulus(c_1, c_2, r)
        if not self.free[axis]:
            along_an_edge = any(self.free)
            share = punching.moment_share(c_1, 2 * c_2 if along_an_edge else c_2)
            modulus = (whole + c_1 * c_2 + 2 * c_2 * r) / 2 if along_an_edge else whole
            return punching.moment_stress(share, moment, modulus, self.depth)
        a, corner = self._counted(axis), all(self.free)
        legs, front = (1, self._counted(1 - axis)) if corner else (2, c_2)
        quarter = r**2 + pi * r * c_1 / 4
        with worked(False):
            offset = (legs * (a * (c_1 - a) / 2 + quarter) + front * (c_1 / 2 + r)) / self.perimeter(r)
        modulus = legs * (c_1**2 / 4 + quarter) + c_2 * (c_1 / 2 + r)
        across = punching.edge_moment(moment, self.force, offset)
        return punching.moment_stress(punching.moment_share(c_1, c_2), across, modulus, self.depth)


def check_struts(concrete: Concrete, contours: Contours, where: Text | None = None) -> Check:
    stress = punching.centred_stress(contours.force, contours.perimeter(0), contours.depth)
    limit = punching.crushing_stress(concrete.fck_mpa, concrete.rules.f_cd)
    return punching.CRUSHING.compare(Phase.SERVICE, stress, limit, where)


def check_contour(concrete: Concrete, contours: Contours, ratio: float, where: Text | None = None) -> Check:
    strength = punching.unreinforced_strength(contours.depth, ratio, concrete.fck_mpa)
    return punching.UNREINFORCED.compare(Phase.SERVICE, contours.stress(2 * contours.depth), strength, where)


def check_unreinforced(concrete: Concrete, contours: Contours, ratio: float, where: Text | None = None) -> list[Check]:
    return [check_struts(concrete, contours, where), check_contour(concrete, contours, ratio, where)]


class Position(Choice):
    INNER = "inner", label("Inside the slab")
    EDGE = "edge", label("At an edge, which lies across x")
    CORNER = "corner", label("At a corner")


class ShearSteel(Choice):
    NONE = "none", label("None##shear steel")
    STUDS = "studs", label("Studs")
    STIRRUPS = "stirrups", label("Stirrups")


class Punching(Concrete):
    position: Annotated[Position, entry("Column's position")] = Position.INNER
    cx_mm: Annotated[float, entry("Side along x", CM, ge=50, le=5000)]
    cy_mm: Annotated[float, entry("Side along y", CM, ge=50, le=5000)]
    h_mm: Annotated[float, entry("Thickness", CM, ge=60, le=3000)]
    d_mm: Annotated[float, entry("Mean effective depth", CM, ge=30, le=3000)]
    asx_mm2_per_m: Annotated[float, entry("Tension steel along x", gt=0, le=50_000)]
    asy_mm2_per_m: Annotated[float, entry("Tension steel along y", gt=0, le=50_000)]
    fd_kn: Annotated[float, entry("Design force", gt=0, le=1e5)]
    mdx_knm: Annotated[float, entry("Design moment, with its lever arm along x", ge=-1e5, le=1e5)] = 0
    mdy_knm: Annotated[float, entry("Design moment, with its lever arm along y", ge=-1e5, le=1e5)] = 0
    shear_steel: Annotated[ShearSteel, entry("Shear steel, if it is needed")] = ShearSteel.STUDS

    @property
    def contours(self) -> Contours:
        free = self.position is not Position.INNER, self.position is Position.CORNER
        moments = self.mdx_knm * KNM, self.mdy_knm * KNM
        return Contours((self.cx_mm, self.cy_mm), self.d_mm, free, self.fd_kn * KN, moments)

    @model_validator(mode="after")
    def _holds_its_steel(self) -> Self:
        if self.d_mm >= self.h_mm:
            raise BadInput(Problem(Text("must be less than the thickness"), "d_mm"))
        return self


def design_punching(given: Punching) -> Calculation:
    contours, ratio = given.contours, sqrt(given.asx_mm2_per_m * given.asy_mm2_per_m) * MM2_PER_M / given.d_mm
    struts, bare = check_unreinforced(given, contours, ratio)
    checks = [struts, bare]
    values = [
        Value("Shear stress at 2d", "tau_sd_mpa", bare.demand, MPA),
        Value("Punching strength with no shear steel", "tau_rd1_mpa", bare.limit, MPA),
    ]
    if bare.status is Status.FAIL and given.shear_steel is not ShearSteel.NONE:
        rings, checks[1:] = _rings(given, ratio)
        values += rings
    bottom = punching.collapse_steel(contours.force, given.rules.f_yd)
    values.append(Value("Bottom bars through the column, all faces together", "collapse_mm2", bottom, CM2))
    advice = Text("Thicken the slab, widen the column, or add tension or shear steel")
    notes = [*given.rules.notes, Text("There is no opening within 8d of the column, and no prestress.")]
    return Calculation(values, [c if c.status is Status.PASS else c.advising(advice) for c in checks], notes)


def _rings(given: Punching, ratio: float) -> tuple[list[Value], list[Check]]:
    contours, d = given.contours, given.d_mm
    spacing, stress = punching.RING_SPACING * d, contours.stress(2 * d)
    strength, perimeter = punching.unreinforced_strength(d, ratio, given.fck_mpa), contours.perimeter(2 * d)
    thin = punching.STUD_STRESS if given.shear_steel is ShearSteel.STUDS else punching.STIRRUP_STRESS
    f_ywd = punching.steel_stress(thin, given.h_mm)
    area = ceil(punching.ring_steel(stress, strength, f_ywd, spacing, perimeter))
    resisted = punching.reinforced_strength(strength, area, f_ywd, spacing, perimeter)
    through = punching.REINFORCED.compare(Phase.SERVICE, stress, resisted)

    def beyond(rings: int) -> float:
        return contours.stress(punching.FIRST_RING * d + (rings - 1) * spacing + 2 * d)

    with worked(False):
        rings = next((count for count in range(3, MOST_RINGS) if beyond(count) <= strength), MOST_RINGS)
    values = [
        Value("Shear steel in each ring", "asw_mm2", area, CM2),
        Value("Rings", "rings", rings),
        Value("First ring, from the face", "first_ring_mm", punching.FIRST_RING * d, CM),
        Value("Spacing of the rings", "ring_spacing_mm", spacing, CM),
    ]
    return values, [through, punching.BEYOND_STEEL.compare(Phase.SERVICE, beyond(rings), strength)]
