import inspect
from importlib import import_module
from pkgutil import walk_packages

import pytest

import precast.codes
import precast.design
import precast.mechanics
from precast.calc.formula import spell
from precast.calc.rules import RULES, units_of
from precast.calc.text import ENGLISH
from precast.design.calculators import calculator, calculator_names

for package in (precast.codes, precast.mechanics, precast.design):
    for module in walk_packages(package.__path__, f"{package.__name__}."):
        import_module(module.name)


def test_every_rule_prints_its_formula_and_knows_its_units():
    formulas = [source.formula for source in RULES if source.formula]
    assert formulas
    for formula in formulas:
        assert spell(formula, ENGLISH)
        assert units_of(formula).keys() == {*inspect.signature(formula).parameters, "return"}, formula.__name__


@pytest.mark.parametrize("name", calculator_names())
def test_a_calculators_example_passes_and_shows_its_work(name):
    found = calculator(name)
    calculation = found(**found.example)
    steps = [*calculation.steps, *(step for check in calculation.checks for step in check.steps)]
    assert calculation.status == "pass"
    assert steps
    assert all(" = " in step.markup() for step in steps)
