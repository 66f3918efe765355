"""The steel that a moment needs, or the moment that some steel resists, under any code."""

from typing import Annotated, Self

from pydantic import model_validator

from precast.calc.calculator import Calculation, Calculator, Value
from precast.calc.errors import BadInput, Problem
from precast.calc.schema import Schema, entry
from precast.calc.text import Text, label
from precast.calc.units import CM, CM2, KNM, Quantity
from precast.codes.editions import Code, Edition, Profile
from precast.codes.nbr6118 import bending
from precast.design.calculators._codes import EffectiveDepth, Fck, Fyk, WebWidth, WhichCode
from precast.design.members.flexure import Steel, TooShallow, flange_problems, limit_moment, resistance_of, steel_for
from precast.design.members.judging import Judge


class FlexureInputs(Schema):
    code: WhichCode = Code.NBR6118_2014
    b_mm: WebWidth
    h_mm: Annotated[float, entry("Depth", CM, ge=10, le=20_000)]
    d_mm: EffectiveDepth
    fck_mpa: Fck
    md_knm: Annotated[float | None, entry("Design moment", ge=0, le=1e7)] = None
    as_mm2: Annotated[float | None, entry("Tension steel", CM2, gt=0, le=1e7)] = None
    fyk_mpa: Fyk = 500
    d2_mm: Annotated[float | None, entry("Depth of the compression steel", CM, gt=0)] = None
    as2_mm2: Annotated[float | None, entry("Compression steel", CM2, ge=0, le=1e7)] = None
    bf_mm: Annotated[float | None, entry("Width of the compressed flange", CM, gt=0, le=50_000)] = None
    hf_mm: Annotated[float | None, entry("Flange thickness", CM, gt=0)] = None
    delta: Annotated[float, entry("Moment after redistribution, over the elastic one", gt=0, le=1)] = 1

    @property
    def profile(self) -> Profile:
        return Profile(self.b_mm, self.h_mm, self.bf_mm or 0, self.hf_mm or 0)

    @property
    def d_2(self) -> float:
        return self.d2_mm or self.h_mm - self.d_mm

    @model_validator(mode="after")
    def _is_a_section(self) -> Self:
        problems = flange_problems(self.b_mm, self.h_mm, self.bf_mm, self.hf_mm)
        if self.md_knm is None and self.as_mm2 is None:
            problems.append(Problem(Text("give the design moment, the tension steel, or both"), "md_knm"))
        if self.as2_mm2 and self.as_mm2 is None:
            problems.append(Problem(Text("is required where compression steel is given"), "as_mm2"))
        if not self.h_mm / 3 <= self.d_mm < self.h_mm:
            problems.append(Problem(Text("must be less than the depth, and at least a third of it"), "d_mm"))
        if (self.d2_mm or self.as2_mm2) and self.d_2 >= self.d_mm:
            problems.append(Problem(Text("must be less than the effective depth"), "d2_mm"))
        if problems:
            raise BadInput(*problems)
        return self


def calculate(given: FlexureInputs) -> Calculation:
    rules, profile, d = given.code.rules(given.fck_mpa, given.fyk_mpa), given.profile, given.d_mm
    M_d = None if given.md_knm is None else given.md_knm * KNM
    judge = Judge(rules)
    needed = None if M_d is None else _needed(given, rules, M_d)
    steel, M_Rd = needed, M_d
    if given.as_mm2 is not None:
        M_Rd, x = resistance_of(rules, profile, d, given.as_mm2, given.as2_mm2 or 0, given.d_2)
        steel = Steel(given.as_mm2, given.as2_mm2 or 0, x)
    elif needed is None:
        M_Rd = limit_moment(rules, profile, d, given.delta)
    if M_d is not None and M_Rd is not None and (given.as_mm2 or needed is None):
        judge.compare(bending.BENDING, M_d, M_Rd, advice=needed and _give(needed))
    if steel:
        _check_limits(given, judge, steel)
    least = rules.least_steel(profile, d)
    if given.as_mm2:
        judge.compare(bending.LEAST_STEEL, least, given.as_mm2)
    shown = steel if M_d is None else needed
    values = [
        Value("Tension steel", "as_mm2", shown.tension if shown else None, CM2),
        Value("Compression steel", "as2_mm2", shown.compression if shown else None, CM2),
        Value("Least tension steel", "as_min_mm2", least, CM2),
        Value("Depth of the neutral axis, x/d", "x_over_d", steel.x / d if steel else None),
        Value("Moment of resistance", "mrd_knm", M_Rd),
    ]
    notes = rules.notes
    if shown and shown.compression and given.d2_mm is None:
        notes.append(Text("The compression steel is taken to lie as far from its face as the tension steel."))
    if needed and needed.tension < least:
        notes.append(Text("The least steel governs: the steel shown is that by calculation."))
    return Calculation(values, judge.checks, notes)


def _needed(given: FlexureInputs, rules: Edition, M_d: float) -> Steel | None:
    try:
        return steel_for(rules, given.profile, given.d_mm, M_d, given.d_2, given.delta)
    except TooShallow:
        return None


def _give(needed: Steel) -> Text:
    tension, compression = (Quantity(area, CM2) for area in needed[:2])
    if needed.compression:
        return Text(
            "Give it {area} of tension steel and {other} of compression steel.", area=tension, other=compression
        )
    return Text("Give it {area} of tension steel.", area=tension)


def _check_limits(given: FlexureInputs, judge: Judge, steel: Steel) -> None:
    rules = judge.rules
    judge.compare(bending.DUCTILITY, steel.x / given.d_mm, rules.ductility_limit(given.delta))
    judge.compare(bending.GREATEST_STEEL, rules.limited_steel(*steel[:2]), rules.greatest_steel(given.profile))


CALCULATOR = Calculator(
    title=label("Bending steel"),
    summary=label(
        "The steel for a moment, or the moment of given steel, in a rectangle or a T, under each of three codes."
    ),
    clause="NBR 6118 17.2 · EN 1992-1-1 6.1",
    inputs=FlexureInputs,
    calculate=calculate,
    example={"b_mm": 200, "h_mm": 500, "d_mm": 455, "fck_mpa": 30, "md_knm": 150},
)
