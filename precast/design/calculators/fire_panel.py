"""`precast calc fire-panel`"""

from typing import Annotated

from precast.calc.calculator import Calculation, Calculator, Value
from precast.calc.schema import Schema, entry
from precast.calc.text import label
from precast.codes.nbr9062.fire import FireAggregate
from precast.design.calculators._advice import advising
from precast.design.parts.fire import check_panel
from precast.design.parts.sheet import Sheet


class FirePanelInputs(Schema):
    rating_min: Annotated[float, entry("Fire rating", ge=1, le=240)]
    aggregate: Annotated[FireAggregate, entry("Aggregate of a panel")]
    thickness_mm: Annotated[float | None, entry("Thickness of the panel", gt=0, le=2000)] = None


@advising
def calculate(given: FirePanelInputs) -> Calculation:
    sheet = Sheet(given)
    least = check_panel(sheet, given.rating_min, given.aggregate, given.thickness_mm)
    return sheet.calculation(Value("Least thickness of a solid panel", "thickness_min_mm", least))


CALCULATOR = Calculator(
    label("Panel in fire"),
    label("The least thickness of a solid panel for a fire rating."),
    "NBR 9062 5.3.1.5",
    FirePanelInputs,
    calculate,
    {"rating_min": 90, "aggregate": "siliceous", "thickness_mm": 120},
)
