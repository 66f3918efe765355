"""The tolerances of a mark's pieces, and the verdict on a deviation measured on one."""

from collections.abc import Mapping
from types import MappingProxyType
from typing import NamedTuple

from precast.calc.checks import Check, Status
from precast.calc.errors import positive
from precast.calc.text import Text
from precast.calc.units import MM, Quantity
from precast.codes.nbr9062.fabrication_tolerances import THIN_PIECE, Group, Limits
from precast.design.limits import FABRICATION_MEASURES, Allowance, Sizes, cell
from precast.design.limits import Measure as Measure
from precast.design.mark import Kind, Mark
from precast.design.results import ToleranceFigures

Tightened = Mapping[str, tuple[float, float]]
AS_THE_STANDARD: Tightened = MappingProxyType({})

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


class Gauge(NamedTuple):
    """What a form shows beside a measure: the sizes that the design gives it, and the limits that govern."""

    measure: Measure
    nominal: tuple[float, ...]
    limits: Limits | None


def tolerances_of(mark: Mark) -> list[ToleranceFigures]:
    """The fabrication tolerances that the standard sets on this mark."""
    sizes = sizes_of(mark)
    allowances = (_allowance(mark, measure, sizes, AS_THE_STANDARD) for measure in _in_the_plant(mark))
    return [
        ToleranceFigures(measure.value, *limits, measure.clause)
        for measure, limits, missing in allowances
        if limits and not missing
    ]


def gauges_of(mark: Mark, *, erection: bool = False, tightened: Tightened = AS_THE_STANDARD) -> list[Gauge]:
    """The measures usually taken on this mark in the plant, or on site. Any other can still be judged."""
    sizes = sizes_of(mark)
    nominal = {
        Measure.LENGTH: (sizes.length,),
        Measure.SECTION: _cross_section(mark),
        Measure.THICKNESS: (sizes.thickness,),
    }
    gauges = []
    for measure in _ON_SITE.get(mark.kind, _ANY_ON_SITE) if erection else _in_the_plant(mark):
        governing = Allowance(measure, None)
        for each in judged_as(measure):
            governing = governing.narrowed(_allowance(mark, each, sizes, tightened).limits)
        if erection or governing.limits or _is_hollow_core(mark) or cell(measure, GROUPS.get(mark.kind)):
            gauges.append(Gauge(measure, tuple(filter(None, nominal.get(measure, ()))), governing.limits))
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
    checks = (_allowance(mark, each, sizes, tightened).check(deviation, where) for each in judged_as(measure))
    return [_advised(check, measure, deviation) for check in checks]


def judged_as(measure: Measure) -> tuple[Measure, ...]:
    return (Measure.PLUMB, Measure.LEAN) if measure is Measure.PLUMB else (measure,)


def sizes_of(mark: Mark, height: float | None = None, structure_length: float | None = None) -> Sizes:
    if height is not None:
        positive(height=height)
    sides = _cross_section(mark)
    least = min(sides, default=None)
    return Sizes(
        length=mark.length_mm,
        width=max(sides, default=None),
        thickness=least if mark.section and mark.section.shape == "rectangle" else None,
        section=least,
        height=height or mark.length_mm,
        structure_length=structure_length,
    )


def _cross_section(mark: Mark) -> tuple[float, ...]:
    outline = mark.section or mark.envelope
    return (
        (getattr(outline, "width", 0) or outline.b_mm, getattr(outline, "depth", 0) or outline.h_mm) if outline else ()
    )


def _is_hollow_core(mark: Mark) -> bool:
    return mark.hollow_core


def _in_the_plant(mark: Mark) -> list[Measure]:
    return list(FABRICATION_MEASURES)


def _allowance(mark: Mark, measure: Measure, sizes: Sizes, tightened: Tightened) -> Allowance:
    group = GROUPS.get(mark.kind)
    if measure.is_erection:
        allowance = Allowance.of(measure, sizes)
    elif _is_hollow_core(mark):
        allowance = Allowance(measure, None)
    else:
        allowance = Allowance.of(measure, sizes, group)
        # A thin panel or purlin stands in two columns of Table 2, and meets both.
        if group in (Group.LINEAR, Group.PLATE) and sizes.thickness and sizes.thickness <= THIN_PIECE:
            allowance = allowance.narrowed(Allowance.of(measure, sizes, Group.THIN).limits)
    own = tightened.get(measure.value)
    return allowance.narrowed(Limits(*own) if own else None)


def _advised(check: Check, measure: Measure, deviation: float) -> Check:
    if check.status is not Status.FAIL or check.limit is None:
        return check
    excess = Quantity(abs(deviation) - check.limit, MM)
    if measure.is_erection:
        return check.advising(Text("Move it back by at least {excess}, and measure again", excess=excess))
    return check.advising(
        Text("It is {excess} beyond the limit: repair it, scrap it or have it approved", excess=excess)
    )
