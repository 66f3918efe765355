"""One flight of a stair with its landings, simply supported at both ends of its span on plan."""

from collections.abc import Iterator
from dataclasses import dataclass
from math import ceil, cos
from typing import Annotated, Self

from pydantic import model_validator

from precast.calc.calculator import Value
from precast.calc.checks import Phase
from precast.calc.errors import BadInput, Problem
from precast.calc.rules import show_step, worked
from precast.calc.schema import Schema, entry
from precast.calc.text import Text
from precast.calc.units import CM, KN, KN_PER_M, KN_PER_M2, KNM_PER_M, M, Quantity
from precast.codes.nbr6118 import slabs
from precast.codes.nbr6118.actions import REINFORCED_CONCRETE, layer_weight, service_area_load
from precast.codes.nbr6118.combinations import GAMMA_G
from precast.codes.nbr6118.slab_steel import SlabSteel
from precast.design.mark import Kind
from precast.design.members.advice import thickened
from precast.design.members.load import Load
from precast.design.members.materials import Cover, Materials, Name, SurfaceLoad, check_durability, require_room
from precast.design.members.member import Member, Rebar
from precast.design.members.mesh import Mesh, Strip
from precast.design.shapes import StairFlight
from precast.mechanics.beams import Diagram, Loading, Spread
from precast.mechanics.continuous import Continuous

STATIONS = 40
COMFORTABLE_RISER, COMFORTABLE_GOING = (160, 190), (260, 320)
Landing = Annotated[float, entry("Landing", M, ge=0, le=10_000)]
OnLanding = Annotated[float, entry("Load", ge=0, le=5000)]


class Steps(Schema):
    waist_mm: Annotated[float, entry("Waist thickness", CM, ge=60, le=600)]
    riser_mm: Annotated[float, entry("Riser", CM, ge=80, le=300)]
    going_mm: Annotated[float, entry("Going", CM, ge=150, le=600)]
    lower_landing_mm: Annotated[Landing, entry("Lower landing, from its support's axis", M)] = 0
    upper_landing_mm: Annotated[Landing, entry("Upper landing, to its support's axis", M)] = 0
    finishes_kn_per_m2: Annotated[SurfaceLoad, entry("Finishes")] = 1.2
    railing_kn_per_m: Annotated[float, entry("Railing", ge=0, le=50)] = 0.5
    live_kn_per_m2: Annotated[SurfaceLoad, entry("Live load")] = 2.5


class _Run(Schema):
    name: Name = "E1"
    flight_mm: Annotated[float, entry("Length of the steps, on plan", M, ge=150, le=15_000)]
    width_mm: Annotated[float, entry("Width", M, ge=400, le=10_000)]


class Stair(Materials, Steps, _Run):
    cover_mm: Cover = None
    lower_dead_kn: Annotated[OnLanding, entry("Dead load of another flight, on the lower landing")] = 0
    lower_live_kn: Annotated[OnLanding, entry("Live load of another flight, on the lower landing")] = 0
    upper_dead_kn: Annotated[OnLanding, entry("Dead load of another flight, on the upper landing")] = 0
    upper_live_kn: Annotated[OnLanding, entry("Live load of another flight, on the upper landing")] = 0

    @property
    def span(self) -> float:
        return self.lower_landing_mm + self.flight_mm + self.upper_landing_mm

    @property
    def cover(self) -> float:
        return self.cover_mm or self.nominal_cover(slab=True)

    @property
    def slope(self) -> float:
        return slabs.flight_slope(self.riser_mm, self.going_mm)

    @property
    def mean_depth(self) -> float:
        return slabs.flight_depth(self.waist_mm, self.slope, self.riser_mm)

    @property
    def volume(self) -> float:
        return (self.mean_depth * self.flight_mm + self.waist_mm * (self.span - self.flight_mm)) * self.width_mm

    def stretches(self) -> Iterator[tuple[float, float, Load]]:
        """The start, the end and the load on plan of each landing that there is, and of the flight between."""
        finishes = self.finishes_kn_per_m2 * KN_PER_M2 + self.railing_kn_per_m * KN_PER_M / self.width_mm
        start = 0.0
        for length, depth, carried in (
            (self.lower_landing_mm, self.waist_mm, Load(self.lower_dead_kn, self.lower_live_kn)),
            (self.flight_mm, self.mean_depth, Load()),
            (self.upper_landing_mm, self.waist_mm, Load(self.upper_dead_kn, self.upper_live_kn)),
        ):
            if length:
                own = Load(layer_weight(REINFORCED_CONCRETE, depth) + finishes, self.live_kn_per_m2 * KN_PER_M2)
                yield start, start + length, own.plus(carried.times(1 * KN / (length * self.width_mm)))
            start += length

    @property
    def load(self) -> Load:
        return Load.sum(load.times((end - start) * self.width_mm) for start, end, load in self.stretches())

    def reactions(self) -> tuple[Load, Load]:
        """The whole force at the lower end, and at the upper one."""
        lower = upper = Load()
        for start, end, load in self.stretches():
            force, share = load.times((end - start) * self.width_mm), (start + end) / 2 / self.span
            lower, upper = lower.plus(force.times(1 - share)), upper.plus(force.times(share))
        return lower, upper

    @model_validator(mode="after")
    def _can_be_built(self) -> Self:
        require_room(self.waist_mm, self.cover, "waist_mm")
        for end in ("lower", "upper"):
            if getattr(self, f"{end}_dead_kn") + getattr(self, f"{end}_live_kn") and not getattr(
                self, f"{end}_landing_mm"
            ):
                raise BadInput(Problem(Text("is needed, to carry the other flight"), f"{end}_landing_mm"))
        return self


@dataclass(frozen=True, kw_only=True, repr=False)
class StairDesign(Member):
    given: Stair
    main: Mesh


def design_stair(stair: Stair) -> StairDesign:
    return thickened(_designed, stair, "waist_mm")


def _designed(stair: Stair) -> StairDesign:
    strip, cover, psi_2 = Strip(stair, stair.waist_mm), stair.cover, stair.occupancy.psi_2
    with worked(False):
        frequent = _diagram(stair, stair.occupancy.psi_1).sagging.size
    rare = _diagram(stair, 1)
    main, checks = strip.reinforce(SlabSteel.ONE_WAY, cover, rare.sagging.size, Text("bottom"), GAMMA_G, frequent)
    least = strip.least(SlabSteel.DISTRIBUTION, main.area)
    across, found = strip.reinforce(SlabSteel.DISTRIBUTION, cover + main.diameter, 0, Text("across"), least=least)
    top, found_on_top = strip.reinforce(SlabSteel.EDGE, cover, 0, Text("top, at the supports"))
    checks += [*found, *found_on_top, strip.check_shear(main, rare.shear.size, GAMMA_G)]
    lasting = _diagram(stair, psi_2)
    sag = strip.check_deflection(main, stair.span, lasting.sagging.size, _sag(lasting.loading))
    live = Loading(stair.span, tuple(Spread(start, end, load.live) for start, end, load in stair.stretches()))
    checks += [sag, strip.check_live_deflection(main, stair.span, rare.sagging.size, _sag(live))]
    checks.append(slabs.DEPTH.compare(Phase.SERVICE, slabs.least_depth(slabs.SlabUse.FLOOR), stair.waist_mm))
    checks += check_durability(stair, cover, main.diameter, slab=True)
    with worked(False):
        sloping, (lower, upper) = stair.flight_mm / cos(stair.slope), stair.reactions()
        length = stair.span - stair.flight_mm + sloping
        risers = stair.flight_mm / stair.going_mm * stair.riser_mm
        return StairDesign(
            name=stair.name,
            kind=Kind.STAIR,
            given=stair,
            bars=list(_bars(stair, sloping, main, across, top)),
            concrete=stair.volume,
            formwork=(length + risers) * stair.width_mm + 2 * stair.volume / stair.width_mm,
            values=[
                Value("Span on plan", "span_mm", stair.span, M),
                Value("Slope of the flight", "slope_deg", stair.slope),
                Value("Greatest moment", "m_knm_per_m", rare.sagging.size),
                Value("Reaction at the lower end", "lower_kn_per_m", lower.total / stair.width_mm),
                Value("Reaction at the upper end", "upper_kn_per_m", upper.total / stair.width_mm),
                Value("Deflection with creep", "deflection_mm", sag.demand),
            ],
            checks=checks,
            as_mark=strip.as_mark(cover, stair.width_mm, main, top) | _as_mark(stair, length, across),
            assumptions=[*stair.rules.notes, *_assumptions(stair)],
            main=main,
        )


def _diagram(stair: Stair, psi: float) -> Diagram:
    """Of a strip of unit width."""
    spread = (Spread(start, end, service_area_load(*load, psi)) for start, end, load in stair.stretches())
    diagram = Diagram(Loading(stair.span, tuple(spread)), [0], [stair.span])
    moment = Quantity(diagram.sagging.size, KNM_PER_M)
    show_step("Greatest moment", "NBR 6118 14.7.3", "m", moment, l=Quantity(stair.span, M))
    return diagram


def _sag(loading: Loading) -> float:
    """The greatest deflection of a unit stiffness."""
    places = [loading.length * station / STATIONS for station in range(STATIONS + 1)]
    return float(max(Continuous([loading], [1.0]).deflections(0, places)))


def _bars(stair: Stair, sloping: float, main: Mesh, across: Mesh, top: Mesh) -> Iterator[Rebar]:
    """Under the upper landing the corner is re-entrant: the bars cross there, and each runs on."""
    width, cover = stair.width_mm, stair.cover
    lower, upper = stair.lower_landing_mm, stair.upper_landing_mm
    onward, leg = ceil(main.anchorage(stair) / CM) * CM, stair.waist_mm - 2 * cover - main.diameter
    yield main.over(
        width, Text("Bottom, along the flight"), *filter(None, (leg, lower, sloping, onward if upper else leg))
    )
    if upper:
        yield main.over(width, Text("Bottom, in the upper landing"), onward, upper, leg)
    yield across.over(lower + sloping + upper, Text("Bottom, across"), width - 2 * cover)
    reach = max(slabs.EDGE_BAR_REACH * stair.span, top.anchorage(stair))
    over_one = top.over(width, Text("Top, at each support"), leg, reach, leg)
    yield over_one._replace(number=2 * over_one.number)


def _as_mark(stair: Stair, length: float, across: Mesh) -> dict[str, object]:
    """Straightened out: its landings are taken as more of the flight, and its whole load lies on its span on plan."""
    section = StairFlight(b_mm=stair.width_mm, h_mm=stair.waist_mm, riser_mm=stair.riser_mm, going_mm=stair.going_mm)
    carried = stair.load.times(1 / stair.span).plus(Load(-REINFORCED_CONCRETE * section.mean_area))
    return {
        "length_mm": length,
        "span_mm": stair.span,
        "section": section,
        "cross_bars": across.spaced,
        "dead_load_kn_per_m": max(carried.dead, 0) / KN_PER_M,
        "live_load_kn_per_m": carried.live / KN_PER_M,
    }


def _assumptions(stair: Stair) -> Iterator[Text]:
    yield Text("The flight and its landings are one simply supported strip, level, on their span on plan.")
    for size, (least, most) in ((stair.riser_mm, COMFORTABLE_RISER), (stair.going_mm, COMFORTABLE_GOING)):
        if not least <= size <= most:
            yield Text("The steps are outside the usual sizes: risers of 16 to 19 cm, and goings of 26 to 32 cm.")
            return
