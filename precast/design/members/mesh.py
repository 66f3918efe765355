"""A strip of a slab, a stair or a footing, one metre wide: the bars that it needs, and how it then behaves."""

from collections.abc import Iterator
from dataclasses import dataclass
from math import ceil, floor
from typing import NamedTuple

from precast.calc.checks import Check, Phase
from precast.calc.rules import show_step, worked
from precast.calc.text import Text
from precast.calc.units import CM, CM2_PER_M, MM, M, Quantity
from precast.codes.editions import Ageing, Profile, Reinforced
from precast.codes.nbr6118 import bending, cracking, deflection, slabs
from precast.codes.nbr6118.bond import Bond
from precast.codes.nbr6118.combinations import GAMMA_G
from precast.codes.nbr6118.exposure import COVER_UNDER_SCREED
from precast.codes.nbr6118.slab_steel import SlabSteel
from precast.codes.nbr6118.steel import bar_area
from precast.design.description.steel import SpacedBars
from precast.design.members.flexure import limit_moment, resistance_of, steel_for
from precast.design.members.materials import Materials, check_cover
from precast.design.members.member import STOCK_LENGTH, Rebar

WIDTH = 1 * M
BARS = 6.3, 8, 10, 12.5, 16, 20, 25
EASY_SPACING, CLOSEST_SPACING = 10 * CM, 7 * CM
# Table 17.3 is the least moment's steel at this d/h.
TABLED_DEPTH = 0.8


class Mesh(NamedTuple):
    """One layer of bars at an even spacing. `depth` is its effective depth."""

    diameter: float
    spacing: float
    depth: float

    @property
    def area(self) -> float:
        """Per length."""
        return bar_area(self.diameter) / self.spacing

    def number(self, width: float) -> int:
        return ceil(width / self.spacing - 1e-9)

    def over(self, width: float, role: Text, *legs: float) -> Rebar:
        return Rebar(role, self.number(width), self.diameter, legs, self.spacing)

    def lapped(self, bar: Rebar, made: Materials) -> Rebar:
        """A straight bar that is longer than the stock, as equal pieces with a full lap."""
        if bar.length <= STOCK_LENGTH:
            return bar
        with worked(False):
            lap = ceil(made.rules.lap(self.diameter, self._bond, 1, 1) / CM) * CM
        pieces = ceil((bar.length - lap) / (STOCK_LENGTH - lap))
        role = Text("{bars}, in {pieces} pieces lapped {lap}", bars=bar.role, pieces=pieces, lap=Quantity(lap, CM))
        length = ceil(((bar.length - lap) / pieces + lap) / CM) * CM
        return bar._replace(role=role, number=pieces * bar.number, legs=(length,))

    @property
    def spaced(self) -> SpacedBars:
        return SpacedBars(diameter_mm=self.diameter, spacing_mm=self.spacing)

    def anchorage(self, made: Materials) -> float:
        with worked(False):
            return made.rules.basic_anchorage(self.diameter, self._bond)

    @property
    def _bond(self) -> Bond:
        return Bond.POOR if self.depth > 30 * CM else Bond.GOOD


@dataclass(frozen=True)
class Strip:
    """Moments and shears are characteristic, and per length. A `sag` is a deflection times a unit width's stiffness."""

    made: Materials
    h: float
    thinnest: float = BARS[0]

    @property
    def profile(self) -> Profile:
        return Profile(WIDTH, self.h)

    @property
    def thickest(self) -> float:
        return self.h / 8

    def least(self, role: SlabSteel, main: float = 0) -> float:
        rules = self.made.rules
        with worked(False):
            as_beam = rules.least_steel(self.profile, TABLED_DEPTH * self.h) / WIDTH
        return rules.least_slab_steel(role, as_beam, main)

    def reinforce(
        self,
        role: SlabSteel,
        inset: float,
        moment: float,
        where: Text,
        factor: float = GAMMA_G,
        frequent: float | None = None,
        *,
        least: float | None = None,
    ) -> tuple[Mesh, list[Check]]:
        """The thinnest bars that will do at an easy spacing. Cracks are taken under `frequent`, or else `moment`."""
        least = self.least(role) if least is None else least
        frequent = moment if frequent is None else frequent
        with worked(False):
            limit = self.made.rules.crack_limit(self.made.exposure_class)
            for mesh in self._meshes(role, inset, factor * moment * WIDTH, least):
                if self.made.rules.crack_width(self._section(mesh), frequent * WIDTH) <= limit:
                    break
        checks = self._check_bending(mesh, moment, factor, frequent, where) if moment else []
        return mesh, [*checks, slabs.LEAST_STEEL.compare(Phase.SERVICE, least, mesh.area, where)]

    def check_shear(self, mesh: Mesh, shear: float, factor: float, where: Text | None = None) -> Check:
        resisted = self.made.rules.slab_shear(WIDTH, mesh.depth, mesh.area * WIDTH) / WIDTH
        return slabs.SHEAR.compare(Phase.SERVICE, slabs.design_shear(factor, shear), resisted, where)

    def check_deflection(self, mesh: Mesh, span: float, moment: float, sag: float) -> Check:
        immediate, ageing = self.immediate(mesh, moment, sag), Ageing(self.made.loaded_at_days)
        total = self.made.rules.with_creep(immediate, self._section(mesh), ageing)
        limit = deflection.span_fraction(span, deflection.TOTAL_SPANS)
        return deflection.TOTAL_DEFLECTION.compare(Phase.SERVICE, total, limit)

    def check_live_deflection(self, mesh: Mesh, span: float, moment: float, sag: float) -> Check:
        immediate, limit = self.immediate(mesh, moment, sag), deflection.span_fraction(span, deflection.LIVE_SPANS)
        return deflection.LIVE_DEFLECTION.compare(Phase.SERVICE, immediate, limit)

    def check_top_cover(self, cover: float, bar: float) -> Check:
        return check_cover(max(COVER_UNDER_SCREED, bar), cover, Text("on top, under a screed"))

    def immediate(self, mesh: Mesh, moment: float, sag: float) -> float:
        rules = self.made.rules
        whole = rules.E_cs * self.profile.inertia
        uncracked = sag * WIDTH / whole
        show_step("Deflection if uncracked", "NBR 6118 17.3.2.1.1", "a_c", Quantity(uncracked, MM))
        return slabs.immediate_deflection(uncracked, whole, rules.stiffness(self._section(mesh), moment * WIDTH))

    def as_mark(self, cover: float, width: float, bottom: Mesh, top: Mesh) -> dict[str, object]:
        """A piece that stands alone needs a beam's least steel in both faces, and its bars run from end to end."""
        fields = self.made.mark_fields(cover)
        for key, mesh in (("bottom_bars", bottom), ("top_bars", top)):
            with worked(False):
                least = self.made.rules.least_steel(Profile(width, self.h), self.h - cover - 2 * mesh.diameter)
            count = max(mesh.number(width), ceil(least / bar_area(mesh.diameter)))
            fields[key] = [{"count": count, "diameter_mm": mesh.diameter}]
        return fields

    def _meshes(self, role: SlabSteel, inset: float, moment: float, least: float) -> Iterator[Mesh]:
        """In the order of preference, and ending with the most steel that is worth placing."""
        rules = self.made.rules
        widest = floor(rules.slab_spacing(role, self.h) / CM) * CM
        sizes = [size for size in BARS if self.thinnest <= size <= self.thickest] or [self.thinnest]
        for size in sizes:
            depth = self.h - inset - size / 2
            ductile = min(moment, limit_moment(rules, self.profile, depth))
            needed = max(steel_for(rules, self.profile, depth, ductile).tension / WIDTH, least)
            spacing = min(floor(bar_area(size) / needed / CM + 1e-9) * CM, widest)
            closest = CLOSEST_SPACING if size == sizes[-1] else EASY_SPACING
            for trial in range(int(max(spacing, closest) if size == sizes[-1] else spacing), int(closest) - 1, -10):
                yield Mesh(size, trial, depth)

    def _section(self, mesh: Mesh) -> Reinforced:
        reach = cracking.REACH_IN_DIAMETERS * mesh.diameter
        around = min(self.h - mesh.depth + reach, self.h) * WIDTH * min(2 * reach / mesh.spacing, 1)
        return Reinforced(self.profile, mesh.area * WIDTH, mesh.depth, phi=mesh.diameter, A_cr=around)

    def _check_bending(self, mesh: Mesh, moment: float, factor: float, frequent: float, where: Text) -> list[Check]:
        rules, design = self.made.rules, slabs.design_moment(factor, moment)
        given = {"phi": Quantity(mesh.diameter, MM), "s": Quantity(mesh.spacing, CM), "d": Quantity(mesh.depth, CM)}
        show_step("Steel placed", "NBR 6118 20.1", "a_s", Quantity(mesh.area, CM2_PER_M), **given)
        resisted, x = resistance_of(rules, self.profile, mesh.depth, mesh.area * WIDTH)
        checks = [
            slabs.BENDING.compare(Phase.SERVICE, design, resisted / WIDTH, where),
            bending.DUCTILITY.compare(Phase.SERVICE, x / mesh.depth, rules.ductility_limit(), where),
        ]
        width = rules.crack_width(self._section(mesh), frequent * WIDTH)
        return [
            *checks,
            cracking.CRACK_WIDTH.compare(Phase.SERVICE, width, rules.crack_limit(self.made.exposure_class), where),
        ]
