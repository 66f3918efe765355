"""The drawing of `precast calc gamma-z`."""

from precast.calc.calculator import Calculation
from precast.calc.units import KNM
from precast.design.calculators.gamma_z import GammaZInputs
from precast.reports.drawings.parts_joints import sway_picture
from precast.reports.drawings.picture import Picture


def draw(inputs: GammaZInputs, calculation: Calculation) -> list[Picture]:
    return [sway_picture(inputs.m1d_knm * KNM, inputs.delta_md_knm * KNM)]
