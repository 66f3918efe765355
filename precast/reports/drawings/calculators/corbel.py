"""The drawing of `precast calc corbel`."""

from precast.calc.calculator import Calculation
from precast.calc.text import Text
from precast.design.calculators.corbel import CorbelInputs
from precast.reports.drawings.parts_seats import corbel_picture
from precast.reports.drawings.picture import Picture


def draw(inputs: CorbelInputs, calculation: Calculation) -> list[Picture]:
    return [corbel_picture(Text("Corbel"), inputs, inputs.forces())]
