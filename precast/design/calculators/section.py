"""The properties and the resistance of any section, with bars, strands and a topping."""

from math import hypot
from typing import Annotated, Self

from pydantic import model_validator

from precast.calc.calculator import Calculation, Calculator, Value
from precast.calc.checks import Check, Criterion, Phase
from precast.calc.errors import BadInput, Problem
from precast.calc.rules import show_step
from precast.calc.schema import Schema, entry
from precast.calc.text import Text, label
from precast.calc.units import CM, CM2, CM3, CM4, KN, KNM, PER_MILLE, Quantity
from precast.codes.nbr6118.bending import BENDING
from precast.codes.nbr6118.concrete import Aggregate, initial_modulus, secant_modulus
from precast.codes.nbr6118.prestressed import GAMMA_P_FAVOURABLE
from precast.codes.nbr6118.steel import bar_area
from precast.codes.nbr6118.strands import Grade
from precast.codes.nbr9062.regime import Regime
from precast.design.materials import bar_law, concrete_law, strand_law
from precast.design.prestress.strands import Row, RowOfStrands
from precast.design.shapes import Shape, Topping
from precast.mechanics.sections.elastic import cracked, transformed
from precast.mechanics.sections.materials import Concrete
from precast.mechanics.sections.section import Bar, Part, Section
from precast.mechanics.sections.ultimate import axial_range, biaxial_resistance, resistance

AXIAL = Criterion("Axial force", "axial_force", "NBR 6118 17.2", KN)
LEAST_MOMENT = Criterion("Moment that the section needs to carry this axial force", "balance", "NBR 6118 17.2", KNM)
ASSUMPTIONS = (
    Text("The concrete is gross, and its curve is the parabola and rectangle. Steel stretches by at most 10 ‰."),
    Text("Forces act at the centroid of the piece's concrete. Second-order effects are not added."),
)
LEVEL_AXIS = Text("With no sideways moment given, the section is held so that its neutral axis stays level.")


class StressedRow(RowOfStrands):
    stress_mpa: Annotated[float, entry("Stress after losses", ge=0, le=1600)]


class SectionInputs(Schema):
    section: Annotated[Shape, entry("Section")]
    fck_mpa: Annotated[float, entry("fck", ge=20, le=90)]
    bars: Annotated[tuple[Row, ...], entry("Rows of bars", max_length=50)] = ()
    strands: Annotated[tuple[StressedRow, ...], entry("Rows of strands", max_length=20)] = ()
    topping: Annotated[Topping | None, entry("Topping")] = None
    nd_kn: Annotated[float, entry("Design axial force, compression positive", ge=-1e6, le=1e6)] = 0
    md_knm: Annotated[float | None, entry("Design moment, sagging positive", ge=-1e6, le=1e6)] = None
    myd_knm: Annotated[float | None, entry("Design moment that compresses the right side", ge=-1e6, le=1e6)] = None
    fyk_mpa: Annotated[float, entry("fyk", ge=250, le=600)] = 500
    grade: Annotated[Grade, entry("Strand")] = Grade.CP190_RB
    gamma_p: Annotated[float, entry("γp", ge=0.9, le=1.2)] = GAMMA_P_FAVOURABLE
    aggregate: Annotated[Aggregate, entry("Aggregate")] = Aggregate.GRANITE
    regime: Annotated[Regime, entry("Regime")] = Regime.SITE

    def solvable(self) -> Section:
        """The piece with its topping and steel, by their design laws."""
        parts = [Part(self.section.outline, self._concrete(self.fck_mpa))]
        if self.topping:
            parts.append(Part(self.topping.outline_on(self.section), self._concrete(self.topping.fck_mpa)))
        bars = []
        for row in self.bars:
            law = bar_law(self.fyk_mpa, self.regime.gamma_s)
            bars += [Bar(x, row.y_mm, bar_area(row.diameter_mm), law) for x in row.places_in(self.section)]
        for row in self.strands:
            law = strand_law(self.grade, self.regime.gamma_s)
            prestrain = self.gamma_p * row.stress_mpa / law.modulus
            bars += [Bar(x, row.y_mm, row.strand_area, law, prestrain) for x in row.places_in(self.section)]
        return Section(parts, bars)

    def _concrete(self, f_ck: float) -> Concrete:
        return concrete_law(f_ck, self.regime.gamma_c, secant_modulus(initial_modulus(f_ck, self.aggregate), f_ck))

    @model_validator(mode="after")
    def _holds_its_steel(self) -> Self:
        outside = [
            Problem(cause, f"{key}.{index}")
            for key, rows, cause in (
                ("bars", self.bars, Text("puts a bar outside the concrete")),
                ("strands", self.strands, Text("puts a strand outside the concrete")),
            )
            for index, row in enumerate(rows)
            if not row.is_inside(self.section)
        ]
        if outside:
            raise BadInput(*outside)
        return self


def calculate(given: SectionInputs) -> Calculation:
    section = given.solvable()
    values = [*_gross(section), *_elastic(section), *_ultimate(section, given.nd_kn * KN)]
    assumptions = ASSUMPTIONS if given.myd_knm is not None else (*ASSUMPTIONS, LEVEL_AXIS)
    return Calculation(values, _checks(given, section), assumptions)


def _gross(section: Section) -> list[Value]:
    outline = section.parts[0].outline
    area, _, y, i_x, i_y, _ = outline.properties
    return [
        Value("Area", "area_mm2", area, CM2),
        Value("Centroid, above the soffit", "centroid_mm", y, CM),
        Value("Second moment of area", "ix_mm4", i_x, CM4),
        Value("Second moment of area, sideways", "iy_mm4", i_y, CM4),
        Value("Section modulus at the soffit", "w_bottom_mm3", i_x / (y - outline.bottom), CM3),
        Value("Section modulus at the top", "w_top_mm3", i_x / (outline.top - y), CM3),
    ]


def _elastic(section: Section) -> list[Value]:
    values = []
    if len(section.parts) > 1:
        area, _, y, inertia, _, _ = transformed(Section(section.parts))
        values += [
            Value("Area with the topping", "composite_area_mm2", area, CM2),
            Value("Centroid with the topping", "composite_centroid_mm", y, CM),
            Value("Second moment of area with the topping", "composite_ix_mm4", inertia, CM4),
        ]
    if open_ := cracked(Section(section.parts, [bar._replace(prestrain=0) for bar in section.bars])):
        area, _, y, inertia, _, _ = transformed(section)
        values += [
            Value("Transformed area", "transformed_area_mm2", area, CM2),
            Value("Centroid of the transformed section", "transformed_centroid_mm", y, CM),
            Value("Second moment of the transformed section", "transformed_ix_mm4", inertia, CM4),
            Value("Neutral axis when cracked by sagging alone", "cracked_x_mm", open_.depth, CM),
            Value("Second moment of the cracked section", "cracked_ix_mm4", open_.inertia, CM4),
        ]
    return values


def _ultimate(section: Section, axial: float) -> list[Value]:
    tension, compression = axial_range(section)
    sagging, hogging = resistance(section, axial), resistance(section.inverted(), axial)
    depth = sagging.depth if sagging and sagging.curvature else None
    if sagging:
        given = {"N_d": Quantity(axial, KN), "epsilon_c": Quantity(sagging.strain, PER_MILLE)}
        show_step("Moment of resistance", "NBR 6118 17.2", "M_Rd", Quantity(sagging.moment, KNM), **given)
    return [
        Value("Resistance to sagging", "mrd_knm", sagging.moment if sagging else None),
        Value("Depth of the neutral axis", "x_mm", depth, CM),
        Value("Curvature at failure", "curvature_per_m", sagging.curvature if sagging else None),
        Value("Resistance to hogging", "mrd_hogging_knm", hogging.moment if hogging else None),
        Value("Resistance to compression", "nrd_kn", compression),
        Value("Resistance to tension", "nrd_tension_kn", -tension),
    ]


def _checks(given: SectionInputs, section: Section) -> list[Check]:
    axial, phase = given.nd_kn * KN, Phase.SERVICE
    if not axial and given.md_knm is None and given.myd_knm is None:
        return []
    tension, compression = axial_range(section)
    checks = [AXIAL.compare(phase, abs(axial), compression if axial > 0 else -tension)] if axial else []
    upright, sideways = (given.md_knm or 0) * KNM, (given.myd_knm or 0) * KNM
    if given.myd_knm is not None:
        return [*checks, _biaxial(section, axial, upright, sideways)]
    towards, away = (section, section.inverted()) if upright >= 0 else (section.inverted(), section)
    most, opposite = resistance(towards, axial), resistance(away, axial)
    checks.append(BENDING.compare(phase, abs(upright), most.moment if most else 0))
    if opposite and opposite.moment < 0:
        checks.append(LEAST_MOMENT.compare(phase, -opposite.moment, abs(upright)))
    return checks


def _biaxial(section: Section, axial: float, upright: float, sideways: float) -> Check:
    if (found := biaxial_resistance(section, axial, upright, sideways)) is None:
        reason = Text("The section cannot carry this axial force on its centroid")
        return BENDING.unverified(Phase.SERVICE).advising(reason)
    parts = {"M_Rd_x": Quantity(found.moment_x, KNM), "M_Rd_y": Quantity(found.moment_y, KNM)}
    show_step("Resistance in the moment's direction", "NBR 6118 17.2", "M_Rd", Quantity(found.moment, KNM), **parts)
    return BENDING.compare(Phase.SERVICE, hypot(upright, sideways), found.moment)


CALCULATOR = Calculator(
    title=label("Any section"),
    summary=label("Properties, cracked stiffness and resistance to bending and axial force, for bars and strands."),
    clause="NBR 6118 17.2",
    inputs=SectionInputs,
    calculate=calculate,
    example={
        "section": {"shape": "t", "b_mm": 600, "h_mm": 600, "web_mm": 200, "flange_mm": 120},
        "fck_mpa": 40,
        "bars": [{"count": 3, "diameter_mm": 20, "y_mm": 50}, {"count": 4, "diameter_mm": 10, "y_mm": 555}],
        "md_knm": 180,
    },
)
