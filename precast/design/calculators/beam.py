"""`precast calc beam`"""

from precast.calc.text import label
from precast.design.calculators._members import member_calculator
from precast.design.members.beam.description import EXAMPLE, Beam
from precast.design.members.beam.design import design_beam

CALCULATOR = member_calculator(
    label("Beam, simple or continuous"),
    label("The bars and stirrups of a rectangular or T beam, from its spans and loads, under each of three codes."),
    "NBR 6118 17 · EN 1992-1-1 6",
    Beam,
    design_beam,
    EXAMPLE,
)
