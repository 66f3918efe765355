"""The tolerances of a mark's pieces, and the verdict on a deviation measured on one."""

from collections.abc import Mapping
from types import MappingProxyType
from typing import NamedTuple

from precast.calc.checks import Check
from precast.calc.errors import positive
from precast.calc.text import Text
from precast.codes.nbr9062.fabrication_tolerances import THIN_PIECE, Group, Limits
from precast.design.limits import FABRICATION_MEASURES, Allowance, Sizes, cell
from precast.design.limits import Measure as Measure
from precast.design.mark import Kind, Mark
from precast.design.results import ToleranceFigures
from precast.design.shapes import Rectangle, StairFlight, UTile

Tightened = Mapping[str, tuple[float, float]]
AS_THE_STANDARD: Tightened = MappingProxyType({})
HOLLOW_CORE = "hollow_core."
"""Starts the key of a limit from NBR 14861, which the project has to enter."""

GREATEST_HEIGHT = 500_000
UPRIGHT = (Measure.PLUMB, Measure.LEAN)
GROUPS = {
    Kind.BEAM: Group.LINEAR,
    Kind.PURLIN: Group.LINEAR,
    Kind.COLUMN: Group.LINEAR,
    Kind.SLAB: Group.PLATE,
    Kind.PANEL: Group.PLATE,
    Kind.STAIR: Group.PLATE,
    Kind.TILE: Group.THIN,
    Kind.PILE: Group.PILE,
}
_OF_PRESTRESS = (Measure.TENDON, Measure.CENTROID)
_ON_SITE = {
    Kind.COLUMN: (Measure.PLUMB, Measure.LEAN, Measure.COLUMN_POSITION, Measure.PLAN, Measure.LEVEL),
    Kind.FOOTING: (Measure.FOOTING_POSITION, Measure.LEVEL),
    Kind.PANEL: (Measure.PLUMB, Measure.JOINT_ALIGNMENT, Measure.PLAN, Measure.LEVEL),
    Kind.BEAM: (Measure.LEVEL, Measure.PLAN, Measure.JOINT_ALIGNMENT, Measure.LEVEL_RUNWAY),
}
_ANY_ON_SITE = (Measure.LEVEL, Measure.PLAN, Measure.JOINT_ALIGNMENT)
_CUMULATIVE = (Measure.PLAN_CUMULATIVE, Measure.LEVEL_CUMULATIVE)


class Gauge(NamedTuple):
    """What a form shows beside a measure: the sizes that the design gives it, and the limits that govern.

    Plumb and lean are also limited to `per_mm` times the height at which they are read.
    """

    measure: Measure
    nominal: tuple[float, ...]
    limits: Limits | None
    per_mm: float | None


def tolerances_of(mark: Mark) -> list[ToleranceFigures]:
    """The fabrication tolerances that the standard sets on this mark."""
    sizes = sizes_of(mark)
    allowances = (_allowance(mark, measure, sizes, AS_THE_STANDARD) for measure in _in_the_plant(mark))
    return [
        ToleranceFigures(measure.value, *limits, measure.clause)
        for measure, limits, missing in allowances
        if limits and not missing
    ]


def gauges_of(
    mark: Mark, *, erection: bool = False, tightened: Tightened = AS_THE_STANDARD, structure_length: float | None = None
) -> list[Gauge]:
    """The measures usually taken on this mark in the plant, or on site. Any other can still be judged."""
    highest, lowest = (sizes_of(mark, height, structure_length) for height in (GREATEST_HEIGHT, 1))
    nominal = {
        Measure.LENGTH: (highest.length,),
        Measure.SECTION: _cross_section(mark),
        Measure.THICKNESS: (highest.thickness,),
    }
    gauges = []
    for measure in (*_ON_SITE.get(mark.kind, _ANY_ON_SITE), *_CUMULATIVE) if erection else _in_the_plant(mark):
        limits = _governing(mark, measure, highest, tightened)
        slope = _governing(mark, measure, lowest, AS_THE_STANDARD) if measure in UPRIGHT else None
        if erection or limits or cell(measure, GROUPS.get(mark.kind)):
            gauges.append(
                Gauge(measure, tuple(filter(None, nominal.get(measure, ()))), limits, slope.upper if slope else None)
            )
    return gauges


def judge(
    mark: Mark,
    measure: Measure | str,
    deviation: float,
    *,
    height: float | None = None,
    structure_length: float | None = None,
    tightened: Tightened = AS_THE_STANDARD,
    where: Text | None = None,
) -> list[Check]:
    """`height` is the piece's length unless given. `tightened` holds a project's own limits, which never loosen."""
    measure = Measure.named(measure)
    sizes = sizes_of(mark, height, structure_length)
    return [_allowance(mark, each, sizes, tightened).check(deviation, where) for each in judged_as(measure)]


def judged_as(measure: Measure) -> tuple[Measure, ...]:
    return UPRIGHT if measure is Measure.PLUMB else (measure,)


def sizes_of(mark: Mark, height: float | None = None, structure_length: float | None = None) -> Sizes:
    if height is not None:
        positive(height=height)
    sides = _cross_section(mark)
    return Sizes(
        length=mark.length_mm,
        width=max(sides, default=None),
        thickness=_thickness(mark),
        section=min(sides, default=None),
        height=height or mark.length_mm,
        structure_length=structure_length,
    )


def _cross_section(mark: Mark) -> tuple[float, ...]:
    outline = mark.section or mark.envelope
    return (outline.width, outline.depth) if outline else ()


def _thickness(mark: Mark) -> float | None:
    """Of a solid section or a trough. The overall size of any other shape says nothing of its walls."""
    match section := mark.section:
        case Rectangle() | StairFlight():
            return min(section.b_mm, section.h_mm)
        case UTile():
            return min(section.web_mm, section.flange_mm)
    return None


def _in_the_plant(mark: Mark) -> list[Measure]:
    prestressed = mark.prestress or mark.is_hollow_core
    return [measure for measure in FABRICATION_MEASURES if prestressed or measure not in _OF_PRESTRESS]


def _governing(mark: Mark, measure: Measure, sizes: Sizes, tightened: Tightened) -> Limits | None:
    governing = Allowance(measure, None)
    for each in judged_as(measure):
        allowance = _allowance(mark, each, sizes, tightened)
        governing = governing.narrowed(None if allowance.missing else allowance.limits)
    return governing.limits


def _allowance(mark: Mark, measure: Measure, sizes: Sizes, tightened: Tightened) -> Allowance:
    group = GROUPS.get(mark.kind)
    if measure.is_erection:
        allowance = Allowance.of(measure, sizes)
    elif mark.is_hollow_core:
        entered = tightened.get(HOLLOW_CORE + measure)
        allowance = Allowance(measure, Limits(*entered)) if entered else Allowance(measure, None, ("limit",))
    else:
        allowance = Allowance.of(measure, sizes, group)
        # A thin panel or purlin stands in two columns of Table 2, and meets both.
        if group in (Group.LINEAR, Group.PLATE) and sizes.thickness and sizes.thickness <= THIN_PIECE:
            allowance = allowance.narrowed(Allowance.of(measure, sizes, Group.THIN).limits)
    own = tightened.get(measure.value)
    return allowance.narrowed(Limits(*own) if own else None)
