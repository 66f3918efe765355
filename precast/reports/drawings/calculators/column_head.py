"""The drawing of `precast calc column-head`."""

from precast.calc.calculator import Calculation
from precast.design.calculators.column_head import ColumnHeadInputs
from precast.reports.drawings.parts_seats import head_picture
from precast.reports.drawings.picture import Picture


def draw(inputs: ColumnHeadInputs, calculation: Calculation) -> list[Picture]:
    return [head_picture(inputs, inputs.h_mm, inputs.b_mm, inputs.a0_mm, inputs.forces())]
