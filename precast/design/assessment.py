"""Every check of a mark, phase by phase."""

from collections.abc import Sequence

from precast.calc.checks import Phase, Status, status_of
from precast.calc.rules import worked
from precast.design.advice.adviser import Adviser
from precast.design.advice.outcome import Outcome
from precast.design.assumptions import assumptions_of
from precast.design.families import FAMILIES, Trial, insert_figures
from precast.design.mark import Mark
from precast.design.measures import tolerances_of
from precast.design.quantities import volume_of, weight_of
from precast.design.results import Assessment, Figures
from precast.design.settings import DEFAULT_SETTINGS, DesignSettings

ORDER = {phase: index for index, phase in enumerate(Phase)}


def assess(
    mark: Mark, settings: DesignSettings = DEFAULT_SETTINGS, carried: Sequence[Mark] = (), *, advise: bool = True
) -> Assessment:
    """`carried` are the other marks that bear on this one. Advice runs the checks many times over."""
    trial = Trial(mark, settings, carried)
    findings = {family: family(trial) for family in FAMILIES}
    checks, remedies = [check for found in findings.values() for check in found.checks], []
    with worked(False):
        figures: list[Figures] = [*tolerances_of(mark), *insert_figures(trial)]
        assumptions = assumptions_of(trial.piece)
        if advise and status_of(checks) is not Status.PASS:
            adviser = Adviser(Outcome(trial, findings))
            checks = [adviser.advised(check) for check in checks]
            remedies = adviser.remedies()
    for found in findings.values():
        figures += found.figures
        assumptions += [text for text in found.assumptions if text not in assumptions]
    checks.sort(key=lambda check: ORDER[check.phase])
    return Assessment(checks, volume_of(mark), weight_of(mark, settings), assumptions, figures, remedies=remedies)
