"""Passes a building's loads down, from the roof to the footings, and designs each member on the way."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import combinations

from precast.calc.checks import Check, Criterion, Phase, Status
from precast.calc.rules import show_step, take_steps, worked
from precast.calc.text import Text
from precast.calc.units import KN, KNM, Quantity
from precast.codes.nbr6118 import columns, slabs
from precast.design.house.beams import LoadedBeam, with_hangers
from precast.design.house.description import Area, House, PlanBeam, PlanColumn, PlanStair, Range, Storey
from precast.design.house.floors import Floor, about
from precast.design.house.frames import Frames
from precast.design.house.layout import Landing, Layout, footing_name, lift_name, overlap
from precast.design.house.result import Account, Entry, HouseDesign
from precast.design.members.beam.design import design_beam
from precast.design.members.column.description import Column
from precast.design.members.column.design import ColumnDesign, design_column
from precast.design.members.footing import Footing, FootingDesign, design_footing
from precast.design.members.load import Load
from precast.design.members.member import Member
from precast.design.members.slab.design import SlabDesign, design_slab
from precast.design.members.stair import Stair, Steps, design_stair
from precast.mechanics.plates.panel import Side

SUM_TOLERANCE = 0.001
MOST_STOREYS_WITHOUT_WIND = 3

LOADS_ARRIVE = Criterion("Loads lost or gained on the way down", "load_sum", "NBR 6118 14.2.3", KN, detailing=True)
TWISTED_BEAM = Criterion("Torsion in the beam under a fixed edge", "edge_torsion", "NBR 6118 17.5.1.2")
HELD_DOWN = Criterion("Uplift of the footing", "uplift", "NBR 6118 Table 11.3")
WIND = Criterion("Wind and out-of-plumb", "wind", "NBR 6118 11.4.1.2")
FOOTINGS_APART = Criterion("Room between the footings", "footings_apart", "NBR 6118 22.6.1", detailing=True)
DIRECTIONS = Text("along x"), Text("along y")
ASSUMPTIONS = (
    Text("Only vertical loads act: wind, out-of-plumb and temperature are left to the engineer."),
    Text("Slabs load the beams from axis to axis, evenly along each edge."),
    Text("Beams are rectangular, and bear at the columns' centres."),
    Text("A column's moments come from one braced plane frame each way, with fixed bases."),
    Text("Quantities are net. A column in the soil, next to its footing, needs 45 mm of cover."),
)
Moments = Sequence[Mapping[tuple[str, int], tuple[float, float]]]


def design_house(house: House, *, lines: bool = True) -> HouseDesign:
    """Without `lines` the checks carry no worked lines, and come sooner."""
    with worked(lines):
        return _Descent(house).designed()


class _Descent:
    def __init__(self, house: House) -> None:
        self.house, self.layout, self.account = house, Layout(house), Account()
        self.beams = {
            beam.name: LoadedBeam(beam, level, self.layout.bearings[beam.name])
            for level, storey in enumerate(house.storeys)
            for beam in storey.beams
        }
        self.on_columns: dict[tuple[str, int], Load] = defaultdict(Load)

    def designed(self) -> HouseDesign:
        house = self.house
        storeys: list[list[Member]] = []
        for storey in reversed(house.storeys):
            found = {
                member.name: member for step in (self._slabs, self._stairs, self._beams) for member in step(storey)
            }
            storeys.insert(0, [found[name] for name in storey.names])
        with worked(False):
            frames = [Frames(house, list(self.beams.values()), axis) for axis in range(2)]
            moments = [each.column_moments() for each in frames]
        footings = []
        for column in house.columns:
            lifts = list(self._lifts(column, moments))[::-1]
            for level, lift in enumerate(lifts):
                storeys[level].append(lift)
            footings.append(self._footing(column, lifts[0]))
        take_steps()
        checks = [*self._check_sum(), *map(self._check_sway, frames), *self._check_scope(storeys, footings)]
        return HouseDesign(house, storeys, footings, self.account, checks, [*house.rules.notes, *ASSUMPTIONS])

    def _slabs(self, storey: Storey) -> Iterator[Member]:
        floor = Floor(self.layout, storey)
        for plan in storey.slabs:
            take_steps()
            with about(plan.name):
                design = design_slab(floor.slab(plan))
            forces, area = design.forces, plan.size(0) * plan.size(1)
            with worked(False):
                self.account.add(Entry.SLABS, forces.carried(area))
                for side in forces.panel.held:
                    self._spread(plan, side, reaction := forces.reaction(side, area))
                    if forces.strip == 1 - side.axis:
                        self.account.add(Entry.TWICE, reaction)
            advice = Text("No slab goes on beyond it: design the beam for torsion, or give the slab another support")
            twisted = (
                TWISTED_BEAM.unverified(Phase.SERVICE, where=Text("{name}", name=side)) for side in floor.unbacked(plan)
            )
            yield replace(design, checks=[*design.checks, *(check.advising(advice) for check in twisted)])

    def _stairs(self, storey: Storey) -> Iterator[Member]:
        on_landings: dict[Landing, Load] = defaultdict(Load)
        for plan in self.layout.stairs_downward(storey):
            carried = on_landings[Landing(plan, False)], on_landings[Landing(plan, True)]
            with worked(False), about(plan.name):
                stair = self._stair(plan, *carried)
                self.account.add(Entry.STAIRS, self._stair(plan, Load(), Load()).load)
                for side, reaction in zip((plan.head.opposite, plan.head), stair.reactions(), strict=True):
                    if landing := self.layout.landings.get((plan.name, side)):
                        on_landings[landing] = on_landings[landing].plus(reaction)
                    elif self.layout.under[plan.name, side]:
                        self._spread(plan, side, reaction)
                    else:
                        self.account.add(Entry.GROUND, reaction)
            take_steps()
            yield design_stair(stair)

    def _stair(self, plan: PlanStair, lower: Load, upper: Load) -> Stair:
        sizes = {"name": plan.name, "flight_mm": plan.flight, "width_mm": plan.size(1 - plan.head.axis)}
        carried = {"lower_dead_kn": lower.dead / KN, "lower_live_kn": lower.live / KN}
        carried |= {"upper_dead_kn": upper.dead / KN, "upper_live_kn": upper.live / KN}
        steps = {key: getattr(plan, key) for key in Steps.model_fields}
        return Stair.read({**self.house.materials, **steps, **sizes, **carried, "cover_mm": self.house.slab_cover_mm})

    def _spread(self, area: Area, side: Side, force: Load) -> None:
        edge, beams = area.range(1 - side.axis), self.layout.under[area.name, side]
        for beam in beams:
            self.beams[beam.name].spread.append((edge, force.times(1 / sum(overlap(edge, b.range) for b in beams))))

    def _beams(self, storey: Storey) -> Iterator[Member]:
        for plan in self.layout.beams_downward(storey):
            loaded = self.beams[plan.name]
            with worked(False):
                self.account.add(Entry.BEAMS, loaded.own_load)
                beam = loaded.described(self.layout)
            take_steps()
            with about(plan.name):
                design = with_hangers(design_beam(beam), loaded)
            for (_, on), reaction in zip(loaded.bearings, design.reactions, strict=True):
                if isinstance(on, PlanBeam):
                    self.beams[on.name].points.append((plan.at_mm, Load(*reaction)))
                elif on:
                    self.on_columns[on.name, loaded.level] = self.on_columns[on.name, loaded.level].plus(
                        Load(*reaction)
                    )
            yield design

    def _lifts(self, plan: PlanColumn, moments: Moments) -> Iterator[ColumnDesign]:
        """From the top down. None has less steel than the one above, whose bars it laps."""
        house, load, steel = self.house, Load(), 0.0
        for level in reversed(list(filter(plan.reaches, range(len(house.storeys))))):
            load = load.plus(self.on_columns[plan.name, level])
            fields: dict[str, object] = {"name": lift_name(plan, level), "hx_mm": plan.hx_mm, "hy_mm": plan.hy_mm}
            fields |= {"height_mm": house.storeys[level].height_mm, "nk_kn": load.total / KN, "steel_above_mm2": steel}
            for axis, letter in enumerate("xy"):
                top, foot = moments[axis][plan.name, level]
                depths = (beam.h_mm for beam in self.layout.beams_on(plan, level) if beam.along.number == axis)
                fields |= {
                    f"m{letter}_top_knm": top / KNM,
                    f"m{letter}_bottom_knm": foot / KNM,
                    f"beam_{letter}_mm": min(depths, default=0),
                }
            take_steps()
            with about(lift_name(plan, level)):
                column = Column.read(
                    {**house.materials, **fields, "cover_mm": house.column_cover_mm, "second_order": house.second_order}
                )
                design = design_column(column)
            load, steel = load.plus(Load(column.weight)), design.cage.area
            self.account.add(Entry.COLUMNS, Load(column.weight))
            yield design
        self.account.add(Entry.FOOTINGS, load)

    def _footing(self, plan: PlanColumn, lift: ColumnDesign) -> FootingDesign:
        """One that its column pulls up is drawn for the column's weight alone, and is left unverified."""
        column = lift.given
        force = column.nk_kn * KN + column.weight
        fields = {
            "name": footing_name(plan),
            "column_x_mm": plan.hx_mm,
            "column_y_mm": plan.hy_mm,
            "nk_kn": (force if force > 0 else column.weight) / KN,
            "mx_knm": -column.mx_bottom_knm,
            "my_knm": -column.my_bottom_knm,
            "allowable_kpa": self.house.allowable_kpa,
            "column_bars": lift.cage.number,
            "column_bar_mm": lift.cage.diameter,
        }
        take_steps()
        with about(footing_name(plan)):
            design = design_footing(Footing.read({**self.house.materials, **dict(plan.footing or {}), **fields}))
        if force > 0:
            return design
        advice = Text("Its column pulls it up by {force}: weigh it down, or even out the beams' spans")
        pulled = HELD_DOWN.unverified(Phase.SERVICE).advising(advice.given(force=Quantity(-force, KN)))
        return replace(design, checks=[pulled, *design.checks])

    def _check_sum(self) -> Iterator[Check]:
        kinds = Text("dead load"), Text("live load")
        for where, applied, arrived in zip(kinds, self.account.applied, self.account.arrived, strict=True):
            show_step("Sum of the loads applied", LOADS_ARRIVE.clause, "Sigma_F", Quantity(applied, KN))
            show_step("Sum of the loads that reach the ground", LOADS_ARRIVE.clause, "Sigma_R", Quantity(arrived, KN))
            yield LOADS_ARRIVE.compare(Phase.SERVICE, round(abs(arrived - applied)), SUM_TOLERANCE * applied, where)

    def _check_sway(self, frames: Frames) -> Check:
        with worked(False):
            inertia = frames.equivalent_inertia()
        rigidity = self.house.rules.E_cs * inertia
        alpha = columns.instability_parameter(frames.heights[-1], self.account[Entry.FOOTINGS].total, rigidity)
        limit = columns.instability_limit(len(frames.heights))
        check = columns.NON_SWAY.compare(Phase.SERVICE, alpha, limit, DIRECTIONS[frames.axis])
        advice = Text("The columns cannot be taken as braced: lengthen or turn their sections this way, or add beams")
        return check if check.status is Status.PASS else check.advising(advice)

    def _check_scope(self, storeys: Sequence[Sequence[Member]], footings: Sequence[FootingDesign]) -> Iterator[Check]:
        """What this way of working does not cover."""
        panels = [member for members in storeys for member in members if isinstance(member, SlabDesign)]
        if heavy := [slab.name for slab in panels if slabs.needs_patterns(slab.forces.g, slab.forces.q)]:
            advice = Text(
                "{names}: with over 5 kN/m², or half of the load, live, the slabs must also be loaded in turn",
                names=heavy,
            )
            yield slabs.PATTERN_LOADING.unverified(Phase.SERVICE).advising(advice)
        if len(storeys) > MOST_STOREYS_WITHOUT_WIND:
            yield WIND.unverified(Phase.SERVICE).advising(
                Text("With over three storeys, analyse the frames under wind")
            )
        bases = {
            design.name: base_of(column, design) for column, design in zip(self.house.columns, footings, strict=True)
        }
        clashes = [
            f"{one} + {other}"
            for one, other in combinations(bases, 2)
            if all(overlap(a, b) for a, b in zip(bases[one], bases[other], strict=True))
        ]
        check = FOOTINGS_APART.require(Phase.SERVICE, not clashes)
        yield (
            check.advising(Text("{names}: set their sides, or design a combined footing", names=clashes))
            if clashes
            else check
        )


def base_of(column: PlanColumn, footing: FootingDesign) -> list[Range]:
    """Where it lies on the plan, by axis."""
    places = zip(column.place, footing.given.offsets, footing.sides, strict=True)
    return [(at - offset - side / 2, at - offset + side / 2) for at, offset, side in places]
