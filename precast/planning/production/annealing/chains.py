"""Editing the lines' chains of pours: every change is logged, so that it can be priced by difference and undone."""

from precast.planning.production.annealing.jit import compiled, inlined
from precast.planning.production.annealing.records import NEVER, Day, Pour, State
from precast.planning.production.shop import NONE, ROUNDING_M3


@inlined
def edit(s: State, index: int) -> Pour:
    """The pour, saved as it was before this move first changed it."""
    pour = s.pours[index]
    if not pour.logged:
        s.saved[s.pours_logged] = pour
        s.log[s.pours_logged].pour = index
        s.pours_logged += 1
        pour.logged = 1
    return pour


@inlined
def changes(pour: Pour, following: Pour) -> bool:
    return (pour.family != following.family) & (pour.family != NONE) & (following.family != NONE)


@compiled
def link(s: State, index: int, following: int) -> None:
    edit(s, index).after = following
    edit(s, following).before = index


@compiled
def splice(s: State, first: int, last: int, behind: int) -> bool:
    """Moves a stretch of pours to follow another pour. False if its new line cannot take it."""
    link(s, s.pours[first].before, s.pours[last].after)
    end, line = s.pours[behind].after, s.pours[behind].line
    link(s, behind, first)
    link(s, last, end)
    while first != end:
        pour = edit(s, first)
        fit = s.fits[pour.family, line]
        if pour.size > fit.size or pour.count > fit.pieces or (pour.pinned and pour.line != line):
            return False
        pour.line, first = line, pour.after
    return True


@compiled
def rehome(s: State, index: int, target: int) -> None:
    piece = s.pieces[index]
    source = s.pours[piece.pour]
    if source.first == index:
        source.first = piece.next
    else:
        other = s.pieces[source.first]
        while other.next != index:
            other = s.pieces[other.next]
        other.next = piece.next
    piece.pour, piece.next = target, s.pours[target].first
    s.pours[target].first = index


@compiled
def transfer(s: State, index: int, target: int) -> None:
    """Moves a piece to another pour. Both must then be added up again."""
    piece = s.pieces[index]
    entry = s.log[s.pieces_logged]
    entry.piece, entry.source = index, piece.pour
    s.pieces_logged += 1
    source, pour = edit(s, piece.pour), edit(s, target)
    source.count, source.size = source.count - 1, source.size - piece.size
    pour.count, pour.size = pour.count + 1, pour.size + piece.size
    rehome(s, index, target)


@compiled
def add_up(s: State, pour: Pour) -> None:
    volume, moment, deadline, release, index = 0.0, 0.0, NEVER, 0, pour.first
    while index != NONE:
        piece = s.pieces[index]
        volume += piece.volume
        moment += piece.volume * piece.last_date
        deadline = piece.deadline if piece.deadline < deadline else deadline
        release = piece.release if piece.release > release else release
        index = piece.next
    pour.volume, pour.moment, pour.deadline, pour.release = volume, moment, deadline, release


@compiled
def retime(s: State, first: int, last: int) -> bool:
    """Gives days to the pours from `first` to `last`, and to as many either side as must move. False if none do."""
    pours = s.pours
    while pours[pours[last].after].pushed:
        last = pours[last].after
    line = s.lines[pours[last].line]
    index, following, inside, jam = last, pours[pours[last].after], True, NONE
    while pours[index].before != NONE:
        pour = pours[index]
        free_by = following.day - line.changeover * changes(pour, following)
        latest = s.turns[pour.cycle, free_by].latest if free_by >= 0 else NONE
        day = pour.deadline if pour.held == NONE else pour.held
        day = latest if latest < day else day
        if day < pour.release or (pour.pinned and day != pour.held):
            day, jam = pour.held if pour.pinned else pour.release, index
        if day != pour.day or pour.pushed:
            edit(s, index).day, pour.pushed = day, 0
        elif not inside and jam != index:
            return jam == NONE or _push(s, jam, last)
        inside &= index != first
        index, following = pour.before, pour
    return _push(s, index, last if jam != NONE else index)


@compiled
def _push(s: State, index: int, last: int) -> bool:
    """Delays the pours after `index` that start before their line is free, looking at least as far as `last`."""
    pour, inside = s.pours[index], True
    line = s.lines[pour.line]
    while s.pours[pour.after].after != NONE:
        inside &= index != last
        index = pour.after
        following = s.pours[index]
        changeover = line.changeover - line.changeover_done * (pour.before == NONE)
        free = s.turns[pour.cycle, pour.day].free + changeover * changes(pour, following)
        if free > following.day:
            if following.pinned or free >= s.horizon:
                return False
            edit(s, index).day, following.pushed = free, 1
        elif not inside:
            break
        pour = following
    return True


@inlined
def price(s: State, pour: Pour) -> float:
    date = s.days[pour.day].date
    cost = s.pour + s.stock * (pour.moment - pour.volume * date)
    cost += s.changeover * changes(s.pours[pour.before], pour)
    index = pour.first if pour.day > pour.deadline or s.moved > 0 else NONE
    while index != NONE:
        piece = s.pieces[index]
        if date > piece.last_date:
            cost += (date - piece.last_date) * (piece.late + s.stock * piece.volume)
        if piece.home_day != NONE and (piece.home_day != pour.day or piece.home_line != pour.line):
            cost += s.moved
        index = piece.next
    return cost


@compiled
def _draw(day: Day, volume: float) -> float:
    """Takes concrete from a day. Gives the growth of its overflow, in which any overflow at all counts as 1 m³."""
    was = day.poured - day.limit
    day.poured += volume
    now = day.poured - day.limit
    return (now + 1 if now > ROUNDING_M3 / 2 else 0.0) - (was + 1 if was > ROUNDING_M3 / 2 else 0.0)


@compiled
def worth_keeping(s: State) -> bool:
    """Prices the logged changes and, if they cost no more than the allowance, draws their concrete."""
    growth, overflow, relief = s.bias, 0.0, False
    for entry in range(s.pours_logged):
        pour, was = s.pours[s.log[entry].pour], s.saved[entry]
        pour.cost = price(s, pour) if pour.count else 0.0
        growth += pour.cost - was.cost
        relief |= was.count > 0 and s.days[was.day].poured > s.days[was.day].limit
    if growth > s.allowance and not relief:
        return False
    for sign in (1.0, -1.0):
        for entry in range(s.pours_logged):
            pour, was = s.pours[s.log[entry].pour], s.saved[entry]
            overflow += _draw(s.days[was.day], -sign * was.volume) + _draw(s.days[pour.day], sign * pour.volume)
        if sign > 0 and growth + s.overflow * overflow <= s.allowance:
            return True
    return False


@compiled
def finish(s: State, keep: bool) -> None:
    """Ends a move, kept or undone."""
    if not keep:
        for entry in range(s.pieces_logged - 1, -1, -1):
            rehome(s, s.log[entry].piece, s.log[entry].source)
    for entry in range(s.pours_logged):
        index = s.log[entry].pour
        pour = s.pours[index]
        if keep:
            pour.logged = 0
            s.seen[pour.line, pour.day] = index
        else:
            first = pour.first
            s.pours[index] = s.saved[entry]
            pour.first = first
    s.pours_logged = s.pieces_logged = 0
