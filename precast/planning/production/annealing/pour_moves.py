"""Moves of whole pours. Each edits the plan and says whether it still keeps the lines' rules."""

from precast.planning.production.annealing.chains import changes, edit, retime, splice
from precast.planning.production.annealing.chance import before_run, below, cut_near, end_of_run, kin_of, pour_at
from precast.planning.production.annealing.jit import compiled
from precast.planning.production.annealing.records import State
from precast.planning.production.shop import NONE

SLIP_DAYS = 3


@compiled
def move_run(s: State, index: int) -> bool:
    """Takes a run of pours, or part of one, to another place, perhaps in exchange for what is there."""
    pour, part = s.pours[index], below(s, 8)
    start = pour.before if part < 3 else before_run(s, index)
    end = index if 2 <= part < 5 else end_of_run(s, index)
    if below(s, 2):
        there = s.pieces[kin_of(s, pour.first)].pour
    else:
        line = s.fits[pour.family, below(s, s.families[pour.family].lines)].choice
        there = pour_at(s, line, pour.day + below(s, 25) - 14)
    there = until = cut_near(s, there)
    if below(s, 2) and s.pours[s.pours[there].after].count:
        until = s.pours[there].after
        until = end_of_run(s, until) if below(s, 3) else until
    return _exchange(s, start, end, there, until)


@compiled
def cross_lines(s: State, index: int) -> bool:
    """Two lines exchange what they cast over a stretch of days, or from a day onwards."""
    pour = s.pours[index]
    if below(s, 4):
        line = s.pours[s.pieces[kin_of(s, pour.first)].pour].line
    else:
        line = s.fits[pour.family, below(s, s.families[pour.family].lines)].choice
    if line == pour.line:
        return False
    start = cut_near(s, index)
    day = s.pours[start].day
    there = cut_near(s, pour_at(s, line, day + below(s, 7) - 3))
    if below(s, 3):
        end = cut_near(s, pour_at(s, pour.line, day + 1 + below(s, 25)))
        until = cut_near(s, pour_at(s, line, s.pours[end].day + below(s, 7) - 3))
    else:
        end, until = pour_at(s, pour.line, s.horizon), pour_at(s, line, s.horizon)
    ordered = _rank(s, start) < _rank(s, end) and _rank(s, there) <= _rank(s, until)
    return ordered and _exchange(s, start, end, there, until)


@compiled
def hold(s: State, index: int) -> bool:
    """Fixes a pour on a day other than its latest, for the sake of the concrete or the last plan; or lets it go."""
    pour = s.pours[index]
    home = s.pieces[pour.first].home_day
    if pour.held != NONE and below(s, 2):
        day = NONE
    elif home != NONE and home != pour.day and below(s, 2):
        day = home
    elif pour.held != NONE or s.days[pour.day].poured > s.days[pour.day].limit or not below(s, 8):
        day = pour.day + below(s, 7) - 3
    else:
        return False
    if pour.pinned or day < NONE:
        return False
    edit(s, index).held = day
    return retime(s, index, index)


@compiled
def _rank(s: State, index: int) -> int:
    return s.pours[index].day if s.pours[index].count else NONE


@compiled
def _exchange(s: State, start: int, end: int, there: int, until: int) -> bool:
    """Exchanges the pours after `start` up to `end` with those after `there` up to `until`, which may be none."""
    pours = s.pours
    same_line = pours[start].line == pours[there].line
    if same_line and _rank(s, until) >= _rank(s, start) and _rank(s, there) < _rank(s, end) + (there == until):
        return False
    if not _promising(s, start, end, there, until):
        return False
    first, other = pours[start].after, pours[there].after
    forwards = _rank(s, there) > _rank(s, start)
    if not splice(s, first, end, until) or not (there == until or splice(s, other, until, start)):
        return False
    filled, emptied = (pours[first].before, end), (start, start if there == until else until)
    later, earlier = (filled, emptied) if forwards else (emptied, filled)
    return retime(s, later[0], later[1]) and retime(s, earlier[0], earlier[1])


@compiled
def _promising(s: State, start: int, end: int, there: int, until: int) -> bool:
    """Spares most of the work on exchanges that add changeovers or put a pour well past its deadline."""
    a, a_first, a_last = s.pours[start], s.pours[s.pours[start].after], s.pours[end]
    b, b_first, b_last = s.pours[there], s.pours[s.pours[there].after], s.pours[until]
    a_next, b_next = s.pours[a_last.after], s.pours[b_last.after]
    added = changes(b, a_first) + changes(a_last, b_next) - changes(a, a_first) - changes(a_last, a_next)
    slip = b.day - a_first.deadline
    if there == until:
        added += changes(a, a_next) - changes(b, b_next)
    else:
        added += changes(a, b_first) + changes(b_last, a_next) - changes(b, b_first) - changes(b_last, b_next)
        slip = slip if slip > a.day - b_first.deadline else a.day - b_first.deadline
    doubts = (added if added > 0 else 0) + (slip > SLIP_DAYS)
    return below(s, 1 << 3 * doubts) == 0
