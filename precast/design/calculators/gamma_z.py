"""`precast calc gamma-z`"""

from typing import Annotated

from precast.calc.calculator import Calculation, Calculator, Value
from precast.calc.checks import Criterion
from precast.calc.schema import Schema, entry
from precast.calc.text import Text, label
from precast.calc.units import KNM
from precast.codes.nbr9062 import connections
from precast.design.parts.sheet import Sheet

STABILITY = Criterion("Global stability coefficient", "gamma_z", "NBR 9062 5.1.2.12", strict=True)


class GammaZInputs(Schema):
    m1d_knm: Annotated[float, entry("First-order overturning moment", gt=0, le=1e9)]
    delta_md_knm: Annotated[float, entry("Added moment of the vertical loads on the displaced frame", ge=0, le=1e9)]


def calculate(given: GammaZInputs) -> Calculation:
    sheet = Sheet(given)
    gamma_z = connections.gamma_z(given.delta_md_knm * KNM, given.m1d_knm * KNM)
    sheet.check(STABILITY, gamma_z, connections.NON_LINEAR_FROM)
    amplifier = None
    if connections.needs_non_linear_analysis(gamma_z):
        sheet.advise(Text("From γz = 1.30 on, only a rigorous non-linear analysis will do."))
    else:
        amplifier = connections.amplifier(gamma_z)
    return sheet.calculation(
        Value("Global stability coefficient", "gamma_z", gamma_z),
        Value("Amplifier of horizontal actions", "amplifier", amplifier),
    )


CALCULATOR = Calculator(
    label("Global stability, γz"),
    label("How much second-order effects add to a frame's horizontal actions."),
    "NBR 9062 5.1.2.12",
    GammaZInputs,
    calculate,
    {"m1d_knm": 2400, "delta_md_knm": 330},
)
