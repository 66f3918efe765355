"""A reinforced section bent one way, turned so that its stretched face is at the bottom."""

from collections.abc import Sequence
from functools import cached_property
from math import pi
from typing import NamedTuple

from precast.calc.rules import show_step, worked
from precast.calc.text import Choice, Text, label
from precast.calc.units import CM, CM2, CM4, KNM, MPA, Quantity
from precast.codes.nbr6118 import bending
from precast.codes.nbr6118.concrete import design_strength
from precast.codes.nbr6118.cracking import (
    CRACKED_MODULAR_RATIO,
    REACH_IN_DIAMETERS,
    cracked_axis,
    cracked_inertia,
    shape_factor,
)
from precast.codes.nbr6118.steel import E_S, bar_area, design_yield
from precast.codes.nbr9062.regime import Regime
from precast.design.description.layout import Bar
from precast.design.materials import bar_law, concrete_law
from precast.design.remembering import remembered
from precast.design.shapes import AnyShape, Rectangle, StairFlight, Topping
from precast.design.verifying import METHOD, Unknown, known
from precast.mechanics.sections import section as solver
from precast.mechanics.sections.elastic import Cracked, cracked, transformed
from precast.mechanics.sections.materials import Concrete
from precast.mechanics.sections.outline import Outline, Properties
from precast.mechanics.sections.ultimate import resistance

LUMPED_WITHIN = 0.1
WEB_ZONE = 0.15, 0.85


class Face(Choice):
    BOTTOM = "bottom", label("sagging")
    TOP = "top", label("hogging")
    LEFT = "left", label("on edge, sagging")
    RIGHT = "right", label("on edge, hogging")


class Strength(NamedTuple):
    moment: float
    neutral_axis: float


class Bent:
    """The tension steel is the bars of the stretched half, or failing any, the nearest ones."""

    def __init__(
        self, shape: AnyShape, bars: Sequence[Bar], face: Face, fyk: float, regime: Regime, topping: Topping | None
    ) -> None:
        self.shape, self.face, self.fyk, self.regime, self.topping = shape, face, fyk, regime, topping
        self.outline, self.bars = _turned(shape.outline, bars, face)
        self.top = self.outline.top + (topping.h_mm if topping else 0)
        self.height = self.top - self.outline.bottom
        self.is_rectangle = isinstance(shape, Rectangle | StairFlight) and topping is None
        self.alpha = shape_factor(shape.shape if face is Face.BOTTOM or self.is_rectangle else "")
        zone = (self.outline.bottom + share * self.height for share in WEB_ZONE)
        self.web = shape.web_width if face in (Face.BOTTOM, Face.TOP) else self.outline.least_width(*zone)
        self.lowest = min([bar.y for bar in self.bars], default=self.outline.bottom)
        middle = (self.outline.top + self.outline.bottom) / 2
        self.is_reinforced = bool(self.bars) and self.lowest <= middle
        self.stretched = [bar for bar in self.bars if bar.y < middle or bar.y <= self.lowest]
        self.steel, self.depth = self._lumped(self.stretched)
        self.all_steel, self.mean_depth = self._lumped(self.bars)
        compact = self.top - self.depth - self.lowest < LUMPED_WITHIN * self.height
        self.by_hand = self.is_rectangle and self.is_reinforced and compact

    @cached_property
    def concrete_around_steel(self) -> float:
        """Within 7.5 diameters of the tension bars."""
        reach = REACH_IN_DIAMETERS * max(bar.diameter for bar in self.stretched)
        level = max(bar.y for bar in self.stretched) + reach
        whole = self.outline.properties.area - self.outline.above(level)[0]
        return min(whole, len(self.stretched) * 2 * reach * (level - self.outline.bottom))

    def gross(self, fck: float) -> Properties:
        """The concrete alone, with any topping counted by its modulus."""
        if self.topping is None:
            return self.outline.properties
        with worked(False):
            return transformed(solver.Section(self.section(fck).parts))

    def section(self, fck: float, concrete: Concrete | None = None) -> solver.Section:
        gamma_c, steel = self.regime.gamma_c, bar_law(self.fyk, self.regime.gamma_s)
        parts = [solver.Part(self.outline, concrete or concrete_law(fck, gamma_c))]
        if self.topping:
            parts.append(solver.Part(self.topping.outline_on(self.shape), concrete_law(self.topping.fck_mpa, gamma_c)))
        return solver.Section(parts, [solver.Bar(x, y, bar_area(size), steel) for x, y, size in self.bars])

    @remembered
    def strength(self, fck: float) -> Strength:
        """By the stress block where a hand calculation would use it, and otherwise by strain compatibility."""
        if self.by_hand:
            f_yd = design_yield(self.fyk, self.regime.gamma_s)
            stress = bending.block_stress(design_strength(fck, self.regime.gamma_c), fck)
            block = bending.block_depth_factor(fck)
            x = bending.neutral_axis(self.steel, f_yd, stress, block, self.web)
            if x <= bending.ductility_limit(fck) * self.depth:
                return Strength(bending.resisting_moment(self.steel, f_yd, self.depth, block, x), x)
        with worked(False):
            found = known(resistance(self.section(fck)), METHOD)
        given = {"f_ck": Quantity(fck, MPA), "A_s": Quantity(self.steel, CM2), "d": Quantity(self.depth, CM)}
        moment, x = (max(found.moment, 0), max(found.depth, 0)) if self.bars else (0, 0)
        show_step("Depth of the neutral axis", "NBR 6118 17.2.2", "x", Quantity(x, CM), **given)
        show_step("Moment of resistance, by strain compatibility", "NBR 6118 17.2.2", "M_Rd", Quantity(moment, KNM))
        return Strength(moment, x)

    @remembered
    def cracked(self, fck: float, ratio: float = CRACKED_MODULAR_RATIO) -> Cracked:
        """With the steel counted `ratio` times."""
        if self.by_hand:
            x, top_steel = cracked_axis(ratio, self.all_steel, self.mean_depth, self.web), self.all_steel - self.steel
            top_depth = (self.all_steel * self.mean_depth - self.steel * self.depth) / top_steel if top_steel else 0
            inertia = cracked_inertia(self.web, x, ratio, self.steel, self.depth, top_steel, top_depth)
            return Cracked(x, self.top - x, inertia)
        with worked(False):
            parts, bars = self.section(fck)
        scale = E_S / ratio / parts[0].concrete.modulus
        parts = [solver.Part(outline, law._replace(modulus=law.modulus * scale)) for outline, law in parts]
        if (found := cracked(solver.Section(parts, bars))) is None:
            raise Unknown(METHOD, Text("The section cracks, and has no steel to hold the cracks"))
        shown, depth = Quantity(found.inertia, CM4), Quantity(found.depth, CM)
        show_step("Inertia of the cracked section", "NBR 6118 17.3", "I_II", shown, alpha_e=ratio, x_II=depth)
        return found

    def _lumped(self, bars: Sequence[Bar]) -> tuple[float, float]:
        """Their area, and the depth of their centroid."""
        area = moment = 0.0
        for _, y, size in bars:
            area += (one := bar_area(size))
            moment += one * y
        return area, self.top - moment / area if area else self.height


def _turned(outline: Outline, bars: Sequence[Bar], face: Face) -> tuple[Outline, Sequence[Bar]]:
    if face is Face.BOTTOM:
        return outline, bars
    if face is Face.TOP:
        return outline.inverted, [Bar(-x, -y, size) for x, y, size in bars]
    sign = 1 if face is Face.LEFT else -1
    return outline.turned(sign * pi / 2), [Bar(-sign * y, sign * x, size) for x, y, size in bars]
