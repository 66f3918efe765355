"""`precast calc clearance`"""

from typing import Annotated

from precast.calc.calculator import Calculation, Calculator, Value
from precast.calc.checks import Phase
from precast.calc.schema import entry
from precast.calc.text import label
from precast.design.calculators._advice import advising
from precast.design.parts.clearance import Clearance, check_clearance
from precast.design.parts.sheet import Sheet


class ClearanceInputs(Clearance):
    fabrication_mm: Annotated[float, entry("Fabrication tolerance", ge=0, le=500)]


@advising
def calculate(given: ClearanceInputs) -> Calculation:
    sheet = Sheet(given, phase=Phase.ERECTION)
    least = check_clearance(sheet, given, given.fabrication_mm)
    return sheet.calculation(Value("Least clearance", "clearance_min_mm", least))


CALCULATOR = Calculator(
    label("Clearance"),
    label("The gap that takes up fabrication, setting-out and volume change."),
    "NBR 9062 3.1, 3.15",
    ClearanceInputs,
    calculate,
    {"clearance_mm": 25, "fabrication_mm": 15, "setting_out_mm": 10, "movement_mm": 2},
)
