"""Random choices for the moves: numbers, and pieces and pours that are near a given one."""

from precast.planning.production.annealing.jit import compiled, inlined
from precast.planning.production.annealing.records import State
from precast.planning.production.shop import NONE


@inlined
def below(s: State, bound: int) -> int:
    """Marsaglia's xorshift, on a signed word."""
    x = s.random
    x ^= x << 13
    x ^= (x >> 7) & ((1 << 57) - 1)
    x ^= x << 17
    s.random = x
    return ((x >> 20) & 0x7FFFFFFF) * bound >> 31


@compiled
def kin_of(s: State, index: int) -> int:
    """A piece of the same family, most often one that is due about the same time."""
    family = s.families[s.pieces[index].family]
    reach = family.reach << below(s, 3)
    low = index - reach if index - reach > family.first else family.first
    end = index + reach + 1 if index + reach < family.first + family.count else family.first + family.count
    return low + below(s, end - low)


@compiled
def mate_of(s: State, index: int) -> int:
    """Another piece in the same pour, or NONE."""
    pour = s.pours[s.pieces[index].pour]
    mate = pour.first
    for _ in range(below(s, pour.count)):
        mate = s.pieces[mate].next
    return NONE if mate == index else mate


@compiled
def pour_at(s: State, line: int, day: int) -> int:
    """The line's last pour on or before a day, or its head."""
    day = 0 if day < 0 else day if day < s.horizon else s.horizon - 1
    index = s.seen[line, day]
    if s.pours[index].line != line or not s.pours[index].count:
        index = line
    while s.pours[index].count and s.pours[index].day > day:
        index = s.pours[index].before
    while s.pours[s.pours[index].after].day <= day:
        index = s.pours[index].after
    s.seen[line, day] = index
    return index


@compiled
def end_of_run(s: State, index: int) -> int:
    """The last of the pours of one family that follow on from this one."""
    following = s.pours[s.pours[index].after]
    while following.count and following.family == s.pours[index].family:
        index, following = s.pours[index].after, s.pours[following.after]
    return index


@compiled
def before_run(s: State, index: int) -> int:
    """The pour, or the head, that comes before this one's run."""
    family = s.pours[index].family
    while s.pours[index].count and s.pours[index].family == family:
        index = s.pours[index].before
    return index


@compiled
def cut_near(s: State, index: int) -> int:
    """A pour behind which to cut the chain: usually at either end of this one's run."""
    choice = below(s, 16)
    return index if choice < 5 else end_of_run(s, index) if choice & 1 else before_run(s, index)
