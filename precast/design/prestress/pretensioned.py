"""A pretensioned piece with all that its losses depend on, and its strands as they stand on the bed."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from statistics import fmean
from typing import NamedTuple

from precast.calc.rules import worked
from precast.codes.nbr6118 import concrete, strands
from precast.codes.nbr6118 import prestress_losses as code
from precast.codes.nbr6118.bond import Bond, position_factor
from precast.codes.nbr6118.concrete import Aggregate
from precast.codes.nbr6118.steel import bar_area
from precast.codes.nbr9062.regime import Regime
from precast.design.materials import bar_law, concrete_law, strand_law
from precast.design.prestress.strands import Prestress, StrandRow
from precast.design.shapes import AnyShape, Topping
from precast.mechanics.sections.materials import Steel
from precast.mechanics.sections.section import Bar, Part

END_OF_LIFE = 50 * 365
DIVISIONS = 20


class BedLosses(NamedTuple):
    seating: float
    relaxation: float
    curing: float
    left: float


class Tendon(NamedTuple):
    """The strands of a row that take hold together, `start` from each end."""

    row: StrandRow
    x: float
    area: float
    start: float
    bed: BedLosses
    transfer_length: float

    @property
    def y(self) -> float:
        return self.row.y_mm

    def transferred(self, from_end: float) -> float:
        """The share of its force that has passed into the concrete."""
        return min(max(from_end - self.start, 0) / self.transfer_length, 1)


@dataclass(frozen=True)
class Pretensioned:
    """Loads are per length. `bars` are (x, y, diameter). The topping is cast at `erection_age`."""

    shape: AnyShape
    length: float
    span: float
    prestress: Prestress
    bars: Sequence[tuple[float, float, float]]
    f_ck: float
    release_strength: float
    f_yk: float
    regime: Regime
    aggregate: Aggregate
    own_weight: float
    topping: Topping | None
    topping_weight: float
    dead_load: float
    erection_age: float
    completion_age: float

    @property
    def overhang(self) -> float:
        return (self.length - self.span) / 2

    def from_end(self, x: float) -> float:
        return min(x, self.length - x)

    def span_moment(self, load: float, x: float) -> float:
        return load * max((x - self.overhang) * (self.length - self.overhang - x), 0) / 2

    @cached_property
    def tendons(self) -> tuple[Tendon, ...]:
        tendons, laid = [], self.prestress.strands_in(self.shape)
        for index, row in enumerate(self.prestress.rows):
            with worked(False):
                bed, transfer = self._bed_losses(row), self._transfer_length(row)
            for count, start in row.groups:
                x = fmean(strand.x for strand in laid if strand.row == index and strand.debonded == start)
                tendons.append(Tendon(row, x, count * row.strand_area, start, bed, transfer))
        return tuple(tendons)

    @cached_property
    def stations(self) -> tuple[float, ...]:
        """Up to the middle: twentieths of the span, and wherever a tendon starts or ends its transfer."""
        kinks = [x for tendon in self.tendons for x in (tendon.start, tendon.start + tendon.transfer_length)]
        even = [self.overhang + self.span * index / DIVISIONS for index in range(DIVISIONS // 2)]
        return (*sorted({x for x in (*kinks, *even) if x < self.length / 2}), self.length / 2)

    @property
    def span_stations(self) -> list[float]:
        return [x for x in self.stations if x > self.overhang]

    @cached_property
    def is_skew(self) -> bool:
        """Whether it bends sideways while it is free, for its shape or for where its strands lie."""
        gross = self.shape.outline.properties
        return abs(gross.i_xy) > 1e-6 * gross.i_x or any(abs(tendon.x - gross.x) > 1 for tendon in self.tendons)

    @cached_property
    def f_pyd(self) -> float:
        with worked(False):
            return strands.strand_yield(self.prestress.grade.f_pyk, self.regime.gamma_s)

    def is_stretched(self, y: float, *, hogging: bool = False) -> bool:
        """Whether steel at this height is on the side that the moment stretches. On the centroid, it is both ways."""
        above = round(y - self.shape.outline.properties.y, 6)
        return above >= 0 if hogging else above <= 0

    @cached_property
    def tension_steel(self) -> list[tuple[float, float, float]]:
        """The height, area and yield strength of each bar and row of strands that sagging stretches."""
        steel = [(y, bar_area(diameter), self.f_yk) for _, y, diameter in self.bars]
        steel += [(row.y_mm, row.count * row.strand_area, self.prestress.grade.f_pyk) for row in self.prestress.rows]
        return [each for each in steel if self.is_stretched(each[0])] or [min(steel)]

    @property
    def tension_area(self) -> float:
        return sum(area for _, area, _ in self.tension_steel)

    @property
    def sleeved_area(self) -> float:
        """Of the tension steel."""
        return sum(tendon.area for tendon in self.tendons if tendon.start and self.is_stretched(tendon.y))

    def effective_depth(self, *, topped: bool) -> float:
        top = self.shape.depth + (self.topping.h_mm if topped and self.topping else 0)
        pull = sum(area * stress for _, area, stress in self.tension_steel)
        return top - sum(y * area * stress for y, area, stress in self.tension_steel) / pull

    @cached_property
    def initial_modulus(self) -> float:
        with worked(False):
            return concrete.initial_modulus(self.f_ck, self.aggregate)

    def modulus_at(self, strength: float) -> float:
        return concrete.modulus_at_age(self.initial_modulus, strength, self.f_ck)

    def secant_modulus_at(self, strength: float) -> float:
        return concrete.secant_modulus(self.modulus_at(strength), strength)

    def parts(self, strength: float, gamma_c: float, *, topped: bool = False) -> list[Part]:
        """With their secant moduli."""
        parts = [Part(self.shape.outline, concrete_law(strength, gamma_c, self.secant_modulus_at(strength)))]
        if topped and self.topping:
            f_ck = self.topping.fck_mpa
            modulus = concrete.secant_modulus(concrete.initial_modulus(f_ck, self.aggregate), f_ck)
            parts.append(Part(self.topping.outline_on(self.shape), concrete_law(f_ck, gamma_c, modulus)))
        return parts

    def bar_rows(self, gamma_s: float) -> list[Bar]:
        rows: dict[tuple[float, float], list[float]] = {}
        for x, y, diameter in self.bars:
            rows.setdefault((y, diameter), []).append(x)
        law = bar_law(self.f_yk, gamma_s)
        return [Bar(fmean(xs), y, len(xs) * bar_area(diameter), law) for (y, diameter), xs in rows.items()]

    def strand_steel(self, gamma_s: float) -> Steel:
        return strand_law(self.prestress.grade, gamma_s, self.prestress.modulus_mpa)

    def show_on_bed(self, row: StrandRow) -> None:
        """Puts on the report what `tendons` worked out in silence."""
        self._bed_losses(row)
        self._transfer_length(row)

    def _transfer_length(self, row: StrandRow) -> float:
        release = strands.release_factor(self.prestress.gradual_release)
        young = self.basic_length(row, self.release_strength)
        return strands.transfer_length(release, young, self.prestress.jack_stress(row), self.f_pyd)

    def _bed_losses(self, row: StrandRow) -> BedLosses:
        given, jack = self.prestress, self.prestress.jack_stress(row)
        seating = code.seating_loss(given.modulus_mpa, given.seating_mm, given.bed_length_mm)
        psi_1000 = code.relaxation_at_1000_hours(jack - seating, given.grade.f_ptk)
        relaxation = code.relaxation_loss(code.relaxation(psi_1000, given.release_age_days), jack - seating)
        curing = code.curing_loss(given.modulus_mpa, given.curing_rise_celsius) if given.curing_rise_celsius else 0
        return BedLosses(seating, relaxation, curing, code.stress_on_bed(jack, seating, relaxation, curing))

    def basic_length(self, row: StrandRow, strength: float) -> float:
        bond = Bond.POOR if self.prestress.slip_formed else strands.bond_at(row.y_mm, self.shape.depth)
        f_ctd = concrete.design_tensile_strength(concrete.mean_tensile_strength(strength), self.regime.gamma_c)
        f_bpd = strands.strand_bond(strands.STRAND_BOND, position_factor(bond), f_ctd)
        return strands.basic_length(row.diameter_mm, self.f_pyd, f_bpd)
