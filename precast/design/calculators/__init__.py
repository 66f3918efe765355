"""The calculators. Each is a module of this package that defines `CALCULATOR`, imported only when asked for."""

from importlib import import_module
from pkgutil import iter_modules
from typing import Any

from precast.calc.calculator import Calculator
from precast.calc.errors import BadInput
from precast.calc.text import Text


def calculator_names() -> list[str]:
    return sorted(module.name.replace("_", "-") for module in iter_modules(__path__) if module.name[0] != "_")


def calculator(name: str) -> Calculator[Any]:
    names = calculator_names()
    if name not in names:
        raise BadInput(Text("There is no calculator “{name}”. There are: {names}", name=name, names=names))
    found: Calculator[Any] = import_module(f"{__name__}.{name.replace('-', '_')}").CALCULATOR
    return found
