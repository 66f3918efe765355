"""A designed member as a mark that a plant can cast and lift."""

from contextlib import suppress
from itertools import chain, islice

from precast.calc.checks import Status, status_of
from precast.calc.errors import BadInput, Problem
from precast.calc.rules import worked
from precast.calc.text import Text
from precast.design.advice.lifting_design import SPREADER, propose_lifting, wants_lifting
from precast.design.advice.outcome import Outcome
from precast.design.families import Trial
from precast.design.handling.seats import BALANCED_OVERHANG
from precast.design.mark import Kind, Mark
from precast.design.members.member import Member
from precast.design.piece import Piece
from precast.design.service.column import check_column
from precast.design.settings import DEFAULT_SETTINGS, DesignSettings

RELEASE_SHARE, LEAST_RELEASE = 0.7, 15
MOST_CAGES_TRIED = 20


def mark_of(member: Member, settings: DesignSettings = DEFAULT_SETTINGS, **more: object) -> Mark:
    """Released at 70 % of its fck, and with loops if any will lift it. `more` sets any field of the mark."""
    try:
        mark = member.to_mark(**more)
    except BadInput as error:
        place = Text("{name}, as a mark", name=member.name)
        raise BadInput(*(Problem(problem.text, place=place) for problem in error.problems)) from None
    if mark.release_strength_mpa is None and mark.fck_mpa:
        mark = mark.changed(release_strength_mpa=max(round(RELEASE_SHARE * mark.fck_mpa), LEAST_RELEASE))
    with worked(False):
        if mark.kind is Kind.COLUMN:
            mark = _with_bars_enough(mark, member, settings)
        lifting = propose_lifting(Outcome(Trial(mark, settings, ()))) if wants_lifting(mark) else None
    if lifting:
        return mark.changed(**lifting.fields)
    if mark.loop_position_mm is not None or mark.length_mm is None:
        return mark
    # With no loop that will do, the piece itself can still be checked, hanging from its best two points.
    balanced = round(BALANCED_OVERHANG * mark.length_mm, -1)
    return mark.changed(loop_position_mm=balanced, sling_angle_deg=mark.sling_angle_deg or SPREADER)


def _with_bars_enough(mark: Mark, member: Member, settings: DesignSettings) -> Mark:
    """A precast column also leans, and its moments are taken as even along it, so it may need a heavier cage."""
    for bars in chain([{}], islice(member.heavier_bars(), MOST_CAGES_TRIED)):
        with suppress(BadInput):
            trial = mark.changed(**bars)
            if status_of(check_column(Piece(trial, settings))) is not Status.FAIL:
                return trial
    return mark
