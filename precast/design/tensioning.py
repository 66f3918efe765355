"""The tensioning of a bed's strands, judged by force and by elongation together."""

from typing import Annotated, Self

from pydantic import Field, model_validator

from precast.calc.checks import Check, Phase, Status
from precast.calc.errors import BadInput, Problem
from precast.calc.schema import Schema, entry
from precast.calc.text import Text
from precast.calc.units import GPA, KN, MM2, PERCENT, M
from precast.codes.nbr9062 import tensioning as code

TOLERANCE = 5 * PERCENT
ASSUMPTIONS = (
    Text("NBR 9062 gives no tolerance. Ours is 5 % on the force, on the elongation, and between the two."),
    Text("Elongation is measured from the initial force, and the slip of the anchors is taken off the reading."),
)

Reading = Annotated[float, Field(gt=0, le=10_000)]


class Tensioning(Schema):
    """What each strand should take, and what the gauge and the tape read for each."""

    length_mm: Annotated[float, entry("Length between anchors", M, ge=1000, le=300_000)]
    area_mm2: Annotated[float, entry("Area of one strand", MM2, ge=5, le=500)]
    modulus_mpa: Annotated[float, entry("Modulus on the certificate", GPA, ge=150_000, le=220_000)] = 200_000
    design_force_kn: Annotated[float, entry("Design force on one strand", gt=0, le=1000)]
    initial_force_kn: Annotated[float, entry("Initial force, at which the strand is marked", ge=0, le=1000)] = 0
    slip_mm: Annotated[float, entry("Slip of the anchors", ge=0, le=100)] = 0
    strands: Annotated[int | None, entry("Strands in the design", ge=1, le=2000)] = None
    forces_kn: Annotated[tuple[Reading, ...], entry("Force read on each strand", min_length=1, max_length=200)]
    elongations_mm: Annotated[tuple[Reading, ...], entry("Elongation of each strand", min_length=1, max_length=200)]

    @model_validator(mode="after")
    def _read_both_ways(self) -> Self:
        if len(self.forces_kn) != len(self.elongations_mm):
            raise BadInput(Problem(Text("must have one figure for each force"), "elongations_mm"))
        if self.initial_force_kn >= min(self.design_force_kn, *self.forces_kn):
            raise BadInput(Problem(Text("must be less than the final forces"), "initial_force_kn"))
        return self

    def elongation_under(self, force_kn: float) -> float:
        return code.elongation(
            force_kn * KN, self.initial_force_kn * KN, self.length_mm, self.area_mm2, self.modulus_mpa
        )


def judge_strand(given: Tensioning, index: int) -> list[Check]:
    force, stretch = given.forces_kn[index], given.elongations_mm[index] - given.slip_mm
    where, phase = Text("strand {number}", number=index + 1), Phase.DEMOULDING
    checks = [
        code.FORCE.compare(phase, code.force_difference(force * KN, given.design_force_kn * KN), TOLERANCE, where),
        *(
            criterion.compare(
                phase, code.elongation_difference(stretch, given.elongation_under(under)), TOLERANCE, where
            )
            for criterion, under in ((code.ELONGATION, given.design_force_kn), (code.AGREEMENT, force))
        ),
    ]
    advice = Text("Check the gauge, the anchors and the strand's modulus, then tension again before casting.")
    return [check.advising(advice) if check.status is Status.FAIL else check for check in checks]


def judge_tensioning(given: Tensioning) -> list[Check]:
    """Each requirement, at the strand that is furthest from it."""
    strands = [judge_strand(given, index) for index in range(len(given.forces_kn))]
    checks = [max(checks, key=lambda check: check.demand or 0) for checks in zip(*strands, strict=True)]
    if (unread := (given.strands or 0) - len(strands)) > 0:
        advice = Text(
            "{count} strand of the design was not read.|{count} strands of the design were not read.", count=unread
        )
        checks.append(code.EVERY_STRAND.unverified(Phase.DEMOULDING, "forces_kn").advising(advice))
    return checks
