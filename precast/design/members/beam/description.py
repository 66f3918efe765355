"""A beam to be designed. Its loads are characteristic."""

from itertools import accumulate
from typing import Annotated, Self

from pydantic import model_validator

from precast.calc.errors import BadInput, Problem
from precast.calc.schema import Schema, entry
from precast.calc.text import Text
from precast.calc.units import CM, CM3, M
from precast.codes.editions import Code
from precast.codes.nbr6118.combinations import Occupancy
from precast.codes.nbr6118.concrete import Aggregate
from precast.codes.nbr6118.exposure import Exposure
from precast.design.members.flexure import flange_problems
from precast.design.reinforcement import USUAL_AGGREGATE_SIZE
from precast.mechanics.continuous import End, stands

DeadLoad = Annotated[float, entry("Dead load", ge=0, le=2000)]
LiveLoad = Annotated[float, entry("Live load", ge=0, le=2000)]


class Patch(Schema):
    start_mm: Annotated[float, entry("From##along a span", M, ge=0)]
    end_mm: Annotated[float, entry("To##along a span", M, gt=0)]
    dead_kn_per_m: DeadLoad = 0
    live_kn_per_m: LiveLoad = 0


class PointLoad(Schema):
    """A negative one pulls upward."""

    at_mm: Annotated[float, entry("From the span's start", M, ge=0)]
    dead_kn: Annotated[float, entry("Dead load", ge=-20_000, le=20_000)] = 0
    live_kn: Annotated[float, entry("Live load", ge=-20_000, le=20_000)] = 0


class Span(Schema):
    length_mm: Annotated[float, entry("Span, between the supports' axes", M, ge=200, le=40_000)]
    dead_kn_per_m: DeadLoad = 0
    live_kn_per_m: LiveLoad = 0
    torque_knm: Annotated[float, entry("Greatest torque", ge=0, le=10_000)] = 0
    patches: Annotated[tuple[Patch, ...], entry("Loads on part of the span", max_length=60)] = ()
    points: Annotated[tuple[PointLoad, ...], entry("Point loads", max_length=60)] = ()

    @model_validator(mode="after")
    def _holds_its_loads(self) -> Self:
        beyond, reach = Text("lies beyond the span"), self.length_mm + 1e-6
        problems = [Problem(beyond, f"points.{i}.at_mm") for i, point in enumerate(self.points) if point.at_mm > reach]
        for index, patch in enumerate(self.patches):
            if patch.end_mm > reach:
                problems.append(Problem(beyond, f"patches.{index}.end_mm"))
            elif patch.end_mm <= patch.start_mm:
                problems.append(Problem(Text("must lie past the load's start"), f"patches.{index}.end_mm"))
        if problems:
            raise BadInput(*problems)
        return self


class Support(Schema):
    width_mm: Annotated[float, entry("Width of the support", CM, ge=50, le=5000)] = 200
    kind: Annotated[End, entry("Kind")] = End.PINNED
    columns_mm3: Annotated[
        float | None, entry("At an end: the sum of its columns' inertias over their half heights", CM3, ge=0, le=1e12)
    ] = None

    @property
    def half(self) -> float:
        return 0 if self.kind is End.FREE else self.width_mm / 2


USUAL_SUPPORT = Support()


class CommonBeam(Schema):
    """All but the code, so that it can be designed under each."""

    name: Annotated[str, entry("Name", min_length=1, max_length=80)] = "V1"
    b_mm: Annotated[float, entry("Width of the web", CM, ge=100, le=3000)]
    h_mm: Annotated[float, entry("Depth", CM, ge=150, le=4000)]
    bf_mm: Annotated[float | None, entry("Width of the flange", CM, gt=0, le=10_000)] = None
    hf_mm: Annotated[float | None, entry("Flange thickness", CM, ge=30)] = None
    fck_mpa: Annotated[float, entry("fck", gt=0)]
    spans: Annotated[tuple[Span, ...], entry("Spans", min_length=1, max_length=20)]
    supports: Annotated[tuple[Support, ...], entry("Supports, if not all pinned and 20 cm wide", max_length=21)] = ()
    fyk_mpa: Annotated[float, entry("fyk", ge=400, le=600)] = 500
    stirrup_fyk_mpa: Annotated[float | None, entry("fyk of the stirrups, if another", ge=400, le=600)] = None
    aggregate: Annotated[Aggregate, entry("Aggregate")] = Aggregate.GRANITE
    aggregate_size_mm: Annotated[float, entry("Greatest aggregate size", ge=4, le=50)] = USUAL_AGGREGATE_SIZE
    exposure_class: Annotated[Exposure, entry("Exposure class")] = Exposure.II
    cover_mm: Annotated[float | None, entry("Cover, if not the code's", ge=10, le=100)] = None
    occupancy: Annotated[Occupancy, entry("Occupancy")] = Occupancy.DWELLING
    theta_deg: Annotated[float, entry("Angle of the struts", gt=0, lt=90)] = 45
    loaded_at_days: Annotated[float, entry("Age at loading, for NBR 6118", ge=1, le=3650)] = 30
    creep_coefficient: Annotated[float, entry("Creep coefficient, for EN 1992", ge=0, le=6)] = 2
    own_weight: Annotated[bool, entry("Add the beam's own weight")] = True
    patterns: Annotated[bool, entry("Put the live load on the worst spans")] = True
    cambered: Annotated[bool, entry("Give it a camber where it sags too much")] = False

    @property
    def seats(self) -> tuple[Support, ...]:
        return self.supports or (USUAL_SUPPORT,) * (len(self.spans) + 1)

    @property
    def ends(self) -> tuple[End, End]:
        return self.seats[0].kind, self.seats[-1].kind

    @property
    def axes(self) -> tuple[float, ...]:
        """Of the supports. Every place along the beam is measured from the first."""
        return (0, *accumulate(span.length_mm for span in self.spans))

    @property
    def tips(self) -> tuple[float, float]:
        return -self.seats[0].half, self.axes[-1] + self.seats[-1].half

    def faces(self, span: int) -> tuple[float, float]:
        return self.axes[span] + self.seats[span].half, self.axes[span + 1] - self.seats[span + 1].half

    def is_cantilever(self, span: int) -> bool:
        return End.FREE in (self.seats[span].kind, self.seats[span + 1].kind)

    def is_pinned_end(self, support: int) -> bool:
        return support in (0, len(self.spans)) and self.seats[support].kind is End.PINNED

    @model_validator(mode="after")
    def _stands(self) -> Self:
        if problems := flange_problems(self.b_mm, self.h_mm, self.bf_mm, self.hf_mm) + self._support_problems():
            raise BadInput(*problems)
        return self

    def _support_problems(self) -> list[Problem]:
        count = len(self.spans)
        if len(self.seats) != count + 1:
            return [Problem(Text("must be {number}: one more than the spans", number=count + 1), "supports")]
        inner = Text("only an end may be fixed or free")
        problems = [
            Problem(inner, f"supports.{i}.kind") for i in range(1, count) if self.seats[i].kind is not End.PINNED
        ]
        if not stands(count, self.ends):
            problems.append(Problem(Text("A beam needs two supports, or a fixed end"), "supports"))
        short = Text("leaves no room between its supports")
        return problems + [
            Problem(short, f"spans.{i}.length_mm") for i in range(count) if self.faces(i)[0] >= self.faces(i)[1]
        ]


class _Coded(Schema):
    code: Annotated[Code, entry("Design code")] = Code.NBR6118_2014


class Beam(CommonBeam, _Coded):
    """Under one code, which comes first in its form."""


EXAMPLE = {
    "b_mm": 200,
    "h_mm": 550,
    "fck_mpa": 30,
    "spans": [
        {"length_mm": 6000, "dead_kn_per_m": 18, "live_kn_per_m": 8},
        {"length_mm": 5000, "dead_kn_per_m": 18, "live_kn_per_m": 8},
    ],
}
