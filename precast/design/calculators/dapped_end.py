"""`precast calc dapped-end`"""

from precast.calc.calculator import Calculation, Calculator, Value
from precast.calc.text import label
from precast.calc.units import CM2
from precast.design.calculators._advice import advising
from precast.design.calculators._brackets import BracketMaterials, values_of
from precast.design.parts.bracket import check_detailing
from precast.design.parts.ends import DappedEnd, check_dapped_end
from precast.design.parts.fields import SeatLoad
from precast.design.parts.sheet import Sheet


class DappedEndInputs(DappedEnd, BracketMaterials, SeatLoad):
    pass


@advising
def calculate(given: DappedEndInputs) -> Calculation:
    sheet = Sheet(given)
    needs, hanger = check_dapped_end(sheet, given, given.forces(), given.materials(), given.strut)
    check_detailing(sheet, given, given.cover_mm, given.edge_mm)
    return sheet.calculation(*values_of(needs), Value("Hanger steel", "hanger_mm2", hanger, CM2))


CALCULATOR = Calculator(
    label("Dapped end"),
    label("Tie, stitching, hangers and strut of a beam's dapped end."),
    "NBR 9062 7.4",
    DappedEndInputs,
    calculate,
    {
        "fd_kn": 240, "bearing": "elastomer", "a_mm": 220, "d_mm": 350, "b_mm": 300, "h_mm": 400, "fck_mpa": 40,
        "length_mm": 280, "tie_bars": 4, "tie_bar_mm": 16, "hanger_provided_mm2": 630, "beam_d_mm": 740,
        "hanger_zone_mm": 150,
    },
)  # fmt: skip
