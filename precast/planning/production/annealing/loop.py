"""The annealing loop itself."""

from math import log

from precast.planning.production.annealing.chains import add_up, finish, price, worth_keeping
from precast.planning.production.annealing.chance import below, pour_at
from precast.planning.production.annealing.jit import compiled, entry_point
from precast.planning.production.annealing.piece_moves import empty, split, trade
from precast.planning.production.annealing.pour_moves import cross_lines, hold, move_run
from precast.planning.production.annealing.records import State, Table

TRADES_PERCENT = 80
TROUBLED_PERCENT = 16
# A trade is worth far less than a changeover, and would be noise at the same temperature.
TRADE_TEMPERATURE = 0.05


@entry_point
def anneal(states: Table[State], moves: int, new_prices: bool) -> None:
    """Tries so many moves at the temperature and prices of the state."""
    s = states[0]
    for index in range(s.pour_count if new_prices else 0):
        pour = s.pours[index]
        if pour.count:
            add_up(s, pour)
            pour.cost = price(s, pour)
    for _ in range(moves):
        s.bias, s.allowance = 0.0, -s.temperature * log((1 + below(s, 1 << 30)) / (1 << 30))
        piece = _pick(s)
        kind, index = below(s, 100), s.pieces[piece].pour
        if below(s, 100) < TRADES_PERCENT:
            s.allowance *= TRADE_TEMPERATURE
            sound = trade(s, piece)
        elif kind < 50:
            sound = move_run(s, index)
        elif kind < 80:
            sound = cross_lines(s, index)
        elif kind < 85:
            sound = hold(s, index)
        elif kind < 90:
            sound = empty(s, index)
        else:
            sound = split(s, piece)
        if s.pours_logged:
            finish(s, sound and worth_keeping(s))


@compiled
def _pick(s: State) -> int:
    """A piece to move: any piece, one of any pour, or one cast shortly before a piece that is in trouble."""
    choice, index = below(s, 100), below(s, s.pour_count)
    if choice < TROUBLED_PERCENT and s.troubled_count:
        piece = s.troubled[below(s, s.troubled_count)]
        if choice & 1:
            return piece
        pour = s.pours[s.pieces[piece].pour]
        index = pour_at(s, pour.line, pour.day - below(s, 10))
    elif choice & 1:
        return below(s, s.piece_count)
    return s.pours[index].first if s.pours[index].count else below(s, s.piece_count)
