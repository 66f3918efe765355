"""The drawing of `precast calc contact-joint`."""

from precast.calc.calculator import Calculation
from precast.calc.text import Text
from precast.design.calculators.contact_joint import ContactInputs
from precast.reports.drawings.parts_joints import contact_picture
from precast.reports.drawings.picture import Picture


def draw(inputs: ContactInputs, calculation: Calculation) -> list[Picture]:
    return [contact_picture(Text("Bearing"), inputs, inputs.forces())]
