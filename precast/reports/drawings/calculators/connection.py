"""The drawing of `precast calc connection`."""

from precast.calc.calculator import Calculation
from precast.calc.text import Text
from precast.design.calculators.connection import ConnectionInputs
from precast.reports.drawings.parts_joints import connection_picture
from precast.reports.drawings.picture import Picture


def draw(inputs: ConnectionInputs, calculation: Calculation) -> list[Picture]:
    return [connection_picture(Text("Moment connection"), inputs)]
