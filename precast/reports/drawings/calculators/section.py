"""A section, and the curves of its resistance."""

from collections.abc import Sequence

from precast.calc.calculator import Calculation
from precast.calc.text import Text
from precast.calc.units import KN, KNM, PER_M
from precast.design.calculators.section import SectionInputs
from precast.design.description.layout import Bar
from precast.design.prestress.strands import Strand
from precast.mechanics.sections.ultimate import biaxial_contour, interaction, moment_curvature
from precast.reports.drawings.behaviour import CHART
from precast.reports.drawings.charts import Axis, Series, line_chart
from precast.reports.drawings.picture import Picture
from precast.reports.drawings.section import call_out, draw_bars, draw_strands, section_sketch
from precast.reports.drawings.sketch import Point


def draw(given: SectionInputs, calculation: Calculation) -> list[Picture]:
    section, axial, moment = given.solvable(), given.nd_kn * KN, given.md_knm or 0
    envelope = [(force / KN, resisted / KNM) for force, resisted in interaction(section)]
    loaded = [(given.nd_kn, moment)] if axial or moment else []
    pictures = [_section(given), _chart(Text("M–N interaction"), envelope, loaded, "N (kN)", "M (kN·m)")]
    if bending := [(bent / PER_M, resisted / KNM) for bent, resisted in moment_curvature(section, axial)]:
        pictures.append(_chart(Text("Moment against curvature"), bending, [], "1/r (1/m)", "M (kN·m)"))
    if given.myd_knm is not None and (contour := biaxial_contour(section, axial)):
        ring = [(found.moment_y / KNM, found.moment_x / KNM) for found in (*contour, contour[0])]
        pictures.append(_chart(Text("Biaxial resistance"), ring, [(given.myd_knm, moment)], "My (kN·m)", "Mx (kN·m)"))
    return pictures


def _section(given: SectionInputs) -> Picture:
    shape, sketch = given.section, section_sketch(given.section, given.topping)
    bars = [Bar(x, row.y_mm, row.diameter_mm) for row in given.bars for x in row.places_in(shape)]
    strands = [
        Strand(x, row.y_mm, row.diameter_mm, 0, index)
        for index, row in enumerate(given.strands)
        for x in row.places_in(shape)
    ]
    call_out(sketch, [*draw_bars(sketch, bars), *draw_strands(sketch, strands)], shape.width / 2)
    return sketch.picture()


def _chart(title: Text, curve: Sequence[Point], demand: Sequence[Point], across: str, up: str) -> Picture:
    series = [Series(curve), *([Series(demand, Text("design forces"), line=False)] if demand else [])]
    return line_chart(title, series, Axis(across, holds=[0]), Axis(up, holds=[0]), size=CHART)
