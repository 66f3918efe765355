"""Moves of pieces between the pours of a family. Each edits the plan and says whether it still keeps the rules."""

from math import sqrt

from precast.planning.production.annealing.chains import add_up, edit, link, retime, transfer
from precast.planning.production.annealing.chance import below, cut_near, kin_of, mate_of, pour_at
from precast.planning.production.annealing.jit import compiled
from precast.planning.production.annealing.records import Piece, Pour, State
from precast.planning.production.shop import NONE

TRIES = 6
# One in so many of the trades that look bad is priced in full, as it may let a pour move.
LONG_SHOT = 32
# The biases are in units of the temperature, so they fade as the search cools.
PACKING_BIAS = 3.0
ORDER_BIAS = 0.2


@compiled
def trade(s: State, piece: int) -> bool:
    """One or two pieces go to another pour, and up to two come back."""
    other = kin_of(s, piece)
    here, there = s.pieces[piece].pour, s.pieces[other].pour
    source, target, kind = s.pours[here], s.pours[there], below(s, 8)
    if here == there or source.pinned or target.pinned:
        return False
    moving = (
        piece,
        other if kind else NONE,
        mate_of(s, piece) if kind >= 5 else NONE,
        mate_of(s, other) if kind >= 6 else NONE,
    )
    size, count = 0, 0
    for index in moving:
        if index != NONE:
            sign = 1 if s.pieces[index].pour == here else -1
            size, count = size + sign * s.pieces[index].size, count + sign
    if not (_takes(s, target, size, count) and _takes(s, source, -size, -count)):
        return False
    s.bias = -s.temperature * PACKING_BIAS * (_fullness(s, target, size, count) + _fullness(s, source, -size, -count))
    estimate = -s.pour * (source.count == count)
    for index in moving:
        if index != NONE:
            leaves, joins = (source, target) if s.pieces[index].pour == here else (target, source)
            estimate += _weigh(s, s.pieces[index], joins, 1.0) + _weigh(s, s.pieces[index], leaves, -1.0)
    if estimate + s.bias > s.allowance and below(s, LONG_SHOT):
        return False
    for index in moving:
        if index != NONE:
            transfer(s, index, there if s.pieces[index].pour == here else here)
    return _settle(s)


@compiled
def empty(s: State, index: int) -> bool:
    """Shares out a pour's pieces among the family's other pours."""
    pour, tries = s.pours[index], 0
    while pour.count and tries < TRIES and not pour.pinned:
        piece = pour.first
        there = s.pieces[kin_of(s, piece)].pour
        tries += 1
        if there != index and not s.pours[there].pinned and _takes(s, s.pours[there], s.pieces[piece].size, 1):
            transfer(s, piece, there)
            tries = 0
    return pour.count == 0 and _settle(s)


@compiled
def split(s: State, piece: int) -> bool:
    """Opens a pour for a piece and for those of its mates that are either more urgent or less."""
    index, source = below(s, s.pour_count), s.pours[s.pieces[piece].pour]
    if s.pours[index].count or index < 2 * s.line_count or source.pinned:
        return False
    deadline, side = s.pieces[piece].deadline, below(s, 3) - 1
    if below(s, 2):
        behind = s.pieces[kin_of(s, piece)].pour
    else:
        line = s.fits[source.family, below(s, s.families[source.family].lines)].choice
        behind = cut_near(s, pour_at(s, line, deadline - below(s, 5)))
    pour = edit(s, index)
    pour.line, pour.family, pour.cycle = s.pours[behind].line, source.family, source.cycle
    pour.day, pour.held, pour.pushed = source.day, NONE, 0
    link(s, index, s.pours[behind].after)
    link(s, behind, index)
    mate = source.first
    while mate != NONE:
        moving, following = s.pieces[mate], s.pieces[mate].next
        if (mate == piece or (moving.deadline - deadline) * side > 0) and _takes(s, pour, moving.size, 1):
            transfer(s, mate, index)
        mate = following
    return pour.count > 0 and _settle(s)


@compiled
def _weigh(s: State, piece: Piece, pour: Pour, sign: float) -> float:
    """What a piece adds to a pour that keeps its day. The bias keeps pieces in order of date, so pours stay mobile."""
    spare = piece.last_date - s.days[pour.day].date
    s.bias += sign * s.temperature * ORDER_BIAS * abs(spare) * sqrt(abs(spare))
    away = piece.home_day != NONE and (piece.home_day != pour.day or piece.home_line != pour.line)
    return sign * (spare * (s.stock * piece.volume if spare > 0 else -piece.late) + s.moved * away)


@compiled
def _takes(s: State, pour: Pour, size: int, count: int) -> bool:
    fit = s.fits[pour.family, pour.line]
    return pour.size + size <= fit.size and pour.count + count <= fit.pieces


@compiled
def _fullness(s: State, pour: Pour, size: int, count: int) -> float:
    """The growth in the square of a pour's fill, which draws the waste together until a pour can be emptied."""
    room = s.fits[pour.family, pour.line].size
    return size * (2 * pour.size + size) / (room * room)


@compiled
def _settle(s: State) -> bool:
    """Adds up the pours whose pieces changed, drops those left empty, and finds their days."""
    edited = s.pours_logged
    for entry in range(edited):
        pour = s.pours[s.log[entry].pour]
        add_up(s, pour)
        if s.saved[entry].count and not pour.count:
            link(s, pour.before, pour.after)
    for entry in range(edited):
        index, was = s.log[entry].pour, s.saved[entry]
        pour = s.pours[index]
        if pour.deadline != was.deadline or pour.release != was.release or (pour.count > 0) != (was.count > 0):
            index = index if pour.count else pour.before
            if not retime(s, index, index):
                return False
    return True
