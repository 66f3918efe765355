"""The families of checks. Each can be run by itself, which lets advice try many changes cheaply."""

from collections.abc import Callable, Iterable, Sequence
from functools import cached_property

from precast.calc.checks import Check, Phase
from precast.calc.rules import worked
from precast.calc.text import Text
from precast.codes.nbr6118.bending import BENDING
from precast.codes.nbr9062 import handling
from precast.design.cover import check_cover
from precast.design.description.rigging import Posture
from precast.design.handling import strength
from precast.design.handling.across import check_across
from precast.design.handling.lateral import check_lateral
from precast.design.handling.loops import check_loop_details, check_loops, loop_figures
from precast.design.handling.raising import check_raising, raising_figures
from precast.design.handling.situations import PLACES, Hold, Situation, every_situation, workable
from precast.design.mark import Kind, Mark
from precast.design.parts.checks import check_parts
from precast.design.piece import Piece
from precast.design.prestress.checks import check_prestressed
from precast.design.results import Findings, InsertFigures
from precast.design.service.column import check_column
from precast.design.service.sag import check_deflection
from precast.design.service.span import check_span, check_span_openings
from precast.design.settings import DesignSettings
from precast.design.stated_weight import check_stated_weight
from precast.design.verifying import UNWORKABLE


class Trial:
    """A mark under examination, with what its families of checks share."""

    def __init__(self, mark: Mark, settings: DesignSettings, carried: Sequence[Mark]) -> None:
        self.mark, self.settings, self.carried = mark, settings, carried
        self.piece = Piece(mark, settings)

    @cached_property
    def situations(self) -> list[Situation]:
        return every_situation(self.piece)

    def held(self, *holds: Hold) -> list[Situation]:
        return [situation for situation in self.situations if situation.hold in holds]

    @property
    def spans(self) -> bool:
        return self.mark.final_posture is not Posture.ON_END and self.mark.kind is not Kind.FOOTING


Family = Callable[[Trial], Findings]


def concrete(trial: Trial) -> Findings:
    piece = trial.piece
    return Findings([*strength.check_least_strength(piece), *check_cover(piece), *check_stated_weight(piece)])


def devices(trial: Trial) -> Findings:
    slung = trial.held(Hold.SLINGS)
    lifting = _once_each(check_loops, slung)
    return Findings([*check_loop_details(slung[0]), *lifting, *_each(check_raising, trial.held(*PLACES))])


def stability(trial: Trial) -> Findings:
    return Findings([*_each(strength.check_balance, trial.situations), *_each(check_lateral, trial.situations)])


def in_handling(trial: Trial) -> Findings:
    """A prestressed piece's bending and shear belong to `prestress`."""
    checks = [] if trial.mark.prestress else _once_each(strength.check_reinforced, trial.situations)
    if trial.mark.is_plate:
        checks += _once_each(check_across, trial.situations)
    if trial.mark.openings:
        checks += _each(strength.check_at_openings, trial.situations)
    return Findings(checks)


def prestress(trial: Trial) -> Findings:
    if trial.mark.prestress is None:
        return Findings()
    level = workable(situation for situation in trial.situations if situation.hold is not Hold.ON_EDGE)
    found = check_prestressed(trial.mark, trial.settings, level)
    on_edge = [handling.BENDING.unverified(each.phase, where=each.where) for each in trial.held(Hold.ON_EDGE)]
    return found._replace(checks=[*found.checks, *on_edge])


def in_service(trial: Trial) -> Findings:
    piece = trial.piece
    openings = check_span_openings(piece) if trial.mark.openings else []
    if trial.mark.kind is Kind.FOOTING:
        reason = Text("A footing's strength on its soil or piles is the foundation designer's to check")
        return Findings([BENDING.unverified(Phase.SERVICE, where=Text("as a foundation")).advising(reason), *openings])
    if trial.mark.prestress:
        return Findings(openings)
    return Findings([*(check_span(piece) if trial.spans else check_column(piece)), *openings])


def deflection(trial: Trial) -> Findings:
    return check_deflection(trial.piece) if trial.spans and not trial.mark.prestress else Findings()


def parts(trial: Trial) -> Findings:
    return check_parts(trial.mark, trial.settings, trial.carried)


FAMILIES: tuple[Family, ...] = (concrete, devices, stability, in_handling, prestress, in_service, deflection, parts)


def insert_figures(trial: Trial) -> list[InsertFigures]:
    figures = []
    with worked(False):
        for situation in trial.held(Hold.SLINGS, Hold.STANDING, Hold.ON_EDGE):
            try:
                figures += (loop_figures if situation.hold is Hold.SLINGS else raising_figures)(situation)
            except UNWORKABLE:
                continue
    return figures


def _each(check: Callable[[Situation], list[Check]], situations: Iterable[Situation]) -> list[Check]:
    return [found for situation in situations for found in check(situation)]


def _once_each(check: Callable[[Situation], list[Check]], situations: Iterable[Situation]) -> list[Check]:
    """A situation like an earlier one takes its results."""
    checks: list[Check] = []
    seen: dict[tuple[object, ...], list[Check]] = {}
    for situation in situations:
        likeness = situation.likeness
        if likeness in seen:
            checks += [found._replace(phase=situation.phase) for found in seen[likeness]]
        else:
            checks += seen.setdefault(likeness, check(situation))
    return checks
