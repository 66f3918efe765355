"""`precast calc corbel`"""

from precast.calc.calculator import Calculation, Calculator, Value
from precast.calc.text import label
from precast.calc.units import CM2
from precast.design.calculators._advice import advising
from precast.design.calculators._brackets import BracketMaterials, values_of
from precast.design.parts.corbel import CorbelDesign, check_corbel, check_corbel_details, hanger_for
from precast.design.parts.fields import SeatLoad
from precast.design.parts.sheet import Sheet


class CorbelInputs(CorbelDesign, BracketMaterials, SeatLoad):
    pass


@advising
def calculate(given: CorbelInputs) -> Calculation:
    sheet, forces, materials = Sheet(given), given.forces(), given.materials()
    values = values_of(check_corbel(sheet, given, forces, materials, given.strut))
    check_corbel_details(sheet, given, given.cover_mm, given.edge_mm)
    if given.indirect:
        values.append(Value("Hanger steel", "hanger_mm2", hanger_for(forces, materials), CM2))
    return sheet.calculation(*values)


CALCULATOR = Calculator(
    label("Corbel"),
    label("Tie, stitching and strut of a corbel, and its detailing where the bars are given."),
    "NBR 9062 7.3",
    CorbelInputs,
    calculate,
    {
        "fd_kn": 320, "bearing": "elastomer", "a_mm": 200, "d_mm": 350, "b_mm": 300, "h_mm": 400, "fck_mpa": 40,
        "length_mm": 350, "outer_h_mm": 250, "tie_bars": 4, "tie_bar_mm": 16, "anchorage": "welded_bar", "edge_mm": 75,
        "cover_mm": 30, "stitching_bar_mm": 8, "stitching_spacing_mm": 80,
    },
)  # fmt: skip
