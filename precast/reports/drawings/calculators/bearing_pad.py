"""The drawing of `precast calc bearing-pad`."""

from precast.calc.calculator import Calculation
from precast.calc.text import Text
from precast.design.calculators.bearing_pad import PadInputs
from precast.reports.drawings.parts_joints import pad_picture
from precast.reports.drawings.picture import Picture


def draw(inputs: PadInputs, calculation: Calculation) -> list[Picture]:
    return [pad_picture(Text("Elastomeric pad"), inputs)]
