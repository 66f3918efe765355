"""A check compares a demand with a limit. Its status is derived, so nobody can simply declare a pass."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cache
from html import escape
from math import isfinite
from typing import Any, NamedTuple

from precast.calc.rules import Step, take_steps
from precast.calc.text import ENGLISH, Choice, Text, label
from precast.calc.units import ONE, Quantity, Unit

ROUNDING = 1e-9


class Status(Choice):
    PASS = "pass", label("Passes")
    UNVERIFIED = "unverified", label("Unverified")
    FAIL = "fail", label("Fails")


class Phase(Choice):
    DEMOULDING = "demoulding", label("Demoulding")
    STORAGE = "storage", label("Storage")
    TRANSPORT = "transport", label("Transport")
    ERECTION = "erection", label("Erection")
    CONSTRUCTION = "construction", label("Construction")
    SERVICE = "service", label("Service")


@dataclass(frozen=True, slots=True)
class Criterion:
    """What a standard requires. For a least value, the demand is what is required and the limit what is given.

    A `detailing` rule, such as cover or a spacing, is met exactly by design, and does not show how hard it works.
    """

    title: str
    id: str
    clause: str
    unit: Unit = ONE
    strict: bool = False
    detailing: bool = False

    def compare(self, phase: Phase, demand: float, limit: float, where: Text | None = None) -> "Check":
        return Check(self, phase, demand, limit, (), where, take_steps())

    def require(self, phase: Phase, met: bool, where: Text | None = None) -> "Check":
        """For a requirement with no figure: it is met or it is not."""
        return self.compare(phase, 0 if met else 1, 0, where)

    def unverified(self, phase: Phase, *missing: str, where: Text | None = None) -> "Check":
        """`missing` names the inputs that are lacking, by their keys; with none, it is a method that is lacking."""
        return Check(self, phase, None, None, missing or ("method",), where, take_steps())


class Check(NamedTuple):
    criterion: Criterion
    phase: Phase
    demand: float | None
    limit: float | None
    missing: tuple[str, ...] = ()
    where: Text | None = None
    steps: tuple[Step, ...] = ()
    advice: Text | None = None

    @property
    def id(self) -> str:
        return self.criterion.id

    @property
    def clause(self) -> str:
        return self.criterion.clause

    @property
    def title(self) -> Text:
        return (_title if self.where and self.where.values else _shared_title)(self.criterion.title, self.where)

    @property
    def status(self) -> Status:
        demand, limit = self.demand, self.limit
        if self.missing or demand is None or limit is None or not isfinite(demand + limit):
            return Status.UNVERIFIED
        slack = ROUNDING * abs(limit)
        met = demand < limit - slack if self.criterion.strict else demand <= limit + slack
        return Status.PASS if met else Status.FAIL

    @property
    def utilisation(self) -> float | None:
        if self.demand is None or self.limit is None or self.limit <= 0 or not isfinite(self.demand + self.limit):
            return None
        return self.demand / self.limit

    @property
    def effort(self) -> float | None:
        """The utilisation, unless it is a detailing rule that is met."""
        return None if self.criterion.detailing and self.status is Status.PASS else self.utilisation

    @property
    def figures(self) -> tuple[Quantity, Quantity] | None:
        """Demand and limit to show, or nothing where the check has no figures."""
        unit = self.criterion.unit
        if self.demand is None or self.limit is None or (unit is ONE and self.limit == 0 and self.demand in (0, 1)):
            return None
        return Quantity(self.demand, unit), Quantity(self.limit, unit)

    def advising(self, advice: Text) -> "Check":
        return self._replace(advice=advice)

    def to_json(self) -> dict[str, Any]:
        unit = self.criterion.unit
        demand, limit = (None if x is None or not isfinite(x) else x / unit for x in (self.demand, self.limit))
        return {
            "id": self.id,
            "title": str(self.title),
            "clause": self.clause,
            "phase": self.phase.value,
            "status": self.status.value,
            "demand": demand,
            "limit": limit,
            "unit": unit.symbol,
            "utilisation": self.utilisation,
            "missing": list(self.missing),
            "advice": str(self.advice or ""),
        }

    def _repr_html_(self) -> str:
        figures = " / ".join(map(ENGLISH.show, self.figures or self.missing))
        lines = "".join(f"<li>{step._repr_html_()}</li>" for step in self.steps)
        heading = f"<b>{escape(str(self.title))}</b> [{self.clause}]"
        advice = escape(str(self.advice or ""))
        return f"<p>{heading}: {escape(figures)} <b>{self.status.label}</b> {advice}</p><ul>{lines}</ul>"


def _title(template: str, where: Text | None) -> Text:
    return Text("{title} ({where})", title=Text(template), where=where) if where else Text(template)


# One object for a title with no figures in it, so that an import converts it once for all its marks.
_shared_title = cache(_title)


def worst(statuses: Iterable[Status]) -> Status:
    """Nothing checked is not a pass."""
    found = set(statuses)
    if Status.FAIL in found:
        return Status.FAIL
    return Status.PASS if found == {Status.PASS} else Status.UNVERIFIED


def status_of(checks: Iterable[Check]) -> Status:
    return worst(check.status for check in checks)
