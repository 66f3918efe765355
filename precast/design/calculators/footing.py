"""`precast calc footing`"""

from precast.calc.text import label
from precast.design.calculators._members import member_calculator
from precast.design.members.footing import Footing, design_footing

CALCULATOR = member_calculator(
    label("Pad footing"),
    label("The size and the bars of a footing under a centred or eccentric load."),
    "NBR 6118:2014 22.6",
    Footing,
    design_footing,
    {"column_x_mm": 300, "column_y_mm": 140, "nk_kn": 212, "mx_knm": 12, "allowable_kpa": 200, "fck_mpa": 30},
)
