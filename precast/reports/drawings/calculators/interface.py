"""The drawing of `precast calc interface`."""

from precast.calc.calculator import Calculation
from precast.design.calculators.interface import InterfaceInputs
from precast.reports.drawings.parts_others import interface_picture
from precast.reports.drawings.picture import Picture


def draw(inputs: InterfaceInputs, calculation: Calculation) -> list[Picture]:
    return [interface_picture(inputs, inputs.b_mm, inputs.topping_mm)]
