"""`precast calc interface`"""

from typing import Annotated

from precast.calc.calculator import Calculation, Calculator, Value
from precast.calc.schema import Schema, entry
from precast.calc.text import label
from precast.calc.units import CM, KN, M
from precast.design.calculators._advice import advising
from precast.design.parts.fields import LONGEST, MOST_FORCE, StatedMaterials
from precast.design.parts.interface import InterfaceDesign, check_interface, check_topping
from precast.design.parts.sheet import Sheet


class _Shear(Schema):
    fmd_kn: Annotated[float, entry("Design force in the topping, Fmd", ge=0, le=MOST_FORCE)]
    av_mm: Annotated[float, entry("From zero to greatest moment, av", M, ge=10, le=100_000)]
    b_mm: Annotated[float, entry("Width of the interface", CM, ge=10, le=LONGEST)]


class InterfaceInputs(InterfaceDesign, StatedMaterials, _Shear):
    fck_mpa: Annotated[float, entry("fck of the weaker concrete", ge=20, le=90)]
    topping_mm: Annotated[float | None, entry("Nominal thickness of the topping", CM, gt=0, le=2000)] = None
    wide: Annotated[bool, entry("A slab or a wide flange, which may go without steel")] = True


@advising
def calculate(given: InterfaceInputs) -> Calculation:
    sheet = Sheet(given)
    found = check_interface(sheet, given, given.fmd_kn * KN, given.av_mm, given.b_mm, given.materials(), given.wide)
    check_topping(sheet, given, given.topping_mm)
    return sheet.calculation(
        Value("Shear stress at the interface", "tau_sd_mpa", found.stress),
        Value("Shear strength of the interface", "tau_rd_mpa", found.strength),
        Value("Ratio of steel across the interface", "rho_percent", found.rho),
    )


CALCULATOR = Calculator(
    label("Interface with the topping"),
    label("Shear between a piece and the concrete cast on it."),
    "NBR 9062 6.3",
    InterfaceInputs,
    calculate,
    {"fmd_kn": 900, "av_mm": 3750, "b_mm": 300, "fck_mpa": 30, "as_mm2": 157, "s_mm": 150, "topping_mm": 60},
)
