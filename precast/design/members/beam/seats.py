"""How a beam's bottom bars are anchored in a pinned end: straight if they can be, then hooked, then with hairpins."""

from typing import NamedTuple

from precast.calc.rules import worked
from precast.calc.text import Text
from precast.codes.nbr6118.bond import END_ANCHORAGE
from precast.codes.nbr6118.steel import bar_area
from precast.design.members.beam.cage import Cage, Layers
from precast.design.members.judging import Judge

MOST_HAIRPINS = 4
THICKEST_WITH_THIN_HAIRPINS = 12.5


class Seat(NamedTuple):
    hooked: bool
    hairpins: int
    is_enough: bool = True


def seat_of(cage: Cage, support: int, bars: Layers) -> Seat:
    needed = _steel_to_anchor(cage, support, bars)
    options = Seat(False, 0), *(Seat(True, number) for number in range(MOST_HAIRPINS + 1))
    enough = (seat for seat in options if _length(cage, bars, needed, seat) <= room_in(cage, support))
    return next(enough, Seat(True, 0, is_enough=False))


def check_seat(cage: Cage, judge: Judge, support: int, bars: Layers) -> None:
    with worked(False):
        seat = seat_of(cage, support, bars)
    length = _length(cage, bars, _steel_to_anchor(cage, support, bars), seat)
    judge.compare(END_ANCHORAGE, length, room_in(cage, support), Text("support {number}", number=support + 1))


def hairpin_size(cage: Cage, bars: Layers) -> float:
    return cage.rules.bars[bars.phi > THICKEST_WITH_THIN_HAIRPINS]


def room_in(cage: Cage, support: int) -> float:
    return cage.forces.beam.seats[support].width_mm - cage.cover


def _steel_to_anchor(cage: Cage, support: int, bars: Layers) -> float:
    forces, span = cage.forces, max(support - 1, 0)
    V_d, d = float(forces.shears.size(span)[-1 if support else 0]), forces.whole.h - bars.centroid
    with worked(False):
        shift, torsion = cage.truss(d, V_d).shift, cage.torsion_steel(span)
    return cage.rules.end_tension(V_d, shift, d) / cage.rules.f_yd + torsion


def _length(cage: Cage, bars: Layers, needed: float, seat: Seat) -> float:
    """Hairpins count as more of the main bars, though they grip better."""
    given = bars.area + 2 * seat.hairpins * bar_area(hairpin_size(cage, bars))
    shortens = seat.hooked and cage.rules.hook_counts(bars.phi, cage.inset, cage.gap(bars))
    return cage.rules.end_anchorage(bars.phi, needed, given, hooked=shortens)
