"""`precast calc slab`"""

from precast.calc.text import label
from precast.design.calculators._members import member_calculator
from precast.design.members.slab.description import Slab
from precast.design.members.slab.design import design_slab

CALCULATOR = member_calculator(
    label("Solid slab"),
    label("The bars of a one-way or two-way slab on any edges, with its reactions, deflection and shear."),
    "NBR 6118:2014 19",
    Slab,
    design_slab,
    {
        "clear_x_mm": 3400, "clear_y_mm": 4760, "h_mm": 120, "finishes_kn_per_m2": 1, "live_kn_per_m2": 1.5,
        "fck_mpa": 30, "north": {"support": "fixed"},
    },
)  # fmt: skip
