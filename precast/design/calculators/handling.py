"""The design moments of a uniform piece held at two symmetric points."""

from typing import Annotated, Self

from pydantic import model_validator

from precast.calc.calculator import Calculation, Calculator, Value
from precast.calc.checks import Phase
from precast.calc.errors import BadInput, Problem
from precast.calc.schema import Schema, entry
from precast.calc.text import Choice, Text, label
from precast.calc.units import KN, M
from precast.codes.nbr9062.handling import HEAVY_PIECE, dynamic_coefficient, handling_moment
from precast.mechanics.beams import hogging_over, sagging_between


class Handled(Choice):
    BEAM = "beam", label("Beam")
    PURLIN = "purlin", label("Purlin")
    COLUMN = "column", label("Column")
    SLAB = "slab", label("Slab")
    PANEL = "panel", label("Panel")


class HandlingPhase(Choice):
    DEMOULDING = "demoulding", label("Demoulding")
    STORAGE = "storage", label("Storage")
    TRANSPORT = "transport", label("Transport")
    ERECTION = "erection", label("Erection")


class HandlingInputs(Schema):
    kind: Annotated[Handled, entry("Kind")]
    phase: Annotated[HandlingPhase, entry("Phase")]
    length_mm: Annotated[float, entry("Length", M, gt=0, le=100_000)]
    weight_kn: Annotated[float, entry("Weight", gt=0, le=12_500)]
    overhang_mm: Annotated[float, entry("Overhang at each end", M, ge=0, le=50_000)]
    adverse: Annotated[bool, entry("Adverse: the shape sticks, or has over 50 m² against the mould")] = False

    @model_validator(mode="after")
    def _leaves_a_span(self) -> Self:
        if 2 * self.overhang_mm >= self.length_mm:
            raise BadInput(Problem(Text("must be less than half of the length"), "overhang_mm"))
        return self


def calculate(given: HandlingInputs) -> Calculation:
    beta_a = dynamic_coefficient(Phase(given.phase.value), given.adverse)
    piece = given.weight_kn * KN, given.length_mm, given.overhang_mm
    values = [
        Value("Dynamic coefficient", "beta_a", beta_a),
        Value("Design sagging moment", "sagging_md_knm", handling_moment(sagging_between(*piece), beta_a)),
        Value("Design hogging moment", "hogging_md_knm", handling_moment(hogging_over(*piece), beta_a)),
    ]
    assumptions = [Text("The weight is uniform, and the slings are upright.")]
    if given.kind is Handled.COLUMN:
        assumptions.append(Text("A column's steel must also stay under 0.50 fyk, with these moments divided by γf."))
    if given.weight_kn * KN > HEAVY_PIECE:
        assumptions.append(Text("Over 300 kN, recorded experience may justify a lower βa. None is taken."))
    return Calculation(values, assumptions=assumptions)


CALCULATOR = Calculator(
    title=label("Handling"),
    summary=label("The dynamic coefficient, and the design moments of a piece held at two points."),
    clause="NBR 9062 5.3.2",
    inputs=HandlingInputs,
    calculate=calculate,
    example={"kind": "beam", "phase": "demoulding", "length_mm": 7500, "weight_kn": 33.75, "overhang_mm": 1500},
)
