"""`precast calc stair`"""

from precast.calc.text import label
from precast.design.calculators._members import member_calculator
from precast.design.members.stair import Stair, design_stair

CALCULATOR = member_calculator(
    label("Stair flight"),
    label("The bars of a flight and its landings, simply supported, with its deflection and shear."),
    "NBR 6118:2014 19",
    Stair,
    design_stair,
    {
        "flight_mm": 1560, "width_mm": 900, "waist_mm": 100, "riser_mm": 180, "going_mm": 260,
        "lower_landing_mm": 450, "upper_landing_mm": 900, "fck_mpa": 30,
    },
)  # fmt: skip
