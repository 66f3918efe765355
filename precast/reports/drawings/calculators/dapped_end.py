"""The drawing of `precast calc dapped-end`."""

from precast.calc.calculator import Calculation
from precast.calc.text import Text
from precast.design.calculators.dapped_end import DappedEndInputs
from precast.reports.drawings.parts_seats import dapped_picture
from precast.reports.drawings.picture import Picture


def draw(inputs: DappedEndInputs, calculation: Calculation) -> list[Picture]:
    return [dapped_picture(Text("Dapped end"), inputs, None, inputs.forces())]
