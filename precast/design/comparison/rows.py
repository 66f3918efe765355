"""What is set side by side."""

from collections.abc import Callable
from math import ceil

from precast.calc.checks import Criterion
from precast.calc.text import Text, cited, label
from precast.calc.units import CM, CM2, DEG, KG, KNM, M3, MM, PERCENT, Quantity, Unit
from precast.design.comparison.answers import Answer
from precast.design.members.beam.design import DesignedBeam
from precast.design.members.beam.sections import Section
from precast.design.members.beam.web import Zone


def _heaviest(design: DesignedBeam) -> Section:
    detail = design.detail
    return max([*detail.within.values(), *detail.over.values()], key=lambda section: section.demand.M_d)


def steel_clause(design: DesignedBeam) -> Criterion:
    return design.forces.rules.cite(_heaviest(design).governed_by)


def stirrup_clause(design: DesignedBeam) -> Criterion:
    return design.forces.rules.cite(_closest(design).governed_by)


def _closest(design: DesignedBeam) -> Zone:
    return min((zone for web in design.detail.webs for zone in web.zones), key=lambda zone: zone.spacing)


def _cited(criterion: Criterion) -> Text:
    return Text("{title} ({where})", title=Text(criterion.title), where=cited(criterion.clause))


def _stirrup_mass(design: DesignedBeam) -> float:
    return sum(bar.mass for bar in design.bars[len(design.runs) :])


def _concrete_at(depth: float | None, design: DesignedBeam) -> float | None:
    whole = design.forces.whole
    return depth and design.concrete * (1 + whole.b * (depth - whole.h) / whole.area)


def _value(key: str) -> Callable[[Answer, DesignedBeam], object]:
    return lambda _, design: next(value.shown for value in design.values if value.key == key)


def _in(unit: Unit, figure: float | None) -> Quantity | None:
    return None if figure is None else Quantity(figure, unit)


def _hardest(answer: Answer, _: DesignedBeam) -> Text | None:
    check = answer.governing
    share = Quantity(ceil((check.effort or 0) * 100 - 1e-7) * PERCENT, PERCENT) if check else None
    return check and Text("{title}, {share} ({clause})", title=check.title, share=share, clause=cited(check.clause))


def _main_bars(_: Answer, design: DesignedBeam) -> Text:
    bars, where = _heaviest(design).bars, _heaviest(design).demand.where
    return Text("{title} ({where})", title=Text("{number} Ø{size}", number=bars.number, size=bars.phi), where=where)


def _stirrups(_: Answer, design: DesignedBeam) -> Text:
    return Text("Ø{size} at {spacing}", size=design.detail.cage.stirrup, spacing=Quantity(_closest(design).spacing, CM))


ROWS: list[tuple[str, Callable[[Answer, DesignedBeam], object]]] = [
    (label("Steel"), _value("steel_kg")),
    (label("Of which stirrups"), lambda _, design: Quantity(_stirrup_mass(design), KG)),
    (label("Steel in a cubic metre"), lambda _, design: Quantity(design.bill.steel_mass / (design.concrete / M3), KG)),
    (label("Concrete"), lambda _, design: Quantity(design.concrete, M3)),
    (label("Least depth that passes"), lambda answer, _: _in(CM, answer.least_depth)),
    (label("Concrete at that depth"), lambda answer, design: _in(M3, _concrete_at(answer.least_depth, design))),
    (label("Governing check"), _hardest),
    (label("Greatest design moment"), lambda _, design: Quantity(_heaviest(design).demand.M_d, KNM)),
    (label("Steel for that moment"), lambda _, design: Quantity(_heaviest(design).needed, CM2)),
    (label("Bars there"), _main_bars),
    (label("Those bars are decided by"), lambda _, design: _cited(steel_clause(design))),
    (label("Design shear"), _value("vd_kn")),
    (label("Angle of the struts"), lambda _, design: Quantity(design.beam.theta_deg * DEG, DEG)),
    (label("Closest stirrups"), _stirrups),
    (label("Those stirrups are decided by"), lambda _, design: _cited(stirrup_clause(design))),
    (label("Cover"), lambda _, design: Quantity(design.detail.cage.cover, MM)),
    (label("Crack width"), _value("wk_mm")),
    (label("Deflection with creep"), _value("deflection_mm")),
]
