"""Limits of camber and deflection at each stage (5.4.3, Tables 8 and 9)."""

from precast.calc.checks import Criterion, Phase
from precast.calc.errors import OutOfRange, positive
from precast.calc.rules import rule
from precast.calc.text import Choice, Text, label
from precast.calc.units import MM, M, Millimetres, Ratio, Span


class Use(Choice):
    FLOOR = "floor", label("Floor##use")
    ROOF = "roof", label("Roof")


class Stage(Choice):
    RELEASE_CAMBER = "release_camber", label("Camber at fabrication")
    ERECTION_CAMBER = "erection_camber", label("Camber at erection")
    ERECTION_DEFLECTION = "erection_deflection", label("Deflection at erection, under own weight")
    COMPLETED_DEFLECTION = "completed_deflection", label("Deflection once joined, with no live load")
    CAMBER = "camber", label("Camber under permanent loads")
    FINAL_DEFLECTION = "final_deflection", label("Final deflection")
    PONDING_DEFLECTION = "ponding_deflection", label("Final deflection where water may pond")

    @property
    def phase(self) -> Phase:
        return _PHASES.get(self, Phase.SERVICE)

    @property
    def criterion(self) -> Criterion:
        return _CRITERIA[self]


_PHASES = {
    Stage.RELEASE_CAMBER: Phase.DEMOULDING,
    Stage.ERECTION_CAMBER: Phase.ERECTION,
    Stage.ERECTION_DEFLECTION: Phase.ERECTION,
    Stage.COMPLETED_DEFLECTION: Phase.CONSTRUCTION,
}
_CRITERIA = {stage: Criterion(stage.label, stage.value, "NBR 9062 5.4.3", MM) for stage in Stage}
SPAN_RATIOS = {
    Use.FLOOR: {
        Stage.RELEASE_CAMBER: 300,
        Stage.ERECTION_CAMBER: 250,
        Stage.ERECTION_DEFLECTION: 500,
        Stage.COMPLETED_DEFLECTION: 350,
        Stage.FINAL_DEFLECTION: 250,
    },
    Use.ROOF: {Stage.CAMBER: 150, Stage.FINAL_DEFLECTION: 250, Stage.PONDING_DEFLECTION: 400},
}


@rule("Limit of deflection or camber", "NBR 9062 5.4.3", "a_lim")
def _share_of_span(L: Span, n: Ratio) -> Millimetres:
    positive(L=L)
    return L / n


def deflection_limit(use: Use, stage: Stage, span: float) -> float:
    ratios = SPAN_RATIOS[use]
    if stage not in ratios:
        stages = [known.value for known in ratios]
        raise OutOfRange(Text("The stages of use “{use}” are: {stages}", use=use.value, stages=stages))
    if use is Use.FLOOR and stage is Stage.FINAL_DEFLECTION and span > 15 * M:
        return _share_of_span(span, 300 if span <= 20 * M else 350)
    return _share_of_span(span, ratios[stage])
