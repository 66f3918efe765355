"""What designing a member yields: its bars, its bill, and the checks that they pass."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from html import escape
from typing import Any, NamedTuple

from precast.calc.calculator import Calculation, Value
from precast.calc.checks import Check, Status, status_of
from precast.calc.schema import Schema
from precast.calc.text import ENGLISH, Text
from precast.calc.units import CM, M2, M3, M
from precast.codes.nbr6118.steel import DENSITY_KG_PER_M3, bar_area
from precast.design.mark import Kind, Mark

EDITION = "NBR 6118:2014"
STOCK_LENGTH = 12 * M


class Rebar(NamedTuple):
    """A line of the bar schedule: so many bars, bent alike into straight `legs`."""

    role: Text
    number: int
    diameter: float
    legs: tuple[float, ...]
    spacing: float | None = None

    @property
    def length(self) -> float:
        return sum(self.legs)

    @property
    def mass(self) -> float:
        """Of them all, in kilograms."""
        return self.number * self.length * bar_area(self.diameter) / M3 * DENSITY_KG_PER_M3

    @property
    def callout(self) -> Text:
        """As a drawing names them."""
        if self.spacing is None:
            return Text("{number} Ø{size}", number=self.number, size=self.diameter)
        return Text("{number} Ø{size} at {spacing}", number=self.number, size=self.diameter, spacing=self.spacing / CM)

    def to_json(self) -> dict[str, Any]:
        return {
            "role": str(self.role),
            "count": self.number,
            "diameter_mm": self.diameter,
            "spacing_mm": self.spacing,
            "length_mm": self.length,
            "mass_kg": self.mass,
        }


class Bill(NamedTuple):
    """Net quantities, with no allowance for waste. `steel` is in kilograms, by diameter."""

    steel: Mapping[float, float]
    concrete: float
    formwork: float

    @classmethod
    def of(cls, members: Iterable["Member"]) -> "Bill":
        steel: dict[float, float] = defaultdict(float)
        concrete = formwork = 0.0
        for member in members:
            concrete, formwork = concrete + member.concrete, formwork + member.formwork
            for bar in member.bars:
                steel[bar.diameter] += bar.mass
        return cls(dict(sorted(steel.items())), concrete, formwork)

    @property
    def steel_mass(self) -> float:
        return sum(self.steel.values())

    def to_json(self) -> dict[str, Any]:
        return {
            "steel_kg": self.steel_mass,
            "steel": [{"diameter_mm": size, "mass_kg": mass} for size, mass in self.steel.items()],
            "concrete_m3": self.concrete / M3,
            "formwork_m2": self.formwork / M2,
        }


@dataclass(frozen=True, kw_only=True)
class Member:
    """Each kind adds what its drawing needs. `as_mark` holds the fields of the mark that it would be, if precast."""

    name: str
    kind: Kind
    given: Schema
    bars: Sequence[Rebar]
    concrete: float
    formwork: float
    values: Sequence[Value]
    checks: Sequence[Check]
    as_mark: Mapping[str, object]
    assumptions: Sequence[Text] = ()
    edition: str = EDITION

    @property
    def status(self) -> Status:
        return status_of(self.checks)

    @property
    def bill(self) -> Bill:
        return Bill.of([self])

    @property
    def effort(self) -> float | None:
        """The greatest utilisation, detailing rules that are met apart."""
        return max((check.effort for check in self.checks if check.effort is not None), default=None)

    def to_mark(self, **more: object) -> Mark:
        """`more` adds or replaces fields of the mark, such as its name or its release strength."""
        return Mark.read({"name": self.name, "kind": self.kind, **self.as_mark, **more})

    def heavier_bars(self) -> Iterable[Mapping[str, object]]:
        """Fields of its mark with more steel, the lightest first, in case a mark's own checks ask for it."""
        return ()

    def to_json(self) -> dict[str, Any]:
        return {
            "name": self.name,
            "kind": self.kind.value,
            "edition": self.edition,
            **Calculation(self.values, self.checks, self.assumptions).to_json(),
            "status": self.status.value,
            "bars": [bar.to_json() for bar in self.bars],
            "bill": self.bill.to_json(),
        }

    def __repr__(self) -> str:
        return f"<{self.kind.label} {self.name}: {self.status.label}>"

    def _repr_html_(self) -> str:
        facts: list[tuple[Text, object]] = [(Text(value.title), value.shown) for value in self.values]
        facts += [(bar.role, [bar.callout, f"{bar.length / M:.2f} m"]) for bar in self.bars]
        heading = escape(f"{self.kind.label} {self.name}: {self.status.label} ({self.edition})")
        checks = "".join(check._repr_html_() for check in self.checks)
        return f"<h3>{heading}</h3>{html_table(facts)}{html_list(self.assumptions)}{checks}"


def html_list(notes: Iterable[Text]) -> str:
    return f"<ul>{''.join(f'<li>{escape(str(note))}</li>' for note in notes)}</ul>"


def html_table(rows: Iterable[Sequence[object]]) -> str:
    """For a notebook."""
    lines = ("".join(f"<td>{escape(ENGLISH.show(cell))}</td>" for cell in row) for row in rows)
    return f"<table>{''.join(f'<tr>{line}</tr>' for line in lines)}</table>"
