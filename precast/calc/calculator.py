"""A calculator: a few inputs, a few values and their checks, with no database."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from html import escape
from typing import Any, Generic, TypeVar

from precast.calc.checks import Check, Status, status_of
from precast.calc.rules import Step, take_steps, worked
from precast.calc.schema import Schema
from precast.calc.text import ENGLISH, Choice, Text
from precast.calc.units import Quantity, Unit, split_key

Inputs = TypeVar("Inputs", bound=Schema)


@dataclass(frozen=True, slots=True)
class Value:
    """A result in base units. Scripts get it in the unit that its key ends in, and people in `unit` if given."""

    title: str
    key: str
    figure: float | Choice | None
    unit: Unit | None = None

    @property
    def shown(self) -> Quantity | Choice | None:
        if self.figure is None or isinstance(self.figure, Choice):
            return self.figure
        return Quantity(self.figure, self.unit or split_key(self.key)[1])

    def to_json(self) -> float | str | None:
        if self.figure is None or isinstance(self.figure, Choice):
            return self.figure
        return self.figure / split_key(self.key)[1]


@dataclass(frozen=True, slots=True)
class Calculation:
    """`steps` are those worked after the last check; each check carries its own."""

    values: Sequence[Value]
    checks: Sequence[Check] = ()
    assumptions: Sequence[Text] = ()
    steps: Sequence[Step] = ()

    @property
    def status(self) -> Status:
        """Asking only for values claims nothing, so there is nothing to leave unverified."""
        return status_of(self.checks) if self.checks else Status.PASS

    def to_json(self) -> dict[str, Any]:
        return {
            "status": self.status.value,
            "values": {value.key: value.to_json() for value in self.values},
            "checks": [check.to_json() for check in self.checks],
            "assumptions": [str(assumption) for assumption in self.assumptions],
        }

    def _repr_html_(self) -> str:
        """For a notebook: the values, then each check and step with its worked line, then the assumptions."""
        cells = ((escape(str(Text(value.title))), escape(ENGLISH.show(value.shown))) for value in self.values)
        values = "".join(f"<tr><th>{title}</th><td>{figure}</td></tr>" for title, figure in cells)
        lines = [*(step._repr_html_() for step in self.steps), *(escape(str(note)) for note in self.assumptions)]
        checks = "".join(check._repr_html_() for check in self.checks)
        return f"<table>{values}</table>{checks}<ul>{''.join(f'<li>{line}</li>' for line in lines)}</ul>"


@dataclass(frozen=True)
class Calculator(Generic[Inputs]):
    """`example` is a sound set of inputs, which fills the empty form and the help."""

    title: str
    summary: str
    clause: str
    inputs: type[Inputs]
    calculate: Callable[[Inputs], Calculation]
    example: Mapping[str, object]

    def __call__(self, **given: object) -> Calculation:
        return self.work(self.inputs.read(given))

    def work(self, inputs: Inputs) -> Calculation:
        with worked():
            calculation = self.calculate(inputs)
            return replace(calculation, steps=take_steps())
