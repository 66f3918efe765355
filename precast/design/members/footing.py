"""A pad footing of even depth under one column, which may stand off its centre and may bend."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from math import ceil, inf, sqrt
from typing import Annotated, Self

from pydantic import model_validator

from precast.calc.calculator import Value
from precast.calc.checks import Check, Phase, Status
from precast.calc.errors import BadInput, Problem
from precast.calc.rules import show_step, worked
from precast.calc.schema import Schema, entry
from precast.calc.text import Text
from precast.calc.units import CM, KN, KNM, KPA, M, Quantity
from precast.codes.nbr6118 import footings
from precast.codes.nbr6118.actions import REINFORCED_CONCRETE
from precast.codes.nbr6118.bending import least_steel
from precast.codes.nbr6118.bond import Bond
from precast.codes.nbr6118.combinations import GAMMA_G
from precast.codes.nbr6118.slab_steel import SlabSteel
from precast.design.mark import Kind
from precast.design.members.advice import THICKENINGS, advised
from precast.design.members.materials import Cover, Materials, Name, check_durability, require_room
from precast.design.members.member import Member, Rebar
from precast.design.members.mesh import Mesh, Strip
from precast.design.members.punching import Contours, check_contour, check_struts
from precast.mechanics.soil import Pressure, pressure_under

STEP, GREATEST_SIDE = 5 * CM, 12 * M
THINNEST_BAR, ROOM_FOR_BARS = 10, 25
STARTER_FOOT = 20 * CM
DIRECTIONS = Text("along x"), Text("along y")
BOTTOM_BARS = Text("Bottom, along x"), Text("Bottom, along y")
Pair = tuple[float, float]
Allowable = Annotated[float, entry("Allowable pressure on the soil", ge=20, le=5000)]


class Pad(Schema):
    """A size that is not given is found."""

    a_mm: Annotated[float | None, entry("Footing's side along x", CM, ge=200, le=GREATEST_SIDE)] = None
    b_mm: Annotated[float | None, entry("Footing's side along y", CM, ge=200, le=GREATEST_SIDE)] = None
    h_mm: Annotated[float | None, entry("Footing's depth", CM, ge=150, le=5000)] = None
    offset_x_mm: Annotated[float, entry("Column off the centre, along x", CM, ge=-5000, le=5000)] = 0
    offset_y_mm: Annotated[float, entry("Column off the centre, along y", CM, ge=-5000, le=5000)] = 0


class _Loaded(Schema):
    """Forces are characteristic. A positive moment presses the far end of its axis, as a positive offset does."""

    name: Name = "S1"
    column_x_mm: Annotated[float, entry("Column's side along x", CM, ge=100, le=3000)]
    column_y_mm: Annotated[float, entry("Column's side along y", CM, ge=100, le=3000)]
    nk_kn: Annotated[float, entry("Axial force Nk", gt=0, le=1e5)]
    mx_knm: Annotated[float, entry("Moment Mkx, with its lever arm along x", ge=-1e5, le=1e5)] = 0
    my_knm: Annotated[float, entry("Moment Mky, with its lever arm along y", ge=-1e5, le=1e5)] = 0
    allowable_kpa: Allowable
    column_bars: Annotated[int, entry("Column's bars", ge=4, le=200)] = 4
    column_bar_mm: Annotated[float, entry("Diameter of the column's bars", ge=8, le=32)] = 10


class Footing(Materials, Pad, _Loaded):
    cover_mm: Cover = None

    @property
    def column(self) -> Pair:
        return self.column_x_mm, self.column_y_mm

    @property
    def offsets(self) -> Pair:
        return self.offset_x_mm, self.offset_y_mm

    @property
    def cover(self) -> float:
        return self.cover_mm or self.soil_cover

    @property
    def moments(self) -> Pair:
        """About the middle of the base."""
        force = self.nk_kn * KN
        return self.mx_knm * KNM + force * self.offset_x_mm, self.my_knm * KNM + force * self.offset_y_mm

    @property
    def anchorage(self) -> float:
        """The depth that anchors the column's bars."""
        return self.rules.basic_anchorage(self.column_bar_mm, Bond.GOOD) + self.cover + ROOM_FOR_BARS

    def rigid_depth(self, sides: Pair) -> float:
        places = zip(sides, self.column, self.offsets, strict=True)
        return footings.rigid_depth(max((side - own) / 2 + abs(offset) for side, own, offset in places))

    def depth(self, sides: Pair) -> float:
        with worked(False):
            return self.h_mm or _rounded(max(self.rigid_depth(sides), self.anchorage, footings.LEAST_DEPTH))

    def soil_load(self, sides: Pair) -> float:
        weight = REINFORCED_CONCRETE * sides[0] * sides[1] * self.depth(sides)
        return footings.soil_load(footings.OWN_WEIGHT_FACTOR, self.nk_kn * KN, weight)

    @model_validator(mode="after")
    def _holds_its_column(self) -> Self:
        for key, side, column, offset in zip(
            ("a_mm", "b_mm"), (self.a_mm, self.b_mm), self.column, self.offsets, strict=True
        ):
            if side is not None and side < column + 2 * abs(offset):
                least = Quantity(column + 2 * abs(offset), CM)
                raise BadInput(Problem(Text("must be at least {least}, to hold the column", least=least), key))
        if self.h_mm:
            require_room(self.h_mm, self.cover, "h_mm")
        return self


@dataclass(frozen=True, kw_only=True, repr=False)
class FootingDesign(Member):
    given: Footing
    sides: Pair
    depth: float
    pressure: Pressure


def design_footing(footing: Footing) -> FootingDesign:
    return advised(_designed, footing, _deeper(footing))


def _deeper(footing: Footing) -> Iterator[tuple[Text, Mapping[str, object]]]:
    depth = _rounded(footing.depth(_sides(footing)))
    for more in (0, *THICKENINGS):
        yield Text("Make it {h} thick", h=Quantity(depth + more * STEP, CM)), {"h_mm": depth + more * STEP}


def _designed(footing: Footing) -> FootingDesign:
    sides = _sides(footing)
    load, depth = footing.soil_load(sides), footing.depth(sides)
    found = pressure_under(sides, load, footing.moments)
    pressure = found or Pressure(sides, load / (sides[0] * sides[1]), (0, 0), contact=0)
    checks = _check_soil(footing, load, pressure)
    rigid_depth = footing.rigid_depth(sides)
    checks.append(footings.STARTERS.compare(Phase.SERVICE, footing.anchorage, depth))
    meshes: list[Mesh] = []
    for axis in range(2):
        mesh, found_here = _steel(footing, pressure, depth, axis, sum(under.diameter for under in meshes))
        meshes.append(mesh)
        checks += found_here
    checks += _check_shear(footing, pressure, depth, meshes, rigid=depth >= rigid_depth)
    checks += check_durability(footing, footing.cover, max(mesh.diameter for mesh in meshes), on_soil=True)
    return FootingDesign(
        name=footing.name,
        kind=Kind.FOOTING,
        given=footing,
        bars=list(_bars(footing, sides, depth, meshes)),
        concrete=sides[0] * sides[1] * depth,
        formwork=2 * sum(sides) * depth,
        values=[
            Value("Footing's side along x", "a_mm", sides[0], CM),
            Value("Footing's side along y", "b_mm", sides[1], CM),
            Value("Footing's depth", "h_mm", depth, CM),
            Value("Least depth of a rigid footing", "rigid_h_mm", rigid_depth, CM),
            Value("Axial force Nk", "nk_kn", footing.nk_kn * KN),
            Value("Greatest pressure on the soil", "pressure_kpa", found and found.greatest),
        ],
        checks=checks,
        as_mark=_as_mark(footing, sides, depth, meshes),
        assumptions=[
            *footing.rules.notes,
            Text("The soil takes no tension, and at least two thirds of the base must bear on it."),
            Text("Its own weight is at least 5 % of the column's load, and that 5 % is left in the bending moments."),
            Text("Bending is taken at 0.15 of the column's side inside its face, as in the CEB's method of 1970."),
            Text("The allowable pressure is as given: settlement, sliding and any fill on top are left out."),
        ],
        sides=sides,
        depth=depth,
        pressure=pressure,
    )


def _rounded(length: float) -> float:
    return ceil(length / STEP - 1e-9) * STEP


def _sides(footing: Footing) -> Pair:
    """Equal overhangs for a centred load; then whichever side relieves the soil more grows, until it bears.

    On weak soil its own weight may grow faster than its base: then no size bears, and the best one is kept.
    """
    load = footings.OWN_WEIGHT_FACTOR * footing.nk_kn * KN
    area, (own_x, own_y) = footings.base_area(load, footing.allowable_kpa * KPA), footing.column
    a, b = footing.a_mm, footing.b_mm
    least = [
        max(footings.LEAST_SIDE, own + 2 * abs(off)) for own, off in zip(footing.column, footing.offsets, strict=True)
    ]
    if a is None:
        a = _rounded(max(area / (b or footings.base_side(area, own_x, own_y)), least[0]))
    sides = a, b or _rounded(max(area / a, least[1]))

    @cache
    def excess(trial: Pair) -> tuple[float, float]:
        found = pressure_under(trial, footing.soil_load(trial), footing.moments)
        if found is None:
            return inf, max(abs(moment) / side for moment, side in zip(footing.moments, trial, strict=True))
        return max(found.greatest / (footing.allowable_kpa * KPA), footings.LEAST_CONTACT / found.contact), 0

    steps = [step for step, given in (((STEP, 0), footing.a_mm), ((0, STEP), footing.b_mm)) if given is None]
    tried = [sides]
    with worked(False):
        while steps and max(sides) < GREATEST_SIDE and excess(sides)[0] > 1:
            tried.append(sides := min(((sides[0] + x, sides[1] + y) for x, y in steps), key=excess))
        return min(tried, key=excess)


def _check_soil(footing: Footing, load: float, pressure: Pressure) -> list[Check]:
    m_x, m_y = map(abs, footing.moments)
    advice = Text("Widen the base or leave its sides to be found; a column far off the centre needs a strap beam")
    if footing.a_mm is None and footing.b_mm is None and not any(footing.offsets):
        advice = Text("No rigid pad bears this load on this soil: set a lesser depth, or use a raft or piles")
    checks = []
    if pressure.contact:
        greatest = pressure.greatest
        if pressure.contact == 1:
            greatest = footings.corner_pressure(load, m_x, m_y, *pressure.sides)
        else:
            given = {"N": Quantity(load, KN), "M_x": Quantity(m_x, KNM), "M_y": Quantity(m_y, KNM)}
            show_step(
                "Pressure at the most loaded corner", "NBR 6118 22.6.1", "sigma_max", Quantity(greatest, KPA), **given
            )
        checks.append(footings.SOIL.compare(Phase.SERVICE, greatest, footing.allowable_kpa * KPA))
    checks.append(footings.CONTACT.compare(Phase.SERVICE, footings.LEAST_CONTACT, pressure.contact))
    return [check if check.status is Status.PASS else check.advising(advice) for check in checks]


def base_moment(footing: Footing, pressure: Pressure, axis: int) -> float:
    """The greater of those on the two sides of the column. Its own weight, beyond the usual 5 %, bends nothing."""
    with worked(False):
        surplus = footing.soil_load(pressure.sides) - footings.OWN_WEIGHT_FACTOR * footing.nk_kn * KN
    relief = surplus / (pressure.sides[0] * pressure.sides[1])
    half, own, width = pressure.sides[axis] / 2, footing.column[axis], pressure.sides[1 - axis]

    def towards(sign: int) -> float:
        reach = footings.section_reach(half - own / 2 - sign * footing.offsets[axis], own)
        at_edge, inside = (max(pressure.across(axis, sign * place) - relief, 0) for place in (half, half - reach))
        return footings.soil_moment(at_edge, inside, reach, width)

    with worked(False):
        worse = max((1, -1), key=towards)
    return towards(worse)


def _steel(footing: Footing, pressure: Pressure, depth: float, axis: int, under: float) -> tuple[Mesh, list[Check]]:
    width, moment, inset = pressure.sides[1 - axis], base_moment(footing, pressure, axis), footing.cover + under
    needed = footings.base_steel(GAMMA_G, moment, depth - inset - ROOM_FOR_BARS / 2, footing.rules.f_yd)
    least = max(needed, least_steel(width * depth)) / width
    strip = Strip(footing, depth, THINNEST_BAR)
    mesh, (*checks, placed) = strip.reinforce(SlabSteel.ONE_WAY, inset, moment / width, DIRECTIONS[axis], least=least)
    return mesh, [*checks, placed._replace(criterion=footings.STEEL)]


def _check_shear(footing: Footing, pressure: Pressure, h: float, meshes: Sequence[Mesh], *, rigid: bool) -> list[Check]:
    """A flexible footing is a slab: its punching counts no relief from the soil inside the contour."""
    depth, sides = (meshes[0].depth + meshes[1].depth) / 2, pressure.sides
    gaps = [(side - own) / 2 - abs(off) for side, own, off in zip(sides, footing.column, footing.offsets, strict=True)]
    moments = GAMMA_G * footing.mx_knm * KNM, GAMMA_G * footing.my_knm * KNM
    flush = gaps[0] < STEP, gaps[1] < STEP
    contours = Contours(footing.column, depth, flush, GAMMA_G * footing.nk_kn * KN, moments)
    checks = [check_struts(footing, contours)]
    if rigid:
        return checks
    free = gaps[0] < 2 * depth, gaps[1] < 2 * depth
    checks.append(check_contour(footing, contours._replace(free=free), sqrt(meshes[0].area * meshes[1].area) / depth))
    for axis, mesh in enumerate(meshes):
        beyond = max(gaps[axis] + 2 * abs(footing.offsets[axis]) - mesh.depth, 0)
        greatest = max(pressure.across(axis, sign * sides[axis] / 2) for sign in (1, -1))
        checks.append(Strip(footing, h).check_shear(mesh, greatest * beyond, GAMMA_G, DIRECTIONS[axis]))
    return checks


def _as_mark(footing: Footing, sides: Pair, depth: float, meshes: Sequence[Mesh]) -> dict[str, object]:
    """To be lifted, it has its bars along y closed into hoops."""
    return Strip(footing, depth).as_mark(footing.cover, sides[1], meshes[0], meshes[0]) | {
        "length_mm": sides[0],
        "section": {"shape": "rectangle", "b_mm": sides[1], "h_mm": depth},
        "stirrups": dict(meshes[1].spaced),
    }


def _bars(footing: Footing, sides: Pair, depth: float, meshes: Sequence[Mesh]) -> Iterator[Rebar]:
    cover, size = footing.cover, footing.column_bar_mm
    with worked(False):
        hooks = [ceil(min(footing.rules.hook_length(mesh.diameter), depth - 2 * cover) / CM) * CM for mesh in meshes]
        lap = ceil(footing.rules.lap(size, Bond.GOOD, 1, 1, compressed=True) / CM) * CM
    for axis, (mesh, hook) in enumerate(zip(meshes, hooks, strict=True)):
        yield mesh.over(sides[1 - axis], BOTTOM_BARS[axis], hook, sides[axis] - 2 * cover, hook)
    yield Rebar(Text("Starter bars"), footing.column_bars, size, (STARTER_FOOT, depth - cover - ROOM_FOR_BARS + lap))
