"""How a concrete's strength grows, and its modulus under each code."""

from contextlib import suppress

from precast.calc.calculator import Calculation
from precast.calc.errors import OutOfRange
from precast.calc.text import Text
from precast.calc.units import GPA, Quantity
from precast.codes.editions import Code
from precast.design.calculators.concrete import DESIGN_AGE, ConcreteInputs
from precast.reports.drawings.charts import Axis, Bar, Series, bar_chart, line_chart
from precast.reports.drawings.picture import Picture
from precast.reports.style import ACCENT, FAINT


def draw(given: ConcreteInputs, calculation: Calculation) -> list[Picture]:
    rules, age = given.code.rules(given.fck_mpa), min(given.age_days or DESIGN_AGE, DESIGN_AGE)
    growth, moduli = [], []
    for day in sorted({age, *range(1, DESIGN_AGE + 1)}):
        with suppress(OutOfRange):
            growth.append((day, rules.strength_at(day, given.hardening)))
    for code in Code:
        with suppress(OutOfRange):
            modulus = code.rules(given.fck_mpa, aggregate=given.aggregate).E_cs
            moduli.append(Bar(code, modulus, ACCENT if code is given.code else FAINT, Quantity(modulus, GPA)))
    series = [Series(growth), Series([point for point in growth if point[0] == age], line=False)]
    days = Axis(Text("Age (days)"), ticks=range(0, DESIGN_AGE + 1, 7))
    return [
        line_chart(Text("Strength with age"), series, days, Axis("MPa", holds=[0]), size=(240, 100)),
        bar_chart(Text("Secant modulus"), moduli, width=90),
    ]
