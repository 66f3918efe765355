"""A section: concrete parts and bonded steel, and the forces that a plane of strain gives them."""

from collections.abc import Sequence
from math import cos, sin
from typing import NamedTuple

from precast.mechanics.sections.materials import Concrete, Steel
from precast.mechanics.sections.outline import Outline


class Part(NamedTuple):
    outline: Outline
    concrete: Concrete


class Bar(NamedTuple):
    """A bar or a strand, or a row of them. `prestrain` is how far it is stretched where the concrete is unstrained."""

    x: float
    y: float
    area: float
    steel: Steel
    prestrain: float = 0


class Section(NamedTuple):
    """The first part is the piece, and any other is cast on it. The concrete is gross: bars displace none of it."""

    parts: Sequence[Part]
    bars: Sequence[Bar] = ()

    @property
    def bottom(self) -> float:
        return min([part.outline.bottom for part in self.parts])

    @property
    def top(self) -> float:
        return max([part.outline.top for part in self.parts])

    def inverted(self) -> "Section":
        """Upside down, so that a hogging moment sags it."""
        parts = [Part(outline.inverted, concrete) for outline, concrete in self.parts]
        return Section(parts, [Bar(-x, -y, area, steel, prestrain) for x, y, area, steel, prestrain in self.bars])

    def turned(self, angle: float) -> "Section":
        """Turned anticlockwise: a quarter of a circle brings the right-hand side to the top."""
        c, s = cos(angle), sin(angle)
        parts = [Part(outline.turned(angle), concrete) for outline, concrete in self.parts]
        bars = [Bar(x * c - y * s, x * s + y * c, area, steel, strain) for x, y, area, steel, strain in self.bars]
        return Section(parts, bars)

    def axial_force(self, strain: float, curvature: float) -> float:
        """The first of `forces`, apart, since the solvers spend their time here."""
        axial = 0.0
        for outline, concrete in self.parts:
            for low, high, b0, b1, _, _, _ in outline.bands:
                if (upper := strain + curvature * high) <= 0:
                    break
                s0, s1, _ = concrete.moments(strain + curvature * low, upper)
                axial += (high - low) * (b0 * s0 + b1 * s1)
        for _, y, area, steel, prestrain in self.bars:
            axial += area * steel.stress(strain + curvature * y - prestrain)
        return axial

    def forces(self, strain: float, curvature: float) -> tuple[float, float, float]:
        """Under `strain` at y = 0 and a sagging curvature: the axial force, and the moments that compress the top and
        the right-hand side, about the centroid of the piece's concrete."""
        axial = moment = sideways = 0.0
        for outline, concrete in self.parts:
            for low, high, b0, b1, q0, q1, q2 in outline.bands:
                s0, s1, s2 = concrete.moments(strain + curvature * low, strain + curvature * high)
                height = high - low
                force = height * (b0 * s0 + b1 * s1)
                axial += force
                moment += force * low + height * height * (b0 * s1 + b1 * s2)
                sideways += height * (q0 * s0 + q1 * s1 + q2 * s2)
        for x, y, area, steel, prestrain in self.bars:
            force = area * steel.stress(strain + curvature * y - prestrain)
            axial += force
            moment += force * y
            sideways += force * x
        centroid = self.parts[0].outline.properties
        return axial, moment - axial * centroid.y, sideways - axial * centroid.x
