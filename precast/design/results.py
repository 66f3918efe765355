"""What assessing a mark yields: its checks, and the figures that the record keeps as rows. All in N, mm and MPa."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from precast.calc.checks import Check, Phase, Status, status_of
from precast.calc.text import Text

EDITIONS = "NBR 9062:2017", "NBR 6118:2014"


class ToleranceFigures(NamedTuple):
    measure: str
    lower: float
    upper: float
    clause: str


class InsertFigures(NamedTuple):
    phase: Phase
    position: float
    device: str
    beta_a: float
    design_force: float
    resistance: float | None


class ConnectionFigures(NamedTuple):
    end: str
    support: str | None
    typology: int
    secant_stiffness: float | None
    fixity: float | None
    classification: str | None
    moment_limit: float | None


class PadFigures(NamedTuple):
    end: str
    support: str | None
    a: float
    b: float
    thickness: float
    layers: int
    shape_factor: float
    pressure: float | None


class DeflectionFigures(NamedTuple):
    phase: Phase
    stage: str
    limit: float
    deflection: float | None


Figures = ToleranceFigures | InsertFigures | ConnectionFigures | PadFigures | DeflectionFigures


class Findings(NamedTuple):
    """What one family of checks adds to an assessment."""

    checks: Sequence[Check] = ()
    figures: Sequence[Figures] = ()
    assumptions: Sequence[Text] = ()


class Remedy(NamedTuple):
    """`mark.changed(**changes)` passes the checks of `cures`, each an id and a phase, and breaks no other."""

    text: Text
    changes: Mapping[str, object]
    cures: tuple[tuple[str, Phase], ...]


@dataclass(frozen=True)
class Assessment:
    """`volume` and `weight` are those of one piece. `editions` names each standard that the checks follow."""

    checks: Sequence[Check]
    volume: float | None
    weight: float | None
    assumptions: Sequence[Text] = ()
    figures: Sequence[Figures] = ()
    editions: Sequence[str] = EDITIONS
    remedies: Sequence[Remedy] = ()

    @cached_property
    def status(self) -> Status:
        return status_of(self.checks)
