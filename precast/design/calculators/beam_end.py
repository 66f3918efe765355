"""`precast calc beam-end`"""

from precast.calc.calculator import Calculation, Calculator, Value
from precast.calc.text import label
from precast.calc.units import CM2
from precast.codes.nbr6118.steel import design_yield
from precast.codes.nbr9062.regime import Regime
from precast.design.calculators._advice import advising
from precast.design.parts.ends import PlainEnd, check_plain_end
from precast.design.parts.fields import Fyk, Production, SeatLoad
from precast.design.parts.sheet import Sheet


class BeamEndInputs(PlainEnd, SeatLoad):
    fyk_mpa: Fyk = 500
    regime: Production = Regime.SITE


@advising
def calculate(given: BeamEndInputs) -> Calculation:
    sheet = Sheet(given)
    tie, stitching = check_plain_end(sheet, given, given.forces(), design_yield(given.fyk_mpa, given.regime.gamma_s))
    return sheet.calculation(
        Value("Tie steel", "tie_mm2", tie, CM2), Value("Stitching steel, each way", "stitching_mm2", stitching, CM2)
    )


CALCULATOR = Calculator(
    label("Plain end"),
    label("Tie and stitching steel at a beam's end that has no notch."),
    "NBR 9062 7.5",
    BeamEndInputs,
    calculate,
    {"fd_kn": 180, "bearing": "elastomer", "tie_provided_mm2": 490, "horizontal_mm2": 62, "vertical_mm2": 100},
)
