"""The ways in which bars can stand round a column's section, and how much of each one's strength the forces use."""

from collections.abc import Iterator, Sequence
from itertools import pairwise, product
from math import atan2, ceil, floor, hypot
from typing import NamedTuple

from precast.calc.rules import worked
from precast.calc.units import CM
from precast.codes.editions import Edition
from precast.codes.nbr6118 import columns
from precast.codes.nbr6118.bending import clear_gaps
from precast.codes.nbr6118.steel import bar_area
from precast.design.materials import bar_law, concrete_law
from precast.design.members.column.description import Column
from precast.design.members.column.moments import Case
from precast.mechanics.sections.outline import Outline, box
from precast.mechanics.sections.section import Bar, Part, Section
from precast.mechanics.sections.ultimate import axial_range, resistance, resistance_towards

BARS, TIES = (10, 12.5, 16, 20, 25, 32), (5, 6.3, 8)
MOST_ADDED_TO_A_FACE = 12
F_YK = 500


class Cage(NamedTuple):
    """`along` is the number of bars on each face that runs along x, and along y, the corners included."""

    sides: tuple[float, float]
    cover: float
    diameter: float
    along: tuple[int, int]

    @property
    def tie(self) -> float:
        return next(size for size in TIES if size >= self.diameter / 4)

    @property
    def inset(self) -> float:
        return self.cover + self.tie + self.diameter / 2

    @property
    def number(self) -> int:
        return 2 * sum(self.along) - 4

    @property
    def area(self) -> float:
        return self.number * bar_area(self.diameter)

    @property
    def tie_spacing(self) -> float:
        return floor(columns.greatest_tie_spacing(min(self.sides), self.diameter, self.tie, F_YK) / CM) * CM

    def stations(self, axis: int) -> list[float]:
        """Of the bars on a face, from its middle."""
        run = self.sides[axis] - 2 * self.inset
        return [run * (index / (self.along[axis] - 1) - 0.5) for index in range(self.along[axis])]

    def places(self) -> list[tuple[float, float]]:
        xs, ys = self.stations(0), self.stations(1)
        return [(x, y) for x in xs for y in ys if x in (xs[0], xs[-1]) or y in (ys[0], ys[-1])]

    def unheld(self, axis: int) -> list[float]:
        """The bars on a face that the ties' corners do not hold, and so need a cross tie."""
        stations = self.stations(axis)
        reach = self.sides[axis] / 2 - self.cover - columns.TIE_REACH_IN_DIAMETERS * self.tie
        last = len(stations) - 1
        return [at for i, at in enumerate(stations) if 0 < i < last and (abs(at) < reach or min(i, last - i) > 2)]

    def section(self, rules: Edition) -> Section:
        """With hx as its depth."""
        with worked(False):
            concrete, steel = concrete_law(rules.fck, rules.factors.gamma_c), bar_law(F_YK, rules.factors.gamma_s)
        h_x, h_y = self.sides
        bars = [Bar(y, x + h_x / 2, bar_area(self.diameter), steel) for x, y in self.places()]
        return Section([Part(Outline(box(h_y, h_x)), concrete)], bars)


def cages_for(column: Column) -> list[Cage]:
    """The lightest first. Each leaves room to lap its bars."""
    sizes = [size for size in BARS if size <= min(column.sides) / 8] or [BARS[0]]
    found = [cage for size in sizes for cage in _arrangements(column, size)]
    room = columns.greatest_steel(column.area) / 2
    fitting = [cage for cage in found if cage.area <= room] or found[:1]
    return sorted(fitting, key=lambda cage: (round(cage.area), cage.number))


def _arrangements(column: Column, size: float) -> Iterator[Cage]:
    """Bars are added to one pair of faces until it is full, or to both alike."""
    corners = Cage(column.sides, column.cover, size, (2, 2))
    widest = min(2 * min(column.sides), columns.WIDEST_BAR_SPACING)
    closest = 2 * size + clear_gaps(size, column.aggregate_size_mm)[0]
    counts = []
    for side in column.sides:
        run = side - 2 * corners.inset
        fewest = max(ceil(run / widest), 1) + 1
        counts.append(range(fewest, max(min(int(run // closest) + 1, fewest + MOST_ADDED_TO_A_FACE), fewest) + 1))
    for in_x, in_y in product(*counts):
        more_x, more_y = in_x - counts[0][0], in_y - counts[1][0]
        if not (more_x and more_y) or abs(more_x - more_y) <= 1 or in_x == counts[0][-1] or in_y == counts[1][-1]:
            yield corners._replace(along=(in_x, in_y))


class Use(NamedTuple):
    """`share` is the moment over the exact resistance in its direction, or the axial force over its own."""

    share: float
    case: Case
    resistances: tuple[float, float] | None


class Capacity:
    def __init__(self, cage: Cage, rules: Edition) -> None:
        self.section = cage.section(rules)
        self.axial_range = axial_range(self.section)
        self._known: dict[float, list[tuple[float, float]]] = {}

    def is_plainly_short(self, cases: Sequence[Case]) -> bool:
        """Of one of the moments, even without the other."""
        for case in cases:
            contour = self._contour(case.axial)
            if not contour or case.m_x > contour[0][0] or case.m_y > contour[-1][1]:
                return True
        return False

    def governing(self, cases: Sequence[Case]) -> Use:
        """The contour is convex, so the points known on it bound every case; only the worst bounds are solved."""
        heaviest = max(cases, key=self._axial_share)
        if not all(self._contour(case.axial) for case in cases):
            return Use(max(self._axial_share(heaviest), 1 + 1e-6), heaviest, None)
        solved: set[int] = set()
        while (worst := max(range(len(cases)), key=lambda index: self._bound(cases[index]))) not in solved:
            solved.add(worst)
            _, axial, m_x, m_y = cases[worst]
            if min(m_x, m_y) > 1 and (found := resistance_towards(self.section, axial, atan2(m_y, m_x))):
                self._known[axial] = sorted([*self._contour(axial), found], key=lambda at: atan2(at[1], at[0]))
        contour = self._contour(cases[worst].axial)
        share = max(self._bound(cases[worst]), self._axial_share(heaviest))
        return Use(share, cases[worst], (contour[0][0], contour[-1][1]))

    def _axial_share(self, case: Case) -> float:
        return case.axial / self.axial_range[case.axial > 0]

    def _contour(self, axial: float) -> list[tuple[float, float]]:
        if axial not in self._known:
            in_x, in_y = resistance(self.section, axial), resistance(self.section.turned(atan2(1, 0)), axial)
            stands = in_x and in_y and min(in_x.moment, in_y.moment) > 1
            self._known[axial] = [(in_x.moment, 0), (0, in_y.moment)] if in_x and in_y and stands else []
        return self._known[axial]

    def _bound(self, case: Case) -> float:
        return max(
            (case.m_x * (y1 - y0) + case.m_y * (x0 - x1)) / (x0 * y1 - x1 * y0)
            for (x0, y0), (x1, y1) in pairwise(self._contour(case.axial))
            if hypot(x1 - x0, y1 - y0) > 1e-3 * hypot(x0, y0)
        )
