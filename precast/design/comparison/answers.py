"""The beam to compare, and what one code makes of it."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Annotated, Any, NamedTuple, Self

from pydantic import model_validator

from precast.calc.checks import Check, Status
from precast.calc.errors import BadInput, Problem
from precast.calc.rules import worked
from precast.calc.schema import entry
from precast.calc.text import Choice, Text, label
from precast.calc.units import CM, MM, M, split_key
from precast.codes.editions import Code
from precast.design.members.beam.description import Beam, CommonBeam, Span
from precast.design.members.beam.design import DesignedBeam, design_as_given, design_beam

POINTS = 9
DEPTH_STEP = 1 * CM
SHALLOWEST, DEEPEST = 150, 4000
#: Failing these says nothing of the depth.
NOT_OF_DEPTH = {"cover", "concrete_class", "beam_width", "end_anchorage", "deep_beam"}


class Varied(Choice):
    SPAN = "span", label("The longest span, and the others in proportion")
    FCK = "fck", "fck"


class Question(CommonBeam):
    en_theta_deg: Annotated[float | None, entry("Angle of the struts in EN 1992, if another", gt=0, lt=90)] = None
    vary: Annotated[Varied, entry("The chart varies")] = Varied.SPAN
    span_range_mm: Annotated[
        tuple[Annotated[float, entry("Span", M, ge=500, le=40_000)], ...], entry("Chart's spans: from; to", M)
    ] = ()
    fck_range_mpa: Annotated[
        tuple[Annotated[float, entry("fck", ge=12, le=90)], ...], entry("Chart's fck: from; to")
    ] = ()

    @property
    def longest(self) -> float:
        return max(span.length_mm for span in self.spans)

    def beam(self, code: Code, **changes: object) -> Beam:
        own = {"theta_deg": self.en_theta_deg} if code is Code.EN1992_FR and self.en_theta_deg else {}
        return Beam.read({key: getattr(self, key) for key in CommonBeam.model_fields} | {"code": code} | own | changes)

    @model_validator(mode="after")
    def _has_ranges(self) -> Self:
        for key in ("span_range_mm", "fck_range_mpa"):
            if (ends := getattr(self, key)) and not (len(ends) == 2 and ends[0] < ends[1]):
                raise BadInput(Problem(Text("must be two figures, the lesser first"), key))
        return self


class Sample(NamedTuple):
    """The beam at one place on the chart: `at` is a span or an fck."""

    at: float
    steel: float
    status: Status


@dataclass(frozen=True)
class Answer:
    """Under one code. Where that does not cover the beam there is no design, and a `refusal`."""

    code: Code
    design: DesignedBeam | None
    refusal: Text | None
    least_depth: float | None
    samples: Sequence[Sample]

    @property
    def governing(self) -> Check | None:
        """The check that works hardest."""
        checks = self.design.checks if self.design else ()
        return max((check for check in checks if check.effort), key=lambda check: check.effort or 0, default=None)


def answer_under(question: Question, code: Code) -> Answer:
    with worked(False):
        samples = list(_samples(question, code))
    try:
        with worked():
            design = design_beam(question.beam(code))
    except BadInput as error:
        return Answer(code, None, error.problems[0].cause, None, samples)
    with worked(False):
        return Answer(code, design, None, _least_depth(question, code), samples)


def _tried(question: Question, code: Code, **changes: object) -> DesignedBeam | None:
    try:
        return design_as_given(question.beam(code, **changes))
    except BadInput:
        return None


def _samples(question: Question, code: Code) -> Iterator[Sample]:
    by_span = question.vary is Varied.SPAN
    if by_span:
        low, high = question.span_range_mm or (0.6 * question.longest, 1.4 * question.longest)
        places = [low + (high - low) * step / (POINTS - 1) for step in range(POINTS)]
    else:
        low, high = question.fck_range_mpa or (20, 90)
        places = sorted({low, high, *(fck for fck in range(15, 90, 5) if low < fck < high)})
    for at in places:
        changes = (
            {"spans": [_scaled(span, at / question.longest) for span in question.spans]} if by_span else {"fck_mpa": at}
        )
        if design := _tried(question, code, **changes):
            yield Sample(at, design.bill.steel_mass, design.status)


def _scaled(span: Span, ratio: float) -> dict[str, object]:
    """Its loads keep their size, and their places in proportion."""

    def stretched(fields: dict[str, Any]) -> dict[str, Any]:
        return {key: value * ratio if split_key(key)[1] is MM else value for key, value in fields.items()}

    parts = {key: [stretched(dict(load)) for load in getattr(span, key)] for key in ("patches", "points")}
    return stretched(dict(span)) | parts


def _least_depth(question: Question, code: Code) -> float | None:
    """By halving, so a depth that passes with one that fails just under it."""

    def passes(steps: int) -> bool:
        design = _tried(question, code, h_mm=steps * DEPTH_STEP)
        return design is not None and all(c.status is Status.PASS or c.id in NOT_OF_DEPTH for c in design.checks)

    fails, works = round(SHALLOWEST / DEPTH_STEP) - 1, round(question.h_mm / DEPTH_STEP)
    while not passes(works):
        fails, works = works, round(1.3 * works)
        if works * DEPTH_STEP > min(DEEPEST, question.longest / 2):
            return None
    while works - fails > 1:
        middle = (works + fails) // 2
        fails, works = (fails, middle) if passes(middle) else (middle, works)
    return works * DEPTH_STEP
