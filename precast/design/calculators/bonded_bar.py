"""`precast calc bonded-bar`"""

from precast.calc.calculator import Calculation, Calculator, Value
from precast.calc.text import label
from precast.calc.units import CM
from precast.codes.nbr6118.steel import design_yield
from precast.codes.nbr9062 import bonded_bars
from precast.codes.nbr9062.regime import Regime
from precast.design.calculators._advice import advising
from precast.design.parts.bonded_bar import BondedBar, check_bonded_bar
from precast.design.parts.fields import Fyk, Production
from precast.design.parts.sheet import Sheet


class BondedBarInputs(BondedBar):
    fyk_mpa: Fyk = 500
    regime: Production = Regime.SITE


@advising
def calculate(given: BondedBarInputs) -> Calculation:
    sheet, f_yd = Sheet(given), design_yield(given.fyk_mpa, given.regime.gamma_s)
    factor, resistance = check_bonded_bar(sheet, given, f_yd)
    return sheet.calculation(
        Value("Factor for near edges and bars", "factor", factor),
        Value("Greatest stress in the bar", "stress_limit_mpa", factor * f_yd),
        Value("Resistance of the bonded bar", "rd_kn", resistance),
        Value("Least depth of the bonded bar", "depth_min_mm", bonded_bars.SHALLOWEST * given.bar_mm, CM),
        Value("Greatest depth of the bonded bar", "depth_max_mm", bonded_bars.DEEPEST * given.bar_mm, CM),
    )


CALCULATOR = Calculator(
    label("Bonded bar"),
    label("Depth, hole and resistance of a bar bonded with resin."),
    "NBR 9062 7.2.2.4",
    BondedBarInputs,
    calculate,
    {"bar_mm": 16, "depth_mm": 200, "hole_mm": 20, "edges_mm": [100], "spacings_mm": [160], "fd_kn": 45},
)
