"""`precast calc contact-joint`"""

from typing import Annotated

from precast.calc.calculator import Calculation, Calculator, Value
from precast.calc.schema import entry
from precast.calc.text import label
from precast.calc.units import KN
from precast.codes.nbr9062.regime import Regime
from precast.design.calculators._advice import advising
from precast.design.parts.contact import Contact, check_contact
from precast.design.parts.fields import MOST_FORCE, Forces, Production
from precast.design.parts.sheet import Materials, Sheet


class ContactInputs(Contact):
    nd_kn: Annotated[float, entry("Vertical design force Nd", gt=0, le=MOST_FORCE)]
    hd_kn: Annotated[float, entry("Horizontal design force Hd", ge=0, le=MOST_FORCE)] = 0
    fck_mpa: Annotated[float | None, entry("fck of the weaker concrete", ge=20, le=90)] = None
    regime: Production = Regime.SITE

    def forces(self) -> Forces:
        return Forces(self.nd_kn * KN, self.hd_kn * KN)


@advising
def calculate(given: ContactInputs) -> Calculation:
    sheet = Sheet(given)
    weaker = Materials(given.fck_mpa, given.regime) if given.fck_mpa else None
    stress = check_contact(sheet, given, given.forces(), weaker)
    return sheet.calculation(Value("Contact stress", "stress_mpa", stress))


CALCULATOR = Calculator(
    label("Dry, mortar or cast joint"),
    label("Contact stress and strength of a joint that has no pad."),
    "NBR 9062 7.2.1",
    ContactInputs,
    calculate,
    {"joint": "mortar", "a_mm": 150, "b_mm": 300, "filling_mpa": 35, "nd_kn": 180, "hd_kn": 12, "fck_mpa": 35},
)
