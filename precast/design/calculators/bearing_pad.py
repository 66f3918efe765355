"""`precast calc bearing-pad`"""

from typing import Annotated

from precast.calc.calculator import Calculation, Calculator, Value
from precast.calc.schema import Schema, entry
from precast.calc.text import Text, label
from precast.calc.units import KN
from precast.design.calculators._advice import advising
from precast.design.parts.fields import MOST_FORCE
from precast.design.parts.pad import Movements, Pad, PadLoads, check_build, check_pad
from precast.design.parts.sheet import Sheet


class _Reactions(Schema):
    ng_kn: Annotated[float, entry("Permanent load Ng", ge=0.001, le=MOST_FORCE)]
    nq_kn: Annotated[float, entry("Variable load Nq", ge=0, le=MOST_FORCE)]


class PadInputs(Movements, _Reactions, Pad):
    pass


@advising
def calculate(given: PadInputs) -> Calculation:
    sheet = Sheet(given)
    forces = ((force or 0) * KN for force in (given.ng_kn, given.nq_kn, given.hg_kn, given.hq_kn))
    movements = (figure or 0 for figure in (given.displacement_mm, given.theta_g_rad, given.theta_q_rad))
    rotation_known = given.theta_g_rad is not None or given.theta_q_rad is not None
    if not rotation_known:
        sheet.assume(
            Text("No rotation is given: edge lift-off is not checked, and the shear stress has no part from it.")
        )
    found = check_pad(sheet, given, PadLoads(*forces, *movements), rotation_known)
    check_build(sheet, given)
    return sheet.calculation(
        Value("Shape factor", "shape_factor", given.shape_factor),
        Value("Mean pressure", "pressure_mpa", found.pressure),
        Value("Horizontal displacement", "ah_mm", found.a_h),
        Value("Shear stress in the elastomer", "tau_mpa", found.tau),
    )


CALCULATOR = Calculator(
    label("Elastomeric pad"),
    label("Pressure, strain, sliding, edge lift-off and shear of a plain or laminated pad."),
    "NBR 9062 7.2.1.6",
    PadInputs,
    calculate,
    {
        "a_mm": 150,
        "b_mm": 250,
        "layer_mm": 10,
        "shore": "60",
        "ng_kn": 110,
        "nq_kn": 50,
        "displacement_mm": 2,
        "theta_g_rad": 0.003,
        "theta_q_rad": 0.001,
    },
)
