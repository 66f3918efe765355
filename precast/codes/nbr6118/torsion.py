"""Torsion on the equivalent tube, alone and with shear (17.5, 17.7)."""

from math import sin, tan
from typing import NamedTuple

from precast.calc.checks import Criterion
from precast.calc.errors import positive
from precast.calc.rules import rule, show_step
from precast.calc.units import (
    CM,
    CM2,
    CM2_PER_M,
    Angle,
    Area,
    AreaPerLength,
    Force,
    Length,
    Moment,
    Quantity,
    Ratio,
    Stress,
)

GREATEST_BAR_SPACING = 350
GREATEST_YIELD_FOR_LEAST_STEEL = 500

TORSION_STRUTS = Criterion("Struts under torsion and shear", "torsion_struts", "NBR 6118 17.7.2.2")
TORSION_BARS = Criterion("Bars along each side for torsion", "torsion_bars", "NBR 6118 17.5.1.6", CM2_PER_M)


class Tube(NamedTuple):
    """Its wall's thickness, and the sides of the wall's middle line."""

    wall: float
    width: float
    depth: float

    @property
    def area(self) -> float:
        return self.width * self.depth

    @property
    def perimeter(self) -> float:
        return 2 * (self.width + self.depth)


def equivalent_tube(b: float, h: float, c_1: float) -> Tube:
    """The thickest wall allowed in a rectangle whose corner bars lie `c_1` from its faces."""
    positive(core=min(b, h) - 2 * c_1)
    wall = b * h / (2 * (b + h))
    inset = max(wall, 2 * c_1)
    tube = Tube(min(wall, min(b, h) - 2 * c_1), b - inset, h - inset)
    sides = {"b": Quantity(b, CM), "h": Quantity(h, CM), "c_1": Quantity(c_1, CM)}
    show_step("Wall of the equivalent tube", "NBR 6118 17.5.1.4", "h_e", Quantity(tube.wall, CM), **sides)
    show_step("Area inside the wall's middle line", "NBR 6118 17.5.1.4", "A_e", Quantity(tube.area, CM2))
    return tube


@rule("Torque that crushes the struts", "NBR 6118 17.5.1.5", "T_Rd2")
def strut_torque(f_ck: Stress, f_cd: Stress, A_e: Area, h_e: Length, theta: Angle, k: Ratio = 0.5) -> Moment:
    return k * (1 - f_ck / 250) * f_cd * A_e * h_e * sin(2 * theta)


@rule("Struts under torsion and shear", "NBR 6118 17.7.2.2", "eta")
def strut_effort(V_Sd: Force, V_Rd2: Force, T_Sd: Moment, T_Rd2: Moment) -> Ratio:
    return V_Sd / V_Rd2 + T_Sd / T_Rd2


@rule("Stirrups for torsion, in each wall", "NBR 6118 17.5.1.6", "a_90")
def torsion_stirrups(T_Sd: Moment, A_e: Area, f_ywd: Stress, theta: Angle) -> AreaPerLength:
    return T_Sd * tan(theta) / (2 * A_e * f_ywd)


@rule("Bars for torsion, along the perimeter", "NBR 6118 17.5.1.6", "a_sl")
def torsion_bars(T_Sd: Moment, A_e: Area, f_ywd: Stress, theta: Angle) -> AreaPerLength:
    return T_Sd / (2 * A_e * f_ywd * tan(theta))


@rule("Least bars for torsion, along the perimeter", "NBR 6118 17.5.1.2", "a_sl_min")
def least_torsion_bars(f_ctm: Stress, f_ywk: Stress, h_e: Length) -> AreaPerLength:
    return 0.2 * f_ctm / min(f_ywk, GREATEST_YIELD_FOR_LEAST_STEEL) * h_e
