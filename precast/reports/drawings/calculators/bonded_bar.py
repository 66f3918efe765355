"""The drawing of `precast calc bonded-bar`."""

from precast.calc.calculator import Calculation
from precast.calc.text import Text
from precast.design.calculators.bonded_bar import BondedBarInputs
from precast.reports.drawings.parts_others import bonded_bar_picture
from precast.reports.drawings.picture import Picture


def draw(inputs: BondedBarInputs, calculation: Calculation) -> list[Picture]:
    return [bonded_bar_picture(Text("Bonded bar"), inputs)]
