"""The section solver beside structuralcodes and concreteproperties: the same resistance, and how much sooner.

    pip install -e ".[benchmarks]" && python benchmarks/sections.py

All three get the same polygon, bars and laws, and are timed on a section that is already built. concreteproperties
has no limit on the steel's strain, so in every case it is the concrete that fails.
"""

import sys
import warnings
from collections.abc import Callable
from math import pi, sqrt
from time import process_time
from typing import NamedTuple

from concreteproperties import material as cp_material
from concreteproperties import stress_strain_profile as cp_laws
from concreteproperties.concrete_section import ConcreteSection
from sectionproperties.pre.geometry import CompoundGeometry, Geometry
from sectionproperties.pre.library import circular_section_by_area
from shapely import Polygon
from structuralcodes.geometry import SurfaceGeometry, add_reinforcement
from structuralcodes.materials.basic import GenericMaterial
from structuralcodes.materials.constitutive_laws import ElasticPlastic, ParabolaRectangle
from structuralcodes.sections import BeamSection

from precast.calc.units import KN, KNM
from precast.codes.nbr6118.steel import bar_area
from precast.design.materials import bar_law, concrete_law
from precast.design.shapes import BaseShape, HollowCore, IShape, Pile, Rectangle, TShape
from precast.mechanics.sections.section import Bar, Part, Section
from precast.mechanics.sections.ultimate import resistance

TOLERANCE, SPEED_UP = 0.005, 20
STEEL = bar_law(500, 1.15)
Solver = Callable[[], float]


class Case(NamedTuple):
    name: str
    shape: BaseShape
    f_ck: float
    rows: list[tuple[int, float, float]]
    axial: float = 0

    @property
    def section(self) -> Section:
        outline = self.shape.outline
        bars = [Bar(x, y, bar_area(size), STEEL) for count, size, y in self.rows for x in outline.spread(y, count, 50)]
        return Section([Part(outline, concrete_law(self.f_ck, 1.4))], bars)

    @property
    def polygon(self) -> Polygon:
        boundary, *voids = self.shape.outline.rings
        return Polygon(boundary, voids)


CASES = [
    Case("rectangular beam, C30", Rectangle(b_mm=200, h_mm=500), 30, [(3, 20, 50), (2, 10, 455)]),
    Case("column, C40", Rectangle(b_mm=400, h_mm=400), 40, [(3, 20, 50), (2, 20, 200), (3, 20, 350)], 2000 * KN),
    Case("column, C70", Rectangle(b_mm=300, h_mm=500), 70, [(3, 25, 50), (3, 25, 450)], 2500 * KN),
    Case("T beam, C25", TShape(b_mm=600, h_mm=600, web_mm=250, flange_mm=80), 25, [(4, 25, 50), (3, 25, 100)]),
    Case("I, C50", IShape(b_mm=400, h_mm=900, web_mm=120, flange_mm=120, haunch_mm=60), 50, [(5, 25, 55)], 1500 * KN),
    Case("hollow-core, C40", HollowCore(b_mm=1200, h_mm=200, cores=6, core_mm=140), 40, [(7, 12.5, 20)], 600 * KN),
    Case("hollow pile, C35", Pile(diameter_mm=500, core_mm=280), 35, [(2, 20, 70), (2, 20, 430)], 1000 * KN),
]


def ours(case: Case) -> Solver:
    section = case.section
    return lambda: found.moment if (found := resistance(section, case.axial)) else 0


def structuralcodes(case: Case, integrator: str) -> Solver:
    (part,), bars = case.section
    _, peak, peak_strain, ultimate_strain, exponent = part.concrete
    concrete = GenericMaterial(2400, ParabolaRectangle(peak, -peak_strain, -ultimate_strain, exponent))
    steel = GenericMaterial(7850, ElasticPlastic(STEEL.modulus, STEEL.yield_stress, eps_su=STEEL.strain_limit))
    geometry = SurfaceGeometry(case.polygon, concrete)
    for bar in bars:
        geometry = add_reinforcement(geometry, (bar.x, bar.y), sqrt(4 * bar.area / pi), steel)
    centred = geometry.translate(0, -part.outline.properties.y)
    options = {"mesh_size": 0.001} if integrator == "fiber" else {}
    calculator = BeamSection(centred, integrator=integrator, **options).section_calculator
    return lambda: abs(calculator.calculate_bending_strength(n=-case.axial).m_y)


def concreteproperties(case: Case) -> Solver:
    """The bars are laid over the concrete, which the other two also leave gross."""
    (part,), bars = case.section
    modulus, *curve = part.concrete
    laws = cp_laws.ConcreteLinear(modulus), cp_laws.EurocodeParabolicUltimate(*curve)
    concrete = cp_material.Concrete("concrete", 2.4e-6, laws[0], "grey", laws[1], 0)
    steel = cp_material.SteelBar(
        "steel", 7.85e-6, cp_laws.SteelElasticPlastic(STEEL.yield_stress, STEEL.modulus, 1), "k"
    )
    circles = [circular_section_by_area(bar.area, 4, steel).shift_section(bar.x, bar.y) for bar in bars]
    geometry = CompoundGeometry([Geometry(case.polygon, concrete), *circles])
    section = ConcreteSection(geometry, moment_centroid=(0, part.outline.properties.y))
    return lambda: section.ultimate_bending_capacity(n=case.axial).m_x


def timed(solver: Solver) -> tuple[float, float]:
    """Its answer, and the processor's time for one solve in the best of three short runs."""
    moment, best = solver(), float("inf")
    for _ in range(3):
        start, solves = process_time(), 0
        while (spent := process_time() - start) < 0.1:
            solver()
            solves += 1
        best = min(best, spent / solves)
    return moment, best


def main() -> int:
    warnings.simplefilter("ignore")
    names = ("structuralcodes, exact", "structuralcodes, fibres", "concreteproperties")
    print(f"{'':22}{'precast':>24}{''.join(f'{name:>25}' for name in names)}  times faster")
    differences, ratios = [], []
    for case in CASES:
        moment, seconds = timed(ours(case))
        solvers = structuralcodes(case, "marin"), structuralcodes(case, "fiber"), concreteproperties(case)
        others = [(other / moment - 1, time) for other, time in map(timed, solvers)]
        differences += [abs(difference) for difference, _ in others]
        ratios.append(min(time for _, time in others) / seconds)
        cells = "".join(f"{difference:>+14.2%}{time * 1e3:>8.1f} ms" for difference, time in others)
        print(f"{case.name:22}{moment / KNM:>9.1f} kN·m{seconds * 1e3:>7.3f} ms{cells}{ratios[-1]:>14.0f}")
    print(f"Greatest difference {max(differences):.2%}; at least {min(ratios):.0f} times faster than the fastest.")
    return 0 if max(differences) <= TOLERANCE and min(ratios) >= SPEED_UP else 1


if __name__ == "__main__":
    sys.exit(main())
