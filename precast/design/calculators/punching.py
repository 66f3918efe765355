"""`precast calc punching`"""

from precast.calc.calculator import Calculator
from precast.calc.text import label
from precast.design.members.punching import Punching, design_punching

CALCULATOR = Calculator(
    label("Punching"),
    label("A slab round an inner, edge or corner column, and the shear steel that it needs."),
    "NBR 6118:2014 19.5",
    Punching,
    design_punching,
    {
        "cx_mm": 400, "cy_mm": 300, "h_mm": 200, "d_mm": 160, "asx_mm2_per_m": 1300, "asy_mm2_per_m": 1300,
        "fd_kn": 480, "mdx_knm": 30, "fck_mpa": 30,
    },
)  # fmt: skip
