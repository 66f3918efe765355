"""A stated weight that its section belies. The checks take the heavier, but cranes and trucks take the stated one."""

from precast.calc.checks import Check, Criterion, Phase
from precast.calc.text import Text
from precast.calc.units import KN, Quantity
from precast.design.piece import Piece
from precast.design.quantities import weight_of

STATED_WEIGHT = Criterion("The stated weight agrees with the section", "stated_weight", "NBR 9062 5.6.1.2")
LEAST_SHARE = 1 / 4  # of the section's weight; a hollow-core slab drawn as a rectangle has about half


def check_stated_weight(piece: Piece) -> list[Check]:
    stated = weight_of(piece.mark, piece.settings)
    if stated is None or stated >= LEAST_SHARE * piece.weight:
        return []
    key = "volume_m3" if piece.mark.weight_kn is None else "weight_kn"
    weights = {"stated": Quantity(stated, KN), "drawn": Quantity(piece.weight, KN)}
    advice = Text("It is said to weigh {stated}, where the length and section give {drawn}: check the unit", **weights)
    return [STATED_WEIGHT.unverified(Phase.DEMOULDING, key).advising(advice)]
