"""The stirrups that a shear needs, under any code."""

from typing import Annotated

from precast.calc.calculator import Calculation, Calculator, Value
from precast.calc.schema import Schema, entry
from precast.calc.text import Text, label
from precast.calc.units import CM, CM2_PER_M, DEG, KN
from precast.codes.editions import Code, Truss
from precast.codes.nbr6118.shear import STRUTS
from precast.design.calculators._codes import EffectiveDepth, Fck, Fyk, WebWidth, WhichCode
from precast.design.members.judging import Judge


class ShearInputs(Schema):
    code: WhichCode = Code.NBR6118_2014
    b_mm: WebWidth
    d_mm: EffectiveDepth
    fck_mpa: Fck
    vd_kn: Annotated[float, entry("Design shear", ge=0, le=1e7)]
    fyk_mpa: Fyk = 500
    theta_deg: Annotated[float, entry("Angle of the struts", gt=0, lt=90)] = 45
    model_ii: Annotated[bool, entry("Model II of NBR 6118, even at 45°")] = False

    def truss(self, V_d: float) -> Truss:
        rules = self.code.rules(self.fck_mpa, self.fyk_mpa)
        return rules.truss(self.b_mm, self.d_mm, V_d, self.theta_deg * DEG, model_ii=self.model_ii)


def calculate(given: ShearInputs) -> Calculation:
    rules, truss = given.code.rules(given.fck_mpa, given.fyk_mpa), given.truss(given.vd_kn * KN)
    judge = Judge(rules)
    judge.compare(STRUTS, given.vd_kn * KN, truss.strut_limit)
    values = [
        Value("Shear that crushes the struts", "vrd_max_kn", truss.strut_limit),
        Value("Concrete's share of the shear", "vc_kn", truss.concrete_share),
        Value("Stirrups needed", "asw_mm2_per_m", truss.stirrups, CM2_PER_M),
        Value("Least amount of stirrups", "asw_min_mm2_per_m", truss.least_stirrups, CM2_PER_M),
        Value("Greatest spacing of stirrups", "s_max_mm", truss.spacing, CM),
        Value("Shift of the moment diagram", "al_mm", truss.shift, CM),
    ]
    return Calculation(
        values, judge.checks, [*rules.notes, Text("The stirrups are upright, and there is no axial force.")]
    )


CALCULATOR = Calculator(
    title=label("Stirrups for shear"),
    summary=label(
        "The struts' limit and the stirrups of a beam, at any angle of the struts, under each of three codes."
    ),
    clause="NBR 6118 17.4 · EN 1992-1-1 6.2",
    inputs=ShearInputs,
    calculate=calculate,
    example={"b_mm": 200, "d_mm": 455, "fck_mpa": 30, "vd_kn": 180},
)
