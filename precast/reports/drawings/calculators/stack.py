"""The drawing of `precast calc stack`."""

from precast.calc.calculator import Calculation
from precast.design.calculators.stack import StackInputs
from precast.reports.drawings.parts_others import stack_picture
from precast.reports.drawings.picture import Picture


def draw(inputs: StackInputs, calculation: Calculation) -> list[Picture]:
    return [stack_picture(inputs, inputs.width_mm or inputs.contact_mm, inputs.height_mm)]
