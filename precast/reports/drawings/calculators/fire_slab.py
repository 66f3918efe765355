"""The drawing of `precast calc fire-slab`."""

from precast.calc.calculator import Calculation
from precast.design.calculators.fire_slab import FireSlabInputs
from precast.reports.drawings.parts_others import fire_slab_picture
from precast.reports.drawings.parts_pens import figure_of
from precast.reports.drawings.picture import Picture


def draw(inputs: FireSlabInputs, calculation: Calculation) -> list[Picture]:
    return [
        fire_slab_picture(inputs.rating_min, inputs.depth_mm, inputs.axis_mm or figure_of(calculation, "axis_min_mm"))
    ]
