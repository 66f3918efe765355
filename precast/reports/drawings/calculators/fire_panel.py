"""The drawing of `precast calc fire-panel`."""

from precast.calc.calculator import Calculation
from precast.design.calculators.fire_panel import FirePanelInputs
from precast.reports.drawings.parts_others import fire_panel_picture
from precast.reports.drawings.parts_pens import figure_of
from precast.reports.drawings.picture import Picture


def draw(inputs: FirePanelInputs, calculation: Calculation) -> list[Picture]:
    return [fire_panel_picture(inputs.rating_min, inputs.thickness_mm or figure_of(calculation, "thickness_min_mm"))]
