"""Resistance to bending and axial force: the planes of strain that just reach a limit of the concrete or the steel."""

from collections.abc import Callable
from math import atan2, cos, hypot, inf, pi, sin
from typing import NamedTuple

from precast.mechanics.roots import root
from precast.mechanics.sections.section import Section

PRECISION = 1e-8
ALL_STRETCHED, ALL_SQUASHED = -1.0, 3.0


class Resistance(NamedTuple):
    """`moment` compresses the top, and `sideways` the right-hand side. `strain` is that of the top fibre."""

    axial: float
    moment: float
    sideways: float
    strain: float
    curvature: float

    @property
    def depth(self) -> float:
        """Of the neutral axis, from the top."""
        return self.strain / self.curvature if self.curvature else self.strain * inf


class BiaxialResistance(NamedTuple):
    """`moment_x` compresses the top, and `moment_y` the right-hand side."""

    moment_x: float
    moment_y: float

    @property
    def moment(self) -> float:
        return hypot(*self)


def resistance(section: Section, axial: float = 0) -> Resistance | None:
    """To sagging, with the neutral axis level. None if the section cannot carry that axial force at all."""
    plane = _failure_planes(section)
    stage = root(lambda stage: section.axial_force(*plane(stage)) - axial, ALL_STRETCHED, ALL_SQUASHED, PRECISION)
    return None if stage is None else _resistance_at(section, *plane(stage))


def axial_range(section: Section) -> tuple[float, float]:
    """The greatest tension, which is negative, and the greatest compression."""
    plane = _failure_planes(section)
    return section.axial_force(*plane(ALL_STRETCHED)), section.axial_force(*plane(ALL_SQUASHED))


def interaction(section: Section, points: int = 40) -> list[tuple[float, float]]:
    """The closed M–N diagram as (axial, moment): sagging from tension to compression, and hogging back."""
    least, most = axial_range(section)
    forces = [least, *(least + (most - least) * index / points for index in range(1, points)), most]
    inverted = section.inverted()
    sagging = [(axial, found.moment) for axial in forces if (found := resistance(section, axial))]
    return sagging + [(axial, -found.moment) for axial in reversed(forces) if (found := resistance(inverted, axial))]


def biaxial_resistance(section: Section, axial: float, moment_x: float, moment_y: float) -> BiaxialResistance | None:
    """In the direction of the given moments. None if the section cannot carry that axial force on its centroid."""
    direction = atan2(moment_y, moment_x)
    found = resistance_towards(section, axial, direction)
    return found if found and resistance_towards(section, axial, direction + pi) else None


def biaxial_contour(section: Section, axial: float, points: int = 48) -> list[BiaxialResistance]:
    """The resistance all round at one axial force; empty if the section cannot carry that force."""
    return [found for index in range(points) if (found := _inclined(section, axial, 2 * pi * index / points))]


def moment_curvature(section: Section, axial: float = 0, points: int = 30) -> list[tuple[float, float]]:
    """(curvature, moment) from straight to failure in sagging, closer together before the steel yields."""
    failure = resistance(section, axial)
    if failure is None:
        return []
    curvatures = [failure.curvature * (index / points) ** 2 for index in range(points)]
    line = [(each, moment) for each in curvatures if (moment := moment_at(section, each, axial)) is not None]
    return [*line, (failure.curvature, failure.moment)]


def moment_at(section: Section, curvature: float, axial: float = 0) -> float | None:
    """The moment that goes with a sagging curvature, whether or not a strain limit is passed."""
    reach = 1 + curvature * max(abs(section.top), abs(section.bottom))
    strain = root(lambda strain: section.axial_force(strain, curvature) - axial, -reach, reach, PRECISION**2)
    return None if strain is None else section.forces(strain, curvature)[1]


def _resistance_at(section: Section, strain: float, curvature: float) -> Resistance:
    return Resistance(*section.forces(strain, curvature), strain + curvature * section.top, curvature)


def _failure_planes(section: Section) -> Callable[[float], tuple[float, float]]:
    """Numbers the planes of failure from ALL_STRETCHED to ALL_SQUASHED, as (strain at y = 0, curvature).

    The number fixes the ratio of the top's strain to the bottom's; the plane then grows until it meets a limit.
    """
    top, bottom = section.top, section.bottom
    height = top - bottom
    lowest: dict[float, float] = {1.0: bottom}  # plain concrete has no limit in tension, so any large one will do
    for _, y, _, steel, _ in section.bars:
        lowest[steel.strain_limit] = min(y, lowest.get(steel.strain_limit, y))
    limits = [(y, -limit) for limit, y in lowest.items()]
    for outline, (_, _, peak_strain, ultimate_strain, _) in section.parts:
        limits += [(outline.top, ultimate_strain), (bottom + height * peak_strain / ultimate_strain, peak_strain)]

    def plane(stage: float) -> tuple[float, float]:
        upper, lower = (stage, -1.0) if stage < 1 else (1.0, stage - 2)
        curvature = (upper - lower) / height
        strain = lower - curvature * bottom
        reached = 0.0
        for y, limit in limits:
            if (share := (strain + curvature * y) / limit) > reached:
                reached = share
        return strain / reached, curvature / reached

    return plane


def _inclined(section: Section, axial: float, angle: float) -> BiaxialResistance | None:
    """With the most compressed fibre `angle` from the top, towards the right."""
    found = resistance(section.turned(angle), axial)
    if found is None:
        return None
    c, s = cos(angle), sin(angle)
    return BiaxialResistance(found.moment * c - found.sideways * s, found.moment * s + found.sideways * c)


def resistance_towards(section: Section, axial: float, direction: float) -> BiaxialResistance | None:
    c, s = cos(direction), sin(direction)

    def astray(angle: float) -> float:
        found = _inclined(section, axial, angle)
        return found.moment_y * c - found.moment_x * s if found else inf

    angle = root(astray, direction - pi / 2, direction + pi / 2, 100 * PRECISION)
    found = None if angle is None else _inclined(section, axial, angle)
    return found if found and found.moment_x * c + found.moment_y * s > 0 else None
