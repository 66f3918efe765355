"""The drawing of `precast calc clearance`."""

from precast.calc.calculator import Calculation
from precast.design.calculators.clearance import ClearanceInputs
from precast.reports.drawings.parts_others import clearance_picture
from precast.reports.drawings.parts_pens import figure_of
from precast.reports.drawings.picture import Picture


def draw(inputs: ClearanceInputs, calculation: Calculation) -> list[Picture]:
    return [clearance_picture(inputs, figure_of(calculation, "clearance_min_mm"))]
