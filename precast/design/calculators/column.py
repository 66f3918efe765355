"""`precast calc column`"""

from precast.calc.text import label
from precast.design.calculators._members import member_calculator
from precast.design.members.column.description import Column
from precast.design.members.column.design import design_column

CALCULATOR = member_calculator(
    label("Rectangular column"),
    label("Its bars and ties, with second-order effects. End moments of one sign stretch the same face."),
    "NBR 6118:2014 15.8",
    Column,
    design_column,
    {
        "hx_mm": 300, "hy_mm": 140, "height_mm": 2700, "beam_x_mm": 450, "beam_y_mm": 450, "nk_kn": 134,
        "mx_top_knm": 5.6, "mx_bottom_knm": -2.9, "my_top_knm": 4.4, "my_bottom_knm": -2.2, "fck_mpa": 30,
    },
)  # fmt: skip
