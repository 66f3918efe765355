"""A calculator's pictures: the module here that has its name defines `draw(inputs, calculation)`."""

from collections.abc import Sequence
from importlib import import_module
from importlib.util import find_spec

from precast.calc.calculator import Calculation
from precast.calc.schema import Schema
from precast.design.calculators._members import member_of
from precast.reports.drawings.members import member_pictures
from precast.reports.drawings.picture import Picture


def calculator_pictures(name: str, inputs: Schema, calculation: Calculation) -> Sequence[Picture]:
    if member := member_of(calculation):
        return member_pictures(member)
    module = f"{__name__}.{name.replace('-', '_')}"
    return import_module(module).draw(inputs, calculation) if find_spec(module) else ()
