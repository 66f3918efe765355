"""A rule is written once, and yields both its number and its worked line."""

import inspect
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, replace
from functools import cache, wraps
from html import escape
from math import isfinite
from typing import ParamSpec, get_type_hints

from precast.calc import formula
from precast.calc.errors import OutOfRange
from precast.calc.text import ENGLISH, Text, Voice
from precast.calc.units import Quantity, Unit

P = ParamSpec("P")


@dataclass(frozen=True, slots=True)
class Source:
    """Where a figure comes from. `ours` marks a method that we chose because the standard gives none."""

    title: str
    clause: str
    symbol: str
    ours: bool = False
    formula: Callable[..., float] | None = None


@dataclass(frozen=True, slots=True)
class Step:
    """One line of a calculation."""

    source: Source
    inputs: Mapping[str, object]
    result: Quantity

    def markup(self, voice: Voice = ENGLISH) -> str:
        """Symbols, then values, then the result; a table or a solver has its inputs in place of a formula."""
        name, result = formula.symbol(self.source.symbol, voice), voice.show(self.result)
        if function := self.source.formula:
            values = {key: value for key, value in self.inputs.items() if isinstance(value, Quantity)}
            sides = [name, formula.spell(function, voice), formula.spell(function, voice, values), result]
            return " = ".join(dict.fromkeys(sides))
        given = "; ".join(_given(key, value, voice) for key, value in self.inputs.items() if value is not None)
        return f"{name} = {result}" + (f" ({given})" if given else "")

    def _repr_html_(self) -> str:
        return f"{escape(str(Text(self.source.title)))}: {self.markup()} <small>[{self.source.clause}]</small>"


RULES: list[Source] = []
_steps: ContextVar[list[Step] | None] = ContextVar("steps", default=None)


@contextmanager
def worked(enabled: bool = True) -> Iterator[None]:
    """Inside this block each check carries the steps that led to it. `worked(False)` keeps a search off the report."""
    token = _steps.set([] if enabled else None)
    try:
        yield
    finally:
        _steps.reset(token)


@contextmanager
def recited(clauses: Mapping[str, str]) -> Iterator[None]:
    """For rules that two standards share: the steps worked in this block cite the other's `clauses` for their own."""
    steps = _steps.get()
    start = len(steps or ())
    yield
    if steps and clauses:
        for index, step in enumerate(steps[start:], start):
            if clause := clauses.get(step.source.clause):
                steps[index] = replace(step, source=replace(step.source, clause=clause))


def is_worked() -> bool:
    return _steps.get() is not None


def take_steps() -> tuple[Step, ...]:
    """The steps worked since the last call, each once."""
    steps = _steps.get()
    if not steps:
        return ()
    taken = tuple(step for index, step in enumerate(steps) if step not in steps[:index])
    steps.clear()
    return taken


def show_step(title: str, clause: str, symbol: str, result: Quantity, **inputs: object) -> None:
    """Puts on the report a figure that a solver found."""
    if (steps := _steps.get()) is not None:
        steps.append(Step(Source(title, clause, symbol), inputs, result))


def rule(
    title: str, clause: str, symbol: str, *, ours: bool = False
) -> Callable[[Callable[P, float]], Callable[P, float]]:
    """For guards and then one `return` over parameters annotated with their units. The source is the printed line."""
    return lambda function: _recorded(function, Source(title, clause, symbol, ours, function))


def table(
    title: str, clause: str, symbol: str, *, ours: bool = False
) -> Callable[[Callable[P, float]], Callable[P, float]]:
    """For a figure that is looked up or solved for: its line shows the inputs and the result."""
    return lambda function: _recorded(function, Source(title, clause, symbol, ours))


@cache
def units_of(function: Callable[..., float]) -> dict[str, Unit]:
    hints = get_type_hints(function, include_extras=True)
    return {
        name: unit
        for name, hint in hints.items()
        for member in (hint, *getattr(hint, "__args__", ()))
        for unit in getattr(member, "__metadata__", ())
        if isinstance(unit, Unit)
    }


@cache
def _defaults(function: Callable[..., float]) -> dict[str, object]:
    """Of every parameter, in order."""
    return {name: parameter.default for name, parameter in inspect.signature(function).parameters.items()}


def _recorded(function: Callable[P, float], source: Source) -> Callable[P, float]:
    RULES.append(source)

    @wraps(function)
    def run(*args: P.args, **kwargs: P.kwargs) -> float:
        value = function(*args, **kwargs)
        if not isfinite(value):
            raise OutOfRange(Text("{figure} has no value for these inputs", figure=Text(source.title)))
        if (steps := _steps.get()) is not None:
            defaults, units = _defaults(function), units_of(function)
            given = defaults | dict(zip(defaults, args, strict=False)) | kwargs
            inputs = {
                name: Quantity(figure, units[name]) if name in units and isinstance(figure, int | float) else figure
                for name, figure in given.items()
            }
            steps.append(Step(source, inputs, Quantity(value, units["return"])))
        return value

    return run


def _given(name: str, value: object, voice: Voice) -> str:
    shown = escape(voice.show(value))
    return f"{formula.symbol(name, voice)} = {shown}" if isinstance(value, Quantity | int | float) else shown
