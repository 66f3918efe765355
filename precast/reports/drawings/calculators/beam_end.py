"""The drawing of `precast calc beam-end`."""

from precast.calc.calculator import Calculation
from precast.calc.text import Text
from precast.design.calculators.beam_end import BeamEndInputs
from precast.reports.drawings.parts_seats import plain_end_picture
from precast.reports.drawings.picture import Picture


def draw(inputs: BeamEndInputs, calculation: Calculation) -> list[Picture]:
    return [plain_end_picture(Text("Plain end"), inputs, inputs.forces())]
