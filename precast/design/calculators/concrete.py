"""A concrete's strengths and stiffness, under any code."""

import re
from typing import Annotated

from pydantic import BeforeValidator

from precast.calc.calculator import Calculation, Calculator, Value
from precast.calc.schema import Schema, entry
from precast.calc.text import Choice, Text, label
from precast.codes.editions import Code
from precast.codes.nbr6118.concrete import Aggregate, Cement
from precast.design.calculators._codes import Fck, WhichCode

DESIGN_AGE = 28
_NUMERALS = {"i": 1, "ii": 2, "iii": 3, "iv": 4, "v": 5}


class CementType(Choice):
    """Brazil's types and Europe's classes."""

    CP_I = "cp1", "CP I"
    CP_II = "cp2", "CP II"
    CP_III = "cp3", "CP III"
    CP_IV = "cp4", "CP IV"
    CP_V = "cp5", "CP V-ARI"
    S = "s", label("Class S (slow)")
    N = "n", label("Class N (normal)")
    R = "r", label("Class R (rapid)")

    @property
    def hardens_as(self) -> Cement:
        return Cement({"s": "cp3", "n": "cp2", "r": "cp5"}.get(self, self.value))


def _as_on_the_bag(typed: object) -> object:
    """CP II-E-32 is cp2, and CP V-ARI is cp5."""
    if not isinstance(typed, str):
        return typed
    found = re.match(r"cp[\s_-]*(iv|v|i{1,3}|[1-5](?!\d))(?![iv])", name := typed.strip().lower())
    return f"cp{_NUMERALS.get(found[1], found[1])}" if found else name


class ConcreteInputs(Schema):
    code: WhichCode = Code.NBR6118_2014
    fck_mpa: Fck
    aggregate: Annotated[Aggregate, entry("Aggregate")] = Aggregate.GRANITE
    age_days: Annotated[float | None, entry("Age", gt=0, le=100_000)] = None
    cement: Annotated[CementType | None, BeforeValidator(_as_on_the_bag), entry("Cement")] = None

    @property
    def hardening(self) -> Cement:
        return (self.cement or CementType.CP_II).hardens_as


def calculate(given: ConcreteInputs) -> Calculation:
    rules = given.code.rules(given.fck_mpa, aggregate=given.aggregate)
    notes, age, initial = rules.notes, given.age_days or DESIGN_AGE, rules.E_ci
    if age < DESIGN_AGE:
        notes.append(Text("The tensile strengths and the moduli are those at 28 days."))
        if given.cement is None:
            notes.append(Text("The cement is taken to harden as CP II, or class N."))
    values = [
        Value("Design compressive strength", "fcd_mpa", rules.f_cd),
        Value("Mean tensile strength", "fctm_mpa", rules.f_ctm),
        Value("Design tensile strength", "fctd_mpa", rules.f_ctd),
        *([Value("Initial modulus", "eci_mpa", initial)] if initial else []),
        Value("Secant modulus", "ecs_mpa", rules.E_cs),
        Value(
            "Strength at this age",
            "fcj_mpa",
            rules.strength_at(age, given.hardening) if age < DESIGN_AGE else rules.fck,
        ),
    ]
    return Calculation(values, assumptions=notes)


CALCULATOR = Calculator(
    title=label("Concrete's properties"),
    summary=label("Tensile strength, moduli and early strength, under each of three codes."),
    clause="NBR 6118 8.2 · EN 1992-1-1 3.1",
    inputs=ConcreteInputs,
    calculate=calculate,
    example={"fck_mpa": 40, "age_days": 7, "cement": "cp5"},
)
